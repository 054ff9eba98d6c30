import math

import pytest

from soilnail.design.options import design_with
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.earthworks import area_between
from soilnail.remedies.toe.gravity import Wall, thrust_on, wall_checks
from soilnail.stability.solve.ground import Ground
from tests.stability.slopes import slope

BASIS = DesignBasis()
STEP = [[-20, 0], [0, 0], [0, 4], [40, 4]]


@pytest.mark.parametrize(
    ("keys", "by_hand"),
    [
        ({}, 20 * 4**2 / 2 / 3),
        ({"surcharges": [{"from": 0, "to": 40, "pressure": 12}]}, (160 + 12 * 4) / 3),
        ({"water_table": [[0, 4], [40, 4]]}, (10.19 / 3 + 9.81) * 8),
        # Mononobe-Okabe on a smooth back, with ψ = atan 0.1: K = 0.3966.
        ({"kh": 0.1}, 0.3966 * 160),
    ],
)
def test_thrust_is_rankines(keys, by_hand):
    ground = Ground(slope(4, 45, 0, 30, ground=STEP, **keys))
    assert thrust_on(ground, (0.001, 0), 4) == pytest.approx(by_hand, rel=0.005)


def test_the_walls_checks_by_hand():
    # 4 m by 3 m of gabions, W = 204 kN/m, on sand of 30°, under P = 53.33 kN/m at a third.
    ground, thrust = Ground(slope(4, 45, 0, 30, ground=STEP)), 160 / 3
    checks = wall_checks(ground, Wall((0, 0), 4, 3, 0, 17), thrust, BASIS.code)
    found = {check.id.split("_")[0]: (check.demand, check.capacity) for check in checks}
    assert found["sliding"] == pytest.approx((1.5 * 53.33, 204 * 0.5774), rel=0.001)
    assert found["overturning"] == pytest.approx((2 * 71.11, 306), rel=0.001)
    assert found["eccentricity"] == pytest.approx((0.3486, 0.5), rel=0.001)
    # B' = 2.303 m; N_γ = 2 (18.40 - 1) tan 30° = 20.09; i_γ = (1 - 53.33 / 204)³ = 0.4029.
    capacity = 20 * 2.303 * 20.09 * 0.4029 / 2
    assert found["bearing"] == pytest.approx((2.5 * 204 / 2.303, capacity), rel=0.002)


@pytest.mark.parametrize("remedy", ["berm", "wall"])
def test_toe_works_need_room_beside_the_road(remedy):
    design = design_with(slope(8, 36, 3, 32, carriageways=[[-8.5, -1.5]]), BASIS, remedy)
    assert design.status == "no_design" and "would enter the road" in design.reason


def test_a_berm_is_measured_as_it_is_analysed():
    design = design_with(slope(8, 36, 3, 32, carriageways=[[11.5, 19]]), BASIS, "berm")
    placed = area_between(design.section.ground, design.original.ground)[0]
    assert design.nailed.fos >= 1.4
    assert dict(design.works.other_works)["imported_fill"] == pytest.approx(placed)


def test_a_wall_passes_every_check():
    design = design_with(slope(8, 34, 4, 32, carriageways=[[12.5, 19]]), BASIS, "wall")
    assert design.status == "designed" and all(check.passes for check in design.checks)
    assert len(design.checks) == 5 and math.isclose(design.works.land % 0.5, 0.01, abs_tol=1e-6)
