"""Slip surfaces, and what an analysis says of one."""

from dataclasses import dataclass

from soilnail.model.nail import Line
from soilnail.model.notice import Notice, worded


@dataclass(frozen=True)
class Circle:
    x: float
    z: float
    radius: float


@dataclass(frozen=True)
class Polyline:
    points: Line


Surface = Circle | Polyline


@dataclass(frozen=True)
class Analysis:
    fos: float
    method: str
    surface: Surface
    points: Line  # the slip as sliced, from its toe up to the ground
    area: float  # of the sliding mass, m² (m³ for each metre of road)
    depth: float  # greatest vertical thickness
    nail_forces: tuple[float, ...] = ()  # kN that each of the section's nails can give on it
    interslice_ratio: float | None = None  # λ, where the method has one
    tried: int = 1
    rejected: int = 0  # inadmissible shapes and false roots
    unsolved: int = 0  # admissible, but the method found no root
    cross_check: tuple[str, float] | None = None  # a second method, on the same surface
    at_limit: bool = False  # it touches an end of the section, so a longer one may be worse
    notices: tuple[Notice, ...] = ()

    @property
    def warnings(self) -> tuple[str, ...]:
        return worded(self.notices)
