"""The ground points of LAS and LAZ files, through laspy."""

import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from pyproj import CRS
from pyproj.exceptions import CRSError

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice
from soilnail.model.reading import Ignored, Reading
from soilnail.survey.crs import METRES, Frame, parse_crs
from soilnail.survey.terrain.loose_points import LoosePoints, combined
from soilnail.survey.terrain.roadside import Roadside
from soilnail.survey.terrain.settings import TerrainSettings
from soilnail.survey.terrain.surface import Terrain
from soilnail.survey.terrain.units import height_unit
from soilnail.survey.vectors import listed

LIDAR_SUFFIXES = (".las", ".laz")
CHUNK = 1_000_000  # points read at a time
THINNED = 0.5  # m; one point is kept in each square of this side
SQUARE = 100.0  # m; points are kept in the squares near the roadside
SQUARES_AROUND = 3
MAX_POINTS = 30_000_000
_VERTICAL_UNITS_KEY = 4099  # of GeoTIFF
_UNIT_CODES = {9001: METRES["m"], 9002: METRES["ft"], 9003: METRES["us-ft"]}


@dataclass(frozen=True)
class Cloud:
    file: Path
    crs: CRS | None
    z_unit: float | None


@dataclass(frozen=True)
class LidarFiles:
    clouds: tuple[Cloud, ...]
    settings: TerrainSettings

    @property
    def file(self) -> Path:
        return self.clouds[0].file

    @property
    def crs(self) -> CRS | None:
        return next((cloud.crs for cloud in self.clouds if cloud.crs), None)

    def open(self, frame: Frame, roadside: Roadside | None = None) -> Terrain:
        settings, surveys, readings, units = self.settings, {}, [], []
        near = None if roadside is None else _squares_near(roadside)
        notices: list[Notice] = []
        for cloud in self.clouds:
            crs = cloud.crs or self.crs
            unit = height_unit(cloud.file, cloud.z_unit, crs, settings.z_unit, frame)
            points, ignored = self._ground(cloud.file, crs, frame, near)
            surveys[cloud.file] = points * (1, 1, unit.metres)
            if sum(map(len, surveys.values())) > MAX_POINTS:
                cause = f"there are over {MAX_POINTS:,} ground points by the road"
                raise InputError(cloud.file, "", cause, "Grid them to a GeoTIFF.")
            taken = unit.taken(f"Z of classes {listed(list(map(str, settings.ground_classes)))}")
            reading = Reading(
                "terrain",
                str(cloud.file),
                "",
                (taken,),
                ignored,
                "",
                "study" if settings.crs else "file",
            )
            placed, said = frame.placed(reading, crs)
            readings.append(placed)
            notices += said
            units.append(unit)
        if not any(map(len, surveys.values())):
            cure = "Check that they cover the same ground, and set terrain.crs if it is wrong."
            raise InputError(self.file, "", "has no ground point near the road", cure)
        notices += {notice.code: notice for unit in units[::-1] for notice in unit.notices}.values()
        points = combined(surveys, settings, notices)
        return LoosePoints(self.file, points, units[0], tuple(notices), tuple(readings))

    def _ground(
        self, file: Path, crs: CRS | None, frame: Frame, near: np.ndarray | None
    ) -> tuple[Floats, tuple[Ignored, ...]]:
        kept: list[Floats] = [np.zeros((0, 3))]
        ground = 0
        others: Counter[str] = Counter()
        with _opened(file) as reader:
            for chunk in reader.chunk_iterator(CHUNK):
                classes, withheld = np.asarray(chunk.classification), np.asarray(chunk.withheld) > 0
                wanted = np.isin(classes, self.settings.ground_classes)
                for number, count in zip(
                    *np.unique(classes[~wanted], return_counts=True), strict=True
                ):
                    others[f"class {number}"] += int(count)
                others["withheld"] += int((wanted & withheld).sum())
                points = np.column_stack([chunk.x, chunk.y, chunk.z])[wanted & ~withheld]
                ground += len(points)
                points[:, :2] = frame.to_working(points[:, :2], crs, file)
                points = points[np.isfinite(points).all(axis=1)]
                if near is not None:
                    points = points[np.isin(_square(points, SQUARE), near)]
                kept.append(_thinned(points))
            if ground + others.total() < reader.header.point_count:
                raise InputError(file, "", "is cut short", "Copy or download it again.")
        if not ground and others.total():
            cause = f"has no point classed as ground, only {listed(sorted(+others))}"
            cure = "Classify it, or if these are bare ground, list them in terrain.ground_classes."
            raise InputError(file, "", cause, cure)
        points = _thinned(np.concatenate(kept))
        ignored = [Ignored(name, f"{count:,} points") for name, count in sorted((+others).items())]
        if ground > len(points):
            reason = f"far from the road, or within {THINNED:g} m of another"
            ignored.append(Ignored(f"{ground - len(points):,} ground points", reason))
        return points, tuple(ignored)


def read_lidar(files: Sequence[Path], settings: TerrainSettings) -> LidarFiles:
    clouds = []
    for file in files:
        with _opened(file) as reader:
            header = reader.header
            stated = settings.crs or header.parse_crs()
        keys = [key for vlr in header.vlrs for key in getattr(vlr, "geo_keys", ())]
        codes = [key.value_offset for key in keys if key.id == _VERTICAL_UNITS_KEY]
        clouds.append(
            Cloud(file, parse_crs(stated, file), _UNIT_CODES.get(codes[0]) if codes else None)
        )
    return LidarFiles(tuple(clouds), settings)


@contextmanager
def _opened(file: Path) -> Iterator[Any]:
    install = f'Run: "{sys.executable}" -m pip install "laspy[lazrs]", or grid it to a GeoTIFF.'
    try:
        import laspy
    except ImportError:
        raise InputError(file, "", "is a LAS point cloud, which needs laspy", install) from None
    if file.suffix.lower() == ".laz" and not laspy.LazBackend.detect_available():
        raise InputError(file, "", "is a LAZ point cloud, which needs lazrs", install)
    try:
        with laspy.open(file) as reader:
            yield reader
    except CRSError:
        raise InputError(file, "", "its CRS is not known", "Name it with terrain.crs.") from None
    except (laspy.LaspyException, OSError, ValueError, RuntimeError) as error:
        cause = f"cannot be read as a LAS point cloud ({error})"
        raise InputError(file, "", cause, "Check that it is whole.") from None


def _square(points: Floats, side: float) -> np.ndarray:
    """One number for each square of the map."""
    column, row = (points[:, :2] // side).astype(np.int64).T
    return np.asarray(column * 2**31 + row)


def _squares_near(roadside: Roadside) -> np.ndarray:
    steps = np.arange(-SQUARES_AROUND, SQUARES_AROUND + 1)
    around = (steps[:, None] * 2**31 + steps).ravel()
    return np.unique(np.unique(_square(roadside.points, SQUARE))[:, None] + around)


def _thinned(points: Floats) -> Floats:
    return points[np.unique(_square(points, THINNED), return_index=True)[1]]
