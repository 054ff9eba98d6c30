"""Any kind of borehole file as tables: AGS, CSV, XLSX, or a point layer with its tables."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, severe
from soilnail.survey.boreholes.ags import is_ags
from soilnail.survey.boreholes.ags_tables import ags_tables
from soilnail.survey.boreholes.columns import BASE, HOLE, LOG_COLUMNS, SOIL_CODE, TOP, X, Y
from soilnail.survey.tables.cells import key
from soilnail.survey.tables.table import Column, Table, table_of, tables_in
from soilnail.survey.tables.text import decode, read_bytes

LAYER_SUFFIXES = (".gpkg", ".shp", ".geojson", ".json", ".fgb", ".gml", ".kml", ".sqlite", ".tab")
_ABOUT_WATER = re.compile(
    r"^(?!.*(content|date|time|loss|return|sample|added|remark))"
    r".*(water|phreatic|piezo|seepage|\b(gw[ltd]?|s?wl)\b)"
)


@dataclass(frozen=True)
class BoreholeFile:
    name: str
    tables: tuple[Table, ...]
    ags: bool = False  # others issue it, so a faulty row is left out with a warning
    notices: tuple[Notice, ...] = ()


def read_borehole_file(path: Path, code_field: str | None) -> BoreholeFile:
    columns = [
        Column("soil_code", (code_field,)) if code_field else Column("soil_code"),
        *LOG_COLUMNS,
    ]
    if path.suffix.lower() in LAYER_SUFFIXES:
        from soilnail.survey.tables.layer_sheets import layer_sheets  # GDAL is slow to import

        tables = [table_of(sheet, columns) for sheet in layer_sheets(path, LOG_COLUMNS)]
    else:
        content = read_bytes(path)
        if not content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            text = decode(content, path)
            if is_ags(text.content):
                found = ags_tables(text.content, path, code_field)
                return BoreholeFile(str(path), tuple(found), True, text.notices)
        tables = tables_in(content, path, columns)
    useful = _useful([_settled(table) for table in tables], code_field)
    return BoreholeFile(str(path), useful, notices=(*useful[0].notices, *_unread_water(tables)))


def _unread_water(tables: Sequence[Table]) -> list[Notice]:
    """Other columns are the user's own, but water that is passed over makes a slope look safe."""
    return [
        severe(
            "water_column_not_used",
            "{file}: column '{heading}' is not used. If it holds water readings, name it "
            "water_depth or water_level.",
            file=table.header.file,
            heading=heading,
        )
        for table in tables
        if table.has("hole_id")
        for heading in table.unread(_ABOUT_WATER)
    ]


def has_intervals(table: Table) -> bool:
    if not (table.has("soil") or table.has("description")):
        return False
    if any(map(table.has, ("top", "base", "top_level", "base_level", "thickness"))):
        return True
    # A lone depth is that of each stratum, unless these are collars or tests.
    return table.has("depth", "soil") and (_repeats_holes(table) or not table.has("x"))


def _repeats_holes(table: Table) -> bool:
    return len({row.text("hole_id") for row in table.rows}) < len(table.rows)


def _settled(table: Table) -> Table:
    """The column that the user named leads the codes; an N without an E is a blow count."""
    positions = dict(table.header.positions)
    if table.has("soil_code"):
        if "soil" in positions:
            positions["soil_name"] = positions["soil"]
        positions["soil"] = positions["soil_code"]
    if table.has("y") and not table.has("x") and key(table.heading("y")) == "n":
        positions.setdefault("spt", positions.pop("y"))
    return table if positions == table.header.positions else table.with_positions(positions)


def _useful(tables: Sequence[Table], code_field: str | None) -> tuple[Table, ...]:
    """The tables that say something of holes. Half a table is an error, and so is none."""
    useful = []
    for table in tables:
        if table.has("x") or table.has("y"):
            table.require([HOLE, X, Y])
        if not table.has("hole_id"):
            continue
        if table.has("top") and table.has("base") and not _has_readings(table):
            table.require([] if has_intervals(table) else [SOIL_CODE])
        if table.has("x", "soil") and _repeats_holes(table) and not has_intervals(table):
            table.require([TOP, BASE])
        named = code_field and not code_field.upper().startswith("GEOL_")
        if named and has_intervals(table) and not table.has("soil_code"):
            cause = f"has no column '{code_field}' to take the stratum code from"
            cure = f"Name one of: {', '.join(filter(None, table.header.headings))[:300]}."
            raise InputError(table.header.file, "", cause, cure)
        if table.has("x") or has_intervals(table) or _has_readings(table):
            useful.append(table)
    if not useful:
        fullest = max(tables, key=lambda table: len(table.header.positions))
        fullest.require([HOLE, *([TOP, BASE] if fullest.has("soil") else [X, Y])])
    if not any(table.rows for table in useful):
        raise InputError(tables[0].header.file, "", "has a header but no holes", "Fill it in.")
    return tuple(sorted(useful, key=lambda table: not table.has("x")))


def _has_readings(table: Table) -> bool:
    tested = any(map(table.has, ("spt", "cohesion", "friction_angle", "undrained_strength")))
    located = table.has("depth") or table.has("top")
    return table.has("water_depth") or table.has("water_level") or (tested and located)
