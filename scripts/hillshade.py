"""Draws a result's slopes and facings over a hillshade of its terrain.

python -m scripts.hillshade RESULT.gpkg PICTURE.png [SITE_ID ...] [--before EARLIER.gpkg]
"""

import argparse
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.colors import LightSource
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from mpl_toolkits.axes_grid1.anchored_artists import AnchoredSizeBar

from soilnail.corridor.sectioning import Corridor
from soilnail.model.arrays import Floats
from soilnail.result.reader import Result, open_result
from soilnail.result.schema import FacingRow, KilometreRow, SectionRow, SiteRow, SlopeRow
from soilnail_qgis.words import ACTION_COLOURS, ACTIONS

MARGIN = 25.0  # m
PIXELS, INCHES = 700, 13
FACING = "#3f007d"


def draw(results: Sequence[Result], picture: Path, site_ids: list[str]) -> None:
    """One map for each result, over the ground of the last."""
    sites = [row for row in results[-1].rows(SiteRow) if row.site_id in site_ids]
    kinds = SiteRow, KilometreRow, SlopeRow
    shown = sites or [row for result in results for kind in kinds for row in result.rows(kind)]
    bounds = shapely.total_bounds([vars(row)["geometry"] for row in shown])
    bounds += MARGIN * np.array([-1, -1, 1, 1])
    width, height = bounds[2:] - bounds[:2]
    rows, columns = (len(results), 1) if width > height else (1, len(results))
    scale = INCHES / max(width * columns, height * rows)
    figure = Figure((width * columns * scale, height * rows * scale + 1), layout="constrained")
    titles = ("Before", "After") if results[1:] else (results[0].path.stem,)
    shade = _shade(results[-1], *bounds)
    for number, (result, title) in enumerate(zip(results, titles, strict=True), 1):
        axes = figure.add_subplot(rows, columns, number, title=title, xticks=[], yticks=[])
        axes.imshow(shade, cmap="gray", extent=tuple(bounds[[0, 2, 1, 3]]))
        axes.set(xlim=bounds[::2], ylim=bounds[1::2])
        axes.add_artist(AnchoredSizeBar(axes.transData, 50, "50 m", "lower left"))
        _draw_works(axes, result)
    keys = [Patch(color=ACTION_COLOURS[each], label=name) for each, name in ACTIONS.items()]
    keys += [Patch(color=FACING, label="Facing"), Patch(color="red", label="No design found")]
    figure.legend(handles=keys, loc="outside lower center", ncols=7)
    figure.savefig(picture, dpi=110, bbox_inches="tight")


def _draw_works(axes: Axes, result: Result) -> None:
    roads, slopes, sites = result.rows(KilometreRow), result.rows(SlopeRow), result.rows(SiteRow)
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


def _shade(result: Result, *bounds: float) -> Floats:
    west, south, east, north = bounds
    step = max(east - west, north - south) / PIXELS
    x, y = np.meshgrid(np.arange(west, east, step), np.arange(north, south, -step))
    terrain = Corridor(result.run.study).survey.terrain
    levels = terrain.heights(np.column_stack([x.ravel(), y.ravel()])).reshape(x.shape)
    filled = np.where(np.isnan(levels), np.nanmin(levels), levels)
    return np.where(np.isnan(levels), np.nan, LightSource().hillshade(filled, dx=step, dy=step))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("result", type=Path)
    parser.add_argument("picture", type=Path)
    parser.add_argument("sites", nargs="*")
    parser.add_argument("--before", type=Path, help="an earlier result, to draw beside it")
    given = parser.parse_args()
    with ExitStack() as stack:
        files = filter(None, (given.before, given.result))
        draw([stack.enter_context(open_result(file)) for file in files], given.picture, given.sites)
