"""Where, among a few tilts of the forces between slices, the moments balance or come nearest to it.

Arrays are tilts × slips. At each tilt the forces are in balance; where they cannot be, the moment
left over is -inf.
"""

import numpy as np

from soilnail.model.arrays import Floats

RATIO_RANGE = (-1.0, 4.0)  # of λ, the tangent of the tilt
USUAL = np.linspace(0, 0.9, 7)[:, None]  # shares of the angle of the slip's chord
STEEPER = np.array([0.2, 0.5, 0.8, 0.995])[:, None]  # of the way from there to the greatest λ


def trial_tilts(chord_angle: Floats) -> Floats:
    usual = USUAL * np.abs(chord_angle)
    room = np.maximum(np.arctan(RATIO_RANGE[1]) - usual[-1], 0)
    return np.concatenate([usual, usual[-1] + STEEPER * room])


def first_root(moment: Floats) -> Floats:
    """The row, with its fraction, at which the moment first falls through zero; else NaN."""
    falls = (moment[:-1] > 0) & (moment[1:] <= 0) & (moment[1:] > -np.inf)
    row = falls.argmax(0)
    before, after = _read(moment, row), _read(moment, row + 1)
    return np.where(_read(falls, row), row + before / (before - after), np.nan)


def nearest_to_a_root(moment: Floats, fos: Floats) -> Floats:
    """Within the usual tilts: the last with moment to spare, or else the peak of the moment.

    If a root lies just beyond the steepest tilt, and F is lower there, it is that one.
    """
    last, steepest = len(USUAL) - 1, len(moment) - 1
    beyond = (moment[-1] > 0) & (moment[-2] > 2 * moment[-1]) & (fos[-1] < fos[last])
    moment = moment[: last + 1]
    row = moment.argmax(0)
    middle = np.minimum(np.maximum(row, 1), last - 1)
    before, at, after = (_read(moment, middle + step) for step in (-1, 0, 1))
    bend = before + after - 2 * at
    peak = np.minimum(np.maximum(middle + (before - after) / (2 * bend), 0), last)
    peak = np.where((bend < 0) & (bend > -np.inf), peak, row)
    spare = moment > 0
    usual = np.where(spare.any(0), last - spare[::-1].argmax(0), peak)
    return np.where(beyond, steepest, usual)


def at_row(values: Floats, row: Floats) -> Floats:
    """Each column's value at its own fractional row. Below the first, the line runs on."""
    whole = np.fmax(row, 0).astype(np.intp)
    before, after = _read(values, whole), _read(values, np.minimum(whole + 1, len(values) - 1))
    return np.where(row == whole, before, before + (row - whole) * (after - before))


def _read(values: np.ndarray, row: np.ndarray) -> np.ndarray:
    return values.take(row * values.shape[1] + np.arange(values.shape[1]))
