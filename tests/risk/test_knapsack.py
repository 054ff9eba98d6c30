from itertools import product

import numpy as np
import pytest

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


def test_a_network_of_sites_equals_dynamic_programming():
    random = np.random.default_rng(0)
    costs = random.integers(1, 200, 300)
    values, budget = costs * random.lognormal(-10, 1, 300), costs.sum() // 3
    best = np.zeros(budget + 1)
    for cost, value in zip(costs, values, strict=True):
        best[cost:] = np.maximum(best[cost:], best[:-cost] + value)
    choice = best_within(1e5 * costs, values, 1e5 * budget)
    assert choice.exact
    assert values[list(choice.items)].sum() == pytest.approx(best[-1], rel=1e-7)


def test_a_budget_is_not_overspent_by_a_cent():
    assert best_within([6e8, 4e8 + 0.01, 1e8], [5, 5, 1], 1e9).items in [(0, 2), (1, 2)]


@pytest.mark.parametrize(("budget", "items"), [(5, (0, 2)), (9, (1, 2)), (100, (1, 2)), (2, (0,))])
def test_one_option_is_bought_at_each_site(budget, items):
    assert best_within([2, 6, 3], [5, 7, 4], budget, groups=[0, 0, 1]).items == items
