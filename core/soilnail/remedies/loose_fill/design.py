"""Designs a slope of loose fill by the steps of GEO-HKIE (2013), 1.2."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

import numpy as np

from soilnail.model.section import Section
from soilnail.model.surface import Analysis
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.loose_fill.account import NAME, designed, undesigned
from soilnail.remedies.loose_fill.assessment import assess, fill_panels
from soilnail.remedies.loose_fill.body import FillBody
from soilnail.remedies.loose_fill.pressure import on_firm_ground
from soilnail.remedies.loose_fill.scheme import DoesNotFit, FillNails, Grid, Schedule, Scheme
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.remedies.loose_fill.site import design_loose_fill_site
from soilnail.remedies.loose_fill.slope import FillSlope
from soilnail.remedies.remedy import Remedy
from soilnail.remedies.works import Assessment, Works
from soilnail.stability.solve.ground import Ground
from soilnail.stability.verify import critical

STEEPER_FLAT_ROWS = 30.0  # degrees; tried when flatter rows cannot reach ground under the fill
WORTH_ANOTHER_SEARCH = 1.3  # how much denser a grid must be than one that failed when drained
KEY = 0.5  # m of a toe wall that stand in the ground under the fill
DEEPEST_CUT_OFF = 4.5  # m
NO_PRESSURE_HOLDS = (
    "No pressure on the face can hold this loose fill once it liquefies. "
    "It needs a retaining wall, a flatter face or recompaction."
)
FLOWS_UNDER = (
    "Loose fill that can liquefy goes {:.1f} m under the toe, and would flow out under a grillage. "
    "It needs a piled wall, a flatter face or recompaction."
)
_USUAL = LooseFillSettings()


def design_loose_fill(start: Assessment, basis: DesignBasis) -> Works | None:
    """For a section that misses its target at φ'mob.

    None when the face has no fill thick enough to liquefy, or the fault lies under the fill, so
    that ordinary nails will do.
    """
    settings, target, section = basis.loose_fill, basis.design.target_fos, start.original
    if not fill_panels(section, settings) or not _fill_falls_short(section, start.existing, target):
        return None
    found = assess(section, target, settings)
    held = math.isfinite(found.pressure.peak)
    checks = found.checks(settings.liquefied_fos) if held else ()
    leaks = found.under_toe > settings.embedment
    cut_off = math.ceil(4 * (found.under_toe + KEY)) / 4 if leaks else 0.0
    slope = FillSlope(basis, start, found.panels, found.pressure, checks, cut_off)
    if not held:
        return undesigned(slope, NO_PRESSURE_HOLDS)
    if cut_off > DEEPEST_CUT_OFF:
        return undesigned(slope, FLOWS_UNDER.format(found.under_toe))
    search = _Search(slope)
    scheme = search.first_scheme()
    return designed(scheme) if scheme else search.failure()


def _fill_falls_short(section: Section, existing: Analysis, target: float) -> bool:
    """Whether a slip that stays out of the natural ground misses the target."""
    x, z = np.transpose(existing.points)
    if (z >= np.interp(x, *FillBody(Ground(section)).base) - 0.01).all():
        return True
    return critical(on_firm_ground(section)).fos < target


class _Search:
    """Takes the widest grid that works: hybrid nails if they fit, and otherwise steep ones."""

    def __init__(self, slope: FillSlope) -> None:
        self.slope = slope
        self.why: dict[str, str] = {}  # the last fault of each arrangement
        self.nearest: FillNails | None = None  # holds the liquefied fill, but fails when drained

    def first_scheme(self) -> Scheme | None:
        settings = self.slope.settings
        flat = settings.sub_horizontal_inclination
        arrangements: list[float | None] = [] if settings.arrangement == "steep" else [flat]
        bounded = bool(self.slope.ground.section.no_drill)
        if arrangements and flat == _USUAL.sub_horizontal_inclination:
            arrangements.append(STEEPER_FLAT_ROWS)
        if settings.arrangement != "hybrid":
            arrangements.append(None)
        for sub_horizontal in arrangements:
            if scheme := self._on_some_grid(sub_horizontal):
                return scheme
            if self.nearest and not bounded:
                break  # steeper nails do still less against a drained slip
        return None

    def _grids(self, sub_horizontal: float | None) -> Iterator[Grid]:
        settings = self.slope.settings
        spacings = product(settings.horizontal_spacings, settings.vertical_spacings)
        for (horizontal, vertical), hole in product(
            sorted(spacings, key=lambda pair: -math.prod(pair)), settings.hole_diameters
        ):
            yield Grid(horizontal, vertical, hole, sub_horizontal)

    def _on_some_grid(self, sub_horizontal: float | None) -> Scheme | None:
        grids, failed = list(self._grids(sub_horizontal)), 0.0
        for grid in grids:
            density = grid.hole / grid.horizontal_spacing / grid.vertical_spacing
            if density < WORTH_ANOTHER_SEARCH * failed and grid != grids[-1]:
                continue
            try:
                if scheme := self._verified(grid):
                    return scheme
                failed = density
            except DoesNotFit as fault:
                self.why["steep" if sub_horizontal is None else "hybrid"] = str(fault)
        return None

    def _verified(self, grid: Grid) -> Scheme | None:
        works = FillNails(self.slope, grid)
        scheme = works.verified(Schedule())
        if scheme is None:
            self._note(works)
            wider = FillNails(self.slope, replace(grid, whole_face=True))
            if len(wider.rows) > len(works.rows) and not (scheme := wider.verified(Schedule())):
                self._note(wider)
        return scheme

    def _note(self, works: FillNails) -> None:
        if self.nearest is None or works.grid.sub_horizontal == self.nearest.grid.sub_horizontal:
            self.nearest = works

    def failure(self) -> Works:
        slope = self.slope
        faults = "; ".join(f"with {name} nails {fault}" for name, fault in self.why.items())
        result = undesigned(slope, f"No grid of nails holds this loose fill: {faults}.")
        if self.nearest:
            section = self.nearest.drained.nailed(self.nearest.drained.heaviest())
            nailed = critical(section)
            reason = (
                "Nails can hold the fill if it liquefies, but no layout was found to reach the "
                f"drained F = {slope.target:g}. The longest and closest give {nailed.fos:.2f}, on "
                f"a slip {nailed.depth:.1f} m deep."
            )
            result = replace(result, reason=reason, section=section, nailed=nailed)
        if overrun := self._overrun():
            cause = f"Nails that would do pass the land boundary by {overrun:.1f} m."
            result = replace(result, reason=f"{cause} {result.reason}", boundary_overrun=overrun)
        return result

    def _overrun(self) -> float | None:
        """The lesser trespass of the two arrangements, each on the first grid that works."""
        slope, found = self.slope, []
        if not slope.ground.section.no_drill:
            return None
        free = _Search(slope.without_boundary())
        choices = {"hybrid": slope.settings.sub_horizontal_inclination, "steep": None}
        for name, sub_horizontal in choices.items():
            if slope.settings.arrangement in ("auto", name) and (
                scheme := free._on_some_grid(sub_horizontal)
            ):
                holes = FillNails(slope, scheme.works.grid).holes
                pairs = zip(holes, scheme.sizes, strict=True)
                found.append(max(hole.overrun(size.length) for hole, size in pairs))
        return min(found, default=None)


LOOSE_FILL = Remedy(NAME, design_loose_fill, design_loose_fill_site, exclusive=True)
