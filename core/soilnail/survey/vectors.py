"""The one reader of vector layers: points, lines or polygons, with their attributes."""

import difflib
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal

import numpy as np
import pyogrio
import shapely
from numpy.typing import NDArray
from pyogrio.errors import DataLayerError, DataSourceError
from pyproj import CRS

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.model.reading import Basis, Ignored, Reading, Role, Taken
from soilnail.survey.crs import METRES, Frame, grid_unit, parse_crs, unit_name
from soilnail.survey.drawings import drawing_unit, open_drawing
from soilnail.survey.formats import for_gdal, refuse_unread_format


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
    source: Path  # what GDAL opens
    crs_basis: Basis = "file"
    count: int = -1  # of features; -1 if it is not known
    others: tuple[str, ...] = ()  # the file's other layers
    cad_layer: str | None = None  # the one layer of a drawing that is read
    drawn_in: float | None = None  # metres in a drawing's unit, where that is not the grid's
    scale: float = 1.0  # from that unit to the grid's
    unit: Taken | None = None
    notices: tuple[Notice, ...] = ()

    def reading(self, role: Role, taken: Sequence[Taken] = (), *ignored: Ignored) -> Reading:
        used = {each.source for each in taken}
        unused = (
            *(Ignored(name) for name in self.fields if name not in used),
            *(Ignored(name, "another layer") for name in self.others),
        )
        position = self.unit or Taken("position", f"{self.shape}s")
        part = self.cad_layer or self.name
        return Reading(
            role, str(self.file), part, (position, *taken), (*ignored, *unused), "", self.crs_basis
        )

    def left_out(self, features: Sequence[Feature]) -> tuple[Ignored, ...]:
        """The features that a whole `read` did not give."""
        count = 0 if self.cad_layer else self.count - len({each.number for each in features})
        return (Ignored(f"{count} of its features", f"not {self.shape}s"),) if count > 0 else ()

    def field(self, wanted: str) -> str:
        """The field's name as the file spells it."""
        return pick_name(wanted, self.fields, self.file, "field")

    def read(self, box: Box | None = None, limit: int | None = None) -> list[Feature]:
        """Parts of the layer's shape, in its own CRS. A whole layer without any is an error."""
        if box:
            box = (
                box[0] / self.scale,
                box[1] / self.scale,
                box[2] / self.scale,
                box[3] / self.scale,
            )
        where = self.cad_layer and "Layer = '{}'".format(self.cad_layer.replace("'", "''"))
        with reading(self.file):
            meta, _, blobs, columns = pyogrio.raw.read(
                self.source,
                layer=self.name,
                bbox=box,
                where=where,
                max_features=limit,
                datetime_as_string=True,
            )
        shapes = shapely.from_wkb(blobs if blobs is not None else [], on_invalid="ignore")
        parts, owners = _single_parts(shapes)
        if self.scale != 1:
            factors = (self.scale, self.scale, 1)
            parts = shapely.transform(parts, lambda points: points * factors, include_z=True)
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
    file: Path,
    shape: Shape,
    frame: Frame,
    layer: str | None = None,
    crs: str | None = None,
    role: Role = "other",
) -> list[Feature]:
    """Single parts in the working frame. Polygons are made valid, and may be closed lines.

    What was read is entered in the frame's ledger.
    """
    source = open_layer(file, shape, layer, crs, grid_unit(frame.native, frame.local_unit) or 1.0)
    features = source.read()
    shapes = frame.geometries([feature.geometry for feature in features], source.crs, file)
    placed, said = frame.placed(source.reading(role, (), *source.left_out(features)), source.crs)
    frame.ledger.readings.append(placed)
    frame.ledger.notices += (*source.notices, *said)
    if not np.isfinite(shapely.get_coordinates(shapes)).all():
        cause = "its coordinates are not possible in its CRS"
        raise InputError(file, "", cause, "Name the right CRS in the study.")
    parts, owners = _single_parts(shapely.make_valid(shapes) if shape == "polygon" else shapes)
    return [
        Feature(part, features[index].attributes, features[index].number)
        for part, index in zip(parts, owners, strict=True)
        if shapely.get_dimensions(part) == SHAPES.index(shape)
    ]


def open_layer(
    file: Path,
    shape: Shape,
    layer: str | None = None,
    crs: str | None = None,
    local_unit: float = 1.0,
    drawn_in: str | None = None,
    table: str = "",
) -> Layer:
    """The named layer, or else the only one that can hold `shape`.

    `crs` and `drawn_in` override the file's, and come from the study's `table`.
    """
    require_file(file)
    refuse_unread_format(file)
    drawing = open_drawing(file) if Path(file).suffix.lower() == ".dxf" else None
    source = for_gdal(drawing.readable if drawing else file)
    with reading(file):
        layers = {str(name): kind for name, kind in pyogrio.list_layers(source)}
        name = _choose_layer(file, source, layers, shape, None if drawing else layer)
        info = pyogrio.read_info(source, layer=name, force_feature_count=True)
    declared = parse_crs(crs or info["crs"], file)
    # GeoJSON that names no CRS is reported as degrees, whatever its numbers.
    if not crs and "JSON" in info["driver"] and declared and declared.is_geographic:
        declared = declared if _could_be_degrees(_bounds(file, source, name)) else None
    fields, others = tuple(map(str, info["fields"])), tuple(n for n in layers if n != name)
    basis: Basis = "study" if crs else "file"
    found = Layer(file, name, shape, declared, fields, source, basis, info["features"], others)
    if drawing is None:
        return found
    if layer and layer != name:
        names = sorted({str(each.attributes["Layer"]) for each in found.read()})
        found = replace(found, cad_layer=pick_name(layer, names, file, "layer"))
    return _in_its_unit(
        found, drawing.unit, drawn_in, local_unit, table and f"{table}.drawing_unit"
    )


def _in_its_unit(layer: Layer, stated: str, chosen: str | None, local: float, key: str) -> Layer:
    grid = grid_unit(layer.crs, local)
    if grid is None:
        return layer
    west, south, east, north = _bounds(layer.file, layer.source, layer.name)
    size = max(east - west, north - south)
    unit = chosen or drawing_unit(layer.file, stated, size, grid, layer.crs is None, key)
    scale = METRES[unit] / grid if unit else 1.0
    name = unit or unit_name(grid)
    basis: Basis = "study" if chosen else "file" if name == stated else "assumed"
    layer = replace(layer, unit=Taken("position", f"{layer.shape}s", name, basis, key))
    if abs(scale - 1) < 1e-3:
        return layer
    converted = warning(
        "drawing_in_feet",
        "{file}: is drawn in feet, as its header says, and is converted. Any input that names no "
        "unit is taken to be in metres: if it is in feet too, set terrain.local_unit.",
        file=layer.file.name,
    )
    return replace(
        layer, drawn_in=METRES[unit], scale=scale, notices=() if chosen else (converted,)
    )


def _bounds(file: Path, source: Path, layer: str) -> Box:
    with reading(file):
        found = pyogrio.read_info(source, layer=layer, force_total_bounds=True)["total_bounds"]
    return found or (0, 0, 0, 0)


def _could_be_degrees(bounds: Box) -> bool:
    west, south, east, north = bounds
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


def _choose_layer(
    file: Path, source: Path, layers: Mapping[str, str], shape: Shape, wanted: str | None
) -> str:
    if wanted:
        return pick_name(wanted, list(layers), file, "layer")
    spatial = [name for name, kind in layers.items() if kind]
    words = (*_TYPE_WORDS[shape], "Unknown", "Collection")
    fitting = [name for name in spatial if any(word in layers[name] for word in words)]
    if len(fitting) > 1:
        fitting = [n for n in fitting if pyogrio.read_bounds(source, n, max_features=1)[0].size]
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
