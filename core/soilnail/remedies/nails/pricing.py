"""Sizes and prices facings for the layouts that the optimiser tries."""

import numpy as np

from soilnail.cost.estimate import facing_cost, nail_cost
from soilnail.facing.option import FacingDemand, FacingKind, FacingOption
from soilnail.facing.selection import KINDS, row_by_row, size_for_all
from soilnail.model.nail import Pattern
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.grid import Case, Grid
from soilnail.remedies.nails.heads import HeadGround, governing, ground_at_heads
from soilnail.remedies.nails.optimiser import LIGHT_LOADS, Quote, Trial
from soilnail.remedies.nails.rows import row_heads

Heads = list[list[HeadGround]]  # of one case, from the toe up


class FacingPricing:
    """One size of facing that serves every head of all the cases."""

    def __init__(
        self, cases: list[Case], basis: DesignBasis, kinds: tuple[FacingKind, ...] = KINDS
    ) -> None:
        self.cases, self.basis, self.code, self.kinds = cases, basis, basis.code, kinds
        self.area = sum(case.width * case.face.slope_length for case in cases)
        self.height = max(case.face.height for case in cases)
        self.slip_depth = max(case.ground.section.min_depth for case in cases)
        self.kh = max(basis.load_case.greatest_kh(case.ground.section) for case in cases)
        self.pattern = _pattern(cases, basis)
        self._grounds: dict[float, tuple[list[Heads], list[HeadGround]]] = {}
        self._nails: dict[tuple[float, float], tuple[float, float]] = {}

    def nail(self, bar: float, hole: float) -> tuple[float, float]:
        if (bar, hole) not in self._nails:
            rates, settings = self.basis.rates, self.basis.cost
            self._nails[bar, hole] = nail_cost(bar, hole, rates, settings, self.code)
        return self._nails[bar, hole]

    def _ground(self, grid: Grid) -> tuple[list[Heads], list[HeadGround]]:
        """At every head of each case, and the few that govern."""
        if grid.row_spacing not in self._grounds:
            pairs = zip(self.cases, grid.heads, strict=True)
            every = [ground_at_heads(case.ground, case.face, heads) for case, heads in pairs]
            worst = governing(each for heads in every for row in heads for each in row)
            self._grounds[grid.row_spacing] = every, worst
        return self._grounds[grid.row_spacing]

    def _demands(self, trial: Trial, grounds: list[HeadGround]) -> list[FacingDemand]:
        return [
            FacingDemand(
                angle=ground.angle,
                height=self.height,
                horizontal_spacing=trial.spacing,
                row_spacing=trial.grid.widest,
                inclination=trial.grid.inclination,
                max_nail_force=trial.force,
                bar_diameter=trial.bar,
                hole_diameter=trial.hole,
                soil=ground.soil,
                seepage=ground.seepage,
                pattern=self.pattern,
                slip_depth=self.slip_depth,
                code=self.code,
                kh=self.kh,
            )
            for ground in grounds
        ]

    def sized(self, kind: FacingKind, trial: Trial) -> Quote[FacingOption]:
        """Its head capacity is the weakest row's. The cost is infinite if it is ruled out."""
        demands = self._demands(trial, self._ground(trial.grid)[1])
        option = size_for_all(kind, demands, self.basis.facing)
        if not option.suitable:
            return Quote(option, 0, np.inf)
        per_nail, per_area = facing_cost(option, self.basis.rates, self.basis.cost)
        nails = float(trial.grid.width.sum()) / trial.spacing
        return Quote(option, option.head_capacity, per_nail * nails + per_area * self.area)

    def rows(self, kind: FacingKind, trial: Trial, case: int) -> list[FacingOption]:
        """That facing as checked at each head of one case, top row first."""
        every, worst = self._ground(trial.grid)
        rows = (self._demands(trial, row) for row in every[case][::-1])
        return row_by_row(kind, self._demands(trial, worst), rows, self.basis.facing)

    def facing(self, trial: Trial) -> Quote[FacingOption] | None:
        kinds = (kind for kind in self.kinds if (kind == "soft") == trial.soft)
        quotes = (self.sized(kind, trial) for kind in kinds)
        suitable = (quote for quote in quotes if quote.facing.suitable)
        return min(suitable, key=lambda quote: quote.cost, default=None)


def _pattern(cases: list[Case], basis: DesignBasis) -> Pattern:
    """Nails go in columns where only shotcrete or beams will do (Kumarage 2021, 2.3)."""
    staggered = basis.nails.pattern == "staggered" and all(
        set(suitable_kinds(case, basis)) - {"shotcrete", "grid_beam"} for case in cases
    )
    return "staggered" if staggered else "square"


def suitable_kinds(case: Case, basis: DesignBasis) -> list[FacingKind]:
    """The facings that this ground allows, on the closest and lightest nails."""
    nails, section = basis.nails, case.ground.section
    heads = row_heads(case.face, nails.row_spacings[-1])[0]
    grounds = governing(
        each for row in ground_at_heads(case.ground, case.face, heads) for each in row
    )
    layout = nails.horizontal_spacings[0], nails.row_spacings[0], nails.inclinations[0]
    sizes = LIGHT_LOADS[0], nails.bars[-1], nails.holes[0]
    demands = [
        FacingDemand(
            *(each.angle, case.face.height, *layout, *sizes, each.soil, each.seepage),
            pattern=nails.pattern,
            slip_depth=section.min_depth,
            code=basis.code,
            kh=section.kh,
        )
        for each in grounds
    ]
    return [kind for kind in KINDS if size_for_all(kind, demands, basis.facing).suitable]
