"""Places the holes that a log gives by chainage and offset."""

from collections.abc import Callable, Sequence

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.survey.boreholes.borehole import Borehole, Station
from soilnail.survey.boreholes.checks import some_of
from soilnail.survey.roads.route import Route

OVERRUN = 1.0  # m beyond the end of a route that is rounding


def by_chainage(
    holes: Sequence[Borehole], routes: Sequence[Route], warn: Callable[[Notice], None]
) -> tuple[list[Borehole], Floats]:
    """Those of `holes` that have a station on the road, and where they are on the working grid."""
    kept, places, unsided = [], [], []
    for hole in holes:
        if not (station := hole.station):
            continue
        if route := _route(hole, station, routes):
            kept.append(hole)
            places.append(
                route.xy(station.chainage) + station.offset * route.normal(station.chainage)
            )
            unsided += [hole.id] if station.offset and not station.sided else []
        else:
            wording = "is at chainage {chainage:g}, which is on no route, so it is not used."
            warn(hole.remark(warning("hole_off_the_road", wording, chainage=station.chainage)))
    if unsided:
        wording = (
            "The offsets of {holes} name no side. They were taken as positive to the right, "
            "looking up-chainage. Write L or R to be sure."
        )
        warn(warning("offset_side_assumed", wording, holes=some_of(unsided)))
    return kept, np.reshape(places, (-1, 2))


def _route(hole: Borehole, station: Station, routes: Sequence[Route]) -> Route | None:
    named = [route for route in routes if route.name.casefold() == station.route.casefold()]
    if station.route and not named and any(route.name for route in routes):
        cause = f"hole {hole.id} is on '{station.route}', and no route has that name"
        cure = f"Name one of: {some_of([route.name for route in routes])}."
        raise InputError(hole.file, hole.place, cause, cure)
    passing = [
        route
        for route in (named if station.route and named else routes)
        if route.start - OVERRUN <= station.chainage <= route.end + OVERRUN
    ]
    if len(passing) > 1:
        cause = f"hole {hole.id} could be on any of {some_of([route.name for route in passing])}"
        raise InputError(hole.file, hole.place, cause, "Add a column named route.")
    return passing[0] if passing else None
