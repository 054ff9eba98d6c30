"""The remedies that were compared."""

from dataclasses import dataclass
from typing import Annotated

from soilnail.result.schema import shared
from soilnail.result.schema.field import Field, Row


@dataclass(frozen=True)
class OptionRow(Row):
    """One for each remedy at each site, and at each stretch where none was adopted."""

    layer = "options"

    site_id: Annotated[str | None, Field("Site", "Empty where no remedy was adopted")]
    remedy: Annotated[str, shared.REMEDY]
    feasible: Annotated[bool, Field("Feasible", "It is verified on every section, and priced")]
    adopted: Annotated[bool, Field("Adopted", "It is the works of the site")]
    reason: Annotated[str, Field("Reason", "What it consists of, or why it is ruled out")]
    slope_id: Annotated[str | None, shared.SLOPE_ID]
    section_id: Annotated[str, Field("Section", "The first of the site or stretch")]
    fos: Annotated[float | None, Field("Factor of safety", "With it, the least of any section")] = (
        None
    )
    cost: Annotated[float | None, shared.COST] = None
    cost_low: Annotated[float | None, shared.COST_LOW] = None
    cost_high: Annotated[float | None, shared.COST_HIGH] = None
    currency: Annotated[str | None, shared.CURRENCY] = None
    land_area: Annotated[float | None, shared.LAND_AREA] = None
    excavation: Annotated[float | None, Field("Excavation", "In soil and rock", "m³")] = None
    drawdown: Annotated[
        float | None, Field("Drawdown", "The most head that its drains are relied on for", "m")
    ] = None
    fos_blocked: Annotated[
        float | None, Field("Factor of safety, drains blocked", "With the water as it is today")
    ] = None
