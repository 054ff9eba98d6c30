"""The factors and material values of each design standard, as data that a study can override."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from pydantic import Field

from soilnail.model.errors import InputError
from soilnail.model.section import Section
from soilnail.model.settings import Settings, validated
from soilnail.model.soil import Soil

Standard = Literal["hong_kong", "uk", "fhwa", "german", "davis", "french", "eurocode7"]


@dataclass(frozen=True)
class Factors:
    """Each factor divides a resistance, except `surcharge`, which multiplies a load."""

    name: Standard
    title: str
    friction: float = 1.0  # on tan φ'
    cohesion: float = 1.0
    undrained: float = 1.0
    surcharge: float = 1.0
    bar: float = 1.5
    pull_out: float = 2.0  # ground to grout
    grout_bond: float = 2.0  # grout to bar
    lateral_pressure: float = 2.14  # of the ground on a bending nail
    sliding: float = 1.5
    overturning: float = 2.0
    bearing: float = 2.5
    yield_strength: float = 460.0  # MPa
    sacrificial_thickness: float = 2.0  # mm, on the radius
    grout_strength: float = 30.0  # MPa, cube
    rock_bond: float = 350.0  # kPa
    adhesion: float = 0.5
    max_overburden: float = 300.0  # kPa
    lateral_stress_ratio: float | None = None  # K_L; None takes (1 + K_a) / 2
    bending_stiffness: float = 1.0  # share of the bar's own
    limit_pressure: float | None = None  # kPa; None estimates it from the soil's strength
    repair_friction: float = 1.1  # on tan φ' of the fill, in a slip repair
    geotextile_strength: float = 21.0  # kN/m
    geotextile: float = 1.331
    geotextile_interface: float = 0.8


class FactorOverrides(Settings):
    """A study's changes to the standard's own values."""

    friction: float | None = Field(None, ge=1, description="Partial factor on tan φ'")
    cohesion: float | None = Field(None, ge=1, description="Partial factor on c'")
    undrained: float | None = Field(None, ge=1, description="Partial factor on c_u")
    surcharge: float | None = Field(None, ge=1, description="Partial factor on surcharges")
    bar: float | None = Field(None, ge=1, description="Factor on the bar's yield strength")
    pull_out: float | None = Field(None, ge=1, description="Factor on ground-to-grout bond")
    grout_bond: float | None = Field(None, ge=1, description="Factor on grout-to-bar bond")
    lateral_pressure: float | None = Field(
        None, ge=1, description="Factor on the ground's limit pressure (French method)"
    )
    sliding: float | None = Field(None, ge=1, description="Least factor against sliding")
    overturning: float | None = Field(None, ge=1, description="Least factor against overturning")
    bearing: float | None = Field(None, ge=1, description="Least factor on bearing capacity")
    yield_strength: float | None = Field(None, ge=200, le=2000, description="Of the bar, MPa")
    sacrificial_thickness: float | None = Field(
        None, ge=0, le=6, description="Steel lost to corrosion, mm on the radius"
    )
    grout_strength: float | None = Field(None, ge=5, le=100, description="Cube strength, MPa")
    rock_bond: float | None = Field(
        None, ge=0, description="Ultimate bond in rock that has no skin_friction, kPa"
    )
    adhesion: float | None = Field(
        None, ge=0, le=1, description="Bond / c_u in clay that has no adhesion_factor"
    )
    max_overburden: float | None = Field(
        None, gt=0, description="Greatest σ'v that counts towards bond, kPa"
    )
    lateral_stress_ratio: float | None = Field(
        None, ge=0, le=2, description="Horizontal / vertical stress on a nail (UK method)"
    )
    bending_stiffness: float | None = Field(
        None, ge=0, le=1, description="Share of the bar's stiffness that counts (French method)"
    )
    limit_pressure: float | None = Field(
        None, gt=0, description="Pressuremeter limit pressure, kPa (French method)"
    )
    repair_friction: float | None = Field(
        None, ge=1, description="Partial factor on tan φ' of the fill in a slip repair"
    )
    geotextile_strength: float | None = Field(
        None, gt=0, description="Long-term strength of the geotextile in a slip repair, kN/m"
    )
    geotextile: float | None = Field(
        None, ge=1, description="Product of the partial factors on the geotextile"
    )
    geotextile_interface: float | None = Field(
        None, gt=0, le=1, description="Friction on the geotextile / friction of the fill"
    )


# Where a source gives one factor on the soil, it divides c', c_u and tan φ' alike.
STANDARDS: dict[str, Factors] = {
    factors.name: factors
    for factors in (
        Factors("hong_kong", "Hong Kong (Geoguide 7)"),
        Factors("uk", "UK (HA 68/94)", 1.3, 1.3, 1.3, bar=1.8, pull_out=1.3),
        Factors("fhwa", "FHWA (1998)", 1.35, 1.35, 1.35, bar=1.8, pull_out=2.0),
        Factors("german", "German (Gässler)", 1.1, 1.1, 1.1, bar=1.7, pull_out=1.3),
        Factors("davis", "Modified Davis", 1.2, 1.2, 1.2, bar=1.8, pull_out=2.0),
        # Clouterre's factors on tan φ', c' and c_u, each times its method factor of 1.125.
        Factors("french", "French (Clouterre 1991)", 1.35, 1.69, 1.46, 1.33, 1.3, 2.03),
        Factors(
            "eurocode7",
            "Eurocode 7 (A2 + M2)",
            friction=1.25,
            cohesion=1.25,
            undrained=1.4,
            surcharge=1.3,
            bar=1.15,
            pull_out=2.0,
            sliding=1.0,
            overturning=1.25,
            bearing=1.0,
        ),
    )
}


def factors_for(
    name: str, overrides: FactorOverrides | Mapping[str, float] | None = None
) -> Factors:
    if name not in STANDARDS:
        cure = f"Use one of {', '.join(STANDARDS)}."
        raise InputError("", "design.standard", f"there is no standard '{name}'", cure)
    if not isinstance(overrides, FactorOverrides):
        overrides = validated(FactorOverrides, dict(overrides or {}), "design.factors")
    return replace(STANDARDS[name], **overrides.model_dump(exclude_none=True))


def factored_soil(soil: Soil, factors: Factors) -> Soil:
    on_cohesion = factors.undrained if soil.undrained else factors.cohesion
    friction = np.tan(np.radians(soil.friction_angle)) / factors.friction
    return replace(
        soil,
        cohesion=soil.cohesion / on_cohesion,
        strength_ratio=soil.strength_ratio / factors.undrained,
        friction_angle=float(np.degrees(np.arctan(friction))),
    )


def factored(section: Section, factors: Factors) -> Section:
    """The section with design strengths and loads, on which F = 1 is enough."""
    return replace(
        section,
        soils={name: factored_soil(soil, factors) for name, soil in section.soils.items()},
        surcharges=tuple(
            replace(load, pressure=load.pressure * factors.surcharge) for load in section.surcharges
        ),
    )
