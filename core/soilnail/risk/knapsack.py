"""The set of whole items that is worth the most within a budget."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats, Ints

MOST_SETS = 20_000  # kept at one step. Only items of nearly equal worth for their cost reach it.


@dataclass(frozen=True)
class Choice:
    items: tuple[int, ...]
    exact: bool = True  # False if sets that might have been better had to be dropped


def best_within(costs: Sequence[float], values: Sequence[float], budget: float) -> Choice:
    """Nemhauser and Ullmann's list of undominated sets, cut down by Dantzig's bound."""
    # Whole hundredths add up exactly, so a budget that is the sum of some costs buys them.
    cost, value = np.round(100 * np.array(costs, dtype=float)), np.array(values, dtype=float)
    limit = float(np.round(100 * budget))
    order = np.flatnonzero((value > 0) & (cost <= limit))
    order = order[np.argsort(cost[order] / value[order], kind="stable")]
    cost, value = cost[order], value[order]
    all_cost, all_value = np.r_[0, np.cumsum(cost)], np.r_[0, np.cumsum(value)]
    spent, worth, exact = np.zeros(1), np.zeros(1), True
    steps: list[tuple[Ints, int]] = []
    for item in range(len(order)):
        count = len(spent)
        spent, worth = np.r_[spent, spent + cost[item]], np.r_[worth, worth + value[item]]
        kept = _undominated(spent, worth, limit)
        # What the later items would add, in their order: whole, and with a part of the last.
        reach = all_cost[item + 1] + limit - spent[kept]
        so_far = worth[kept] - all_value[item + 1]
        sure = so_far + all_value[np.searchsorted(all_cost, reach, side="right") - 1]
        bound = np.maximum(so_far + np.interp(reach, all_cost, all_value), sure)
        hopeful = np.flatnonzero(bound >= sure.max() - 1e-12 * all_value[-1])
        if len(hopeful) > MOST_SETS:
            hopeful = np.union1d(np.argsort(-bound, kind="stable")[:MOST_SETS], sure.argmax())
            exact = False
        kept = kept[hopeful]
        spent, worth = spent[kept], worth[kept]
        steps.append((kept, count))
    chosen, at = [], int(worth.argmax())
    for index, (kept, count) in zip(order[::-1], steps[::-1], strict=True):
        taken, at = divmod(int(kept[at]), count)
        chosen += [int(index)] * taken
    return Choice(tuple(sorted(chosen)), exact)


def _undominated(spent: Floats, worth: Floats, limit: float) -> Ints:
    """The affordable sets that are worth more than every cheaper one."""
    order = np.lexsort((-worth, spent))
    order = order[spent[order] <= limit]
    best = np.maximum.accumulate(worth[order])
    return order[np.r_[True, best[1:] > best[:-1]]]
