"""The commented study that `soilnail init` writes, made from the settings' own descriptions."""

import textwrap
import typing
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from soilnail.study.changes import value_text
from soilnail.study.settings import Study

_OPENING = """\
# A Soilnail study. Run it with: soilnail run THIS_FILE -o result.gpkg
# It needs road.file, and terrain.dem or terrain.contours. Every other key is shown at its default,
# or as ... where it has none: remove the # to change one. Paths are relative to this file.
# Units are m, kN, kPa and degrees; bars and holes are in mm.
"""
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


def template() -> str:
    lines = [_OPENING]
    for name, value in Study().model_dump(mode="json").items():
        field = Study.model_fields[name]
        if name in _EXAMPLES:
            lines += ["", *_comment(field), _EXAMPLES[name]]
        elif isinstance(table := getattr(Study(), name), BaseModel):
            lines += ["", "", f"[{name}]", *_comment(field), *_keys(table, "")]
        elif name == "format_version":
            lines.append(f"{name} = {value}")
        else:
            lines += _key(name, field, value)
    return "\n".join(lines) + "\n"


def _keys(table: BaseModel, prefix: str) -> Iterator[str]:
    for name, value in table.model_dump(mode="json").items():
        if isinstance(inner := getattr(table, name), BaseModel):
            yield from _keys(inner, f"{prefix}{name}.")
        else:
            yield from _key(prefix + name, type(table).model_fields[name], value)


def _key(name: str, field: FieldInfo, value: Any) -> list[str]:
    shown = "..." if value is None else value_text(value)
    if value is None and Path in typing.get_args(field.annotation):
        shown = '""'
    if value and isinstance(value, list) and isinstance(value[0], dict):
        shown = "[\n" + "".join(f"#   {value_text(item)},\n" for item in value) + "# ]"
    return ["", *_comment(field), f"# {name} = {shown}"]


def _comment(field: FieldInfo) -> list[str]:
    return [f"## {line}" for line in textwrap.wrap(field.description or "", 96)]
