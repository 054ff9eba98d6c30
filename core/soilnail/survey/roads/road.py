"""Reads a road's centreline as it is stored: a line layer, LandXML, or a list of points."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import shapely
from pyproj import CRS

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.model.reading import Basis, Ignored, Reading, Taken
from soilnail.survey.crs import METRES, grid_unit, parse_crs, unit_name
from soilnail.survey.formats import refuse_unread_format
from soilnail.survey.landxml import is_landxml, read_document
from soilnail.survey.point_headings import unit_in, words_in
from soilnail.survey.point_table import POINT_SUFFIXES, layout_of, plan_scale, read_columns
from soilnail.survey.roads.alignments import read_alignments
from soilnail.survey.terrain.settings import RoadSettings
from soilnail.survey.vectors import listed, open_layer, require_file

# By how much a given chainage may miss the measured one before it is a jump: m, and a share of
# the distance from the one before.
Slack = tuple[float, float]
DESIGNED: Slack = (0.01, 0.0)
MAPPED: Slack = (2.0, 0.02)
CHORDS: Slack = (2.0, 0.1)


@dataclass(frozen=True, eq=False)
class Piece:
    route: str
    points: Floats
    attributes: Mapping[str, object]
    chainages: tuple[tuple[float, float], ...] = ()  # a share of its length, and the chainage, m
    feature: int = 0


@dataclass(frozen=True)
class RoadFile:
    """The road as it is stored, in its own CRS."""

    file: Path
    crs: CRS | None
    pieces: tuple[Piece, ...]
    reading: Reading
    slack: Slack
    notices: tuple[Notice, ...] = ()

    def sample(self) -> Floats:
        """Some points from all over the road."""
        points = np.concatenate([piece.points for piece in self.pieces])
        return points[np.linspace(0, len(points) - 1, 50).astype(int)]


def read_road(settings: RoadSettings, local_unit: float = 1.0) -> RoadFile:
    file = settings.file
    if file is None:
        raise InputError("", "road", "no road is given", "Give --road, or road.file in the study.")
    require_file(file)
    refuse_unread_format(file)
    if is_landxml(file):
        return _read_landxml(file, settings, local_unit)
    if file.suffix.lower() in POINT_SUFFIXES and file.is_file():
        with file.open("rb") as stream:
            if not re.search(rb"(?i)(LINESTRING|CURVE|POLYGON)[ ZM]*\(", stream.read(2**16)):
                return _read_points(file, settings, local_unit)
    return _read_layer(file, settings, local_unit)


def label(name: str) -> str:
    """A route's name as it stands in a section id."""
    return re.sub(r"[^\w.]+", "_", name).strip("_")


def _read_layer(file: Path, settings: RoadSettings, local_unit: float) -> RoadFile:
    layer = open_layer(
        file, "line", settings.layer, settings.crs, local_unit, settings.drawing_unit, "road"
    )
    route = settings.route_field and layer.field(settings.route_field)
    chainage = settings.chainage_field and layer.field(settings.chainage_field)
    unit, basis = _chainage_unit(settings, unit_in(words_in(chainage or "")[1:]))
    features, pieces = layer.read(), []
    for each in features:
        place = f"feature {each.number}, {chainage}"
        given = _chainage(each.attributes[chainage], unit, file, place) if chainage else None
        name = _route_name(each.attributes[route]) if route else ""
        points = shapely.get_coordinates(each.geometry)
        marks = () if given is None else ((0.0, given),)
        pieces.append(Piece(name, points, each.attributes, marks, each.number))
    taken = [Taken("route", route, setting="road.route_field")] if route else []
    if chainage:
        taken.append(Taken("chainage", chainage, unit_name(unit), basis, "road.chainage_field"))
    notices = list(layer.notices)
    left_out = layer.left_out(features)
    if file.suffix.lower() == ".dxf":
        if len(drawn := sorted({str(each.attributes["Layer"]) for each in features})) > 1:
            wording = (
                "{file}: the lines on all its layers ({layers}) are taken as road. Name the "
                "centreline's with road.layer."
            )
            notices.append(warning("road_on_layers", wording, file=file.name, layers=listed(drawn)))
    elif left_out:
        wording = "{file}: {features} are empty or not lines, and are left out."
        features_left = left_out[0].source
        notices.append(warning("road_not_lines", wording, file=file.name, features=features_left))
    reading = layer.reading("road", taken, *left_out)
    return RoadFile(file, layer.crs, tuple(pieces), reading, MAPPED, tuple(notices))


def _read_landxml(file: Path, settings: RoadSettings, local_unit: float) -> RoadFile:
    document = read_document(file)
    crs = document.crs(settings.crs)
    factor = document.plan_factor(crs, local_unit)
    alignments = read_alignments(document, settings.layer)
    pieces = tuple(
        Piece(
            a.name if len(alignments) > 1 else "",
            a.points * factor,
            {"name": a.name},
            ((0.0, a.start_chainage), *a.equations),
            number,
        )
        for number, a in enumerate(alignments)
    )
    names = [a.name for a in alignments]
    taken = (
        Taken("position", "CoordGeom", document.plan_unit(crs, local_unit)),
        Taken("chainage", "staStart", unit_name(document.unit), setting="road.start_chainage"),
    )
    every = [e.attributes.get("name", "") for e in document.root.all("Alignments", "Alignment")]
    ignored = (
        *(Ignored(tag) for tag in sorted({tag for a in alignments for tag in a.unused})),
        *(Ignored(name, "another alignment") for name in every if name not in names),
    )
    basis: Basis = "study" if settings.crs else "file"
    reading = Reading("road", str(file), listed(names), taken, ignored, crs_basis=basis)
    return RoadFile(file, crs, pieces, reading, DESIGNED)


def _read_points(file: Path, settings: RoadSettings, local_unit: float) -> RoadFile:
    """The vertices of the centreline, in the order of the rows."""
    layout, crs = layout_of(file), parse_crs(settings.crs, file)
    grid = grid_unit(crs, local_unit)
    x, y = (layout.column(value, None, grid is None, "") for value in "xy")
    if x is None or y is None:
        cure = "Head its columns Easting and Northing, or give a line layer."
        raise InputError(file, "", "holds no lines, and no columns of east and north", cure)
    if settings.route_field:
        cure = "Give a line layer, or leave road.route_field unset."
        raise InputError(file, "", "a list of points is read as one route", cure)
    used = {"x": x, "y": y}
    scale = plan_scale({layout.name(each.column): each.unit for each in (x, y)}, grid, file)
    along = layout.column("chainage", settings.chainage_field, False, "road.chainage_field")
    points, cells = read_columns(layout, [x.column, y.column], along.column if along else None)
    if not np.isfinite(points).all():
        place = f"point {np.flatnonzero(~np.isfinite(points).all(axis=1))[0] + 1}"
        raise InputError(file, place, "has a blank coordinate", "Fill it in or delete the row.")
    plan = unit_name(grid * scale) if grid else "degrees"
    taken = [
        Taken(value, layout.name(each.column), plan, "file" if each.unit else "assumed")
        for value, each in used.items()
    ]
    marks = []
    if along:
        used["chainage"] = along
        unit, basis = _chainage_unit(settings, along.unit)
        name = layout.name(along.column)
        taken.append(Taken("chainage", name, unit_name(unit), basis, "road.chainage_field"))
        distances = np.r_[0, np.cumsum(np.hypot(*np.diff(points, axis=0).T))]
        for number, cell in enumerate(cells):
            given = _chainage(cell or None, unit, file, f"point {number + 1}, {name}")
            if given is not None:
                marks.append((float(distances[number] / (distances[-1] or 1)), given))
        if len(marks) > 2 and (np.diff([given for _, given in marks]) < 0).mean() > 0.25:
            raise InputError(file, name, "does not rise from row to row", "Sort the rows by it.")
    ignored = tuple(layout.unused([each.column for each in used.values()]))
    reading = Reading("road", str(file), "", tuple(taken), ignored, crs_basis="study")
    return RoadFile(file, crs, (Piece("", points * scale, {}, tuple(marks)),), reading, CHORDS)


def _route_name(value: object) -> str:
    whole = isinstance(value, float) and value.is_integer()
    return "" if value is None else f"{value:.0f}" if whole else str(value).strip()


def _chainage_unit(settings: RoadSettings, stated: float | None) -> tuple[float, Basis]:
    if settings.chainage_unit:
        return METRES[settings.chainage_unit], "study"
    return (stated, "file") if stated else (1.0, "assumed")


def _chainage(value: object, unit: float, file: Path, place: str) -> float | None:
    """In metres, from a number or from text such as '12+340', or '123+40' in feet."""
    if value is None:
        return None
    in_feet = abs(unit / METRES["ft"] - 1) < 1e-3
    text, joined = re.subn(rf"(?<=\d)\+(?=\d{{{2 if in_feet else 3}}}(?!\d))", "", str(value))
    try:
        chainage = float(text) * (1.0 if joined and not in_feet else unit)
    except ValueError:
        chainage = math.nan
    if not math.isfinite(chainage):
        cure = "Give metres, as 12340 or 12+340, or name another unit with road.chainage_unit."
        raise InputError(file, place, f"'{value}' is not a chainage", cure)
    return chainage
