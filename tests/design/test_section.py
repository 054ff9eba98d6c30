import json
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from benchmarks.enumeration import plain_slope
from benchmarks.steep_designs import least_fos
from soilnail.design.section import design_section
from soilnail.design.site import compatible, design_site
from soilnail.facing.settings import FacingSettings
from soilnail.model.section_file import section_from_data, section_to_data
from soilnail.remedies.basis import DesignBasis, DesignSettings
from soilnail.remedies.drains.efficiency import trench_efficiency
from soilnail.remedies.nails.capacity import bar_capacity
from soilnail.remedies.nails.settings import NailSettings
from soilnail.remedies.zoning import cheapest_zones
from soilnail.stability.analysis import analyse
from soilnail.stability.verify import critical
from tests.stability.slopes import slope

FEW = DesignBasis(nails=NailSettings(inclinations=15, holes=100, row_spacings=(1.5, 2)))


@cache
def cut(height=8):
    return design_section(slope(height, 55, 6, 32), FEW)


def test_an_adequate_slope_gets_no_works():
    design = design_section(slope(5, 20, 10, 30))
    assert (design.status, design.works.layout, design.section.nails) == ("adequate", None, ())


def test_an_adequate_verdict_says_what_limited_the_search():
    assert "at least 12 m deep" in design_section(slope(8, 58, 5, 30, min_depth=12)).reason
    bare = slope(8, 30, 25, 25, ground=[[0, 0], [14, 8]])
    assert "may be too short" in design_section(bare).reason


def test_the_exported_design_holds_against_an_exhaustive_search():
    design = cut()
    section = section_from_data(json.loads(json.dumps(section_to_data(design.section))))
    assert design.existing.fos < 1.4 <= design.nailed.fos < 1.5
    assert least_fos(section) >= 0.99 * 1.4


@pytest.mark.parametrize(
    "steep",
    [(9.8, 79, 3, 26, 0.1), (10.1, 81, 1, 34, 0.1)],
    ids=["under the toe", "over the top head"],
)
def test_a_steep_face_in_weak_soil_has_no_slip_left_open(steep):
    design = design_section(plain_slope(*steep))
    assert least_fos(design.section) >= 0.99 * 1.4


def test_the_search_finds_a_crest_that_breaks_off_round_its_top_nail():
    section = design_section(plain_slope(9.8, 53, 1, 27, 0.1)).section
    top, *others = section.nails
    weakened = replace(section, nails=(replace(top, tensile_capacity=4), *others))
    assert critical(weakened).fos <= 1.02 * least_fos(weakened) < 1.4


def test_nails_rely_on_no_more_than_their_bar_and_the_chosen_facing():
    design = cut()
    assert all(check.passes for check in design.checks)
    for nail in design.section.nails:
        assert nail.head_capacity == pytest.approx(design.works.facing.head_capacity)
        assert nail.tensile_capacity <= bar_capacity(nail.bar_diameter, FEW.code)
        assert nail.length in FEW.nails.lengths
    assert design.cost_per_m == min(each.cost_per_m or np.inf for each in design.works.facings)


def test_yeo_and_leungs_slope_needs_less_nail_than_their_arrangement_under_the_same_checks():
    # A slip 1 m deep fits between two of their rows, and is left to their facing.
    factors = {"bar": 1.8, "yield_strength": 420}
    settings = DesignSettings(target_fos=1.2, factors=factors, min_depth=1.5)
    six_equal_rows = {"horizontal_spacings": 1.5, "row_spacings": 1.8, "lengths_per_zone": 1}
    ours, theirs = (
        design_section(slope(10, 70, 0, 35), DesignBasis(settings, NailSettings(**stock)))
        for stock in (
            {"bars": 32, "holes": 100},
            {"bars": 32, "holes": 100, "inclinations": 10, **six_equal_rows},
        )
    )
    assert min(ours.nailed.fos, theirs.nailed.fos) >= 1.2
    assert ours.cost_per_m < theirs.cost_per_m
    assert ours.works.layout.length_per_metre < theirs.works.layout.length_per_metre


def test_rows_follow_the_batters_and_skip_the_berm():
    ground = [[-20, 0], [0, 0], [3, 5], [6, 5], [9, 10], [45, 10]]
    design = design_section(slope(cohesion=5, ground=ground), FEW)
    x, z = np.transpose([nail.head for nail in design.section.nails])
    assert design.status == "designed"
    assert z == pytest.approx(np.interp(x, *np.transpose(ground)))
    assert (x < 3).sum() == (x > 6).sum() == len(x) / 2


def test_nails_stay_inside_the_land_or_the_overrun_is_given():
    section = slope(8, 55, 6, 32)
    free_reach = max(nail.tip[0] for nail in cut().section.nails)
    inside = design_section(replace(section, no_drill=((free_reach - 1.5, 99),)), FEW)
    assert inside.status == "designed"
    assert max(nail.tip[0] for nail in inside.section.nails) <= free_reach - 1.5
    tight = design_section(replace(section, no_drill=((6.5, 99),)), FEW)
    assert (tight.status, tight.cost_per_m) == ("no_design", None)
    assert f"{tight.works.boundary_overrun:.1f} m past the land boundary" in tight.reason
    allowed = replace(section, no_drill=((6.5 + tight.works.boundary_overrun + 1e-6, 99),))
    assert design_section(allowed, FEW).status == "designed"


def test_a_slip_under_the_nails_is_no_design_and_says_how_near_it_got():
    design = design_section(slope(8, 30, 22, 0, below=15), FEW)
    assert design.status == "no_design"
    assert f"F = {design.nailed.fos:.2f}" in design.reason
    assert "behind or under" in design.reason
    assert design.nailed.fos >= 0.995 * design.existing.fos


def test_drains_are_priced_and_save_nails():
    wet = slope(8, 27, 3, 28, water_table=[[-32, 0], [0, 0], [15.7, 7], [47, 7]])
    undrained = design_section(wet, FEW)
    drained = design_section(wet, replace(FEW, design=DesignSettings(drains="always")))
    assert dict(drained.works.other_works) == {
        "slope_drain": pytest.approx(8 / np.sin(np.radians(27)) / 5)
    }
    assert drained.existing.fos < analyse(replace(drained.section, nails=())).fos
    assert drained.works.layout.length_per_metre < undrained.works.layout.length_per_metre


def test_drain_efficiency_against_finite_differences():
    lowering = np.zeros((41, 41))  # from a trench wall to midway, with spacing twice the depth
    lowering[:, 0] = np.linspace(0, 1, 41)
    for _ in range(12_000):
        around = np.pad(lowering, 1, mode="reflect")
        mean = (around[:-2, 1:-1] + around[2:, 1:-1] + around[1:-1, :-2] + around[1:-1, 2:]) / 4
        lowering[1:, 1:] = mean[1:, 1:]
    at_invert = (lowering[-1, 1:] + lowering[-1, :-1]).mean() / 2
    assert trench_efficiency(6, 3) == pytest.approx(at_invert, rel=0.005)


def test_a_forced_facing_is_the_one_built():
    basis = replace(FEW, facing=FacingSettings(force="shotcrete"))
    assert design_section(slope(8, 55, 6, 32), basis).works.facing.kind == "shotcrete"


def test_a_shared_layout_holds_on_every_section_of_its_site():
    designs = [cut(6), cut(8), cut(7)]
    one_layout = replace(FEW, nails=FEW.nails.model_copy(update={"layouts_per_site": 1}))
    assert compatible(*designs[:2])
    site = design_site(designs, [20] * 3, [one_layout] * 3)
    assert [(zone.first, zone.last) for zone in site.zones] == [(0, 2)]
    from_toe = [[(n.length, n.spacing) for n in d.section.nails[::-1]] for d in site.sections]
    assert all(rows == from_toe[1][: len(rows)] for rows in from_toe)
    assert len({design.works.facing for design in site.sections}) == 1
    assert all(critical(design.section).fos >= 0.995 * 1.4 for design in site.sections)


def test_zones_part_where_the_rate_of_work_changes():
    costs, ones = np.array([1, 1.02, 1, 3, 3.1, 1, 1]), np.ones(7)
    assert cheapest_zones(costs, ones, ones, 3) == [(0, 2), (3, 4), (5, 6)]
    assert cheapest_zones(costs, ones, ones, 1) == [(0, 6)]
