"""Elastic problems with closed forms, each solved by the finite elements: (computed, exact)."""

import math

import numpy as np

from soilnail.deform.domain import domain_of
from soilnail.deform.model import Model
from soilnail.deform.solver import State
from soilnail.deform.triangulation import Refinement, points_along
from soilnail.model.section import Section, Stratum, Surcharge
from soilnail.model.soil import Soil

MODULUS, PRESSURE = 20_000.0, 100.0


def solved(section: Section, size: float) -> tuple[Model, State]:
    domain = domain_of(section, size)
    mesh = domain.mesh([Refinement(points_along(domain.face, size), size)])
    model = Model(domain, mesh, None, np.zeros(len(section.strata), dtype=bool))
    return model, model.elastic_state(model.material(domain.ground.soils))


def level_ground(depth: float, half_load: float, weight: float, poisson: float) -> Section:
    soil = Soil(weight, 10.0, 30.0, youngs_modulus=MODULUS, poissons_ratio=poisson)
    load = Surcharge(-half_load, half_load, PRESSURE)
    ground = ((-depth, 0.0), (depth, 0.0))
    return Section(ground, (Stratum("soil"),), {"soil": soil}, -depth, surcharges=(load,))


def settlement(model: Model, state: State, x: float) -> float:
    gauge = model.mesh.movement(np.array([[x, 0.0]]), np.array([0.0, -1.0]))
    return float((state.displacement[gauge.dofs] * gauge.weights).sum())


def confined_layer(poisson: float = 0.3) -> tuple[float, float]:
    """Settlement under its own weight and a uniform load: (q H + γ H² / 2) / M."""
    depth, weight = 10.0, 20.0
    model, state = solved(level_ground(depth, 1000.0, weight, poisson), 4.0)
    confined = MODULUS * (1 - poisson) / ((1 + poisson) * (1 - 2 * poisson))
    return settlement(model, state, 0), (PRESSURE * depth + weight * depth**2 / 2) / confined


def strip_settlement(poisson: float) -> tuple[float, float]:
    """Of the centre of a strip of half-width a, against its edge: 4 q a (1 - ν²) ln 2 / (π E)."""
    model, state = solved(level_ground(100.0, 1.0, 1e-9, poisson), 0.1)
    exact = 4 * PRESSURE * (1 - poisson**2) * math.log(2) / (math.pi * MODULUS)
    return settlement(model, state, 0) - settlement(model, state, 1), exact


def strip_shear(poisson: float) -> tuple[float, float]:
    """The greatest shear stress, on the semicircle through the edges of a strip: q / π."""
    model, state = solved(level_ground(100.0, 1.0, 1e-9, poisson), 0.1)
    x, z = model.mesh.gauss_points.T
    on_it = (np.abs(np.hypot(x, z) - 1) < 0.1) & (z < -0.5)
    radius = np.hypot(*state.memories[0].reshape(3, -1)[1:])
    return float(radius[on_it].mean()), PRESSURE / math.pi
