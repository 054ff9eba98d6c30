"""The earthworks of a proposed road."""

from dataclasses import dataclass
from typing import Annotated

from soilnail.result.schema import shared
from soilnail.result.schema.field import Field, Row


@dataclass(frozen=True)
class EarthworkRow(Row):
    """One for each stretch of cut or fill, on one side of a proposed road."""

    layer = "earthworks"

    earthwork_id: Annotated[str, Field("Earthwork", "Its bill is under this id in quantities")]
    route: Annotated[str, shared.ROUTE]
    side: Annotated[str, shared.SIDE]
    chainage_from: Annotated[float, shared.CHAINAGE_FROM]
    chainage_to: Annotated[float, shared.CHAINAGE_TO]
    cut: Annotated[float, Field("Cut", "In place, between the two surfaces", "m³")]
    fill: Annotated[float, Field("Fill", "In place, between the two surfaces", "m³")]
    deepest: Annotated[float, Field("Greatest depth", "Of its cut or its fill", "m")]
    batters: Annotated[str, Field("Batters", "The angle chosen for each cut, and the others tried")]
    cost: Annotated[float, shared.COST]
    currency: Annotated[str, shared.CURRENCY]
