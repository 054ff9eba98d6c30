"""One continuous centreline in the working frame, measured by chainage."""

from bisect import bisect_right
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from numpy.typing import ArrayLike

from soilnail.model.arrays import Floats

WINDOWS = (20.0, 10.0, 5.0)  # m each way over which a direction is averaged; less in a tight bend
CLEAN_ARC = 20.0  # times the scatter about it that an arc must stand off its chord


@dataclass(frozen=True, eq=False)
class Route:
    name: str  # unique; "" for a single route that has no name
    points: Floats  # (n, 2), none repeated
    start: float = 0.0  # chainage of the first point
    feature_starts: tuple[float, ...] = (0.0,)  # distance from the first point
    feature_attributes: tuple[Mapping[str, object], ...] = ({},)

    @cached_property
    def chainages(self) -> Floats:
        steps = np.hypot(*np.diff(self.points, axis=0).T)
        return self.start + np.concatenate([[0.0], np.cumsum(steps)])

    @cached_property
    def line(self) -> Any:
        return shapely.LineString(self.points)

    @cached_property
    def _columns(self) -> Floats:
        return np.ascontiguousarray(self.points.T)

    @property
    def end(self) -> float:
        return float(self.chainages[-1])

    @property
    def length(self) -> float:
        return self.end - self.start

    def xy(self, chainage: ArrayLike) -> Floats:
        """Map points, shape (..., 2)."""
        at = np.asarray(chainage, float)
        return np.stack([np.interp(at, self.chainages, c) for c in self._columns], axis=-1)

    def chainage_of(self, xy: ArrayLike) -> float:
        """Of the nearest point on the route."""
        return self.start + float(self.line.project(shapely.Point(xy)))

    def attributes(self, chainage: float) -> Mapping[str, object]:
        """The fields of the road feature at this chainage."""
        index = bisect_right(self.feature_starts, chainage - self.start) - 1
        return self.feature_attributes[max(index, 0)]

    def tangent(self, chainage: float) -> Floats:
        """Unit vector up-chainage: exact on an arc, and steady on a jagged line."""
        for window in WINDOWS:
            # Near an end the window slides inwards by half; on a clean arc that bias is undone.
            low = max(self.start, min(chainage - window, self.end - window))
            high = min(self.end, max(chainage + window, self.start + window))
            points = self.xy(np.linspace(low, high, 21))
            whole, half = (np.hypot(*(points[-1 - i] - points[i])) for i in (0, 5))
            if whole > 1.9 * half:
                break
        mean = np.hanning(22)[1:-1] @ np.diff(points, axis=0)
        if np.hypot(*mean) < 1e-9:  # the line doubles back on itself
            mean = points[1] - points[0]
        mean = mean / np.hypot(*mean)
        if abs(off_centre := chainage - (low + high) / 2) < 1e-6:
            return np.asarray(mean)
        turn = off_centre * _curvature(points, mean)
        return np.asarray(np.cos(turn) * mean + np.sin(turn) * np.array([-mean[1], mean[0]]))

    def normal(self, chainage: float) -> Floats:
        """Unit vector to the right."""
        east, north = self.tangent(chainage)
        return np.array([north, -east])


def _curvature(points: Floats, direction: Floats) -> float:
    """Positive to the left. 0 for a kink or a jagged line, which says nothing of its end."""
    relative = points - points[len(points) // 2]
    along, left = relative @ direction, relative @ (-direction[1], direction[0])
    # A circle is left = a + b along + curvature / 2 (along² + left²).
    terms = np.column_stack([np.ones_like(along), along, (along**2 + left**2) / 2])
    fit = np.linalg.lstsq(terms, left, rcond=None)[0]
    offset = abs(fit[2]) * np.ptp(along) ** 2 / 8
    return float(fit[2]) if offset > CLEAN_ARC * np.std(left - terms @ fit) else 0.0
