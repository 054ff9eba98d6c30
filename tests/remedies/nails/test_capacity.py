"""Printed values: GEO-HKIE 2013 (A.1.2) and the A1 Morpeth calculation sheets."""

import math
from dataclasses import replace

import numpy as np
import pytest

from soilnail.codes import code_for, factored
from soilnail.model.errors import InputError
from soilnail.model.nail import Nail
from soilnail.model.section import Section, Stratum
from soilnail.model.soil import LooseFill, Soil
from soilnail.remedies.nails.capacity import (
    bar_capacity,
    bond_at,
    bond_profile,
    ground_bond,
    grout_bond,
)
from soilnail.remedies.nails.row_checks import nail_checks
from soilnail.stability.solve.ground import Ground

WORKED_EXAMPLE = code_for("hong_kong", {"bar": 1.15, "pull_out": 1.5})
MORPETH = code_for("uk", {"pull_out": 1, "lateral_stress_ratio": 1})
ANCHORED = np.array([4.888, 4.332, 3.775, 3.219, 2.663, 2.107, 1.550, 3.627, 5.338, 6.669])
DEPTHS = np.array([1.984, 3.305, 4.108, 4.332, 4.556, 4.781, 5.005, 4.501, 4.006, 3.388])


def bond_under_level_ground(soil, depth, hole, code):
    ground = Ground(Section(((0, 0), (10, 0)), (Stratum("a"),), {"a": soil}, -50))
    depth = np.asarray(depth, dtype=float)
    return ground_bond(ground, np.full_like(depth, 5), -depth, hole, code)


@pytest.mark.parametrize(
    ("bar", "tension", "length", "bond"),
    [(16, 45.24, 2.8, 144.54), (25, 138.54, 7.5, 677.53), (32, 246.30, 11, 1324.96)],
)
def test_bar_and_grout_of_worked_example_1(bar, tension, length, bond):
    assert bar_capacity(bar, WORKED_EXAMPLE) == pytest.approx(tension, abs=0.01)
    assert grout_bond(bar, WORKED_EXAMPLE) * length == pytest.approx(bond, abs=0.02)


def test_ground_bond_of_worked_example_1():
    stress, length = np.array([35.40, 102.66, 155.76]), np.array([2.8, 7.5, 9.5])
    bond = bond_under_level_ground(Soil(20, 5, 35), stress / 20, 150, WORKED_EXAMPLE)
    assert bond * length == pytest.approx([18.28, 119.60, 222.14], abs=0.02)


def test_morpeth_undrained_capacities():
    forces = bond_under_level_ground(Soil(20, 100, 0), DEPTHS, 100, MORPETH) * ANCHORED
    assert forces.round().tolist() == [77, 68, 59, 51, 42, 33, 24, 57, 84, 105]
    assert forces.sum() / 2 == pytest.approx(300, abs=0.5)


def test_morpeth_drained_total():
    forces = bond_under_level_ground(Soil(20, 0, 32, ru=0.2), DEPTHS, 100, MORPETH) * ANCHORED
    assert forces.sum() / 2 == pytest.approx(223, rel=0.02)


@pytest.mark.parametrize(
    ("soil", "stress"),
    [
        (Soil(20, 5, 35, skin_friction=120), 120),
        (Soil(25, 200, 45, rock=True), 100),
        (Soil(20, 5, 35, undrained_strength=40), 20),
        (Soil(20, 5, 45, undrained_strength=400), 5 + 80 * 2 / math.pi),
        (Soil(18, 10, 0, strength_ratio=0.25, adhesion_factor=0.8), 0.8 * 0.25 * 18 * 4),
        (Soil(18, 5, 35, loose_fill=LooseFill(), skin_friction=120), 0),
    ],
)
def test_each_source_of_bond(soil, stress):
    bond = bond_under_level_ground(soil, [4], 100, code_for("hong_kong"))
    assert bond == pytest.approx(math.pi * 0.1 * stress / 2)


def test_uk_radial_stress_is_a_quarter_of_three_plus_ka():
    bond = bond_under_level_ground(Soil(20, 0, 30), [3], 100, code_for("uk"))
    assert bond == pytest.approx(math.pi * 0.1 * (3 + 1 / 3) / 4 * 60 / math.sqrt(3) / 1.3)


LAYERED = Section(
    ground=((-10, 0), (0, 0), (8, 8), (11, 8.5), (13, 3), (15, 9), (30, 9)),
    strata=(
        Stratum("fill"),
        Stratum("sand", ((0, -1), (30, 7.5)), water_table=((0, 0), (30, 6))),
        Stratum("rock", ((0, -6), (30, 3))),
    ),
    soils={
        "fill": Soil(18, 0, 30, loose_fill=LooseFill()),
        "sand": Soil(20, 3, 35, ru=0.1),
        "rock": Soil(25, 200, 45, rock=True),
    },
    floor=-20,
    water_table=((0, -2), (30, 4)),
)


@pytest.mark.parametrize("inclination", [0, 10, 25, 50, 90])
@pytest.mark.parametrize("height", [0.5, 3, 7])
def test_profile_follows_the_bond_from_below(inclination, height):
    ground, code = Ground(LAYERED), code_for("hong_kong")
    at, bond = np.transpose(bond_profile(ground, (height, height), inclination, 20, 150, 20, code))
    along, dip = np.linspace(1e-4, 20, 20001), math.radians(inclination)
    x, z = height + along * math.cos(dip), height - along * math.sin(dip)
    exact, drawn = bond_at(ground, x, z, 150, 20, code), np.interp(along, at, bond)
    assert (np.diff(at) > 0).all() and len(at) < 25
    assert (drawn <= exact + 0.01).all()
    assert drawn.sum() >= 0.99 * exact.sum()


def test_checks_count_only_the_length_behind_the_slip():
    section = replace(LAYERED, strata=(Stratum("a"),), soils={"a": Soil(20, 100, 0)})
    nail = Nail((2, 2), 10, 7, 2, 230, 100, 0.0, 32, 100)
    bar, grout, pull_out = nail_checks(Ground(section), nail, 80, 2.112, MORPETH, "Row 1")
    assert pull_out.capacity == pytest.approx(77, abs=0.5)
    assert (bar.passes, grout.passes, pull_out.passes) == (True, True, False)


def test_partial_factors_reduce_drained_and_undrained_soils_apart():
    soils = {"sand": Soil(20, 5, 45), "clay": Soil(20, 70, 0)}
    design = factored(replace(LAYERED, soils=soils), code_for("eurocode7")).soils
    assert (design["sand"].cohesion, design["clay"].cohesion) == pytest.approx((4, 50))
    assert math.tan(math.radians(design["sand"].friction_angle)) == pytest.approx(0.8)


@pytest.mark.parametrize(
    ("name", "overrides", "words"),
    [("swiss", {}, "hong_kong"), ("uk", {"pullout": 2}, "pull_out"), ("uk", {"bar": 0.5}, "bar")],
)
def test_bad_factors_are_refused(name, overrides, words):
    with pytest.raises(InputError, match=words):
        code_for(name, overrides)
