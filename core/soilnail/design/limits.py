"""Hold the road, not the mountain: the slips that works on a roadside face answer for.

Each end of the face is taken alone. Where the ground beyond it meets the target by itself, the
limits run to the end of the section and leave nothing out. Only failing ground is cut off.
"""

from dataclasses import dataclass, replace
from math import inf
from typing import Literal

import numpy as np

from soilnail.model.section import Limits, Section
from soilnail.stability.slip_search import rough_least

Span = tuple[float, float]
End = Literal["toe", "crest"]

TO_SPARE = 1.1  # on the target: ground with less would fail once a slip took a little of the face
LEVEL = 1.0  # m up or down within which ground counts as the road, or as a bench
REACH = {"toe": 0.5, "crest": 1.0}  # into a failing hillside, in plan, in heights of the face
STRIP_SHARE, STRIP_HEIGHTS = 0.25, (1.0, 3.0)  # of the face's height; and at least and most, m


@dataclass(frozen=True)
class Roadside:
    road_at: End
    carriageways: tuple[Span, ...] = ()


def face_limits(section: Section, place: Roadside, target: float, reach: float = 1.0) -> Limits:
    """`reach` scales how far they go into a failing hillside."""
    (lowest_exit, lowest_entry), (highest_entry, highest_exit) = (
        _FaceEnd(section, end).limits(place, target, reach) for end in ("toe", "crest")
    )
    return Limits((lowest_exit, highest_exit), (lowest_entry, highest_entry))


def leaves_slips_out(section: Section) -> bool:
    limits, ground = section.limits or Limits(), section.ground
    first, last = (limits.exit or (-inf, inf))[0], (limits.entry or (-inf, inf))[1]
    return first > ground[0][0] or last < ground[-1][0]


class _FaceEnd:
    def __init__(self, section: Section, end: End) -> None:
        self._section, self._end = section, end
        self._xs, self._zs = np.transpose(section.ground)
        toe, crest = self._face = section.face or (self._xs[0], self._xs[-1])
        self._outwards = 1 if end == "crest" else -1
        self._x, self._other = (crest, toe)[:: self._outwards]
        self._edge = float(self._xs[-1 if end == "crest" else 0])
        self._height = float(np.ptp(np.interp(self._face, self._xs, self._zs)))

    def limits(self, place: Roadside, target: float, reach: float) -> Span:
        """How far beyond this end a slip may run, and how near to it its other end may lie."""
        level = self._where_level_changes(LEVEL, self._edge)
        if level == self._edge or self._least(self._x, self._edge) >= TO_SPARE * target:
            return self._edge, self._x
        if place.road_at == self._end:  # the slope across the road has its own section
            return self._over_roads(level, place), self._x
        into_hill = reach * REACH[self._end] * self._height
        outer = self._over_roads(self._farther(level, self._beyond(into_hill)), place)
        if self._least(self._x, outer) >= TO_SPARE * target:
            return outer, self._x
        # A slip of the hillside that only clips the face passes outside the nails.
        strip = min(float(np.clip(STRIP_SHARE * self._height, *STRIP_HEIGHTS)), self._height / 2)
        inner, near = self._where_level_changes(strip, self._other), self._beyond(strip)
        if self._least(inner, near) < min(target, self._least(self._other, outer, inner)):
            return self._over_roads(self._farther(level, near), place), self._x  # a scarp governs
        return outer, inner

    def _least(self, inner: float, outer: float, nearest: float | None = None) -> float:
        """F of the slips between two places; with `nearest`, of those that reach in past it."""
        span = min(inner, outer), max(inner, outer)
        own = span if nearest is None else (min(inner, nearest), max(inner, nearest))
        limits = Limits(own, span) if self._end == "crest" else Limits(span, own)
        return rough_least(replace(self._section, limits=limits))

    def _where_level_changes(self, by: float, towards: float) -> float:
        """The first place at which the ground has risen, or fallen, as it would on a slope."""
        xs = np.linspace(self._x, towards, 400)
        zs = np.interp(xs, self._xs, self._zs)
        changed = np.sign(towards - self._x) * (zs - zs[0]) >= by
        return round(float(xs[changed.argmax()]), 3) if changed.any() else towards

    def _beyond(self, distance: float) -> float:
        return self._within_section(round(self._x + self._outwards * distance, 3))

    def _over_roads(self, x: float, place: Roadside) -> float:
        """A slip may take the whole of any carriageway that it reaches."""
        for span in place.carriageways[:: self._outwards]:
            near, far = span[:: self._outwards]
            if self._outwards * (x - near) >= -LEVEL:
                x = self._farther(x, far)
        return self._within_section(x)

    def _farther(self, one: float, other: float) -> float:
        return max(one, other) if self._outwards > 0 else min(one, other)

    def _within_section(self, x: float) -> float:
        return float(np.clip(x, self._xs[0], self._xs[-1]))
