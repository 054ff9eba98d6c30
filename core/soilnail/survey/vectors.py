"""The one reader of vector layers: points, lines or polygons, with their attributes."""

import difflib
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import numpy as np
import pyogrio
import shapely
from numpy.typing import NDArray
from pyogrio.errors import DataLayerError, DataSourceError
from pyproj import CRS

from soilnail.model.errors import InputError
from soilnail.survey.crs import Frame, parse_crs


class SeveralLayers(InputError):
    """More than one layer of a file could be the one meant."""


Shape = Literal["point", "line", "polygon"]
Box = tuple[float, float, float, float]
SHAPES: tuple[Shape, ...] = ("point", "line", "polygon")  # by dimension
WIDEST = 40.0  # degrees that a layer for one study may span
_TYPE_WORDS = {"point": ("Point",), "line": ("Line", "Curve"), "polygon": ("Polygon", "Surface")}


@dataclass(frozen=True)
class Feature:
    """One part of a feature: multi-part features give several, with the same number."""

    geometry: Any  # shapely
    attributes: Mapping[str, object]  # None where empty
    number: int  # from 1, in the order of the file


@dataclass(frozen=True)
class Layer:
    """A layer that has been found but not yet read. `crs` is None if it names none."""

    file: Path
    name: str
    shape: Shape
    crs: CRS | None
    fields: tuple[str, ...]

    def field(self, wanted: str) -> str:
        """The field's name as the file spells it."""
        return pick_name(wanted, self.fields, self.file, "field")

    def read(self, box: Box | None = None, limit: int | None = None) -> list[Feature]:
        """Parts of the layer's shape, in its own CRS. A whole layer without any is an error."""
        with reading(self.file):
            meta, _, blobs, columns = pyogrio.raw.read(
                self.file, layer=self.name, bbox=box, max_features=limit, datetime_as_string=True
            )
        shapes = shapely.from_wkb(blobs if blobs is not None else [], on_invalid="ignore")
        parts, owners = _single_parts(shapes)
        if self.shape == "polygon":
            parts = _close_rings(parts)
        dimensions = shapely.get_dimensions(parts)
        wanted = dimensions == SHAPES.index(self.shape)
        if not wanted.any() and box is None and limit is None:
            found = f"{SHAPES[dimensions[0]]}s" if len(parts) else "no geometry"
            cause = f"holds {found}, where {self.shape}s are needed"
            raise InputError(
                self.file, f"layer '{self.name}'", cause, f"Give a {self.shape} layer."
            )
        values = [[None if v != v else v for v in column.tolist()] for column in columns]
        names = [str(name) for name in meta["fields"]]
        return [
            Feature(
                part, {n: column[row] for n, column in zip(names, values, strict=True)}, row + 1
            )
            for part, row in zip(parts[wanted], owners[wanted].tolist(), strict=True)
        ]


def read_features(
    file: Path, shape: Shape, frame: Frame, layer: str | None = None, crs: str | None = None
) -> list[Feature]:
    """Single parts in the working frame. Polygons are made valid, and may be closed lines."""
    source = open_layer(file, shape, layer, crs)
    features = source.read()
    shapes = frame.geometries([feature.geometry for feature in features], source.crs, file)
    if not np.isfinite(shapely.get_coordinates(shapes)).all():
        cause = "its coordinates are not possible in its CRS"
        raise InputError(file, "", cause, "Name the right CRS in the study.")
    parts, owners = _single_parts(shapely.make_valid(shapes) if shape == "polygon" else shapes)
    return [
        Feature(part, features[index].attributes, features[index].number)
        for part, index in zip(parts, owners, strict=True)
        if shapely.get_dimensions(part) == SHAPES.index(shape)
    ]


def open_layer(file: Path, shape: Shape, layer: str | None = None, crs: str | None = None) -> Layer:
    """The named layer, or else the only one that can hold `shape`. `crs` overrides the file's."""
    require_file(file)
    with reading(file):
        name = _choose_layer(file, shape, layer)
        info = pyogrio.read_info(file, layer=name)
    declared = parse_crs(crs or info["crs"], file)
    # GeoJSON that names no CRS is reported as degrees, whatever its numbers.
    if not crs and "JSON" in info["driver"] and declared and declared.is_geographic:
        with reading(file):
            bounds = pyogrio.read_info(file, layer=name, force_total_bounds=True)["total_bounds"]
        declared = declared if _could_be_degrees(bounds) else None
    return Layer(file, name, shape, declared, tuple(map(str, info["fields"])))


def _could_be_degrees(bounds: Box | None) -> bool:
    west, south, east, north = bounds or (0, 0, 0, 0)
    on_earth = max(abs(west), abs(east)) <= 360 and max(abs(south), abs(north)) <= 90
    round_the_back = west < -170 and east > 170
    return on_earth and north - south < WIDEST and (east - west < WIDEST or round_the_back)


def require_file(file: Path) -> None:
    if not Path(file).exists():
        raise InputError(file, "", "there is no such file", "Check the path.")


def pick_name(wanted: str, names: Sequence[str], file: object, what: str) -> str:
    """`wanted` as it is spelt among `names`, whatever its letter case."""
    folded = {name.strip().casefold(): name for name in names}
    key = wanted.strip().casefold()
    if wanted in names or key in folded:
        return wanted if wanted in names else folded[key]
    nearest = difflib.get_close_matches(key, folded, n=1)
    cure = f"Did you mean '{folded[nearest[0]]}'?" if nearest else f"It has: {listed(names)}."
    raise InputError(file, "", f"has no {what} named '{wanted}'", cure)


def listed(names: Sequence[str]) -> str:
    return (", ".join(names[:20]) + (" and more" if len(names) > 20 else "")) or "none"


def _choose_layer(file: Path, shape: Shape, wanted: str | None) -> str:
    layers = {str(name): kind for name, kind in pyogrio.list_layers(file)}
    if wanted:
        return pick_name(wanted, list(layers), file, "layer")
    spatial = [name for name, kind in layers.items() if kind]
    words = (*_TYPE_WORDS[shape], "Unknown", "Collection")
    fitting = [name for name in spatial if any(word in layers[name] for word in words)]
    if len(fitting) > 1:
        fitting = [n for n in fitting if pyogrio.read_bounds(file, n, max_features=1)[0].size]
    if len(fitting) > 1:
        cause = f"has several {shape} layers: {listed(fitting)}"
        raise SeveralLayers(file, "", cause, "Name one with 'layer' in the study.")
    if not spatial:
        raise InputError(file, "", "holds no geometry", f"Give a {shape} layer.")
    return (fitting or spatial)[0]


@contextmanager
def reading(file: Path) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # GDAL's remarks, such as that M values are dropped
            yield
    except (DataSourceError, DataLayerError, UnicodeError) as error:
        detail = str(error).split(";")[0].replace(f"'{file}' ", "").rstrip(".")
        cause = f"cannot be read as a vector layer ({detail})"
        raise InputError(file, "", cause, "Save it from QGIS as a GeoPackage.") from None


def _single_parts(shapes: NDArray) -> tuple[NDArray, NDArray]:
    """The parts, and the index of the geometry that each came from."""
    owners = np.arange(len(shapes))
    while (shapely.get_type_id(shapes) >= shapely.GeometryType.MULTIPOINT).any():
        shapes, index = shapely.get_parts(shapes, return_index=True)
        owners = owners[index]
    present = ~(shapely.is_missing(shapes) | shapely.is_empty(shapes))
    return shapes[present], owners[present]


def _close_rings(parts: NDArray) -> NDArray:
    """CAD drawings hold areas as closed lines."""
    parts = parts.copy()
    for index in np.flatnonzero(shapely.is_closed(parts) & (shapely.get_num_points(parts) > 3)):
        parts[index] = shapely.Polygon(parts[index].coords)
    return parts
