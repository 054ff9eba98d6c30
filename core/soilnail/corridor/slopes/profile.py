"""What the terrain shows on one side of one station: a slope, no slope or no data."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from soilnail.corridor.slopes.slope import Role
from soilnail.model.arrays import Floats
from soilnail.model.nail import Line, Point
from soilnail.model.notice import Notice

Side = Literal["left", "right"]
Kind = Literal["cut", "fill", "none"]
ProfileStatus = Literal["slope", "no_slope", "no_data"]
Flag = Literal[
    "open_ended",  # the face runs on beyond the reach
    "cut_off",  # the terrain ends on the face, so it may be higher
    "short",  # the terrain ends before the search distance
    "bridged",  # a small hole in the terrain was bridged
    "coarse",  # the terrain is too coarse for the slope
    "skew",  # cut down the face's steepest line, not square to the road
    "road_on_face",  # the terrain shows no level road here
    "hillside",  # open ground, beyond the face at the road's edge
    "duplicate",  # the face here belongs to another stretch of road
    "drawn",  # on a line that the user drew
    "overridden",  # toe and crest set by the user
    "slope_ahead",  # only in earlier results: a slope between two stations was not analysed
    "shared",  # only in earlier results: part of the face was priced with another section
]
SIGNS: dict[Side, int] = {"left": -1, "right": 1}


@dataclass(frozen=True)
class Placement:
    """Where a section's x axis lies on the map, in the working CRS."""

    origin: Point  # x = 0
    direction: Point  # unit vector of +x

    def xy(self, x: ArrayLike, aside: ArrayLike = 0.0) -> Floats:
        """Map points, shape (..., 2). `aside` is to the left, looking along +x."""
        east, north = self.direction
        along, left = np.asarray(x, float)[..., None], np.asarray(aside, float)[..., None]
        return np.asarray(self.origin + along * (east, north) + left * (-north, east))

    def project(self, xy: ArrayLike) -> tuple[Floats, Floats]:
        """The x and the `aside` of map points."""
        east, north = self.direction
        relative = np.asarray(xy, float) - self.origin
        return relative @ (east, north), relative @ (-north, east)

    def mirrored(self) -> "Placement":
        return Placement(self.origin, (-self.direction[0], -self.direction[1]))


@dataclass(frozen=True)
class SlopeProfile:
    """For a slope, the face rises with x and x = 0 is the point nearest the station.

    So x runs away from the road for a cut and towards it for a fill. Levels are true heights.
    Without a slope, x runs away from the road and `ground` is whatever terrain there is.
    """

    section_id: str  # such as "0+120-R1", or "A9-0+120-R1" where routes have names
    route: str  # Route.name
    chainage: float
    side: Side
    status: ProfileStatus
    placement: Placement
    centre: Point  # the station, on the map
    stretch: tuple[float, float]  # the chainages between which it stands for this side
    trace: tuple[Point, Point]  # the line to draw: toe to crest, or the ground that was searched
    kind: Kind = "none"
    ground: Line = ()
    face: tuple[float, float] | None = None  # x of the toe and the crest
    toe_offset: float | None = None  # from the centreline, negative left
    crest_offset: float | None = None
    height: float | None = None
    angle: float | None = None  # from toe to crest, across any benches
    benches: int = 0
    width: float = 0.0  # m of face, along its contours, that it stands for
    skew: float = 0.0  # degrees between the section and the square to the road
    square_height: float | None = None  # as a section square to the road shows the face;
    square_angle: float | None = None  # the same as height and angle unless it is skew
    carriageways: tuple[tuple[float, float], ...] = ()  # ranges of x under this or another road
    flags: tuple[Flag, ...] = ()
    notices: tuple[Notice, ...] = ()  # one for each flag, and why there is no slope or no data
    slope_id: str = ""  # of the slope that it samples
    role: Role = "roadside"
    unbroken: bool = False  # the face is the band that holds the road, of a hillside with no break
    duplicate_of: str = ""  # only in earlier results: the section with which this face is priced

    @property
    def reason(self) -> str:
        return " ".join(notice.message for notice in self.notices)

    @property
    def plan_length(self) -> float:
        return math.dist(*self.trace)
