import math
from dataclasses import replace

import pytest
from pytest import approx

from benchmarks.independent import least_fos
from soilnail.design.section import assessed, design_section
from soilnail.model.lines import levels
from soilnail.model.load_case import LoadCase
from soilnail.model.section_file import section_to_data
from soilnail.remedies.basis import DesignBasis, DesignSettings
from soilnail.remedies.nails.settings import NailSettings
from tests.stability.slopes import slope

FEW = NailSettings(inclinations=15, holes=100, row_spacings=1.5, horizontal_spacings=1.5)


def basis(**keys):
    return DesignBasis(DesignSettings(**keys), FEW)


def test_a_dry_sand_slope_that_stands_at_rest_fails_in_an_earthquake():
    start = assessed(slope(10, 24, 0, 35), basis(kh=0.2, min_depth=0.1))
    shaken = next(check for check in start.checks if check.id.endswith("earthquake"))
    infinite_slope = math.tan(math.radians(35)) / math.tan(math.radians(24) + math.atan(0.2))
    assert shaken.capacity == approx(infinite_slope, rel=0.01) and shaken.demand == 1.1
    assert start.existing.fos > 1.4 and not start.adequate
    assert "earthquake governs" in start.reason


def test_the_worst_water_rises_as_far_as_the_ground_and_leaves_a_pond_alone():
    section = slope(8, 45, 5, 30, water_table=[[-20, 1], [1, 1], [8, 5], [30, 5]])
    table = LoadCase(1.1, water_rise=2).applied_to(section).water_table
    assert levels(table, [-10, 2, 20]).tolist() == approx([1, 2, 7])


@pytest.mark.parametrize(
    "keys, name", [({"kh": 0.3}, "earthquake"), ({"worst_water_ru": 0.4}, "worst_water")]
)
def test_nails_are_sized_for_the_case_that_governs(keys, name):
    design = design_section(slope(6, 60, 6, 32), basis(**keys))
    assert (design.status, design.governing_case) == ("designed", name)
    assert all(check.passes for check in design.checks)
    soils = {
        n: replace(s, ru=keys.get("worst_water_ru", 0)) for n, s in design.section.soils.items()
    }
    by_hand = replace(design.section, kh=keys.get("kh", 0.0), soils=soils)
    assert least_fos(section_to_data(by_hand)).fos >= 0.99 * 1.1
