"""Draws a section at true scale on matplotlib axes."""

from collections.abc import Mapping
from itertools import cycle

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from soilnail.model.face import face_of, ground_between
from soilnail.model.nail import Point
from soilnail.model.section import Section
from soilnail.model.surface import Analysis
from soilnail.stability.solve.ground import Ground, level

SOIL_COLOURS = ("#ead9b5", "#cdb892", "#bfcdb0", "#d8b9a6", "#b8c4cf", "#e3dccf", "#a9a08c")
SLIP_STYLES = (("#d55e00", "--"), ("#007a59", "-"), ("#cc79a7", "-."))
WATER, INK = "#0072b2", "#222222"


def plain(text: str) -> str:
    """Users' text, which matplotlib must neither typeset as maths nor hide from a legend."""
    escaped = text.replace("$", r"\$")
    return f" {escaped}" if escaped.startswith("_") else escaped


def draw_section(axes: Axes, section: Section, slips: Mapping[str, Analysis] | None = None) -> None:
    """Strata, water, loads, nails and slips, with a legend underneath."""
    ground = Ground(section)
    _draw_strata(axes, ground)
    tables = [ground.water_table, *ground.perched.values()]
    for index, table in enumerate(table for table in tables if table is not None):
        x = np.unique(np.clip(np.r_[-np.inf, table[0], np.inf], ground.start, ground.end))
        axes.plot(x, level(table, x), color=WATER, ls=":", lw=1.4, label=None if index else "Water")
    axes.plot(*ground.surface, color=INK, lw=1.3)
    height = float(np.ptp(ground.surface[1])) or 1.0
    for load in section.surcharges:
        x = np.linspace(max(load.start, ground.start), min(load.end, ground.end), 30)
        top = ground.level(x)
        axes.fill_between(x, top, top + 0.04 * height, fc="none", ec=INK, hatch="|||", lw=0.5)
        where = float(x.mean()), float(top.max()) + 0.06 * height
        axes.text(*where, f"{load.pressure:g} kPa", ha="center", fontsize=7, clip_on=True)
    for index, span in enumerate(section.grillage):
        label = None if index else "Grillage"
        axes.plot(
            *np.transpose(ground_between(section.ground, *span)), "#777777", lw=4, label=label
        )
    for index, nail in enumerate(section.nails):
        label = None if index else "Nails"
        axes.plot(*np.transpose([nail.head, nail.tip]), color=INK, lw=1.1, label=label)
        axes.plot(*nail.head, marker="s", ms=2.5, color=INK)
    for index, (near, far) in enumerate(section.no_drill):
        label = None if index else "No drilling"
        axes.axvspan(near, far, fc="none", ec="#888888", hatch="//", lw=0.6, label=label)
    for (name, slip), (colour, dash) in zip((slips or {}).items(), cycle(SLIP_STYLES)):
        label = f"{plain(name)}: F = {slip.fos:.2f}"
        axes.plot(*np.transpose(slip.points), color=colour, ls=dash, lw=1.8, label=label)
    _frame(axes, ground, [point for slip in (slips or {}).values() for point in slip.points])
    axes.legend(
        loc="upper center", bbox_to_anchor=(0.5, 0), borderaxespad=4.5, ncols=2, fontsize=8
    ).set_frame_on(False)


def _draw_strata(axes: Axes, ground: Ground) -> None:
    section = ground.section
    lines = [ground.surface, *ground.tops]
    x = np.unique(np.concatenate([line[0] for line in lines]))
    levels = [np.maximum(level(line, x), section.floor) for line in lines]
    levels.append(np.full(len(x), section.floor))
    colours, named = dict(zip(section.soils, cycle(SOIL_COLOURS))), set()
    for stratum, top, base in zip(section.strata, levels, levels[1:], strict=False):
        soil, label = section.soils[stratum.soil], None
        if stratum.soil not in named and np.max(top - base) > 1e-6:
            named.add(stratum.soil)
            strength = f"c′ {soil.cohesion:g}, φ′ {soil.friction_angle:g}°"
            if soil.undrained:
                ratio = f", or {soil.strength_ratio:g} σ′v" if soil.strength_ratio else ""
                strength = f"cu {soil.cohesion:g}{ratio}"
            extras = (f", ru {soil.ru:g}" if soil.ru else "") + " (assumed)" * soil.assumed
            label = f"{plain(stratum.soil)}: γ {soil.unit_weight:g}, {strength}{extras}"
        axes.fill_between(x, base, top, fc=colours[stratum.soil], ec="#8a7f6a", lw=0.4, label=label)


def window_of(ground: Ground, points: list[Point]) -> tuple[float, float, float, float]:
    """Left, right, bottom and top. A long section is cropped to its face, nails and slips."""
    section = ground.section
    left, right, bottom = ground.start, ground.end, section.floor
    if section.face:
        face = face_of(section)
        x, z = np.transpose([face.toe, face.crest, *points, *(n.tip for n in section.nails)])
        margin = max(0.6 * face.height, 5)
        left, right = max(left, x.min() - margin), min(right, x.max() + margin)
        bottom = max(bottom, z.min() - margin / 2)
    bottom = min([bottom, *(nail.tip[1] - 0.5 for nail in section.nails)])
    top = float(ground.level(np.linspace(left, right, 200)).max())
    if ground.water_table is not None:
        top = max(top, float(level(ground.water_table, np.array([left, right])).max()))
    return left, right, bottom, top + 0.12 * (top - bottom)


def _frame(axes: Axes, ground: Ground, points: list[Point]) -> None:
    left, right, bottom, top = window_of(ground, points)
    axes.set(xlim=(left, right), ylim=(bottom, top), aspect="equal")
    axes.set(xlabel="Distance (m)", ylabel="Level (m)")
    axes.spines[["top", "right"]].set_visible(False)


def section_figure(section: Section, slips: Mapping[str, Analysis], title: str) -> Figure:
    figure = Figure(figsize=(10, 6))
    axes = figure.add_subplot()
    draw_section(axes, section, slips)
    axes.set_title(plain(title), loc="left", fontsize=11)
    return figure
