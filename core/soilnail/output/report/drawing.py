"""A section as the report draws it: with its road, boreholes, facing and row numbers."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_hex
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from soilnail.corridor.ground.record import GroundRecord
from soilnail.corridor.records import SectionRecord
from soilnail.model.section import Section
from soilnail.output.report.svg import COST, INK, WIDTH, svg_of
from soilnail.output.section_parts import (
    drain_lines,
    drawn_section,
    facing_lines,
    road_lines,
    slips_of,
)
from soilnail.output.section_plot import WATER, draw_section, plain
from soilnail.output.wording import facing_name, fos_text

TALLEST = 2.9  # inches
LEFT, BELOW, EDGE = 0.6, 0.42, 0.12  # inches round the axes


@dataclass(frozen=True)
class Key:
    """One entry of a legend. The page sets these, since it can wrap a long name."""

    label: str
    colour: str
    style: str  # "fill", "hatch", or a CSS border style


@dataclass(frozen=True)
class Drawing:
    svg: str
    keys: tuple[Key, ...]


def drawing_of(record: SectionRecord) -> Drawing:
    section, design = drawn_section(record), record.design
    if section is None:
        return Drawing("", ())
    figure = Figure()
    axes = figure.add_axes((0, 0, 1, 1))
    draw_section(axes, section, slips_of(record))
    axes.set_autoscale_on(False)
    facing = facing_name(design.facing.kind) if design and design.facing else ""
    for lines, label, colour, width in (
        (road_lines(record), "Road", "#666666", 3.5),
        (() if section.grillage else facing_lines(record), facing, COST, 4.5),
        (drain_lines(record), "Drain", WATER, 1.5),
    ):
        for index, line in enumerate(lines):
            (drawn,) = axes.plot(*np.transpose(line), c=colour, lw=width, solid_capstyle="butt")
            drawn.set(zorder=1.9, label=None if index else label)
    if record.ground:
        _draw_ground_record(axes, record.ground)
    is_repair = bool(design and design.geotextiles)
    for row, nail in enumerate(() if is_repair else section.nails, 1):
        if len(section.nails) <= 12 or row % 2:
            axes.annotate(
                str(row), nail.head, (-4, 1), textcoords="offset points", ha="right", size=6
            )
    keys = _keys(axes, record, section)
    _fit(figure, axes)
    return Drawing(svg_of(figure, crop=False), tuple(keys))


def _keys(axes: Axes, record: SectionRecord, section: Section) -> list[Key]:
    design = record.design
    hidden = all(near > axes.get_xlim()[1] for near, _ in section.no_drill)
    renamed = {"Nails": "Geotextile"} if design and design.geotextiles else {}
    for name, slip in slips_of(record).items():
        fos = fos_text(slip.fos, design.target if design else None)
        renamed[f"{name}: F = {slip.fos:.2f}"] = f"{name}: F = {fos}"
    return [
        _key(handle, renamed.get(label, label))
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
        if not (hidden and label == "No drilling")
    ]


def _key(handle: Any, label: str) -> Key:
    label = label.replace(r"\$", "$").strip()
    if isinstance(handle, Line2D):
        style = {"-": "solid", ":": "dotted"}.get(str(handle.get_linestyle()), "dashed")
        return Key(label, to_hex(handle.get_color()), style)
    colour = to_hex(tuple(np.ravel(handle.get_facecolor())))
    return Key(label, colour, "hatch" if handle.get_hatch() else "fill")


def _fit(figure: Figure, axes: Axes) -> None:
    """Sizes the figure to its axes, which spares drawing it twice to crop it."""
    if legend := axes.get_legend():
        legend.remove()
    across, up = float(np.ptp(axes.get_xlim())), float(np.ptp(axes.get_ylim()))
    scale = min((WIDTH - LEFT - EDGE) / across, TALLEST / up)
    width, height = LEFT + scale * across + EDGE, BELOW + scale * up + EDGE
    figure.set_size_inches(width, height)
    axes.set_position((LEFT / width, BELOW / height, scale * across / width, scale * up / height))
    axes.xaxis.set_label_coords(0.5, -0.25 / (scale * up))
    axes.yaxis.set_label_coords(-0.45 / (scale * across), 0.5)


def _draw_ground_record(axes: Axes, ground: GroundRecord) -> None:
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    for hole in ground.holes:
        if left < hole.x < right and hole.level > bottom:
            levels = [hole.level, *(base for _, base, _ in hole.intervals)]
            axes.plot([hole.x] * len(levels), levels, "_-", c="#8a6d4b", lw=1, ms=5, zorder=1.8)
            at = hole.x, min(hole.level, top - 0.06 * (top - bottom))
            axes.annotate(
                plain(hole.id), at, (0, 3), textcoords="offset points", size=6.5, ha="center"
            )
    if ground.logged_base and max(z for _, z in ground.logged_base) > bottom:
        line = np.transpose(ground.logged_base)
        axes.plot(*line, color=INK, lw=0.5, ls=(0, (6, 3)), label="Base of the logs")
    if ground.source == "assumed":
        box = {"fc": "#fff4d6", "ec": "#8a5a00", "lw": 0.6, "pad": 3}
        axes.text(0.025, 0.97, "ASSUMED GROUND", va="top", bbox=box, transform=axes.transAxes)
