"""Holds the far edges of successive faces to one line, as a toe or a crest is on the ground.

Each place depends only on those within `SUPPORT`, so neither the blocks of the scan nor the
direction of the road has a say.
"""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from soilnail.corridor.slopes.faces import Face
from soilnail.corridor.slopes.roles import Roadside
from soilnail.corridor.slopes.strips import running_median
from soilnail.model.arrays import Floats, Mask

STEADYING = 10.0  # m each way over which a toe or a crest is held to its neighbours
STRAY = 3.0  # m by which it may differ from them
SHORTEST_STEP = 24.0  # m along the road; a line that steps aside for less has found another break
SUPPORT = 3 * STEADYING + 2 * SHORTEST_STEP


def roadside_edges(faces: Sequence[Roadside | None], step: float, gap: float) -> Floats:
    """In samples out from the road, or NaN. `step` is between samples and `gap` between lines."""
    nears, fars = _offsets([own.face if own else None for own in faces], step)
    ends = _offsets([own.whole if own else None for own in faces], step)[1]
    steady = _in_line(nears, fars, gap, _usual)
    steady = np.minimum(steady, np.minimum(ends, _brim(np.minimum(fars, steady), gap)))
    # What still stands out is cut back, but no wide notch is filled with hillside.
    is_long = _is_long(nears, steady, gap)
    wider = _in_line(nears, steady, gap, lambda values, gap: _of_the_long(values, is_long, gap))
    steady = np.minimum(steady, wider)
    # A face keeps a crest of its own that is close by; or any, if it is as steep as a cut.
    is_cut = np.array([bool(own and own.is_steep) for own in faces])
    is_cut &= fars - nears < 2 * _usual(fars - nears, gap)
    keeps = (ends - fars <= 2 * STRAY) & (steady < fars) & (is_cut | (fars - steady <= 2 * STRAY))
    return np.asarray(np.where(keeps, fars, steady) / step).round()


def hillside_edges(faces: Sequence[Face | None], step: float, gap: float) -> Floats:
    nears, fars = _offsets(faces, step)
    return np.asarray(_in_line(nears, fars, gap, _usual) / step).round()


def _offsets(faces: Sequence[Face | None], step: float) -> Floats:
    return step * np.array([face[:2] if face else (np.nan, np.nan) for face in faces], float).T


def _in_line(
    nears: Floats, fars: Floats, gap: float, usual: Callable[[Floats, float], Floats]
) -> Floats:
    """Each short piece of the edge that strays from its usual line takes that line."""
    # A face that runs skew to the road moves out as a whole, so its run does not stray.
    both = np.array([fars, fars - nears])
    line, runs = (usual(values, gap) for values in both)
    strays = np.abs(both - (line, runs)).min(axis=0) > STRAY
    return np.where(strays & ~_is_long(nears, fars, gap), line, fars)


def _is_long(nears: Floats, fars: Floats, gap: float) -> Mask:
    """Whether the edge runs on from each line, without a step, for long enough to be believed."""
    runs_on = np.abs(np.diff([fars, fars - nears])).min(axis=0) <= max(STRAY, 1.5 * gap)
    pieces = np.cumsum(np.r_[True, ~runs_on])
    return np.asarray(np.bincount(pieces)[pieces] >= round(SHORTEST_STEP / gap))


def _brim(fars: Floats, gap: float) -> Floats:
    """How far out a notch may be filled: to the nearer of the edges on its two sides."""
    each_way = round(STEADYING / gap)
    windows = sliding_window_view(np.pad(np.nan_to_num(fars), each_way), each_way + 1).max(axis=1)
    return np.asarray(np.minimum(windows[:-each_way], windows[each_way:]))


def _usual(values: Floats, gap: float) -> Floats:
    each_way = round(STEADYING / gap)
    return running_median(running_median(values, each_way), each_way)


def _of_the_long(values: Floats, is_long: Mask, gap: float) -> Floats:
    """That of the nearest long piece, or the lesser of two; with none near, the median."""
    each_way, lines = round(SHORTEST_STEP / gap), np.arange(len(values))
    before = np.maximum.accumulate(np.where(is_long, lines, -len(lines) - each_way))
    after = np.minimum.accumulate(np.where(is_long, lines, 2 * len(lines) + each_way)[::-1])[::-1]
    sides = np.array([before, after])
    away = np.abs(sides - lines)
    nearest = away <= np.minimum(away.min(axis=0), each_way)
    beside = np.fmin(*np.where(nearest, values.take(sides, mode="clip"), np.nan))
    return np.where(np.isnan(beside), running_median(values, each_way), beside)
