"""The force that a nail can give where a slip crosses it."""

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.nail import Line, Nail


def bond_from_head(bond: float | Line, distance: Floats) -> Floats:
    """Pull-out resistance in kN of the length between the head and each distance."""
    if not isinstance(bond, tuple):
        return bond * distance
    at, value = np.array(((0.0, bond[0][1]), *bond, (1e9, bond[-1][1]))).T
    step = np.diff(at)
    total = np.r_[0, np.cumsum(step * (value[:-1] + value[1:]) / 2)]
    gradient = np.diff(value) / np.maximum(step, 1e-12)
    piece = np.clip(np.searchsorted(at, distance, side="right") - 1, 0, len(step) - 1)
    into = distance - at[piece]
    return total[piece] + into * (value[piece] + gradient[piece] * into / 2)


def available_force(nail: Nail, distance: Floats) -> Floats:
    """The least of the bar, pull-out behind, and the head plus pull-out in front, in kN."""
    in_front = bond_from_head(nail.bond, np.append(np.clip(distance, 0, nail.length), nail.length))
    total, in_front = in_front[-1], in_front[:-1].reshape(np.shape(distance))
    pull_out = np.minimum(total - in_front, nail.head_capacity + in_front)
    return np.minimum(pull_out, nail.tensile_capacity)
