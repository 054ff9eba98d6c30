"""Spends a budget on the jobs, and the remedy for each, that remove the most risk."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from soilnail.risk.knapsack import best_within

CURVE_STEPS = 20


class Offer(NamedTuple):
    """One way to treat a job."""

    remedy: str
    cost: float
    risk_removed: float


class Job(Protocol):
    @property
    def risk(self) -> float: ...

    @property
    def offers(self) -> Sequence[Offer]:
        """The adopted one first. Empty if it has no design, and so cannot be funded."""


@dataclass(frozen=True)
class Programme:
    """The jobs that remove the most risk within one budget."""

    budget: float
    jobs: tuple[int, ...]
    cost: float
    risk_removed: float
    share_removed: float  # of the risk of all the jobs, those with no design too
    exact: bool
    bought: tuple[Offer, ...]  # one for each of `jobs`


def programme(jobs: Sequence[Job], budget: float) -> Programme:
    owners = [index for index, job in enumerate(jobs) for _ in job.offers]
    offers = [offer for job in jobs for offer in job.offers]
    costs, gains = [one.cost for one in offers], [one.risk_removed for one in offers]
    choice = best_within(costs, gains, budget, owners)
    bought = tuple(offers[item] for item in choice.items)
    removed, whole = sum(one.risk_removed for one in bought), sum(job.risk for job in jobs)
    return Programme(
        budget,
        tuple(owners[item] for item in choice.items),
        sum(one.cost for one in bought),
        removed,
        removed / whole if whole else 0.0,
        choice.exact,
        bought,
    )


def budget_curve(jobs: Sequence[Job], budget: float | None = None) -> list[Programme]:
    """From nothing to the cost of every job in even steps, and at `budget`. Each is solved anew."""
    everything = sum(round(100 * job.offers[0].cost) for job in jobs if job.offers) / 100
    budgets = set(np.linspace(0, everything, CURVE_STEPS + 1).tolist()) if everything else set()
    if budget is not None:
        budgets.add(budget)
    return [programme(jobs, each) for each in sorted(budgets)]
