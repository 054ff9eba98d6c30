"""Strength reduction: the greatest factor on c and tan φ at which the ground still stands."""

import math
from dataclasses import dataclass

import numpy as np

from soilnail.deform.bars import Reserve
from soilnail.deform.continuum import shear_strain
from soilnail.deform.domain import Domain
from soilnail.deform.frame import Facing
from soilnail.deform.mesh import mesh_of
from soilnail.deform.model import Condition, Model
from soilnail.deform.solver import Patience, State, equilibrate, factorise
from soilnail.deform.triangulation import Refinement, points_along
from soilnail.model.arrays import Floats, Mask

LEAST_FACTOR, GREATEST_FACTOR = 0.1, 20.0
TOLERANCE = 1e-3
ITERATIONS = 400
MOVING = 0.2  # share of the greatest movement above which ground belongs to a mechanism
EXCLUDED_MARGIN = 0.9


@dataclass(frozen=True)
class Limit:
    model: Model
    stands: float  # 0 when it stood at no factor
    fails: float  # infinite when it failed at none
    state: State  # at `stands`
    mechanism: Floats  # displacements, to no scale
    iterations: int
    set_aside: tuple[str, ...]  # failures that the section does not count


def reduce_strength(domain: Domain, facing: Facing | None) -> Limit:
    """A coarse mesh finds where the ground shears, and one that is fine there gives the factor."""
    size = domain.element_size
    face = points_along(domain.face, size)
    surface = points_along(domain.surface, 2 * size)
    nails = domain.nail_points()
    corners = np.vstack([face[:1], domain.load_ends()])
    general = [Refinement(np.vstack([face, nails]), 2 * size), Refinement(surface, 6 * size)]
    general += [Refinement(corners, size / 2), *domain.footing_refinement(facing)]
    rough = _Search(domain, facing, general).run(1.0, 1.3, 0.02)
    if not 0 < rough.stands < rough.fails < math.inf:
        return rough
    fine = [Refinement(_shear_band(rough), size), *general, Refinement(corners, size / 4)]
    return _Search(domain, facing, fine).run(0.96 * rough.stands, 1.025, 0.004)


def _shear_band(limit: Limit) -> Floats:
    """The points at which most of the shearing happens."""
    mesh = limit.model.mesh
    strain = shear_strain(limit.model.strains, limit.mechanism)
    order = np.argsort(-strain)
    shearing = np.cumsum((strain * np.repeat(mesh.areas, 3))[order])
    return mesh.gauss_points[order[: np.searchsorted(shearing, 0.85 * shearing[-1]) + 1]]


class _Search:
    """Brackets the factor on one mesh. Each trial starts from the last state that stood."""

    def __init__(self, domain: Domain, facing: Facing | None, sizes: list[Refinement]) -> None:
        ground = domain.ground
        self.domain = domain
        no_strata = np.zeros(len(ground.soils), dtype=bool)
        self.model = model = Model(domain, mesh_of(ground, sizes), facing, no_strata)
        self.material = model.material(ground.soils)
        self.ceiling = np.full(len(self.material.cohesion), math.inf)
        parts = model.parts(self._condition(1.0))
        self.state, self.load = model.installed(model.elastic_state(self.material), parts)
        self.flexibility = factorise(parts, self.state, model.mesh.fixed)
        settlement = float(np.abs(self.state.displacement).max())
        self.patience = Patience(TOLERANCE, max(domain.scale / 10, 10 * settlement), ITERATIONS)
        self.set_aside: list[str] = []

    def _condition(self, factor: float) -> Condition:
        share = 1 / factor if self.domain.section.nail_force == "passive" else 1.0
        material = self.material.reduced(np.minimum(factor, self.ceiling))
        return Condition(material, associated=True, reserve=Reserve(share, share))

    def run(self, factor: float, stride: float, precision: float) -> Limit:
        stands, fails, iterations = 0.0, math.inf, 0
        mechanism = np.zeros(self.model.size)
        while fails > LEAST_FACTOR and stands < GREATEST_FACTOR:
            parts = self.model.parts(self._condition(factor))
            outcome = equilibrate(parts, self.state, self.load, self.flexibility, self.patience)
            iterations += outcome.iterations
            if outcome.converged:
                stands, self.state = factor, outcome.state
            else:
                fails, mechanism = factor, outcome.drift
            if fails <= stands * (1 + precision):
                if not self._set_aside(mechanism, stands):
                    break
                fails, stride = math.inf, 1.05
            if stands and fails < math.inf:
                factor = math.sqrt(stands * fails)
            else:
                factor = min(stands * stride, GREATEST_FACTOR) if stands else fails / stride
                stride = min(stride**1.5, 1.5)
        set_aside = tuple(self.set_aside)
        return Limit(self.model, stands, fails, self.state, mechanism, iterations, set_aside)

    def _set_aside(self, mechanism: Floats, factor: float) -> bool:
        """Stop weakening the ground of a failure that the section says does not count."""
        excluded, what = self._excluded(mechanism)
        if len(self.set_aside) >= 6 or not (self.ceiling[excluded] > factor).any():
            return False
        self.ceiling[excluded] = np.minimum(self.ceiling[excluded], EXCLUDED_MARGIN * factor)
        self.set_aside.append(f"{what} fails first, at F = {factor:.2f}")
        return True

    def _excluded(self, mechanism: Floats) -> tuple[Mask, str]:
        model, domain, section = self.model, self.domain, self.domain.section
        speed = np.hypot(*model.movement(mechanism).T)
        x, z = model.mesh.nodes[speed >= MOVING * speed.max()].T
        at_x, at_z = model.mesh.gauss_points.T
        if section.face and (x.max() <= domain.span[0] or x.min() >= domain.span[1]):
            margin = 2 * domain.element_size
            near = (at_x > x.min() - margin) & (at_x < x.max() + margin) & (at_z > z.min() - margin)
            away = (at_x < domain.span[0]) | (at_x > domain.span[1])
            return near & away, f"Ground off the face, at x = {x.min():.1f} to {x.max():.1f} m,"
        shallow = (domain.ground.level(x) - z).max() < section.min_depth
        skin = domain.ground.level(at_x) - at_z < section.min_depth
        return skin & shallow, f"Ground shallower than min_depth ({section.min_depth:g} m)"
