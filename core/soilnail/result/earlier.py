"""What a new result keeps of the file that it replaces: all that the user put there.

That is the inspections, other layers, metadata, saved styles and saved projects. They are copied as
SQL tables, so types, added fields and feature ids stay exactly as they were. Where something cannot
be carried over, the whole earlier file is kept as a backup.
"""

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Literal

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, info, warning
from soilnail.result import inspections
from soilnail.result.added_fields import carry_added_fields
from soilnail.result.publish import keep_copy
from soilnail.result.reader import format_of
from soilnail.result.schema import FORMAT_VERSION, LAYERS
from soilnail.result.style_table import OUR_MARK
from soilnail.result.tables import columns_in, quoted

Occupant = Literal["nothing", "geopackage", "other"]
_OURS = {kind.layer for kind in LAYERS}
_METADATA = ("gpkg_metadata", "gpkg_metadata_reference")
_REGISTERS = ("gpkg_contents", "gpkg_geometry_columns", "gpkg_ogr_contents", "gpkg_extensions")


def occupant_of(output: Path, thorough: bool = False) -> Occupant:
    """Raises an InputError if writing a result here would destroy someone's layers."""
    if output.is_dir():
        raise InputError(output, "", "is a folder", "Name a file.")
    if not output.exists() or not output.stat().st_size:
        return "nothing"
    try:
        with closing(sqlite3.connect(output, timeout=10)) as database:
            tables = _tables(database, "main")
            if thorough and database.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
                return "other"
            ours = format_of(database, output)
    except sqlite3.OperationalError as error:
        cure = "Save your edits or close it in the other program, or choose another output."
        raise InputError(output, "", f"cannot be opened: {error}", cure) from None
    except sqlite3.DatabaseError:
        return "other"
    if (
        clashes := []
        if ours
        else sorted((_OURS | {inspections.LAYER}) & set(map(str.lower, tables)))
    ):
        cause = f"is not a Soilnail result, and its layer '{clashes[0]}' would be overwritten"
        raise InputError(output, "", cause, "Choose another output.")
    return "geopackage" if "gpkg_contents" in tables else "other"


def has_inspections(output: Path) -> bool:
    """An empty layer is made afresh, in the new result's CRS, unless the user gave it fields."""
    with closing(sqlite3.connect(output, timeout=10)) as database:
        if inspections.LAYER not in _tables(database, "main"):
            return False
        added = set(columns_in(database, "main", inspections.LAYER)) - {*inspections.FIELDS}
        filled = database.execute("SELECT 1 FROM inspections").fetchone()
        return bool(filled or added - {"fid", "geom"})


def keep_earlier(database: sqlite3.Connection, file: Path, replaced: bool) -> list[Notice]:
    """`replaced` is whether the new result takes the place of that file."""
    database.execute("ATTACH ? AS earlier", [str(file)])
    with database:
        database.execute("BEGIN")
        present, earlier = _tables(database, "main"), _tables(database, "earlier")
        indexes = tuple(f"rtree_{name}_geom" for name in {*_OURS, *present})
        theirs = [
            name
            for name in earlier
            if name not in present
            and not name.startswith(("sqlite_", "gpkg_metadata", *indexes))
            and not (name.startswith("rtree_") and name.rpartition("_")[0] in earlier)
        ]
        for name in theirs:
            database.execute(earlier[name])
            _copy_rows(database, name)
        for name in theirs:
            _register(database, name, earlier)
        if inspections.LAYER in theirs:
            inspections.relink_inspections(database)
        # Only now, because the triggers call functions that GDAL alone provides.
        rest = "SELECT tbl_name, sql FROM earlier.sqlite_master WHERE type != 'table' AND sql != ''"
        for table, statement in database.execute(rest).fetchall():
            if table in theirs or table not in earlier:
                database.execute(statement)
                if table not in earlier and statement.upper().startswith("CREATE VIEW"):
                    _register(database, table, earlier)
        if "layer_styles" in earlier:
            _keep_styles(database)
        _keep_metadata(database, earlier)
        fields = carry_added_fields(database)
    lost = [
        f"what you entered in {count} rows of '{name}'" for name, count in fields.stranded.items()
    ]
    if _is_analysed(database, "earlier") and not _is_analysed(database, "main"):
        lost.insert(0, "the analyses and designs")
    database.execute("DETACH earlier")
    with closing(sqlite3.connect(file, timeout=10)) as before:
        # A field or a layer of the user's may have a name that a later format has taken.
        outdated = replaced and (format_of(before, file) or FORMAT_VERSION) < FORMAT_VERSION
    said = []
    if fields.kept:
        wording = "Your fields {fields} are kept. Check that they still hold for the new result."
        said.append(info("added_fields_kept", wording, fields=", ".join(fields.kept)))
    if lost:
        wording = "The new result has no place for {lost}. The earlier one is kept as {kept}."
        kept = keep_copy(file) if replaced else file
        said.append(
            warning("earlier_result_kept", wording, lost=", or ".join(lost), kept=kept.name)
        )
    elif outdated:
        wording = "The earlier result was in an older format, and is kept as {kept}."
        said.append(info("older_format_kept", wording, kept=keep_copy(file).name))
    return said


def _is_analysed(database: sqlite3.Connection, schema: str) -> bool:
    if "fos_existing" not in columns_in(database, schema, "sections"):
        return False
    query = f"SELECT 1 FROM {quoted(schema)}.sections WHERE fos_existing IS NOT NULL"  # nosec B608
    return bool(database.execute(query + " LIMIT 1").fetchall())


def _keep_metadata(database: sqlite3.Connection, earlier: dict[str, str]) -> None:
    """Of the file and of every layer, but not of single rows of ours, which are numbered anew."""
    if "gpkg_contents" in earlier:
        database.execute(
            "UPDATE main.gpkg_contents AS new SET description = coalesce((SELECT description FROM "
            "earlier.gpkg_contents WHERE table_name = new.table_name), '') WHERE description = ''"
        )
    if not set(_METADATA) <= set(earlier):
        return
    for name in _METADATA:
        if name not in _tables(database, "main"):
            database.execute(earlier[name])
            _register(database, name, earlier)
    (past,) = database.execute("SELECT coalesce(max(id), 0) FROM main.gpkg_metadata").fetchone()
    database.execute(
        "INSERT INTO main.gpkg_metadata (id, md_scope, md_standard_uri, mime_type, metadata) "
        "SELECT id + ?, md_scope, md_standard_uri, mime_type, metadata FROM earlier.gpkg_metadata",
        [past],
    )
    query = (
        "SELECT reference_scope, table_name, column_name, row_id_value, timestamp, md_file_id + ?, "
        "md_parent_id + ? FROM earlier.gpkg_metadata_reference"
    )
    database.executemany(
        "INSERT INTO main.gpkg_metadata_reference (reference_scope, table_name, column_name, "
        "row_id_value, timestamp, md_file_id, md_parent_id) VALUES (?, ?, ?, ?, ?, ?, ?)",
        [
            row
            for row in database.execute(query, [past, past]).fetchall()
            if row[3] is None or row[1] not in _OURS
        ],
    )


def _tables(database: sqlite3.Connection, schema: str) -> dict[str, str]:
    query = f"SELECT name, sql FROM {quoted(schema)}.sqlite_master WHERE type = 'table'"  # nosec B608
    return dict(database.execute(query))


def _copy_rows(database: sqlite3.Connection, table: str, where: str = "1", *values: object) -> None:
    shared = set(columns_in(database, "main", table)) - (
        {"id"} if table == "layer_styles" else set()
    )
    names = ", ".join(quoted(n) for n in columns_in(database, "earlier", table) if n in shared)
    database.execute(
        f"INSERT OR IGNORE INTO main.{quoted(table)} ({names}) "  # nosec B608
        f"SELECT {names} FROM earlier.{quoted(table)} WHERE {where}",
        values,
    )


def _register(database: sqlite3.Connection, name: str, earlier: dict[str, str]) -> None:
    """Enters a copied layer in the GeoPackage's own tables, with its CRS."""
    for register in (*_REGISTERS, "gpkg_tile_matrix_set", "gpkg_tile_matrix"):
        if register in earlier and register in _tables(database, "main"):
            _copy_rows(database, register, "table_name = ?", name)
    found = database.execute(
        "SELECT srs_id, definition FROM earlier.gpkg_spatial_ref_sys "
        "JOIN earlier.gpkg_contents USING (srs_id) WHERE table_name = ?",
        [name],
    ).fetchone()
    if not found:
        return
    number, definition = found
    _copy_rows(database, "gpkg_spatial_ref_sys", "srs_id = ?", number)
    query = "SELECT definition, organization FROM main.gpkg_spatial_ref_sys WHERE srs_id = ?"
    ours, organization = database.execute(query, [number]).fetchone()
    if ours != definition and number > 0 and organization.upper() != "EPSG":
        _renumber_crs(database, name, definition)


def _renumber_crs(database: sqlite3.Connection, name: str, definition: str) -> None:
    """Two files may give one number to different custom systems."""
    (free,) = database.execute("SELECT max(srs_id) + 1 FROM main.gpkg_spatial_ref_sys").fetchone()
    database.execute(
        "INSERT INTO main.gpkg_spatial_ref_sys "
        "(srs_name, srs_id, organization, organization_coordsys_id, definition) "
        "VALUES (?, ?, 'NONE', ?, ?)",
        [f"CRS of {name}", free, free, definition],
    )
    values = [free, name]
    database.execute("UPDATE main.gpkg_contents SET srs_id = ? WHERE table_name = ?", values)
    database.execute(
        "UPDATE main.gpkg_geometry_columns SET srs_id = ? WHERE table_name = ?", values
    )


def _keep_styles(database: sqlite3.Connection) -> None:
    database.execute(
        "UPDATE main.layer_styles SET useAsDefault = 0 WHERE f_table_name IN "
        "(SELECT f_table_name FROM earlier.layer_styles "
        "WHERE useAsDefault AND description IS NOT ?)",
        [OUR_MARK],
    )
    _copy_rows(database, "layer_styles", "description IS NOT ?", OUR_MARK)
