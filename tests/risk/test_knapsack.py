from itertools import product

import numpy as np
import pytest
from scipy.optimize import Bounds, LinearConstraint, milp

from soilnail.risk.knapsack import best_within


def test_it_beats_taking_the_best_value_for_money_first():
    assert best_within([10, 20, 30], [60, 100, 120], 50).items == (1, 2)


def test_free_and_useless_items_and_none_at_all():
    assert best_within([0, 5, 1], [1, 9, 0], 4).items == (0,)
    assert best_within([], [], 4).items == ()
    assert best_within([0.1, 0.2], [1, 1], 0.3).items == (0, 1)


@pytest.mark.parametrize("seed", range(20))
def test_it_equals_trying_every_set(seed):
    random = np.random.default_rng(seed)
    costs, values = random.integers(0, 30, 10), random.integers(0, 12, 10)
    budget, sets = random.integers(0, 150), np.array(list(product((0, 1), repeat=10)))
    chosen = list(best_within(costs, values, budget).items)
    assert costs[chosen].sum() <= budget
    assert values[chosen].sum() == (sets @ values)[sets @ costs <= budget].max()


def test_a_network_of_sites_equals_an_integer_programme():
    random = np.random.default_rng(0)
    costs = random.lognormal(16, 1, 300).round()
    values, budget = costs * random.lognormal(-10, 1, 300), costs.sum() / 3
    limits = {"bounds": Bounds(0, 1), "constraints": LinearConstraint(costs, 0, budget)}
    solved = milp(-values, integrality=1, options={"mip_rel_gap": 0}, **limits)
    choice = best_within(costs, values, budget)
    assert choice.exact
    assert values[list(choice.items)].sum() == pytest.approx(-solved.fun, rel=1e-7)
