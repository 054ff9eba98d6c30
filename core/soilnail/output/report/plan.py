"""The map of the road, its slopes and its sites."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from soilnail.model.arrays import Floats
from soilnail.output.axis_units import RoundIn, mark_in
from soilnail.output.contents import Contents
from soilnail.output.display import shown
from soilnail.output.report.marks import add_legend, mark_sections
from soilnail.output.report.svg import COST, FAILING, GREY, INK, WIDTH, svg_of
from soilnail.output.scene.figure import plain
from soilnail.output.wording import ACTIONS, chainage_text

TALLEST = 0.5  # of the width
TINTS = {
    "works": "#f0b699",
    "investigate": "#f5d999",
    "inspect": "#ebc9dc",
    "monitor": "#bbe1f6",
    "none": "#b3e2d5",
    None: "#dddddd",
}
APART = 0.008  # of the width: the least distance of a mark from the centreline


def plan_svg(contents: Contents) -> str:
    marked = [row for row in contents.sections if row.status != "no_slope"]
    rows = (*contents.kilometres, *marked, *contents.slopes, *contents.sites)
    shapes = [vars(row)["geometry"] for row in rows]
    west, south, east, north = shapely.total_bounds(shapes)
    width = 1.2 * max(east - west, (north - south) / TALLEST, 50)
    height = max(north - south + 0.14 * width, 0.3 * width)
    x, y = (west + east) / 2, (south + north) / 2
    figure = Figure(figsize=(WIDTH, (WIDTH - 0.4) * height / width + 0.25))
    axes = figure.add_axes((0.4 / WIDTH, 0.25 / figure.get_figheight(), 1 - 0.4 / WIDTH, 1))
    axes.set(xlim=(x - width / 2, x + width / 2), ylim=(y - height / 2, y + height / 2))
    axes.set_aspect("equal", anchor="S")
    for row in contents.kilometres:
        axes.plot(*np.transpose(row.geometry.simplify(width / 3000).coords), color=GREY, lw=1.0)
    keys = _draw_slopes(axes, contents, width)
    for site in contents.sites:
        for part in shapely.get_parts(site.geometry.simplify(width / 3000)):
            axes.fill(*np.transpose(part.exterior.coords), fc="none", ec=COST, lw=0.9)
    roads = _Roads(contents)
    mark_sections(
        axes, marked, lambda r: roads.beside(r.route, r.chainage, r.side, r.geometry, APART * width)
    )
    _label(axes, contents, roads, width)
    _furnish(axes, width)
    for axis, bins in ((axes.xaxis, 6), (axes.yaxis, 4)):
        mark_in(axis, contents.map_grid.metres, bins)
    keys += [Patch(fc="none", ec=COST, lw=0.9, label="Site")] * bool(contents.sites)
    add_legend(figure, marked, keys)
    return svg_of(figure)


def _draw_slopes(axes: Axes, contents: Contents, width: float) -> list[Patch]:
    """Returns the keys to what it drew."""
    hatched: dict[str, Any] = {"fc": "none", "ec": FAILING, "lw": 0, "hatch": "////"}
    for slope in contents.slopes:
        ring = np.transpose(slope.geometry.simplify(width / 3000).exterior.coords)
        axes.fill(*ring, fc=TINTS[slope.action], ec=GREY, lw=0.3)
        if slope.deeper_slip:
            axes.fill(*ring, **hatched)
    present = {slope.action for slope in contents.slopes}
    keys = [Patch(fc=tint, label=ACTIONS[each]) for each, tint in TINTS.items() if each in present]
    if any(slope.deeper_slip for slope in contents.slopes):
        keys.append(Patch(**hatched, label="A deeper slip misses the target"))
    return keys


class _Roads:
    def __init__(self, contents: Contents) -> None:
        self._rows = {(row.route, row.kilometre): row for row in contents.kilometres}

    def beside(
        self,
        route: str,
        chainage: float,
        side: str,
        shape: shapely.Geometry,
        least: float,
        beyond: float = 0.0,
    ) -> tuple[float, float]:
        """The middle of a shape, at least `least` out from the road, and `beyond` further."""
        middle = np.array(shape.centroid.coords[0])
        rows = (self._rows.get((route, int(chainage // 1000) + step)) for step in (0, -1, 1))
        if (row := next(filter(None, rows), None)) is not None:
            along = chainage - row.chainage_from
            behind, ahead = (row.geometry.interpolate(max(along + d, 0)) for d in (-2, 2))
            left = np.array([behind.y - ahead.y, ahead.x - behind.x])
            out = (1 if side == "left" else -1) * left / (np.hypot(*left) or 1)
            middle += out * max(least - (middle - (ahead.x, ahead.y)) @ out, 0) + out * beyond
        return float(middle[0]), float(middle[1])


def _label(axes: Axes, contents: Contents, roads: _Roads, width: float) -> None:
    """The dearest sites first. A label that would cover another is left out."""
    taken: list[Floats] = []

    def is_free(at: tuple[float, float]) -> bool:
        free = all((np.abs(at - other) > (0.055 * width, 0.02 * width)).any() for other in taken)
        taken.extend([np.array(at)] * free)
        return free

    for site in sorted(contents.sites, key=lambda site: -site.cost):
        middle = (site.chainage_from + site.chainage_to) / 2
        at = roads.beside(
            site.route, middle, site.side, site.geometry, APART * width, 0.034 * width
        )
        if is_free(at):
            box = {"fc": "white", "ec": "none", "alpha": 0.75, "pad": 0.8}
            axes.text(
                *at, site.site_id, ha="center", va="center", weight="bold", bbox=box, zorder=20
            )
    for text, at, way in _posts(contents):
        east, north = way / (np.hypot(*way) or 1)
        if is_free((at[0] + 0.04 * width * east, at[1] + 0.02 * width * north)):
            axes.plot(*at, "+", color=INK, ms=5, mew=0.7)
            label = axes.annotate(
                plain(text), at, (6 * east, 9 * north), textcoords="offset points", size=7
            )
            edge = "center" if abs(east) < 0.5 else "left" if east > 0 else "right"
            label.set(ha=edge, va="center", zorder=19)


def _posts(contents: Contents) -> Iterator[tuple[str, tuple[float, float], Floats]]:
    """The ends of each route and then its kilometres, each with the way to its label."""
    ends = {row.route: row for row in contents.kilometres}
    for row in {row.route: row for row in reversed(contents.kilometres)}.values():
        first, last = row.geometry.coords[:2], ends[row.route].geometry.coords[-2:]
        name = f"{row.route} {chainage_text(row.chainage_from)}".lstrip()
        yield name, first[0], np.subtract(*first)
        yield chainage_text(ends[row.route].chainage_to), last[1], -np.subtract(*last)
    for row in contents.kilometres:
        east, north = -np.subtract(*row.geometry.coords[:2])
        yield chainage_text(row.chainage_from), row.geometry.coords[0], np.array([-north, east])


def _furnish(axes: Axes, width: float) -> None:
    """A frame of coordinates, a scale bar and an arrow to grid north."""
    axes.spines[:].set_visible(True)
    axes.ticklabel_format(style="plain")
    axes.tick_params(labelsize=6.5, colors=GREY)
    axes.tick_params("y", labelrotation=90)
    axes.yaxis.set_major_locator(MaxNLocator(4))
    for label in axes.get_yticklabels():
        label.set_verticalalignment("center")
    length = float(RoundIn(shown().size("m"), 6).tick_values(0, width)[1])
    above = 1.04
    start = axes.get_xlim()[1] - length - 0.06 * width
    mixed = axes.get_xaxis_transform()
    axes.plot([start, start + length], [above] * 2, "|-", c=INK, transform=mixed, clip_on=False)
    words = f"{length / 1000:g} km" if length >= 1000 else f"{length:g} m"
    if shown().units == "us":
        words = f"{shown().number(length, 'm'):,.0f} ft"
    axes.text(start - width / 100, above, words, ha="right", va="center", transform=mixed)
    axes.text(1, above, "N ↑", ha="right", va="center", weight="bold", transform=axes.transAxes)
