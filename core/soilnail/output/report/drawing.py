"""A section as the report draws it: with its road, boreholes, facing and row numbers."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from soilnail.corridor.ground_record import GroundRecord
from soilnail.corridor.records import SectionRecord
from soilnail.output.report.svg import INK, WIDTH, svg_of
from soilnail.output.section_parts import (
    drain_lines,
    drawn_section,
    facing_lines,
    road_lines,
    slips_of,
)
from soilnail.output.section_plot import WATER, draw_section, plain
from soilnail.output.wording import facing_name

TALLEST = 2.9  # inches


def section_svg(record: SectionRecord) -> str:
    section, design = drawn_section(record), record.design
    if section is None:
        return ""
    figure = Figure(figsize=(WIDTH, TALLEST))
    axes = figure.add_axes((0.08, 0, 0.9, 1))
    draw_section(axes, section, slips_of(record))
    axes.set_autoscale_on(False)
    facing = facing_name(design.facing.kind) if design and design.facing else ""
    for lines, label, colour, width in (
        (road_lines(record), "Road", "#666666", 3.5),
        (facing_lines(record), facing, "#756bb1", 3.5),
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
    handles, labels = axes.get_legend_handles_labels()
    labels = ["Geotextile" if is_repair and label == "Nails" else label for label in labels]
    place = {"loc": "upper center", "bbox_to_anchor": (0.5, 0), "borderaxespad": 4.2}
    axes.legend(handles, labels, ncols=2 if max(map(len, labels)) > 44 else 3, fontsize=7, **place)
    return svg_of(figure)


def _draw_ground_record(axes: Axes, ground: GroundRecord) -> None:
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    for hole in ground.holes:
        if left < hole.x < right and hole.level > bottom:
            levels = [hole.level, *(base for _, base, _ in hole.intervals)]
            axes.plot([hole.x] * len(levels), levels, "_-", color="#6b4e2e", lw=1.4, ms=5)
            at = hole.x, min(hole.level, top - 0.06 * (top - bottom))
            axes.annotate(plain(hole.id), at, (3, 3), textcoords="offset points", size=6.5)
    if ground.logged_base and max(z for _, z in ground.logged_base) > bottom:
        line = np.transpose(ground.logged_base)
        axes.plot(*line, color=INK, lw=0.5, ls=(0, (6, 3)), label="Base of the logs")
    if ground.source == "assumed":
        box = {"fc": "#fff4d6", "ec": "#8a5a00", "lw": 0.6, "pad": 3}
        axes.text(0.025, 0.97, "ASSUMED GROUND", va="top", bbox=box, transform=axes.transAxes)
