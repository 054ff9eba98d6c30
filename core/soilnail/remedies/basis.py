"""The [design] table of a study, and everything else that a design depends on."""

from dataclasses import dataclass, field
from typing import Literal

from pydantic import Field, model_validator

from soilnail.codes import CODES, Code, FactorOverrides, Standard, code_for
from soilnail.cost.default_book import default_rates
from soilnail.cost.settings import CostSettings
from soilnail.facing.settings import FacingSettings
from soilnail.model.load_case import LoadCase
from soilnail.model.rates import RateBook
from soilnail.model.section import NailForce
from soilnail.model.settings import Settings
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.remedies.nails.settings import NailSettings
from soilnail.remedies.settings import REMEDY_CHOICES, RemedyChoice, RemedySettings

Use = Literal["never", "if_needed", "always"]


class DesignSettings(Settings):
    standard: Standard = Field(
        "hong_kong", description=" or ".join(", ".join(CODES).rsplit(", ", 1))
    )
    target_fos: float = Field(1.4, ge=1, le=5, description="Least factor of safety of any slip")
    remedy: RemedyChoice = Field(
        "nails", description=f"The one to adopt: {', '.join(REMEDY_CHOICES)}"
    )
    trigger_fos: float | None = Field(
        None, ge=1, le=5, description="A slope between this and the target is only monitored"
    )
    hillsides: Literal["investigate", "treat"] = Field(
        "investigate", description="For open hillside under the target: investigate or treat"
    )
    back_analysis: Literal["assumed", "all", "off"] = Field(
        "assumed",
        description="Where F is under 1, design on the strengths at which the slope just stands: "
        "on assumed ground, on all, or off",
    )
    min_depth: float = Field(
        1.0, ge=0.1, le=10, description="Thinnest slip that nails must hold, m; a facing the rest"
    )
    nail_force: NailForce = Field(
        "active",
        description="active: nails give their design capacity, as in the Hong Kong method; "
        "passive: that is divided by the factor of safety too",
    )
    drains: Use = Field(
        "never", description="Lower the water table with slope drains: never, if_needed or always"
    )
    drain_depth: float = Field(3.0, ge=1, le=8, description="Of the drain trenches, m")
    drain_spacing: float = Field(5.0, ge=1, le=30, description="Between them along the road, m")
    repair: Use = Field(
        "never", description="Rebuild with geotextile instead of nails: never, if_needed or always"
    )
    factors: FactorOverrides = Field(
        default_factory=FactorOverrides, description="Changes to the standard's own factors"
    )

    @model_validator(mode="after")
    def _triggers_under_the_target(self) -> "DesignSettings":
        if self.trigger_fos is not None and self.trigger_fos > self.target_fos:
            raise ValueError(
                f"trigger_fos, {self.trigger_fos:g}, is above target_fos, {self.target_fos:g}"
            )
        return self


@dataclass(frozen=True)
class DesignBasis:
    design: DesignSettings = field(default_factory=DesignSettings)
    nails: NailSettings = field(default_factory=NailSettings)
    facing: FacingSettings = field(default_factory=FacingSettings)
    loose_fill: LooseFillSettings = field(default_factory=LooseFillSettings)
    cost: CostSettings = field(default_factory=CostSettings)
    rates: RateBook = field(default_factory=default_rates)
    remedies: RemedySettings = field(default_factory=RemedySettings)

    @property
    def code(self) -> Code:
        return code_for(self.design.standard, self.design.factors)

    @property
    def load_case(self) -> LoadCase:
        return LoadCase(self.design.target_fos)
