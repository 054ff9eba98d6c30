"""Station equations and other jumps in a road's given chainage. Each begins a new route."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.survey.crs import METRES
from soilnail.survey.roads.road import DESIGNED, RoadFile, Slack
from soilnail.survey.roads.route import Route
from soilnail.survey.terrain.settings import RoadSettings
from soilnail.survey.vectors import listed

SHORTEST = 0.5  # m of a stretch between two jumps
DRIFT = 5.0  # m


class Mark(NamedTuple):
    distance: float  # from the start of the route
    chainage: float  # as given


def jumps_in(marks: Sequence[Mark], slack: Slack) -> list[Mark]:
    return [
        mark
        for before, mark in pairwise(marks)
        for run in [mark.distance - before.distance]
        if abs(mark.chainage - before.chainage - run) > max(slack[0], slack[1] * run)
    ]


def check_unit(marks: Sequence[Mark], road: RoadFile, settings: RoadSettings) -> None:
    """Chainages in kilometres or feet would read as a jump at every feature."""
    steps = np.abs(np.diff(np.reshape(marks, (-1, 2)), axis=0))
    steps = steps[(steps > 0).all(axis=1)]
    if settings.chainage_unit or road.slack == DESIGNED or not len(steps):
        return
    metres = float(np.median(steps[:, 0] / steps[:, 1]))
    for unit in ("km", "ft", "mi"):
        if abs(metres / METRES[unit] - 1) < (0.03 if unit == "ft" else 0.2):
            cause = f"its chainages rise by 1 in {metres:.4g} m of road, as if they were in {unit}"
            raise InputError(road.file, "", cause, "Name their unit with road.chainage_unit.")


def split_at_jumps(
    route: Route, marks: Sequence[Mark], slack: Slack, settings: RoadSettings
) -> tuple[list[Route], list[Notice]]:
    """The stretch after the first jump is named NAME.eq1, and so on."""
    jumps = [mark for mark in jumps_in(marks, slack) if mark.distance < route.length - SHORTEST]
    if settings.reverse or settings.start_chainage is not None:
        wording = (
            "its station equations or jumps in chainage ({jumps}) are not applied, because "
            "road.start_chainage or road.reverse is set: chainage is continuous."
        )
        places = listed([f"to {mark.chainage:.1f}" for mark in jumps])
        said = warning("station_equations_not_applied", wording, jumps=places)
        return [route], [said] if jumps else []
    if not jumps:
        return [route], _drift([Mark(0.0, route.start)], marks)
    starts = [Mark(0.0, route.start), *jumps]
    ends = [*(mark.distance for mark in jumps), route.length]
    spans = [
        span for span in zip(starts, ends, strict=True) if span[1] - span[0].distance > SHORTEST
    ]
    stretches = [
        _stretch(route, mark, end, f"{route.name}.eq{n}".lstrip(".") if n else route.name)
        for n, (mark, end) in enumerate(spans)
    ]
    notices = _drift(starts, marks)
    if len(stretches) > 1:
        places = listed(
            [f"{a.end:.1f} to {b.start:.1f} (route {b.name})" for a, b in pairwise(stretches)]
        )
        wording = (
            "its chainage jumps, as at a station equation, from {jumps}. The road goes on under "
            "a new route name after each jump, and a site ends there."
        )
        notices.append(warning("chainage_jumps", wording, jumps=places))
    return stretches or [route], notices


def _drift(starts: Sequence[Mark], marks: Sequence[Mark]) -> list[Notice]:
    """Small differences are not jumps, but they add up."""
    distances, worst = [start.distance for start in starts], 0.0
    for mark in marks:
        start = starts[bisect_right(distances, mark.distance) - 1]
        worst = max(worst, abs(mark.chainage - start.chainage - mark.distance + start.distance))
    wording = (
        "chainage is measured along the line, and differs from that given by up to {worst:.0f} m."
    )
    return [warning("chainage_drifts", wording, worst=worst)] if worst > DRIFT else []


def _stretch(route: Route, start: Mark, end: float, name: str) -> Route:
    along = route.chainages - route.start
    inner = route.points[(along > start.distance + 0.001) & (along < end - 0.001)]
    first, last = route.xy(np.add(route.start, [start.distance, end]))
    low = bisect_right(route.feature_starts, start.distance + 0.001) - 1
    high = bisect_right(route.feature_starts, end - 0.001)
    starts = tuple(max(each - start.distance, 0.0) for each in route.feature_starts[low:high])
    attributes = route.feature_attributes[low:high]
    return Route(name, np.vstack([first, inner, last]), start.chainage, starts, attributes)
