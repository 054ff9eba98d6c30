"""Soils and rocks."""

from dataclasses import dataclass


@dataclass(frozen=True)
class LooseFill:
    """Marks a fill that can liquefy. For None, see `nails.loose_fill.strength`."""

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

    @property
    def undrained(self) -> bool:
        return self.friction_angle == 0
