"""What lies over each of many points: how many boundaries, and how much weight they add."""

import numpy as np

from soilnail.model.arrays import Floats, Ints

FEW = 20  # boundaries; up to so many, it is quickest to try each


class Layers:
    """`tops` never cross, and run from the highest down. Each adds its `extra` unit weight."""

    def __init__(self, tops: list[Floats], extra: Floats) -> None:
        self.tops, self.extra = tops, extra
        if len(tops) > FEW:
            self._x = np.unique(np.concatenate([top[0] for top in tops]))
            self._levels = np.array([np.interp(self._x, *top) for top in tops])
            # Row k sums over the first k boundaries.
            self._added = np.r_[0, np.cumsum(extra)]
            weighted = np.cumsum(extra[:, None] * self._levels, axis=0)
            self._weighted = np.r_[np.zeros((1, len(self._x))), weighted]

    def over(self, x: Floats, z: Floats, *others: Floats) -> tuple[Floats, list[Ints]]:
        """The vertical stress that is added at z, and the boundaries above each of the `others`."""
        if len(self.tops) > FEW:
            return self._by_halving(x, z, others)
        stress: Floats = np.zeros(x.shape)
        counts: list[Ints] = [np.zeros(x.shape, dtype=np.intp) for _ in others]
        for top, extra in zip(self.tops, self.extra, strict=True):
            level = np.interp(x, top[0], top[1])
            stress += extra * np.maximum(level - z, 0)
            for count, other in zip(counts, others, strict=True):
                count += level > other
        return stress, counts

    def _by_halving(
        self, x: Floats, z: Floats, others: tuple[Floats, ...]
    ) -> tuple[Floats, list[Ints]]:
        place = np.interp(x, self._x, np.arange(len(self._x)))
        cell = np.minimum(place.astype(np.intp), len(self._x) - 2)
        share, last = place - cell, len(self.tops)

        def read(table: Floats, row: Ints) -> Floats:
            at = row * len(self._x) + cell
            left = table.take(at)
            return np.asarray(left + share * (table.take(at + 1) - left))

        def count_above(level: Floats) -> Ints:
            count = np.zeros(x.shape, dtype=np.intp)
            for power in reversed(range(last.bit_length())):
                trial = np.minimum(count + 2**power, last)
                count = np.where(read(self._levels, trial - 1) > level, trial, count)
            return count

        above = count_above(z)
        stress = read(self._weighted, above) - self._added[above] * z
        return stress, [count_above(other) for other in others]
