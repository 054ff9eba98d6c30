"""Whole designs by each standard. The global factor is confirmed by a fresh search."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from soilnail.codes import factored
from soilnail.design.section import design_section
from soilnail.design.site import compatible, design_site
from soilnail.model.section import Section, Stratum
from soilnail.model.soil import Soil
from soilnail.remedies.basis import DesignBasis, DesignSettings
from soilnail.remedies.nails.rules import own_method_checks
from soilnail.remedies.nails.settings import NailSettings
from soilnail.stability.verify import critical

CODES = ["uk", "fhwa", "german", "davis", "french", "eurocode7"]
FEW = NailSettings(horizontal_spacings=(1.5, 2), row_spacings=(1.5, 2), inclinations=15, holes=150)
SOIL, CLAY = Soil(19, 6, 31), Soil(20, 1.5, 20)


def slope(height=8.0, angle=55.0, soil=SOIL, **more):
    run = height / math.tan(math.radians(angle))
    ground = ((-20, 0), (0, 0), (run, height), (run + 40, height))
    return Section(ground, (Stratum("a"),), {"a": soil}, -8, **more)


def basis(standard="hong_kong", **more):
    return DesignBasis(DesignSettings(standard=standard, **more), FEW)


@cache
def designed(standard):
    return design_section(slope(), basis(standard))


def own_checks(design):
    return [check for check in design.checks if "design strengths" in check.name]


@pytest.mark.parametrize("standard", CODES)
def test_a_design_passes_its_own_checks_and_the_full_search(standard):
    design = designed(standard)
    assert (design.status, design.standard) == ("designed", standard)
    # The design's search also starts from the slips that failed its earlier layouts.
    assert 0.98 <= design.nailed.fos / critical(design.section).fos <= 1
    assert design.nailed.fos >= 1.4
    assert own_checks(design) and all(check.passes for check in design.checks)
    assert design.cost_per_m > 0
    for nail in design.section.nails:
        assert nail.head_capacity == pytest.approx(design.works.facing.head_capacity)
        assert nail.length in FEW.lengths and nail.spacing in FEW.horizontal_spacings


def test_each_layout_follows_its_rule():
    def lengths(standard):
        return [nail.length for nail in designed(standard).works.layout.nails]

    assert len(set(lengths("davis"))) == len(set(lengths("french"))) == 1
    assert len(set(lengths("fhwa")[: len(lengths("fhwa")) // 2])) == 1
    assert lengths("german") == sorted(lengths("german"), reverse=True)
    gaps = -np.diff([nail.head[1] for nail in designed("uk").works.layout.nails])
    assert gaps[-1] < gaps.max() / 2


@pytest.mark.parametrize("standard", ["french", "eurocode7"])
def test_partial_factors_govern_when_the_target_is_low(standard):
    low = basis(standard, target_fos=1.0)
    design = design_section(slope(), low)
    assert 0.85 < max(check.utilisation for check in own_checks(design)) <= 1
    if standard == "eurocode7":
        assert critical(factored(design.section, low.code)).fos >= 1


def test_a_slope_at_target_can_still_fail_its_standard():
    section = slope(soil=Soil(19, 22, 20), height=7)
    assert design_section(section, basis("german", target_fos=1.2)).status == "adequate"
    design = design_section(section, basis("french", target_fos=1.2))
    assert design.existing.fos > 1.2 and design.status == "designed"
    assert any("partial factors" in warning for warning in design.warnings)


def hemmed_in(standard):
    near = max(nail.tip[0] for nail in designed(standard).works.layout.nails) - 1
    return near, design_section(slope(no_drill=((near, 99),)), basis(standard))


def test_a_boundary_cuts_rows_short_of_the_rule():
    near, design = hemmed_in("davis")
    assert design.status == "designed"
    assert max(nail.tip[0] for nail in design.works.layout.nails) <= near


def test_uk_needs_room_to_anchor_its_top_layer_however_safe_the_slope():
    _, design = hemmed_in("uk")
    assert design.status == "no_design" and design.nailed.fos > 1.4
    assert 0 < design.works.boundary_overrun <= 1.01 and "share of one layer" in design.reason


def test_a_target_out_of_reach_is_no_design_whatever_the_method_says():
    short = replace(basis("german", target_fos=2.5), nails=FEW.model_copy(update={"lengths": (6,)}))
    design = design_section(slope(), short)
    assert design.status == "no_design" and design.cost_per_m is None
    assert all(check.passes for check in own_checks(design))


def test_a_site_is_checked_by_the_method_on_every_section():
    designs = [designed("uk"), design_section(slope(7.5), basis("uk"))]
    site = design_site(designs, [20, 20], [basis("uk")] * 2)
    for design in site.sections:
        assert design.nailed.fos >= 1.4
        assert own_checks(design) and all(check.passes for check in design.checks)


def test_a_slipped_embankment_is_rebuilt_to_the_target():
    repair = basis(repair="always")
    design = design_section(slope(7, 26.565, CLAY), repair)
    assert design.status == "designed" and design.works.layout is None
    assert critical(design.section).fos >= 1.4 and all(check.passes for check in design.checks)
    works = dict(design.works.other_works)
    assert works["geotextile"] > sum(layer.length for layer in design.section.geotextiles)
    base = design.section.geotextiles[-1].length
    assert works["excavation"] >= 7 * base - 7 * 14 / 2 + 7 * 7 / 2 - 0.01
    assert compatible(design, design) and not compatible(design, designed("uk"))
    assert len(design_site([design] * 2, [20, 20], [repair] * 2).zones) == 1


def test_the_repair_is_the_fallback_when_nails_cannot_do():
    stubs = replace(basis(repair="if_needed"), nails=FEW.model_copy(update={"lengths": (3,)}))
    design = design_section(slope(7, 26.565, CLAY), stubs)
    assert design.section.geotextiles and "nails would not do" in design.reason


@pytest.mark.parametrize(
    ("section", "words"),
    [
        (slope(7, 26.565, CLAY, no_drill=((16, 99),)), "past the land boundary"),
        (slope(angle=80), "steeper than 70°"),
        (slope(6, 50, Soil(19, 24, 0)), "no drained friction angle"),
    ],
)
def test_a_repair_that_cannot_be_built_says_why(section, words):
    design = design_section(section, basis(repair="always"))
    assert design.status == "no_design" and words in design.reason


def on_rock(height):
    soils = {"a": Soil(19, 3, 27), "rock": Soil(25, 200, 42, rock=True)}
    strata = (Stratum("a"), Stratum("rock", ((0, height), (30, height))))
    return replace(slope(angle=50), strata=strata, soils=soils)


@pytest.mark.parametrize("standard", ["uk", "fhwa", "german", "davis", "french"])
def test_a_toe_of_rock_does_not_hide_the_soil_above_it(standard):
    checks = own_method_checks(on_rock(2), basis(standard).code)
    assert not any(check.passes for check in checks)


def test_a_repair_does_not_count_on_the_rock_that_it_digs_out():
    design = design_section(on_rock(2), basis(repair="always"))
    assert design.status == "designed" and critical(design.section).fos >= 1.4
