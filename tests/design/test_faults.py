"""Synthetic sections on which a check by hand found the inputs wrong, with the right values."""

import json
import math
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from pytest import approx

from soilnail.codes import code_for
from soilnail.design.section import assessed, design_section
from soilnail.facing.bearing import head_bearing
from soilnail.facing.mesh import mesh_load
from soilnail.facing.option import FacingDemand
from soilnail.facing.selection import size_facing
from soilnail.facing.settings import FacingSettings
from soilnail.model.face import face_of
from soilnail.model.nail import Nail
from soilnail.model.section_file import section_from_data
from soilnail.model.soil import Soil
from soilnail.output.report.basis import unconfirmed_values
from soilnail.remedies.basis import DesignBasis, DesignSettings
from soilnail.remedies.nails.capacity import bond_profile
from soilnail.remedies.nails.heads import governing, ground_at_heads
from soilnail.remedies.nails.rows import row_heads
from soilnail.remedies.nails.settings import NailSettings
from soilnail.stability.analysis import analyse
from soilnail.stability.solve.ground import Ground

FEW = NailSettings(inclinations=15, holes=150, row_spacings=(1.5, 2), horizontal_spacings=(1.5, 2))
SETTINGS = FacingSettings()
BEARING = "ground_bearing_under_the_head"


def load(name):
    return section_from_data(
        json.loads((Path(__file__).parent / f"faults/{name}.json").read_text())
    )


@cache
def designed(name, facing=None, standard="hong_kong"):
    basis = DesignBasis(DesignSettings(standard=standard), FEW, FacingSettings(force=facing))
    return design_section(load(name), basis)


def codes(design):
    return {notice.code for notice in design.notices}


def ha68(weight, angle, friction, side, dip=15):
    """HA 68/94's lower bound in kN, for dry ground."""
    beta, phi, dip = map(math.radians, (angle, friction, dip))
    fan = math.exp(3 * (math.pi / 4 - phi / 2 + dip) * math.tan(phi))
    wedge = 2 * math.cos(math.pi / 4 + phi / 2) * (1 - math.sin(phi))
    return weight * math.tan(beta) * fan / wedge * side**3


def heads_of(name, gap=2.0):
    section = load(name)
    face = face_of(section)
    return ground_at_heads(Ground(section), face, row_heads(face, gap)[0])


def demand_at(head, **more):
    return FacingDemand(head.angle, 10, 2, 2, 15, 60, 25, 100, head.soil, **more)


def test_heads_in_clay_bear_on_the_clay_and_not_on_the_sand_above():
    rows = heads_of("sand_over_clay")
    assert [{each.soil.friction_angle for each in row} for row in rows] == [{24}] * 5 + [{36}]
    demands = (replace(demand_at(rows[i][0]), inclination=20) for i in (0, -1))
    clay, sand = (head_bearing(each, 900, SETTINGS).force for each in demands)
    assert clay / sand == approx(78 / 233, rel=0.01)


def test_each_nail_has_the_head_capacity_of_its_own_batter():
    design = designed("two_batters", "pillow_mesh")
    side = dict(design.works.facing.dimensions)["head_width"]
    bearing = [check for check in design.checks if check.id == BEARING]
    assert len(bearing) == len(design.section.nails) and all(c.passes for c in design.checks)
    for nail, check in zip(design.section.nails, bearing, strict=True):
        angle = math.degrees(math.atan(0.7 if nail.head[0] < 10 else 2))
        assert check.capacity == approx(ha68(19, angle, 32, side), rel=1e-3)
        assert nail.head_capacity <= check.capacity / 1.35 * (1 + 1e-9)
    assert bearing[-1].capacity / bearing[0].capacity == approx(31 / 89, rel=0.01)
    assert design.section.nails[0].head_capacity > 2 * design.section.nails[-1].head_capacity


def test_a_scarp_at_the_toe_sets_the_facing():
    steepest = governing(each for row in heads_of("toe_scarp") for each in row)[0]
    assert steepest.angle == approx(80.07, abs=0.01)
    as_found = replace(demand_at(steepest), row_spacing=1.864, pattern="square")
    assert mesh_load(as_found, 650, SETTINGS).force == approx(47, abs=1)
    works = designed("toe_scarp").works
    assert works.facing.kind == "shotcrete"
    pillows = next(each.option for each in works.facings if each.option.kind == "pillow_mesh")
    assert "80.1°, is steeper than 65°" in pillows.reason


@pytest.mark.parametrize(
    ("factors", "net", "steel"),
    [({}, 21, 460), ({"sacrificial_thickness": 4}, 17, 460), ({"yield_strength": 250}, 21, 250)],
)
def test_shear_in_the_bar_follows_the_users_steel(factors, net, steel):
    demand = demand_at(heads_of("two_batters")[0][0], code=code_for("hong_kong", factors))
    checks = size_facing("plate_mesh", demand, SETTINGS).checks
    shear = next(check for check in checks if check.id == "surface_sliding_shear_in_the_nail")
    assert shear.capacity == approx(steel * math.pi * net**2 / 4 / 1.5 / math.sqrt(3) / 1e3)


@pytest.mark.parametrize(("standard", "factor"), [("eurocode7", 1.25), ("uk", 1.3)])
def test_heads_bear_at_design_strengths(standard, factor):
    design = designed("wet_cut", "pillow_mesh", standard)
    top = next(check for check in design.checks if check.id == BEARING)
    side = dict(design.works.facing.dimensions)["head_width"]
    friction = math.degrees(math.atan(math.tan(math.radians(31)) / factor))
    assert top.capacity == approx(ha68(18, math.degrees(math.atan(2)), friction, side), rel=1e-3)
    assert design.status == "designed" and all(check.passes for check in design.checks)


def test_the_design_angle_takes_a_bearing_of_181_kn_to_112():
    top = heads_of("wet_cut")[-1][0]
    given, design = (
        head_bearing(replace(demand_at(top, code=code_for(name)), inclination=20), 900, SETTINGS)
        for name in ("hong_kong", "eurocode7")
    )
    assert design.force / given.force == approx(112 / 181, rel=0.01)


def test_an_earthquake_loads_the_mesh_and_lessens_the_bearing():
    still = FacingDemand(50, 10, 2, 2, 15, 60, 25, 100, Soil(19, 0, 32))
    shaken, tilt = replace(still, kh=0.2), math.degrees(math.atan(0.2))
    assert mesh_load(shaken, 600, SETTINGS).force > mesh_load(still, 600, SETTINGS).force
    turned = (ha68(19 * 1.04**0.5, 50 + way * tilt, 32, 0.6, 15 - way * tilt) for way in (1, -1))
    assert head_bearing(shaken, 600, SETTINGS).force == approx(min(ha68(19, 50, 32, 0.6), *turned))


def test_a_head_in_soil_with_both_strengths_is_checked_in_both_terms():
    section = load("two_batters")
    section = replace(section, soils={"s": replace(section.soils["s"], undrained_strength=20)})
    face = face_of(section)
    row = ground_at_heads(Ground(section), face, row_heads(face, 2)[0])[0]
    assert {(each.soil.cohesion, each.soil.friction_angle) for each in row} == {(3, 32), (20, 0)}


def test_a_tested_ratio_does_not_lift_the_fill_above_26_degrees():
    found = assessed(load("fill_with_tested_ratio"), DesignBasis())
    assert not found.adequate and found.existing.fos == approx(1.04, abs=0.015)
    assert "onset_strength_assumed" in codes(found)


def test_an_adequate_fill_says_what_was_presumed():
    design = design_section(
        load("fill_with_tested_ratio"), DesignBasis(DesignSettings(target_fos=1))
    )
    assert design.status == "adequate" and "onset_strength_assumed" in codes(design)


def test_a_pass_on_undrained_strength_alone_is_short_term():
    design = designed("undrained_only")
    assert design.status == "adequate" and "short-term only" in design.reason
    assert "short_term_only" in codes(design)


def test_rock_bond_is_presumed_low_and_aloud():
    design = designed("weak_rock")
    lowest = [check for check in design.checks if check.id == "bond_of_ground_to_grout"][-1]
    assert {name: value for name, value, _ in lowest.inputs}["ultimate bond stress"] < 103
    assert "rock_bond_presumed" in codes(design) and design.nailed.fos >= 1.4


def test_nails_designed_on_350_kpa_of_rock_bond_give_1_29_on_125():
    lengths = (12, 13, 12, 12, 9, 8, 8)  # from the toe up

    def fos(bond):
        section = replace(load("weak_rock"), min_depth=1)
        rock = replace(section.soils["saprolite"], skin_friction=bond)
        section = replace(section, soils=section.soils | {"saprolite": rock}, nail_force="active")
        nails = []
        for row, length in enumerate(lengths):
            head = (3 / 7 * (2 * row + 1), 6 / 7 * (2 * row + 1))
            along = bond_profile(Ground(section), head, 20, length, 100, 32, code_for("hong_kong"))
            nails.append(Nail(head, 20, length, 2, 188.8, 161.1, along))
        return analyse(replace(section, nails=tuple(nails)), "spencer", search="noncircular").fos

    assert (fos(350), fos(125)) == approx((1.40, 1.29), rel=0.02)
    assert fos(None) < 1.29


def test_a_back_slope_that_stands_gets_no_nails():
    design = designed("back_slope")
    assert design.status == "designed" and design.nailed.fos >= 1.4
    assert max(nail.head[1] for nail in design.section.nails) < 6
    assert "part_of_face_nailed" in codes(design)


def test_a_value_that_the_study_sets_is_no_longer_unconfirmed():
    def listed(**factors):
        groups = unconfirmed_values(code_for("eurocode7", factors)).values()
        return dict(pair for group in groups for pair in group)

    assert listed()["Factor on the bar's yield strength"] == 1.15
    assert listed().keys() - listed(bar=1.2).keys() == {"Factor on the bar's yield strength"}
