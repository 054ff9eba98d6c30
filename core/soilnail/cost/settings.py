"""The [cost] table of a study."""

from pydantic import Field, model_validator

from soilnail.model.settings import Settings


class CostSettings(Settings):
    percentile: float = Field(50, ge=0, le=100, description="Of an item's bids, for its rate")
    low_percentile: float = Field(25, ge=0, le=100, description="And for cost_low")
    high_percentile: float = Field(75, ge=0, le=100, description="And for cost_high")
    preliminaries: float = Field(10, ge=0, le=100, description="% of the measured work")
    contingency: float = Field(10, ge=0, le=100, description="% of the work and preliminaries")
    test_nails: float = Field(2, ge=0, le=100, description="Pull-out tests, % of the nails")
    min_test_nails: int = Field(2, ge=0, description="The fewest tests on a site")
    surface_drains: int = Field(1, ge=0, le=10, description="Lined channels along each site")

    @model_validator(mode="after")
    def _percentiles_in_order(self) -> "CostSettings":
        if self.low_percentile > self.high_percentile:
            raise ValueError("low_percentile is above high_percentile")
        return self

    @property
    def markup(self) -> float:
        """Total cost over the cost of the measured work."""
        return (1 + self.preliminaries / 100) * (1 + self.contingency / 100)
