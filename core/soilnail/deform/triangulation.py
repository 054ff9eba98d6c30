"""A graded Delaunay triangulation that follows given lines."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from scipy.spatial import Delaunay, cKDTree

from soilnail.model.arrays import Floats, Ints
from soilnail.model.errors import AnalysisError

GROWTH = 0.35  # how fast the element size grows with distance from a refinement
MAX_POINTS = 15_000
_HEXAGON = np.array([(0, 0), (1, 0), (0, 1), (-1, 1), (-1, 0), (0, -1), (1, -1)])
_LATTICE = np.array([(1.0, 0.0), (0.5, np.sqrt(3) / 2)])


@dataclass(frozen=True)
class Refinement:
    """Elements of `size` m are wanted at these points, which are rows of (x, z)."""

    points: Floats
    size: float

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.points)

    def size_at(self, points: Floats) -> Floats:
        distance = self._tree.query(points)[0]
        return self.size + GROWTH * np.maximum(distance - self.size, 0)


def points_along(lines: shapely.Geometry, step: float) -> Floats:
    return shapely.get_coordinates(shapely.segmentize(lines, step))


def triangulate(
    region: shapely.Geometry, lines: shapely.Geometry, refinements: list[Refinement]
) -> tuple[Floats, Ints]:
    """Points and anticlockwise triangles. `lines` hold the outline, and meet only at vertices."""
    sizes = _Sizes([each for each in refinements if len(each.points)])
    segments = _divided(_segments(lines), sizes)
    inner = _lattice(region, sizes)
    inner = inner[shapely.distance(lines, shapely.points(inner)) > 0.5 * sizes.at(inner)]
    # With these far corners no boundary lies on the convex hull, where Qhull makes slivers.
    far = shapely.get_coordinates(region.envelope.buffer(region.length).envelope)[:4]
    for attempt in range(12):
        fixed, ends = np.unique(segments.reshape(-1, 2), axis=0, return_inverse=True)
        points = np.vstack([fixed, far, inner])
        triangles = Delaunay(points).simplices
        missing = ~np.isin(edge_keys(ends.reshape(-1, 2)), edge_keys(edges_of(triangles)))
        inside = shapely.contains_xy(region, *points[triangles].mean(axis=1).T)
        triangles = triangles[inside]
        if attempt < 3:
            inner = _smoothed(points, triangles)[len(fixed) + 4 :]
        elif missing.any():
            segments = np.vstack([segments[~missing], _split_on_shells(segments[missing])])
        else:
            break
    used, triangles = np.unique(triangles, return_inverse=True)
    return points[used], triangles.reshape(-1, 3)


def edges_of(triangles: Ints) -> Ints:
    """Three rows for each triangle: its corners 0 to 1, 1 to 2 and 2 to 0."""
    return triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)


def edge_keys(edges: Ints) -> Ints:
    """One number for each edge, whichever way it runs."""
    return edges.min(axis=1).astype(np.int64) * 2**31 + edges.max(axis=1)


@dataclass(frozen=True)
class _Sizes:
    refinements: list[Refinement]

    def at(self, points: Floats) -> Floats:
        return np.min([each.size_at(points) for each in self.refinements], axis=0)

    @property
    def unit(self) -> float:
        """The lattice has this spacing times a power of two, so the first size is met exactly."""
        return self.refinements[0].size


def _refuse_excess(count: int) -> None:
    if count > MAX_POINTS:
        raise AnalysisError(
            f"The mesh would need over {2 * MAX_POINTS:,} elements. Give a larger element size."
        )


def _segments(lines: shapely.Geometry) -> Floats:
    points, part = shapely.get_coordinates(shapely.get_parts(lines), return_index=True)
    return np.stack([points[:-1], points[1:]], axis=1)[part[:-1] == part[1:]]


def _divided(segments: Floats, sizes: _Sizes) -> Floats:
    """Each segment in pieces of the local element size."""
    pieces, count = [], 0
    for start, end in segments:
        length = float(np.hypot(*(end - start)))
        share = np.linspace(0, 1, int(np.clip(4 * length / sizes.unit, 3, 20_000)))
        density = length / sizes.at(start + share[:, None] * (end - start))
        total = np.r_[0, np.cumsum((density[:-1] + density[1:]) / 2 * share[1])]
        count += (number := max(1, round(total[-1])))
        _refuse_excess(count)
        cuts = np.interp(np.linspace(0, total[-1], number + 1)[1:-1], total, share)
        points = np.vstack([start, start + cuts[:, None] * (end - start), end])
        pieces.append(np.stack([points[:-1], points[1:]], axis=1))
    return np.vstack(pieces)


def _split_on_shells(segments: Floats) -> Floats:
    """Splitting at a power of two from an end lets lines that meet at a fine angle settle."""
    start, end = segments[:, 0], segments[:, 1]
    length = np.hypot(*(end - start).T)
    share = 2 ** np.round(np.log2(length / 2)) / length
    middle = start + share[:, None] * (end - start)
    return np.vstack([np.stack([start, middle], axis=1), np.stack([middle, end], axis=1)])


def _lattice(region: shapely.Geometry, sizes: _Sizes) -> Floats:
    """Nested triangular lattices, each kept where the one before it is too coarse."""
    centre = np.array(region.envelope.centroid.coords[0])
    spacing = sizes.unit * 2 ** np.ceil(np.log2(region.envelope.length / sizes.unit))
    cells, kept = np.zeros((1, 2), dtype=int), []
    while len(cells):
        spacing /= 2
        cells = np.unique((2 * cells[:, None] + _HEXAGON).reshape(-1, 2), axis=0)
        points = centre + spacing * cells @ _LATTICE
        size = sizes.at(points)
        kept.append(points[size < spacing * 1.5])
        near = shapely.distance(region, shapely.points(points)) < spacing
        cells = cells[near & (size - GROWTH * spacing < spacing * 0.75)]
        _refuse_excess(4 * len(cells))
    points = np.unique(np.vstack(kept).round(9), axis=0)
    return points[shapely.contains_xy(region, *points.T)]


def _smoothed(points: Floats, triangles: Ints) -> Floats:
    """Each point at the mean of its neighbours."""
    start, end = edges_of(triangles).T
    count = np.bincount(start, minlength=len(points))[:, None]
    total = np.zeros_like(points)
    np.add.at(total, start, points[end])
    return np.where(count > 0, total / np.maximum(count, 1), points)
