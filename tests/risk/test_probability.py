import math
from dataclasses import replace
from statistics import NormalDist

import numpy as np
import pytest

from benchmarks.risk_cases import closed_form, sampled, standard_error, undrained_slope
from soilnail.codes import code_for
from soilnail.model.nail import Nail
from soilnail.model.section import Section, Stratum
from soilnail.model.soil import Soil
from soilnail.remedies.nails.capacity import bond_profile
from soilnail.risk.draws import Draws, draw
from soilnail.risk.realise import realised
from soilnail.risk.section import Sampled, State, section_risk
from soilnail.risk.settings import Sampling
from soilnail.stability.solve.ground import Ground
from soilnail.stability.verify import critical

HONG_KONG = code_for("hong_kong")
CUT = Section(
    ground=((-15, 0), (0, 0), (8, 8), (35, 8)),
    strata=(Stratum("upper"), Stratum("lower", ((-15, -1), (0, -1), (8, 3), (35, 4)))),
    soils={"upper": Soil(18, 8, 30), "lower": Soil(19, 10, 33)},
    water_table=((-15, -0.3), (0, -0.3), (8, 4), (35, 5)),
    floor=-8,
    min_depth=1,
    nail_force="active",
)


def with_nails(section, length=5):
    ground = Ground(section)
    bonds = {z: bond_profile(ground, (z, z), 15, length, 100, 32, HONG_KONG) for z in (1, 3, 5, 7)}
    nails = (Nail((z, z), 15, length, 2, 150, 60, bond) for z, bond in bonds.items())
    return replace(section, nails=tuple(nails))


def state(section):
    return State(section, critical(section))


@pytest.mark.parametrize(("fos", "cov"), [(1.1, 0.2), (1.5, 0.3), (2.0, 0.3)])
def test_an_undrained_slope_matches_the_closed_form(fos, cov):
    exact, found = closed_form(fos, cov), sampled(undrained_slope(fos, cov), Sampling(samples=8000))
    assert found.probability == pytest.approx(exact, abs=3 * standard_error(exact, 8000))


def test_a_spread_widens_the_coefficient_of_variation():
    exact, found = closed_form(1.5, 0.4), sampled(undrained_slope(1.5, 0.2), Sampling(), spread=2)
    assert found.probability == pytest.approx(exact, abs=3 * standard_error(exact, 2000))


def test_a_sand_slope_matches_the_infinite_slope_in_each_scenario():
    sand = Section(
        ((-10, 0), (0, 0), (20, 10), (40, 10)), (Stratum("s"),), {"s": Soil(20, 0, 33)}, -5
    )
    risk = section_risk(state(sand), None, 1.4, Sampling(ru_sd=0, storm_ru=0.1, kh=0.1))
    grip, deviation = math.tan(math.radians(33)), math.sqrt(math.log(1.01))
    expected = {  # tan β = 0.5 and cos² β = 0.8
        "design": grip / 0.5,
        "storm": grip / 0.5 * (1 - 0.1 / 0.8),
        "earthquake": grip * (1 - 0.1 * 0.5) / (0.5 + 0.1),
    }
    for name, fos in expected.items():
        exact = NormalDist().cdf(deviation / 2 - math.log(fos) / deviation)
        assert risk.existing[name].fos == pytest.approx(fos, rel=0.005)
        within = 3 * standard_error(exact, 2000)
        assert risk.existing[name].probability == pytest.approx(exact, abs=within)


def test_no_failure_is_not_a_probability_of_zero():
    found = sampled(undrained_slope(3, 0.05), Sampling(samples=500))
    assert found.failures == 0
    assert 0 < found.probability < 1 / 500


@pytest.mark.parametrize("section", [CUT, with_nails(CUT)], ids=["bare", "nailed"])
def test_the_pool_agrees_with_a_full_search_of_each_sample(section):
    draws, remoteness = draw(section, Sampling(), 1.5)
    spare = Sampled(state(section), draws, remoteness, Sampling()).spare
    order, failures = np.argsort(spare), (spare < 0).sum()
    narrowest = order[failures - 2 : failures + 3]
    found = [critical(realised(section, draws.take([index]))).fos for index in narrowest]
    # A sample's own polyline can be up to 3 % worse than any in the pool.
    assert max(found[:2]) < 1.03
    assert min(found[2:]) > 0.97
    assert np.median(found) == pytest.approx(1, abs=0.02)


def test_nails_lower_the_probability_and_the_scenarios_raise_it():
    risk = section_risk(state(CUT), state(with_nails(CUT, 8)), 1.4, Sampling())
    for name, before in risk.existing.items():
        assert risk.nailed[name].failures < before.failures
    for chances in (risk.existing, risk.nailed):
        for name in ("storm", "earthquake"):
            assert chances[name].failures > chances["design"].failures
            assert chances[name].fos < chances["design"].fos
    assert risk.work.strong < 1 < risk.work.weak


def test_the_bond_of_a_sample_is_that_of_its_own_ground():
    sample = Draws(np.array([[0.5, 0.7]]), np.array([[0.8, 0.9]]), np.array([1.0]), np.array([0.1]))
    moved = realised(with_nails(CUT), sample)
    for scaled, afresh in zip(moved.nails, with_nails(moved).nails, strict=True):
        at = np.linspace(0, 5, 500)
        totals = [np.interp(at, *np.transpose(nail.bond)).mean() for nail in (scaled, afresh)]
        assert totals[0] == pytest.approx(totals[1], rel=0.01)


def test_a_rising_table_stops_at_the_ground_and_a_pond_stays():
    ponded = replace(CUT, water_table=((-15, 2), (35, 2)))
    table = realised(ponded, Draws.given(CUT).wetter(3, 0)).water_table
    assert np.interp([-5, 1, 4, 20], *np.transpose(table)) == pytest.approx([2, 2, 4, 5])


def test_the_seed_sets_the_samples_and_a_soil_keeps_its_own():
    first, again, other = (draw(CUT, Sampling(seed=seed))[0].cohesion for seed in (1, 1, 2))
    alone = draw(replace(CUT, strata=(Stratum("lower"),)), Sampling())[0].cohesion
    assert np.array_equal(first, again)
    assert not np.array_equal(first, other)
    assert np.array_equal(alone[:, 0], first[:, 1])


def test_a_repair_may_add_a_soil_of_its_own():
    fill = Stratum("fill", ((-15, -6), (35, -6)))
    repaired = replace(
        CUT, strata=(*CUT.strata, fill), soils=CUT.soils | {"fill": Soil(20, 20, 38)}
    )
    risk = section_risk(state(CUT), state(repaired), 1.4, Sampling(samples=500))
    failures = risk.existing["design"].failures
    assert risk.nailed["design"].failures == pytest.approx(failures, abs=10)
