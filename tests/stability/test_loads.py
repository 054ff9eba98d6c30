"""Each load against the closed form for one plane, or against an equivalent section."""

import math
from dataclasses import replace

import numpy as np
import pytest

from soilnail.model.nail import Nail
from soilnail.model.surface import Circle, Polyline
from soilnail.stability.analysis import analyse
from soilnail.stability.back_analysis import strength_pairs, with_strength
from soilnail.stability.solve.nail_forces import available_force
from tests.stability.slopes import slope

# A 10 m face at 45°, with a plane from its toe to 10 m behind its crest.
PLANE = Polyline(((0, 0), (20, 10)))
SIN, COS, LENGTH, WEIGHT = 1 / math.sqrt(5), 2 / math.sqrt(5), math.sqrt(500), 20 * 50
TAN = math.tan(math.radians(30))


def on_plane(down=WEIGHT, out=0.0, uplift=0.0, length=LENGTH):
    return (10 * length + (down * COS - out * SIN - uplift) * TAN) / (down * SIN + out * COS)


@pytest.mark.parametrize("method", ["janbu_simplified", "spencer", "morgenstern_price"])
@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, on_plane()),
        ({"kh": 0.2}, on_plane(out=200)),
        ({"surcharges": [{"from": 12, "to": 30, "pressure": 25}]}, on_plane(WEIGHT + 8 * 25)),
        ({"soil": {"ru": 0.25}}, on_plane(uplift=0.25 * WEIGHT / COS)),
        (
            {"tension_crack": {"depth": 2, "water_depth": 1.5}},
            on_plane(WEIGHT - 20 * 4, out=9.81 * 1.5**2 / 2, length=0.8 * LENGTH),
        ),
        (
            {"water_table": [[0, 0], [4, 4], [30, 4]]},
            on_plane(uplift=9.81 * 8 / COS),  # 8 m² of the slip lies under the table
        ),
    ],
)
def test_loads_on_a_plane(method, keys, expected):
    assert analyse(slope(10, 45, **keys), method, PLANE).fos == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("method", ["bishop", "janbu_simplified", "spencer"])
def test_a_drowned_slope_acts_with_its_buoyant_weight(method):
    circle = Circle(5, 18, 19)
    drowned = slope(water_table=[[-40, 11], [60, 11]])
    buoyant = slope(soil={"unit_weight": 20 - 9.81})
    expected = analyse(buoyant, method, circle).fos
    assert analyse(drowned, method, circle).fos == pytest.approx(expected, rel=0.005)


def test_perched_water_acts_in_its_own_stratum_alone():
    table, top = [[-40, 0], [0, 0], [10, 10], [50, 10]], [[-40, 5], [50, 5]]
    strata = [{"soil": "soil", "water_table": table}, {"soil": "soil", "top": top}]
    expected = on_plane(uplift=9.81 * 25 / COS)  # the 25 m² above the upper half of the plane
    found = analyse(slope(10, 45, strata=strata), "spencer", PLANE)
    assert found.fos == pytest.approx(expected, rel=1e-3)


def test_strength_as_a_ratio_of_the_overburden():
    section = slope(10, 45, 0, 0, soil={"strength_ratio": 0.3})
    assert analyse(section, "spencer", PLANE).fos == pytest.approx(0.3 / (SIN * COS))


def test_a_thin_seam_is_not_stepped_over_by_the_slices():
    strata = [
        {"soil": "soil"},
        {"soil": "hard", "top": [[-40, 5.02], [50, 5.02]]},
        {"soil": "soil", "top": [[-40, 5.0], [50, 5.0]]},
    ]
    soil = {"unit_weight": 20, "friction_angle": 30}
    soils = {"soil": soil | {"cohesion": 10}, "hard": soil | {"cohesion": 5010}}
    found = analyse(slope(10, 45, strata=strata, soils=soils), "spencer", PLANE)
    assert found.fos == pytest.approx(on_plane() + 5000 * 0.02 / SIN / (WEIGHT * SIN))


@pytest.mark.parametrize("nail_force", ["active", "passive"])
def test_a_nail_on_a_plane(nail_force):
    nail = Nail((5, 5), 0, 20, 2, 200, 200, 1000)
    section = replace(slope(10, 45, nail_force=nail_force), nails=(nail,))
    fos = analyse(section, "spencer", PLANE).fos
    assert fos == pytest.approx(on_plane(out=-100 / (fos if nail_force == "passive" else 1)))


def test_a_nail_gives_the_least_of_its_bar_its_anchorage_and_its_head():
    nail = Nail((0, 0), 10, 10, 1, 70, 20, ((0, 10), (10, 30)))  # bond to s is 10 s + s²
    forces = available_force(nail, np.array([0, 2, 5, 9, 10, 12.0]))
    assert forces == pytest.approx([20, 20 + 24, 70, 200 - 171, 0, 0])


def test_back_analysis_of_a_plane():
    section = slope(10, 45)
    pairs = strength_pairs(section, PLANE)
    assert pairs[-1] == pytest.approx((0, math.degrees(math.atan(0.5))), abs=1e-3)
    for cohesion, angle in pairs:
        needed = WEIGHT * (SIN - COS * math.tan(math.radians(angle))) / LENGTH
        assert cohesion == pytest.approx(needed, abs=1e-3)
    assert analyse(with_strength(section, *pairs[3]), "spencer", PLANE).fos == pytest.approx(
        1, 1e-4
    )
