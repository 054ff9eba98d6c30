"""Draws a finite element result: movement, shear strain, nail forces and facing pressure."""

import textwrap
from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from matplotlib.tri import Triangulation

from soilnail.deform.result import Deformation, FacingResult, Field
from soilnail.model.face import ground_between
from soilnail.stability.solve.ground import Ground

# A six-node triangle as four of three nodes.
QUARTERS = [[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]]
NAIL, CONCRETE, WATER, RESULT, DESIGN = "#222222", "#555555", "#1f77d0", "#b5371d", "#2b6a99"


def draw_deformation(figure: Figure, result: Deformation) -> None:
    """Fill an empty figure; about 11 by 7.5 inches suits."""
    figure.set_layout_engine("compressed" if result.facing is None else "constrained")
    panels = figure.subplots(2, 1 if result.facing is None else 2, squeeze=False).ravel()
    figure.suptitle(textwrap.fill(result.summary, 110), fontsize=11, parse_math=False)
    _movement(figure, panels[0], result.field)
    _strain(figure, panels[1], result.field)
    for axes in panels[:2]:
        _outline(axes, result)
    if result.facing:
        _nail_forces(panels[2], result)
        _pressure(panels[3], result, result.facing)
    for axes in panels:
        axes.title.set_fontsize(10)
        axes.tick_params(labelsize=8)


def _movement(figure: Figure, axes: Axes, field: Field) -> None:
    size = np.hypot(*field.movement.T)
    mesh = Triangulation(
        field.nodes[:, 0], field.nodes[:, 1], field.elements[:, QUARTERS].reshape(-1, 3)
    )
    unit = 1 if field.is_mechanism else 1000
    top = unit * size.max() or 1.0
    levels = MaxNLocator(12).tick_values(0, top)
    shading = axes.tricontourf(mesh, unit * size, levels, cmap="YlOrRd")
    if field.is_mechanism:
        axes.set_title("Failure mechanism: a shape, not a displacement")
        figure.colorbar(shading, shrink=0.7, ticks=[0, top], format="%.0f", label="relative")
    else:
        axes.set_title("Movement since the nails were installed")
        figure.colorbar(shading, shrink=0.7, label="mm")
    moving = np.flatnonzero(size > 0.1 * size.max())
    if moving.size:
        step = np.ptp(field.nodes[moving], axis=0).max() / 16 or 1.0
        shown = moving[np.unique(field.nodes[moving] // step, axis=0, return_index=True)[1]]
        arrows = field.movement[shown] * 1.2 * step / size.max()
        style = {"angles": "xy", "scale_units": "xy", "scale": 1, "width": 0.002}
        axes.quiver(*field.nodes[shown].T, *arrows.T, **style)  # type: ignore[arg-type]


def _strain(figure: Figure, axes: Axes, field: Field) -> None:
    mesh = Triangulation(field.nodes[:, 0], field.nodes[:, 1], field.elements[:, :3])
    strain = field.shear_strain * (1 if field.is_mechanism else 100)
    top = float(np.percentile(strain, 99)) or 1.0
    shading = axes.tripcolor(
        mesh, facecolors=strain, cmap="PuRd", vmin=0, vmax=top, edgecolors="#b0b0b0", lw=0.15
    )
    axes.set_title(f"Shear strain, on {len(field.elements):,} elements")
    if field.is_mechanism:
        figure.colorbar(shading, shrink=0.7, extend="max", ticks=[], label="relative")
    else:
        figure.colorbar(shading, shrink=0.7, extend="max", label="%")


def _outline(axes: Axes, result: Deformation) -> None:
    field = result.field
    section = result.liquefied or result.section
    meshed = ground_between(section.ground, field.nodes[:, 0].min(), field.nodes[:, 0].max())
    ground = Ground(replace(section, ground=meshed))
    axes.plot(*ground.surface, color="black", lw=0.8)
    for pieces in ground.boundaries:
        axes.plot(pieces[::2], pieces[1::2], color="#6b5335", lw=0.7)
    for table in [ground.water_table, *ground.perched.values()]:
        if table is not None:
            axes.plot(*table, color=WATER, lw=0.7, ls="--")
    for nail in result.section.nails:
        axes.plot(*np.transpose([nail.head, nail.tip]), color=NAIL, lw=1)
    axes.plot(*field.frame.T, color=CONCRETE, lw=2.5)
    size = np.hypot(*field.movement.T)
    tips = np.reshape([nail.tip for nail in result.section.nails], (-1, 2))
    seen = np.vstack([field.nodes[size >= 0.1 * size.max()], field.frame, tips])
    margin = max(0.15 * np.ptp(seen, axis=0).max(), 8 * result.element_size)
    low = np.maximum(seen.min(axis=0) - margin, field.nodes.min(axis=0))
    high = np.minimum(
        seen.max(axis=0) + margin, field.nodes.max(axis=0) + np.array([0, margin / 3])
    )
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]), aspect="equal")
    axes.set(xlabel="x (m)", ylabel="Level (m)")


def _nail_forces(axes: Axes, result: Deformation) -> None:
    nails = sorted(result.nails, key=lambda nail: nail.level)
    levels = [nail.level for nail in nails]
    axes.plot([nail.mobilised for nail in nails], levels, "o-", color=RESULT, label="Mobilised")
    design = [nail.design_force for nail in nails if nail.design_force is not None]
    if design:
        axes.plot(design, levels, "s--", color=DESIGN, ms=4, label="Design force")
    capacities = [nail.capacity for nail in nails]
    axes.plot(capacities, levels, "|", color=NAIL, ms=12, mew=2, label="Design capacity")
    _finish(axes, result, "Nail forces", "kN for one nail; tension is positive")


def _pressure(axes: Axes, result: Deformation, facing: FacingResult) -> None:
    _, levels, pressures = np.transpose(facing.pressures)
    axes.plot(pressures, levels, color=RESULT, label="Computed")
    if result.design_pressure:
        levels, pressures = np.transpose(result.design_pressure)
        axes.plot(pressures, levels, "--", color=DESIGN, label="Stabilising pressure of the design")
    _finish(axes, result, "Pressure on the facing", "kPa")


def _finish(axes: Axes, result: Deformation, title: str, unit: str) -> None:
    when = " just before collapse" if result.field.is_mechanism else ""
    axes.set(title=title + when, xlabel=unit, ylabel="Level (m)")
    axes.axvline(0, color="black", lw=0.6)
    axes.grid(alpha=0.3)
    axes.legend(fontsize=8)
