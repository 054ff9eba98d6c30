"""Facing mechanics against closed forms and tables."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from soilnail.codes import bs8110, ciria_c637, fhwa_1998
from soilnail.codes.bs8110 import Materials
from soilnail.facing import bearing, ruegger
from soilnail.facing.head_load import clouterre_ratio, coulomb_coefficient, head_load
from soilnail.facing.mesh_wedges import MAX_ZETA, one_wedge, two_wedges
from soilnail.facing.option import FacingDemand
from soilnail.facing.settings import FacingSettings
from soilnail.facing.soft import surface_check
from soilnail.model.errors import InputError
from soilnail.model.settings import validated
from soilnail.model.soil import Soil

DEMAND = FacingDemand(90, 10, 1.5, 1.5, 10, 100, 25, 100, Soil(20, 0, 30))


@pytest.mark.parametrize(
    ("percentage", "depth", "printed"),
    [(0.15, 125, 0.45), (0.5, 200, 0.60), (1.0, 300, 0.68), (3.0, 400, 0.91), (5.0, 400, 0.91)],
)
def test_shear_strength_is_table_3_8(percentage, depth, printed):
    steel = percentage * 1000 * depth / 100
    assert bs8110.shear_strength(steel, 1000, depth, Materials(25)) == approx(printed, abs=0.006)


@pytest.mark.parametrize("moment", [5, 40, 79.18, 140])
def test_moment_resistance_undoes_required_steel(moment):
    steel = bs8110.required_steel(moment, 600, 228, Materials())
    assert bs8110.moment_resistance(steel, 600, 228, Materials()) == approx(moment)


def test_more_steel_cannot_beat_the_concrete():
    limit = 0.156 * 30 * 250 * 200**2 / 1e6
    assert bs8110.required_steel(1.01 * limit, 250, 200, Materials()) == math.inf
    assert bs8110.moment_resistance(1e5, 250, 200, Materials()) == approx(limit)
    assert ciria_c637.ciria_moment(1e5, 250, 200, Materials()) == approx(limit * 0.15 / 0.156)


def test_links_of_the_loose_fill_example():
    """GEO and HKIE (2013), A.1.4."""
    assert bs8110.required_links(0.86, 0.75, 600, 200, Materials()) == approx(220.69, abs=0.01)


def test_fhwa_pressure_factors_are_its_table():
    temporary = [fhwa_1998.pressure_factors(h, True) for h in (100, 150, 200, 300)]
    assert temporary == [(2, 2.5), (1.5, 2), (1, 1), (1, 1)]
    assert fhwa_1998.pressure_factors(100, False) == (1, 1)


def test_head_ratio_is_held_between_its_limits():
    assert [clouterre_ratio(s) for s in (0.5, 1, 2, 3, 4)] == approx([0.6, 0.6, 0.8, 1, 1])


def test_coulomb_has_rankine_for_a_limit_and_nothing_on_a_stable_face():
    assert coulomb_coefficient(90, 30, 0, 0) == approx(1 / 3)
    assert coulomb_coefficient(25, 30, 20, 0) == 0


def test_each_head_load_method_and_its_factors():
    def load(**keys):
        return head_load(DEMAND, FacingSettings(**keys))[:4]

    assert load() == approx((70, 70, 1.35, 2.025))
    assert load(head_load="clouterre") == approx((70, 100, 1.35, 2.025))
    assert load(head_load="japan", japan_ratio=0.4, load_factor=1.2) == approx((40, 40, 1.2, 1.2))
    assert load(head_load="geo_175")[0] == approx(0.23 * 490.87, rel=1e-4)
    assert load(head_load="geo_175", steel_strength=250)[0] == approx(0.1375 * 490.87, rel=1e-4)


def test_the_japanese_ratio_is_never_guessed():
    with pytest.raises(InputError, match="needs japan_ratio"):
        validated(FacingSettings, {"head_load": "japan"}, "study.toml")


@pytest.mark.parametrize(("phi", "nc", "nq"), [(0, 5.14, 1), (20, 14.83, 6.4), (30, 30.14, 18.4)])
def test_bearing_factors_are_prandtls(phi, nc, nq):
    assert bearing.bearing_factors(phi, 0) == approx((nc, nq), abs=0.006)


@pytest.mark.parametrize("ru", [0, 0.3])
def test_upper_bound_on_level_ground_is_rankines_passive_thrust(ru):
    expected = 20 * (3 * (1 - ru) + ru) / 2
    assert bearing.upper_bound(20, ru, 0, 30, 0) == approx(expected, rel=2e-3)


@pytest.mark.parametrize(("angle", "phi"), [(20, 25), (30, 30), (40, 35), (45, 28)])
def test_upper_bound_lies_above_the_lower(angle, phi):
    case = (19, 0.1, angle, phi, 15)
    assert bearing.lower_bound(*case) < bearing.upper_bound(*case) < 3 * bearing.lower_bound(*case)


def test_upper_bound_is_used_only_on_gentle_faces():
    settings = FacingSettings(pillow_bearing="upper_bound")
    assert "upper" in bearing.head_bearing(replace(DEMAND, angle=35), 600, settings).reference
    assert "lower" in bearing.head_bearing(replace(DEMAND, angle=50), 600, settings).reference


def test_bearing_stays_finite_on_a_wall():
    on_wall = bearing.bearing_pressure(DEMAND, 1, 0)
    assert on_wall == approx(bearing.lower_bound(20, 0, 70, 30, 10))


def test_one_wedge_has_rankine_and_the_free_standing_height_for_limits():
    assert one_wedge(90, 30, 0).force(2, 20, 0, 0).horizontal == approx(20 * 4 / 6, rel=1e-3)
    assert one_wedge(90, 0, 0).critical_height(20, 10) == approx(4 * 10 / 20, rel=1e-3)


def test_dry_sand_below_its_friction_angle_pushes_on_no_mesh():
    assert two_wedges(28, 30, 0).force(2, 20, 0, 15).along_nail == 0
    assert two_wedges(28, 30, 0).critical_height(20, 0) == math.inf


@pytest.mark.parametrize("inclination", [20, 25, 40])
def test_a_nail_as_steep_as_the_friction_angle_gives_a_bounded_force(inclination):
    assert two_wedges(60, 25, 0.5).force(2, 20, 0, inclination).zeta == MAX_ZETA


def test_surface_sliding_is_the_infinite_slope_with_parallel_seepage():
    alpha, friction = math.radians(20), math.tan(math.radians(35)) / 1.375
    expected = (20 * math.sin(alpha) - (20 - 9.81) * math.cos(alpha) * friction) * 0.8 * 4
    assert ruegger.surface_sliding(ruegger.Layer(20, 20, 0, 35), 0.8, 4) == approx(expected)
    assert ruegger.surface_sliding(ruegger.Layer(20, 20, 10, 35), 0.8, 4) == 0


def test_one_body_agrees_with_a_force_polygon():
    def unit(degrees):
        return np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])

    def held(beta):
        area = 1.94**2 * math.tan(math.radians(66 - beta)) / 2
        loads = area * (18 * unit(270) - 9.81 * math.sin(math.radians(66)) * unit(66))
        reaction = unit(beta + 90) + math.tan(math.radians(28)) / 1.375 * unit(beta)
        return np.linalg.solve(np.column_stack([unit(-15), reaction]), -loads)[0]

    found = ruegger.body_forces(ruegger.Layer(66, 18, 0, 28), 1.94, 15)
    assert found.one_body == approx(max(held(beta) for beta in range(1, 66)), rel=2e-3)
    assert found.two_bodies >= found.one_body


def test_soft_facing_checks_the_infinite_slope():
    dry = replace(DEMAND, angle=20)
    by_friction = math.tan(math.radians(30)) / math.tan(math.radians(20))
    assert surface_check(dry, 1.2).capacity == approx(by_friction)
    wet = surface_check(replace(dry, seepage=True), 1.2)
    assert wet.capacity == approx(by_friction * (20 - 9.81) / 20)
    assert not wet.passes
