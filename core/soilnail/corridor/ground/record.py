"""What is known of the ground in one section, and how it is known."""

from dataclasses import dataclass
from typing import Literal

from soilnail.model.nail import Line
from soilnail.model.notice import Notice
from soilnail.model.section import Stratum
from soilnail.model.soil import Soil

TAKEN_AS_DRY = "taken_as_dry"  # the code of a notice
GroundSource = Literal["boreholes", "geology", "assumed"]


@dataclass(frozen=True)
class ProjectedHole:
    """A borehole as it is drawn on a section, at its own levels."""

    id: str
    x: float  # in the section; it may lie beyond either end
    distance: float  # in plan, from the face
    level: float
    intervals: tuple[tuple[float, float, str], ...]  # top level, base level, soil
    water_level: float | None = None


@dataclass(frozen=True)
class Reading:
    """The ground of a section as it would be without one far hole."""

    hole: str
    distance: float
    share_of_strength: float  # the least, of that with the hole
    strata: tuple[Stratum, ...]
    soils: dict[str, Soil]
    water_table: Line | None = None


@dataclass(frozen=True)
class GroundRecord:
    source: GroundSource  # "assumed" if any stratum is the default soil
    holes: tuple[ProjectedHole, ...] = ()  # nearest first
    logged_base: Line | None = None  # no hole went below this
    water: str = ""  # where the design water came from, in words
    notices: tuple[Notice, ...] = ()
    level_strata: tuple[Stratum, ...] = ()  # the other reading of logs that show a weak stratum
    without_far_holes: tuple[Reading, ...] = ()  # those that are weaker anywhere, weakest first
    water_table: Line | None = None  # as modelled, before any override or drain
    dry_base: Line | None = None  # where there is no water: the holes were dry down to this

    @property
    def hole_names(self) -> str:
        return ", ".join(f"{hole.id} ({hole.distance:.0f} m)" for hole in self.holes)

    @property
    def distance(self) -> float | None:
        """To the nearest hole."""
        return self.holes[0].distance if self.holes else None


@dataclass(frozen=True)
class GroundFlags:
    """What the analysis of a section says about its ground model."""

    slip_below_logs: bool = False
    nails_below_logs: bool = False
    stands_below_one: bool = False
    notices: tuple[Notice, ...] = ()  # one for each flag that is set
    fails_if_level: bool = False
    rests_on_far_hole: bool = False
