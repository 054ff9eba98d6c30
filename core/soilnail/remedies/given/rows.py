"""A row of nails as an engineer gives it, in an override or in a section file."""

from itertools import pairwise
from typing import Annotated, Any, Literal

from pydantic import Field, SerializerFunctionWrapHandler, model_serializer, model_validator

from soilnail.model.nail import Line
from soilnail.model.plausibility import MAX_NAIL_LENGTH, MAX_NAILS
from soilnail.model.section_file import NonNegative, Number
from soilnail.model.settings import Settings
from soilnail.remedies.given.corrosion import Corrosivity


class GivenRow(Settings):
    level: Number | None = Field(None, description="Of the heads, m.")
    head: tuple[Number, Number] | None = Field(None, description="[x, z], in the place of level.")
    length: float = Field(strict=True, gt=0, le=MAX_NAIL_LENGTH, description="m")
    inclination: float = Field(strict=True, gt=-45, lt=90, description="Below horizontal, degrees.")
    spacing: float = Field(strict=True, ge=0.05, le=100, description="Along the road, m.")
    bar_diameter: float | None = Field(None, strict=True, ge=6, le=300, description="As built, mm.")
    hole_diameter: float | None = Field(None, strict=True, ge=6, le=1000, description="mm")
    age: float | None = Field(None, strict=True, ge=0, le=200, description="Years; if it exists.")
    corrosivity: Corrosivity | None = Field(None, description="Of the ground, if it has an age.")
    tensile_capacity: NonNegative | None = Field(None, description="Design value, kN.")
    head_capacity: NonNegative | None = Field(None, description="Design value, kN.")
    bond: tuple[tuple[NonNegative, NonNegative], ...] | None = Field(None, min_length=1)
    kind: Literal["nail"] = "nail"

    @model_validator(mode="before")
    @classmethod
    def _accept_one_bond(cls, data: Any) -> Any:
        if isinstance(data, dict) and isinstance(data.get("bond"), int | float):
            return data | {"bond": [[0.0, data["bond"]]]}
        return data

    @model_validator(mode="after")
    def _is_whole(self) -> "GivenRow":
        bar, hole = self.bar_diameter, self.hole_diameter
        faults = {
            "give either level or head": (self.level is None) == (self.head is None),
            "give bar_diameter, or tensile_capacity": bar is None and self.tensile_capacity is None,
            "give bar_diameter and hole_diameter, or bond": not (self.bond or (bar and hole)),
            "the bar is wider than its hole": bar and hole and bar > hole,
            "an age needs the bar_diameter that corrodes": self.age and bar is None,
            "corrosivity needs the age of the nails": self.corrosivity and self.age is None,
            "the distances of bond must not decrease": any(
                b[0] < a[0] for a, b in pairwise(self.bond or ())
            ),
        }
        for fault, found in faults.items():
            if found:
                raise ValueError(fault)
        return self

    @model_serializer(mode="wrap")
    def _only_what_is_given(self, dump: SerializerFunctionWrapHandler) -> dict[str, Any]:
        return {key: item for key, item in dump(self).items() if item is not None and key != "kind"}

    @property
    def exists(self) -> bool:
        return self.age is not None

    @property
    def stated_bond(self) -> float | Line | None:
        return self.bond and (self.bond if self.bond[1:] else self.bond[0][1])


GivenRows = Annotated[tuple[GivenRow, ...], Field(max_length=MAX_NAILS)]
