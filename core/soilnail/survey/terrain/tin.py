"""Triangulated surfaces: a LandXML TIN, or loose XYZ points."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import shapely
from numpy.typing import ArrayLike
from pyproj import CRS
from scipy.spatial import Delaunay, QhullError

from soilnail.model.arrays import Floats, Ints
from soilnail.model.errors import InputError
from soilnail.survey.crs import METRES, Frame
from soilnail.survey.landxml import Document, Element, read_document
from soilnail.survey.terrain.settings import TerrainSettings
from soilnail.survey.terrain.surface import Detail, Recent, Terrain, Tile, by_tile, vertical_unit
from soilnail.survey.vectors import listed, pick_name

TILE = 100.0  # m
LONGEST_EDGE = 50.0  # m; between loose points, a longer edge spans ground that was not surveyed


@dataclass(frozen=True, eq=False)
class TinFile:
    file: Path
    crs: CRS | None
    points: Floats  # x, y and z
    triangles: Ints | None  # None for loose points
    z_unit: float | None
    settings: TerrainSettings

    def open(self, frame: Frame) -> Terrain:
        return Tin(self, frame)


def read_landxml_surface(file: Path, settings: TerrainSettings) -> TinFile:
    document = read_document(file)
    surface = _choose_surface(document, settings.layer)
    nodes = surface.all("Definition", "Pnts", "P")
    if not nodes:
        raise document.error(surface, "has no points")
    rows = {node.attributes.get("id", "").strip(): row for row, node in enumerate(nodes)}
    points = np.array([document.numbers(node, 3)[[1, 0, 2]] for node in nodes])
    triangles = []
    for face in surface.all("Definition", "Faces", "F"):
        corners = [rows.get(name, -1) for name in face.text.split()]
        if len(corners) not in (3, 4) or min(corners) < 0:
            raise document.error(face, f"'{face.text[:40]}' should name three of the points")
        if face.attributes.get("i") != "1":  # invisible faces lie in holes or outside the border
            triangles += [[corners[0], *corners[k : k + 2]] for k in range(1, len(corners) - 1)]
    crs = document.crs(settings.crs)
    points[:, :2] *= document.plan_factor(crs, METRES[settings.local_unit])
    faces = np.array(triangles) if triangles else None
    return TinFile(file, crs, points, faces, document.z_unit, settings)


def _choose_surface(document: Document, wanted: str | None) -> Element:
    surfaces = {e.attributes.get("name", ""): e for e in document.root.all("Surfaces", "Surface")}
    if wanted:
        return surfaces[pick_name(wanted, list(surfaces), document.file, "surface")]
    if not surfaces:
        raise InputError(document.file, "", "holds no surface", "Export the terrain as a TIN.")
    if len(surfaces) > 1:
        cause = f"has several surfaces: {listed(list(surfaces))}"
        raise InputError(document.file, "", cause, "Name one with terrain.layer in the study.")
    return next(iter(surfaces.values()))


class Tin:
    def __init__(self, source: TinFile, frame: Frame) -> None:
        self.z_factor, self.notices = vertical_unit(
            source.file, source.z_unit, source.crs, source.settings.z_unit, frame
        )
        self._xy = frame.to_working(source.points[:, :2], source.crs, source.file)
        self._z = source.points[:, 2] * self.z_factor
        self._triangles, self._detail = source.triangles, Detail()
        if self._triangles is None:
            self._triangles, spacing = _triangulate(self._xy, source.file)
            self._detail = Detail(cell=spacing)
        self._faces: Ints = self._triangles
        corners = self._xy[self._faces]
        self._low, self._high = corners.min(axis=1) // TILE, corners.max(axis=1) // TILE
        self._tiles = Recent(self._index_tile, 32)

    def detail(self, xy: Floats) -> Detail:
        return self._detail

    def heights(self, xy: ArrayLike) -> Floats:
        points = np.asarray(xy, float).reshape(-1, 2)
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


def _triangulate(xy: Floats, file: Path) -> tuple[Ints, float]:
    """The triangles, and the usual distance between points."""
    try:
        triangles = Delaunay(xy - xy.mean(axis=0)).simplices
    except (QhullError, ValueError):
        cure = "Give points that cover an area, and check their CRS."
        raise InputError(file, "", "its points cannot be triangulated", cure) from None
    edges = np.linalg.norm(xy[triangles] - xy[np.roll(triangles, 1, axis=1)], axis=2)
    spacing = float(np.median(edges))
    return triangles[
        edges.max(axis=1) <= min(max(10 * spacing, 5.0), max(LONGEST_EDGE, 3 * spacing))
    ], spacing
