"""A scene as the report draws it, with its legend."""

from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from soilnail.corridor.records import SectionRecord
from soilnail.output.report.svg import WIDTH, svg_of
from soilnail.output.scene import Scene, Shape, of_record
from soilnail.output.scene.figure import paint

BORDERS = {"solid": "solid", "dash": "dashed", "dot": "dotted"}
TALLEST = 2.9  # inches
LEFT, BELOW, EDGE = 0.6, 0.42, 0.12  # inches round the axes
LONGEST_ELEVATION = 80.0  # m in one drawing, so that heads a metre apart can be told apart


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
    return drawing_of_scene(of_record(record), tallest)


def drawing_of_scene(scene: Scene, tallest: float = TALLEST) -> Drawing:
    if not scene.shapes:
        return Drawing("", ())
    figure = Figure()
    axes = figure.add_axes((0, 0, 1, 1))
    paint(axes, scene)
    _fit(figure, axes, tallest)
    keys = (Key(shape.legend, shape.fill or shape.colour, _style(shape)) for shape in scene.legend)
    return Drawing(svg_of(figure, crop=False), tuple(keys))


def _style(shape: Shape) -> str:
    return "fill" if shape.fill else "dotted" if shape.dots else BORDERS[shape.dash]


def _fit(figure: Figure, axes: Axes, tallest: float) -> None:
    """Sizes the figure to its axes, which spares drawing it twice to crop it."""
    across, up = float(np.ptp(axes.get_xlim())), float(np.ptp(axes.get_ylim()))
    scale = min((WIDTH - LEFT - EDGE) / across, tallest / up)
    if not axes.axison:
        figure.set_size_inches(scale * across, scale * up)
        return
    width, height = LEFT + scale * across + EDGE, BELOW + scale * up + EDGE
    figure.set_size_inches(width, height)
    axes.set_position((LEFT / width, BELOW / height, scale * across / width, scale * up / height))
    axes.xaxis.set_label_coords(0.5, -0.25 / (scale * up))
    axes.yaxis.set_label_coords(-0.45 / (scale * across), 0.5)
