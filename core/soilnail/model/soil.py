"""Soils and rocks."""

import math
from dataclasses import dataclass

from soilnail.model.strength import Strength

DEFAULT_NAME = "default"  # of the soil that stands in for unknown ground


def named(name: str) -> str:
    """A soil's name as it reads in a sentence."""
    return "the default soil" if name == DEFAULT_NAME else name


@dataclass(frozen=True)
class LooseFill:
    """Marks a fill that can liquefy. For None, see `remedies.loose_fill.strength`."""

    strength_ratio: float | None = None  # c_ss / σ'v
    mobilised_friction_angle: float | None = None  # φ'mob at the onset of liquefaction


@dataclass(frozen=True)
class Soil:
    """Mohr-Coulomb. An undrained soil has no friction angle, and its cohesion is c_u."""

    unit_weight: float
    cohesion: float
    friction_angle: float
    ru: float = 0.0
    strength_ratio: float = 0.0  # c_u / σ'v; the cohesion is then the least c_u
    loose_fill: LooseFill | None = None
    skin_friction: float | None = None  # ultimate ground-to-grout bond, kPa
    adhesion_factor: float | None = None  # bond / c_u
    rock: bool = False
    erodible: bool = False
    bouldery: bool = False
    youngs_modulus: float | None = None  # kPa
    poissons_ratio: float | None = None
    cohesion_cov: float | None = None  # coefficients of variation, of c and of tan φ
    friction_cov: float | None = None
    assumed: bool = False  # a default or a correlation, not a tested value
    source: str = ""
    undrained_strength: float | None = None  # c_u of a soil that has c' and φ' too

    @property
    def undrained(self) -> bool:
        return self.friction_angle == 0

    @property
    def strength(self) -> Strength:
        friction = math.tan(math.radians(self.friction_angle))
        return Strength(self.cohesion, friction, self.strength_ratio)

    def strength_under(self, stress: float) -> float:
        """In kPa, under a total stress and with the soil's own r_u."""
        return float(self.strength.at(stress, self.ru * stress))
