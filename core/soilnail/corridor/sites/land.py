"""Where nails may go: inside the land boundary, and outside everything marked no-drill."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from soilnail.corridor.sites.ribbon import strip_edges
from soilnail.corridor.sites.setting_out import PlacedNail
from soilnail.corridor.slopes.profile import Placement, SlopeProfile
from soilnail.corridor.slopes.stations import station_at
from soilnail.model.arrays import Floats, Mask
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.study.sites import LandSettings
from soilnail.survey.crs import Frame
from soilnail.survey.roads.route import Route
from soilnail.survey.vectors import SeveralLayers, Shape, read_features

LONGEST_NAIL = 100.0  # m; the land is examined this far behind a crest
SHORTEST_NAIL = 1.0
THINNEST = 0.05  # m each side of a no-drill line or point
STRAIGHT_STRIP = 25.0  # m along the road
NEARBY = 200.0  # m; a boundary further than this from the road is a mistake


@dataclass(frozen=True)
class Kept:
    nails: list[PlacedNail]
    notices: tuple[Notice, ...] = ()


class Land:
    def __init__(self, allowed: Any | None = None, forbidden: Sequence[Any] = ()) -> None:
        self._allowed = allowed
        self._forbidden = shapely.STRtree(forbidden)
        self._unlimited = allowed is None and not len(forbidden)

    def no_drill(
        self, profile: SlopeProfile, route: Route | None = None
    ) -> tuple[tuple[float, float], ...]:
        """Ranges of x that are barred anywhere in the strip which the section stands for."""
        if self._unlimited or not profile.face:
            return ()
        toe, end = profile.face[0], profile.face[1] + LONGEST_NAIL
        if profile.kind == "fill":  # a berm or a flatter slope needs the land below it
            toe = profile.ground[0][0]
        spans = []
        for placement, (low, high) in _pieces_of_strip(profile, route):
            corners = placement.xy([toe, end, end, toe], [low, low, high, high])
            for part in shapely.get_parts(self._barred_within(shapely.Polygon(corners))):
                if part.area > 1e-6:
                    xs = 100 * placement.project(shapely.get_coordinates(part))[0]
                    spans.append((math.floor(xs.min()) / 100, math.ceil(xs.max()) / 100))
        return _joined(spans)

    def keep_inside(self, nails: list[PlacedNail]) -> Kept:
        """Between sections a nail may still trespass. It is shortened, and the site says so."""
        if self._unlimited or not nails:
            return Kept(nails)
        lines = shapely.linestrings([(nail.head[:2], nail.tip[:2]) for nail in nails])
        area = shapely.box(*(shapely.total_bounds(lines) + np.array([-1, -1, 1, 1])))
        barred = self._barred_within(area)
        shapely.prepare(barred)
        kept, losses = [], []
        for nail, line, touches in zip(
            nails, lines, shapely.intersects(barred, lines), strict=True
        ):
            length = _clear_length(nail, line.intersection(barred)) if touches else nail.length
            if length < nail.length:
                losses.append(nail.length - length)
            if length >= min(SHORTEST_NAIL, nail.length):
                kept.append(replace(nail, length=length))
        if not losses:
            return Kept(kept)
        notice = warning(
            "nails_shortened",
            "{count} of {total} nails would cross a land limit between sections, so they "
            "were shortened by up to {most:.1f} m ({left_out} left out). Their sections were "
            "verified again with that.",
            count=len(losses),
            total=len(nails),
            most=max(losses),
            left_out=len(nails) - len(kept),
        )
        return Kept(kept, (notice,))

    def barred(self, xy: Floats) -> Mask:
        if self._unlimited or not len(xy):
            return np.zeros(len(xy), bool)
        area = shapely.box(*(xy.min(0) - 1), *(xy.max(0) + 1))
        return np.asarray(shapely.contains_xy(self._barred_within(area), *xy.T))

    def _barred_within(self, area: Any) -> Any:
        near = self._forbidden.geometries[np.sort(self._forbidden.query(area))]
        parts = list(shapely.intersection(near, area))
        if self._allowed is not None:
            parts.append(area.difference(self._allowed))
        return shapely.union_all(parts)


class Carriageways:
    """Contours show no road, so a face may seem to run on across it."""

    def __init__(self, routes: Sequence[Route], width: float) -> None:
        ends = [np.stack([route.points[:-1], route.points[1:]], axis=1) for route in routes]
        self._segments = shapely.STRtree(shapely.linestrings(np.concatenate(ends)))
        self._reach = width / 2

    def under(self, points: Floats) -> Mask:
        near = self._segments.query_nearest(shapely.points(points[:, :2]), self._reach)[0]
        return np.isin(np.arange(len(points)), near)

    def across(self, profile: SlopeProfile) -> tuple[tuple[float, float], ...]:
        """The ranges of x in which a carriageway lies on the section's own face."""
        xs = np.linspace(*(profile.face or (0.0, 0.0)), 400)
        paved = self.under(profile.placement.xy(xs))
        runs = np.flatnonzero(np.diff(np.r_[0, paved, 0])).reshape(-1, 2)
        return tuple((round(float(xs[a]), 2), round(float(xs[b - 1]), 2)) for a, b in runs)

    def keep_off(self, nails: Sequence[PlacedNail]) -> Kept:
        paved = self.under(np.reshape([nail.head for nail in nails], (-1, 3)))
        notice = warning(
            "heads_on_carriageway",
            "Nails left out on the carriageway, where the terrain shows a slope: {count}. "
            "Check the centreline and road.width, or override the toe or the crest.",
            count=int(paved.sum()),
        )
        kept = [nail for nail, lost in zip(nails, paved, strict=True) if not lost]
        return Kept(kept, (notice,) if paved.any() else ())


def _pieces_of_strip(
    profile: SlopeProfile, route: Route | None
) -> list[tuple[Placement, tuple[float, float]]]:
    """Straight pieces, each with its edges to the left. A long strip bends with the road."""
    start, end = profile.stretch
    count = math.ceil((end - start) / STRAIGHT_STRIP - 1e-6)
    if route is None or count < 2 or "skew" in profile.flags:
        low, high = sorted(strip_edges(profile))
        return [(profile.placement, (min(low, -0.01), max(high, 0.01)))]
    half = max(end - start, profile.width) / count / 2
    here = station_at(route, profile.chainage).placement
    axis = here.project(profile.placement.xy([0, 1]))
    pieces = []
    for chainage in np.linspace(start, end, 2 * count + 1)[1::2].tolist():
        origin, onward = station_at(route, chainage).placement.xy(*axis)
        pieces.append((Placement(tuple(origin), tuple(onward - origin)), (-half, half)))
    return pieces


def _clear_length(nail: PlacedNail, trespass: Any) -> float:
    if trespass.length < 1e-3:
        return nail.length
    run = shapely.Point(nail.head[:2]).distance(trespass)
    return math.floor(10 * run / math.cos(math.radians(nail.inclination))) / 10


def _joined(spans: list[tuple[float, float]]) -> tuple[tuple[float, float], ...]:
    joined: list[tuple[float, float]] = []
    for start, end in sorted(spans):
        if joined and start <= joined[-1][1]:
            joined[-1] = joined[-1][0], max(end, joined[-1][1])
        else:
            joined.append((start, end))
    return tuple(joined)


def read_land(settings: LandSettings, frame: Frame, routes: Sequence[Route]) -> Land:
    allowed = None
    if file := settings.boundary:
        parcels = _shapes(file, "polygon", frame, settings.boundary_layer)
        # Closing by a centimetre removes the slivers between parcels that should meet.
        allowed = shapely.union_all(shapely.buffer(parcels, 0.01, join_style="mitre"))
        allowed = allowed.buffer(-0.01 - settings.clearance, join_style="mitre")
        if not any(allowed.distance(route.line) <= NEARBY for route in routes):
            cause = f"has no land within {NEARBY:g} m of the road"
            raise InputError(file, "", cause, "Check the file, its CRS and land.clearance.")
        shapely.prepare(allowed)
    forbidden = [shape for file in settings.no_drill for shape in _obstacles(file, frame)]
    margins = [max(settings.clearance, 0 if shape.area else THINNEST) for shape in forbidden]
    return Land(allowed, shapely.buffer(forbidden, margins))


def _shapes(file: Path, shape: Shape, frame: Frame, layer: str | None = None) -> list[Any]:
    features = read_features(file, shape, frame, layer, role="land")
    return [shapely.make_valid(shapely.force_2d(feature.geometry)) for feature in features]


def _obstacles(file: Path, frame: Frame) -> list[Any]:
    """Every shape in the file: a pipe that was skipped would be a pipe that is drilled."""
    kinds: tuple[Shape, ...] = ("polygon", "line", "point")
    found, failures = [], []
    for kind in kinds:
        try:
            found += _shapes(file, kind, frame)
        except SeveralLayers as failure:
            raise InputError(file, "", failure.cause, "Give each its own file.") from None
        except InputError as failure:
            failures.append(failure)
    if not found:
        raise failures[0]
    return found
