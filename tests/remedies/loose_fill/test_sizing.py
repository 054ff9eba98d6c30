from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from benchmarks.loose_fill_examples import AS_PRINTED, EXAMPLES, FACTORS, HOLE
from soilnail.model.section import Stratum
from soilnail.remedies.loose_fill.sizing import Drillhole, Size
from soilnail.remedies.nails.capacity import bar_capacity, grout_bond, skin_friction
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.nail_forces import bond_from_head

FIRST = EXAMPLES[0]


def hole_in(section, row):
    return Drillhole(Ground(section), FIRST.rows[row], HOLE, FACTORS, AS_PRINTED)


@pytest.mark.parametrize("example", EXAMPLES)
def test_the_three_capacities_match_the_printed_tables(example):
    bonded = np.array(example.bond_lengths)
    bars = [bar_capacity(bar, FACTORS) for bar in example.bars]
    grout = bonded * [grout_bond(bar, FACTORS) for bar in example.bars]
    friction = skin_friction(example.section.soils["cdg"], np.array(example.overburdens), FACTORS)
    ground = bonded * friction * np.pi * HOLE / 1000 / FACTORS.pull_out
    assert bars == approx(example.bar_capacities, rel=1e-3)
    assert grout == approx(example.grout_capacities, rel=1e-3)
    assert ground == approx(example.ground_capacities, rel=1e-3)


@pytest.mark.parametrize("example", EXAMPLES[:2])
def test_geometry_alone_gives_the_printed_nails(example):
    sizes = example.shortest_nails()
    assert [size.length for size in sizes] == approx(example.lengths, abs=0.5)
    assert [size.bar for size in sizes] == list(example.bars)


def test_no_bond_counts_in_the_fill_or_in_a_cap_over_it():
    cap = Stratum("cdg")
    fill = Stratum("fill", ((0, 29), (15, 39)))
    section = replace(FIRST.section, strata=(cap, fill, FIRST.section.strata[1]))
    hole = hole_in(section, 3)
    nail = hole.nail(Size(9.5, 25), 1.5, 100)
    in_fill, whole = bond_from_head(nail.bond, np.array([2.49, 9.5]))
    assert hole.free_length == approx(2.5, abs=0.03)
    assert in_fill == 0
    assert whole == approx(FIRST.ground_capacities[3], rel=0.03)


def test_a_nail_that_would_come_out_of_the_far_side_has_no_size():
    ground = ((-15, 30), (0, 30), (15, 40), (18, 40), (33, 30), (40, 30))
    strata = (Stratum("fill"), Stratum("cdg", ((-15, 30), (40, 30))))
    section = replace(FIRST.section, ground=ground, strata=strata)
    assert hole_in(section, 0).size_for(1) is None


def test_overrun_is_measured_in_plan():
    hole = hole_in(replace(FIRST.section, no_drill=((-5, -1), (18, 40))), 0)
    assert hole.overrun(3) == 0
    assert hole.overrun(10) == approx(14.25 + 10 * np.cos(np.radians(20)) - 18)
