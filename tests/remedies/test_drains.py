import math

import numpy as np
import pytest

from soilnail.design.options import design_with
from soilnail.remedies.basis import DesignBasis, DesignSettings
from soilnail.remedies.drains.efficiency import PIPE_RADIUS, pipe_efficiency, trench_efficiency
from soilnail.remedies.drains.trench import with_drains, with_trenches
from soilnail.remedies.works import Works
from soilnail.stability.solve.ground import Ground
from soilnail.stability.verify import critical
from tests.stability.slopes import slope

# Spacing 5 m and depth 3 m. The series' terms by hand: 0.8106 × 0.6600, 0.0901 × 0.2544,
# 0.0324 × 0.1528, 0.0165 × 0.1091, 0.0100 × 0.0849, and about 0.0012 for the rest.
BY_HAND = 0.5350 + 0.0229 + 0.0050 + 0.0018 + 0.0008 + 0.0012


def pressure(section, x, z):
    ground, x, z = Ground(section), np.array([float(x)]), np.array([float(z)])
    return float(ground.pore_pressure(x, z, ground.stratum(x, z), ground.total_stress(x, z))[0])


def test_trenches_lower_a_water_table_as_by_hand():
    run = 8 / math.tan(math.radians(20))
    wet = slope(8, 20, water_table=[[-32, 0], [0, 0], [run, 8], [run + 32, 8]])
    works = with_trenches(Works("", wet), 3, 5)
    assert trench_efficiency(5, 3) == pytest.approx(BY_HAND, rel=0.002)
    assert works.drawdown == pytest.approx(3 * BY_HAND, rel=0.002)
    assert pressure(works.section, run + 5, 0) == pressure(wet, run + 5, 0)


def test_trenches_lower_ru_above_their_invert_only():
    section = slope(8, 20, soil={"ru": 0.3})
    after, x = with_trenches(Works("", section), 3, 5).section, 6 / math.tan(math.radians(20))
    assert pressure(after, x, 4) == pytest.approx((1 - BY_HAND) * 0.3 * 20 * 2, rel=0.01)
    assert pressure(after, x, 2) == pytest.approx(0.3 * 20 * 4)
    assert pressure(after, 30, 7) == pytest.approx(0.3 * 20)


def test_the_drains_setting_acts_on_ru():
    section = slope(7.5, 24, 3, 24, soil={"ru": 0.2})
    after = with_drains(Works("", section), DesignSettings()).section
    assert critical(after).fos > 1.03 * critical(section).fos


@pytest.mark.parametrize(("spacing", "depth"), [(3, 4), (5, 6), (8, 5)])
def test_pipe_efficiency_against_a_row_of_sinks_and_its_images(spacing, depth):
    def lowering(x, z):
        k, total = 2 * math.pi / spacing, 0.0
        for n in range(-20, 21):  # the surface and the base each mirror the row
            total -= (-1) ** n * np.log(np.cosh(k * (z - 2 * n * depth)) - np.cos(k * x))
        return total

    x = (np.arange(2000) + 0.5) / 2000 * spacing
    surface = lowering(x, depth).mean()
    share = (lowering(x, 0).mean() - surface) / (lowering(PIPE_RADIUS, 0) - surface)
    assert pipe_efficiency(spacing, depth) == pytest.approx(share, rel=0.01)


def test_drains_give_their_drawdown_and_f_if_they_block():
    wet = slope(8, 27, 5, 30, water_table=[[-32, 0], [0, 0], [15.7, 7], [47, 7]])
    design = design_with(wet, DesignBasis(), "drains")
    assert design.nailed.fos >= 1.4 and 0 < design.works.drawdown < 7
    assert design.works.fos_blocked == pytest.approx(design.existing.fos)
    assert "relies_on_drains" in {notice.code for notice in design.notices}


def test_dry_ground_is_not_drained():
    assert "dry" in design_with(slope(8, 45, 5, 30), DesignBasis(), "drains").reason
