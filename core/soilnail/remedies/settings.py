"""The [remedies] table of a study."""

import math
from typing import Literal, get_args

from pydantic import Field

from soilnail.model.settings import Settings
from soilnail.model.soil import Soil

RemedyName = Literal[
    "nails", "regrade", "drains", "berm", "wall", "geotextile", "trimmed_nails", "drained_nails"
]
RemedyChoice = Literal["cheapest", RemedyName]
REMEDY_NAMES: tuple[RemedyName, ...] = get_args(RemedyName)
REMEDY_CHOICES: tuple[RemedyChoice, ...] = ("cheapest", *REMEDY_NAMES)

FILL_RESERVE = 1.03  # on the target, for the surface of new fill


class RemedySettings(Settings):
    compare: tuple[RemedyName, ...] = Field(
        REMEDY_NAMES[1:], description="What is designed beside nails; [] for nails alone"
    )
    flattest: float = Field(5.0, ge=1, le=12, description="A regraded face is 1 in this at most")
    bench_height: float = Field(7.5, ge=3, le=30, description="Between benches, m")
    bench_width: float = Field(2.0, ge=0, le=10, description="Of each bench, m")
    verge: float = Field(1.0, ge=0, le=20, description="Kept clear beside a carriageway, m")
    wall_height: float = Field(5.0, ge=1, le=8, description="Of the highest gabion wall, m")
    fill_unit_weight: float = Field(20.0, ge=12, le=25, description="Of imported fill, kN/m³")
    fill_friction_angle: float = Field(38.0, ge=25, le=50, description="And its φ'; c' is 0")

    @property
    def fill(self) -> Soil:
        source = "Compacted granular fill, to be specified: see [remedies]"
        return Soil(
            self.fill_unit_weight, 0.0, self.fill_friction_angle, assumed=True, source=source
        )

    def fill_gradient(self, target: float, kh: float) -> float:
        """The run for each metre of rise at which an infinite slope of dry fill is safe."""
        friction = math.tan(math.radians(self.fill_friction_angle)) / (FILL_RESERVE * target)
        return 1 / math.tan(max(math.atan(friction) - math.atan(kh), 0.05))
