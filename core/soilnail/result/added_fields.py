"""Fields that a user added to our own layers, carried from the earlier result to the new one."""

import re
import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

import shapely

from soilnail.result.inspections import shapes_in_new_grid
from soilnail.result.schema import LAYERS
from soilnail.result.tables import columns_in, quoted
from soilnail.result.us_fields import twins_of

# These ids are given out afresh by each run, so a row follows the ground that it stood on.
_PLACES = {"site_id": "sites", "slope_id": "slopes"}
# What makes a row the same row. In any other layer it is all of its text.
_KEYS = {
    "sections": ("section_id",),
    "sites": ("site_id",),
    "slopes": ("slope_id",),
    "nails": ("geom",),
    "facings": ("site_id", "zone"),
    "kilometres": ("route", "kilometre"),
    "priorities": ("site_id",),
    "options": ("site_id", "remedy"),
    "facing_options": ("site_id", "facing"),
}
SAME_PLACE = 0.5  # of the smaller of two polygons


@dataclass
class Carried:
    kept: list[str] = field(default_factory=list)  # as layer.field
    stranded: dict[str, int] = field(default_factory=dict)  # filled rows that have gone, by layer


def carry_added_fields(database: sqlite3.Connection) -> Carried:
    """The earlier result is attached as `earlier`."""
    carried = Carried()
    renamed: dict[str, dict[str, str]] = {}
    for layer, twins in ((row.layer, twins_of(row).values()) for row in LAYERS):
        ours, before = columns_in(database, "main", layer), columns_in(database, "earlier", layer)
        in_us_units = {twin.name for twin in twins}
        ours = {name: kind for name, kind in ours.items() if name not in in_us_units}
        added = [name for name in before if name.lower() not in {*ours, *in_us_units}]
        if not added:
            continue
        renamed = renamed or {key: _new_ids(database, key, of) for key, of in _PLACES.items()}
        for name in added:
            kind = re.sub(r"[^\w() ]", "", before[name])
            database.execute(f"ALTER TABLE main.{quoted(layer)} ADD COLUMN {quoted(name)} {kind}")
        text = [name for name, kind in ours.items() if kind.startswith("TEXT")]
        keys = [name for name in _KEYS.get(layer, text) if name in before and name in ours]
        if stranded := _fill(database, layer, added, keys, renamed):
            carried.stranded[layer] = stranded
        carried.kept += [f"{layer}.{name}" for name in added]
    return carried


def _fill(
    database: sqlite3.Connection,
    layer: str,
    added: list[str],
    keys: list[str],
    renamed: dict[str, dict[str, str]],
) -> int:
    """Rows with one key are paired in order. Gives the number of filled rows left over."""
    waiting = defaultdict(list)
    for number, *key in _rows(database, "main", layer, keys)[::-1]:
        waiting[tuple(key)].append(number)
    updates, stranded = [], 0
    for _, *cells in _rows(database, "earlier", layer, [*keys, *added]):
        key = [
            renamed[name].get(cell, "") if name in renamed and cell else cell
            for name, cell in zip(keys, cells, strict=False)
        ]
        values, rows = cells[len(keys) :], waiting[tuple(key)]
        if rows:
            updates.append([*values, rows.pop()])
        else:
            stranded += any(value not in (None, "") for value in values)
    names = ", ".join(f"{quoted(name)} = ?" for name in added)
    with _without_triggers(database, layer):
        query = f"UPDATE main.{quoted(layer)} SET {names} WHERE rowid = ?"  # nosec B608
        database.executemany(query, updates)
    return stranded


def _rows(database: sqlite3.Connection, schema: str, layer: str, names: list[str]) -> list[tuple]:
    wanted = ", ".join(["rowid", *map(quoted, names)])
    query = f"SELECT {wanted} FROM {schema}.{quoted(layer)} ORDER BY rowid"  # nosec B608
    return database.execute(query).fetchall()


def _new_ids(database: sqlite3.Connection, key: str, layer: str) -> dict[str, str]:
    """Each earlier polygon's id, with that of the new one that covers most of it."""
    if not all({key, "geom"} <= set(columns_in(database, s, layer)) for s in ("main", "earlier")):
        return {}
    new, old = (shapes_in_new_grid(database, schema, layer, key) for schema in ("main", "earlier"))
    names, tree = list(new), shapely.STRtree(list(new.values()))
    overlaps = [
        (area, was, names[index])
        for was, shape in old.items()
        for index in tree.query(shape)
        for area in [shape.intersection(new[names[index]]).area]
        if area >= SAME_PLACE * min(shape.area, new[names[index]].area)
    ]
    found: dict[str, str] = {}
    taken = set()
    for _, was, now in sorted(overlaps, reverse=True):
        if was not in found and now not in taken:
            found[was] = now
            taken.add(now)
    return found


@contextmanager
def _without_triggers(database: sqlite3.Connection, layer: str) -> Iterator[None]:
    """Those of the spatial index call functions that GDAL alone provides."""
    query = "SELECT name, sql FROM main.sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
    triggers = database.execute(query, [layer]).fetchall()
    for name, _ in triggers:
        database.execute(f"DROP TRIGGER main.{quoted(name)}")
    yield
    for _, statement in triggers:
        database.execute(statement)
