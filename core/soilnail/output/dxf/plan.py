"""The plan in a DXF drawing, at map coordinates. Nails and facings keep their levels."""

import math
from collections import defaultdict

import numpy as np
import shapely
from numpy.typing import ArrayLike

from soilnail.model.arrays import Floats
from soilnail.model.units import FOOT
from soilnail.output.contents import Contents
from soilnail.output.display import shown
from soilnail.output.dxf.sheet import CENTRE, LEFT, RIGHT, Pen
from soilnail.output.wording import ACTIONS, chainage_text, works_name
from soilnail.result.schema import FacingRow, KilometreRow, NailRow, SectionRow, SiteRow, SlopeRow

Ray = tuple[Floats, Floats]
POSTS = {"si": 100, "us": 100 * FOOT}  # m between marks of chainage
_LAYERS = {"no_design": "PLAN-NO-DESIGN", "error": "PLAN-NO-DESIGN", "no_data": "PLAN-NO-DATA"}
_NOTES = {"no_design": "NO DESIGN", "error": "ANALYSIS FAILED", "no_data": "NO DATA"}


def draw_plan(pen: Pen, contents: Contents) -> tuple[float, float, float, float]:
    """Returns its bounds: west, south, east and north."""
    for kilometre in contents.kilometres:
        _draw_road(pen, kilometre)
    for slope in contents.slopes:
        _draw_slope(pen, slope)
    tips = defaultdict(list)
    for nail in contents.result.rows(NailRow):
        ends = shapely.get_coordinates(nail.geometry, include_z=True)
        head, tip = pen.grid.points(ends).round(4)
        pen.space.add_line(head, tip, dxfattribs={"layer": "PLAN-NAILS"})
        tips[nail.section_id].append(ends[1, :2])
    traces = defaultdict(list)
    for section in contents.sections:
        if section.status != "no_slope":
            traces[section.site_id].append(_draw_trace(pen, section, tips[section.section_id]))
    for site in contents.sites:
        _draw_site(pen, site, traces[site.site_id][len(traces[site.site_id]) // 2])
    for facing in contents.result.rows(FacingRow):
        for part in facing.geometry.geoms:
            ring = pen.grid.points(part.exterior.coords[:-1]).tolist()
            pen.space.add_polyline3d(ring, close=True, dxfattribs={"layer": "PLAN-FACINGS"})
    rows = (*contents.kilometres, *contents.sections, *contents.slopes, *contents.sites)
    west, south, east, north = shapely.total_bounds([vars(row)["geometry"] for row in rows])
    return float(west), float(south), float(east), float(north)


def _draw_road(pen: Pen, row: KilometreRow) -> None:
    line, start, end = row.geometry, row.chainage_from, row.chainage_to
    pen.line("PLAN-CENTRELINE", line.coords)
    step = POSTS[shown().units]
    for count in range(math.ceil(start / step - 1e-9), math.ceil(end / step - 1e-9)):
        post = count * step
        along = line.length * (post - start) / (end - start)
        behind, here, ahead = (
            np.array(line.interpolate(max(along + by, 0)).coords[0]) for by in (-1, 0, 1)
        )
        east, north = (ahead - behind) / (math.dist(ahead, behind) or 1)
        across = np.array([north, -east])
        pen.segment("PLAN-CHAINAGE", here - 2 * across, here + 2 * across)
        name = f"{row.route} " * (count % 10 == 0 or post - start < step) + chainage_text(post)
        _label(pen, "PLAN-CHAINAGE", name, here - 1.5 * across, (east, north), 1.2)


def _draw_slope(pen: Pen, slope: SlopeRow) -> None:
    layer = "PLAN-SLOPES"
    if slope.action and slope.action != "none":
        layer += f"-{slope.action.upper()}"
    pen.line(layer, slope.geometry.exterior.coords[:-1], close=True)
    label = f"{slope.slope_id} {ACTIONS[slope.action].upper()}"
    label += ", DEEPER SLIP UNDER TARGET" * slope.deeper_slip
    pen.text(layer, label, slope.geometry.representative_point().coords[0], 1.5, CENTRE)


def _draw_trace(pen: Pen, row: SectionRow, tips: list[Floats]) -> Ray:
    """Returns a point clear of its nails and its label, and the way out from the road."""
    layer = _LAYERS.get(row.status, "PLAN-SECTIONS")
    ends = shapely.get_coordinates(row.geometry)
    pen.line(layer, ends)
    inner, outer = ends[[-1, 0]] if row.kind == "fill" else ends[[0, -1]]
    out = (outer - inner) / (math.dist(inner, outer) or 1)
    clear = outer + out * max([0, *((tip - outer) @ out for tip in tips)])
    text = f"{row.section_id} {_NOTES.get(row.status, '')}"
    _label(pen, layer, text, clear, out, 1.0)
    return clear + out * (len(text) + 3), out


def _draw_site(pen: Pen, site: SiteRow, beside: Ray) -> None:
    for ring in shapely.get_rings(shapely.get_parts(site.geometry)):
        pen.line("PLAN-SITES", ring.coords[:-1], close=True)
    at, (east, north) = beside
    angle = (math.degrees(math.atan2(east, -north)) + 90) % 180 - 90
    label = f"{site.site_id} {works_name(site.remedy, site.facing)}"
    label += ", ASSUMED GROUND" * (site.ground_source == "assumed")
    pen.text("PLAN-TEXT", label, at, 2.5, CENTRE, angle)


def _label(pen: Pen, layer: str, text: str, start: Floats, way: ArrayLike, size: float) -> None:
    """Runs on from a point in a direction, and is never upside down."""
    east, north = direction = np.asarray(way)
    angle, turned = math.degrees(math.atan2(north, east)), bool(east < 0)
    at = start + size * direction
    pen.text(layer, text, at, size, RIGHT if turned else LEFT, angle + 180 * turned)
