"""What a facing is asked to do, and one sized answer."""

import math
from dataclasses import dataclass
from typing import Literal

from soilnail.model.check import Check
from soilnail.model.nail import Pattern
from soilnail.model.soil import Soil

FacingKind = Literal["soft", "pillow_mesh", "plate_mesh", "grid_beam", "shotcrete", "grillage"]


@dataclass(frozen=True)
class FacingDemand:
    angle: float  # of the face
    height: float
    horizontal_spacing: float
    row_spacing: float  # measured on the face
    inclination: float
    max_nail_force: float  # kN, working load
    bar_diameter: float  # mm
    hole_diameter: float  # mm
    soil: Soil  # the weakest in the face; its ru is the pore pressure just behind the face
    seepage: bool = False
    pattern: Pattern = "square"
    slip_depth: float = 1.0  # the facing answers for slips shallower than this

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
