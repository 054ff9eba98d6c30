"""A grid whose rows and lengths follow a method's rules, and hold its trials with the slips."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from soilnail.codes import Code
from soilnail.model.arrays import Floats, Ints
from soilnail.model.face import Face
from soilnail.remedies.nails.capacity import bar_capacity
from soilnail.remedies.nails.classical.layers import layered_heads
from soilnail.remedies.nails.classical.mechanism import Hold
from soilnail.remedies.nails.classical.methods import Method, Requirement
from soilnail.remedies.nails.classical.resistance import Resistance, Rows
from soilnail.remedies.nails.grid import Case, Grid
from soilnail.remedies.nails.lengths import LengthProblem
from soilnail.remedies.nails.settings import NailSettings

FIRST_TRIALS = 12


@dataclass
class Reserve:
    """On every demand. Bond is summed in steps here, so it may differ a little from the nails'."""

    factor: float = 1.003


@dataclass
class _Watched:
    """One family on one case, and the few of its trials that have been seen to govern."""

    case: int
    hold: Hold
    working: Ints


@dataclass(frozen=True)
class RuledProblem(LengthProblem):
    allowed: Ints  # layouts × rows of levels, cheapest first
    first_that_holds: Callable[[Ints], Ints | None]

    def shortest(self, thorough: bool = False) -> Ints | None:
        levels = self.allowed[(self.allowed >= self.lowest).all(1)]
        supply = self.supply[np.arange(levels.shape[1]), levels].sum(1)
        return self.first_that_holds(levels[(supply >= 1).all(1)])


class RuledGrid(Grid):
    effort = 6  # picking from a rule's layouts is far quicker than setting each row

    def __init__(
        self,
        requirements: list[Requirement],
        reserve: Reserve,
        cases: list[Case],
        row_spacing: float,
        inclination: float,
        settings: NailSettings,
        code: Code,
    ) -> None:
        self.reserve, self.method = reserve, Method.of(code)
        super().__init__(cases, row_spacing, inclination, settings, code)
        self._bars = [(bar_capacity(bar, code), bar) for bar in settings.bars]
        self._watched = [
            _Watched(index, hold, _likely_to_govern(hold))
            for index, (requirement, heads) in enumerate(zip(requirements, self.heads, strict=True))
            for hold in requirement.holds(heads, inclination)
        ]
        self._allowed = self._allowed_levels()

    def place(self, face: Face) -> tuple[Floats, float]:
        if self.method.equal_layers:
            return layered_heads(face, self.row_spacing)
        return super().place(face)

    def _allowed_levels(self) -> Ints:
        """By the rule, rounded up into blocks of rows. A land boundary cuts blocks short."""
        heads, own = max(zip(self.heads, self.columns, strict=True), key=lambda each: len(each[0]))
        level = np.interp(np.arange(self.rows), own, heads[:, 1])
        height = (level - level[0]) / max(level[-1] - level[0], 1e-9)
        lengths = self.method.lengths(self.lengths, height)
        stock = np.searchsorted(self.lengths, lengths - 1e-9)
        levels = self.blocks.covering(stock, self.lengths, self.highest)
        return levels[np.argsort(self.lengths[levels] @ self.width, kind="stable")]

    def _resistance(self, watched: _Watched, hole: float, force: float, every: bool) -> Resistance:
        case, heads = watched.case, self.heads[watched.case]
        bar = next((bar for most, bar in self._bars if most >= force - 1e-6), self._bars[-1][1])

        def bond(distance: Floats) -> Floats:
            padded = np.zeros((len(distance), self.rows))
            padded[:, self.columns[case]] = distance
            return self._bond_at(hole, case, padded)[:, self.columns[case]]

        rows = Rows(self.cases[case].ground, heads, self.inclination, bar, hole, bond)
        hold = watched.hold if every else watched.hold.take(watched.working)
        return Resistance.of(rows, hold, self.code)

    def _widest(
        self, watched: _Watched, levels: Ints, hole: float, force: float, head: float, every: bool
    ) -> Floats:
        """Layouts × trials: how far apart the nails may be."""
        lengths = self.lengths[levels[:, self.columns[watched.case]]]
        resistance = self._resistance(watched, hole, force, every)
        return resistance.margin(lengths, force, head) / self.reserve.factor

    def widest_spacings(self, hole: float, forces: Floats, heads: Floats) -> Floats:
        widest = super().widest_spacings(hole, forces, heads)
        even = np.minimum(np.arange(len(self.lengths))[:, None], self.highest)
        for watched in self._watched:
            for row, (force, head) in enumerate(zip(forces, heads, strict=True)):
                own = self._widest(watched, even, hole, force, head, every=False).min(1)
                widest[row] = np.minimum(widest[row], own)
        return widest

    def problem(
        self, hole: float, spacing: float, force: float, head: float, slips: Ints, lowest: Ints
    ) -> LengthProblem:
        free = super().problem(hole, spacing, force, head, slips, lowest)
        first = partial(self._first_that_holds, hole, spacing, force, head)
        return RuledProblem(**vars(free), allowed=self._allowed, first_that_holds=first)

    def _first_that_holds(
        self, hole: float, spacing: float, force: float, head: float, levels: Ints
    ) -> Ints | None:
        """Sift the layouts by the working trials, and prove the first against them all."""
        sift = self._watched
        while True:
            for watched in sift:
                widest = self._widest(watched, levels, hole, force, head, every=False)
                levels = levels[(widest >= spacing).all(1)]
            if not len(levels):
                return None
            sift = []
            for watched in self._watched:
                widest = self._widest(watched, levels[:1], hole, force, head, every=True)[0]
                if widest.min() < spacing:
                    watched.working = np.append(watched.working, widest.argmin())
                    sift.append(watched)
            if not sift:
                return levels[0]
            levels = levels[1:]

    def held(self, hole: float, spacing: float, force: float, head: float, levels: Ints) -> Floats:
        """The slips first, and then the worst trial of each family."""
        own = [
            self._widest(watched, levels[None], hole, force, head, every=True).min() / spacing
            for watched in self._watched
        ]
        return np.r_[super().held(hole, spacing, force, head, levels), own]


def _likely_to_govern(hold: Hold) -> Ints:
    """The most demanding trial in each band of depth behind the face."""
    depth = np.nan_to_num(hold.distance, posinf=0).mean(1)
    bands = np.array_split(np.argsort(depth, kind="stable"), min(FIRST_TRIALS, len(depth)))
    return np.array([band[hold.demand[band].argmax()] for band in bands])
