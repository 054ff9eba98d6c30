"""What a facing is asked to do, and one sized answer."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from soilnail.codes import CODES, Code, factored_soil
from soilnail.model.check import Check, most_used
from soilnail.model.nail import Pattern
from soilnail.model.soil import Soil

FacingKind = Literal["soft", "pillow_mesh", "plate_mesh", "grid_beam", "shotcrete", "grillage"]


@dataclass(frozen=True)
class FacingDemand:
    """At one head."""

    angle: float  # of the face there
    height: float
    horizontal_spacing: float
    row_spacing: float  # measured on the face
    inclination: float
    max_nail_force: float  # kN, working load
    bar_diameter: float  # mm
    hole_diameter: float  # mm
    soil: Soil  # at characteristic strength; its ru is the pore pressure just behind the head
    seepage: bool = False
    pattern: Pattern = "square"
    slip_depth: float = 1.0  # the facing answers for slips shallower than this
    code: Code = CODES["hong_kong"]  # its factors on the soil, and the bar's steel and corrosion
    kh: float = 0.0

    @cached_property
    def design_soil(self) -> Soil:
        factors = self.code.friction, self.code.cohesion, self.code.undrained
        return factored_soil(self.soil, self.code) if max(factors) > 1 else self.soil

    def shaken(self, outward: bool = True) -> "FacingDemand":
        """The static problem that equals the seismic one: turned until gravity is vertical."""
        tilt = math.degrees(math.atan(self.kh)) * (1 if outward else -1)
        angle = min(max(self.angle + tilt, 0.0), 90.0)
        rise = math.sin(math.radians(angle)) / math.sin(math.radians(self.angle))
        return replace(
            self,
            angle=angle,
            height=self.height * rise,
            inclination=self.inclination - tilt,
            soil=replace(self.soil, unit_weight=self.soil.unit_weight * math.hypot(1, self.kh)),
            kh=0.0,
        )

    @property
    def load_cases(self) -> tuple["FacingDemand", ...]:
        """At rest, and then in any earthquake that throws the soil against the facing."""
        return (self, self.shaken()) if self.kh else (self,)

    @property
    def surface_thickness(self) -> float:
        """Square to the face, of the layer that the facing answers for."""
        return self.slip_depth * math.cos(math.radians(self.angle))

    @property
    def vertical_spacing(self) -> float:
        return self.row_spacing * math.sin(math.radians(self.angle))

    @property
    def area(self) -> float:
        """Of true face, for each nail."""
        return self.horizontal_spacing * self.row_spacing

    @property
    def normal_share(self) -> float:
        """The part of a force along the nail that acts square to the face."""
        return math.sin(math.radians(self.angle + self.inclination))


@dataclass(frozen=True)
class FacingOption:
    kind: FacingKind
    suitable: bool
    reason: str  # why it suits, or why it is ruled out
    description: str = ""  # the section chosen, in words
    head_capacity: float = 0.0  # kN along the nail, to compare with a working load
    checks: tuple[Check, ...] = ()
    per_nail: tuple[tuple[str, float], ...] = ()  # rate book item, quantity for each nail
    per_area: tuple[tuple[str, float], ...] = ()  # and for each m² of true face
    dimensions: tuple[tuple[str, float], ...] = ()  # name, m

    @property
    def governing(self) -> Check | None:
        """The most used check, a rule of detailing only if broken; None if nothing was sized."""
        checks = (check for check in self.checks if not (check.detailing and check.passes))
        return max(checks, key=lambda check: check.utilisation, default=None)


def at_its_worst(options: Sequence[FacingOption]) -> FacingOption:
    """One facing as checked in several places: its least capacity, and each check at its worst."""
    if len(options) == 1:
        return options[0]
    return replace(
        options[0],
        head_capacity=min(option.head_capacity for option in options),
        checks=most_used(check for option in options for check in option.checks),
    )
