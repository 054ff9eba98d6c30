"""Draws a result's slopes and facings over a hillshade of its terrain.

python -m scripts.hillshade RESULT.gpkg PICTURE.png [SITE_ID ...]
"""

import sys
from pathlib import Path

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.colors import LightSource
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from soilnail.corridor.sectioning import Corridor
from soilnail.result.reader import Result, open_result
from soilnail.result.schema import FacingRow, KilometreRow, SectionRow, SiteRow, SlopeRow
from soilnail_qgis.words import ACTION_COLOURS, ACTIONS

MARGIN = 25.0  # m
PIXELS = 700
FACING = "#3f007d"


def draw(result: Result, picture: Path, site_ids: list[str]) -> None:
    sites = [row for row in result.rows(SiteRow) if not site_ids or row.site_id in site_ids]
    roads, slopes = list(result.rows(KilometreRow)), list(result.rows(SlopeRow))
    shown = sites if site_ids else [*sites, *roads, *slopes]
    bounds = shapely.total_bounds([vars(row)["geometry"] for row in shown])
    figure = Figure(figsize=(11, 11))
    axes = figure.add_subplot(title=result.path.stem)
    _shade(axes, result, *(bounds + MARGIN * np.array([-1, -1, 1, 1])))
    for road in roads:
        axes.plot(*road.geometry.xy, color="black", lw=1)
    for slope in slopes:
        colour, ring = ACTION_COLOURS.get(slope.action or "", "grey"), slope.geometry.exterior.xy
        axes.fill(*ring, fc=colour, alpha=0.25)
        axes.plot(*ring, color=colour, lw=1.2)
    for facing in result.rows(FacingRow):
        for part in facing.geometry.geoms:
            axes.fill(*part.exterior.xy, fc=FACING, ec="white", lw=0.4, alpha=0.6)
    for section in result.rows(SectionRow, status="no_design"):
        stuck = section.untreated in (None, "not_feasible")
        axes.plot(*section.geometry.xy, color="red" if stuck else "black", lw=1 if stuck else 0.4)
    for site in sites:
        at = site.geometry.representative_point()
        axes.text(at.x, at.y, site.site_id, color="yellow", size=8, weight="bold", clip_on=True)
    keys = [Patch(color=ACTION_COLOURS[each], label=name) for each, name in ACTIONS.items()]
    keys += [Patch(color=FACING, label="Facing"), Patch(color="red", label="No design found")]
    axes.legend(handles=keys, loc="upper center", bbox_to_anchor=(0.5, 0), borderaxespad=2, ncols=7)
    figure.savefig(picture, dpi=110, bbox_inches="tight")


def _shade(axes: Axes, result: Result, *bounds: float) -> None:
    west, south, east, north = bounds
    step = max(east - west, north - south) / PIXELS
    x, y = np.meshgrid(np.arange(west, east, step), np.arange(north, south, -step))
    terrain = Corridor(result.run.study).survey.terrain
    levels = terrain.heights(np.column_stack([x.ravel(), y.ravel()])).reshape(x.shape)
    filled = np.where(np.isnan(levels), np.nanmin(levels), levels)
    shade = np.where(np.isnan(levels), np.nan, LightSource().hillshade(filled, dx=step, dy=step))
    axes.imshow(shade, cmap="gray", extent=(west, east, south, north))
    axes.set(xlim=(west, east), ylim=(south, north))
    axes.ticklabel_format(style="plain", useOffset=False)


if __name__ == "__main__":
    with open_result(sys.argv[1]) as opened:
        draw(opened, Path(sys.argv[2]), sys.argv[3:])
