"""Stiffnesses that a section does not give, from the GEO-HKIE reports where they have one."""

import math
from dataclasses import dataclass

from soilnail.model.nail import Nail
from soilnail.model.soil import Soil

STEEL_MODULUS = 2.0e8  # kPa
CONCRETE_MODULUS = 2.22e7
CONCRETE_WEIGHT = 24.0  # kN/m³
UNDRAINED_RATIO = 0.495  # Poisson's ratio for no change in volume
SHEAR_ZONE = 0.1  # m of soil that a contact or bond spring stands for (2011, equation B.1)
USUAL_BAR, USUAL_HOLE = 25.0, 100.0  # mm


def youngs_modulus(soil: Soil) -> float:
    """The reports' loose fill and decomposed granite; they have no rock."""
    return soil.youngs_modulus or (5e3 if soil.loose_fill else 1e6 if soil.rock else 25e3)


def poissons_ratio(soil: Soil) -> float:
    if soil.poissons_ratio is not None:
        return min(soil.poissons_ratio, UNDRAINED_RATIO)
    return UNDRAINED_RATIO if soil.undrained and not soil.loose_fill else 0.3


def shear_modulus(soil: Soil) -> float:
    return youngs_modulus(soil) / (2 * (1 + poissons_ratio(soil)))


def axial_stiffness(nail: Nail) -> float:
    """EA in kN for each metre of road, of the bar alone."""
    area = math.pi / 4 * ((nail.bar_diameter or USUAL_BAR) / 1000) ** 2
    return STEEL_MODULUS * area / nail.spacing


def bonded_perimeter(nail: Nail) -> float:
    """In m for each metre of road."""
    return math.pi * (nail.hole_diameter or USUAL_HOLE) / 1000 / nail.spacing


@dataclass(frozen=True)
class Slab:
    """Elastic concrete. `cover` is the share of each metre of road that it takes up."""

    depth: float
    cover: float = 1.0
    weight: float = 0.0  # kPa

    @property
    def axial(self) -> float:
        return CONCRETE_MODULUS * self.cover * self.depth

    @property
    def bending(self) -> float:
        return self.axial * self.depth**2 / 12


GRILLAGE = Slab(0.3, 0.6 / 1.5, 3.5)  # 600 by 300 mm beams at 1.5 m (2013, table 3.3)
SKIN = Slab(0.1)  # weightless, as a facing is in limit equilibrium


def grillage(width: float, depth: float, spacing: float) -> Slab:
    """Its weight is the reports' own, in proportion to the concrete."""
    cover = min(width / spacing, 1.0)
    return Slab(depth, cover, GRILLAGE.weight * depth * cover / (GRILLAGE.depth * GRILLAGE.cover))
