import json
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from pytest import approx

from benchmarks.loose_fill_examples import EXAMPLES
from benchmarks.loose_fill_slopes import FILL, benched, roughened, slope, upper_part, veneer
from soilnail.design.section import assessed, design_section
from soilnail.design.site import design_site
from soilnail.model.section_file import section_from_data, section_to_data
from soilnail.model.soil import LooseFill, Soil
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.loose_fill.design import design_loose_fill
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.remedies.nails.settings import NailSettings
from soilnail.stability.verify import critical

FIRST = EXAMPLES[0].section
BASIS = DesignBasis(loose_fill=LooseFillSettings(pull_out_factor=1.5))  # in granite, as printed
WEAK = Soil(19, 4, 25)


@cache
def first_design():
    return design_section(FIRST, BASIS)


def inclinations(design):
    return [nail.inclination for nail in design.section.nails]


def warned(design, words):
    return any(words in warning for warning in design.warnings)


def assert_sound(design):
    assert (design.status, design.works.facing.kind) == ("designed", "grillage")
    assert [check.name for check in design.checks if not check.passes] == []
    exported = section_from_data(json.loads(json.dumps(section_to_data(design.section))))
    assert critical(exported).fos >= design.target


def test_example_1_comes_out_as_the_report_has_it():
    design = first_design()
    assert_sound(design)
    assert 66 <= design.works.stabilising_pressure <= 73
    assert inclinations(design) == [20, 20, 20, 56, 56, 56, 56]
    assert [nail.length for nail in design.section.nails] == approx(EXAMPLES[0].lengths, abs=1.01)
    sizes = dict(design.works.facing.dimensions)
    assert (sizes["beam_width"], sizes["beam_depth"]) == (0.6, 0.3)
    assert design.cost_per_m > 0
    assert not warned(design, "deformation")


def test_designing_an_exported_section_starts_from_the_bare_slope():
    again = assessed(first_design().section, BASIS)
    assert again.existing.fos == approx(first_design().existing.fos)


def test_untested_fill_takes_the_lower_bounds_and_says_so():
    untested = replace(FILL, friction_angle=35, cohesion=5, loose_fill=LooseFill())
    design = design_section(replace(FIRST, soils=FIRST.soils | {"fill": untested}))
    assert_sound(design)
    assert design.works.stabilising_pressure > 95  # more than at example 2's c_ss = 0.2 σ'v
    assert design.section.soils["fill"].friction_angle == 26
    assert warned(design, "prescribed c_ss")


def test_a_boundary_gives_steep_nails_and_a_footing():
    design = design_section(replace(FIRST, no_drill=((18, 40),)))
    assert_sound(design)
    assert set(inclinations(design)) == {56}
    assert max(nail.tip[0] for nail in design.section.nails) <= 18
    assert dict(design.works.other_works)["toe_footing"] > 0
    assert warned(design, "deformation analysis")


def test_a_boundary_that_leaves_no_room_is_measured():
    design = design_section(replace(FIRST, no_drill=((16, 40),)), BASIS)
    # The top steep nail starts at x = 14.25, and needs 2.5 m in the fill and 2 m under it.
    assert (design.status, design.cost_per_m) == ("no_design", None)
    assert design.works.boundary_overrun == approx(
        14.25 + 4.5 * np.cos(np.radians(56)) - 16, abs=0.01
    )


def test_a_rough_benched_face():
    design = design_section(roughened(benched(), 0.1, 2))
    assert_sound(design)
    assert 0.4 <= inclinations(design).count(20) / len(design.section.nails) <= 0.5
    assert not any(10.6 < nail.head[0] < 12.9 for nail in design.section.nails)


def test_only_the_fill_is_covered_where_the_ground_under_it_stands():
    design = design_section(upper_part(Soil(19, 15, 36)))
    assert_sound(design)
    assert min(nail.head[1] for nail in design.section.nails) > 6
    assert warned(design, "covers only the fill")


def test_weak_natural_ground_in_the_face_is_nailed_too():
    design = design_section(upper_part(WEAK))
    assert_sound(design)
    assert min(nail.head[1] for nail in design.section.nails) < 1


def test_deep_slips_lengthen_the_nails():
    def in_ground(natural):  # with the same bond, so that liquefaction asks the same of both
        section = veneer(8, 30, 1.5)
        soil = replace(natural, skin_friction=60)
        return design_section(replace(section, soils=section.soils | {"natural": soil}))

    strong, weak = in_ground(Soil(19, 15, 36)), in_ground(Soil(19, 3, 21))
    assert_sound(weak)
    assert weak.works.stabilising_pressure == strong.works.stabilising_pressure
    assert weak.works.layout.length_per_metre > 1.1 * strong.works.layout.length_per_metre


def test_fill_that_passes_under_the_toe_gets_a_cut_off():
    design = design_section(slope(((0, 0), (15, 10)), ((0, -2), (15, 8))))
    assert_sound(design)
    assert dict(design.works.facing.dimensions)["footing_depth"] >= 2.5
    assert warned(design, "cut-off")


def test_no_bond_within_reach_is_no_design():
    design = design_section(slope(((0, 0), (15, 10)), ((0, -40), (15, -40))))
    assert design.status == "no_design"
    assert "cannot bond" in design.reason


def test_a_warning_above_25_m():
    design = design_section(veneer(26, 30, 1.5))
    assert design.status == "designed"
    assert warned(design, "over 25 m")


def test_changes_to_the_nail_settings_apply():
    nails = NailSettings(horizontal_spacings=1.0, bars=32, holes=125)
    design = design_section(FIRST, DesignBasis(nails=nails))
    sizes = {(n.spacing, n.bar_diameter, n.hole_diameter) for n in design.section.nails}
    assert sizes == {(1.0, 32, 125)}


def test_safe_fill_needs_nothing():
    assert design_section(veneer(angle=18)).status == "adequate"


@pytest.mark.parametrize(
    "section",
    [
        veneer(angle=45, thickness=0.8),
        slope(((0, 0), (30, 10)), ((0, 0), (36, 10)), natural=Soil(18, 20, 0)),
    ],
    ids=["thin fill", "safe fill on soft clay"],
)
def test_other_faults_are_left_to_ordinary_nails(section):
    start = assessed(section, BASIS)
    assert start.existing.fos < 1.4
    assert design_loose_fill(start, BASIS) is None


def test_a_site_shares_its_layouts():
    shapes = [(9.3, 33), (10, 34.5), (9.8, 32), (5, 33)]
    designs = [design_section(veneer(height, angle)) for height, angle in shapes]
    site = design_site(designs, [20] * 4, [BASIS] * 4)
    assert len(site.zones) <= 2
    tall = site.sections[:3]
    schedules = {
        tuple((n.length, n.bar_diameter, n.inclination) for n in each.section.nails)
        for each in tall
    }
    assert len(schedules) == len({each.works.facing.description for each in tall}) == 1
    for design in site.sections:
        assert_sound(design)
        assert len(set(design.warnings)) == len(design.warnings)
