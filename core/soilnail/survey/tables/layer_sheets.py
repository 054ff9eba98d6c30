"""The point layers and plain tables of a GIS file, as sheets."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pyogrio
import shapely

from soilnail.model.errors import InputError
from soilnail.survey.crs import parse_crs
from soilnail.survey.formats import for_gdal
from soilnail.survey.tables.column import fits_of
from soilnail.survey.tables.sheets import MAX_ROWS, Sheet, filled_rows
from soilnail.survey.tables.table import Column, positions_in
from soilnail.survey.vectors import reading, require_file

_OF_THE_POINT = {"x", "y", "longitude", "latitude", "crs"}  # but N may be a blow count


def layer_sheets(path: Path, columns: Sequence[Column]) -> list[Sheet]:
    """A point's own position and CRS replace any fields for them, and its Z is a ground level."""
    require_file(path)
    with reading(path):
        layers = [
            str(name)
            for name, kind in pyogrio.list_layers(for_gdal(path))
            if name != "layer_styles" and (not kind or "Point" in kind or kind == "Unknown")
        ]
        if not layers:
            raise InputError(path, "", "holds no points", "Give a point layer of boreholes.")
        return [_sheet(path, name, columns, len(layers) > 1) for name in layers]


def _sheet(path: Path, layer: str, columns: Sequence[Column], named: bool) -> Sheet:
    meta, _, blobs, arrays = pyogrio.raw.read(
        for_gdal(path), layer=layer, datetime_as_string=True, max_features=MAX_ROWS + 1
    )
    fields = {
        str(name): [None if value != value else value for value in array.tolist()]
        for name, array in zip(meta["fields"], arrays, strict=True)
    }
    if blobs is not None and any(blobs):
        shapes = shapely.from_wkb(blobs, on_invalid="ignore")
        xyz = np.full((len(shapes), 3), np.nan)
        coordinates, owners = shapely.get_coordinates(shapes, include_z=True, return_index=True)
        xyz[owners] = coordinates
        found = positions_in(list(fields), columns)
        fields = {
            name: values
            for name, values in fields.items()
            if name.casefold() == "n" or not _OF_THE_POINT & fits_of(name, columns).keys()
        }
        x, y, z = ([None if np.isnan(v) else v for v in axis.tolist()] for axis in xyz.T)
        crs = parse_crs(meta["crs"], path)
        # GeoJSON that names no CRS is reported as degrees, whatever its numbers.
        known = crs and not (crs.is_geographic and np.nanmax(np.abs(xyz[:, :2])) > 360)
        fields |= {"x": x, "y": y, "crs": [meta["crs"] if known else None] * len(x)}
        if "ground_level" not in found and any(z):
            fields["ground_level"] = list(z)
    rows = filled_rows([fields, *zip(*fields.values(), strict=True)], path, first=0)
    return Sheet(str(path), layer if named else "", rows or [(0, [""])])
