"""The cheapest stock lengths that hold every slip: one for each of up to three blocks of rows.

The middle block is never the shortest of three, and no nail is under a share of the longest: a
few long nails among stubs can satisfy the sums, yet not act as one block of ground.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from soilnail.model.arrays import Floats, Ints

QUICK_STEPS, THOROUGH_STEPS = 4, 14  # the places at which blocks may meet part the rows so often


@dataclass(frozen=True)
class Blocks:
    count: int = 3
    shortest_share: float = 0.5

    def bounds(self, rows: int, steps: int) -> Ints:
        """Ways × 4: the first row of each block, and the end. A block may be empty."""
        at = np.unique(np.linspace(0, rows, min(steps, rows) + 1).round().astype(np.intp))
        first, second = (at[index] for index in np.triu_indices(len(at)))
        ways = np.c_[np.zeros_like(first), first, second, np.full_like(first, rows)]
        filled = np.diff(ways) > 0
        return ways[filled[:, : min(self.count, rows)].all(1) & (filled.sum(1) <= self.count)]

    def covering(self, levels: Ints, stock: Floats, highest: Ints) -> Ints:
        """Layouts in blocks that are no shorter in any row than these, where there is room."""
        found = []
        for bounds in self.bounds(len(highest), QUICK_STEPS):
            starts = np.unique(bounds[:-1][bounds[:-1] < len(highest)])
            blocks = np.maximum.reduceat(levels, starts, axis=1)
            room = np.minimum.reduceat(highest, starts)
            longest = stock[np.minimum(blocks, room).max(1, keepdims=True)]
            least = np.searchsorted(stock, self.shortest_share * longest - 1e-9)
            blocks = np.minimum(np.maximum(blocks, least), room)
            found.append(np.repeat(blocks, np.diff(np.r_[starts, len(highest)]), axis=1))
        return np.unique(np.concatenate(found), axis=0)


@lru_cache(maxsize=8)
def _triples(stock: tuple[float, ...], shortest_share: float) -> Ints:
    """3 × sets: the levels that the three blocks may have."""
    low, middle, top = levels = np.indices((len(stock),) * 3).reshape(3, -1)
    lengths = np.array(stock)[levels]
    alike = lengths.min(0) >= shortest_share * lengths.max(0) - 1e-9
    return levels[:, alike & (middle >= np.minimum(low, top))]


@dataclass(frozen=True)
class LengthProblem:
    """A row's level is its index into the stock lengths."""

    supply: Floats  # rows × levels × slips, as shares of each slip's demand
    stock: Floats
    width: Floats  # m of face along which each row runs
    lowest: Ints
    highest: Ints
    blocks: Blocks

    def slack(self, levels: Ints) -> Floats:
        return self.supply[np.arange(len(levels)), levels].sum(0) - 1

    def cost(self, levels: Ints) -> float:
        return float(self.stock[levels] @ self.width)

    def shortest(self, thorough: bool = False) -> Ints | None:
        """The cheapest candidate is tried, and the slip that it fails worst sifts the rest."""
        if (self.supply.max(1).sum(0) < 1).any():
            return None
        bounds = self.blocks.bounds(len(self.width), THOROUGH_STEPS if thorough else QUICK_STEPS)
        triples, ceiling = self._worth_trying()
        level = np.arange(len(self.stock))
        barred = (level < self.lowest[:, None]) | (level > self.highest[:, None])
        price = _in_blocks(np.where(barred, 1e9, self.width[:, None] * self.stock), bounds)
        costs = price[0][:, triples[0]] + price[1][:, triples[1]] + price[2][:, triples[2]]
        way, triple = np.nonzero(costs <= ceiling)
        costs = costs[way, triple]
        cells = way * len(level) + triples[:, triple]
        while len(costs):
            best = cells[:, costs.argmin()]
            levels = np.repeat(best % len(level), np.diff(bounds[best[0] // len(level)]))
            slack = self.slack(levels)
            if (slack >= 0).all():
                return levels
            supply = _in_blocks(self.supply[..., slack.argmin()], bounds).reshape(3, -1)
            holds = np.take_along_axis(supply, cells, axis=1).sum(0) >= 1
            holds[costs.argmin()] = False
            costs, cells = costs[holds], cells[:, holds]
        return None

    def _worth_trying(self) -> tuple[Ints, float]:
        """Nails of one length bound the cost, and no layout is shorter than they in every row."""
        triples = _triples(tuple(self.stock.tolist()), self.blocks.shortest_share)
        holds = (self.supply.sum(0) >= 1).all(1)
        triples = triples[:, triples.max(0) >= holds.argmax()]
        holds[: self.lowest.max()] = holds[self.highest.min() + 1 :] = False
        even = self.stock[holds].min(initial=self.stock[-1])
        return triples, float(even * self.width.sum()) * (1 + 1e-6)


def _in_blocks(values: Floats, bounds: Ints) -> Floats:
    """Rows × levels, summed into 3 × ways × levels."""
    total = np.concatenate([np.zeros_like(values[:1]), np.cumsum(values, axis=0)])
    return np.diff(total[bounds.T], axis=0)
