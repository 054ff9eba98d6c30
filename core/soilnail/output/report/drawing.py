"""A section as the report draws it: with its road, boreholes, facing and row numbers."""

from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from soilnail.corridor.records import SectionRecord
from soilnail.output.report.svg import WIDTH, svg_of
from soilnail.output.scene import of_record
from soilnail.output.scene.figure import paint

BORDERS = {"solid": "solid", "dash": "dashed", "dot": "dotted"}
TALLEST = 2.9  # inches
LEFT, BELOW, EDGE = 0.6, 0.42, 0.12  # inches round the axes


@dataclass(frozen=True)
class Key:
    """One entry of a legend. The page sets these, since it can wrap a long name."""

    label: str
    colour: str
    style: str  # "fill", or a CSS border style


@dataclass(frozen=True)
class Drawing:
    svg: str
    keys: tuple[Key, ...]


def drawing_of(record: SectionRecord, tallest: float = TALLEST) -> Drawing:
    scene = of_record(record)
    if not scene.shapes:
        return Drawing("", ())
    figure = Figure()
    axes = figure.add_axes((0, 0, 1, 1))
    paint(axes, scene)
    _fit(figure, axes, tallest)
    keys = (
        Key(shape.legend, shape.fill or shape.colour, "fill" if shape.fill else BORDERS[shape.dash])
        for shape in scene.legend
    )
    return Drawing(svg_of(figure, crop=False), tuple(keys))


def _fit(figure: Figure, axes: Axes, tallest: float) -> None:
    """Sizes the figure to its axes, which spares drawing it twice to crop it."""
    across, up = float(np.ptp(axes.get_xlim())), float(np.ptp(axes.get_ylim()))
    scale = min((WIDTH - LEFT - EDGE) / across, tallest / up)
    width, height = LEFT + scale * across + EDGE, BELOW + scale * up + EDGE
    figure.set_size_inches(width, height)
    axes.set_position((LEFT / width, BELOW / height, scale * across / width, scale * up / height))
    axes.xaxis.set_label_coords(0.5, -0.25 / (scale * up))
    axes.yaxis.set_label_coords(-0.45 / (scale * across), 0.5)
