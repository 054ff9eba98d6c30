"""The shortest stock length for each row that still holds every slip.

Lengths may rise and then fall from the toe to the crest, but no row is shorter than rows both
above and below it: a few long nails among stubs can satisfy the sums, yet not act as one block.
"""

from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats, Ints


@dataclass(frozen=True)
class LengthProblem:
    """A row's level is its index into the stock lengths."""

    supply: Floats  # rows × levels × slips, as shares of each slip's demand
    price: Floats  # rows × levels
    lowest: Ints
    highest: Ints

    def slack(self, levels: Ints) -> Floats:
        return self.supply[np.arange(len(levels)), levels].sum(0) - 1

    def cost(self, levels: Ints) -> float:
        return float(self.price[np.arange(len(levels)), levels].sum())

    def shortest(self, thorough: bool = False) -> Ints | None:
        """Trim greedily from equal lengths; if thorough, also trade length between the rows."""
        count = self.price.shape[1]
        even = (np.clip(level, self.lowest, self.highest) for level in range(count))
        start = next((levels for levels in even if (self.slack(levels) >= 0).all()), None)
        if start is None:
            return None
        starts = (np.minimum(start + extra, self.highest) for extra in (0, 1, 3)[: 2 + thorough])
        trimmed = (self._trimmed(levels) for levels in starts if (self.slack(levels) >= 0).all())
        best = min(trimmed, key=self.cost)
        while thorough and (better := self._traded(best)) is not None:
            best = better
        return best

    def _trimmed(self, levels: Ints, held: int | None = None) -> Ints:
        """Keep making the cut that saves the most for the share of the slack that it uses."""
        levels, rows = levels.copy(), np.arange(len(levels))
        options = np.arange(self.price.shape[1])
        while True:
            floor = np.maximum(_valley_floor(levels), self.lowest)
            if held is not None:
                floor[held] = levels[held]
            cuts = (options >= floor[:, None]) & (options < levels[:, None])
            row, level = np.nonzero(cuts & (options >= levels[:, None] - 3))
            now = self.supply[rows, levels]
            loss = now[row] - self.supply[row, level]
            used = (loss / np.maximum(now.sum(0) - 1, 1e-12)).max(1, initial=0)
            if not (used <= 1).any():
                return levels
            saving = self.price[row, levels[row]] - self.price[row, level]
            best = np.where(used <= 1, saving / (used + 0.01), 0).argmax()
            levels[row[best]] = level[best]

    def _traded(self, levels: Ints) -> Ints | None:
        """A cheaper answer got by lengthening one row and trimming the others, if there is one."""
        for extra in (1, 2):
            for row in np.flatnonzero(levels + extra <= self.highest):
                longer = levels.copy()
                longer[row] += extra
                longer = np.minimum(np.maximum(longer, _valley_floor(longer)), self.highest)
                if (self.slack(longer) < 0).any():
                    continue
                trial = self._trimmed(longer, int(row))
                if self.cost(trial) < self.cost(levels) * (1 - 1e-9):
                    return self._trimmed(trial)
        return None


def _valley_floor(levels: Ints) -> Ints:
    """For each row, the lesser of the longest row below it and the longest above it."""
    floor = np.zeros_like(levels)
    below, above = np.maximum.accumulate(levels), np.maximum.accumulate(levels[::-1])[::-1]
    floor[1:-1] = np.minimum(below[:-2], above[2:])
    return floor
