"""Reads a road's centreline and joins its features into routes."""

import math
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import shapely
from pyproj import CRS

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.survey.crs import Frame
from soilnail.survey.landxml import is_landxml, read_document
from soilnail.survey.roads.alignments import read_alignments
from soilnail.survey.roads.chains import Link, chain_lines, reversed_chain
from soilnail.survey.roads.route import Route
from soilnail.survey.terrain.settings import RoadSettings
from soilnail.survey.vectors import Feature, open_layer

SAME_POINT = 0.001  # m
MAX_LENGTH = 50_000_000.0  # m in one study


@dataclass(frozen=True, eq=False)
class Piece:
    route: str
    points: Floats
    attributes: Mapping[str, object]
    chainage: float | None = None  # at its first point, m


@dataclass(frozen=True)
class RoadFile:
    """The road as it is stored, in its own CRS."""

    file: Path
    crs: CRS | None
    pieces: tuple[Piece, ...]
    notices: tuple[Notice, ...] = ()

    def sample(self) -> Floats:
        """Some points from all over the road."""
        points = np.concatenate([piece.points for piece in self.pieces])
        return points[np.linspace(0, len(points) - 1, 50).astype(int)]


def read_road(settings: RoadSettings, local_unit: float = 1.0) -> RoadFile:
    if settings.file is None:
        raise InputError("", "road", "no road is given", "Give --road, or road.file in the study.")
    if is_landxml(settings.file):
        return _read_landxml(settings.file, settings, local_unit)
    layer = open_layer(settings.file, "line", settings.layer, settings.crs)
    route = settings.route_field and layer.field(settings.route_field)
    chainage = settings.chainage_field and layer.field(settings.chainage_field)
    pieces = tuple(
        Piece(
            _route_name(feature.attributes[route]) if route else "",
            shapely.get_coordinates(feature.geometry),
            feature.attributes,
            _chainage(feature, chainage, layer.file) if chainage else None,
        )
        for feature in layer.read()
    )
    return RoadFile(settings.file, layer.crs, pieces)


def build_routes(road: RoadFile, frame: Frame, settings: RoadSettings) -> tuple[Route, ...]:
    """Routes by name. Lines of one name that do not meet are numbered, longest first."""
    named: dict[str, list[Piece]] = {}
    for piece in _in_frame(road, frame):
        named.setdefault(piece.route, []).append(piece)
    routes = []
    for name, pieces in sorted(named.items()):
        chains = chain_lines([piece.points for piece in pieces], settings.join_distance)
        parts = [_route(_directed(chain, pieces), pieces, settings) for chain in chains]
        parts.sort(key=lambda part: (-round(part.length, 1), *part.points[0]))
        for number, part in enumerate(parts, 1):
            suffix = str(number) if len(parts) > 1 or (not name and len(named) > 1) else ""
            routes.append(replace(part, name=".".join(filter(None, (name, suffix)))))
    total = sum(route.length for route in routes)
    if not 1 <= total <= MAX_LENGTH:
        cure = "Check its CRS, and name the right one with road.crs in the study."
        raise InputError(road.file, "", f"the road is {total:.3g} m long", cure)
    return _named_apart(routes)


def label(name: str) -> str:
    """A route's name as it stands in a section id."""
    return re.sub(r"[^\w.]+", "_", name).strip("_")


def _named_apart(routes: list[Route]) -> tuple[Route, ...]:
    seen: Counter[str] = Counter()
    for index, route in enumerate(routes):
        while seen[label(routes[index].name)]:
            seen[label(route.name)] += 1
            routes[index] = replace(route, name=f"{route.name}.{seen[label(route.name)]}")
        seen[label(routes[index].name)] += 1
    return tuple(routes)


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
            a.start_chainage,
        )
        for a in alignments
    )
    notices = tuple(
        warning(
            "station_equations_not_applied",
            "{file}: the station equations of '{alignment}' are not applied: chainage is "
            "continuous.",
            file=file.name,
            alignment=a.name,
        )
        for a in alignments
        if a.has_station_equations
    )
    return RoadFile(file, crs, pieces, notices)


def _route_name(value: object) -> str:
    whole = isinstance(value, float) and value.is_integer()
    return "" if value is None else f"{value:.0f}" if whole else str(value).strip()


def _chainage(feature: Feature, field: str, file: Path) -> float | None:
    """From a number, or text such as '12+340'."""
    value = feature.attributes[field]
    if value is None:
        return None
    try:
        chainage = float(re.sub(r"(?<=\d)\+(?=\d{3}(?!\d))", "", str(value)))
    except ValueError:
        chainage = math.nan
    if not math.isfinite(chainage):
        place, cure = f"feature {feature.number}, {field}", "Give metres, as 12340 or 12+340."
        raise InputError(file, place, f"'{value}' is not a chainage", cure)
    return chainage


def _in_frame(road: RoadFile, frame: Frame) -> list[Piece]:
    """Without repeated vertices or repeated lines."""
    pieces: dict[tuple[str, bytes], Piece] = {}
    for piece in road.pieces:
        points = frame.to_working(piece.points, road.crs, road.file)
        if not np.isfinite(points).all():
            cause = "has coordinates that are not possible in its CRS"
            raise InputError(road.file, "", cause, "Correct them, or name the CRS with road.crs.")
        points = _distinct(points)
        if len(points) > 1:
            key = (piece.route, min(points.tobytes(), points[::-1].tobytes()))
            pieces.setdefault(key, replace(piece, points=points))
    return list(pieces.values())


def _distinct(points: Floats) -> Floats:
    return points[np.concatenate([[True], np.hypot(*np.diff(points, axis=0).T) > SAME_POINT])]


def _length(points: Floats) -> float:
    return float(np.hypot(*np.diff(points, axis=0).T).sum())


def _directed(chain: list[Link], pieces: list[Piece]) -> list[Link]:
    """The way that the given chainages rise, or else that most of the length was drawn."""
    given = [c for index, _ in chain if (c := pieces[index].chainage) is not None]
    vote = given[-1] - given[0] if given else 0.0
    vote = vote or round(sum(_length(pieces[i].points) * (1 if on else -1) for i, on in chain), 2)
    return chain if (vote > 0 if vote else min(chain)[1]) else reversed_chain(chain)


def _route(chain: list[Link], pieces: list[Piece], settings: RoadSettings) -> Route:
    start = settings.start_chainage
    if start is None:
        start = next((c for i, _ in chain if (c := pieces[i].chainage) is not None), 0.0)
    chain = reversed_chain(chain) if settings.reverse else chain
    lines = [pieces[index].points[:: 1 if forwards else -1] for index, forwards in chain]
    points = np.concatenate(lines)
    distances = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(points, axis=0).T))])
    firsts = np.cumsum([0, *map(len, lines[:-1])])
    attributes = tuple(pieces[index].attributes for index, _ in chain)
    return Route("", _distinct(points), start, tuple(distances[firsts].tolist()), attributes)
