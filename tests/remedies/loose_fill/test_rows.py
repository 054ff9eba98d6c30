import numpy as np
import pytest
from pytest import approx

from benchmarks.loose_fill_examples import EXAMPLES, SPACING
from soilnail.remedies.loose_fill.body import Panel
from soilnail.remedies.loose_fill.rows import Triangle, place_rows


@pytest.mark.parametrize("example", EXAMPLES)
def test_row_forces_match_the_printed_tables(example):
    rows, pressure = example.rows, example.triangle
    assert [row.head[1] for row in rows] == approx([39.5, 38, 36.5, 35, 33.5, 32, 30.5])
    assert [row.force(pressure) * SPACING for row in rows] == approx(example.forces, abs=0.011)
    upslope = sum(row.upslope_force(pressure) for row in rows)
    assert upslope == approx(example.upslope_force, abs=0.01)


@pytest.mark.parametrize("height", np.arange(1, 31, 0.9))
def test_the_upper_40_to_50_percent_are_sub_horizontal(height):
    ground = ((0, 0), (1.5 * height, height))
    rows = place_rows(ground, [Panel(*ground)], 1.5, 20)
    inclinations = [row.inclination for row in rows]
    assert 0.4 <= inclinations.count(20) / len(rows) <= 0.5
    assert inclinations == sorted(inclinations)
    assert set(inclinations) == {20, 56}


def test_rows_take_the_whole_pressure_on_the_batters_and_none_from_the_berm():
    ground = ((0, 0), (8, 6), (11, 6), (14, 10))  # batters of 10 m and 5 m
    rows = place_rows(ground, [Panel(*ground[:2]), Panel(*ground[2:])], 1.5, 20)
    total = sum(row.normal_force(Triangle(10, 0, 100)) for row in rows)
    assert total == approx(5 * 20 + 10 * 70)
    assert not any(8 <= row.head[0] <= 11 for row in rows)
