"""The layer of slopes: what an engineer owns, ranks, treats and prices."""

from dataclasses import dataclass
from typing import Annotated, Any

from soilnail.result.schema import shared
from soilnail.result.schema.field import Field, Row


@dataclass(frozen=True)
class SlopeRow(Row):
    """One for each slope, with what to do about it."""

    layer, shape = "slopes", "Polygon"

    geometry: Any
    slope_id: Annotated[str, Field("Slope", "The same whatever the spacing or start chainage")]
    route: Annotated[str, shared.ROUTE]
    side: Annotated[str, shared.SIDE]
    chainage_from: Annotated[float, shared.CHAINAGE_FROM]
    chainage_to: Annotated[float, shared.CHAINAGE_TO]
    role: Annotated[str, Field("Role", "roadside, hillside or structure")]
    kind: Annotated[str, Field("Kind", "cut or fill; or tunnel, bridge, wall or building")]
    height: Annotated[float, Field("Height", "The greatest", "m")]
    angle: Annotated[float, Field("Face angle", "The steepest, from toe to crest", "°")]
    action: Annotated[
        str | None,
        Field("Action", "none, monitor, inspect, investigate or works; empty if not analysed"),
    ]
    reason: Annotated[str, Field("Reason", "For the action, in one sentence")]
    rank: Annotated[int | None, Field("Rank", "By risk, among the slopes that need an action")]
    fos_existing: Annotated[
        float | None,
        Field("Factor of safety, existing", "The lowest of its sections, as they stand"),
    ]
    fos_target: Annotated[float | None, shared.FOS_TARGET]
    fos_overall: Annotated[float | None, shared.FOS_OVERALL]
    deeper_slip: Annotated[bool, shared.DEEPER_SLIP]
    assumed_ground: Annotated[bool, Field("Ground assumed", "In any of its sections")]
    section_id: Annotated[str, Field("Section", "Its least safe")]
    section_count: Annotated[int, Field("Sections", "Their number")]
    site_ids: Annotated[str, Field("Sites", "Those on it, with commas between")]
    cost: Annotated[float | None, shared.COST]
    currency: Annotated[str | None, shared.CURRENCY]
    decision: Annotated[str, Field("Decision", "The engineer's: excluded, accepted or treat")]
    note: Annotated[str, Field("Note", "The engineer's")]
    past_failures: Annotated[int, Field("Past failures", "Their number on it")]
    existing_works: Annotated[str, Field("Existing works", "Walls or nails on it")]
    warnings: Annotated[str, shared.WARNINGS]


@dataclass(frozen=True)
class SlopeDetailRow(Row):
    """One for each slope."""

    layer = "slope_details"

    slope_id: Annotated[str, Field("Slope", "Its id")]
    detail: Annotated[str, shared.DETAIL]
