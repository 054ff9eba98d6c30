from dataclasses import replace
from math import atan, degrees, radians, tan

import pytest

from soilnail.design.appraisal import Brief, appraised, designed, with_deeper_slip
from soilnail.design.evidence import evidence_of
from soilnail.design.limits import Roadside, face_limits, leaves_slips_out
from soilnail.model.section import Section, Stratum, Surcharge
from soilnail.model.soil import Soil
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.settings import NailSettings
from soilnail.stability.verify import critical

SOIL = Soil(19, 3, 30, ru=0.1)
CUT = Roadside("toe", ((-9, -2),))
FEW = NailSettings(horizontal_spacings=1.5, row_spacings=1.5, inclinations=15, holes=150, bars=32)
BASIS = DesignBasis(nails=FEW)


def section(*ground, face, soil=SOIL):
    return Section(ground, (Stratum("soil"),), {"soil": soil}, -30, min_depth=1, face=face)


def cut(height=8, angle=60, above=0, soil=SOIL):
    run = height / tan(radians(angle))
    top = run + 50, height + 50 * tan(radians(above))
    return section((-20, 0), (0, 0), (run, height), top, face=(0, run), soil=soil)


def test_with_no_hillside_no_slip_is_left_out():
    for above in (0, 10):
        flat = cut(above=above)
        assert not leaves_slips_out(replace(flat, limits=face_limits(flat, CUT, 1.4)))


def test_under_a_failing_hillside_the_limits_take_the_face_and_its_height_again():
    steep = cut(above=33)
    limits, crest = face_limits(steep, CUT, 1.4), steep.face[1]
    assert limits.entry == pytest.approx((0, crest + 8), abs=0.01)
    assert limits.exit == pytest.approx((-20, 0.75 * crest), abs=0.02)


def test_a_scarp_at_the_crest_is_never_left_to_the_hillside():
    scarp = section((-20, 0), (0, 0), (20, 7), (20.3, 9.3), (60, 35), face=(0, 20.3))
    assert face_limits(scarp, CUT, 1.4).exit[1] == 20.3


def test_a_fill_answers_for_the_whole_road_but_not_for_the_cut_across_it():
    ground = (-40, 0), (-15, 0), (-5, 7), (5, 7), (9, 15), (30, 15)
    limits = face_limits(section(*ground, face=(-15, -5)), Roadside("crest", ((-3.5, 3.5),)), 1.4)
    assert limits.exit == (-40, -5)
    assert limits.entry == pytest.approx((-15, 5.5), abs=0.1)


def test_sand_that_stands_has_the_friction_angle_of_its_face():
    sand = replace(cut(angle=38, soil=Soil(19, 0, 30)), min_depth=0)
    evidence = evidence_of(sand, critical(sand), ["soil"])
    assert evidence.soils["soil"].friction_angle == pytest.approx(38, abs=0.3)
    assert evidence.factor == pytest.approx(tan(radians(38)) / tan(radians(30)), rel=0.01)


def test_clay_that_stands_has_the_strength_of_taylors_chart():
    clay = cut(height=10, angle=60, soil=Soil(20, 20, 0))
    evidence = evidence_of(clay, critical(clay), ["soil"])
    assert evidence.soils["soil"].cohesion == pytest.approx(0.191 * 20 * 10, rel=0.02)


def test_the_likeliest_strengths_just_stand_and_gain_mostly_cohesion():
    steep = cut()
    existing = critical(steep)
    found = evidence_of(steep, existing, ["soil"]).soils["soil"]
    assert critical(replace(steep, soils={"soil": found})).fos == pytest.approx(1, abs=0.01)
    assert found.cohesion > 3 / existing.fos
    assert 30 <= found.friction_angle < degrees(atan(tan(radians(30)) / existing.fos))


def test_there_is_no_evidence_above_one_or_against_soils_beyond_doubt():
    gentle, steep = cut(angle=28), cut()
    assert evidence_of(gentle, critical(gentle), ["soil"]) is None
    assert evidence_of(steep, critical(steep), []) is None


def test_no_soil_explains_a_cliff():
    design, appraisal = appraised(cut(30, 80), BASIS, Brief(CUT, ("soil",)))
    assert appraisal.unexplained and design.status == "no_design"


@pytest.fixture(scope="module")
def under_a_mountain():
    brief = Brief(CUT, ("soil",))
    return designed(appraised(cut(above=33), BASIS, brief), BASIS, brief)


def test_a_cut_under_a_mountain_is_held_and_the_mountain_is_reported(under_a_mountain):
    design, appraisal = under_a_mountain
    assert design.status == "designed" and design.original.soils["soil"] == SOIL
    assert critical(design.section).fos == pytest.approx(design.nailed.fos, rel=0.01)
    assert appraisal.strength_factor * design.existing.fos == pytest.approx(1, abs=0.01)
    assert appraisal.fos_overall <= appraisal.fos_overall_nailed < 1.4 <= design.nailed.fos


def test_works_that_load_the_hillside_are_refused(under_a_mountain):
    design, appraisal = under_a_mountain
    loaded = replace(design.section, surcharges=(Surcharge(14, 20, 500),))
    worse = replace(design, works=replace(design.works, section=loaded))
    assert with_deeper_slip(worse, appraisal)[0].status == "no_design"
