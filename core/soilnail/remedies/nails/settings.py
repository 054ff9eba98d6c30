"""The [nails] table of a study: the stock sizes and limits within which layouts are sought."""

import math
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, Field

from soilnail.codes import Code
from soilnail.model.nail import Pattern
from soilnail.model.settings import Settings

USUAL_SPACINGS = (1.0, 1.5, 2.0)  # m; a code's limits cut this list, but not one of the user's

_ONE_OR_MORE = BeforeValidator(lambda value: [value] if isinstance(value, int | float) else value)
_IN_ORDER = AfterValidator(lambda values: tuple(sorted(set(values))))
_SOME = Field(min_length=1, max_length=40)

Spacings = Annotated[
    tuple[Annotated[float, Field(ge=0.5, le=5)], ...], _SOME, _ONE_OR_MORE, _IN_ORDER
]
Angles = Annotated[tuple[Annotated[float, Field(ge=0, le=60)], ...], _SOME, _ONE_OR_MORE, _IN_ORDER]
Lengths = Annotated[
    tuple[Annotated[float, Field(ge=1, le=50)], ...], _SOME, _ONE_OR_MORE, _IN_ORDER
]
Diameters = Annotated[
    tuple[Annotated[float, Field(ge=12, le=300)], ...], _SOME, _ONE_OR_MORE, _IN_ORDER
]


class NailSettings(Settings):
    horizontal_spacings: Spacings = Field(USUAL_SPACINGS, description="Along the road, m")
    row_spacings: Spacings = Field(
        USUAL_SPACINGS, description="Most distance between rows, measured up the face, m"
    )
    inclinations: Angles = Field((10.0, 15.0, 20.0), description="Below horizontal, degrees")
    lengths: Lengths = Field(tuple(range(3, 21)), description="Stock lengths, m")
    bars: Diameters = Field((20, 25, 32, 40), description="Stock bar diameters, mm")
    holes: Diameters = Field((100, 150), description="Drill hole diameters, mm")
    pattern: Pattern = Field("square", description="square or staggered")
    lengths_per_zone: int = Field(
        3, ge=1, le=3, description="The most lengths in one layout, each for a block of rows"
    )
    shortest_share: float = Field(
        0.5, ge=0, le=1, description="The shortest nail of a layout, as a share of its longest"
    )
    layouts_per_site: int = Field(
        8, ge=1, le=20, description="The most layouts on one site, unless safety needs more"
    )


def within_code(spacings: tuple[float, ...], code: Code) -> tuple[float, ...]:
    if spacings != USUAL_SPACINGS:
        return spacings
    most = math.floor(10 * code.layout.most_spacing + 1e-9) / 10
    return tuple(sorted({min(each, most) for each in spacings}))
