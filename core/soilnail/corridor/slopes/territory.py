"""How far out from the road the ground is its own, and not that of another stretch of road."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from soilnail.model.arrays import Floats, Ints

WAVER = 2.0  # m that a centreline may stray to one side and still be the same stretch


class Bounds(NamedTuple):
    """For each line out from the road. Offsets are infinite where there is no other road."""

    midway: Floats  # beyond which another stretch of road is nearer
    rivals: Floats  # the point on that stretch
    blocked: Floats  # where the line meets another carriageway


class Territory:
    def __init__(self, centrelines: Sequence[Floats], half_width: float, reach: float) -> None:
        """The centrelines are closely spaced points, which are numbered through in order."""
        self._points = np.concatenate(centrelines)
        self._tree, self._half_width, self._reach = cKDTree(self._points), half_width, reach

    def around(self, origins: Floats) -> Ints:
        """The points whose lines could meet those from these origins."""
        middle = origins.mean(axis=0)
        radius = np.hypot(*(origins - middle).T).max() + 2 * self._reach
        return np.array(self._tree.query_ball_point(middle, radius, return_sorted=True), int)

    def distance(self, xy: Floats) -> Floats:
        return np.asarray(self._tree.query(xy)[0])

    def bounds(self, origins: Floats, outwards: Floats) -> Bounds:
        points = self._points[self.around(origins)]
        east, north = points[:, 0] - origins[:, :1], points[:, 1] - origins[:, 1:]
        ahead = east * outwards[:, :1] + north * outwards[:, 1:]
        squares = east**2 + north**2
        # The radius of the circle that touches the road at the origin and passes through the point.
        radii = np.where(ahead > WAVER, squares / (2 * np.maximum(ahead, WAVER)), np.inf)
        inside = self._half_width**2 - (squares - ahead**2)
        met = (inside > 0) & (ahead > self._half_width)
        edges = np.where(met, ahead - np.sqrt(np.maximum(inside, 0)), np.inf)
        return Bounds(radii.min(axis=1), points[radii.argmin(axis=1)], edges.min(axis=1))
