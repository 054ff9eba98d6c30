"""Finds a coarse DEM that has been saved with fine cells, and undoes its steps."""

import math

import numpy as np
from scipy import ndimage

from soilnail.model.arrays import Floats

LEAST_REPEATS = 4
REGULAR = 0.8  # share of the intervals that must be of one length


def stepped_by(cells: Floats) -> float:
    """Cells to a step, where each value of a coarser grid was repeated; else 0."""
    found = [_treads(lines[:: max(len(lines) // 40, 1)]) for lines in (cells, cells.T)]
    return 0.0 if None in found else max(each or 0.0 for each in found)


def _treads(lines: Floats) -> float | None:
    """None if the lines show detail from cell to cell; 0 if they show nothing either way."""
    rises = np.abs(np.diff(lines, axis=1))
    line, column = np.nonzero(rises > 0)
    treads = np.diff(column)[np.diff(line) == 0]
    if len(treads) < LEAST_REPEATS * len(set(line.tolist())) or not len(treads):
        return None if (treads == 1).any() and np.median(treads) == 1 else 0.0
    usual, risers = float(np.median(treads)), rises[line, column]
    # Heights that are rounded also make steps, but each of one unit.
    rounded = np.median(risers) <= min(1.001 * risers.min(), 1.001)
    alike = np.abs(treads - usual) <= 1
    # Two coarse cells of one height make a tread twice as long.
    whole = np.abs(treads - usual * np.maximum(np.round(treads / usual), 1)) <= 1
    if usual < 2 or (treads == 1).mean() > 0.1:
        return None
    if rounded or alike.mean() < 0.5 or whole.mean() < REGULAR:
        return 0.0
    return float(treads[alike].mean())


def creased_by(cells: Floats) -> float:
    """Cells between creases, where a coarser grid was interpolated bilinearly; else 0."""
    across, down = _crease_interval(cells), _crease_interval(cells.T)
    return max(across, down) if min(across, down) > max(across, down) / 2 else 0.0


def _crease_interval(lines: Floats) -> float:
    bends = np.nan_to_num(np.abs(np.diff(lines, 2, axis=1))).mean(axis=0)
    if not (bends > 0).any():
        return 0.0
    creases = bends > 5 * np.quantile(bends, 0.25) + 1e-4
    gaps = np.diff(np.flatnonzero(np.diff(creases.astype(int)) == 1))
    if len(gaps) < LEAST_REPEATS or np.mean(np.abs(gaps - np.median(gaps)) <= 1) < REGULAR:
        return 0.0
    return float(np.median(gaps))


def margin(width: float) -> int:
    return math.ceil(width / 2)


def without_steps(cells: Floats, width: float) -> Floats:
    """A mean over one step's width is a straight line between the coarse cells' centres."""
    reach = np.abs(np.arange(-margin(width), margin(width) + 1))
    weights, known = np.clip(width / 2 + 0.5 - reach, 0, 1), np.isfinite(cells)

    def summed(values: Floats) -> Floats:
        rows = ndimage.convolve1d(values, weights, axis=0, mode="constant")
        return np.asarray(ndimage.convolve1d(rows, weights, axis=1, mode="constant"))

    total, weight = summed(np.where(known, cells, 0).astype(float)), summed(known.astype(float))
    return np.where(known, total / np.maximum(weight, 1e-12), np.nan)
