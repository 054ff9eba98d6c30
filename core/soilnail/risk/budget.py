"""Spends a budget on the jobs that remove the most risk."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from soilnail.risk.knapsack import best_within

CURVE_STEPS = 20


class Job(Protocol):
    @property
    def risk(self) -> float: ...

    @property
    def risk_removed(self) -> float: ...

    @property
    def cost(self) -> float | None:
        """None if it has no design, and so cannot be funded."""


@dataclass(frozen=True)
class Programme:
    """The jobs that remove the most risk within one budget."""

    budget: float
    jobs: tuple[int, ...]
    cost: float
    risk_removed: float
    share_removed: float  # of the risk of all the jobs, those with no design too
    exact: bool


def programme(jobs: Sequence[Job], budget: float) -> Programme:
    priced = [(index, job.cost) for index, job in enumerate(jobs) if job.cost is not None]
    costs = [cost for _, cost in priced]
    choice = best_within(costs, [jobs[index].risk_removed for index, _ in priced], budget)
    chosen = tuple(priced[item][0] for item in choice.items)
    removed, whole = sum(jobs[i].risk_removed for i in chosen), sum(job.risk for job in jobs)
    cost = sum(costs[item] for item in choice.items)
    return Programme(budget, chosen, cost, removed, removed / whole if whole else 0.0, choice.exact)


def budget_curve(jobs: Sequence[Job], budget: float | None = None) -> list[Programme]:
    """From nothing to the cost of every job in even steps, and at `budget`. Each is solved anew."""
    everything = sum(round(100 * job.cost) for job in jobs if job.cost is not None) / 100
    budgets = set(np.linspace(0, everything, CURVE_STEPS + 1).tolist()) if everything else set()
    if budget is not None:
        budgets.add(budget)
    return [programme(jobs, each) for each in sorted(budgets)]
