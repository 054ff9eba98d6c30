"""The face of a site as a surface: its sections, joined along the road and round its bends."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from soilnail.corridor.slopes.profile import SIGNS, SlopeProfile
from soilnail.model.arrays import Floats

STEPS = 16  # gaps in the strip that one section stands for


@dataclass(frozen=True)
class Ribbon:
    """Closely spaced lines from toe to crest. Points are map x, y and level."""

    chainages: Floats
    toes: Floats
    crests: Floats
    directions: Floats  # into the slope, of unit length
    slope_lengths: Floats  # of the batters, without the berms
    treated: Floats  # how much of the gap after each line belongs to this site, 0 to 1
    edges: Floats  # toe and crest again, once they have been found on the terrain

    def part(self, first: int, last: int) -> "Ribbon":
        """The strips of these sections."""
        lines = slice(STEPS * first, STEPS * (last + 1) + 1)
        return Ribbon(*(getattr(self, field.name)[lines] for field in fields(self)))

    def widths(self, edge: Floats) -> Floats:
        """Of each gap, at the toe or the crest and square to the sections."""
        step = np.diff(edge[:, :2], axis=0)
        across = unit(self.directions[:-1] + self.directions[1:])
        return np.abs(step[:, 0] * across[:, 1] - step[:, 1] * across[:, 0]) * self.treated[:-1]

    @property
    def mean_widths(self) -> Floats:
        return (self.widths(self.toes) + self.widths(self.crests)) / 2

    @property
    def width(self) -> float:
        return float(self.mean_widths.sum())

    @property
    def area(self) -> float:
        return float(self.mean_widths @ (self.slope_lengths[:-1] + self.slope_lengths[1:]) / 2)

    def outline(self, without: Any = None) -> Any:
        """A valid multipolygon with levels."""
        toes, crests = self.edges[:, 0], self.edges[:, 1].copy()
        crests[:, :2] += 0.01 * self.directions  # so that a vertical face has an area in plan
        runs = np.flatnonzero(np.diff(np.r_[0, self.treated[:-1] > 0, 0])).reshape(-1, 2)
        rings = ([*toes[a : b + 1], *crests[a : b + 1][::-1]] for a, b in runs)
        shape = shapely.union_all([shapely.make_valid(shapely.Polygon(ring)) for ring in rings])
        shape = shape if without is None else shape.difference(without)
        parts = shapely.get_parts(shapely.get_parts(shape))
        return shapely.MultiPolygon([part for part in parts if part.geom_type == "Polygon"])


def ribbon_through(
    profiles: Sequence[SlopeProfile],
    slope_lengths: Sequence[float],
    before: SlopeProfile | None = None,
    after: SlopeProfile | None = None,
) -> Ribbon:
    """It ends with the stretches of its sections, so that two sites which meet never overlap."""
    ribs = [_rib(profile, length) for profile, length in zip(profiles, slope_lengths, strict=True)]
    start = _end_rib(profiles[0], slope_lengths[0], before, 0)
    end = _end_rib(profiles[-1], slope_lengths[-1], after, 1)
    if ribs[1:]:  # a free end keeps to the grade of the road
        edge = 6 if profiles[0].kind == "fill" else 3
        for rib, neighbour, (near, far) in ((start, before, ribs[:2]), (end, after, ribs[:-3:-1])):
            if neighbour is None:
                rib[[3, 6]] += (near[edge] - far[edge]) / (near[0] - far[0]) * (rib[0] - near[0])
    whole, half = np.arange(STEPS) / STEPS, np.linspace(0, 1, STEPS // 2 + 1)
    back, on = (
        (profiles[at].stretch[at] - ribs[at][0]) / (rib[0] - ribs[at][0] or np.inf)
        for at, rib in ((0, start), (-1, end))
    )
    lines = np.concatenate(
        [
            _between(start, ribs[0], 1 - back * half[:0:-1]),
            *(_between(a, b, whole) for a, b in pairwise(ribs)),
            _between(ribs[-1], end, on * half),
        ]
    )
    chainages, toes, crests, directions, lengths = np.split(lines, [1, 4, 7, 9], axis=1)
    treated = np.ones(len(lines))
    edges = np.stack([toes, crests], axis=1)
    return Ribbon(chainages[:, 0], toes, crests, unit(directions), lengths[:, 0], treated, edges)


def unit(vectors: Floats) -> Floats:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-12)


def face_levels(profile: SlopeProfile) -> Floats:
    """Of the toe and the crest."""
    return np.interp(profile.face or (0.0, 0.0), *np.transpose(profile.ground))


def strip_edges(profile: SlopeProfile) -> tuple[float, float]:
    """How far to the left of the section its strip ends: down-chainage, then up-chainage."""
    onward = SIGNS[profile.side] * (1 if profile.kind == "cut" else -1)
    start, end = profile.stretch
    back = (profile.chainage - start) / (end - start) if end > start else 0.5
    return -onward * profile.width * back, onward * profile.width * (1 - back)


def _rib(profile: SlopeProfile, slope_length: float, aside: float = 0.0) -> Floats:
    toe, crest = np.column_stack(
        [profile.placement.xy(profile.face or (0.0, 0.0), aside), face_levels(profile)]
    )
    return np.array([profile.chainage, *toe, *crest, *profile.placement.direction, slope_length])


def _end_rib(
    profile: SlopeProfile, slope_length: float, neighbour: SlopeProfile | None, end: int
) -> Floats:
    if neighbour:
        heights = [np.ptp(face_levels(one)) for one in (neighbour, profile)]
        return _rib(neighbour, float(slope_length * heights[0] / heights[1]))
    rib = _rib(profile, slope_length, 2 * strip_edges(profile)[end])
    rib[0] = 2 * profile.stretch[end] - profile.chainage
    return rib


def _between(first: Floats, last: Floats, fractions: Floats) -> Floats:
    lines = first + fractions[:, None] * (last - first)
    (ax, ay), (bx, by) = first[7:9], last[7:9]
    turn = np.arctan2(ax * by - ay * bx, ax * bx + ay * by)
    # An arc that turns as the sections do stands off its chord by this part of the chord's length.
    bulge = 2 * np.tan(turn / 4) * fractions * (1 - fractions)
    for column in (1, 4):
        dx, dy = (last - first)[column : column + 2]
        lines[:, column] += bulge * dy
        lines[:, column + 1] -= bulge * dx
    return lines
