"""Strength reduction: the greatest factor on c and tan φ at which the ground still stands."""

import math
from dataclasses import dataclass

import numpy as np

from soilnail.deform.bars import Reserve
from soilnail.deform.continuum import shear_strain
from soilnail.deform.domain import Domain
from soilnail.deform.exclusions import Exclusion, exclusion_for, leans_on
from soilnail.deform.frame import Facing
from soilnail.deform.model import Condition, Model
from soilnail.deform.solver import ConvergenceCriteria, State, equilibrate, factorise
from soilnail.deform.triangulation import Refinement, points_along
from soilnail.model.arrays import Floats

LEAST_FACTOR, GREATEST_FACTOR = 0.1, 20.0
ROUGH, FINE = 0.03, 0.004  # relative width of the bracket on each mesh
TOLERANCE = 5e-4
ITERATIONS = 400
EXCLUDED_MARGIN = 0.9  # excluded ground is held at this share of the factor that it stood
MAX_EXCLUSIONS = 6


@dataclass(frozen=True)
class Limit:
    model: Model
    stands: float  # 0 when it stood at no factor
    fails: float  # infinite when it failed at none
    state: State  # at `stands`
    mechanism: Floats  # displacements, to no scale
    iterations: int
    exclusions: tuple[Exclusion, ...]

    @property
    def flattered(self) -> bool:
        return leans_on(self.exclusions, self.model, self.mechanism)


def reduce_strength(domain: Domain, facing: Facing | None) -> Limit:
    """Failures that the section does not count are set aside, unless that would flatter the one
    that it does count. The first failure anywhere is then the answer."""
    limit = _on_two_meshes(domain, facing, MAX_EXCLUSIONS)
    return _on_two_meshes(domain, facing, 0) if limit.flattered else limit


def _on_two_meshes(domain: Domain, facing: Facing | None, most_exclusions: int) -> Limit:
    """A coarse mesh finds where the ground shears, and one that is fine there gives the factor."""
    size = domain.element_size
    face = points_along(domain.face, size)
    corners = np.vstack([face[:1], domain.load_ends()])
    general = [
        Refinement(np.vstack([face, domain.nail_points()]), 2 * size),
        Refinement(points_along(domain.surface, 2 * size), 6 * size),
        Refinement(corners, size / 2),
        *domain.footing_refinement(facing),
    ]
    rough = _Search(domain, facing, general, (), most_exclusions).run(1.0, 1.3, ROUGH)
    if rough.flattered or not 0 < rough.stands < rough.fails < math.inf:
        return rough
    fine = [Refinement(_shear_band(rough, 0.85), size), *general]
    fine += [Refinement(_shear_band(rough, 0.4), size / 2), Refinement(corners, size / 4)]
    search = _Search(domain, facing, fine, rough.exclusions, most_exclusions)
    return search.run(0.96 * rough.stands, 1.025, FINE)


def _shear_band(limit: Limit, share: float) -> Floats:
    """The most strained points, which between them hold this share of all the shearing."""
    mesh = limit.model.mesh
    strain = shear_strain(limit.model.strains, limit.mechanism)
    order = np.argsort(-strain)
    shearing = np.cumsum(limit.model.shearing(limit.mechanism)[order])
    return mesh.gauss_points[order[: np.searchsorted(shearing, share * shearing[-1]) + 1]]


class _Search:
    """Brackets the factor on one mesh. Each trial starts from the last state that stood."""

    def __init__(
        self,
        domain: Domain,
        facing: Facing | None,
        sizes: list[Refinement],
        exclusions: tuple[Exclusion, ...],
        most_exclusions: int,
    ) -> None:
        soils = domain.ground.soils
        self.model = model = Model(domain, domain.mesh(sizes), facing, np.zeros(len(soils), bool))
        self.material = model.material(soils)
        self.exclusions, self.most_exclusions = list(exclusions), most_exclusions
        parts = model.parts(self._condition(1.0))
        self.state, self.load = model.installed(model.elastic_state(self.material), parts)
        self.flexibility = factorise(parts, self.state, model.mesh.fixed)
        settlement = float(np.abs(self.state.displacement).max())
        self.criteria = ConvergenceCriteria(
            TOLERANCE, max(domain.scale / 10, 10 * settlement), ITERATIONS
        )

    def _factors(self, factor: float) -> Floats:
        factors = np.full(len(self.material.cohesion), factor)
        for exclusion in self.exclusions:
            held = exclusion.covers(self.model)
            factors[held] = np.minimum(factors[held], EXCLUDED_MARGIN * exclusion.factor)
        return factors

    def _condition(self, factor: float) -> Condition:
        share = 1 / factor if self.model.domain.section.nail_force == "passive" else 1.0
        material = self.material.reduced(self._factors(factor))
        return Condition(material, associated=True, reserve=Reserve(share, share))

    def run(self, factor: float, stride: float, precision: float) -> Limit:
        stands, fails, iterations = 0.0, math.inf, 0
        mechanism: Floats = np.zeros(self.model.size)
        while fails > max(LEAST_FACTOR, stands * (1 + precision)) and stands < GREATEST_FACTOR:
            parts = self.model.parts(self._condition(factor))
            outcome = equilibrate(parts, self.state, self.load, self.flexibility, self.criteria)
            iterations += outcome.iterations
            if outcome.converged:
                stands, self.state = factor, outcome.state
            else:
                fails, mechanism = factor, outcome.drift
            if fails <= stands * (1 + ROUGH) and self._set_aside(mechanism, stands):
                fails, stride = math.inf, 1.05
            if stands and fails < math.inf:
                factor = math.sqrt(stands * fails)
            else:
                factor = min(stands * stride, GREATEST_FACTOR) if stands else fails / stride
                stride = min(stride**1.5, 1.5)
        exclusions = tuple(self.exclusions)
        return Limit(self.model, stands, fails, self.state, mechanism, iterations, exclusions)

    def _set_aside(self, mechanism: Floats, factor: float) -> bool:
        """Stop weakening the ground of a failure that the section says does not count."""
        exclusion = exclusion_for(self.model, mechanism, factor)
        if exclusion is None or len(self.exclusions) >= self.most_exclusions:
            return False
        if not exclusion.covers(self.model).any():
            return False
        self.exclusions.append(exclusion)
        return True
