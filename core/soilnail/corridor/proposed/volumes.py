"""The cut and the fill between the two surfaces, summed on a grid in plan."""

import math
from collections.abc import Callable, Iterator

import numpy as np
from scipy.ndimage import maximum_filter

from soilnail.corridor.proposed.records import Earthwork
from soilnail.corridor.proposed.surface import Proposed
from soilnail.model.arrays import Floats, Ints, Mask

CELL = 0.7  # m
TURN = 0.55  # radians; so that the grid lies along no road and no raster
TILE = 100  # cells
NOISE = 0.02  # m between two surveys of the same ground
FEATHERED = 3  # cells beside a real difference, in which a smaller one is its edge
EXACT = 1e-3  # m; rasters of single precision differ by less
LEAST_AREA = 0.02  # m² of cross-section that counts as an earthwork
GAP = 20  # stations without any, after which another earthwork starts


def earthworks_of(surface: Proposed, barred: Callable[[Floats], Mask]) -> tuple[Earthwork, ...]:
    stations = surface.stations
    cut, fill, deepest, outside = np.zeros((4, 2, len(stations.xy)))
    for xy in _tiles(stations.xy, surface.reach):
        near = stations.beside(xy, surface.reach)
        if not len(near.points):
            continue
        before, after = surface.both(xy[near.points])
        moved = _moved(near.points, np.abs(before - after))
        depth = (before - after)[moved]
        where = (near.offset[moved] > 0).astype(int), near.station[moved]
        np.add.at(cut, where, np.maximum(depth, 0) * CELL**2)
        np.add.at(fill, where, np.maximum(-depth, 0) * CELL**2)
        np.maximum.at(deepest, where, np.abs(depth))
        beyond = barred(xy[near.points[moved]]) & (np.abs(depth) > NOISE)
        np.add.at(outside, where, beyond * CELL**2)

    def earthwork(number: int, side: int, run: Ints) -> Earthwork:
        own = side, slice(run[0], run[-1] + 1)
        return Earthwork(
            f"E{number:03d}",
            stations.routes[stations.route[run[0]]].name,
            ("left", "right")[side],
            round(float(stations.chainage[run[0]]), 1),
            round(float(stations.chainage[run[-1]]), 1),
            cut=round(float(cut[own].sum()), 1),
            fill=round(float(fill[own].sum()), 1),
            deepest=round(float(deepest[own].max()), 2),
            outside_land=round(float(outside[own].sum()), 1),
        )

    some = cut + fill > LEAST_AREA
    runs = [
        (side, part)
        for side in (0, 1)
        for run in stations.runs(some[side], GAP)
        for part in np.split(run, np.flatnonzero(np.diff(stations.chainage[run] // 1000)) + 1)
    ]
    runs.sort(key=lambda pair: (pair[1][0], pair[0]))
    return tuple(earthwork(number, *pair) for number, pair in enumerate(runs, 1))


def _moved(cells: Ints, difference: Floats) -> Mask:
    """Of some cells of a tile. A thin difference is noise only where it stands alone."""
    real = np.zeros(TILE * TILE, bool)
    real[cells] = difference > NOISE
    beside = maximum_filter(real.reshape(TILE, TILE), 2 * FEATHERED + 1).ravel()
    return np.asarray(beside[cells] & (difference > EXACT))


def _tiles(road: Floats, reach: float) -> Iterator[Floats]:
    """The points of each tile of the grid that may lie within reach of the road."""
    cos, sin = math.cos(TURN), math.sin(TURN)
    turn, size = np.array([[cos, sin], [-sin, cos]]), TILE * CELL
    along = (road[::5] - road[0]) @ turn.T
    low, high = (np.floor((along + way * (reach + 5)) / size).astype(int) for way in (-1, 1))
    cells = np.stack(np.meshgrid(*[(np.arange(TILE) + 0.5) * CELL] * 2), axis=-1).reshape(-1, 2)
    tiles = dict.fromkeys(
        (i, j)
        for i0, j0, i1, j1 in dict.fromkeys(map(tuple, np.c_[low, high].tolist()))
        for i in range(i0, i1 + 1)
        for j in range(j0, j1 + 1)
    )
    return (road[0] + (cells + size * np.array(tile)) @ turn for tile in tiles)
