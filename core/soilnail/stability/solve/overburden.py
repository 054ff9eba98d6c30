"""The weight of the ground over straight pieces of a slip, from running integrals."""

import numpy as np

from soilnail.model.arrays import Floats, Ints


class Overburden:
    """`lines` are the ground and then the top of each stratum. Each adds its `extra` weight.

    In stratum k the stress is A_k(x) - γ_k z, where A_k sums the lines down to the k-th.
    """

    def __init__(self, lines: list[Floats], extra: Floats) -> None:
        self._x = x = np.unique(np.concatenate([line[0] for line in lines]))
        self._datum, self._unit_weight = lines[0][1].mean(), np.cumsum(extra)
        levels = np.array([np.interp(x, *line) for line in lines]) - self._datum
        stress, step = np.cumsum(extra[:, None] * levels, axis=0), np.diff(x)
        rate, stress = np.diff(stress) / step, stress[:, :-1]
        gain = step * (stress + step * rate / 2)
        once = np.cumsum(gain, axis=1) - gain
        gain = step * (once + step * (stress / 2 + step * rate / 6))
        twice = np.cumsum(gain, axis=1) - gain
        self._terms = np.array([rate / 6, stress / 2, once, twice]).reshape(4, -1)

    def over(self, edges: Floats, stratum: Ints, z: Floats, gradient: Floats) -> Floats:
        """For pieces × slips, each in one stratum: the weight, and its moment about the middle."""
        knot = np.searchsorted(self._x[1:-1], edges)
        past, width = edges - self._x.take(knot), edges[1:] - edges[:-1]
        if len(self._unit_weight) == 1:
            once, twice = self._integrals(knot, past)
            left, right = (once[:-1], twice[:-1]), (once[1:], twice[1:])
            column = self._unit_weight[0] * width
        else:
            row = stratum * (len(self._x) - 1)
            left = self._integrals(row + knot[:-1], past[:-1])
            right = self._integrals(row + knot[1:], past[1:])
            column = self._unit_weight.take(stratum) * width
        weight = right[0] - left[0] - column * (z - self._datum)
        lean = width * ((left[0] + right[0]) / 2 - column * gradient * width / 12)
        return np.array([weight, lean - (right[1] - left[1])])

    def _integrals(self, cell: Ints, past: Floats) -> tuple[Floats, Floats]:
        cubic, square, once, twice = self._terms.take(cell, axis=1)
        cubic *= past
        square += cubic
        twice += past * (once + past * square)
        once += past * (2 * square + cubic)
        return once, twice
