"""The commented study that `soilnail init` writes, made from the settings' own descriptions."""

import re
import textwrap
import typing
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from soilnail.model.units import Units
from soilnail.study.changes import value_text
from soilnail.study.quantities import quantity_at
from soilnail.study.settings import Study
from soilnail.study.typed import Keys, as_typed, described, to_figures, with_stock

_OPENING = """\
# A Soilnail study. Run it with: soilnail run THIS_FILE -o result.gpkg
# It needs road.file, and terrain.dem or terrain.contours. Every other key is shown at its default,
# or as ... where it has none: remove the # to change one. Paths are relative to this file.
"""
_UNITS = {
    "si": "# Units are m, kN, kPa and degrees; bars and holes are in mm.",
    "us": "# Units are ft, kip, psf, pcf and degrees; holes are in inches, and bond is in psi.",
}
_CHOSEN = {"remedy": "cheapest"}  # by a new study; one that lacks the key keeps its default
_US_EXAMPLES = {
    "unit_weight = 18.0": "unit_weight = 115.0",
    "cohesion = 5.0": "cohesion = 100.0",
    "cohesion = 3.0": "cohesion = 60.0",
    "water_depth = 2.0": "water_depth = 6.0",
}
US_SPACING = 50  # ft; a new study starts with it, so that sections fall on round stations
_EXAMPLES = {
    "soils": """\
# [soils."Residual soil"]
# unit_weight = 18.0
# cohesion = 5.0
# friction_angle = 32.0
# ru = 0.1""",
    "tables": """\
# [tables."soils.xlsx"]
# sheets = ["rev B"]
# columns."Cohesion" = "cohesion (psf)"
# columns."Old phi" = "ignore"\
""",
    "overrides": """\
# [overrides."0+120-R1"]
# note = "Seepage seen on site"
# water_depth = 2.0
# soils."Residual soil".cohesion = 3.0
# facing.force = "grid_beam"\
""",
    "decisions": """\
# [decisions.quarry]
# do = "exclude"
# at = [[512340.0, 5001210.0]]
# note = "Kept by the quarry"\
""",
}


def template(units: Units = "si") -> str:
    text = "\n".join(_lines(units)) + "\n"
    if units == "us":
        text = text.replace('# units = "si"', 'units = "us"')
        text = re.sub(r"(?m)^# spacing = .*", f"spacing = {US_SPACING}", text, count=1)
    return text


def with_comments_in(text: str, old: Units, new: Units) -> str:
    """The template's own comments restated, so that removing a # still gives the default."""
    before, after = ("\n".join(_lines(units)).splitlines() for units in (old, new))
    twins = dict(zip(before, after, strict=True))
    return re.sub(r"(?m)^#[^\r\n]*", lambda line: twins.get(line[0], line[0]), text)


def _lines(units: Units) -> Iterator[str]:
    """Line for line the same in either system."""
    yield from (_OPENING + _UNITS[units], "")
    study = Study.model_validate(with_stock({}, units))
    for name, value in study.model_dump(mode="json").items():
        field = Study.model_fields[name]
        if name in _EXAMPLES:
            yield from ("", *_comment(field), _example(name, units))
        elif isinstance(table := getattr(study, name), BaseModel):
            yield from ("", "", f"[{name}]", *_comment(field), *_keys(table, (name,), units))
        elif name == "format_version":
            yield f"{name} = {value}"
        else:
            yield from _key(name, field, value, _comment(field))


def _example(name: str, units: Units) -> str:
    text = _EXAMPLES[name]
    for si, us in _US_EXAMPLES.items() if units == "us" else ():
        text = text.replace(si, us)
    return text


def _keys(table: BaseModel, path: Keys, units: Units) -> Iterator[str]:
    for name, value in as_typed(table.model_dump(mode="json"), units, path).items():
        if isinstance(inner := getattr(table, name), BaseModel):
            yield from _keys(inner, (*path, name), units)
            continue
        field = type(table).model_fields[name]
        comment = _comment(field)
        if units == "us":
            comment = [described(line, quantity_at(*path, name)) for line in comment]
            value = to_figures(value, 4)
        yield from _key(".".join((*path[1:], name)), field, value, comment)


def _key(name: str, field: FieldInfo, value: Any, comment: list[str]) -> list[str]:
    if name in _CHOSEN:
        return ["", *comment, f"{name} = {value_text(_CHOSEN[name])}"]
    shown = "..." if value is None else value_text(value)
    if value is None and Path in typing.get_args(field.annotation):
        shown = '""'
    if value and isinstance(value, list) and isinstance(value[0], dict):
        shown = "[\n" + "".join(f"#   {value_text(item)},\n" for item in value) + "# ]"
    return ["", *comment, f"# {name} = {shown}"]


def _comment(field: FieldInfo) -> list[str]:
    return [f"## {line}" for line in textwrap.wrap(field.description or "", 96)]
