"""What a user may choose in a finite element analysis."""

from typing import Literal, get_args

from pydantic import Field

from soilnail.model.settings import Settings

Scenario = Literal["full", "interface", "strength-reduction"]
SCENARIOS: tuple[Scenario, ...] = get_args(Scenario)


class DeformSettings(Settings):
    element_size: float | None = Field(
        None, gt=0, description="Where the ground shears, m; by default a twentieth of the height"
    )
    toe_footing: float | None = Field(
        None,
        ge=0,
        le=5,
        description="Depth of a footing under the facing, m; as designed, or else 0",
    )
    footing_width: float | None = Field(
        None, ge=0.25, le=3, description="Of the toe footing, m; as designed, or else 0.5"
    )
    design: bool = Field(True, description="Design nails first, for loose fill that has none")
    least_strength: float = Field(
        3.0, ge=0, le=20, description="Liquefied fill is no weaker than this, kPa; 3 by default"
    )
