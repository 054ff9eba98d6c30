"""The [risk] table of a study."""

from typing import Annotated, Literal

from pydantic import Field, model_validator

from soilnail.model.settings import Settings

Scenario = Literal["design", "storm", "earthquake"]


class Sampling(Settings):
    """The keys that change a section's figures. The rest only rank them."""

    samples: int = Field(2000, ge=100, le=1_000_000, description="Of strength and water.")
    seed: int = Field(1, ge=0, description="The same seed gives the same samples.")
    cohesion_cov: float = Field(
        0.3, ge=0, le=2, description="Coefficient of variation of c' or c_u, if a soil has none."
    )
    friction_cov: float = Field(
        0.1, ge=0, le=1, description="Coefficient of variation of tan φ', if a soil has none."
    )
    water_sd: float = Field(0.5, ge=0, le=20, description="Standard deviation of water tables, m.")
    ru_sd: float = Field(0.05, ge=0, le=0.5, description="Standard deviation of r_u.")
    far_spread: float = Field(
        1.5, ge=1, le=5, description="Widens all four at ground.reach from a hole, or on geology."
    )
    assumed_spread: float = Field(
        2.0, ge=1, le=5, description="Widens all four where the ground is assumed."
    )
    storm_rise: float = Field(1.0, ge=0, le=100, description="Rise of water tables in a storm, m.")
    storm_ru: float = Field(0.1, ge=0, lt=1, description="Added to every soil's r_u in a storm.")
    kh: float = Field(
        0.1, ge=0, le=1, description="Horizontal seismic coefficient. Take it from your code."
    )


class RiskSettings(Sampling):
    enabled: bool = Field(True, description="Sample each slope, run the scenarios and rank sites.")
    scenario: Scenario = Field(
        "design", description="Whose probability sets priorities: design, storm or earthquake."
    )
    consequence: str = Field("medium", description="The class of a road that is given no other.")
    consequence_by_route: dict[str, str] = Field(
        {}, description='Classes by route name, such as { A9 = "high" }.'
    )
    consequence_field: str | None = Field(
        None, description="Field of the road layer with each feature's class. It comes first."
    )
    weights: dict[str, Annotated[float, Field(ge=0, le=1e12)]] = Field(
        {"low": 1.0, "medium": 3.0, "high": 10.0},
        description="The consequence classes, and what one m³ of slip counts for in each.",
    )
    past_failure_weight: float = Field(
        3.0, ge=1, le=100, description="Multiplies the risk of a slope that has failed before."
    )
    existing_works_weight: float = Field(
        0.5, gt=0, le=1, description="Multiplies the risk of a slope with walls or nails on it."
    )
    hillside_weight: float = Field(
        0.1, gt=0, le=1, description="Multiplies the risk of a hillside: most slips miss the road."
    )
    budget: float | None = Field(
        None, ge=0, le=1e16, description="Fund the sites that remove the most risk for this sum."
    )

    @model_validator(mode="after")
    def _is_consistent(self) -> "RiskSettings":
        for name in (self.consequence, *self.consequence_by_route.values()):
            if self.class_named(name) is None:
                known = ", ".join(self.weights)
                raise ValueError(f"the consequence class '{name}' is not in weights ({known})")
        if self.budget is not None and not self.enabled:
            raise ValueError("a budget needs a run with risk.enabled = true")
        return self

    def class_named(self, value: object) -> str | None:
        """As `weights` spells it. A numeric field may hold 2.0 for the class '2'."""
        text = f"{value:g}" if isinstance(value, float) else str(value).strip().casefold()
        return next((name for name in self.weights if name.casefold() == text), None)

    @property
    def sampling(self) -> Sampling:
        return Sampling(**{name: getattr(self, name) for name in Sampling.model_fields})
