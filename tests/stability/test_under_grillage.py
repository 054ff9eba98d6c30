from dataclasses import replace

import pytest

from soilnail.model.errors import AnalysisError, InputError
from soilnail.model.section_file import section_from_data, section_to_data
from soilnail.model.surface import Polyline
from soilnail.stability.analysis import analyse
from soilnail.survey.section_reader import read_section

THROUGH_THE_BEAMS = Polyline(((1.5, 31), (4.5, 31.2), (7.5, 35)))
UNDER_THE_FILL = Polyline(((1.5, 31), (6, 28), (18, 30), (30, 40)))
EMBRACING = Polyline(((0, 30), (4.5, 30), (15, 36), (16, 40)))


@pytest.fixture
def nailed(cases):
    return read_section(cases / "loose_fill_we2.json")


def test_a_slip_in_the_fill_must_embrace_the_grillage(nailed):
    assert analyse(replace(nailed, grillage=()), "janbu_simplified", THROUGH_THE_BEAMS).fos > 0
    with pytest.raises(AnalysisError):
        analyse(nailed, "janbu_simplified", THROUGH_THE_BEAMS)


def test_a_slip_through_the_natural_ground_still_counts(nailed):
    assert analyse(nailed, "janbu_simplified", UNDER_THE_FILL).fos > 1


def test_a_nail_that_the_slip_would_shorten_gives_nothing(nailed):
    top, *others = analyse(nailed, "janbu_simplified", EMBRACING).nail_forces
    assert top == 0
    assert min(others) > 50


def test_a_grillage_needs_nails(nailed):
    with pytest.raises(InputError, match="grillage: has no nails"):
        section_from_data(section_to_data(replace(nailed, nails=())))
