"""A result's layers as GeoDataFrames."""

import dataclasses
import os
from pathlib import Path
from typing import Any

import pyogrio

from soilnail.model.errors import SoilnailError
from soilnail.result import reader
from soilnail.result.schema import (
    LAYERS,
    AboutRow,
    NoticeRow,
    Row,
    SectionDetailRow,
    SiteDetailRow,
    SlopeDetailRow,
    attributes_of,
    columns_of,
)
from soilnail.survey.formats import for_gdal

_INTERNAL = {
    "layer_styles",
    *(kind.layer for kind in (AboutRow, SectionDetailRow, SiteDetailRow, SlopeDetailRow)),
}


class Result:
    """Each layer is an attribute, such as `result.slopes`, and an entry of `layers`.

    A layer with shapes is a GeoDataFrame, and a table a DataFrame. All are read at once, so a
    later run to the same file does not change them.
    """

    def __init__(self, path: Path, layers: dict[str, Any]) -> None:
        self.path, self.layers = path, layers

    def __getattr__(self, name: str) -> Any:
        layers = vars(self).get("layers", {})
        if name not in layers:
            raise AttributeError(f"There is no layer '{name}'. There are: {', '.join(layers)}.")
        return layers[name]

    def __dir__(self) -> list[str]:
        return ["path", "layers", *self.layers]

    def __repr__(self) -> str:
        counts = (f"{name} {len(self.layers[name])}" for name in ("slopes", "sections", "sites"))
        return f"<Result {self.path}: {', '.join(counts)}>"


def open_result(path: str | os.PathLike[str]) -> Result:
    """The layers of a result, of this release or an earlier one. The file is not changed."""
    load_geopandas()
    file = Path(path).expanduser().absolute()
    with reader.open_result(file) as stored:
        names = [str(name) for name, _ in pyogrio.list_layers(for_gdal(file))]
        layers = {
            name: pyogrio.read_dataframe(for_gdal(file), layer=name)
            for name in names
            if name not in _INTERNAL
        }
        if NoticeRow.layer not in layers:
            layers[NoticeRow.layer] = _frame_of(NoticeRow, stored.notices(), "")
        for kind in LAYERS:
            if kind.layer in layers:
                _add_later_fields(layers[kind.layer], kind)
            elif kind.layer not in _INTERNAL:
                layers[kind.layer] = _frame_of(kind, [], stored.run.crs)
    return Result(file, layers)


def load_geopandas() -> Any:
    """The plugin's engine runs without it, so it may be missing."""
    try:
        import geopandas
    except ImportError as error:
        cause = f"soilnail.assess and soilnail.open_result need geopandas ({error})."
        raise SoilnailError(f"{cause} Install it with: pip install geopandas") from None
    return geopandas


def _frame_of(kind: type[Row], rows: list[Any], crs: str) -> Any:
    import pandas

    table = pandas.DataFrame(list(map(attributes_of, rows)), columns=list(columns_of(kind)))
    if not kind.shape:
        return table
    shapes = [row.geometry for row in rows]
    return load_geopandas().GeoDataFrame(table, geometry=shapes, crs=crs or None)


def _add_later_fields(frame: Any, kind: type[Row]) -> None:
    for field in dataclasses.fields(kind):
        if field.name not in frame and field.default is not dataclasses.MISSING:
            is_number = columns_of(kind)[field.name].kind is float
            frame[field.name] = (
                float("nan") if is_number and field.default is None else field.default
            )
