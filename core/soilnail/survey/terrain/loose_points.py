"""Ground from loose points, which are triangulated a tile at a time."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import Delaunay, QhullError, cKDTree

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.model.reading import Reading
from soilnail.survey.terrain.roadside import some
from soilnail.survey.terrain.seams import AGREE, FEWEST, OVERLAP_CURE
from soilnail.survey.terrain.settings import TerrainSettings
from soilnail.survey.terrain.surface import Detail, Recent, Tile, by_tile
from soilnail.survey.terrain.triangles import Triangles
from soilnail.survey.terrain.units import HeightUnit

WHOLE = 100_000  # points that are triangulated as one
TILE = 200.0  # m
LONGEST_EDGE = 50.0  # m; a longer edge spans ground that was not surveyed
SAME_GROUND = 3.0  # m between points of two surveys
STEEPEST = 1.5  # gradient that may explain a difference between them
DISAGREEING = 0.05  # share of such points


class LoosePoints:
    def __init__(
        self,
        file: Path,
        points: Floats,
        unit: HeightUnit,
        notices: tuple[Notice, ...],
        readings: tuple[Reading, ...],
    ) -> None:
        """`points` are x, y and z in metres, in the working frame."""
        self.unit, self.notices, self.readings = unit, notices, readings
        self._points = points[np.argsort(points[:, 0], kind="stable")]
        self._eastings = np.ascontiguousarray(self._points[:, 0])
        middle = np.abs(points[:, :2] - self._points[len(points) // 2, :2]).max(axis=1)
        sample = self._points if len(points) <= WHOLE else points[np.argsort(middle)[: WHOLE // 4]]
        found = _delaunay(sample[:, :2])
        if found is None:
            cure = "Give points that cover an area, and check their CRS."
            raise InputError(file, "", "its points cannot be triangulated", cure)
        self._spacing = spacing = float(np.median(found[1]))
        self._longest = min(max(10 * spacing, 5.0), max(LONGEST_EDGE, 3 * spacing))
        self._whole = self._surface(sample, found) if len(points) <= WHOLE else None
        self._tiles = Recent(self._triangulate, 9)

    def detail(self, xy: Floats) -> Detail:
        return Detail(cell=self._spacing)

    def heights(self, xy: ArrayLike) -> Floats:
        points = np.asarray(xy, float).reshape(-1, 2)
        if self._whole:
            return self._whole.heights(points)
        heights = np.full(len(points), np.nan)
        for tile, chosen in by_tile(points, TILE):
            if surface := self._tiles[tile]:
                heights[chosen] = surface.heights(points[chosen])
        return heights

    def _triangulate(self, tile: Tile) -> Triangles | None:
        west, south = np.multiply(tile, TILE) - 2 * self._longest
        size = TILE + 4 * self._longest
        strip = self._points[slice(*np.searchsorted(self._eastings, [west, west + size]))]
        near = strip[(strip[:, 1] >= south) & (strip[:, 1] <= south + size)]
        found = _delaunay(near[:, :2])
        return found and self._surface(near, found)

    def _surface(self, points: Floats, found: tuple[np.ndarray, Floats]) -> Triangles:
        triangles, edges = found
        return Triangles(points, triangles[edges.max(axis=1) <= self._longest])


def _delaunay(xy: Floats) -> tuple[np.ndarray, Floats] | None:
    """The triangles, and the lengths of their edges."""
    if len(xy) < 3:
        return None
    try:
        triangles = Delaunay(xy - xy.mean(axis=0)).simplices
    except (QhullError, ValueError):
        return None
    return triangles, np.linalg.norm(xy[triangles] - xy[np.roll(triangles, 1, axis=1)], axis=2)


def combined(
    surveys: Mapping[Path, Floats], settings: TerrainSettings, notices: list[Notice]
) -> Floats:
    """All the points. Two surveys that disagree would interleave as spikes."""
    kept: dict[Path, Floats] = {}
    for file, points in surveys.items():
        for earlier, others in kept.items():
            shared, theirs = (
                np.flatnonzero(_within(points, others)),
                others[_within(others, points)],
            )
            if min(len(shared), len(theirs)) < FEWEST:
                continue
            tree, tried = cKDTree(theirs[:, :2]), points[some(shared, 5000)]
            gaps, nearest = tree.query(tried[:, :2])
            rises = np.abs(tried[:, 2] - theirs[nearest, 2])[gaps < SAME_GROUND]
            apart = rises > AGREE + STEEPEST * gaps[gaps < SAME_GROUND]
            if apart.sum() < max(FEWEST, DISAGREEING * len(apart)):
                continue
            cause = f"overlaps {earlier.name}, and the two disagree by up to {rises.max():.1f} m"
            if settings.overlap == "ask":
                raise InputError(file, "", cause, OVERLAP_CURE)
            covered = shared[tree.query(points[shared, :2])[0] < 3 * SAME_GROUND]
            points = np.delete(points, covered, axis=0)
            wording = "{file}: {cause}. The first is used, and a slope along its edge may be false."
            notices.append(warning("dems_disagree", wording, file=file.name, cause=cause))
        if len(points):
            kept[file] = points
    return np.concatenate(list(kept.values()))


def _within(points: Floats, others: Floats) -> np.ndarray:
    if not len(others):
        return np.zeros(len(points), bool)
    low, high = others[:, :2].min(axis=0) - SAME_GROUND, others[:, :2].max(axis=0) + SAME_GROUND
    return np.asarray(((points[:, :2] >= low) & (points[:, :2] <= high)).all(axis=1))
