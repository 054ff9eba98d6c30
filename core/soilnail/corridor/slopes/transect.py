"""The terrain along one straight line, with its small holes bridged and its roads marked."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from soilnail.corridor.slopes.ground_line import fit_ground
from soilnail.corridor.slopes.profile import Placement
from soilnail.model.arrays import Floats, Ints
from soilnail.survey.roads.route import Route
from soilnail.survey.terrain.surface import Detail, Terrain

Span = tuple[float, float]
LEVEL_GROUND = 50.0  # m without contours that are taken as even ground
MARGIN = 60.0  # m of ground that is read beyond the reach, for deep slips
CHUNK = 64  # road vertices in each entry of the index


@dataclass(frozen=True)
class End:
    """Where the terrain stops short of what was asked for."""

    x: float
    hole: float = 0.0  # m to where it resumes; 0 at the terrain's edge
    step: float = 0.0  # change of level across the hole


@dataclass(frozen=True, eq=False)
class Transect:
    placement: Placement
    line: Floats  # (n, 2): the unbroken ground around the anchor
    ends: tuple[End | None, End | None]  # at low and at high x
    bridged: tuple[Span, ...]
    roads: tuple[Span, ...]
    detail: Detail

    def level(self, x: float) -> float:
        return float(np.interp(x, self.line[:, 0], self.line[:, 1]))

    def end_near(self, x: float) -> End | None:
        near = max(1.5, 1.5 * self.detail.cell)
        return next((end for end in self.ends if end and abs(end.x - x) <= near), None)

    def mirrored(self) -> "Transect":
        low, high = (end and replace(end, x=-end.x) for end in reversed(self.ends))
        bridged, roads = (tuple((-b, -a) for a, b in s[::-1]) for s in (self.bridged, self.roads))
        line = self.line[::-1] * (-1, 1)
        return Transect(self.placement.mirrored(), line, (low, high), bridged, roads, self.detail)


@dataclass(frozen=True, eq=False)
class Known:
    xs: Floats
    zs: Floats
    ends: tuple[End | None, End | None]
    bridged: tuple[Span, ...]


def sampling_step(detail: Detail) -> float:
    return float(np.clip(round(max(detail.cell, min(detail.interval, 1.0)) * 2) / 4, 0.25, 2.0))


class Cutter:
    """Cuts transects through one terrain and its roads."""

    def __init__(
        self, terrain: Terrain, routes: Sequence[Route], road_width: float, max_gap: float
    ) -> None:
        self.terrain, self.half_width, self._max_gap = terrain, road_width / 2, max_gap
        self._chunks = [
            points[first : first + CHUNK + 1]
            for points in map(_overshot, routes)
            for first in range(0, len(points) - 1, CHUNK)
        ]
        self._index = shapely.STRtree([shapely.LineString(chunk) for chunk in self._chunks])

    def cut(self, placement: Placement, span: Span, anchor: float = 0.0) -> Transect | None:
        """None where there is no ground at x = `anchor`."""
        if placement.direction < (
            0,
            0,
        ):  # always fitted eastwards, so that reversal changes nothing
            eastwards = self.cut(placement.mirrored(), (-span[1], -span[0]), -anchor)
            return eastwards and eastwards.mirrored()
        detail = self.terrain.detail(placement.xy(anchor))
        step = sampling_step(detail)
        xs = np.arange(math.floor(span[0] / step), math.ceil(span[1] / step) + 1) * step
        known = self.unbroken(xs, self.terrain.heights(placement.xy(xs)), anchor, detail)
        if known is None:
            return None
        line, roads = fit_ground(known.xs, known.zs, detail), self._roads(placement, span)
        return Transect(placement, line, known.ends, known.bridged, roads, detail)

    def unbroken(self, xs: Floats, zs: Floats, anchor: float, detail: Detail) -> Known | None:
        """The evenly spaced levels around `anchor`, across small holes and up to large ones."""
        known: Ints = np.flatnonzero(np.isfinite(zs))
        if len(known) < 2:
            return None
        if detail.interval:
            known = _carried_to_road(xs, zs, known, anchor, self.half_width)
        # Interpolation loses a further cell around a hole, and one blank cell is always bridged.
        step = float(xs[1] - xs[0])
        widest = (
            max(self._max_gap, detail.cell) + 1.5 * detail.cell + 2 * step
            if self._max_gap
            else step
        )
        widest = max(widest, LEVEL_GROUND) if detail.interval else widest
        runs = np.split(known, np.flatnonzero(np.diff(known) * step > widest) + 1)
        run = next((r for r in runs if xs[r[0]] <= anchor <= xs[r[-1]] and len(r) > 2), None)
        if run is None:
            return None
        inside = xs[run[0] : run[-1] + 1]
        holes = np.flatnonzero(np.diff(run) > 1)
        bridged = tuple(zip(xs[run[holes]].tolist(), xs[run[holes + 1]].tolist(), strict=True))
        ends = (
            _end(xs, zs, run[0], known[known < run[0]][::-1]),
            _end(xs, zs, run[-1], known[known > run[-1]]),
        )
        return Known(inside, np.interp(inside, xs[run], zs[run]), ends, bridged)

    def _roads(self, placement: Placement, span: Span) -> tuple[Span, ...]:
        found: list[Span] = []
        for number in self._index.query(shapely.linestrings(placement.xy(span))):
            xs, aside = placement.project(self._chunks[number])
            for k in np.flatnonzero((aside[:-1] > 0) != (aside[1:] > 0)):
                run, across = xs[k + 1] - xs[k], aside[k + 1] - aside[k]
                centre = float(xs[k] - run * aside[k] / across)
                half = self.half_width * min(math.hypot(run, across) / abs(across), 3.0)
                if span[0] <= centre <= span[1]:
                    found.append((centre - half, centre + half))
        merged: list[Span] = []
        for start, end in sorted(found):  # so that no ground carries traffic twice
            if merged and start < merged[-1][1]:
                start, end = merged[-1][0], max(end, merged.pop()[1])
            merged.append((start, end))
        return tuple(merged)


def _carried_to_road(xs: Floats, zs: Floats, known: Ints, road: float, half_width: float) -> Ints:
    """Level ground has no contours, so a road may lie outside the last. Gives it that level."""
    nearest = known[np.argmin(np.abs(xs[known] - road))]
    if not xs[1] - xs[0] < abs(xs[nearest] - road) <= LEVEL_GROUND:
        return known
    zs[np.isnan(zs) & (np.abs(xs - road) <= half_width)] = zs[nearest]
    return np.flatnonzero(np.isfinite(zs))


def _overshot(route: Route) -> Floats:
    """A little longer at each end, so that the first and last sections surely cross it."""
    before = route.points[0] - 0.01 * route.tangent(route.start)
    return np.vstack([before, route.points, route.points[-1] + 0.01 * route.tangent(route.end)])


def _end(xs: Floats, zs: Floats, last: int, beyond: Ints) -> End | None:
    if len(beyond):
        return End(
            float(xs[last]),
            abs(float(xs[beyond[0]] - xs[last])),
            abs(float(zs[beyond[0]] - zs[last])),
        )
    return None if last in (0, len(xs) - 1) else End(float(xs[last]))
