from dataclasses import replace

import numpy as np
import pytest

from benchmarks import deform_elastic as elastic
from soilnail.deform.continuum import Material, mohr_coulomb
from soilnail.model.section import FacePressure


@pytest.mark.parametrize(
    ("problem", "poisson", "tolerance"),
    [
        (elastic.confined_layer, 0.3, 1e-9),
        (elastic.strip_settlement, 0.3, 0.01),
        (elastic.strip_settlement, 0.495, 0.01),  # an element that locked would fail here
        (elastic.strip_shear, 0.495, 0.01),
    ],
)
def test_elastic_closed_forms(problem, poisson, tolerance):
    computed, exact = problem(poisson)
    assert computed == pytest.approx(exact, rel=tolerance)


@pytest.mark.parametrize("associated", [True, False])
def test_stress_returns_to_the_envelope_with_the_right_dilation(associated):
    ones, angle = np.ones(200), np.radians(30)
    material = Material(1000 * ones, 0.3 * ones, 5 * ones, np.tan(angle) * ones)
    trial = np.random.default_rng(1).uniform(-100, 30, (3, 200))
    stress = mohr_coulomb(material, associated)(trial.ravel().copy())[1].reshape(3, -1)
    before, after = np.hypot(*trial[1:]), np.hypot(*stress[1:])
    strength = 5 * np.cos(angle) - stress[0] * np.sin(angle)
    inside = before <= 5 * np.cos(angle) - trial[0] * np.sin(angle)
    assert stress[:, inside] == pytest.approx(trial[:, inside])
    assert after[~inside] == pytest.approx(strength[~inside], abs=1e-9)
    assert stress[0].max() == pytest.approx(5 / np.tan(angle))
    on_a_side = ~inside & (after > 1e-6)
    swelling, sliding = (trial[0] - stress[0]) / 2500, (before - after) / 1000
    assert swelling[on_a_side] / sliding[on_a_side] == pytest.approx(0.5 * associated)


def test_ground_under_a_pond_has_its_buoyant_weight():
    dry = elastic.level_ground(10, 1000, 20, 0.3)
    model, state = elastic.solved(replace(dry, water_table=((-10, 3), (10, 3))), 4)
    centre, difference, _ = state.memories[0].reshape(3, -1)
    depth = -model.mesh.gauss_points[:, 1]
    assert difference - centre == pytest.approx(100 + (20 - 9.81) * depth)


def test_the_loads_add_up():
    section = replace(
        elastic.level_ground(10, 2, 20, 0.3),
        kh=0.1,
        face_pressures=(FacePressure(4, 7, 30, 10, shear=2),),
    )
    model, _ = elastic.solved(section, 1)
    weight, total = 20 * 20 * 10, model.load.forces.reshape(-1, 2).sum(axis=0)
    assert total == pytest.approx([-0.1 * weight + 2 * 3, -weight - 100 * 4 - 20 * 3])
