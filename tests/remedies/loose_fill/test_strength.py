from dataclasses import replace

import pytest
from pytest import approx

from benchmarks.loose_fill_examples import EXAMPLES
from soilnail.model.section import Stratum
from soilnail.model.soil import LooseFill, Soil
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.remedies.loose_fill.strength import (
    at_onset,
    onset_soil,
    steady_ratio,
    strength_notices,
)


@pytest.mark.parametrize(
    ("friction", "fill", "angle", "ratio"),
    [
        (35, LooseFill(), 26, 0.133),
        (22, LooseFill(), 22, 0.133),
        (28, LooseFill(0.267), 26, 0.267),
        (35, LooseFill(0.2, 30), 30, 0.2),
        (35, LooseFill(None, 30), 30, 0.133),
    ],
)
def test_lower_bounds_apply_where_there_are_no_tests(friction, fill, angle, ratio):
    soil = Soil(18, 5, friction, loose_fill=fill)
    assert (onset_soil(soil).cohesion, onset_soil(soil).friction_angle) == (0, angle)
    assert steady_ratio(soil) == approx(ratio, abs=5e-4)


@pytest.mark.parametrize(("thickness", "angle"), [(0.9, 35), (1.1, 26)])
def test_thin_fill_keeps_its_own_strength(thickness, angle):
    section = EXAMPLES[0].section
    base = tuple((x, z - thickness) for x, z in section.ground)
    section = replace(
        section,
        strata=(Stratum("fill"), Stratum("cdg", base)),
        soils=section.soils | {"fill": Soil(18, 5, 35, loose_fill=LooseFill())},
    )
    assert at_onset(section, LooseFillSettings()).soils["fill"].friction_angle == angle
    assert all("assumed" in note.message for note in strength_notices(section))
    assert len(strength_notices(section)) == 2
