import math
from dataclasses import replace
from functools import cache

import pytest
from pytest import approx

from benchmarks.loose_fill_examples import EXAMPLES
from benchmarks.loose_fill_slopes import benched, roughened, slope, upper_part, veneer
from soilnail.model.errors import InputError
from soilnail.model.face import face_of
from soilnail.model.section import Limits
from soilnail.model.surface import Polyline
from soilnail.remedies.loose_fill.assessment import assess, fill_panels
from soilnail.remedies.loose_fill.body import FillBody
from soilnail.remedies.loose_fill.dividing_line import divide
from soilnail.remedies.loose_fill.pressure import on_firm_ground, pressed
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.stability.analysis import analyse
from soilnail.stability.solve.ground import Ground
from soilnail.survey.section_reader import read_section

SETTINGS = LooseFillSettings()
FACE = ((0, 0), (15, 10))


@cache
def assessed(number):
    return assess(EXAMPLES[number - 1].section, 1.4, SETTINGS)


def division(section, target=1.4):
    return divide(FillBody(Ground(section)), fill_panels(section, SETTINGS), target)


def test_drained_factor_along_the_base_of_the_fill():
    base = Polyline(((0, 30), (4.5, 30), (19.5, 40)))
    assert analyse(EXAMPLES[0].section, "morgenstern_price", base).fos == approx(0.772, rel=0.03)


@pytest.mark.parametrize(("number", "low", "high"), [(1, 66, 73), (2, 87, 95)])
def test_pressure_from_geometry_alone(number, low, high):
    found = assessed(number)
    assert low <= found.pressure.peak <= high
    assert found.division.angle is None
    assert [check.passes for check in found.checks(1.1)] == [True, True]


def test_deep_fill_of_example_3():
    found = assessed(3)
    assert found.division.angle == approx(21, abs=1)
    assert found.pressure.peak == approx(42.5, rel=0.15)
    assert found.interface.needed < found.full.needed
    everything = LooseFillSettings(non_liquefiable_zone=False)
    assert assess(EXAMPLES[2].section, 1.4, everything).pressure.peak > 1.3 * found.pressure.peak


def test_the_pressure_is_at_least_that_of_a_plane_wedge_in_closed_form():
    beta, alpha = math.atan(10 / 15), math.atan(10 / 22)
    weight, face = 17.7 * 10 * 7 / 2, math.hypot(15, 10)
    strength = 0.267 * weight / math.cos(alpha) / 1.1
    unheld = weight * math.sin(alpha) - strength - 3 * face * math.cos(beta - alpha)
    wedge = 2 * unheld / (face * math.sin(beta - alpha))
    found = assess(slope(FACE, ((0, 0), (22, 10))), 1.4, SETTINGS)
    plane = pressed(found.full.section, found.panels, wedge, 3)
    assert analyse(plane, "janbu_simplified", Polyline(((0, 0), (22, 10)))).fos == approx(1.1, 1e-3)
    assert found.pressure.peak >= wedge > 0


@pytest.mark.parametrize("section", [benched(), roughened(veneer(), 0.2, 1), upper_part()])
def test_a_spencer_search_confirms_the_pressure(section):
    found = assess(section, 1.4, SETTINGS)
    loaded = pressed(on_firm_ground(found.full.section), found.panels, found.pressure.peak, 3)
    lowest = min(
        analyse(
            replace(loaded, limits=Limits((p.toe[0] - 1e-3, p.toe[0]), (p.crest[0], math.inf))),
            "spencer",
            search="noncircular",
        ).fos
        for p in found.panels
    )
    assert 1.09 <= lowest < 1.3


def test_berms_carry_no_pressure():
    section = benched()
    loads = pressed(section, fill_panels(section, SETTINGS), 130, 3).face_pressures
    ends = [(load.start, load.end, load.start_pressure, load.end_pressure) for load in loads]
    assert ends == [approx((0, 10.5, 130, 60)), approx((13, 22, 60, 0))]


def test_roughness_is_not_a_berm_and_natural_ground_is_not_a_panel():
    rough = roughened(veneer(angle=25), 0.25, 3)
    assert len(face_of(rough).batters) > 1
    assert len(fill_panels(rough, SETTINGS)) == 1
    (panel,) = fill_panels(upper_part(), SETTINGS)
    assert (*panel.toe, *panel.crest) == approx((10, 6, 19, 12))


@pytest.mark.parametrize("target", [1.2, 1.4])
def test_dry_deep_fill_divides_at_the_closed_form(target):
    expected = math.degrees(math.atan(math.tan(math.radians(28)) / target))
    angle = division(slope(FACE, ((0, -8), (60, -8))), target).angle
    assert expected - 0.21 <= angle <= expected


def test_fill_that_thins_towards_the_crest_divides_along_two_legs():
    section = slope(FACE, ((-9, -7), (6, -7), (26, 10)))
    found = division(section)
    toe, kink, far = found.line
    end = kink[0] + (10 - kink[1]) * (far[0] - kink[0]) / (far[1] - kink[1])
    assert kink[1] == approx(-7 + (kink[0] - 6) * 17 / 20, abs=0.01)  # on the base of the fill
    assert analyse(section, "spencer", Polyline((toe, kink, (end, 10)))).fos == approx(1.4, 0.01)


def test_given_nails_get_their_rows_forces(cases):
    nails = read_section(cases / "loose_fill_we2.json").nails
    scale = assessed(2).pressure.peak / 87
    assert assessed(2).nail_forces(nails) == approx([scale * f for f in EXAMPLES[1].forces], 1e-3)


def test_thin_fill_cannot_be_assessed():
    with pytest.raises(InputError, match="no loose fill 1 m thick"):
        assess(veneer(thickness=0.8), 1.4, SETTINGS)
