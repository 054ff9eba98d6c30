"""A meshed section with its nails and facing, and the stages that every scenario begins with."""

from dataclasses import dataclass, field, replace

import numpy as np

from soilnail.deform import stiffness
from soilnail.deform.bars import Bar, Reserve, bonded_lengths, ties
from soilnail.deform.continuum import (
    Material,
    mohr_coulomb,
    shear_strain,
    soil_springs,
    strain_operator,
)
from soilnail.deform.domain import Domain
from soilnail.deform.frame import Facing, Frame
from soilnail.deform.loads import ground_load
from soilnail.deform.mesh import Mesh
from soilnail.deform.parts import Part
from soilnail.deform.solver import Load, State, factorise
from soilnail.model.arrays import Floats, Mask
from soilnail.model.soil import Soil

# Where each part's memory is in a State.
SOIL, BEAMS, CONTACT, TIES, BONDED = range(5)


@dataclass(frozen=True)
class Condition:
    """How strong everything is in one stage."""

    material: Material
    associated: bool = False
    reserve: Reserve = field(default_factory=Reserve)
    swing: bool = False  # whether free lengths turn with the facing
    adhesion: Floats | None = None  # under the facing, in place of the soil's cohesion


class Model:
    def __init__(self, domain: Domain, mesh: Mesh, facing: Facing | None, loose: Mask) -> None:
        """`loose` marks the strata that give no bond."""
        self.domain, self.mesh = domain, mesh
        ground = domain.ground
        self.strata = ground.stratum(*mesh.centres.T)
        self.size = mesh.nodes.size
        self.frame = Frame(mesh, facing, self.size) if facing else None
        self.bars: list[Bar] = []
        if self.frame:
            self.size = self.frame.end_dof
            for nail in ground.section.nails:
                self.bars.append(Bar(nail, ground, loose, domain.element_size / 2, self.size))
                self.size += len(self.bars[-1].dofs)
        self.strains = strain_operator(mesh, self.size)
        self.load = ground_load(mesh, ground, self.strata, self.strains)
        self.effective_stress = ground.effective_stress(*mesh.gauss_points.T)

    def material(self, soils: list[Soil]) -> Material:
        """With `soils` in the strata."""
        table = [
            (
                stiffness.shear_modulus(soil),
                stiffness.poissons_ratio(soil),
                soil.cohesion,
                np.tan(np.radians(soil.friction_angle)),
                soil.strength_ratio,
            )
            for soil in soils
        ]
        shear, poisson, cohesion, friction, ratio = np.array(table)[np.repeat(self.strata, 3)].T
        cohesion = np.maximum(cohesion, ratio * self.effective_stress)
        return Material(shear, poisson, cohesion, friction)

    def soil(self, condition: Condition) -> Part:
        law = mohr_coulomb(condition.material, condition.associated)
        return soil_springs(self.mesh, self.strains, condition.material, law)

    def parts(self, condition: Condition) -> list[Part]:
        parts, frame, material = [self.soil(condition)], self.frame, condition.material
        if frame is None:
            return parts
        cohesion = material.cohesion if condition.adhesion is None else condition.adhesion
        beneath = (each.reshape(-1, 3)[frame.elements] for each in (cohesion, material.friction))
        parts += [
            frame.beams(self.size),
            frame.contact(self.size, material, *(each.min(axis=1) for each in beneath)),
            ties(self.bars, frame, self.size, condition.reserve, condition.swing),
            bonded_lengths(self.bars, self.mesh, material, self.size, condition.reserve),
        ]
        return [*parts, frame.embedment(self.size, material)] if frame.toe else parts

    def elastic_state(self, material: Material) -> State:
        """The bare ground under its loads, before anything yields."""
        soil = soil_springs(self.mesh, self.strains, material)
        rest = State(np.zeros(self.size), (soil.unstressed(),))
        displacement = factorise([soil], rest, self.mesh.fixed)(self.load.forces)
        return State(displacement, (soil.respond(soil.unstressed(), displacement)[0],))

    def installed(self, state: State, parts: list[Part]) -> tuple[State, Load]:
        """With the nails and the facing in place but unstressed, and the load with their weight."""
        memories = (state.memories[SOIL], *(part.unstressed() for part in parts[1:]))
        load, ground = self.load, self.domain.ground
        if self.frame:
            displaced = ground.unit_weight[ground.stratum(*self.frame.points[:1].T)][0]
            weight = self.frame.weight(self.size, displaced, ground.section.kh)
            load = replace(load, forces=load.forces + weight)
        return State(state.displacement, memories), load

    def shearing(self, displacement: Floats) -> Floats:
        """Shear strain times area, at each integration point."""
        return shear_strain(self.strains, displacement) * np.repeat(self.mesh.areas / 3, 3)

    def movement(self, displacement: Floats) -> Floats:
        """Rows of (x, z) for the nodes of the soil."""
        return displacement[: self.mesh.nodes.size].reshape(-1, 2)
