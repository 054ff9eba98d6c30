"""The set of whole items with the greatest value within a budget."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_matrix

NODE_LIMIT = 20_000  # not a time limit, so that every machine makes the same choice


@dataclass(frozen=True)
class Choice:
    items: tuple[int, ...]
    exact: bool = True  # False if the solver stopped before it had proved the set the best


def best_within(
    costs: Sequence[float], values: Sequence[float], budget: float, groups: Sequence[int] = ()
) -> Choice:
    """Of the items that share a number in `groups`, at most one is taken."""
    # Whole hundredths add up exactly, so a budget that is the sum of some costs buys them.
    cost, value = np.round(100 * np.array(costs, dtype=float)), np.array(values, dtype=float)
    limit = round(100 * budget)
    useful = np.flatnonzero((value > 0) & (cost <= limit))
    _, group = np.unique(np.array(groups or range(len(cost)), int)[useful], return_inverse=True)
    if cost[useful].sum() <= limit and len(set(group)) == len(useful):
        return Choice(tuple(useful.tolist()))
    rivals = csr_matrix((np.ones(len(useful)), (group, np.arange(len(useful)))))
    share = 1.0
    while True:
        solved = milp(
            -1e6 * value[useful] / value[useful].max(),  # clear of the solver's absolute gap
            integrality=1,
            bounds=Bounds(0, 1),
            constraints=[
                LinearConstraint(cost[useful] / limit, ub=share),
                LinearConstraint(rivals, ub=1),
            ],
            options={"mip_rel_gap": 0, "node_limit": NODE_LIMIT},
        )
        chosen = useful[solved.x > 0.5] if solved.x is not None else useful[:0]
        if cost[chosen].sum() <= limit:
            return Choice(tuple(chosen.tolist()), solved.status == 0)
        share -= 2e-6  # the solver's tolerance let it overspend
