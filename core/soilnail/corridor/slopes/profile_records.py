"""Writes up what was found on one side of a station as SlopeProfiles."""

import math
from dataclasses import dataclass

import numpy as np

from soilnail.corridor.slopes.bank import Bank
from soilnail.corridor.slopes.ground_line import count_benches, thinned
from soilnail.corridor.slopes.profile import (
    SIGNS,
    Flag,
    Placement,
    ProfileStatus,
    Side,
    SlopeProfile,
)
from soilnail.corridor.slopes.stations import Station
from soilnail.corridor.slopes.transect import MARGIN, Span, Transect
from soilnail.model.face import ground_between
from soilnail.model.nail import Point
from soilnail.model.notice import Notice, info, warning

LEAST_MARGIN = 15.0  # m of ground beyond the toe and the crest; twice the height if that is more
MAX_SPREAD = 3.0  # times its stretch of road that a skew section may stand for
TICK = 10.0  # m drawn for a side that has no slope
NOTICES: dict[Flag, Notice] = {
    "open_ended": warning(
        "open_ended", "The slope runs on beyond slopes.reach, so it is higher than shown."
    ),
    "cut_off": warning(
        "cut_off",
        "The terrain ends on the face: it may be higher than given, and level ground is "
        "assumed beyond.",
    ),
    "bridged": warning("bridged", "A gap in the terrain was bridged with a straight line."),
    "road_on_face": warning(
        "road_on_face",
        "The terrain shows no level road here: it is too coarse, or the centreline is out of "
        "place.",
    ),
    "hillside": info("hillside", "This is hillside, beyond the roadside face."),
    "drawn": info("drawn", "On a section line drawn by the user."),
    "overridden": info("face_overridden", "The toe and the crest were set by the user."),
}


@dataclass(frozen=True)
class Recorder:
    station: Station
    side: Side
    stretch: Span

    def slope(
        self, bank: Bank, transect: Transect, width: float | None = None, hillside: float = 0.0
    ) -> SlopeProfile:
        """`width` is along the road, and `hillside` how far the ground runs on beyond the face."""
        toe, crest = bank.toe, bank.crest
        if crest < toe:
            transect, toe, crest = transect.mirrored(), -toe, -crest
        toe, crest = round(toe, 3), round(crest, 3)
        margin = min(max(LEAST_MARGIN, 2 * bank.height), MARGIN)
        ends = transect.placement.xy([toe, crest])
        offsets = self.station.placement.project(ends)[0]
        is_cut = (offsets[1] - offsets[0]) * SIGNS[self.side] > 0
        outer = max(margin, hillside + LEAST_MARGIN)
        start, end = toe - (margin if is_cut else outer), crest + (outer if is_cut else margin)
        ground = thinned(transect.line, (toe, crest), start, end)
        face = ground_between(ground, toe, crest)
        height = face[-1][1] - face[0][1]
        width = self._width(float(offsets.mean())) if width is None else width
        normal = self.station.route.normal(self.station.chainage)
        square = abs(float(normal @ transect.placement.direction))
        skew = math.degrees(math.acos(min(square, 1.0)))
        # A skew section stands for the same area in plan as the square one that found it.
        spread = min(
            bank.square.run / bank.run if bank.square else 1 / max(square, 0.1), MAX_SPREAD
        )
        angle = math.degrees(math.atan2(height, crest - toe))
        notices = self._notices(bank, transect, (toe, crest), skew)
        return SlopeProfile(
            self.station.section_id(self.side, 1),
            self.station.route.name,
            self.station.chainage,
            self.side,
            "slope",
            transect.placement,
            self.station.placement.origin,
            self.stretch,
            trace=(_point(ends[0]), _point(ends[1])),
            kind="cut" if is_cut else "fill",
            ground=ground,
            face=(toe, crest),
            toe_offset=round(float(offsets[0]), 2),
            crest_offset=round(float(offsets[1]), 2),
            height=round(height, 3),
            angle=round(angle, 2),
            benches=count_benches(face),
            width=round(width * spread, 3),
            skew=round(skew, 1),
            square_height=round(bank.square.height if bank.square else height, 3),
            square_angle=round(bank.square.angle if bank.square else angle, 2),
            carriageways=_carriageways(transect.roads, (start, toe), (crest, end)),
            flags=tuple(notices),
            notices=tuple(notices.values()),
        )

    def blank(
        self,
        status: ProfileStatus,
        why: str,
        transect: Transect | None,
        reach: float,
        flags: tuple[Flag, ...] = (),
    ) -> SlopeProfile:
        """A record without a slope, with the ground of this side for the user to look at."""
        placement: Placement = self.station.placement
        if self.side == "left":
            placement, transect = placement.mirrored(), transect and transect.mirrored()
        start, end = (
            (0.0, 0.0)
            if transect is None
            else np.clip(transect.line[[0, -1], 0], -TICK, reach).tolist()
        )
        return SlopeProfile(
            self.station.section_id(self.side, 1),
            self.station.route.name,
            self.station.chainage,
            self.side,
            status,
            placement,
            placement.origin,
            self.stretch,
            trace=(placement.origin, _point(placement.xy(TICK))),
            ground=thinned(transect.line, (start, end), start, end)
            if transect and end > start
            else (),
            carriageways=_carriageways(transect.roads, (start, end)) if transect else (),
            flags=flags + (("drawn",) if self.station.drawn else ()),
            notices=(info(status, "{why}", why=why),),
        )

    def _width(self, offset: float) -> float:
        """Between the squares to the road at the ends of the stretch: less inside a bend."""
        route = self.station.route
        first, last = (
            route.xy(chainage) + offset * route.normal(chainage) for chainage in self.stretch
        )
        along = abs(float((last - first) @ route.tangent(sum(self.stretch) / 2)))
        return max(along, (self.stretch[1] - self.stretch[0]) / 10, 0.1)

    def _notices(
        self, bank: Bank, transect: Transect, face: Span, skew: float
    ) -> dict[Flag, Notice]:
        flags: list[Flag] = [*bank.flags, *(("drawn",) if self.station.drawn else ())]
        if any(map(transect.end_near, face)):
            flags.append("cut_off")
        if any(start < face[1] + 2 and end > face[0] - 2 for start, end in transect.bridged):
            flags.append("bridged")
        notices = {flag: _skew(bank, skew) if flag == "skew" else NOTICES[flag] for flag in flags}
        cell, interval = transect.detail.cell, transect.detail.interval
        if face[1] - face[0] < 3 * cell or bank.height < 3 * interval:
            what = str(transect.detail).capitalize()
            notices["coarse"] = warning(
                "coarse",
                "{detail} are too coarse for this face: it may be steeper or higher.",
                detail=what,
            )
        return notices


def _point(xy: np.ndarray) -> Point:
    return float(xy[0]), float(xy[1])


def _carriageways(roads: tuple[Span, ...], *off_face: Span) -> tuple[Span, ...]:
    parts = ((max(a, start), min(b, end)) for a, b in roads for start, end in off_face)
    return tuple((round(a, 3), round(b, 3)) for a, b in parts if b - a > 0.01)


def _skew(bank: Bank, skew: float) -> Notice:
    wording = "The section follows the face's steepest line, {skew:.0f}° off square to the road."
    if not bank.square:
        return info("skew", wording, skew=skew)
    wording += " Square to the road, the face is {height:.1f} m high at {angle:.0f}°."
    return info("skew", wording, skew=skew, height=bank.square.height, angle=bank.square.angle)
