import json
import math
from dataclasses import replace

import numpy as np
import pytest

from benchmarks import independent
from benchmarks.hard_sections import hard_section
from benchmarks.published import CASES
from benchmarks.search_scaling import crowded
from benchmarks.steep_designs import OWN_SEARCHES, least_fos
from soilnail.codes import CODES
from soilnail.design.section import design_section
from soilnail.model.load_case import LoadCase
from soilnail.model.section import Limits, Surcharge
from soilnail.model.section_file import section_from_data, section_to_data
from soilnail.model.surface import Polyline
from soilnail.stability.analysis import analyse
from soilnail.stability.verify import critical, verify
from soilnail.survey.section_reader import read_section
from tests.stability.slopes import slope


def least_by_analyse(section):
    return min(analyse(section, method, search=search).fos for method, search in OWN_SEARCHES)


def codes(analysis):
    return [notice.code for notice in analysis.notices]


def test_no_search_of_an_exported_design_undercuts_its_reported_fos():
    design = design_section(read_section(CASES.parent / "reported_fos_too_high.json"))
    exported = section_from_data(json.loads(json.dumps(section_to_data(design.section))))
    assert design.nailed.fos <= 1.01 * min(least_by_analyse(exported), least_fos(exported))


@pytest.mark.parametrize("name", ["acads_1c", "pruska_14_20_10", "prandtl_slope"])
def test_no_search_undercuts_the_fos_of_a_bare_slope(name):
    section = read_section(CASES / f"{name}.json")
    assert critical(section).fos <= 1.01 * least_by_analyse(section)


@pytest.mark.parametrize("name", ["log_spiral_90_30", "nails_pockoski_duncan_7_search"])
@pytest.mark.parametrize("method", ["spencer", "morgenstern_price"])
def test_a_search_of_any_shape_never_ends_above_one_of_circles(name, method):
    section = read_section(CASES / f"{name}.json")
    assert analyse(section, method, search="noncircular").fos <= analyse(section, method).fos


def test_a_nail_cannot_drive_a_slip():
    # Other programs give 0.84 to 1.02 for this wall.
    wall = read_section(CASES / "nails_pockoski_duncan_7_search.json")
    assert 0.84 <= critical(wall).fos <= 1.02
    assert 0.84 <= analyse(wall, "spencer", search="noncircular").fos <= 1.02


def test_every_stage_keeps_to_the_limits():
    limits = Limits(exit=(-6, -3), entry=(18, 21))
    nailed = replace(read_section(CASES / "nails_gec7.json"), limits=Limits((-3, -1), (7, 9)))
    for section in (replace(section_from_data(hard_section(3)), limits=limits), nailed):
        found = critical(section), analyse(section, "spencer", search="noncircular")
        for (exit_x, _), *_, (entry_x, _) in (each.points for each in found):
            assert section.limits.exit[0] - 1e-6 <= exit_x <= section.limits.exit[1] + 1e-6
            assert section.limits.entry[0] - 1e-6 <= entry_x <= section.limits.entry[1] + 1e-6


def test_a_failure_on_circles_searches_no_further():
    verdict = verify(slope(10, 60, 5, 25), LoadCase(1.4))
    assert not verdict.passes
    assert all(batch.x.ndim == 1 for batch, _ in verdict.states[0].slip.trials.log)


def test_a_soil_with_both_strengths_must_stand_in_both_terms():
    def both(strength):
        return slope(10, 60, 30, 35, soil={"undrained_strength": strength})

    # Taylor's stability number for a 60° slope is 0.191.
    taylor = 30 / (0.191 * both(30).soils["soil"].unit_weight * 10)
    soft = verify(both(30), LoadCase(1.4), CODES["eurocode7"])
    assert not soft.passes
    assert soft.analysis.fos == pytest.approx(taylor, rel=0.01)
    assert "short_term_governs" in codes(soft.analysis)
    own, factored = soft.checks("overall", "Overall")
    assert own.capacity == soft.analysis.fos
    assert factored.capacity == pytest.approx(own.capacity / 1.4, rel=0.01)
    assert "undrained" in own.reference
    stiff = verify(both(200), LoadCase(1.4))
    assert stiff.passes
    assert stiff.analysis == critical(slope(10, 60, 30, 35))


def test_uniform_clay_has_taylors_value_by_every_search():
    clay = slope(10, 60, 30, 0)
    found = analyse(clay, "spencer", search="noncircular")
    assert found.fos == pytest.approx(30 / (0.191 * 20 * 10), rel=0.01)
    assert "circles_only" in codes(found)


def test_a_surcharge_that_helps_is_not_counted_and_one_that_hurts_is():
    bare = slope(8, 30, 30, 0)
    at_the_toe = replace(bare, surcharges=(Surcharge(-40, 0, 30),))
    assert analyse(at_the_toe).fos > 1.1 * analyse(bare).fos
    assert critical(at_the_toe).fos == pytest.approx(critical(bare).fos, rel=0.01)
    assert "helpful_load_left_off" in codes(critical(at_the_toe))
    crest = 8 / math.tan(math.radians(30))
    on_top, all_over = (replace(bare, surcharges=(Surcharge(x, 60, 30),)) for x in (crest, -40))
    assert critical(all_over).fos <= 1.01 * critical(on_top).fos < 0.9 * critical(bare).fos


def test_many_strata_are_weighed_as_the_independent_program_weighs_them():
    section, points = crowded(strata=60), ((-3, 0), (4, -2), (16, 5), (27, 20))
    expected = independent.fos_on(section_to_data(section), points)
    assert analyse(section, "spencer", Polyline(points)).fos == pytest.approx(expected, rel=2e-3)


def test_a_nailed_slip_does_not_depend_on_where_its_slices_fall():
    section = crowded(nails=6)
    for entry in np.linspace(22, 26, 5):
        points = ((0, 0), (9, 3), (20, 13), (entry, 20))
        expected = independent.fos_on(section_to_data(section), points)
        found = analyse(section, "spencer", Polyline(points)).fos
        assert found == pytest.approx(expected, rel=1e-3)


def test_a_small_slip_with_a_steep_back_is_found():
    section = read_section(CASES.parent / "steep_back.json")
    assert critical(section).fos <= 1.02 * least_fos(section) < 1.4
