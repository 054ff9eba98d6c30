"""Paints a scene on matplotlib axes, at true scale."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon

from soilnail.model.section import Section
from soilnail.model.surface import Analysis
from soilnail.output.axis_units import RoundIn, mark_in
from soilnail.output.display import shown
from soilnail.output.scene.section import of_section
from soilnail.output.scene.shapes import Scene, Shape

_DASHES = {"solid": "-", "dash": "--", "dot": ":"}
_NOTE: dict[str, Any] = {"va": "center", "size": 6.5, "annotation_clip": False}


def plain(text: str) -> str:
    """Users' text, which matplotlib must neither typeset as maths nor hide from a legend."""
    escaped = shown().text(text).replace("$", r"\$")
    return f" {escaped}" if escaped.startswith("_") else escaped


def paint(axes: Axes, scene: Scene) -> dict[str, Artist]:
    """Gives what was drawn for each entry of the legend."""
    left, right, bottom, top = scene.window
    drawn = {shape.legend: _draw(axes, shape) for shape in scene.shapes}
    for shape in scene.shapes:
        x, z = shape.points[0]
        if shape.label and left < x < right and z > bottom:
            at = x, min(z, top - 0.06 * (top - bottom))
            offset, side = ((-4, 1), "right") if shape.beside else ((0, 3), "center")
            axes.annotate(
                plain(shape.label), at, offset, textcoords="offset points", ha=side, size=6.5
            )
    for note in scene.notes:
        if note.to:
            axes.plot(*np.transpose([note.at, note.to]), c="#555555", lw=0.4)
        axes.annotate(plain(note.text), note.at, (2, 0), textcoords="offset points", **_NOTE)
    if scene.caution:
        box = {"fc": "#fff4d6", "ec": "#8a5a00", "lw": 0.6, "pad": 3}
        axes.text(0.025, 0.97, scene.caution, va="top", bbox=box, transform=axes.transAxes)
    axes.set(xlim=(left, right), ylim=(bottom, top), aspect="equal")
    axes.set(xlabel=shown().heading(scene.axis), ylabel=shown().heading("Level (m)"))
    for axis in (axes.xaxis, axes.yaxis):
        mark_in(axis, shown().size("m"))
    axes.spines[["top", "right"]].set_visible(False)
    axes.yaxis.set_major_locator(RoundIn(shown().size("m"), 6, integer=True))
    if not scene.axis:
        axes.set_axis_off()
    return {legend: artist for legend, artist in drawn.items() if legend}


def _draw(axes: Axes, shape: Shape) -> Artist:
    if shape.fill:
        hatch = "//" if shape.hatched else None
        style = {"fc": shape.fill, "ec": shape.colour, "lw": shape.width, "hatch": hatch}
        return axes.add_artist(Polygon(shape.points, zorder=2, **style))  # type: ignore[arg-type]
    x, z = np.transpose(shape.points)
    if shape.dots:
        return axes.plot(x, z, "o", c=shape.colour, ms=shape.width, mew=0)[0]
    dash = _DASHES[shape.dash]
    return axes.plot(x, z, c=shape.colour, lw=shape.width, ls=dash, solid_capstyle="butt")[0]


def section_figure(section: Section, slips: Mapping[str, Analysis], title: str) -> Figure:
    figure = Figure(figsize=(10, 6))
    axes = figure.add_subplot()
    drawn = paint(axes, of_section(section, slips))
    place: dict[str, Any] = {
        "loc": "upper center",
        "bbox_to_anchor": (0.5, 0),
        "borderaxespad": 4.5,
    }
    axes.legend(drawn.values(), map(plain, drawn), ncols=2, fontsize=8, frameon=False, **place)
    axes.set_title(plain(title), loc="left", fontsize=11)
    return figure
