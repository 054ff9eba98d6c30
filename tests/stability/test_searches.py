from dataclasses import replace

import numpy as np
import pytest

from benchmarks.independent import least_fos
from benchmarks.random_sections import random_section
from soilnail.model.errors import AnalysisError, InputError
from soilnail.model.section import Limits
from soilnail.model.section_file import section_to_data
from soilnail.model.surface import Circle, Polyline
from soilnail.stability.analysis import analyse
from soilnail.stability.given_surface import slips_on
from soilnail.stability.search.polyline_shapes import wedges_between
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.ground import Ground
from soilnail.stability.verify import critical
from soilnail.survey.section_reader import read_section
from tests.stability.slopes import slope


def with_dipping_seam():
    top = np.array([[-40, -6], [60, 4.0]])
    strata = [
        {"soil": "soil"},
        {"soil": "seam", "top": top.tolist()},
        {"soil": "soil", "top": (top - [0, 0.05]).tolist()},
    ]
    soils = {
        "soil": {"unit_weight": 20, "cohesion": 25, "friction_angle": 30},
        "seam": {"unit_weight": 20, "cohesion": 0, "friction_angle": 8},
    }
    return slope(strata=strata, soils=soils)


@pytest.mark.parametrize("seed", [3, 9, 46, 71])
def test_the_circular_search_matches_an_independent_one(seed):
    section = random_section(seed)
    assert analyse(section).fos <= 1.01 * least_fos(section_to_data(section), ("bishop",)).fos


def test_a_thin_dipping_seam_is_found_unaided():
    section = with_dipping_seam()
    by_eye = Polyline(((-4, 0), (0, -2.02), (15, -0.52), (23, 10)))
    found = critical(section)
    assert found.fos <= analyse(section, "spencer", by_eye).fos < analyse(section).fos
    in_seam = [x for x, z in found.points if -0.05 <= z - (0.1 * x - 2) <= 0]
    assert max(in_seam) - min(in_seam) > 8


def test_searches_are_deterministic():
    assert critical(with_dipping_seam()) == critical(with_dipping_seam())


def test_no_slip_is_thinner_than_asked_or_goes_under_the_floor():
    for search in ("circular", "noncircular"):
        thin = analyse(slope(cohesion=0, min_depth=1.5), "spencer", search=search)
        assert thin.depth >= 1.499
        deep = analyse(slope(10, 20, 30, 0, below=2), "spencer", search=search)
        assert min(z for _, z in deep.points) == pytest.approx(-2, abs=0.002)


def test_a_slip_that_reaches_the_end_of_the_section_is_flagged():
    short = slope(10, 30, 30, 0, ground=[[-3, 0], [0, 0], [17, 10], [19, 10]])
    assert analyse(short).at_limit
    assert "end of the section" in analyse(short).warnings[0]
    assert not analyse(slope()).at_limit


def test_a_named_face_does_not_take_the_slips_of_its_neighbours():
    hillside = [[-20, 0], [0, 0], [5, 8], [45, 18], [48, 24], [70, 24]]
    whole = slope(cohesion=5, ground=hillside, min_depth=1)
    found = critical(replace(whole, face=(5, 45)))
    low, high = found.points[0][1], found.points[-1][1]
    assert critical(whole).fos < 1 < found.fos
    assert min(high, 18) - max(low, 8) >= min(5, (high - low - 1) / 2) - 1e-6


def test_spencer_stays_above_the_force_only_value_on_kinked_slips(cases):
    trials = Trials(read_section(cases / "loose_fill_we1.json"))
    exits, entries = (grid.ravel() for grid in np.meshgrid([0, 0.5], np.linspace(16, 24, 17)))
    lines = wedges_between(trials.ground, exits, entries, [(0.2, 1), (0.3, 1), (0.5, 0.8)])
    force_only = trials.fos(lines, "janbu_simplified")
    for method in ("spencer", "morgenstern_price"):
        fos = trials.fos(lines, method)
        assert np.isfinite(fos).mean() > 0.9
        assert (fos >= 0.995 * force_only).all()


def test_a_method_with_no_root_on_the_worst_slip_does_not_report_a_safer_one():
    section = random_section(34)
    found = analyse(section, "spencer", search="noncircular")
    assert found.fos <= 1.02 * analyse(section).fos


def test_a_sliver_that_a_circle_grazes_cannot_answer_for_an_unsolved_slip():
    section, circle = (
        random_section(22),
        Circle(-1.534033020702, 11.171547062458318, 11.230945261434567),
    )
    assert len(slips_on(Ground(section), circle)) > 1
    with pytest.raises(AnalysisError, match="cannot solve this surface"):
        analyse(section, "spencer", circle)


def test_ground_with_no_strength_left_is_the_worst_and_not_unsolved():
    assert analyse(slope(10, 45, 0, 30, soil={"ru": 0.7})).fos < 0.05


def test_every_surface_is_accounted_for_and_the_result_is_cross_checked():
    found = analyse(with_dipping_seam(), "spencer", search="noncircular")
    assert 0 < found.rejected + found.unsolved < found.tried
    assert found.cross_check[0] == "janbu_corrected"
    assert found.cross_check[1] == pytest.approx(found.fos, rel=0.15)


@pytest.mark.parametrize(
    "call",
    [
        lambda: analyse(slope(ground=[[0, 0], [50, 0]])),
        lambda: analyse(slope(min_depth=500), "spencer", search="noncircular"),
        lambda: analyse(replace(slope(), limits=Limits(exit=(40, 50), entry=(-30, -20)))),
        lambda: analyse(slope(), "spencer", Circle(-20, 3, 5)),
    ],
)
def test_nothing_solved_is_an_error(call):
    with pytest.raises(AnalysisError):
        call()


@pytest.mark.parametrize(
    ("surface", "cause"),
    [
        (Circle(0, 50, 5), "does not cut the ground"),
        (Circle(0, 30, 80), "both ends"),
        (Circle(0, 30, -1), "positive radius"),
        (Polyline(((0, 0), (12, 1), (8, 2), (25, 10))), "turns back"),
        (Polyline(((0, 0), (12, -11), (25, 10))), "under the floor"),
        (Polyline(((0, 0), (20, 5))), "5.00 m under the ground"),
    ],
)
def test_a_surface_that_is_no_slip_is_refused(surface, cause):
    with pytest.raises(InputError, match=cause):
        analyse(slope(), "spencer", surface)


def test_a_polyline_may_be_reversed_or_stick_out_of_the_ground():
    exact = analyse(slope(), "spencer", Polyline(((0, 0), (12, 2), (24, 10)))).fos
    loose = Polyline(((27, 12), (12, 2), (0, 0), (-3, 1)))
    assert analyse(slope(), "spencer", loose).fos == pytest.approx(exact)
