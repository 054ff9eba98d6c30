"""Two lines of a section compared. Each runs level beyond its ends."""

from collections.abc import Callable
from itertools import pairwise

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.nail import Line

STRAIGHT = 1e-7  # m off the line through its neighbours, within which a point adds nothing


def levels(line: Line, x: Floats | float) -> Floats:
    return np.asarray(np.interp(x, *np.transpose(line)))


def corners(one: Line, other: Line) -> Floats:
    """Every x at which either bends, or at which they cross."""
    x = np.union1d(np.transpose(one)[0], np.transpose(other)[0])
    gap = levels(one, x) - levels(other, x)
    at = np.flatnonzero(gap[:-1] * gap[1:] < 0)
    x = np.union1d(x, x[at] + (x[at + 1] - x[at]) * gap[at] / (gap[at] - gap[at + 1]))
    return x[np.r_[True, np.diff(x) > 1e-9]]


def lower_of(one: Line, other: Line) -> Line:
    """Over the length of the first."""
    return _envelope(np.minimum, one, other)


def higher_of(one: Line, other: Line) -> Line:
    return _envelope(np.maximum, one, other)


def raised(line: Line, by: float) -> Line:
    return tuple((x, z + by) for x, z in line)


def area_above(one: Line, other: Line) -> float:
    """Where the first is the higher, over its length."""
    x = _within(one, corners(one, other))
    gap = np.maximum(levels(one, x) - levels(other, x), 0)
    return float((np.diff(x) * (gap[:-1] + gap[1:])).sum() / 2)


def _within(line: Line, x: Floats) -> Floats:
    return x[(x >= line[0][0] - 1e-9) & (x <= line[-1][0] + 1e-9)]


def _envelope(pick: Callable[[Floats, Floats], Floats], one: Line, other: Line) -> Line:
    x = _within(one, corners(one, other))
    points = list(zip(x.tolist(), pick(levels(one, x), levels(other, x)).tolist(), strict=True))
    kept = [points[0]]
    for (x1, z1), (x2, z2) in pairwise(points[1:]):
        x0, z0 = kept[-1]
        if abs(z0 + (z2 - z0) * (x1 - x0) / (x2 - x0) - z1) > STRAIGHT:
            kept.append((x1, z1))
    return (*kept, points[-1])
