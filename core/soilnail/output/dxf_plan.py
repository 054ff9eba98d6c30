"""The plan in a DXF drawing, at map coordinates. Nails and facings keep their levels."""

import math
from collections.abc import Sequence

import numpy as np
import shapely

from soilnail.output.contents import Contents
from soilnail.output.dxf_sheet import LEFT, RIGHT, Pen
from soilnail.output.layers import FacingRow, KilometreRow, NailRow, SectionRow
from soilnail.output.wording import chainage_text, facing_name

POSTS = 100  # m between marks of chainage
_LAYERS = {"no_design": "PLAN-NO-DESIGN", "error": "PLAN-NO-DESIGN", "no_data": "PLAN-NO-DATA"}
_NOTES = {"no_design": "NO DESIGN", "error": "ANALYSIS FAILED", "no_data": "NO DATA"}


def draw_plan(pen: Pen, contents: Contents) -> tuple[float, float, float, float]:
    """Returns its bounds: west, south, east and north."""
    for kilometre in contents.kilometres:
        _draw_road(pen, kilometre)
    for section in contents.sections:
        if section.status != "no_slope":
            _draw_trace(pen, section)
    for site in contents.sites:
        for ring in shapely.get_rings(shapely.get_parts(site.geometry)):
            pen.line("PLAN-SITES", ring.coords[:-1], close=True)
        label = f"{site.site_id} {facing_name(site.facing)}"
        label += ", ASSUMED GROUND" * (site.ground_source == "assumed")
        pen.text("PLAN-TEXT", label, site.geometry.representative_point().coords[0], 2.0)
    for facing in contents.result.rows(FacingRow):
        for part in facing.geometry.geoms:
            ring = part.exterior.coords[:-1]
            pen.space.add_polyline3d(ring, close=True, dxfattribs={"layer": "PLAN-FACINGS"})
    for nail in contents.result.rows(NailRow):
        head, tip = shapely.get_coordinates(nail.geometry, include_z=True).round(4)
        pen.space.add_line(head, tip, dxfattribs={"layer": "PLAN-NAILS"})
    rows = (*contents.kilometres, *contents.sections, *contents.sites)
    west, south, east, north = shapely.total_bounds([vars(row)["geometry"] for row in rows])
    return float(west), float(south), float(east), float(north)


def _draw_road(pen: Pen, row: KilometreRow) -> None:
    line, start, end = row.geometry, row.chainage_from, row.chainage_to
    pen.line("PLAN-CENTRELINE", line.coords)
    for post in range(POSTS * math.ceil(start / POSTS), math.ceil(end), POSTS):
        along = line.length * (post - start) / (end - start)
        behind, here, ahead = (
            np.array(line.interpolate(max(along + step, 0)).coords[0]) for step in (-1, 0, 1)
        )
        east, north = (ahead - behind) / (math.dist(ahead, behind) or 1)
        across = np.array([north, -east])
        pen.segment("PLAN-CHAINAGE", here - 2 * across, here + 2 * across)
        name = f"{row.route} " * (post % 1000 == 0 or post - start < POSTS) + chainage_text(post)
        _label(pen, "PLAN-CHAINAGE", name, (here, here + 2 * across), 1.5)


def _draw_trace(pen: Pen, row: SectionRow) -> None:
    layer = _LAYERS.get(row.status, "PLAN-SECTIONS")
    ends = row.geometry.coords[:]
    pen.line(layer, ends)
    outwards = ends[::-1] if row.kind == "fill" else ends
    _label(pen, layer, f"{row.section_id} {_NOTES.get(row.status, '')}", outwards, 1.0)


def _label(pen: Pen, layer: str, text: str, line: Sequence[Sequence[float]], size: float) -> None:
    """Beyond the end of a line and along it, never upside down."""
    (x0, y0), (x1, y1) = line[0], line[-1]
    angle = math.atan2(y1 - y0, x1 - x0)
    at = x1 + size * math.cos(angle), y1 + size * math.sin(angle)
    turned = x1 < x0
    pen.text(layer, text, at, size, RIGHT if turned else LEFT, math.degrees(angle) + 180 * turned)
