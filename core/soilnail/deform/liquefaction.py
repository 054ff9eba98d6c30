"""The stages of GEO-HKIE (2011), B.3: initial stress, installation, and the loss of strength."""

from dataclasses import dataclass, replace

import numpy as np

from soilnail.deform.bars import Reserve
from soilnail.deform.domain import Domain
from soilnail.deform.frame import Facing
from soilnail.deform.model import SOIL, Condition, Model
from soilnail.deform.parts import Part
from soilnail.deform.solver import ConvergenceCriteria, Outcome, State, equilibrate, factorise
from soilnail.deform.stiffness import UNDRAINED_RATIO
from soilnail.deform.triangulation import Refinement, points_along
from soilnail.model.arrays import Floats, Mask
from soilnail.model.soil import Soil
from soilnail.remedies.loose_fill.settings import LooseFillSettings

MOIST_COHESION, MOIST_FRICTION = 5.0, 35.0  # of loose fill before it is saturated (2013, table 3.2)
LEAST_COHESION = 0.1  # kPa, of saturated fill that does not liquefy (2013, A.2.6.2)
# The share of the strength to be lost that has gone at each step. Most movement comes late.
STEPS = (0.3, 0.5, 0.65, 0.8, 0.9, 0.96, 1.0)
MOVEMENT_LIMIT = 0.1  # of the height; more is a failure, and beyond small strains
TOLERANCE = 3e-4
ITERATIONS = 2000
MOST_BOND_RESERVE = 1.5  # the factor of the worked examples (2013, A.2.2)


def bond_reserve(fill: LooseFillSettings) -> float:
    """A section does not say by what its bond was divided, so no greater factor is presumed."""
    return min(fill.pull_out_factor, MOST_BOND_RESERVE)


@dataclass(frozen=True)
class Liquefaction:
    model: Model
    outcome: Outcome  # of the last stage that was tried
    movement: Floats  # since installation
    lost: float | None  # share of the loss that the slope stood; None if it never stood
    iterations: int


def liquefy(
    domain: Domain, facing: Facing | None, least_strength: float, fill: LooseFillSettings
) -> Liquefaction:
    """The domain holds the section as it ends up: its undrained loose fill is what liquefies."""
    soils = domain.ground.soils
    loose = np.array([soil.loose_fill is not None for soil in soils])
    model = Model(domain, domain.mesh(_sizes(domain, facing, loose)), facing, loose)
    liquefied = (loose & [soil.undrained for soil in soils])[model.strata]
    stages = _Stages(model, Reserve(fill.bar_factor, bond_reserve(fill)))
    lost = 0.0 if stages.install() else None
    installed = stages.outcome.state
    if lost is not None:
        weakening = _Weakening(stages, np.repeat(liquefied, 3), least_strength, fill.basal_shear)
        for share in STEPS:
            if not stages.settle(model.parts(weakening.at(share)), installed):
                break
            lost = share
    movement = stages.outcome.state.displacement - installed.displacement
    return Liquefaction(model, stages.outcome, movement, lost, stages.iterations)


def _sizes(domain: Domain, facing: Facing | None, loose: Mask) -> list[Refinement]:
    """Fine on the face and in the fill near it."""
    ground, size, scale = domain.ground, domain.element_size, domain.scale
    along = np.arange(domain.span[0] - scale / 2, domain.span[1] + 1.5 * scale, size)
    x, depth = (each.ravel() for each in np.meshgrid(along, np.arange(size / 2, scale, size)))
    z = ground.level(x) - depth
    in_fill = np.c_[x, z][loose[ground.stratum(x, z)] & (z > ground.section.floor)]
    return [
        Refinement(np.vstack([points_along(domain.face, size), in_fill]), size),
        Refinement(domain.nail_points(), 2.5 * size),
        *domain.footing_refinement(facing),
    ]


def _moist(soil: Soil) -> Soil:
    if soil.loose_fill is None:
        return soil
    return replace(soil, cohesion=MOIST_COHESION, friction_angle=MOIST_FRICTION, strength_ratio=0.0)


def _saturated(soil: Soil, least_strength: float) -> Soil:
    if soil.loose_fill is None:
        return soil
    return replace(soil, cohesion=least_strength if soil.undrained else LEAST_COHESION)


class _Stages:
    def __init__(self, model: Model, reserve: Reserve) -> None:
        self.model, self.load, self.iterations = model, model.load, 0
        material = model.material([_moist(soil) for soil in model.domain.ground.soils])
        self.condition = Condition(material, reserve=reserve, swing=True)
        elastic = model.elastic_state(material)
        self.outcome = Outcome(True, elastic, elastic.displacement, 0)

    def settle(self, parts: list[Part], datum: State) -> bool:
        """Find equilibrium within the limit on movement since `datum`."""
        model, state = self.model, self.outcome.state
        limit = MOVEMENT_LIMIT * model.domain.scale
        criteria = ConvergenceCriteria(TOLERANCE, limit, ITERATIONS, datum.displacement)
        flexibility = factorise(parts, state, model.mesh.fixed)
        self.outcome = equilibrate(parts, state, self.load, flexibility, criteria)
        self.iterations += self.outcome.iterations
        return self.outcome.converged

    def install(self) -> bool:
        """Ground that cannot stand bare keeps its elastic stresses until the nails are in."""
        elastic = self.outcome
        stood = self.settle([self.model.soil(self.condition)], elastic.state)
        if self.model.frame is None:
            return stood
        parts = self.model.parts(self.condition)
        state, self.load = self.model.installed((self.outcome if stood else elastic).state, parts)
        self.outcome = replace(self.outcome, state=state)
        return self.settle(parts, state)


class _Weakening:
    """Liquefying fill is undrained throughout, from the strength that its stress gave it."""

    def __init__(
        self, stages: _Stages, liquefied: Mask, least_strength: float, basal_shear: float
    ) -> None:
        model, self.condition = stages.model, stages.condition
        moist = self.condition.material
        self.last = model.material(
            [_saturated(soil, least_strength) for soil in model.domain.ground.soils]
        )
        centre = stages.outcome.state.memories[SOIL][: len(liquefied)]
        peak = (moist.cohesion - centre * moist.friction) / np.hypot(1, moist.friction)
        self.first = replace(
            moist,
            poissons_ratio=np.where(liquefied, UNDRAINED_RATIO, moist.poissons_ratio),
            cohesion=np.where(liquefied, np.maximum(peak, self.last.cohesion), moist.cohesion),
            friction=np.where(liquefied, 0.0, moist.friction),
        )
        self.last_adhesion = np.where(liquefied, basal_shear, self.last.cohesion)

    def at(self, share: float) -> Condition:
        def between(first: Floats, last: Floats) -> Floats:
            return first + share * (last - first)

        material = replace(
            self.first,
            cohesion=between(self.first.cohesion, self.last.cohesion),
            friction=between(self.first.friction, self.last.friction),
        )
        adhesion = between(self.first.cohesion, self.last_adhesion)
        return replace(self.condition, material=material, adhesion=adhesion)
