"""The critical circle: a grid over the whole section, then a descent from its best hollows."""

from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.stability.search.chords import Chords
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.methods import RIGOROUS
from soilnail.stability.solve.surfaces import Circles, gathered

Rounds = tuple[tuple[int, float], ...]

GRID_DEPTHS = np.array([0.0, 0.2, 0.42, 0.68, 1.0])
GRID_SLICES, DESCENT_SLICES = 8, 16
GRID_STARTS = 14
# For each round of the descent: how many starts go on, and how far above the best they may be.
ROUNDS = ((18, 1.5), (12, 1.25), (9, 1.15), (7, 1.1), *[(5, 1.05)] * 3, *[(3, 1.02)] * 9)
# In one bare soil F has few hollows, and a handful of starts finds them.
SMOOTH_ROUNDS = ((6, 1.25), (4, 1.1), (3, 1.05), *[(2, 1.02)] * 9)
ROUGH_ROUNDS = ((8, 1.25), (4, 1.1), (2, 1.03))
SMALL_SIZES = np.array([1.8, 2.4, 3.1, 4.0, 5.5, 8.0])  # along the ground, in least depths
SMALL_STARTS = 2
SMALLEST_STEP = 0.025  # of the grid's own spacing

_NEIGHBOURS = np.array([(a, b) for a in (0, -1, 1) for b in (0, -1, 1)], dtype=float)
_DEPTH_STEPS = np.array([0.0, -1.0, 1.0])


@dataclass(frozen=True)
class CircleGrid:
    """Every pair of nodes, at the grid's depths and then grazing each boundary."""

    first: Ints
    second: Ints
    depths: Floats  # pairs × columns
    usable: Mask
    circles: Circles  # one for each usable cell, in row order


def circle_grid(reach: SearchLimits, stride: int = 1) -> CircleGrid:
    first, second = reach.pairs(stride)
    chords = Chords(reach, reach.nodes[first], reach.nodes[second])
    depths = np.c_[np.tile(GRID_DEPTHS, (len(first), 1)), chords.tangent_depths()]
    usable = chords.valid[:, None] & ~np.isnan(depths)
    circles = chords.circles(np.nonzero(usable)[0], depths[usable])
    return CircleGrid(first, second, depths, usable, circles)


def rough_circles(
    trials: Trials, reach: SearchLimits, glance: bool = False
) -> tuple[Circles, Floats]:
    """By Bishop's method: to about one per cent in one soil, and in full among strata.

    A `glance` is for a caller that already has a slip near the worst.
    """
    if trials.ground.guides:
        return search_circles(trials, reach, "bishop")
    if glance:
        return search_circles(trials, reach, "bishop", ROUGH_ROUNDS[1:2], stride=2)
    return search_circles(trials, reach, "bishop", ROUGH_ROUNDS)


def search_circles(
    trials: Trials,
    reach: SearchLimits,
    method: str,
    rounds: Rounds | None = None,
    worth: float = np.inf,
    stride: int = 1,
) -> tuple[Circles, Floats]:
    """The circles at which the descents ended, and their factors of safety, lowest first.

    If no circle of the grid reads under `worth`, there is no descent.
    """
    grid, (small_circles, small_at) = circle_grid(reach, stride), small_slips(reach, reach.nodes)
    # Bishop ranks circles as the rigorous methods do, at a fifth of the cost.
    screen = "bishop" if method in RIGOROUS else method
    screened = trials.fos(gathered([grid.circles, small_circles])[0][0], screen, GRID_SLICES)
    fos = np.full(grid.usable.shape, np.inf)
    fos[grid.usable], small_fos = np.split(screened, [len(grid.circles)])
    pair, column = _hollows(grid, fos, len(reach.nodes))
    if screen != method:
        fos[grid.usable] = _lowest_again(trials, grid.circles, fos[grid.usable], method)
        solved = np.array(_hollows(grid, fos, len(reach.nodes)))[:, :4]
        pair, column = np.unique(np.c_[solved, [pair[:12], column[:12]]], axis=1)
    nodes = np.array([grid.first[pair], grid.second[pair]]).T
    gaps = np.diff(reach.nodes, prepend=reach.nodes[0], append=reach.nodes[-1])
    spacing = np.maximum(gaps[:-1], gaps[1:])[nodes]
    start = np.c_[reach.nodes[nodes], grid.depths[pair, column]]
    step = np.c_[np.minimum(spacing, start[:, 1:2] - start[:, :1]) / 2, np.full(len(pair), 0.12)]
    small, small_step = _best_small_slips(small_at, small_fos)
    if not len(start := np.r_[start, small]):
        return grid.circles.take(slice(0)), np.zeros(0)
    if screened.min(initial=np.inf) > worth:
        rounds = ()
    elif rounds is None:
        smooth = screen == method and not (trials.nails or trials.ground.guides)
        rounds = SMOOTH_ROUNDS if smooth else ROUNDS
    ends = _descend(trials, reach, method, start, np.r_[step, small_step], rounds)
    circles = Chords(reach, ends[:, 0], ends[:, 1]).circles(np.arange(len(ends)), ends[:, 2])
    found = trials.fos(circles, method)
    order = np.argsort(found, kind="stable")[: np.isfinite(found).sum()]
    return circles.take(order), found[order]


def small_slips(reach: SearchLimits, exits: Floats) -> tuple[Circles, Floats]:
    """Slips little bigger than the least allowed, and the (exit, entry, depth) of each."""
    sizes = max(reach.min_depth, reach.height / 50) * SMALL_SIZES
    exit_at = np.repeat(exits, len(sizes))
    entry_at = np.minimum(exit_at + np.tile(sizes, len(exits)), reach.entry[1])
    chords = Chords(reach, exit_at, entry_at)
    index = np.repeat(np.flatnonzero(chords.valid), 2)
    depth = np.arange(len(index)) % 2.0
    return chords.circles(index, depth), np.c_[exit_at[index], entry_at[index], depth]


def _best_small_slips(at: Floats, fos: Floats) -> tuple[Floats, Floats]:
    """Starts and steps. The grid is too coarse to see these in a thin, weak outcrop."""
    order = np.argsort(fos, kind="stable")[: np.isfinite(fos).sum()]
    at = at[order[np.sort(np.unique(at[order, 0], return_index=True)[1])[:SMALL_STARTS]]]
    step = (at[:, 1] - at[:, 0]) / 8
    return at, np.c_[step, step, np.full(len(at), 0.25)]


def _lowest_again(trials: Trials, circles: Circles, screened: Floats, method: str) -> Floats:
    """Solve the lowest circles by `method`, going on up the list until enough have a root."""
    fos, order = np.full(len(circles), np.inf), np.argsort(screened, kind="stable")
    for batch in np.split(order, np.arange(200, len(order), 200)):
        fos[batch] = trials.fos(circles.take(batch), method, GRID_SLICES)
        if np.isfinite(fos).sum() >= 60:
            break
    return fos


def _hollows(grid: CircleGrid, fos: Floats, node_count: int) -> tuple[Ints, Ints]:
    """The cells to start from: those under all their neighbours, then the lowest of the rest."""
    cube = np.full((node_count + 2, node_count + 2, fos.shape[1]), np.inf)
    cube[grid.first + 1, grid.second + 1] = fos
    around = np.min(
        [cube[grid.first + 1 + int(a), grid.second + 1 + int(b)] for a, b in _NEIGHBOURS], axis=0
    )
    hollow = fos <= around
    even = fos[:, : len(GRID_DEPTHS)]
    hollow[:, 1 : len(GRID_DEPTHS)] &= even[:, 1:] <= even[:, :-1]
    hollow[:, : len(GRID_DEPTHS) - 1] &= even[:, :-1] <= even[:, 1:]
    # With c' = 0 every skin slip on a batter ties; one of them is enough.
    rank = np.where(hollow, fos, 1.25 * fos).ravel()
    order = np.argsort(rank, kind="stable")[: min(200, np.isfinite(rank).sum())]
    pair, column = np.unravel_index(order, fos.shape)
    skin = column == 0
    keep = np.flatnonzero(~skin | (np.cumsum(skin) <= 4))[:GRID_STARTS]
    return pair[keep], column[keep]


def _descend(
    trials: Trials, reach: SearchLimits, method: str, at: Floats, step: Floats, rounds: Rounds
) -> Floats:
    """Pattern search on (exit, entry, depth), for all the starts at once."""
    fos, scale, trend = np.full(len(at), np.inf), np.ones(len(at)), np.zeros_like(at)
    for most, margin in rounds:
        order = np.argsort(fos, kind="stable")[:most]
        live = order[(fos[order] <= margin * fos.min()) & (scale[order] > SMALLEST_STEP)]
        if not len(live):
            break
        moved, found = _best_nearby(
            trials, reach, method, at[live], step[live] * scale[live, None], trend[live]
        )
        better = found < fos[live] * (1 - 1e-9)
        change = np.where(better[:, None], moved - at[live], 0)
        travelled = (np.abs(change[:, :2]) > 0.9 * step[live, :2] * scale[live, None]).any(1)
        deepened = np.abs(change[:, 2]) > 0.9 * step[live, 2] * scale[live]
        scale[live] *= np.where(travelled | deepened, 0.85, 0.4)
        trend[live] = change + trend[live] * np.where(better, 0.6, 0.3)[:, None]
        at[live] += change
        fos[live] = np.minimum(found, fos[live])
    return at[np.isfinite(fos)] if np.isfinite(fos).any() else at


def _best_nearby(
    trials: Trials, reach: SearchLimits, method: str, at: Floats, step: Floats, trend: Floats
) -> tuple[Floats, Floats]:
    """Try the neighbours, a stride along the recent trend, and grazing the nearest boundary."""
    count = len(at)
    centres = np.repeat(at[:, None], len(_NEIGHBOURS) + 2, axis=1)
    centres[:, :-2, :2] += _NEIGHBOURS * step[:, None, :2]
    centres[:, -2:] += trend[:, None] * [[1.0], [2.5]]
    exit_at = np.minimum(np.maximum(centres[..., 0], reach.exit[0]), reach.exit[1]).ravel()
    entry_at = np.minimum(np.maximum(centres[..., 1], reach.entry[0]), reach.entry[1]).ravel()
    chords = Chords(reach, exit_at, entry_at)
    depths = centres[..., 2:] + _DEPTH_STEPS * step[:, None, 2:]
    depths = np.minimum(np.maximum(depths, 0), 1).reshape(len(exit_at), -1)
    grazing = chords.tangent_depths()
    if grazing.size:
        gap = np.nan_to_num(np.abs(grazing - depths[:, :1]), nan=2)
        depths = np.c_[depths, grazing[np.arange(len(gap)), gap.argmin(1)]]
    usable = chords.valid[:, None] & ~np.isnan(depths)
    usable[:, 1:] &= depths[:, 1:] != depths[:, :1]
    fos = np.full(depths.shape, np.inf)
    circles = chords.circles(np.nonzero(usable)[0], depths[usable])
    fos[usable] = trials.fos(circles, method, DESCENT_SLICES)
    best = fos.reshape(count, -1).argmin(1) + np.arange(count) * (fos.size // count)
    chord, column = np.unravel_index(best, fos.shape)
    return np.c_[exit_at[chord], entry_at[chord], depths[chord, column]], fos[chord, column]
