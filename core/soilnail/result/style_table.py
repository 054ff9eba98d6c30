"""Embeds the layer styles in a result, in the table where QGIS looks for them."""

import sqlite3
from collections.abc import Container
from importlib import resources

from soilnail.model.units import Units
from soilnail.result.schema import LAYERS
from soilnail.result.us_fields import twins_of, with_twins_shown

OUR_MARK = "Soilnail's style; a rerun replaces it"

_TABLE = """
CREATE TABLE layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256),
    f_table_schema TEXT(256), f_table_name TEXT(256), f_geometry_column TEXT(256),
    styleName TEXT(30), styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT,
    owner TEXT(30), ui TEXT(30),
    update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now'))
);
INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id)
VALUES ('layer_styles', 'attributes', 'layer_styles', 0);
"""
_STYLE = """
INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column,
    styleName, styleQML, styleSLD, useAsDefault, description, owner)
VALUES ('', '', ?, ?, ?, ?, '', ?, ?, '')
"""


def embed_styles(
    database: sqlite3.Connection, spatial: Container[str], units: Units = "si"
) -> None:
    """styles/<layer>.qml is a layer's default, and styles/<layer>.<name>.qml another for it."""
    database.executescript(_TABLE)
    files = (resources.files("soilnail.result") / "styles").iterdir()
    twins = {kind.layer: twins_of(kind) for kind in LAYERS if units == "us"}
    with database:
        for file in sorted(files, key=lambda file: file.name):
            if file.name.endswith(".qml"):
                layer, _, name = file.name.removesuffix(".qml").partition(".")
                qml = file.read_text(encoding="utf-8")
                if layer in twins:
                    qml = with_twins_shown(qml, twins[layer])
                style = name or layer, qml, not name
                database.execute(
                    _STYLE, [layer, "geom" if layer in spatial else "", *style, OUR_MARK]
                )
