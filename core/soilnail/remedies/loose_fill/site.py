"""Gives a stretch of loose fill a few layouts, each verified on every section that it covers."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import reduce
from itertools import groupby

import numpy as np

from soilnail.model.errors import AnalysisError
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.loose_fill.account import (
    ALL_STEEP,
    RULED_OUT,
    WHY_A_GRILLAGE,
    designed,
)
from soilnail.remedies.loose_fill.assessment import LIQUEFACTION_CHECKS, fill_panels
from soilnail.remedies.loose_fill.pressure import triangle_on
from soilnail.remedies.loose_fill.rows import square_inclination
from soilnail.remedies.loose_fill.scheme import DoesNotFit, FillNails, Grid, Schedule, Scheme
from soilnail.remedies.loose_fill.sizing import Size
from soilnail.remedies.loose_fill.slope import FillSlope
from soilnail.remedies.works import ComparedFacing, SectionDesign, SiteDesign, Zone
from soilnail.remedies.zoning import cheapest_zones

STEEP_TOLERANCE = 8.0  # degrees by which shared steep nails may be flatter than square
PASSES = 4


def design_loose_fill_site(
    designs: Sequence[SectionDesign], widths: Sequence[float], bases: Sequence[DesignBasis]
) -> SiteDesign:
    """`designs` are adjoining sections, each designed with a grillage."""
    own = [_own_scheme(*pair) for pair in zip(designs, bases, strict=True)]
    schemes: list[Scheme] = []
    zones = []
    for members in _zones(own, widths):
        for part in _verified(members):
            zones.append(Zone(len(schemes), len(schemes) + len(part) - 1, _description(part)))
            schemes += part
    sections = tuple(SectionDesign(each.works.slope.start, designed(each)) for each in schemes)
    cost = sum(s.cost * w for s, w in zip(schemes, widths, strict=True)) / (sum(widths) or 1)
    heaviest = max(sections, key=lambda design: design.works.facings[0].option.head_capacity)
    facings = (ComparedFacing(heaviest.works.facings[0].option, cost), *RULED_OUT)
    return SiteDesign(sections, tuple(zones), WHY_A_GRILLAGE, facings)


def _own_scheme(design: SectionDesign, basis: DesignBasis) -> Scheme:
    """The scheme that a design came from, rebuilt from its layout."""
    layout, facing, nailed = design.works.layout, design.works.facing, design.nailed
    if not (layout and facing and nailed) or design.works.stabilising_pressure is None:
        raise ValueError("a site of loose fill needs sections designed with a grillage")
    panels = fill_panels(design.original, basis.loose_fill)
    pressure = triangle_on(panels, design.works.stabilising_pressure)
    checks = tuple(check for check in design.checks if check.id in LIQUEFACTION_CHECKS)
    dimensions = dict(facing.dimensions)
    slope = FillSlope(
        basis, design.assessment, panels, pressure, checks, dimensions.get("cut_off", 0.0)
    )
    on_fill = [n for n in layout.nails if panels[0].toe[0] <= n.head[0] <= panels[-1].crest[0]]
    steep = any(notice.code == ALL_STEEP for notice in design.notices)
    grid = Grid(
        layout.horizontal_spacing,
        dimensions["vertical_spacing"],
        on_fill[0].hole_diameter or 0.0,
        None if steep else on_fill[0].inclination,
        whole_face=len(on_fill) < len(layout.nails),
    )
    works = FillNails(slope, grid)
    sizes = (Size(nail.length, nail.bar_diameter or 0.0) for nail in layout.nails)
    schedule = Schedule(
        dict(zip(works.keys, sizes, strict=True)), works.actions_for(layout.max_nail_force)
    )
    scheme = works.scheme(schedule)
    if scheme.layout.nails == layout.nails:
        return replace(scheme, analysis=nailed)
    if again := works.verified(schedule):  # the design had already been shared with others
        return again
    raise AnalysisError(f"The nails of {design.original.name or 'a section'} no longer verify.")


def _zones(own: Sequence[Scheme], widths: Sequence[float]) -> Iterator[Sequence[Scheme]]:
    """Hybrid nails are never given up for the sake of sharing, and nor is an override."""

    def kind(index: int) -> tuple[float | None, DesignBasis]:
        return own[index].works.grid.sub_horizontal, own[index].works.slope.basis

    for (_, basis), group in groupby(range(len(own)), kind):
        run = list(group)
        table = [(own[i].cost, own[i].works.slope.face.slope_length, widths[i]) for i in run]
        costs, lengths, spans = np.transpose(table)
        for first, last in cheapest_zones(costs, lengths, spans, basis.nails.layouts_per_site):
            yield own[run[first] : run[last] + 1]


def _verified(own: Sequence[Scheme]) -> list[list[Scheme]]:
    """One zone, or its two halves in turn if no one layout passes on all its sections."""
    if len(own) == 1:
        return [list(own)]
    with suppress(DoesNotFit):
        schemes = _alike(_on_one_grid(own))
        for _ in range(PASSES):
            checked = [
                each if each.analysis else each.works.verified(each.schedule) for each in schemes
            ]
            if not all(checked):
                break
            schemes = _alike([scheme for scheme in checked if scheme])
            if all(scheme.analysis for scheme in schemes):
                return [schemes]
    return _verified(own[: len(own) // 2]) + _verified(own[len(own) // 2 :])


def _on_one_grid(own: Sequence[Scheme]) -> list[Scheme]:
    """The closest of their grids, with as few inclinations as their faces allow."""
    steep: list[float] = []
    for angle in sorted(square_inclination(p) for each in own for p in each.works.slope.panels):
        if not steep or angle > steep[-1] + STEEP_TOLERANCE:
            steep.append(angle)
    grids = [scheme.works.grid for scheme in own]
    grid = Grid(
        min(each.horizontal_spacing for each in grids),
        min(each.vertical_spacing for each in grids),
        max(each.hole for each in grids),
        grids[0].sub_horizontal,
        any(each.whole_face for each in grids),
    )
    return [
        FillNails(scheme.works.slope, replace(grid, steep=tuple(steep))).scheme(
            scheme.schedule if scheme.works.grid == grid else Schedule()
        )
        for scheme in own
    ]


def _alike(schemes: list[Scheme]) -> list[Scheme]:
    """Each with the longest nails, the largest bars and the strongest grillage of any."""
    for _ in range(PASSES):
        shared = reduce(Schedule.covering, (scheme.schedule for scheme in schemes))
        if all(shared.is_met_exactly_by(scheme.schedule) for scheme in schemes):
            return schemes
        schemes = [scheme.under(shared) for scheme in schemes]
    raise DoesNotFit("the sections do not settle on one schedule")


def _description(schemes: Sequence[Scheme]) -> str:
    """Row by row from the crest. A row has two entries where it is steep on the lower faces."""
    grid, counts = schemes[0].works.grid, sorted({len(scheme.sizes) for scheme in schemes})
    rows = f"{counts[0]} to {counts[-1]}" if counts[1:] else f"{counts[0]}"
    entries = {
        (number, nail.inclination, nail.length, nail.bar_diameter)
        for scheme in schemes
        for number, nail in enumerate(scheme.layout.nails, 1)
    }
    nails = ", ".join(
        " or ".join(f"{length:g} m T{bar:g} at {angle:g}°" for _, angle, length, bar in row)
        for _, row in groupby(sorted(entries), lambda entry: entry[0])
    )
    return (
        f"{'steep' if grid.sub_horizontal is None else 'hybrid'} nails in {rows} rows, at "
        f"{grid.horizontal_spacing:g} m along and up to {grid.vertical_spacing:g} m in level, "
        f"in {grid.hole:g} mm holes; from the top: {nails}"
    )
