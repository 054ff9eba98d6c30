"""HA 68/94, example 5."""

import numpy as np
import pytest

from soilnail.codes import code_for
from soilnail.model.face import face_of
from soilnail.model.section import Section, Stratum
from soilnail.model.soil import Soil
from soilnail.remedies.geotextile.layers import design_repair, excavation, rebuilt
from soilnail.stability.solve.ground import Ground

CLAY = Soil(20, 1.5, 20)
SLOPE = Section(((-15, 0), (0, 0), (14, 7), (50, 7)), (Stratum("clay"),), {"clay": CLAY}, -8)


def test_example_5():
    repair = design_repair(SLOPE, face_of(SLOPE), code_for("uk"))
    depths = [7 - layer.head[1] for layer in repair.layers]
    assert np.round(depths, 1).tolist() == [1.6, 3.1, 4.4, 5.4, 6.3, 7.0]
    assert repair.wedge.force == pytest.approx(77, abs=0.5)
    assert repair.strength == pytest.approx(15.8, abs=0.05)
    assert repair.anchorage == pytest.approx(1.0, abs=0.06)
    assert repair.layers[-1].length == pytest.approx(14.0, abs=0.15)


def test_the_fill_replaces_only_what_is_dug_out():
    strata = (Stratum("clay"), Stratum("sand", ((0, -2), (30, 6))))
    section = Section(SLOPE.ground, strata, {"clay": CLAY, "sand": Soil(20, 0, 22)}, -8)
    layers = design_repair(section, face_of(section), code_for("uk")).layers
    dig = excavation(section, face_of(section), layers)
    before, after = Ground(section), Ground(rebuilt(section, dig, CLAY, layers))
    x, z = np.random.default_rng(1).uniform((-10, -6), (45, 7), (3000, 2)).T
    x, z = x[z < before.level(x)], z[z < before.level(x)]
    dug = z > np.interp(x, *np.transpose(dig))
    assert (after.stratum(x, z) == np.where(dug, 0, before.stratum(x, z) + 1)).all()
    assert after.soils[0].cohesion == 0
    assert all(
        layer.tip[1] >= np.interp(layer.tip[0], *np.transpose(dig)) - 1e-6 for layer in layers
    )
