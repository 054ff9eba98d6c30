"""Nails as the analysis sees them, and layouts as a contractor does."""

import math
from dataclasses import dataclass
from typing import Literal

Point = tuple[float, float]
Line = tuple[Point, ...]
Pattern = Literal["square", "staggered"]


@dataclass(frozen=True)
class Nail:
    """One row in a section. Capacities are design values, in kN for one nail."""

    head: Point
    inclination: float  # below horizontal
    length: float
    spacing: float  # along the road
    tensile_capacity: float
    head_capacity: float
    bond: float | Line  # kN/m, or (distance from the head, kN/m), linear between
    bar_diameter: float | None = None  # mm
    hole_diameter: float | None = None  # mm

    @property
    def tip(self) -> Point:
        dip = math.radians(self.inclination)
        x, z = self.head
        return x + self.length * math.cos(dip), z - self.length * math.sin(dip)


@dataclass(frozen=True)
class Layout:
    """The nails of one section, top row first. Each has its bar and hole diameter."""

    nails: tuple[Nail, ...]
    horizontal_spacing: float  # the widest; a row may be closer
    row_spacing: float  # the widest gap between rows, measured on the face
    max_nail_force: float  # the most that the design asks of one nail, kN
    pattern: Pattern = "square"
    # Where rows run along a site: the level here of each, from the top, and which have these nails.
    row_levels: tuple[float, ...] = ()
    row_numbers: tuple[int, ...] = ()

    @property
    def numbers(self) -> tuple[int, ...]:
        """Of each nail's row, along its site."""
        return self.row_numbers or tuple(range(1, len(self.nails) + 1))

    @property
    def length_per_metre(self) -> float:
        """Metres of nail for each metre of road."""
        return sum(nail.length / nail.spacing for nail in self.nails)

    @property
    def nails_per_metre(self) -> float:
        return sum(1 / nail.spacing for nail in self.nails)
