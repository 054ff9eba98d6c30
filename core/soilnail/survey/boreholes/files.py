"""Any kind of borehole file as tables: AGS, CSV, XLSX, or a point layer with its tables."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, severe
from soilnail.model.reading import Ignored
from soilnail.survey.boreholes.ags import is_ags
from soilnail.survey.boreholes.ags_tables import ags_tables
from soilnail.survey.boreholes.columns import BASE, HOLE, LOG_COLUMNS, SOIL_CODE, TOP, X, Y
from soilnail.survey.boreholes.spellings import depth_range
from soilnail.survey.formats import refuse_unread_format
from soilnail.survey.tables.cells import key
from soilnail.survey.tables.mapping import Mappings
from soilnail.survey.tables.table import Column, Table, hidden_among, tables_in, tables_of
from soilnail.survey.tables.text import decode, read_bytes

LAYER_SUFFIXES = (".gpkg", ".shp", ".geojson", ".json", ".fgb", ".gml", ".kml", ".sqlite", ".tab")
_ENDS = ("top", "base", "top_level", "base_level", "thickness")
_TESTS = ("spt", "cohesion", "friction_angle", "undrained_strength", "unit_weight")
_ABOUT_WATER = re.compile(
    r"^(?!.*(content|date|time|loss|return|sample|added|remark))"
    r".*(water|phreatic|piezo|seepage|struck|standing|\b(gw[ltd]?|s?wl)\b)"
)


@dataclass(frozen=True)
class BoreholeFile:
    name: str
    tables: tuple[Table, ...]
    ags: bool = False  # others issue it, so a faulty row is left out with a warning
    notices: tuple[Notice, ...] = ()
    ignored: tuple[Ignored, ...] = ()  # whole sheets and groups


def open_borehole_file(
    path: Path, code_field: str | None, mappings: Mappings | None = None
) -> BoreholeFile:
    """With every table, and none of their questions asked."""
    columns = [*([Column("soil_code", (code_field,))] if code_field else []), *LOG_COLUMNS]
    refuse_unread_format(path)
    if path.suffix.lower() in LAYER_SUFFIXES:
        from soilnail.survey.tables.layer_sheets import layer_sheets  # GDAL is slow to import

        tables = tables_of(layer_sheets(path, LOG_COLUMNS), path, columns, mappings)
    else:
        content = read_bytes(path)
        if not content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            text = decode(content, path)
            if is_ags(text.content):
                found, notices, ignored = ags_tables(text.content, path, code_field, mappings)
                return BoreholeFile(str(path), found, True, (*text.notices, *notices), ignored)
        tables = tables_in(content, path, columns, mappings)
    return BoreholeFile(str(path), tuple(map(_settled, tables)))


def read_borehole_file(
    path: Path, code_field: str | None, mappings: Mappings | None = None
) -> BoreholeFile:
    """With the tables that say something of holes."""
    file = open_borehole_file(path, code_field, mappings)
    if file.ags:
        return file
    visible = [table for table in file.tables if not table.passed_over]
    useful = _useful(visible, code_field)
    notices = (
        *(notice for table in useful for notice in table.notices),
        *hidden_among([table for table in file.tables if table.has("hole_id")]),
        *_unread_water(visible, useful),
    )
    ignored = [t.as_ignored() for t in file.tables if not any(t is each for each in useful)]
    return BoreholeFile(file.name, useful, False, tuple(dict.fromkeys(notices)), tuple(ignored))


def _unread_water(tables: Sequence[Table], useful: Sequence[Table]) -> Iterator[Notice]:
    """Other columns are the user's own, but water that is passed over makes a slope look safe."""
    for table in tables:
        headings = table.unread(_ABOUT_WATER)
        if not any(table is each for each in useful):
            headings += [
                table.heading(name) for name in ("water_depth", "water_level") if table.has(name)
            ]
            if _ABOUT_WATER.search(table.header.sheet.casefold()) and table.has("depth"):
                headings.append(table.heading("depth"))
        for heading in headings:
            yield severe(
                "water_column_not_used",
                "column '{heading}' is not used. If it holds water readings, name it water_depth "
                "or water_level, beside the names of the holes.",
                heading=heading,
            ).about(table.header.file, table.header.sheet and f"sheet '{table.header.sheet}'")


def has_intervals(table: Table) -> bool:
    if not (table.has("soil") or table.has("description")):
        return False
    if any(map(table.has, _ENDS)) or any(depth_range(row.text("depth")) for row in table.rows):
        return True
    # A lone depth is that of each stratum, unless these are collars or tests.
    return table.has("depth", "soil") and (_repeats_holes(table) or not has_collars(table))


def has_collars(table: Table) -> bool:
    return any(map(table.has, ("x", "longitude", "chainage")))


def _repeats_holes(table: Table) -> bool:
    names = [row.text("hole_id") for row in table.rows]
    return len(set(names)) < len(names) or "" in names


def _settled(table: Table) -> Table:
    """What a column means beside the others, and which of them give way."""
    if table.has("soil_code"):
        table = table.renamed({"soil": "soil_name", "soil_code": "soil"})
    if table.has("y") and not table.has("x") and key(table.heading("y")) == "n":
        table = table.renamed({"y": None if table.has("spt") else "spt"})
    unused = []
    if all(row.text("x") for row in table.rows) and table.has("x"):
        unused += ["longitude", "latitude", "chainage", "offset", "side", "route"]
    if not has_intervals(table):
        unused += ["soil", "description", "soil_name"]
        if has_collars(table) and not _repeats_holes(table) and not table.has("final_depth"):
            table = (
                table if any(map(table.has, _TESTS)) else table.renamed({"depth": "final_depth"})
            )
    else:
        if table.has("top", "base") and all(r.text("top") and r.text("base") for r in table.rows):
            unused += ["top_level", "base_level", "thickness", "depth"]
        # What changes down a hole is not the hole's: it is the bedding's dip, or a run's length.
        for column in ("dip", "final_depth"):
            pairs = {
                (row.text("hole_id"), row.text(column)) for row in table.rows if row.text(column)
            }
            unused += [column] if len(pairs) > len(dict(pairs)) else []
    return table.renamed(dict.fromkeys(unused))


def _useful(tables: Sequence[Table], code_field: str | None) -> tuple[Table, ...]:
    """Half a table is an error, and so is none."""
    useful = []
    for table in tables:
        if table.has("x") or table.has("y"):
            table.require([HOLE, X, Y])
        if not table.has("hole_id"):
            continue
        if table.has("top") and table.has("base") and not _has_findings(table):
            table.require([] if has_intervals(table) else [SOIL_CODE])
        if table.has("x") and not has_intervals(table) and _repeats_strata(table):
            table.require([TOP, BASE])
        named = code_field and not code_field.upper().startswith("GEOL_")
        if named and has_intervals(table) and not _takes_codes_from(table, code_field or ""):
            cause = f"has no column '{code_field}' to take the stratum code from"
            cure = f"Name one of: {', '.join(filter(None, table.header.headings))[:300]}."
            raise InputError(table.header.file, "", cause, cure)
        if has_collars(table) or has_intervals(table) or _has_readings(table):
            table.ask()
            useful.append(table)
    if not useful:
        fullest = max(tables, key=lambda table: len(table.header.positions))
        fullest.require([HOLE, *([TOP, BASE] if _repeats_strata(fullest) else [X, Y])])
    if not any(table.rows for table in useful):
        raise InputError(tables[0].header.file, "", "has a header but no holes", "Fill it in.")
    return tuple(sorted(useful, key=lambda table: not has_collars(table)))


def _repeats_strata(table: Table) -> bool:
    """Whether it names soils down each hole, though it does not say how deep."""
    coded = any(key(heading) in SOIL_CODE.ranks for heading in table.header.headings)
    return coded and _repeats_holes(table)


def _takes_codes_from(table: Table, field: str) -> bool:
    return table.has("soil") and any(
        key(table.heading("soil")).startswith(key(name)) for name in (field, "soil_code")
    )


def _has_findings(table: Table) -> bool:
    tested = any(map(table.has, _TESTS)) and (table.has("depth") or table.has("top"))
    return tested or table.has("water_depth") or table.has("water_level")


def _has_readings(table: Table) -> bool:
    of_the_hole = ("dip", "inclination", "ground_level", "final_depth")
    return _has_findings(table) or any(map(table.has, of_the_hole))
