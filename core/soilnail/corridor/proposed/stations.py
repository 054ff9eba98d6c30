"""Close stations along every route, and where any point lies from the nearest."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from soilnail.model.arrays import Floats, Ints
from soilnail.survey.roads.route import Route

STEP = 1.0  # m, at most


class Beside(NamedTuple):
    points: Ints  # those that lie beside a road, and not beyond its end or the reach
    station: Ints
    along: Floats  # from that station, in stations
    offset: Floats  # m, negative on the left


class CloseStations:
    """The stations of all routes, in one run of numbers."""

    def __init__(self, routes: Sequence[Route]) -> None:
        self.routes = routes
        each = [np.linspace(r.start, r.end, math.ceil(r.length / STEP) + 1) for r in routes]
        points = [route.xy(at) for route, at in zip(routes, each, strict=True)]
        self.firsts = np.cumsum([0, *map(len, each)])
        self.chainage, self.xy = np.concatenate(each), np.concatenate(points)
        self.route: Ints = np.repeat(np.arange(len(routes)), np.diff(self.firsts))
        self.step = np.concatenate([np.gradient(at) for at in each])
        ahead = np.concatenate([np.gradient(xy, axis=0) for xy in points])
        self.tangent = ahead / np.maximum(np.hypot(*ahead.T), 1e-9)[:, None]
        # Sections at the very ends lie on the edge of the works, and must not run off it.
        self.tangent[self.firsts[:-1]] = [route.tangent(route.start) for route in routes]
        self.tangent[self.firsts[1:] - 1] = [route.tangent(route.end) for route in routes]
        self.normal = self.tangent[:, ::-1] * (1, -1)
        self._tree = KDTree(self.xy)

    def beside(self, xy: Floats, reach: float) -> Beside:
        finite = np.flatnonzero(np.isfinite(xy).all(axis=1))
        distance, nearest = self._tree.query(xy[finite], distance_upper_bound=reach)
        points, station = finite[np.isfinite(distance)], nearest[np.isfinite(distance)]
        relative, step = xy[points] - self.xy[station], self.step[station]
        along = (relative * self.tangent[station]).sum(1) / step
        route = self.route[station]
        inside = (station > self.firsts[route]) | (along > -0.1)
        inside &= (station < self.firsts[route + 1] - 1) | (along < 0.1)
        along = np.clip(along, -0.5, 0.5)
        square = np.sqrt(np.maximum((relative**2).sum(1) - (along * step) ** 2, 0))
        offset = np.copysign(square, (relative * self.normal[station]).sum(1))
        return Beside(points[inside], station[inside], along[inside], offset[inside])

    def at_offsets(self, stations: Ints, offsets: Floats) -> Floats:
        """Map points, of shape (stations, offsets, 2)."""
        return self.xy[stations, None] + offsets[..., None] * self.normal[stations, None]

    def runs(self, chosen: np.ndarray, gap: int = 1) -> list[Ints]:
        """Of chosen stations on one route, with no more than `gap` from one to the next."""
        at = np.flatnonzero(chosen)
        breaks = (np.diff(at) > gap) | (np.diff(self.route[at]) > 0)
        return np.split(at, np.flatnonzero(breaks) + 1) if len(at) else []

    def place(self, stations: Ints) -> str:
        name = self.routes[self.route[stations[0]]].name
        start, end = self.chainage[stations[[0, -1]]]
        return f"{name} chainage {start:.0f} to {end:.0f} m".strip()
