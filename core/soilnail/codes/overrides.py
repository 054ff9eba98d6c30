"""The [design.factors] table of a study."""

from pydantic import Field

from soilnail.model.settings import Settings


class FactorOverrides(Settings):
    """A study's changes to the standard's own values."""

    temporary: float | None = Field(
        None, ge=1, le=5, description="Least factor of safety of a lift, dug and not yet nailed"
    )
    seismic: float | None = Field(
        None, ge=1, le=5, description="Least factor of safety in an earthquake"
    )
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
    facing: float | None = Field(
        None, ge=1, description="Factor on flexure and punching of the facings (GEC 7)"
    )
    studs: float | None = Field(None, ge=1, description="Factor on headed studs (GEC 7)")
    proof_tests: float | None = Field(
        None, ge=0, le=100, description="Proof tests, % of the working nails"
    )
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
