"""Heights on a set of triangles."""

import numpy as np
import shapely

from soilnail.model.arrays import Floats, Ints
from soilnail.survey.terrain.surface import Recent, Tile, by_tile

TILE = 100.0  # m


class Triangles:
    def __init__(self, points: Floats, faces: Ints) -> None:
        self._xy, self._z, self._faces = points[:, :2], points[:, 2], faces
        corners = self._xy[faces]
        self._low, self._high = corners.min(axis=1) // TILE, corners.max(axis=1) // TILE
        self._tiles = Recent(self._index_tile, 32)

    def heights(self, points: Floats) -> Floats:
        heights = np.full(len(points), np.nan)
        for tile, chosen in by_tile(points, TILE):
            faces, tree = self._tiles[tile]
            which, face = tree.query(shapely.points(points[chosen]))
            corners = self._xy[faces[face]] - points[chosen[which], None]
            after, before = np.roll(corners, -1, axis=1), np.roll(corners, 1, axis=1)
            areas = after[..., 0] * before[..., 1] - after[..., 1] * before[..., 0]
            with np.errstate(divide="ignore", invalid="ignore"):
                weights = areas / areas.sum(axis=1, keepdims=True)
            inside = ((weights > -1e-6) & (weights < 2)).all(axis=1)
            levels = weights[inside] * self._z[faces[face[inside]]]
            heights[chosen[which[inside]]] = levels.sum(axis=1)
        return heights

    def _index_tile(self, tile: Tile) -> tuple[Ints, shapely.STRtree]:
        faces = self._faces[((self._low <= tile) & (self._high >= tile)).all(axis=1)]
        return faces, shapely.STRtree(shapely.linestrings(self._xy[faces]))
