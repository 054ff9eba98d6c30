"""Boreholes as a GeoPackage of points and intervals, which can be read again as boreholes."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError

from soilnail.result.publish import draft_of, publish, write_failure
from soilnail.result.schema import Row
from soilnail.result.tables import write_rows
from soilnail.survey.boreholes.borehole import Borehole
from soilnail.survey.crs import parse_crs, reproject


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


@dataclass(frozen=True)
class IntervalRow(Row):
    layer = "intervals"
    hole_id: str
    top: float
    base: float
    soil: str
    description: str


def holds_other_data(path: Path) -> bool:
    """Whether writing there would destroy something other than an earlier layer of boreholes."""
    try:
        names = {str(name) for name, _ in pyogrio.list_layers(path)} - {"layer_styles"}
    except DataSourceError:
        return path.exists() and path.stat().st_size > 0
    return names != {HoleRow.layer, IntervalRow.layer}


def write_borehole_layer(path: Path, holes: Sequence[Borehole], crs: str | None) -> None:
    """In `crs`, which is also that of any hole that names none; else in the first one named."""
    target = parse_crs(crs or next((hole.crs for hole in holes if hole.crs), None), path)
    points = []
    for hole in holes:
        point, own = None, parse_crs(hole.crs, hole.file)
        if hole.x is not None and hole.y is not None:
            xy = [hole.x, hole.y]
            point = shapely.Point(reproject(xy, own, target) if own and target else xy)
        log = "; ".join(f"{each.top:g}–{each.base:g} {each.code}" for each in hole.intervals)
        values = hole.level, hole.depth, hole.inclination, hole.water_depth
        points.append(HoleRow(point, hole.id, *values, log))
    intervals = [
        IntervalRow(hole.id, each.top, each.base, each.code, each.description)
        for hole in holes
        for each in hole.intervals
    ]
    with draft_of(path) as draft, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "'crs' was not provided")
        try:
            write_rows(draft, HoleRow, points, target.to_wkt() if target else "", append=False)
            write_rows(draft, IntervalRow, intervals, "", append=False)
            publish(draft, path)
        except (OSError, DataSourceError, DataLayerError) as error:
            raise write_failure(path, error) from None
