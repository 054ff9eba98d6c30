"""How a layer and its fields are declared."""

import dataclasses
import typing
from dataclasses import dataclass
from functools import cache
from typing import Any, ClassVar

US_SUFFIX = "_us"  # of the twin that a field has in a study in US units


@dataclass(frozen=True)
class Field:
    label: str
    meaning: str
    unit: str = ""

    @property
    def alias(self) -> str:
        """As QGIS shows it."""
        return f"{self.label} ({self.unit})" if self.unit else self.label


@dataclass(frozen=True)
class Row:
    """An attribute named `geometry` is the shape, of the type that `shape` names.

    A field that a released format lacks must have a default, which is what such a file gives.
    """

    layer: ClassVar[str]
    shape: ClassVar[str | None] = None


@dataclass(frozen=True)
class Column:
    kind: type
    field: Field
    optional: bool


def columns_of(row: type[Row]) -> dict[str, Column]:
    return _columns(typing.cast(type, row))


@cache
def _columns(row: type) -> dict[str, Column]:
    hints, found = typing.get_type_hints(row, include_extras=True), {}
    for each in sorted(dataclasses.fields(row), key=lambda each: each.kw_only is True):
        if each.name != "geometry":
            kind, field = hints[each.name], Field(each.name, "")
            if typing.get_origin(kind) is typing.Annotated:
                kind, field = typing.get_args(kind)
            optional = each.default is not dataclasses.MISSING
            found[each.name] = Column((typing.get_args(kind) or [kind])[0], field, optional)
    return found


def attributes_of(row: Row) -> dict[str, Any]:
    return {name: getattr(row, name) for name in columns_of(type(row))}
