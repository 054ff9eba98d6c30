"""Printed values: the A1 Morpeth sheets, HA 68/94 example 5, and Yeo and Leung's table 1."""

import math
from dataclasses import replace

import numpy as np
import pytest

from soilnail.model.section import Section, Stratum, Surcharge
from soilnail.model.soil import Soil
from soilnail.model.surface import Polyline
from soilnail.stability.analysis import analyse
from soilnail.stability.search.wedge import base_length, critical_wedge
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.wedge import (
    cohesion_at_failure,
    inclination_factor,
    wedge_forces,
    wedges_through,
)


def slope(height, angle, soil, **more):
    crest = (height / math.tan(math.radians(angle)), height)
    ground = ((-20, 0), (0, 0), crest, (crest[0] + 60, height))
    return Ground(Section(ground, (Stratum("a"),), {"a": soil}, -20, **more)), crest


def one_wedge(ground, x, z, angle):
    return wedges_through(ground, (0, 0), np.array(x), np.array(z), np.array(angle))


def test_morpeth_tt3():
    surcharge = (Surcharge(11.75 / math.tan(math.radians(26.2648)), 60, 5),)
    ground, _ = slope(11.75, 26.2648, Soil(20, 0, 22, ru=0.2), surcharges=surcharge)
    forces = wedge_forces(ground, one_wedge(ground, 13.0, 2.0, 35.8377))
    assert forces.sums(forces.slices.vertical)[:, 0] == pytest.approx([752.9, 574.0], abs=0.1)
    assert forces.sums(forces.slices.pore_force)[:, 0] == pytest.approx([182.4, 116.1], abs=0.1)
    assert forces.thrusts[:, 0] == pytest.approx([255.8, -90.5], abs=0.1)
    assert inclination_factor(forces.lifts[0], 20) == pytest.approx(1.17, abs=0.005)
    assert forces.thrusts.sum() * inclination_factor(forces.lifts[0], 20) == pytest.approx(
        193, abs=0.5
    )


def test_example_5_back_analysis():
    ground, _ = slope(7, math.degrees(math.atan(0.5)), Soil(20, 1.5, 20))
    slip = one_wedge(ground, 11.0, 3.8, 35.0)
    assert wedge_forces(ground, slip).thrusts.sum() == pytest.approx(-0.5, abs=0.1)
    assert cohesion_at_failure(ground, slip, np.array([20.0])) == pytest.approx(1.5, abs=0.05)


def test_example_5_mechanisms():
    ground, crest = slope(7, math.degrees(math.atan(0.5)), Soil(20, 0, 18.3))
    wedge = critical_wedge(ground, (0, 0), crest, sliding=0.8)
    assert wedge.force == pytest.approx(77, abs=0.5)
    assert wedge.points[1] == pytest.approx((8.7, 0), abs=0.15)
    assert wedge.upper_angle == pytest.approx(42, abs=1)
    assert base_length(ground, (0, 0), crest, sliding=0.8) == pytest.approx(14.0, abs=0.15)


@pytest.mark.parametrize(("factor", "printed"), [(1.0, 182), (1.3, 289)])
def test_uk_force_of_yeo_and_leung(factor, printed):
    friction = math.degrees(math.atan(math.tan(math.radians(35)) / factor))
    ground, crest = slope(10, 70, Soil(20, 0, friction))
    on_the_base = critical_wedge(ground, (0, 0), crest, level_base=True).nail_force(10)
    assert on_the_base == pytest.approx(printed, rel=0.03)
    assert critical_wedge(ground, (0, 0), crest).nail_force(10) >= on_the_base


def test_a_vertical_face_needs_rankines_force():
    ground, crest = slope(6, 89.999, Soil(18, 0, 30))
    wedge = critical_wedge(ground, (0, 0), crest)
    assert wedge.force == pytest.approx(18 * 36 / 2 / 3, rel=1e-3)
    assert wedge.upper_angle == pytest.approx(60, abs=1)


def test_friction_between_the_wedges_gives_coulombs_thrust():
    ground, _ = slope(6, 89.999, Soil(18, 0, 30))
    wedges = wedges_through(ground, (0, 0), np.array(3.0), np.array(0.0), np.arange(40, 70, 0.5))
    shear, _ = wedge_forces(ground, wedges).boundary_shear(ground)
    assert shear.max() == pytest.approx(0.2972 * 18 * 36 / 2 * math.sin(math.radians(30)), rel=2e-3)


def test_on_layered_wet_ground_no_force_is_needed_at_janbus_factor():
    section = Section(
        ground=((-10, 0), (0, 0), (4, 5), (6, 5), (11, 10), (30, 12)),
        strata=(Stratum("a"), Stratum("b", ((0, 2), (30, 6)))),
        soils={"a": Soil(18, 2, 30), "b": Soil(20, 8, 24)},
        floor=-10,
        water_table=((0, 0), (15, 6)),
        surcharges=(Surcharge(11, 20, 12),),
    )
    wedge = one_wedge(Ground(section), 7.0, 1.0, 50.0)
    fos = analyse(section, "janbu_simplified", Polyline(wedge.surface(0).points)).fos
    reduced = {
        name: replace(
            soil,
            cohesion=soil.cohesion / fos,
            friction_angle=math.degrees(
                math.atan(math.tan(math.radians(soil.friction_angle)) / fos)
            ),
        )
        for name, soil in section.soils.items()
    }
    thrusts = wedge_forces(Ground(replace(section, soils=reduced)), wedge).thrusts
    assert abs(thrusts.sum()) < 0.005 * thrusts[0, 0]
