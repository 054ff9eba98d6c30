"""Random circles and polylines between every two heads or corners, the best of them refined."""

from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from benchmarks.independent.forces import forces
from benchmarks.independent.slips import FINE, refine, rough, slip
from benchmarks.independent.slope import Array, Slope, slope_of
from benchmarks.independent.solver import bishop, spencer

DRAWN = {"bishop": 8_000, "spencer": 24_000}
# How many slips go on into each round, and the steps that each then takes.
ROUNDS = {"bishop": ((30, 80), (6, 400)), "spencer": ((40, 250), (12, 1000), (4, 4000))}
SIZE_CLASSES = 4
MOST_CORNERS = 8


class Found(NamedTuple):
    fos: float
    method: str  # "bishop" on a circle, or "spencer" on a polyline
    points: list[list[float]]


def least_fos(
    section: dict[str, Any], methods: tuple[str, ...] = ("bishop", "spencer"), seed: int = 0
) -> Found:
    """The worst slip of a section file's data, with its strengths and loads as they are given."""
    slope, random = slope_of(section), np.random.default_rng(seed)
    return min(_search(slope, method, random) for method in methods)


def fos_on(section: dict[str, Any], points: Any, centre: Any = None) -> float:
    """Spencer's F on a polyline that ends on the ground, or Bishop's about a `centre`."""
    slope, (xs, zs) = slope_of(section), np.array(points, dtype=float).T.copy()
    rows = forces(slope, xs, zs, FINE)
    if centre is None:
        return float(spencer(rows, slope.passive))
    return float(bishop(rows, slope.passive, *map(float, centre)))


def _exit_ranges(slope: Slope) -> Array:
    """F steps at each head, and kinks at each corner."""
    turns = np.abs(np.diff(np.arctan2(np.diff(slope.ground), np.diff(slope.x))))
    corners = slope.along[1:-1][np.argsort(-turns)[: min(MOST_CORNERS, (turns > 0.05).sum())]]
    breaks = np.r_[slope.limits[:2], corners, slope.nails[:, 7] + 1e-4]
    breaks = np.unique(np.clip(breaks, *slope.limits[:2]))
    return np.array([(a, max(a, b - 2e-4)) for a, b in pairwise(breaks)] or [[breaks[0]] * 2])


def _ends(slope: Slope, ranges: Array, count: int, random: np.random.Generator) -> Array:
    """Exits crowd towards both ends of their range; sizes are even in their logarithm."""
    low, high = ranges[which := random.integers(len(ranges), size=count)].T
    exit_at = low + (high - low) * np.clip(1.04 * random.beta(0.5, 0.5, count) - 0.03, 0, 1)
    least = np.maximum(slope.limits[2] - exit_at, max(slope.min_depth, np.ptp(slope.ground) / 40))
    most, size = np.maximum(slope.limits[3] - exit_at, least), random.random(count)
    entry_at = np.minimum(exit_at + least * (most / least) ** size, slope.limits[3])
    return np.c_[exit_at, entry_at], which, (size * SIZE_CLASSES).astype(int)


def _polylines(slope: Slope, ends: Array, random: np.random.Generator) -> Array:
    """Three inner vertices at random; some lie along a boundary or the floor."""
    x, z = (np.interp(ends, slope.along, each) for each in (slope.x, slope.ground))
    count, chord = len(ends), np.hypot(np.diff(x), np.diff(z))
    share = np.sort(random.random((count, 3)), axis=1)
    arch = (4 * share * (1 - share)) ** random.uniform(0.2, 1, (count, 1))
    sag = (
        chord * random.uniform(0, 0.75, (count, 1)) ** 2 * arch * random.uniform(0.7, 1, arch.shape)
    )
    inner_x, inner_z = x[:, :1] + share * np.diff(x), z[:, :1] + share * np.diff(z) - sag
    guide = random.integers(3 * len(slope.tops), size=count)
    for index, top in enumerate([np.full(len(slope.x), slope.floor), *slope.tops[1:]]):
        on = guide == index
        side = random.choice([-0.01, 0.01], (on.sum(), 1))
        inner_z[on] = np.interp(inner_x[on], slope.x, top) + side
    return np.c_[ends, np.stack([inner_x, inner_z], axis=2).reshape(count, -1)]


def _with_vertices(slope: Slope, at: Array, count: int) -> Array:
    """The same polyline, with its longest pieces halved."""
    points = np.c_[slip(slope, at, 24)[1:]]
    while len(points) < count:
        longest = int(np.hypot(*np.diff(points, axis=0).T).argmax())
        points = np.insert(points, longest + 1, points[longest : longest + 2].mean(0), axis=0)
    return np.r_[at[:2], points[1:-1].ravel()]


def _search(slope: Slope, method: str, random: np.random.Generator) -> Found:
    ranges = _exit_ranges(slope)
    ends, which, size = _ends(slope, ranges, DRAWN[method], random)
    circles = method == "bishop"
    drawn = (
        np.c_[ends, random.uniform(0, 0.7, len(ends)) ** 2]
        if circles
        else _polylines(slope, ends, random)
    )
    fos = rough(slope, drawn)
    order = np.argsort(fos)[: np.isfinite(fos).sum()]
    leaders = order[np.unique((which * SIZE_CLASSES + size)[order], return_index=True)[1]]
    runners = [(fos[i], drawn[i], ranges[which[i]]) for i in np.union1d(leaders, order[:6])]
    finalists = []
    for (most, steps), vertices in zip(ROUNDS[method], (5, 8, 11), strict=False):
        best, runners = sorted(runners, key=lambda runner: runner[0])[:most], []
        for _, start, exits in best:
            at = start if circles else _with_vertices(slope, start, vertices)
            spread = np.full(len(at), (at[1] - at[0]) * 0.6 / vertices**2)
            spread[2] = 0.02 if circles else spread[2]
            at, found = refine(slope, at, exits, spread, steps, random.integers(2**31))
            runners += [(found, at, exits)] * bool(np.isfinite(found))
        finalists += [slip(slope, at, FINE) for _, at, _ in runners]
    least, xs, zs = min(finalists, key=lambda each: each[0], default=(np.inf, [], []))
    return Found(float(least), method, np.c_[xs, zs].tolist())
