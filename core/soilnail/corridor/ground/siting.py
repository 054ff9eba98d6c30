"""Where boreholes lie: on the working grid, beside the road, and in a section."""

from collections.abc import Callable, Sequence
from itertools import groupby

import numpy as np
import shapely
from pyproj import CRS

from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.model.arrays import Floats, Mask
from soilnail.model.errors import InputError
from soilnail.model.nail import Point
from soilnail.model.notice import Notice, severe, warning
from soilnail.model.reading import Basis
from soilnail.survey.boreholes.borehole import Borehole
from soilnail.survey.boreholes.checks import some_of
from soilnail.survey.crs import Frame, parse_crs
from soilnail.survey.roads.route import Route

NearRoad = Callable[[Floats], Mask]
ROAD_STEP = 4.0  # m
SKEW_FACE = 20.0  # m aside within which a skew face, not the road, shows where a hole belongs


def projection(xy: Point, profile: SlopeProfile, route: Route | None) -> tuple[float, float]:
    """A hole's x in a section, and its distance aside. Round a bend it keeps its offset."""
    x, aside = map(float, profile.placement.project(xy))
    if route is None or abs(aside) < (SKEW_FACE if profile.skew else ROAD_STEP):
        return x, aside
    normal = route.normal(profile.chainage)
    across = float(normal @ profile.placement.direction)
    if abs(across) < 0.3:  # the section runs nearly along the road
        return x, aside
    # Walk from the station while the hole gets nearer, which never reaches another leg.
    ahead = np.sign(np.subtract(xy, profile.centre) @ route.tangent(profile.chainage))
    chainages = profile.chainage + ahead * np.arange(0, 2 * abs(aside) + ROAD_STEP, ROAD_STEP)
    distances = np.hypot(*(route.xy(chainages) - xy).T)
    beside = float(chainages[np.argmax(np.r_[np.diff(distances) >= 0, True])])
    offset = (xy - route.xy(beside)) @ route.normal(beside)
    at_origin = np.subtract(profile.placement.origin, profile.centre) @ normal
    return float(offset - at_origin) / across, aside


def near_road(lines: Sequence[object], distance: float) -> NearRoad:
    tree = shapely.STRtree(lines)

    def test(xy: Floats) -> Mask:
        near = np.zeros(len(xy), dtype=bool)
        finite = np.flatnonzero(np.isfinite(xy).all(axis=1))
        near[finite[tree.query_nearest(shapely.points(xy[finite]), distance)[0]]] = True
        return near

    return test


def sited(
    holes: Sequence[Borehole],
    frame: Frame,
    chosen: str | None,
    guesses: Sequence[CRS | None],
    near: NearRoad,
    warn: Callable[[Notice], None],
    used: dict[str, tuple[CRS | None, Basis]],
) -> tuple[list[Borehole], Floats]:
    """The holes near the road, and where. `guesses` are tried for a file that names no CRS.

    `used` gains the CRS of each file, and who gave it.
    """
    kept: list[Borehole] = []
    places: list[Floats] = [np.zeros((0, 2))]

    def origin(hole: Borehole) -> tuple[str, str]:
        return hole.file, hole.crs or ""

    for (file, named), members in groupby(sorted(holes, key=origin), origin):
        group = list(members)
        given = np.array([(hole.x, hole.y) for hole in group], dtype=float)
        stated = parse_crs(chosen or named, file) if frame.crs else None
        if stated and named and (own := parse_crs(named, file)) and own.is_geographic:
            stated = own if (np.abs(given) <= (180, 90)).all() else stated  # no grid is in degrees
        candidates = [stated] if chosen or frame.crs is None else [stated, None, *guesses]
        if frame.crs and not chosen and (np.abs(given) <= (180, 90)).all():
            candidates.append(CRS.from_epsg(4326))
        crs = max(candidates, key=lambda crs: near(frame.to_working(given, crs)).sum())
        if crs != stated and (taken := crs or frame.native):
            warn(
                warning(
                    "holes_crs_guessed",
                    "{file}: its holes were taken to be in {crs}, which puts them by the road.",
                    file=file,
                    crs=taken.name,
                )
            )
        used[file] = crs, "assumed" if crs != stated else "study" if chosen else "file"
        xy = frame.to_working(given, crs)
        inside = near(xy)
        if not inside.any():
            warn(_none_near(file, bool(near(frame.to_working(given[:, ::-1], crs)).any())))
        elif not inside.all():
            far = some_of([hole.id for hole, close in zip(group, inside, strict=True) if not close])
            warn(
                warning(
                    "holes_too_far",
                    "{file}: too far from the road to be used: {holes}.",
                    file=file,
                    holes=far,
                )
            )
        kept += [hole for hole, close in zip(group, inside, strict=True) if close]
        places.append(xy[inside])
    return kept, np.concatenate(places)


def _none_near(file: str, swapped: bool) -> Notice:
    if swapped:
        cause = "its holes lie by the road only when x and y change places"
        raise InputError(file, "", cause, "Swap the headings: x is the easting.")
    return severe(
        "no_hole_near",
        "{file}: no hole is near the road, so none is used. If its coordinates are in "
        "another CRS, name it with ground.boreholes_crs.",
        file=file,
    )
