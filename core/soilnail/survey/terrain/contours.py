"""Terrain from contour lines, interpolated between the contours on either side of each point."""

import math
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import shapely
from numpy.typing import ArrayLike
from pyproj import CRS

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.notice import warning
from soilnail.survey.crs import METRES, Frame
from soilnail.survey.terrain.contour_rays import RAY_LENGTH, interpolate
from soilnail.survey.terrain.settings import TerrainSettings
from soilnail.survey.terrain.surface import (
    HIGHEST,
    LOWEST,
    ZERO_CLIFF,
    Detail,
    Recent,
    Terrain,
    Tile,
    by_tile,
    vertical_unit,
)
from soilnail.survey.vectors import Feature, Layer, listed, open_layer

TILE = 500.0  # m
SAMPLE = 2000  # features from which the source of the levels is chosen
# In order of preference. CONTOUR and LEVEL often hold a class or a CAD layer, so come last.
_LEVEL_NAMES = (
    "elevation|elev|elevatio|contourelevation|contourele|contelev|ele|el",
    "height|altitude|alt|z|zvalue|zlevel|rl|propvalue|hoehe|höhe|hohe|cota|quota|hoogte|korkeus",
    "contour|contours|level|lvl|value",
)


@dataclass(frozen=True)
class ContourFile:
    layer: Layer
    field: str | None  # None takes the levels from Z
    settings: TerrainSettings

    @property
    def file(self) -> Path:
        return self.layer.file

    @property
    def crs(self) -> CRS | None:
        return self.layer.crs

    def open(self, frame: Frame) -> Terrain:
        return Contours(self, frame)


def read_contours(file: Path, settings: TerrainSettings) -> ContourFile:
    layer = open_layer(file, "line", settings.layer, settings.crs)
    sample = layer.read(limit=SAMPLE) or layer.read()
    wanted = settings.elevation_field
    if wanted:
        from_z = wanted.upper() == "Z" and "z" not in map(str.lower, layer.fields)
        choices = [None if from_z else layer.field(wanted)]
    else:
        first, second, third = (_fields_named(layer, names) for names in _LEVEL_NAMES)
        choices = [*first, *second, None, *third]
    for field in choices:
        if _levels_vary(sample, field) or (
            len(sample) >= SAMPLE and _levels_vary(layer.read(), field)
        ):
            return ContourFile(layer, field, settings)
    cause = (
        f"'{wanted}' does not give" if wanted else "neither Z nor a field with a usual name gives"
    )
    cure = f"Set terrain.elevation_field in the study. Its fields: {listed(layer.fields)}."
    raise InputError(file, "", f"{cause} the contours different levels", cure)


def _fields_named(layer: Layer, names: str) -> list[str]:
    pattern = re.compile(f"({names})(m|metres|meters|ft|feet)?")
    return [name for name in layer.fields if pattern.fullmatch(re.sub(r"[\W_]", "", name.lower()))]


def _levels_vary(features: list[Feature], field: str | None) -> bool:
    levels = np.array([_level(feature, field) for feature in features])
    return len(np.unique(levels[np.isfinite(levels)])) > 1


def _level(feature: Feature, field: str | None) -> float:
    if field is None:
        return float(shapely.get_coordinates(feature.geometry, include_z=True)[0, 2])
    try:
        return float(str(feature.attributes[field]).replace(",", ".").strip().removesuffix("m"))
    except ValueError:
        return math.nan


def _unit_in_name(field: str | None) -> float | None:
    words = re.split(r"[\W_]+|(?<=[a-z])(?=[A-Z])", field or "")
    units = {"ft": METRES["ft"], "feet": METRES["ft"], "m": 1.0, "metres": 1.0, "meters": 1.0}
    return next((units[word.lower()] for word in words[1:] if word.lower() in units), None)


@dataclass(frozen=True, eq=False)
class _Patch:
    segments: Floats  # (n, 2 ends, x y z)
    low: Floats
    high: Floats
    interval: float


class Contours:
    """The file is read a tile at a time."""

    def __init__(self, source: ContourFile, frame: Frame) -> None:
        self._source, self._frame = source, frame
        self.z_factor, self.notices = vertical_unit(
            source.file, _unit_in_name(source.field), source.crs, source.settings.z_unit, frame
        )
        self._patches = Recent(self._read_patch, 6)
        self._report_lines_without_level()

    def _report_lines_without_level(self) -> None:
        sample, field = self._source.layer.read(limit=SAMPLE), self._source.field
        numbers = sorted({f.number for f in sample if not math.isfinite(_level(f, field))})
        if numbers:
            which = listed([str(number) for number in numbers])
            self.notices += (
                warning(
                    "contours_without_level",
                    "{file}: lines with no level are left out: features {features}.",
                    file=self._source.file.name,
                    features=which,
                ),
            )

    def detail(self, xy: Floats) -> Detail:
        return Detail(interval=self._patches[int(xy[0] // TILE), int(xy[1] // TILE)].interval)

    def heights(self, xy: ArrayLike) -> Floats:
        points = np.asarray(xy, float).reshape(-1, 2)
        heights = np.full(len(points), np.nan)
        for tile, chosen in by_tile(points, TILE):
            patch = self._patches[tile]
            # Most points have contours close by; only the rest pay for a wide search.
            for reach in (RAY_LENGTH / 8, RAY_LENGTH):
                here = points[chosen]
                near = (patch.high >= here.min(axis=0) - reach) & (
                    patch.low <= here.max(axis=0) + reach
                )
                segments = patch.segments[near[:, 0] & near[:, 1]]
                heights[chosen], settled = interpolate(here, segments, reach, patch.interval)
                chosen = chosen[~settled]
                if not len(chosen):
                    break
        return heights

    def _read_patch(self, tile: Tile) -> _Patch:
        low, high = np.multiply(tile, TILE) - RAY_LENGTH, np.add(tile, 1) * TILE + RAY_LENGTH
        corners = shapely.get_coordinates(shapely.box(*low, *high))
        stored = self._frame.from_working(corners, self._source.crs)
        box = (*stored.min(axis=0), *stored.max(axis=0))
        features = self._source.layer.read(box) if np.isfinite(stored).all() else []
        shapes = np.array([feature.geometry for feature in features], object)
        points, owners = shapely.get_coordinates(shapes, include_z=True, return_index=True)
        levels = np.array([_level(feature, self._source.field) for feature in features])
        if self._source.field is not None:
            points[:, 2] = levels[owners]
        points[:, :2] = self._frame.to_working(points[:, :2], self._source.crs)
        points[:, 2] *= self.z_factor
        valid = (points[:, 2] > LOWEST) & (points[:, 2] < HIGHEST)
        steps = np.diff(np.unique(points[valid, 2].round(3)))
        interval = float(np.median(steps)) if len(steps) else 0.0
        others = np.abs(levels[levels != 0]) * self.z_factor
        if not (others <= ZERO_CLIFF).any():
            valid &= points[:, 2] != 0  # a drawing's frame and linework lie at Z = 0
        joined = (owners[:-1] == owners[1:]) & valid[:-1] & valid[1:]
        segments = np.stack([points[:-1][joined], points[1:][joined]], axis=1)
        lows, highs = segments[..., :2].min(axis=1), segments[..., :2].max(axis=1)
        near = ((highs >= low) & (lows <= high)).all(axis=1)
        return _Patch(segments[near], lows[near], highs[near], interval)
