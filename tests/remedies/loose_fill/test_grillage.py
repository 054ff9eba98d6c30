from dataclasses import replace

import pytest
from pytest import approx

from benchmarks.loose_fill_examples import EXAMPLES, HOLE, SPACING
from soilnail.codes import bs8110
from soilnail.model.errors import AnalysisError
from soilnail.remedies.loose_fill.grillage.actions import continuous_beam, liquefied_actions
from soilnail.remedies.loose_fill.grillage.footing import size_footing
from soilnail.remedies.loose_fill.grillage.members import Beam, Head
from soilnail.remedies.loose_fill.grillage.sizing import coverage, limiting_pressure, size_grillage
from soilnail.remedies.loose_fill.settings import LooseFillSettings

MATERIALS = bs8110.Materials()
SETTINGS = LooseFillSettings()


def actions_of(example):
    return liquefied_actions(example.rows, example.triangle, SPACING)


def grillage_of(example):
    return size_grillage(actions_of(example), HOLE, SETTINGS, MATERIALS)


@pytest.mark.parametrize("direction", ["down_slope", "across"])
@pytest.mark.parametrize("example", EXAMPLES)
def test_beams_match_the_printed_tables(example, direction):
    printed, ours = getattr(example, direction), getattr(actions_of(example), direction)
    beam = Beam(600, 300, printed.bars, printed.bar, 2, 200)
    steel = bs8110.required_steel(ours.moment, 600, beam.effective_depth, MATERIALS)
    if (example.number, direction) == (3, "across"):
        steel *= 0.95 * 230 / 223  # the report's lever arm of 223 mm passes the code's 0.95 d
    assert (ours.moment, ours.shear) == approx((printed.moment, printed.shear), abs=0.01)
    assert steel == approx(printed.required_steel, rel=0.005)
    assert beam.shear_strength(0, MATERIALS) == approx(printed.shear_strength, abs=0.005)


@pytest.mark.parametrize("example", EXAMPLES)
def test_heads_match_the_printed_tables(example):
    printed, actions = example.head, actions_of(example)
    head = Head(600, 150, printed.below_plate, printed.bar)
    bearing, punching = head.checks(actions.nail_force, actions.head_pressure, MATERIALS)
    area = 4 * (150 + 3 * head.effective_depth) * head.effective_depth / 1000
    assert bearing.utilisation * 0.8 * 30**0.5 == approx(printed.bearing_stress, abs=0.005)
    assert punching.demand == approx(printed.punching_force, abs=0.01)
    assert punching.demand / area == approx(printed.punching_stress, abs=0.005)
    assert punching.capacity / area == approx(printed.shear_strength, abs=0.005)


@pytest.mark.parametrize("example", [EXAMPLES[0], EXAMPLES[2]])
def test_equilibrium_ratios(example):
    grillage = grillage_of(example)
    check = grillage.sliding_check(example.rows, example.triangle, 3, 17.7)
    assert (grillage.width, grillage.depth) == (0.6, 0.3)
    assert grillage.coverage == approx(0.53, abs=0.005)
    assert grillage.weight(325**0.5, 17.7) == approx((69.20, 44.69), abs=0.01)
    assert check.capacity / check.demand == approx(example.equilibrium, abs=0.005)


def test_continuous_beam_of_appendix_b():
    beam = actions_of(EXAMPLES[1]).continuous
    assert (beam.moment, beam.shear) == approx((69.7, 156.0), rel=0.01)


def test_two_equal_spans_and_a_single_support_in_closed_form():
    spans, balanced = continuous_beam(8, [0, 4, 8], 10, 10), continuous_beam(4, [2], 10, 10)
    assert (spans.moment, spans.shear) == approx((10 * 4**2 / 8, 0.625 * 10 * 4))
    assert (balanced.moment, balanced.shear) == approx((20, 20))


def test_a_beam_carries_the_tension_of_a_whole_spacing():
    assert actions_of(EXAMPLES[0]).tension == approx(78.96 * SPACING, abs=0.01)


def test_tension_uses_up_the_bars():
    beam = Beam(600, 300, 4, 20, 2, 200)
    yielding = 2 * 1256.6 * 0.87 * 460 / 1000
    assert beam.moment_resistance(yielding, MATERIALS) == approx(0, abs=0.01)
    assert beam.moment_resistance((1256.6 - 970) * 2 * 0.87 * 0.46, MATERIALS) == approx(
        79.18, 0.005
    )


@pytest.mark.parametrize("pressure", [1, 40, 90, 200])
def test_a_sized_grillage_passes_every_check(pressure):
    grillage = grillage_of(replace(EXAMPLES[0], pressure=pressure))
    assert all(check.passes for check in grillage.checks(SETTINGS, MATERIALS))
    assert grillage.down_slope.link_spacing <= 0.75 * grillage.down_slope.effective_depth


def test_no_grillage_is_invented_for_an_absurd_pressure():
    assert grillage_of(replace(EXAMPLES[0], pressure=5000)) is None


def test_limiting_pressure_at_an_opening():
    low, high = (limiting_pressure(cu, (2.1, 0.9), 17.7, 34, 0.8) for cu in (3, 10))
    assert (low, high) == approx((20, 45), abs=2)
    assert coverage(1.0, 1.0, 2.7) == 1


def test_quantities_of_example_1():
    example = EXAMPLES[0]
    option = grillage_of(example).option(example.rows, 325**0.5, (), "")
    volume = 0.6 * 0.3 * (325**0.5 / 1.5 + 7 * 0.9 / 1.5)
    assert dict(option.per_area)["grillage_concrete"] * 325**0.5 == approx(volume)


def test_the_toe_footing():
    assert size_footing(128.3, 12.2, 1).width == 0.5  # A.2.5 (d), on the wall of table B.4
    assert size_footing(400, 12.2, 1).width > 0.5
    with pytest.raises(AnalysisError, match="No toe footing"):
        size_footing(1e4, 0, 1)
