"""The study: every setting of a run."""

from pathlib import Path

from pydantic import Field

from soilnail.cost.settings import CostSettings
from soilnail.facing.settings import FacingSettings
from soilnail.model.rates import RateBook
from soilnail.model.section_file import SoilEntry
from soilnail.model.settings import Settings
from soilnail.model.units import Units
from soilnail.remedies.basis import DesignBasis, DesignSettings
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.remedies.nails.settings import NailSettings
from soilnail.remedies.settings import RemedySettings
from soilnail.risk.settings import RiskSettings
from soilnail.study.decisions import Decision
from soilnail.study.ground import GroundSettings
from soilnail.study.overrides import Override
from soilnail.study.proposed import ProposedSettings
from soilnail.study.sites import LandSettings, SiteSettings
from soilnail.study.slopes import SlopeSettings
from soilnail.survey.tables.mapping import TableSettings
from soilnail.survey.terrain.settings import RoadSettings, TerrainSettings

FORMAT_VERSION = 1


class Study(Settings):
    format_version: int = Field(FORMAT_VERSION, ge=1, description="Of this file's format.")
    name: str = Field("", description="The title of the report.")
    units: Units = Field(
        "si", description="'si' or 'us': of the numbers in this file, and of all that is shown."
    )
    rates: Path | None = Field(
        None, description="Rate book, CSV or XLSX. `soilnail rates` writes the default one."
    )
    road: RoadSettings = Field(default_factory=RoadSettings, description="The centreline.")
    terrain: TerrainSettings = Field(
        default_factory=TerrainSettings, description="A DEM or contours."
    )
    proposed: ProposedSettings = Field(
        default_factory=ProposedSettings, description="A widening, or a design surface."
    )
    slopes: SlopeSettings = Field(
        default_factory=SlopeSettings, description="Where to cut sections, and what a slope is."
    )
    ground: GroundSettings = Field(
        default_factory=GroundSettings,
        description="Boreholes, soils and water. Without them a cautious soil is assumed.",
    )
    soils: dict[str, SoilEntry] = Field(
        {}, description="Soils by stratum code; 'default' is the one assumed without boreholes."
    )
    tables: dict[str, TableSettings] = Field(
        {}, description="Which sheet and column holds what, by file. `soilnail inputs` shows it."
    )
    land: LandSettings = Field(default_factory=LandSettings, description="Where nails may go.")
    design: DesignSettings = Field(
        default_factory=DesignSettings, description="The method and its target."
    )
    nails: NailSettings = Field(
        default_factory=NailSettings, description="The sizes and limits that layouts are made of."
    )
    facing: FacingSettings = Field(
        default_factory=FacingSettings, description="How facings are sized and chosen."
    )
    loose_fill: LooseFillSettings = Field(
        default_factory=LooseFillSettings, description="For soils marked as loose fill."
    )
    remedies: RemedySettings = Field(
        default_factory=RemedySettings, description="Regrading, berms and walls, beside nails."
    )
    cost: CostSettings = Field(default_factory=CostSettings, description="How work is priced.")
    sites: SiteSettings = Field(
        default_factory=SiteSettings, description="How sections are joined into jobs."
    )
    risk: RiskSettings = Field(
        default_factory=RiskSettings, description="Probability of failure, scenarios, priorities."
    )
    overrides: dict[str, Override] = Field({}, description="Changes to single sections, by id.")
    decisions: dict[str, Decision] = Field({}, description="About slopes, kept by place.")

    def basis(self, rates: RateBook) -> DesignBasis:
        """No design depends on which remedy is adopted, so a new choice finds them in the cache."""
        return DesignBasis(
            design=self.design.model_copy(update={"remedy": "nails"}),
            remedies=self.remedies,
            nails=self.nails,
            facing=self.facing,
            loose_fill=self.loose_fill,
            cost=self.cost,
            rates=rates,
        )
