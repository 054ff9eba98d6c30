"""The soil: plane strain, elastic and perfectly plastic, with Mohr-Coulomb yield.

Stress is effective, tension is positive, and it is held as the centre of Mohr's circle, half the
difference σx - σz, and the shear stress. The stress out of plane is taken as intermediate.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from soilnail.deform.mesh import GAUSS, Mesh
from soilnail.deform.parts import Gauge, Law, Springs, elastic, operator
from soilnail.model.arrays import Floats


@dataclass(frozen=True)
class Material:
    """One value for each integration point."""

    shear_modulus: Floats
    poissons_ratio: Floats
    cohesion: Floats
    friction: Floats  # tan φ

    @property
    def areal_modulus(self) -> Floats:
        """Mean stress in the plane for a unit change of area."""
        return self.shear_modulus / (1 - 2 * self.poissons_ratio)

    def reduced(self, factor: float | Floats) -> "Material":
        return replace(self, cohesion=self.cohesion / factor, friction=self.friction / factor)


def strain_operator(mesh: Mesh, size: int) -> sparse.csr_matrix:
    """εx + εz at every integration point, then εx - εz, then the engineering shear strain."""
    area, slope = GAUSS[None, :, :, None], mesh.gradients[:, None]
    middles = 4 * (area * np.roll(slope, -1, axis=2) + np.roll(area, -1, axis=2) * slope)
    by_x, by_z = np.concatenate([(4 * area - 1) * slope, middles], axis=2).reshape(-1, 6, 2).T
    x = np.repeat(2 * mesh.elements, 3, axis=0)
    along, up = Gauge(x, by_x.T), Gauge(x + 1, by_z.T)
    return operator([along + up, along - up, Gauge(x, by_z.T) + Gauge(x + 1, by_x.T)], size)


def shear_strain(strains: sparse.csr_matrix, displacement: Floats) -> Floats:
    """The greatest engineering shear strain at each integration point."""
    return np.hypot(*(strains @ displacement).reshape(3, -1)[1:])


def mohr_coulomb(material: Material, associated: bool) -> Law:
    """The exact return to the yield surface: with ψ = φ if associated, else with ψ = 0."""
    cosine = 1 / np.hypot(1, material.friction)
    sine, intercept = material.friction * cosine, material.cohesion * cosine
    apex = np.where(sine > 0, intercept / np.maximum(sine, 1e-12), np.inf)
    swelling = material.areal_modulus * sine * associated
    swelling /= material.shear_modulus + swelling * sine

    def law(trial: Floats) -> tuple[Floats, Floats]:
        stress = trial.reshape(3, -1)
        centre, difference, shear = stress
        radius = np.sqrt(difference * difference + shear * shear) + 1e-30
        excess = np.maximum(radius + centre * sine - intercept, 0)
        np.minimum(centre - swelling * excess, apex, out=centre)
        stress[1:] *= np.minimum((intercept - centre * sine) / radius, 1)
        return trial, trial

    return law


def soil_springs(
    mesh: Mesh, strains: sparse.csr_matrix, material: Material, law: Law = elastic
) -> Springs:
    moduli = np.r_[material.areal_modulus, material.shear_modulus, material.shear_modulus]
    return Springs(strains, moduli, law, np.tile(np.repeat(mesh.areas / 3, 3), 3))
