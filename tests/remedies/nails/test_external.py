import math
from dataclasses import replace

import pytest

from soilnail.codes import code_for
from soilnail.model.face import face_of
from soilnail.model.nail import Nail
from soilnail.model.section import Limits, Section, Stratum
from soilnail.model.soil import Soil
from soilnail.remedies.nails.external import external_checks, strip_capacity


def nailed(height, angle, soil, length, inclination=0.0):
    run = height / math.tan(math.radians(angle))
    nails = tuple(
        Nail((run * share, height * share), inclination, length, 1.5, 200, 100, 20.0)
        for share in (0.9, 0.7, 0.5, 0.3, 0.1)
    )
    ground = ((-20, 0), (0, 0), (run, height), (run + 8, height))
    return Section(ground, (Stratum("a"),), {"a": soil}, -30, nails=nails)


def checks(section, standard="hong_kong"):
    return external_checks(section, face_of(section), code_for(standard))


def test_a_wall_in_clay_by_hand():
    sliding, overturning, bearing = checks(nailed(8, 89.999, Soil(20, 20, 0), 6))
    thrust, weight = 20 * 64 / 2 - 2 * 20 * 8, 20 * 8 * 6
    assert (sliding.demand, sliding.capacity) == pytest.approx((1.5 * thrust, 120), rel=1e-3)
    assert overturning.demand == pytest.approx(2 * thrust * 8 / 3, rel=1e-3)
    assert overturning.capacity == pytest.approx(weight * 3, rel=1e-3)
    width = 6 - 2 * thrust * 8 / 3 / weight
    assert bearing.demand == pytest.approx(2.5 * weight / width, rel=1e-3)
    assert not sliding.passes and not bearing.passes


def test_a_wall_in_sand_takes_coulombs_thrust():
    sliding = checks(nailed(8, 89.999, Soil(20, 0, 30), 6))[0]
    phi, delta = math.radians(30), math.atan(2 / 3 * math.tan(math.radians(30)))
    root = math.sqrt(math.sin(phi + delta) * math.sin(phi) / math.cos(delta))
    thrust = 20 * 64 / 2 * math.cos(phi) ** 2 / (1 + root) ** 2
    assert sliding.demand == pytest.approx(1.5 * thrust, rel=2e-3)
    assert sliding.capacity == pytest.approx(
        (960 + thrust * math.tan(delta)) * math.tan(phi), rel=2e-3
    )


def test_bearing_factors_of_eurocode_7():
    friction = math.tan(math.radians(30))
    assert strip_capacity(1, 0, 18, 2, 100) == pytest.approx(5.14, abs=0.005)
    assert strip_capacity(1, friction, 0, 2, 100) == pytest.approx(30.14, abs=0.01)
    assert strip_capacity(0, friction, 1, 2, 100) == pytest.approx(20.09, abs=0.01)


@pytest.mark.parametrize("standard", ["hong_kong", "eurocode7"])
@pytest.mark.parametrize(
    "section",
    [
        nailed(10, 70, Soil(20, 0, 35), 8, 10),
        nailed(8, 24, Soil(20, 2, 24, ru=0.2), 9, 20),
        nailed(12, 35, Soil(19, 3, 32), 6, 15),
    ],
)
def test_usual_designs_pass(section, standard):
    assert [check.passes for check in checks(section, standard)] == [True] * 3


def test_a_narrow_wall_fails_and_water_makes_it_worse():
    dry = nailed(10, 85, Soil(20, 0, 30), 2)
    wet = replace(dry, water_table=((0, 0), (3, 6)))
    assert not any(check.passes for check in checks(dry))
    assert checks(wet)[0].utilisation > 1.3 * checks(dry)[0].utilisation


def test_nothing_pushes_on_a_narrow_embankment():
    section = replace(
        nailed(4, 45, Soil(20, 5, 30), 12), ground=((-9, 0), (0, 0), (4, 4), (6, 4), (11, -1))
    )
    assert checks(section)[0].demand == 0


def test_a_cut_with_limits_does_not_hold_back_the_mountain_above_it():
    cut = nailed(7, 60, Soil(19, 10, 32), 10, 15)
    crest = cut.ground[2][0]
    mountain = replace(cut, ground=(*cut.ground[:3], (crest + 100, 91)), face=(0, crest))
    limited, to_the_end = (
        replace(mountain, limits=Limits(entry=(0, crest + reach))) for reach in (7, 100)
    )
    assert checks(to_the_end) == checks(mountain)
    assert (checks(mountain)[0].passes, checks(limited)[0].passes) == (False, True)
    assert checks(limited)[0].demand > 2 * checks(cut)[0].demand
