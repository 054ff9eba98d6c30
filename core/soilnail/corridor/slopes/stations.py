"""Where sections are cut: at round chainages, and on lines that the user has drawn."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

import numpy as np
import shapely

from soilnail.corridor.slopes.profile import SIGNS, Placement, Side
from soilnail.model.errors import InputError
from soilnail.study.slopes import SlopeSettings
from soilnail.survey.crs import Frame
from soilnail.survey.roads.road import label
from soilnail.survey.roads.route import Route
from soilnail.survey.terrain.settings import RoadSettings
from soilnail.survey.vectors import Feature, read_features

MAX_STATIONS = 1_000_000
MAX_BOW = 0.02  # of its length, by which a drawn line may depart from straight
Span = tuple[float, float]


@dataclass(frozen=True, eq=False, slots=True)
class Station:
    route: Route
    chainage: float
    placement: Placement  # x is the offset: 0 on the centreline, positive to the right
    left: Span | None = None  # the chainages that it stands for; None on a side that is not cut
    right: Span | None = None
    drawn: Span | None = None  # the offsets that the user's line covers
    mark: str = ""  # sets apart the ids of drawn lines

    def stretch(self, side: Side) -> Span | None:
        return self.left if side == "left" else self.right

    def section_id(self, side: Side, number: int) -> str:
        kilometres, metres = divmod(round(abs(self.chainage), 2), 1000)
        # A leading minus sign would read as an option on the command line.
        place = f"{'m' * (self.chainage < 0)}{kilometres:.0f}+{metres:06.2f}".rstrip("0").rstrip(
            "."
        )
        parts = (label(self.route.name), place + self.mark, f"{side[0].upper()}{number}")
        return "-".join(filter(None, parts))


def place_stations(
    routes: Sequence[Route], frame: Frame, road: RoadSettings, settings: SlopeSettings
) -> list[Station]:
    """By route and chainage. On each side their stretches cover the road once."""
    if sum(route.length for route in routes) / settings.spacing > MAX_STATIONS:
        cause = f"at {settings.spacing:g} m the road has over {MAX_STATIONS:,} stations"
        raise InputError(road.file, "", cause, "Widen the spacing, or split the road.")
    drawn = []
    if road.section_lines:
        lines = read_features(road.section_lines, "line", frame, road.section_lines_layer)
        drawn = [_drawn(line, routes, settings.reach, road.section_lines) for line in lines]
    elif road.section_lines_only:
        raise InputError("", "road.section_lines", "is missing", "Name the file of drawn lines.")
    stations = []
    for route in routes:
        own = _marked([station for station in drawn if station.route is route])
        regular = [] if road.section_lines_only else _regular(route, settings.spacing)
        row = sorted(own + regular, key=lambda station: station.chainage)
        limit = settings.spacing / 2 if road.section_lines_only else math.inf
        left, right = (_stretches(row, side, settings.spacing, limit) for side in SIGNS)
        stations += [
            replace(s, left=left.get(s), right=right.get(s)) for s in row if s in left or s in right
        ]
    return stations


def _regular(route: Route, spacing: float) -> list[Station]:
    first, last = (
        math.ceil((route.start - 1e-3) / spacing),
        math.floor((route.end + 1e-3) / spacing),
    )
    chainages = [round(k * spacing, 3) for k in range(first, last + 1)]
    middle = round(route.start + route.length / 2, 2)
    return [station_at(route, chainage) for chainage in chainages or [middle]]


def station_at(route: Route, chainage: float) -> Station:
    """Square to the road, and as yet standing for neither side."""
    return Station(route, chainage, _placement(route.xy(chainage), route.normal(chainage)))


def _placement(origin: np.ndarray, direction: np.ndarray) -> Placement:
    return Placement(
        (float(origin[0]), float(origin[1])), (float(direction[0]), float(direction[1]))
    )


def _stretches(row: list[Station], side: Side, spacing: float, limit: float) -> dict[Station, Span]:
    """A drawn line takes the place of a regular station within half a spacing, on its own side."""
    drawn = [s for s in row if s.drawn and max(x * SIGNS[side] for x in s.drawn) > 2.0]
    used = [
        s
        for s in row
        if s in drawn
        or not (s.drawn or any(abs(s.chainage - d.chainage) < spacing / 2 for d in drawn))
    ]
    if not used:
        return {}
    middles = [(a.chainage + b.chainage) / 2 for a, b in pairwise(used)]
    bounds = pairwise([used[0].route.start, *middles, used[0].route.end])
    return {
        s: (max(start, s.chainage - limit), min(end, s.chainage + limit))
        for s, (start, end) in zip(used, bounds, strict=True)
    }


def _marked(drawn: list[Station]) -> list[Station]:
    marked: list[Station] = []
    for station in drawn:
        twins = sum(other.chainage == station.chainage for other in marked)
        marked.append(replace(station, mark=f"d{twins + 1}" if twins else "d"))
    return marked


def _drawn(feature: Feature, routes: Sequence[Route], reach: float, file: Path) -> Station:
    """Its chainage is where it crosses the road, or would if it were longer."""
    place, points = f"feature {feature.number}", shapely.get_coordinates(feature.geometry)
    length = math.dist(points[0], points[-1])
    axis = _placement(points[0], (points[-1] - points[0]) / max(length, 1e-9))
    if length < 5 or np.abs(axis.project(points)[1]).max() > MAX_BOW * length:
        raise InputError(
            file, place, "is not a straight line of 5 m or more", "Draw it with two points."
        )
    extended = shapely.linestrings(axis.xy([-reach, length + reach]))
    crossings = [
        (abs(float(axis.project(xy)[0]) - length / 2), number, *xy)
        for number, route in enumerate(routes)
        for xy in shapely.get_coordinates(extended.intersection(route.line))
    ]
    if not crossings:
        cure = "Draw it across the road, or pointing at the road."
        raise InputError(
            file, place, f"does not meet the road within {reach:g} m of its ends", cure
        )
    _, number, *origin = min(crossings)
    route = routes[int(number)]
    chainage = round(route.chainage_of(origin), 1)
    direction = np.array(axis.direction)
    placement = _placement(
        np.array(origin), direction * (1 if direction @ route.normal(chainage) > 0 else -1)
    )
    low, high = sorted(placement.project(points[[0, -1]])[0].tolist())
    return Station(route, chainage, placement, drawn=(low, high))
