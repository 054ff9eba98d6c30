"""Boreholes as they were logged. Depths and levels are in m; x and y are as the file gave them."""

import math
from dataclasses import dataclass, replace
from typing import Literal

from soilnail.model.notice import Notice
from soilnail.model.reading import Reading

FLATTEST = 30.0  # degrees
Measure = Literal["spt", "cohesion", "friction_angle", "undrained_strength", "unit_weight"]


@dataclass(frozen=True)
class Interval:
    top: float
    base: float
    code: str  # '' where the log has none
    description: str = ""
    other_codes: tuple[str, ...] = ()  # such as an AGS legend code beside the geology code
    file: str = ""
    place: str = ""


@dataclass(frozen=True)
class Measurement:
    measure: Measure
    depth: float
    value: float


@dataclass(frozen=True)
class Station:
    """Where a hole lies that has no coordinates."""

    route: str  # '' where the log names none
    chainage: float
    offset: float  # to the right, looking up-chainage
    sided: bool = True  # the log names the side, and does not leave it to a sign


@dataclass(frozen=True)
class Borehole:
    id: str
    x: float | None = None
    y: float | None = None
    level: float | None = None
    intervals: tuple[Interval, ...] = ()  # from the top down
    water_depths: tuple[float, ...] = ()
    measurements: tuple[Measurement, ...] = ()
    inclination: float = 90.0  # from horizontal; depths are measured along the hole
    crs: str | None = None
    file: str = ""
    place: str = ""
    dry_to: float | None = None  # logged as dry this far down; any water reading comes first
    station: Station | None = None

    @property
    def placed(self) -> bool:
        return self.x is not None or self.station is not None

    @property
    def usable(self) -> bool:
        """A hole that is nearer flat than FLATTEST does not show what lies under its collar."""
        return self.placed and bool(self.intervals) and self.inclination >= FLATTEST

    @property
    def depth(self) -> float:
        return max((interval.base for interval in self.intervals), default=0.0)

    @property
    def steepness(self) -> float:
        """Metres of depth for each metre of hole. Logs give 0, or a bearing, for vertical holes."""
        credible = FLATTEST <= self.inclination <= 90
        return math.sin(math.radians(self.inclination)) if credible else 1.0

    @property
    def water_depth(self) -> float | None:
        """The highest water that was read."""
        return min(self.water_depths, default=None)

    def remark(self, notice: Notice, interval: Interval | None = None) -> Notice:
        """The notice, which follows the words "hole A", with this hole's name and row."""
        source, named = interval or self, (("hole", self.id), *notice.values)
        notice = replace(notice, wording="hole {hole} " + notice.wording, values=named)
        return notice.about(source.file, source.place)


@dataclass(frozen=True)
class Investigation:
    holes: tuple[Borehole, ...]
    notices: tuple[Notice, ...] = ()
    readings: tuple[Reading, ...] = ()
