from itertools import product

import numpy as np
import pytest

from soilnail.remedies.nails.lengths import LengthProblem

LENGTHS = np.array([3, 5, 7, 9, 12, 16.0])


def problem(seed, rows=5, slips=30):
    random = np.random.default_rng(seed)
    depth = random.uniform(2, 7, slips) * np.linspace(0.4, 1, rows)[:, None]
    bond = random.uniform(0.04, 0.1, (rows, 1, 1)) * random.uniform(0.8, 1.2, (rows, 1, slips))
    supply = np.minimum(bond * np.maximum(LENGTHS[:, None] - depth[:, None], 0), 0.45)
    return LengthProblem(supply, np.tile(LENGTHS, (rows, 1)), np.zeros(rows, int), np.full(rows, 5))


def rises_then_falls(levels):
    peak = np.argmax(levels)
    return (np.diff(levels[: peak + 1]) >= 0).all() and (np.diff(levels[peak:]) <= 0).all()


SHAPES = [np.array(each) for each in product(range(6), repeat=5) if rises_then_falls(each)]


@pytest.mark.parametrize("seed", range(8))
def test_lengths_come_within_one_metre_of_enumeration(seed):
    task = problem(seed)
    best = min(task.cost(levels) for levels in SHAPES if (task.slack(levels) >= 0).all())
    levels = task.shortest(thorough=True)
    assert (task.slack(levels) >= 0).all()
    assert rises_then_falls(levels)
    assert task.cost(levels) <= best + 1


def test_none_when_the_longest_nails_cannot_hold():
    task = problem(0)
    assert LengthProblem(task.supply / 3, task.price, task.lowest, task.highest).shortest() is None
