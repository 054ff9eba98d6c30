import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from benchmarks.deform_cases import HYBRID, STEEP, SUB_HORIZONTAL, arrangement, worked_example_2
from soilnail.deform import liquefaction
from soilnail.deform.analysis import deform
from soilnail.deform.settings import DeformSettings

COARSE = DeformSettings(element_size=1.0)


@cache
def example(scenario, footing):
    settings = DeformSettings(element_size=1.0, toe_footing=footing)
    return deform(worked_example_2(), scenario, settings)


@cache
def study(inclinations, scenario):
    return deform(arrangement(inclinations), scenario, COARSE)


def test_worked_example_2_moves_as_printed_and_less_with_its_footing():
    free, footed = example("interface", 0), example("interface", 1)
    assert free.max_displacement == pytest.approx(0.115, rel=0.3)
    assert footed.max_displacement == pytest.approx(0.090, rel=0.3)
    assert footed.max_displacement < free.max_displacement
    assert footed.movement.facing < free.movement.facing
    assert free.footing is None


def test_the_footing_is_sized_for_the_printed_shear():
    result = example("interface", 1)
    assert result.footing.shear == pytest.approx(128.3, rel=0.3)
    demands = {check.name: check.demand for check in result.checks if check.passes}
    assert demands["Toe footing: shear"] == result.footing.shear
    assert demands["Toe footing: bending"] == result.footing.moment


def test_interface_liquefaction_mobilises_less_than_the_design_forces():
    nails = example("interface", 1).nails
    printed = [18.38, 70.58, 123.51, 176.45, 229.38, 282.31, 275.70]
    assert [nail.design_force for nail in nails] == pytest.approx(printed, rel=0.1)
    assert all(nail.mobilised < force for nail, force in zip(nails, printed, strict=True))


def test_full_liquefaction_presses_on_the_facing_in_a_triangle():
    facing = example("full", 0).facing
    assert facing.triangle_fit > 0.9
    assert facing.triangle[0][1] == pytest.approx(87, rel=0.15)


def test_the_nails_and_the_weight_of_the_facing_balance_its_pressure():
    result = example("full", 0)
    pressure = np.transpose(result.facing.pressures)[2]
    length = math.hypot(15, 10)
    held = sum(nail.at_head for nail in result.nails) / 1.5 + 3.5 * 15
    assert pressure.mean() * length == pytest.approx(held, rel=0.02)


def test_an_overloaded_row_is_named():
    section = worked_example_2()
    weak = replace(section.nails[5], tensile_capacity=100.0)
    nails = (*section.nails[:5], weak, section.nails[6])
    result = deform(
        replace(section, nails=nails), "interface", DeformSettings(element_size=1.0, toe_footing=1)
    )
    assert result.nails[5].mobilised == pytest.approx(115)
    assert not result.checks[5].passes
    assert "exceeded in row 6" in result.summary


@pytest.mark.parametrize("scenario", ["full", "interface"])
def test_hybrid_nails_move_less_than_steep_ones(scenario):
    hybrid, steep = study(HYBRID, scenario).movement, study(STEEP, scenario).movement
    assert hybrid.greatest < steep.greatest
    assert hybrid.facing < steep.facing


def assert_unstable(result):
    assert not result.stable
    assert result.summary.startswith("Unstable")
    assert result.field.is_mechanism
    assert (result.movement, result.facing, result.footing, result.nails) == (None, None, None, ())


def test_sub_horizontal_nails_alone_do_not_hold():
    assert_unstable(study(SUB_HORIZONTAL, "full"))


def test_running_out_of_iterations_is_instability_and_not_a_displacement(monkeypatch):
    monkeypatch.setattr(liquefaction, "ITERATIONS", 5)
    assert_unstable(deform(worked_example_2(), "full", COARSE))


def test_nails_that_end_in_the_fill_hold_nothing():
    section = worked_example_2()
    nails = tuple(replace(nail, length=0.5, bond=100.0) for nail in section.nails)
    result = deform(replace(section, nails=nails), "full", COARSE)
    assert_unstable(result)
    assert sum("no bond" in warning for warning in result.warnings) == 7
