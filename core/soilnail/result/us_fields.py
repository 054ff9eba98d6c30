"""The fields that a study in US units adds to its map: `height_us` beside `height`, and so on.

The result's own fields stay in SI, whatever the study's units, so that programs read them alike.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any
from xml.etree import ElementTree  # nosec B405: it reads only our own styles

from soilnail.model.display import Display
from soilnail.model.units import BY_SYMBOL
from soilnail.result.schema import Row, columns_of
from soilnail.result.schema.field import US_SUFFIX, Column

_PROSE = {"reason", "facing_reason", "warnings", "layout", "description", "message", "boreholes"}
_PROSE |= {"batters"}
_WITH_OWN_UNITS = ("checks", "quantities")  # each row names its unit


@dataclass(frozen=True)
class Twin:
    of: str  # the field in SI
    kind: type
    alias: str
    unit: str  # SI, or one of 'prose', 'station' and 'bar'

    @property
    def name(self) -> str:
        return self.of + US_SUFFIX

    def value(self, si: Any, display: Display) -> Any:
        if si is None:
            return None
        words: dict[str, Callable[[Any], str]]
        words = {"prose": display.text, "station": display.station, "bar": display.bar}
        if self.unit in words:
            return words[self.unit](si)
        return round(si / BY_SYMBOL[self.unit].size, 3)


def twins_of(row: type[Row]) -> dict[str, Twin]:
    columns = {} if row.layer in _WITH_OWN_UNITS else columns_of(row)
    return {twin.of: twin for name, column in columns.items() for twin in _twin(name, column)}


def _twin(name: str, column: Column) -> Iterator[Twin]:
    label, unit = column.field.label, column.field.unit
    if name in _PROSE:
        yield Twin(name, str, label, "prose")
    elif name.startswith("chainage"):
        yield Twin(
            name,
            str,
            label.replace("Chainage", "Station").replace("chainage", "station"),
            "station",
        )
    elif name == "bar_diameter":
        yield Twin(name, str, "Bar (size, or in)", "bar")
    elif name.endswith("_per_m"):
        yield Twin(name, float, label.replace("metre", "foot"), "per m")
    elif unit in BY_SYMBOL:
        yield Twin(name, float, f"{label} ({BY_SYMBOL[unit].us})", unit)


def with_twins_shown(qml: str, twins: dict[str, Twin]) -> str:
    """The style with each twin in the place of its SI field, in the form."""
    root = ElementTree.fromstring(qml)  # nosec B314
    for aliases in root.iterfind("aliases"):
        for alias in [each for each in aliases if each.get("field") in twins]:
            twin = twins[alias.attrib["field"]]
            ElementTree.SubElement(aliases, "alias", field=twin.name, name=twin.alias)
            if twin.unit == "prose":
                alias.set("name", f"{twin.alias} (SI)")
    for fields in root.iterfind("fieldConfiguration"):
        for field in [each for each in fields if each.get("name") in twins]:
            hidden = ElementTree.SubElement(fields, "field", field.attrib)
            ElementTree.SubElement(hidden, "editWidget", type="Hidden")
            field.set("name", twins[field.attrib["name"]].name)
    return ElementTree.tostring(root, encoding="unicode")
