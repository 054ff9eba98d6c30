"""The TIN surfaces of LandXML."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike
from pyproj import CRS

from soilnail.model.arrays import Floats, Ints
from soilnail.model.errors import InputError
from soilnail.model.reading import Ignored, Reading, Taken
from soilnail.survey.crs import METRES, Frame
from soilnail.survey.landxml import Document, Element, read_document
from soilnail.survey.terrain.loose_points import LoosePoints
from soilnail.survey.terrain.roadside import Roadside
from soilnail.survey.terrain.settings import TerrainSettings
from soilnail.survey.terrain.surface import Detail, Terrain
from soilnail.survey.terrain.triangles import Triangles
from soilnail.survey.terrain.units import HeightUnit, height_unit
from soilnail.survey.vectors import listed, pick_name


@dataclass(frozen=True, eq=False)
class TinFile:
    file: Path
    crs: CRS | None
    points: Floats  # x, y and z
    triangles: Ints | None  # None for loose points
    z_unit: float | None
    settings: TerrainSettings
    reading: Reading

    def open(self, frame: Frame, roadside: Roadside | None = None) -> Terrain:
        unit = height_unit(self.file, self.z_unit, self.crs, self.settings.z_unit, frame)
        xy = frame.to_working(self.points[:, :2], self.crs, self.file)
        points = np.column_stack([xy, self.points[:, 2] * unit.metres])
        reading = replace(self.reading, taken=(*self.reading.taken, unit.taken("Pnts")))
        readings = (frame.placed(reading, self.crs)[0],)
        if self.triangles is None:
            return LoosePoints(self.file, points, unit, unit.notices, readings)
        return Tin(Triangles(points, self.triangles), unit, readings)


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
    others = [e for e in document.root.all("Surfaces", "Surface") if e is not surface]
    reading = Reading(
        "terrain",
        str(file),
        surface.attributes.get("name", ""),
        (Taken("position", "Pnts", document.plan_unit(crs, METRES[settings.local_unit])),),
        tuple(Ignored(e.attributes.get("name", ""), "another surface") for e in others),
        crs_basis="study" if settings.crs else "file",
    )
    return TinFile(file, crs, points, faces, document.z_unit, settings, reading)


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
    def __init__(self, faces: Triangles, unit: HeightUnit, readings: tuple[Reading, ...]) -> None:
        self._faces, self.unit, self.readings = faces, unit, readings
        self.notices = unit.notices

    def detail(self, xy: Floats) -> Detail:
        return Detail()

    def heights(self, xy: ArrayLike) -> Floats:
        return self._faces.heights(np.asarray(xy, float).reshape(-1, 2))
