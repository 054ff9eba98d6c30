"""Gives a stretch of loose fill a few layouts, each verified on every section that it covers."""

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce
from itertools import pairwise

from soilnail.design.loose_fill_account import WHY_A_GRILLAGE, designed, scheme_warnings
from soilnail.design.loose_fill_scheme import DoesNotFit, Grid, Schedule, Scheme, Works
from soilnail.design.loose_fill_slope import FillSlope
from soilnail.design.result import ComparedFacing, SectionDesign, SiteDesign, Zone
from soilnail.design.settings import DesignBasis
from soilnail.nails.loose_fill.assessment import fill_panels
from soilnail.nails.loose_fill.pressure import triangle_on
from soilnail.nails.loose_fill.rows import square_inclination
from soilnail.nails.loose_fill.sizing import Size

WORTH_A_LAYOUT = 0.03  # share of the site's cost that one more layout must save
STEEP_TOLERANCE = 8.0  # degrees by which shared steep nails may be flatter than square
PASSES = 4

Span = tuple[int, int]  # of sections: the first, and one past the last


def design_loose_fill_site(
    designs: Sequence[SectionDesign], widths: Sequence[float], bases: Sequence[DesignBasis]
) -> SiteDesign:
    """`designs` are adjoining sections, each designed with a grillage."""
    site = _Site([_own_scheme(*pair) for pair in zip(designs, bases, strict=True)], widths)
    schemes: list[Scheme] = []
    zones = []
    for span in site.partition(min(basis.nails.layouts_per_site for basis in bases)):
        for part in site.verified(span):
            zones.append(Zone(len(schemes), len(schemes) + len(part) - 1, _description(part)))
            schemes += part
    sections = tuple(designed(scheme) for scheme in schemes)
    cost = sum(s.cost * w for s, w in zip(schemes, widths, strict=True)) / (sum(widths) or 1)
    heaviest = max(sections, key=lambda design: design.facings[0].option.head_capacity)
    facings = (ComparedFacing(heaviest.facings[0].option, cost),)
    return SiteDesign(sections, tuple(zones), WHY_A_GRILLAGE, facings)


def _own_scheme(design: SectionDesign, basis: DesignBasis) -> Scheme:
    """The scheme that a design came from, rebuilt without a search."""
    layout, facing, nailed = design.layout, design.facing, design.nailed
    if not (layout and facing and nailed) or design.stabilising_pressure is None:
        raise ValueError("a site of loose fill needs sections designed with a grillage")
    panels = fill_panels(design.original, basis.loose_fill)
    pressure = triangle_on(panels, design.stabilising_pressure)
    checks = tuple(check for check in design.checks if " liquefaction" in check.name)
    slope = FillSlope(basis, design, panels, pressure, checks)
    on_fill = [n for n in layout.nails if panels[0].toe[0] <= n.head[0] <= panels[-1].crest[0]]
    dimensions = dict(facing.dimensions)
    grid = Grid(
        layout.horizontal_spacing,
        dimensions["vertical_spacing"],
        on_fill[0].hole_diameter or 0.0,
        None if "footing_depth" in dimensions else on_fill[0].inclination,
        whole_face=len(on_fill) < len(layout.nails),
    )
    works = Works(slope, grid)
    sizes = (Size(nail.length, nail.bar_diameter or 0.0) for nail in layout.nails)
    schedule = Schedule(
        dict(zip(works.keys, sizes, strict=True)), works.actions_for(layout.max_nail_force)
    )
    scheme = replace(works.scheme(schedule), analysis=nailed)
    stale = scheme_warnings(scheme)
    start = replace(design, warnings=tuple(text for text in design.warnings if text not in stale))
    works.slope = replace(slope, start=start)
    return scheme


class _Site:
    def __init__(self, own: Sequence[Scheme], widths: Sequence[float]) -> None:
        self.own, self.widths = own, widths
        squares = {square_inclination(p) for scheme in own for p in scheme.works.slope.panels}
        steep: list[float] = []
        for angle in sorted(squares):
            if not steep or angle > steep[-1] + STEEP_TOLERANCE:
                steep.append(angle)
        self.steep = tuple(steep)
        self._alone: dict[tuple[int, Grid], Scheme] = {}
        self._costs: dict[Span, float] = {}

    def partition(self, most: int) -> list[Span]:
        """Keeps making the cheapest merger of neighbours, while it is cheap or zones are many."""
        spans = [(index, index + 1) for index in range(len(self.own))]
        cheap = WORTH_A_LAYOUT * sum(s.cost * w for s, w in zip(self.own, self.widths, strict=True))
        while len(spans) > 1:
            extra, at = min(
                (self._cost((a[0], b[1])) - self._cost(a) - self._cost(b), index)
                for index, (a, b) in enumerate(pairwise(spans))
            )
            if extra == float("inf") or (extra > cheap and len(spans) <= most):
                break
            spans[at : at + 2] = [(spans[at][0], spans[at + 1][1])]
        return spans

    def _cost(self, span: Span) -> float:
        if span not in self._costs:
            try:
                schemes = self._alike(self._on_one_grid(span))
            except DoesNotFit:
                return self._costs.setdefault(span, float("inf"))
            pairs = zip(schemes, self.widths[slice(*span)], strict=True)
            self._costs[span] = sum(scheme.cost * width for scheme, width in pairs)
        return self._costs[span]

    def _on_one_grid(self, span: Span) -> list[Scheme]:
        """The closest of their grids. Hybrid nails are never given up for the sake of sharing."""
        own = self.own[slice(*span)]
        if len(own) == 1:
            return list(own)
        grids = [scheme.works.grid for scheme in own]
        alike = (
            (scheme.works.grid.sub_horizontal, scheme.works.slope.basis)
            == (grids[0].sub_horizontal, own[0].works.slope.basis)
            for scheme in own
        )
        if not all(alike):
            raise DoesNotFit("the sections differ in arrangement or in settings")
        grid = Grid(
            min(each.horizontal_spacing for each in grids),
            min(each.vertical_spacing for each in grids),
            max(each.hole for each in grids),
            grids[0].sub_horizontal,
            any(each.whole_face for each in grids),
            self.steep,
        )
        for index, scheme in enumerate(own, span[0]):
            if (index, grid) not in self._alone:
                same = replace(grid, steep=()) == scheme.works.grid
                least = scheme.schedule if same else Schedule()
                self._alone[index, grid] = Works(scheme.works.slope, grid).scheme(least)
        return [self._alone[index, grid] for index in range(*span)]

    @staticmethod
    def _alike(schemes: list[Scheme]) -> list[Scheme]:
        """Each with the longest nails, the largest bars and the strongest grillage of any."""
        for _ in range(PASSES):
            shared = reduce(Schedule.covering, (scheme.schedule for scheme in schemes))
            if all(shared.is_met_exactly_by(scheme.schedule) for scheme in schemes):
                return schemes
            schemes = [scheme.under(shared) for scheme in schemes]
        raise DoesNotFit("the sections do not settle on one schedule")

    def verified(self, span: Span) -> list[list[Scheme]]:
        """The zone, or its two halves in turn if no one layout passes on all its sections."""
        try:
            schemes = self._alike(self._on_one_grid(span))
            for _ in range(PASSES):
                checked = [s if s.analysis else s.works.verified(s.schedule) for s in schemes]
                if None in checked:
                    break
                schemes = self._alike([scheme for scheme in checked if scheme])
                if all(scheme.analysis for scheme in schemes):
                    return [schemes]
        except DoesNotFit:
            pass
        middle = sum(span) // 2
        return self.verified((span[0], middle)) + self.verified((middle, span[1]))


def _description(schemes: Sequence[Scheme]) -> str:
    tallest = max(schemes, key=lambda scheme: len(scheme.sizes))
    grid, counts = tallest.works.grid, sorted({len(scheme.sizes) for scheme in schemes})
    rows = f"{counts[0]} to {counts[-1]}" if counts[1:] else f"{counts[0]}"
    nails = ", ".join(
        f"{nail.length:g} m T{nail.bar_diameter:g} at {nail.inclination:g}°"
        for nail in tallest.layout.nails
    )
    return (
        f"{'Steep' if tallest.footing else 'Hybrid'} nails in {rows} rows, "
        f"{grid.horizontal_spacing:g} m apart and at most {grid.vertical_spacing:g} m in level, "
        f"in {grid.hole:g} mm holes; from the top of the highest face: {nails}"
    )
