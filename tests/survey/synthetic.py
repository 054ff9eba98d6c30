"""Synthetic roads and terrain whose slopes are known exactly."""

import math

import geopandas
import numpy as np
import pytest
import rasterio
import shapely
from rasterio.transform import Affine

from soilnail.corridor.slopes.survey import open_survey
from soilnail.study.slopes import SlopeSettings
from soilnail.survey.terrain.settings import RoadSettings, TerrainSettings

CRS = "EPSG:32633"
ORIGIN = np.array([500_000.0, 5_000_000.0])
LEVEL = 100.0
NORTHWARDS = [(0, 0), (0, 100)]


def ramp(*steps, start=6.0):
    """Level against offset, from (height, angle) steps; (width, 0) is level ground."""
    xs, zs = [start], [LEVEL]
    for size, angle in steps:
        xs.append(xs[-1] + (abs(size) / math.tan(math.radians(angle)) if angle else size))
        zs.append(zs[-1] + (size if angle else 0))
    return lambda x, y=None: np.interp(x, xs, zs)


def north_up(west, north, width, height):
    return Affine(width, 0, west, 0, -height, north)


def write_raster(path, values, transform, crs=CRS, **options):
    bands = values.reshape(-1, *values.shape[-2:])
    count, rows, columns = bands.shape
    options = {"driver": "GTiff", "crs": crs, "transform": transform, **options}
    with rasterio.open(
        path, "w", width=columns, height=rows, count=count, dtype=values.dtype, **options
    ) as raster:
        raster.write(bands)
    return path


def grid(ground, box=(-170, -30, 170, 130), cell=1.0):
    """Levels at cell centres, and their transform. `ground` takes x and y from the origin."""
    x, y = np.meshgrid(
        np.arange(box[0] + cell / 2, box[2], cell), np.arange(box[3] - cell / 2, box[1], -cell)
    )
    return ground(x, y).astype("float32"), north_up(*ORIGIN + box[::3], cell, cell)


def write_dem(path, ground, box=(-170, -30, 170, 130), cell=1.0, **options):
    return write_raster(path, *grid(ground, box, cell), **options)


def write_lines(path, lines, crs=CRS, layer=None, to_crs=None, **fields):
    shapes = [line if hasattr(line, "geom_type") else shapely.LineString(line) for line in lines]
    frame = geopandas.GeoDataFrame(fields, geometry=shapes, crs=crs)
    frame.geometry = frame.translate(*ORIGIN)
    (frame.to_crs(to_crs) if to_crs else frame).to_file(path, layer=layer)
    return path


def survey_of(road, dem=None, road_keys=None, terrain_keys=None, **slopes):
    terrain = TerrainSettings(**{"dem": (dem,) if dem else (), **(terrain_keys or {})})
    return open_survey(
        RoadSettings(file=road, **(road_keys or {})), terrain, SlopeSettings(**slopes)
    )


def survey_over(folder, ground, lines=(NORTHWARDS,), box=(-170, -30, 170, 130), cell=1.0, **keys):
    dem = write_dem(folder / "dem.tif", ground, box, cell)
    return survey_of(write_lines(folder / "road.gpkg", lines), dem, **keys)


def at(survey, chainage=40, side="right"):
    return [p for p in survey.profiles() if p.chainage == chainage and p.side == side]


def slopes(survey):
    return [profile for profile in survey.profiles() if profile.status == "slope"]


def traced(survey):
    """The slopes in plan, by their first sections."""
    names = dict.fromkeys(p.slope_id for p in survey.profiles() if p.slope_id)
    return [survey.slope(name) for name in names]


cut = ramp((10, 45))


def assert_is_the_cut(survey):
    (found,) = at(survey)
    assert (found.height, found.angle) == pytest.approx((10, 45), abs=0.3), (
        found.height,
        found.angle,
    )


def codes(survey):
    return [notice.code for notice in survey.notices]
