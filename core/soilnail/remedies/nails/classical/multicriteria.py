"""Clouterre's multi-criteria rule: the tension and shear that one nail can give together."""

import math
from dataclasses import dataclass

import numpy as np

from soilnail.codes import Code
from soilnail.model.arrays import Floats, Ints
from soilnail.remedies.nails.capacity import bar_capacity, net_diameter
from soilnail.stability.solve.ground import Ground

STEEL_MODULUS = 2e8  # kPa
MODULUS_RATIO = 20.0  # k_s D / p_l, for a soil with no Young's modulus of its own
HINGE, PLASTIC_SOIL = 1.62, 0.24  # b and c of the fourth criterion
SHEAR_STEPS = np.linspace(0, 1, 5)


@dataclass(frozen=True)
class NailDomain:
    """The limits on one nail at each of an array of crossings, in kN."""

    tensile: float  # R_n; the bar's shear strength is half of it
    transfer_length: Floats  # l0, m
    soil_shear: Floats  # p_u D l0 / 2: the ground yields beside the nail
    hinge_shear: Floats  # b M0 / l0
    base_shear: Floats  # c D l0 p_u

    def take(self, index: Ints) -> "NailDomain":
        parts = self.transfer_length, self.soil_shear, self.hinge_shear, self.base_shear
        return NailDomain(self.tensile, *(part[index] for part in parts))

    def tension_with(self, shear: Floats) -> Floats:
        """The most that the bar can pull while it carries `shear`: criteria 3 and 4."""
        at_the_slip = 1 - (2 * shear / self.tensile) ** 2
        at_the_hinges = 1 - np.maximum(shear - self.base_shear, 0) / self.hinge_shear
        return self.tensile * np.sqrt(np.maximum(np.minimum(at_the_slip, at_the_hinges), 0))

    def most_help(self, tension: Floats, along: Floats, across: Floats) -> Floats:
        """Maximum plastic work: the best of along × tension + across × shear in the domain.

        `tension` is what the bar, its head and its bond allow with no shear.
        """
        bar_shear = np.minimum(self.tensile / 2, self.hinge_shear + self.base_shear)
        greatest = np.minimum(self.soil_shear, bar_shear)
        best = along * tension
        for shear in SHEAR_STEPS[1:, None, None] * greatest:
            found = along * np.minimum(tension, self.tension_with(shear)) + across * shear
            best = np.maximum(best, found)
        return best


def limit_pressure(ground: Ground, x: Floats, z: Floats) -> Floats:
    """Broms's lateral resistance in kPa: the greater of 9 c and 3 K_p σ'v."""
    stratum, stress = ground.stratum(x, z), ground.effective_stress(x, z)
    friction = ground.friction[stratum]
    passive = (friction + np.hypot(1, friction)) ** 2 * (friction > 0)
    cohesion = ground.strength(stratum).cohesion_at(stress)
    return np.maximum(9 * cohesion, 3 * passive * stress)


def nail_domain(
    ground: Ground, x: Floats, z: Floats, bar: float, hole: float, code: Code
) -> NailDomain:
    """The domain at each point. The grout, being cracked, adds no stiffness."""
    diameter = net_diameter(bar, code)
    stiffness = code.bending_stiffness * STEEL_MODULUS * math.pi * diameter**4 / 64
    moment = 1000 * code.yield_strength / code.bar * diameter**3 / 6
    ultimate = np.maximum(limit_pressure(ground, x, z), 1e-6)
    if code.limit_pressure is not None:
        ultimate = np.full_like(ultimate, code.limit_pressure)
    given = np.array([soil.youngs_modulus or 0.0 for soil in ground.soils])[ground.stratum(x, z)]
    transfer = (4 * stiffness / np.where(given > 0, given, MODULUS_RATIO * ultimate)) ** 0.25
    pushed = ultimate / code.lateral_pressure * hole / 1000 * transfer
    hinge = HINGE * moment / np.maximum(transfer, 1e-9)
    return NailDomain(bar_capacity(bar, code), transfer, pushed / 2, hinge, PLASTIC_SOIL * pushed)
