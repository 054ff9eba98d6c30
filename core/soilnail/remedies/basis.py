"""The [design] table of a study, and everything else that a design depends on."""

from dataclasses import dataclass, field
from typing import Any, Literal

from pydantic import Field, field_validator, model_validator

from soilnail.codes import CODES, Code, FactorOverrides, Standard, code_for
from soilnail.codes.corrosion import CorrosionClass
from soilnail.codes.gec7_2015 import BOND
from soilnail.codes.geoguide7_2008 import WORST_WATER_FOS, target_for
from soilnail.cost.default_book import default_rates
from soilnail.cost.settings import CostSettings
from soilnail.facing.settings import FacingSettings
from soilnail.model.load_case import LoadCase
from soilnail.model.rates import RateBook
from soilnail.model.section import NailForce
from soilnail.model.settings import Settings
from soilnail.remedies.given.rows import GivenRow
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.remedies.nails.settings import NailSettings
from soilnail.remedies.settings import REMEDY_CHOICES, RemedyChoice, RemedySettings

Use = Literal["never", "if_needed", "always"]


class DesignSettings(Settings):
    standard: Standard = Field(
        "hong_kong", description=" or ".join(", ".join(CODES).rsplit(", ", 1))
    )
    target_fos: float = Field(
        1.4,
        ge=1,
        le=5,
        description="Least factor of safety of any slip. Unless set, it is that of the "
        "consequence categories, or else the standard's: 1.5 in GEC 7",
    )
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
    life_category: Literal[1, 2, 3] | None = Field(
        None, description="Geoguide 7's consequence to life, from 1 (high) to 3; sets the target"
    )
    economic_category: Literal["A", "B", "C"] | None = Field(
        None, description="And its economic consequence, from A (high) to C"
    )
    kh: float = Field(
        0.0, ge=0, le=1, description="Horizontal coefficient of an earthquake to be designed for"
    )
    worst_water_rise: float = Field(
        0.0, ge=0, le=100, description="Rise of the water tables in the worst water to be met, m"
    )
    worst_water_ru: float = Field(0.0, ge=0, lt=1, description="And what it adds to every r_u")
    worst_water_fos: float = Field(
        WORST_WATER_FOS, ge=1, le=5, description="Least factor of safety in the worst water"
    )
    dig_below_row: float = Field(
        0.5, ge=0.1, le=2, description="How far under its row of nails each lift is dug, m"
    )
    corrosion_class: CorrosionClass | None = Field(
        None, description='"1" to "3" of Geoguide 7, or A to C of GEC 7. Default: 2; A in GEC 7'
    )
    bond: dict[str, str] = Field(
        {}, description='Rows of GEC 7\'s bond table by soil, such as { Sand = "rotary_silt" }'
    )
    factors: FactorOverrides = Field(
        default_factory=FactorOverrides, description="Changes to the standard's own factors"
    )

    @field_validator("corrosion_class", mode="before")
    @classmethod
    def _class_as_text(cls, value: Any) -> Any:
        return str(value).upper() if type(value) in (int, str) else value

    @field_validator("bond")
    @classmethod
    def _in_the_table(cls, rows: dict[str, str]) -> dict[str, str]:
        for row in rows.values():
            if row not in BOND:
                raise ValueError(f"the bond table has no '{row}'; its rows are {', '.join(BOND)}")
        return rows

    @property
    def usual_target(self) -> float:
        if self.life_category or self.economic_category:
            return target_for(self.life_category, self.economic_category)
        return CODES[self.standard].target

    def to_change(self) -> dict[str, Any]:
        """Its keys, without a target that only follows from the others."""
        follows = self.target_fos == self.usual_target
        return self.model_dump(exclude={"target_fos"} if follows else None)

    @model_validator(mode="after")
    def _triggers_under_the_target(self) -> "DesignSettings":
        if "target_fos" not in self.model_fields_set:
            self.__dict__["target_fos"] = self.usual_target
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
    given: tuple[GivenRow, ...] = ()  # nails to check on one section, in the place of a design

    @property
    def code(self) -> Code:
        return code_for(self.design.standard, self.design.factors, self.design.corrosion_class)

    @property
    def load_case(self) -> LoadCase:
        design, others = self.design, []
        if design.worst_water_rise or design.worst_water_ru:
            water = design.worst_water_rise, design.worst_water_ru
            others.append(LoadCase(design.worst_water_fos, "worst_water", None, *water))
        if design.kh:
            others.append(LoadCase(self.code.seismic, "earthquake", design.kh))
        return LoadCase(design.target_fos, others=tuple(others))
