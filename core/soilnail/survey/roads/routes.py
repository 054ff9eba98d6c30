"""Joins the pieces of a road into routes, each with one continuous chainage."""

from collections import Counter
from dataclasses import replace

import numpy as np
import shapely

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.survey.crs import Frame
from soilnail.survey.roads.chainage import Mark, check_unit, jumps_in, split_at_jumps
from soilnail.survey.roads.chains import Link, chain_lines, reversed_chain
from soilnail.survey.roads.road import Piece, RoadFile, label
from soilnail.survey.roads.route import Route
from soilnail.survey.terrain.settings import RoadSettings

SAME_POINT = 0.001  # m
MAX_LENGTH = 50_000_000.0  # m in one study
ALONGSIDE = 30.0  # m between two carriageways of one road


def routes_of(
    road: RoadFile, frame: Frame, settings: RoadSettings
) -> tuple[tuple[Route, ...], list[Notice]]:
    """Routes by name. Lines of one name that do not meet are numbered, longest first."""
    named: dict[str, list[Piece]] = {}
    for piece in _in_frame(road, frame):
        named.setdefault(piece.route, []).append(piece)
    routes: list[Route] = []
    notices: list[Notice] = []
    for name, pieces in sorted(named.items()):
        chains = chain_lines([piece.points for piece in pieces], settings.join_distance)
        parts = [_route(_directed(chain, pieces, road), pieces, settings) for chain in chains]
        parts.sort(key=lambda part: (-round(part[0].length, 1), *part[0].points[0]))
        for number, (part, marks) in enumerate(parts, 1):
            suffix = str(number) if len(parts) > 1 or (not name and len(named) > 1) else ""
            route = replace(part, name=".".join(filter(None, (name, suffix))))
            check_unit(marks, road, settings)
            stretches, said = split_at_jumps(route, marks, road.slack, settings)
            routes += stretches
            notices += [*said, *_doubling_back(route)]
        if settings.route_field is None and not name and len(parts) > 1:
            notices.append(_several_routes(len(parts)))
    total = sum(route.length for route in routes)
    if not 1 <= total <= MAX_LENGTH:
        cure = "Check its CRS, and name the right one with road.crs in the study."
        raise InputError(road.file, "", f"the road is {total:.3g} m long", cure)
    return _named_apart(routes), [notice.about(road.file.name) for notice in notices]


def _several_routes(count: int) -> Notice:
    return warning(
        "several_routes",
        "its lines make {count} routes, each with its own chainage. Name them with "
        "road.route_field, or join them with road.join_distance.",
        count=count,
    )


def _doubling_back(route: Route) -> list[Notice]:
    """Out along one carriageway and back along the other."""
    if route.length < 8 * ALONGSIDE:
        return []
    out = route.xy(route.start + route.length * np.linspace(0, 0.4, 20))
    back = route.xy(route.start + route.length * np.linspace(0.5, 1, 2000))
    if np.mean(shapely.distance(shapely.points(out), shapely.LineString(back)) < ALONGSIDE) < 0.9:
        return []
    return [
        warning(
            "route_doubles_back",
            "a route of {length:.0f} m runs out and back beside itself, with one chainage. If "
            "these are two carriageways, give each its own name with road.route_field.",
            length=route.length,
        )
    ]


def _named_apart(routes: list[Route]) -> tuple[Route, ...]:
    seen: Counter[str] = Counter()
    for index, route in enumerate(routes):
        while seen[label(routes[index].name)]:
            seen[label(route.name)] += 1
            routes[index] = replace(route, name=f"{route.name}.{seen[label(route.name)]}")
        seen[label(routes[index].name)] += 1
    return tuple(routes)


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


def _directed(chain: list[Link], pieces: list[Piece], road: RoadFile) -> list[Link]:
    """The way in which the given chainages run on, or else that most of the length was drawn."""
    if len(chain) == 1:
        return [(chain[0][0], True)]
    ways = (chain, reversed_chain(chain))
    forth, back = (_marks(way, pieces) for way in ways)
    vote: float = len(jumps_in(back, road.slack)) - len(jumps_in(forth, road.slack))
    drawn = round(sum(_length(pieces[i].points) * (1 if on else -1) for i, on in chain), 2)
    if not vote and len(forth) > 1 and len({forwards for _, forwards in chain}) > 1:
        vote = forth[-1].chainage - forth[0].chainage
    vote = vote or drawn
    return ways[0] if (vote > 0 if vote else min(chain)[1]) else ways[1]


def _marks(chain: list[Link], pieces: list[Piece]) -> list[Mark]:
    """The given chainages. That of a multi-part feature holds where its first part is met."""
    marks, distance, met = [], 0.0, set()
    end: Floats | None = None
    for index, forwards in chain:
        piece = pieces[index]
        points, length = piece.points[:: 1 if forwards else -1], _length(piece.points)
        distance += 0.0 if end is None else float(np.hypot(*(points[0] - end)))
        if piece.feature not in met:
            marks += [Mark(distance + share * length, given) for share, given in piece.chainages]
        met.add(piece.feature)
        distance, end = distance + length, points[-1]
    return marks


def _route(
    chain: list[Link], pieces: list[Piece], settings: RoadSettings
) -> tuple[Route, list[Mark]]:
    marks, start = _marks(chain, pieces), settings.start_chainage
    if start is None:
        start = marks[0].chainage - marks[0].distance if marks else 0.0
    chain = reversed_chain(chain) if settings.reverse else chain
    lines = [pieces[index].points[:: 1 if forwards else -1] for index, forwards in chain]
    points = np.concatenate(lines)
    distances = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(points, axis=0).T))])
    firsts = np.cumsum([0, *map(len, lines[:-1])])
    attributes = tuple(pieces[index].attributes for index, _ in chain)
    starts = tuple(distances[firsts].tolist())
    return Route("", _distinct(points), start, starts, attributes), marks
