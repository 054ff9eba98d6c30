"""Boreholes as a GeoPackage of points, intervals and tests, which reads back as boreholes."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError

from soilnail.result.publish import draft_of, keep_copy, publish, write_failure
from soilnail.result.schema import Row
from soilnail.result.tables import write_rows
from soilnail.survey.boreholes.borehole import Borehole
from soilnail.survey.crs import parse_crs, reproject
from soilnail.survey.formats import for_gdal


@dataclass(frozen=True)
class HoleRow(Row):
    layer = "boreholes"
    shape = "Point"
    geometry: Any
    hole_id: str
    ground_level: float | None
    logged_depth: float
    inclination: float
    water_depth: float | None
    log: str
    dry_to: float | None
    dip: float | None  # only of a hole that is level, since an inclination of 0 means vertical


@dataclass(frozen=True)
class IntervalRow(Row):
    layer = "intervals"
    hole_id: str
    top: float
    base: float
    soil: str
    description: str


@dataclass(frozen=True)
class MeasurementRow(Row):
    layer = "tests"
    hole_id: str
    depth: float
    spt: float | None = None
    cohesion: float | None = None
    friction_angle: float | None = None
    undrained_strength: float | None = None
    unit_weight: float | None = None


def holds_other_data(path: Path) -> bool:
    """Whether writing there would destroy something other than an earlier layer of boreholes."""
    try:
        names = {str(name) for name, _ in pyogrio.list_layers(for_gdal(path))}
    except DataSourceError:
        return path.exists() and path.stat().st_size > 0
    return names - {"layer_styles", MeasurementRow.layer} != {HoleRow.layer, IntervalRow.layer}


def write_borehole_layer(path: Path, holes: Sequence[Borehole], crs: str | None) -> Path | None:
    """In `crs`, which is also that of any hole that names none; else in the first one named.

    Other data at `path` is kept under another name, which is returned.
    """
    target = parse_crs(crs or next((hole.crs for hole in holes if hole.crs), None), path)
    points = []
    for hole in holes:
        point, own = None, parse_crs(hole.crs, hole.file)
        if hole.x is not None and hole.y is not None:
            xy = [hole.x, hole.y]
            point = shapely.Point(reproject(xy, own, target) if own and target else xy)
        log = "; ".join(f"{each.top:g}–{each.base:g} {each.code}" for each in hole.intervals)
        dip = 0.0 if hole.inclination == 0 else None
        values = hole.level, hole.depth, hole.inclination, hole.water_depth
        points.append(HoleRow(point, hole.id, *values, log, hole.dry_to, dip))
    intervals = [
        IntervalRow(hole.id, each.top, each.base, each.code, each.description)
        for hole in holes
        for each in hole.intervals
    ]
    tests = [
        MeasurementRow(hole.id, test.depth, **{test.measure: test.value})
        for hole in holes
        for test in hole.measurements
    ]
    with draft_of(path) as draft, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "'crs' was not provided")
        try:
            write_rows(draft, HoleRow, points, target.to_wkt() if target else "", append=False)
            write_rows(draft, IntervalRow, intervals, "", append=False)
            if tests:
                write_rows(draft, MeasurementRow, tests, "", append=False)
            kept = keep_copy(path) if holds_other_data(path) else None
            publish(draft, path)
            return kept
        except (OSError, DataSourceError, DataLayerError) as error:
            raise write_failure(path, error) from None
