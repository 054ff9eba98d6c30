"""One section as bare boundaries in its own coordinates, for another slope program to import."""

from pathlib import Path

import numpy as np
import shapely

from soilnail.model.section import Section
from soilnail.model.surface import Analysis
from soilnail.output.calculation.inputs import boundaries
from soilnail.output.calculation.table import Table
from soilnail.output.dxf.painter import PITCH, TableDrawing
from soilnail.output.dxf.sheet import Pen, new_drawing
from soilnail.result.section_view import strata_outlines

LAYERS = {
    "EXTERNAL": (7, "CONTINUOUS", 35),
    "MATERIAL": (34, "CONTINUOUS", 18),
    "REGIONS": (8, "CONTINUOUS", 13),
    "WATER_TABLE": (140, "DASHED", 25),
    "PIEZO": (150, "DASHED", 25),
    "SUPPORT": (30, "CONTINUOUS", 35),
    "SLIP": (1, "DASHED", 25),
    "TABLES": (7, "CONTINUOUS", 18),
}
ON_THE_EDGE = 1e-6  # m


def write_boundaries(
    section: Section, slip: Analysis | None, tables: list[Table], path: Path
) -> None:
    """The soils are given twice, since programs differ: as lines between them, and as regions."""
    drawing = new_drawing(LAYERS)
    pen, (left, _), (right, _) = Pen(drawing.modelspace()), section.ground[0], section.ground[-1]
    outer = shapely.Polygon([*section.ground, (right, section.floor), (left, section.floor)])
    for part in shapely.get_parts(outer := outer.buffer(0)):
        pen.line("EXTERNAL", part.exterior.coords[:-1], close=True)
    drawn = outer.boundary
    for kind, _, points in boundaries(section):
        if kind == "stratum":
            # Where a stratum crops out or is pinched out, its top lies on a line already drawn.
            line = shapely.LineString(points).intersection(outer)
            fresh = line.difference(drawn.buffer(ON_THE_EDGE))
            drawn = drawn.union(line)
            for part in shapely.get_parts(shapely.line_merge(fresh)):
                pen.line("MATERIAL", part.coords)
        elif kind != "ground":
            pen.line("WATER_TABLE" if kind == "water" else "PIEZO", points)
    for stratum in strata_outlines(section):
        for part in shapely.get_parts(shapely.Polygon(stratum["outline"]).buffer(0)):
            pen.line("REGIONS", part.exterior.coords[:-1], close=True)
            pen.text("TABLES", stratum["soil"], part.representative_point().coords[0], 0.5)
    for tie in section.ties:
        pen.segment("SUPPORT", tie.head, tie.tip)
    if slip:
        pen.line("SLIP", slip.points)
    y = min([section.floor, *(tie.tip[1] for tie in section.ties)]) - 3 * PITCH
    for table in tables:
        y = TableDrawing(table, "TABLES").draw(pen, (left, y)) - 2 * PITCH
    top = float(np.max(section.ground, axis=0)[1])
    drawing.set_modelspace_vport(max(top - y, right - left), ((left + right) / 2, (top + y) / 2))
    drawing.saveas(path)
