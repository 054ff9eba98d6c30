import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from pytest import approx

from soilnail.codes import code_for
from soilnail.facing.option import FacingDemand
from soilnail.facing.selection import KINDS, row_by_row, size_for_all
from soilnail.facing.settings import FacingSettings
from soilnail.model.face import face_of
from soilnail.model.load_case import LoadCase
from soilnail.model.nail import Nail
from soilnail.model.section import Section, Stratum, Surcharge
from soilnail.model.soil import Soil
from soilnail.remedies.nails.capacity import bond_profile
from soilnail.remedies.nails.demand import first_pools
from soilnail.remedies.nails.external import external_checks
from soilnail.remedies.nails.heads import HeadGround, governing
from soilnail.remedies.nails.row_checks import checked_rows, row_checks
from soilnail.remedies.nails.row_forces import forces_in
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.ground import Ground
from soilnail.stability.verify import critical, verify

CODE = code_for("hong_kong")
MODES = ["bar_in_tension", "bond_of_grout_to_bar", "bond_of_ground_to_grout", "head_and_front_bond"]


def nailed(length=10.0, cohesion=4.0, friction=32.0, water=-5.0, head=100.0):
    ground, soils = ((-20, 0), (0, 0), (4, 8), (40, 8)), {"a": Soil(19, cohesion, friction)}
    table = ((0, min(water, 0)), (8, water))
    bare = Section(ground, (Stratum("a"),), soils, -8, table, min_depth=1, nail_force="active")
    bond = (10, length, 150, 25, CODE)
    heads = [(z / 2, z) for z in (7.2, 5.6, 4.0, 2.4, 0.8)]
    nails = (
        Nail(at, 10, length, 1.5, 106, head, bond_profile(Ground(bare), at, *bond), 25, 150)
        for at in heads
    )
    return replace(bare, nails=tuple(nails))


def checked(section):
    return checked_rows(verify(section, LoadCase(1.4), CODE), CODE)


@cache
def sound():
    return checked(nailed())


def test_every_row_is_loaded_and_checked_four_ways():
    assert [(c.row, c.id) for c in sound()] == [(r, mode) for r in range(1, 6) for mode in MODES]
    assert all(check.passes and check.demand > 0 for check in sound())


def test_bars_that_carry_only_their_demands_just_reach_the_target():
    section, bars = nailed(), (check for check in sound() if check.id == MODES[0])
    pairs = zip(section.nails, bars, strict=True)
    limited = tuple(replace(nail, tensile_capacity=bar.demand) for nail, bar in pairs)
    assert 0.99 * 1.4 <= critical(replace(section, nails=limited)).fos < critical(section).fos


def test_pull_out_can_be_worked_out_from_its_inputs():
    for check in (each for each in sound() if each.id == MODES[2]):
        given = {name: value for name, value, _ in check.inputs}
        stress = 4 + 2 / math.pi * given["mean σ'v"] * math.tan(math.radians(32))
        assert given["ultimate bond stress"] == approx(stress, rel=0.005)
        assert check.capacity == approx(math.pi * 0.15 * given["bonded length"] * stress / 2, 0.005)


@pytest.mark.parametrize(("fault", "mode"), [({"length": 5}, MODES[2]), ({"head": 2}, MODES[3])])
def test_rows_can_fail(fault, mode):
    assert mode in {check.id for check in checked(nailed(**fault)) if not check.passes}


def before_and_after_weakening(seed):
    draw = np.random.default_rng(seed).uniform
    given = {"cohesion": draw(3, 8), "friction": draw(28, 35), "water": draw(0, 2)}
    name, change = [("cohesion", -2), ("friction", -3), ("water", 2.5)][seed % 3]
    before, after = nailed(**given), nailed(**given | {name: given[name] + change})
    return before, replace(after, nails=before.nails)


@pytest.mark.parametrize("seed", range(9))
def test_searched_afresh_a_weaker_section_uses_each_kind_of_check_no_less(seed):
    def most_used(section):
        verdict = verify(section, LoadCase(1.4), CODE)
        checks = *verdict.checks("overall", "Overall"), *checked_rows(verdict, CODE)
        kinds = ("overall", *MODES)
        return np.array([max(c.utilisation for c in checks if c.id == kind) for kind in kinds])

    before, after = map(most_used, before_and_after_weakening(seed))
    assert (after >= 0.99 * before).all()


@pytest.mark.parametrize("seed", range(9))
def test_weaker_soil_or_higher_water_never_makes_a_check_less_used(seed):
    before, after = before_and_after_weakening(seed)
    # On the same slips: a row that does not govern has the greatest force that a search met.
    slips = first_pools(Ground(before), 1.4, Trials(before).heads)

    def used(section):
        rows = row_checks([forces_in(Trials(section), 1.4, slips)], CODE)
        block = external_checks(section, face_of(section), CODE)
        return np.array([check.utilisation for check in rows + block])

    assert (used(after) >= 0.99 * used(before)).all()


def test_a_load_on_the_block_never_helps_it():
    bare = nailed()
    loaded = replace(bare, surcharges=(Surcharge(4, 9, 50),))
    pairs = zip(*(external_checks(s, face_of(s), CODE) for s in (bare, loaded)), strict=True)
    assert all(after.utilisation >= before.utilisation for before, after in pairs)


def test_the_block_slides_on_the_lesser_of_two_strengths():
    both = replace(nailed(), soils={"a": Soil(19, 4, 32, undrained_strength=15)})
    sliding = external_checks(both, face_of(both), CODE)[0]
    width = next(value for name, value, _ in sliding.inputs if name == "block width")
    assert sliding.capacity == approx(15 * width, rel=0.01)


@pytest.mark.parametrize("seed", range(40))
def test_a_facing_sized_on_the_governing_heads_holds_at_every_head(seed):
    draw = np.random.default_rng(seed).uniform
    soils = [Soil(19, draw(0, 12), draw(22, 38)), Soil(18, draw(20, 80), 0)]
    heads = [
        HeadGround(draw(20, 85), replace(soils[i % 3 // 2], ru=max(draw(-0.5, 0.5), 0)), False)
        for i in range(9)
    ]
    layout, kh = (10, draw(1, 2), draw(1, 2), 15, draw(20, 120), 32, 100), 0.1 * (seed % 2)
    worst, every = (
        [FacingDemand(head.angle, *layout, head.soil, kh=kh) for head in some]
        for some in (governing(heads), heads)
    )
    for kind in KINDS:
        settings = FacingSettings(force=kind)
        if size_for_all(kind, worst, settings).suitable:
            for row in row_by_row(kind, worst, ([each] for each in every), settings):
                assert all(check.passes for check in row.checks)
