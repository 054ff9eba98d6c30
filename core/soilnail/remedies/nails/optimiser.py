"""The cheapest spacing, inclination, bar, hole and row lengths, with the facing's cost counted in.

Every combination gets a quick estimate from nails of one length. The most promising are then
solved in blocks of rows, until none that is left could beat the best.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import product
from typing import Generic, Protocol, TypeVar

import numpy as np

from soilnail.codes import Code
from soilnail.model.arrays import Floats, Ints
from soilnail.remedies.nails.capacity import bar_capacity
from soilnail.remedies.nails.grid import Case, Grid
from soilnail.remedies.nails.settings import USUAL_SPACINGS, NailSettings, within_code

LIGHT_LOADS = (25.0, 40.0)  # kN; working loads below that of the thinnest bar
LEAST_COVER = 10.0  # mm of grout round the bar
OPTIMISM = 0.93  # on the best saving yet seen from setting lengths block by block
MOST_SOLVED = 14  # in one call, once some layout holds
POLISHED = 2

FacingT = TypeVar("FacingT")
FacingT_co = TypeVar("FacingT_co", covariant=True)


@dataclass(frozen=True)
class Trial:
    """Everything about a layout but its lengths. The facing is sized for `force`."""

    grid: Grid
    spacing: float
    hole: float
    bar: float
    force: float  # kN; no nail is relied on for more
    soft: bool  # with a facing that carries little, or with one that takes the head load


@dataclass(frozen=True)
class Quote(Generic[FacingT_co]):
    facing: FacingT_co
    head_capacity: float
    cost: float  # of the facing over all the cases


class Pricing(Protocol[FacingT_co]):
    def nail(self, bar: float, hole: float) -> tuple[float, float]:
        """The cost of each nail, and of each metre of it."""

    def facing(self, trial: Trial) -> Quote[FacingT_co] | None:
        """The cheapest facing that suits, if any does."""


@dataclass(frozen=True)
class Choice(Generic[FacingT]):
    trial: Trial
    quote: Quote[FacingT]
    levels: Ints
    cost: float

    @property
    def lengths(self) -> Floats:
        """Of the grid's rows, from the lowest."""
        return self.trial.grid.lengths[self.levels]


def working_loads(settings: NailSettings, code: Code) -> list[tuple[float, float]]:
    """(kN, bar): each bar at its capacity and at lighter loads, which need a lighter facing."""
    capacities = np.array([bar_capacity(bar, code) for bar in settings.bars])
    loads = [*capacities, *np.sqrt(capacities[:-1] * capacities[1:])]
    light = LIGHT_LOADS[0]
    while light < 0.85 * capacities[0]:
        loads.append(light)
        light *= LIGHT_LOADS[1] / LIGHT_LOADS[0]
    return [
        (float(load), settings.bars[np.searchsorted(capacities, load)])
        for load in sorted(loads)
        if load > 0
    ]


class Optimiser(Generic[FacingT]):
    """Call `cheapest` again after adding pools to the cases: it carries on from what it knows."""

    def __init__(
        self,
        cases: list[Case],
        settings: NailSettings,
        code: Code,
        pricing: Pricing[FacingT],
        make_grid: Callable[..., Grid] = Grid,
    ) -> None:
        self.settings, self.pricing = settings, pricing
        self.least_level = 0  # raised when the nailed block as a whole is too narrow
        self.loads = working_loads(settings, code)
        self.grids = [
            make_grid(cases, row_spacing, inclination, settings, code)
            for row_spacing, inclination in product(
                within_code(settings.row_spacings, code), settings.inclinations
            )
        ]
        self.trials: list[Trial] = []
        self._quotes: dict[int, Quote[FacingT] | None] = {}
        self._first_quotes: dict[tuple[float, float, bool], Quote[FacingT] | None] = {}
        estimates = [row for grid in self.grids for row in self._estimates(grid)]
        self._heads, self._drilling, self._facing = np.reshape(estimates, (-1, 3)).T.copy()
        self._known = np.zeros(len(self.trials))  # a cost already found; more slips only raise it
        traits = [(t.grid.row_spacing, t.spacing, t.soft, t.bar, t.force) for t in self.trials]
        self._traits = np.reshape(traits, (-1, 5)).T
        self._saving = 0.9

    def _first_quote(self, grid: Grid, spacing: float, soft: bool) -> Quote[FacingT] | None:
        """At the lightest load, and so the least that a facing on this grid can cost."""
        key = grid.row_spacing, spacing, soft
        if key not in self._first_quotes:
            # A thin bar can rule a mesh out, so the thickest gives the lowest price.
            force, bar = self.loads[0][0], self.loads[-1][1]
            trial = Trial(grid, spacing, self.settings.holes[0], bar, force, soft)
            self._first_quotes[key] = self.pricing.facing(trial)
        return self._first_quotes[key]

    def _spacings(self, grid: Grid) -> list[float]:
        """Along the road. The code's area for each nail limits the usual list."""
        listed = self.settings.horizontal_spacings
        most = grid.code.layout.most_area / grid.widest if listed == USUAL_SPACINGS else np.inf
        return [each for each in within_code(listed, grid.code) if each <= most + 1e-6]

    def _estimates(self, grid: Grid) -> list[tuple[float, float, float]]:
        """Adds the trials that may hold; gives the costs of their heads, lengths and facing."""
        if grid.highest.min() < 0 or not self.loads:
            return []
        grid.take_new_pools()
        forces, found = np.array([force for force, _ in self.loads]), []
        metres = grid.lengths[np.minimum(np.arange(len(grid.lengths))[:, None], grid.highest)]
        metres = metres @ grid.width
        for hole, soft in product(self.settings.holes, (False, True)):
            spacings = self._spacings(grid)
            quotes = {s: quote for s in spacings if (quote := self._first_quote(grid, s, soft))}
            if not quotes:
                continue
            heads = np.full(len(forces), max(quote.head_capacity for quote in quotes.values()))
            widest = grid.widest_spacings(
                hole, forces, heads if soft else np.maximum(heads, forces)
            )
            widest = np.maximum.accumulate(widest, axis=1)
            for (force, bar), limits in zip(self.loads, widest, strict=True):
                if hole < bar + 2 * LEAST_COVER:
                    continue
                per_nail, per_metre = self.pricing.nail(bar, hole)
                for spacing, quote in quotes.items():
                    if spacing <= limits[-1]:
                        self.trials.append(Trial(grid, spacing, hole, bar, force, soft))
                        drilling = per_metre * np.interp(spacing, limits, metres) / spacing
                        found.append((per_nail * grid.width.sum() / spacing, drilling, quote.cost))
        return found

    def cheapest(
        self, most_solved: int = MOST_SOLVED, ceiling: float = np.inf
    ) -> Choice[FacingT] | None:
        """None if no layout within the settings holds every slip and can be faced.

        Trials that cannot come in under `ceiling` are not looked into.
        """
        solved: dict[int, Choice[FacingT]] = {}
        while len(solved) < most_solved * self.grids[0].effort:
            hoped = self._heads + OPTIMISM * self._saving * self._drilling + self._facing
            hoped = np.where(self._known > 0, self._known, hoped)
            hoped[list(solved)] = np.inf
            best = min((choice.cost for choice in solved.values()), default=np.inf)
            if hoped.min(initial=np.inf) >= min(best, ceiling):
                break
            index = int(hoped.argmin())
            if index not in self._quotes:
                self._quote(index)
            elif choice := self._solve(index):
                solved[index] = choice
        leaders = sorted(solved.values(), key=lambda choice: choice.cost)[:POLISHED]
        polished = (
            self.with_lengths(choice.trial, choice.quote, thorough=True) or choice
            for choice in leaders
            if choice.cost < 1.025 * min(leaders[0].cost, ceiling)
        )
        return min([*leaders, *polished], key=lambda choice: choice.cost, default=None)

    def _quote(self, index: int) -> None:
        """A heavier load on the same spacings will not be faced for less."""
        trial = self.trials[index]
        quote = self._quotes[index] = self.pricing.facing(trial)
        if quote is None:
            self._known[index] = np.inf
            return
        *like, force = self._traits
        dearer = (force >= trial.force) & np.all([each == each[index] for each in like], axis=0)
        self._facing[dearer] = np.maximum(self._facing[dearer], quote.cost)
        self._facing[index] = quote.cost

    def _solve(self, index: int) -> Choice[FacingT] | None:
        quote = self._quotes[index]
        choice = self.with_lengths(self.trials[index], quote) if quote else None
        self._known[index] = choice.cost if choice else np.inf
        if choice:
            drilling = choice.cost - self._heads[index] - choice.quote.cost
            self._saving = min(self._saving, drilling / max(self._drilling[index], 1e-9))
        return choice

    def with_lengths(
        self,
        trial: Trial,
        quote: Quote[FacingT],
        lowest: Ints | None = None,
        thorough: bool = False,
    ) -> Choice[FacingT] | None:
        """The shortest nails for one trial, none shorter than its level in `lowest`."""
        grid = trial.grid
        grid.take_new_pools()
        least = np.full(grid.rows, self.least_level)
        least = least if lowest is None else np.maximum(least, lowest)
        head = quote.head_capacity
        levels = grid.shortest(trial.hole, trial.spacing, trial.force, head, least, thorough)
        return None if levels is None else self.priced(trial, quote, levels)

    def holds(self, choice: Choice[FacingT]) -> bool:
        """Whether the choice holds every slip that is known so far."""
        trial, head = choice.trial, choice.quote.head_capacity
        trial.grid.take_new_pools()
        held = trial.grid.held(trial.hole, trial.spacing, trial.force, head, choice.levels)
        return bool((held >= 1 - 1e-9).all())

    def priced(self, trial: Trial, quote: Quote[FacingT], levels: Ints) -> Choice[FacingT]:
        per_nail, per_metre = self.pricing.nail(trial.bar, trial.hole)
        nails = (per_nail + per_metre * trial.grid.lengths[levels]) @ trial.grid.width
        return Choice(trial, quote, levels, float(nails) / trial.spacing + quote.cost)

    def strongest(self) -> Choice[FacingT] | None:
        """The closest, longest and heaviest nails that can be faced, whether they hold or not."""
        hole, spacing = self.settings.holes[-1], self.settings.horizontal_spacings[0]
        grids = [grid for grid in self.grids if grid.highest.min() >= 0]
        grids.sort(key=lambda grid: (grid.row_spacing, abs(grid.inclination - 15)))
        for grid, (force, bar) in product(grids, self.loads[::-1]):
            trial = Trial(grid, spacing, hole, bar, force, soft=False)
            quote = self.pricing.facing(trial) or self.pricing.facing(replace(trial, soft=True))
            if quote and hole >= bar + 2 * LEAST_COVER:
                return self.priced(trial, quote, grid.highest)
        return None
