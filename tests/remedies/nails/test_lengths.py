from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from soilnail.remedies.nails.lengths import Blocks, LengthProblem

LENGTHS = np.array([3, 5, 7, 9, 12, 16.0])


def problem(seed, rows=5, slips=30):
    random = np.random.default_rng(seed)
    depth = random.uniform(2, 7, slips) * np.linspace(0.4, 1, rows)[:, None]
    bond = random.uniform(0.04, 0.1, (rows, 1, 1)) * random.uniform(0.8, 1.2, (rows, 1, slips))
    supply = np.minimum(bond * np.maximum(LENGTHS[:, None] - depth[:, None], 0), 0.45)
    bounds = np.zeros(rows, int), np.full(rows, 5)
    return LengthProblem(supply, LENGTHS, random.uniform(1, 2, rows), *bounds, Blocks())


def can_be_drawn(levels):
    peak, lengths = np.argmax(levels), LENGTHS[list(levels)]
    rises_then_falls = (np.diff(levels[: peak + 1]) >= 0).all() and (
        np.diff(levels[peak:]) <= 0
    ).all()
    in_blocks = np.count_nonzero(np.diff(levels)) < 3
    return rises_then_falls and in_blocks and lengths.min() >= lengths.max() / 2


SHAPES = [np.array(each) for each in product(range(6), repeat=5) if can_be_drawn(each)]


@pytest.mark.parametrize("seed", range(8))
def test_lengths_are_those_of_enumeration(seed):
    task = problem(seed)
    if seed % 2:
        task = replace(task, highest=np.array([5, 5, 5, 5, 3]), lowest=np.array([2, 0, 0, 0, 0]))
    allowed = (each for each in SHAPES if ((each >= task.lowest) & (each <= task.highest)).all())
    best = min(task.cost(levels) for levels in allowed if (task.slack(levels) >= 0).all())
    levels = task.shortest(thorough=True)
    assert (task.slack(levels) >= 0).all() and can_be_drawn(levels)
    assert task.cost(levels) == pytest.approx(best)


@pytest.mark.parametrize("count", [1, 2])
def test_fewer_lengths_can_be_asked_for(count):
    levels = replace(problem(0), blocks=Blocks(count)).shortest(thorough=True)
    assert np.count_nonzero(np.diff(levels)) < count


def test_a_taper_is_rounded_up_into_blocks():
    taper = np.arange(6)[None]
    layouts = Blocks().covering(taper, LENGTHS, np.full(6, 5))
    assert (layouts >= taper).all() and all(map(can_be_drawn, layouts))
    assert LENGTHS[layouts].min() == 9


def test_none_when_the_longest_nails_cannot_hold():
    task = problem(0)
    assert replace(task, supply=task.supply / 3).shortest() is None
