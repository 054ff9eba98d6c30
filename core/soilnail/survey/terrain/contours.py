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
from soilnail.model.reading import Ignored, Reading
from soilnail.survey.crs import METRES, Frame
from soilnail.survey.point_headings import unit_in, words_in
from soilnail.survey.terrain.contour_rays import RAY_LENGTH, interpolate
from soilnail.survey.terrain.roadside import Roadside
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
)
from soilnail.survey.terrain.units import height_unit
from soilnail.survey.vectors import Feature, Layer, listed, open_layer

TILE = 500.0  # m
SAMPLE = 2000  # features from which the source of the levels is chosen
SAME_LEVEL = 0.5  # m; a level may have been rounded
# CONTOUR and LEVEL often hold a class or a CAD layer, so count only where nothing else does.
_LEVEL_NAMES = (
    "elevation|elev|elevatio|contourelevation|contourele|contelev|ele|el|"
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

    def open(self, frame: Frame, roadside: Roadside | None = None) -> Terrain:
        return Contours(self, frame)


def read_contours(file: Path, settings: TerrainSettings) -> ContourFile:
    local_unit, drawn_in = METRES[settings.local_unit], settings.drawing_unit
    layer = open_layer(file, "line", settings.layer, settings.crs, local_unit, drawn_in, "terrain")
    sample = layer.read(limit=SAMPLE) or layer.read()
    wanted = settings.elevation_field
    if wanted:
        from_z = wanted.upper() == "Z" and "z" not in map(str.lower, layer.fields)
        ranks = [[None if from_z else layer.field(wanted)]]
    else:
        likely, doubtful = (_fields_named(layer, names) for names in _LEVEL_NAMES)
        ranks = [[*likely, None], [*doubtful]]
    for choices in ranks:
        found = [field for field in choices if _levels_vary(sample, field)]
        if not found and len(sample) >= SAMPLE:
            whole = layer.read()
            found = [field for field in choices if _levels_vary(whole, field)]
        if found:
            return ContourFile(layer, _one_of(found, sample, file), settings)
    cause = (
        f"'{wanted}' does not give" if wanted else "neither Z nor a field with a usual name gives"
    )
    cure = f"Set terrain.elevation_field in the study. Its fields: {listed(layer.fields)}."
    raise InputError(file, "", f"{cause} the contours different levels", cure)


def _one_of(fields: list[str | None], sample: list[Feature], file: Path) -> str | None:
    """Several will do if they give the same levels. One that names its unit is preferred."""
    first, *others = sorted(fields, key=lambda field: _unit_in_name(field) is None)
    unit = _unit_in_name(first)
    levels = np.array([_level(feature, first) for feature in sample]) * (unit or 1.0)
    for other in others:
        stored, own = np.array([_level(feature, other) for feature in sample]), _unit_in_name(other)
        units = [own] if own else [1.0, METRES["ft"]] if unit else [1.0]
        if all((np.abs(stored * each - levels) > SAME_LEVEL).mean() > 0.1 for each in units):
            cause = f"'{first or 'Z'}' and '{other or 'Z'}' give the contours different levels"
            raise InputError(file, "", cause, "Name the right one with terrain.elevation_field.")
    return first


def _fields_named(layer: Layer, names: str) -> list[str]:
    pattern = re.compile(f"({names})(m|metres|meters|ft|feet|usft|ftus|cm|mm)?")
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
    glued = re.fullmatch(r"(?i)(?:elev(?:ation)?|height|contour|z)(ft|feet|cm)", field or "")
    return unit_in([glued[1].lower()] if glued else words_in(field or "")[1:])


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
        layer, chosen = source.layer, source.settings.z_unit
        stated = _unit_in_name(source.field) or (None if chosen else layer.drawn_in)
        self.unit = height_unit(source.file, stated, source.crs, chosen, frame)
        self.notices = layer.notices + self.unit.notices
        level = self.unit.taken(source.field or "Z", "terrain.elevation_field")
        spots = Ignored("points and text, if any", "spot heights are not used")
        self.readings: tuple[Reading, ...] = (
            frame.placed(layer.reading("terrain", [level], spots), source.crs)[0],
        )
        self._patches = Recent(self._read_patch, 6)
        self._check_levels()

    def _check_levels(self) -> None:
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
        levels = np.array([_level(feature, field) for feature in sample]) * self.unit.metres
        if len(high := np.unique(levels[levels > HIGHEST])) > 2:
            cause = f"its levels reach {high.max():.0f} m, as if they were in a smaller unit"
            raise InputError(self._source.file, "", cause, "Name it with terrain.z_unit.")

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
        points[:, 2] *= self.unit.metres
        valid = (points[:, 2] > LOWEST) & (points[:, 2] < HIGHEST)
        steps = np.diff(np.unique(points[valid, 2].round(3)))
        interval = float(np.median(steps)) if len(steps) else 0.0
        others = np.abs(levels[levels != 0]) * self.unit.metres
        if not (others <= ZERO_CLIFF).any():
            valid &= points[:, 2] != 0  # a drawing's frame and linework lie at Z = 0
        joined = (owners[:-1] == owners[1:]) & valid[:-1] & valid[1:]
        segments = np.stack([points[:-1][joined], points[1:][joined]], axis=1)
        lows, highs = segments[..., :2].min(axis=1), segments[..., :2].max(axis=1)
        near = ((highs >= low) & (lows <= high)).all(axis=1)
        return _Patch(segments[near], lows[near], highs[near], interval)
