"""Typed rows to and from the layers of a GeoPackage."""

import sqlite3
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from soilnail.model.display import SI, Display
from soilnail.result.schema import Row, columns_of
from soilnail.result.us_fields import twins_of
from soilnail.survey.formats import for_gdal

_DTYPES = {str: object, float: np.float64, int: np.int32, bool: np.bool_}


def write_rows(
    path: Path, kind: type[Row], rows: Sequence[Row], crs: str, append: bool, display: Display = SI
) -> None:
    names, masks = [], []
    values: list[Any] = []
    for name, holds, cells in _fields(kind, rows, display):
        names.append(name)
        text = holds is str
        masks.append(None if text else np.array([c is None for c in cells], dtype=bool))
        filled = cells if text else [0 if cell is None else cell for cell in cells]
        values.append(np.array(filled, dtype=_DTYPES[holds]))
    shapes = None
    if kind.shape:
        shapes = shapely.to_wkb(np.array([vars(row)["geometry"] for row in rows], dtype=object))
    layer = Layer(kind.layer, kind.shape, crs, names, values, shapes, masks)
    layer.write(path, append)


def _fields(
    kind: type[Row], rows: Sequence[Row], display: Display
) -> Iterator[tuple[str, type, list[Any]]]:
    twins = twins_of(kind) if display.units == "us" else {}
    for name, column in columns_of(kind).items():
        cells = [getattr(row, name) for row in rows]
        yield name, column.kind, cells
        if twin := twins.get(name):
            yield twin.name, twin.kind, [twin.value(cell, display) for cell in cells]


def geometry_from(blob: bytes | None) -> Any:
    """A GeoPackage geometry is WKB after a header, whose flags give the size of its envelope."""
    return shapely.from_wkb(blob[8 + (0, 32, 48, 48, 64)[blob[3] >> 1 & 7] :]) if blob else None


def quoted(name: str) -> str:
    """A table or column name, safe to put in SQL."""
    return '"' + name.replace('"', '""') + '"'


def columns_in(database: sqlite3.Connection, schema: str, table: str) -> dict[str, str]:
    """Each column's name and type. Empty if there is no such table."""
    return dict(database.execute("SELECT name, type FROM pragma_table_info(?, ?)", [table, schema]))


@dataclass(frozen=True)
class Layer:
    """Features as columns, the way pyogrio takes them."""

    name: str
    shape: str | None
    crs: str | None
    fields: list[str]
    values: list[Any]
    shapes: Any  # WKB
    masks: list[Any] | None = None

    def write(self, path: Path, append: bool = False) -> None:
        from pyogrio import raw

        raw.write(
            for_gdal(path),
            self.shapes,
            self.values,
            self.fields,
            field_mask=self.masks,
            layer=self.name,
            driver="GPKG",
            geometry_type=self.shape,
            crs=(self.crs or None) if self.shape else None,
            append=append,
            promote_to_multi=False,
            # QGIS 3.22 warns about any later version.
            dataset_options={} if path.exists() else {"VERSION": "1.3"},
        )
