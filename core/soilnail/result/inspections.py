"""The inspection layer, which users fill in, and its link to the sites of each new run.

The fields follow the assessment criteria of Kumarage (2021), section 8.2.
"""

import sqlite3
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from soilnail.result.tables import Layer, geometry_from, quoted
from soilnail.survey.crs import Frame, parse_crs

LAYER = "inspections"
CONDITIONS = ("vegetation", "mesh", "grid_beam", "shotcrete", "pillows")
SIGNS = (
    *("local_failure", "erosion", "scour", "slope_bulging", "tension_cracks", "slope_seepage"),
    *("slope_other", "cracking", "facing_bulging", "leaching", "facing_other"),
)
FIELDS = (
    *("site_id", "inspected_on", "inspector", "completed_on", *CONDITIONS),
    *(sign + part for sign in SIGNS for part in ("", "_notes", "_photo")),
    *("remarks", "link_note"),
)
NEAR = 30.0  # m; an inspector stands on the road, not on the face


def create_inspections(path: Path, crs: str) -> None:
    values = [np.array([], "datetime64[D]" if name.endswith("_on") else object) for name in FIELDS]
    Layer(LAYER, "Point", crs, list(FIELDS), values, np.array([], dtype=object)).write(path)


def relink_inspections(database: sqlite3.Connection) -> None:
    """Site ids change between runs, so each inspection follows the ground that it was made on.

    The earlier result is attached as `earlier`. Where its site has gone, an inspection is kept.
    """
    columns = {row[1] for row in database.execute("PRAGMA main.table_info(inspections)")}
    if not {"geom", "site_id", "link_note"} <= columns:
        return
    inspections = database.execute("SELECT rowid, geom, site_id FROM main.inspections").fetchall()
    if not inspections:
        return
    sites, earlier = (shapes_in_new_grid(database, schema) for schema in ("main", "earlier"))
    points = _in_new_grid(database, "earlier", LAYER, [row[1] for row in inspections])
    for (row, _, was), point in zip(inspections, points, strict=True):
        now = _site_of(point, earlier.get(was), sites)
        if now != was:
            note = "Linked by its position." if now else "No site is here now."
            database.execute(
                "UPDATE main.inspections SET site_id = ?, link_note = ? WHERE rowid = ?",
                [now, f"Was {was}{_stretch(database, was)}. {note}" if was else note, row],
            )


def _site_of(point: Any, earlier: Any, sites: dict[str, Any]) -> str | None:
    if earlier is not None:  # the same face, and never the one across the road
        overlaps = {
            name: overlap
            for name, shape in sites.items()
            if (overlap := shape.intersection(earlier).area) > 0.1 * min(shape.area, earlier.area)
        }
        if point is None:
            return max(overlaps, key=overlaps.__getitem__, default=None)
        sites, reach = {name: sites[name] for name in overlaps}, point.distance(earlier) + NEAR
    elif point is None:
        return None
    else:
        reach = NEAR
    distances = {name: point.distance(shape) for name, shape in sites.items()}
    nearest = min(distances, key=distances.__getitem__, default=None)
    return nearest if nearest and distances[nearest] <= reach else None


def shapes_in_new_grid(
    database: sqlite3.Connection, schema: str, layer: str = "sites", key: str = "site_id"
) -> dict[str, Any]:
    try:
        query = f"SELECT {quoted(key)}, geom FROM {quoted(schema)}.{quoted(layer)}"  # nosec B608
        rows = database.execute(query).fetchall()
    except sqlite3.OperationalError:  # the user has deleted the layer
        return {}
    shapes = _in_new_grid(database, schema, layer, [blob for _, blob in rows])
    return {row[0]: shapely.make_valid(s) for row, s in zip(rows, shapes, strict=True) if s}


def _in_new_grid(database: sqlite3.Connection, schema: str, table: str, blobs: list) -> list[Any]:
    shapes = [geometry_from(blob) or None for blob in blobs]
    source, target = _crs(database, schema, table), _crs(database, "main", "sites")
    if source is None or target is None or source == target:
        return shapes
    return list(Frame(target).geometries(np.array(shapes, dtype=object), source))


def _crs(database: sqlite3.Connection, schema: str, table: str) -> Any:
    found = database.execute(
        f"SELECT definition FROM {quoted(schema)}.gpkg_spatial_ref_sys "  # nosec B608
        f"JOIN {quoted(schema)}.gpkg_geometry_columns USING (srs_id) WHERE table_name = ?",
        [table],
    ).fetchone()
    return parse_crs(found[0]) if found and found[0] != "undefined" else None


def _stretch(database: sqlite3.Connection, site_id: str) -> str:
    try:
        query = "SELECT side, chainage_from, chainage_to FROM earlier.sites WHERE site_id = ?"
        found = database.execute(query, [site_id]).fetchone()
    except sqlite3.OperationalError:
        return ""
    return " ({}, {:.0f} to {:.0f})".format(*found) if found else ""
