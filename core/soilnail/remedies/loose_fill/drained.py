"""Lengthens the nails until the slope also stands drained (GEO-HKIE 2013, 1.2 d).

Nails sized for liquefaction are short near the crest, and take no account of slips through the
natural ground. Rows are upgraded by greatest gain for their cost until every known slip is held,
and a full search has the last word.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.load_case import LoadCase
from soilnail.model.section import Section
from soilnail.model.surface import Analysis
from soilnail.remedies.loose_fill.sizing import Drillhole, Size
from soilnail.remedies.nails.capacity import bar_capacity
from soilnail.remedies.nails.demand import SlipPool, first_pools, pools_from_failures
from soilnail.remedies.nails.row_forces import forces_in
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.nail_forces import BondCurves, bond_from_head, least_capacity
from soilnail.stability.verify import LimitState, verify

MARGINS = (1.02, 1.002)  # on the target, for the worst slip moves; the second if the first fails
SEARCHES = 6
AT_ONCE = 120  # slips
HEAD_STEP = 1.4


@dataclass(frozen=True)
class Drained:
    sizes: tuple[Size, ...]
    head_force: float
    analysis: Analysis | None = None  # only of nails that reach the target


@dataclass(frozen=True)
class _Slips:
    """Slips × rows: the share of a slip's demand that 1 kN in a nail meets, and where."""

    share: Floats
    distance: Floats


def _pools_of(failed: LimitState, margin: float) -> list[SlipPool]:
    aim = margin * failed.target
    return pools_from_failures(failed.slip.trials, aim, aim)


class DrainedCheck:
    def __init__(
        self,
        holes: Sequence[Drillhole],
        spacing: float,
        case: LoadCase,
        cost_of_bar: Mapping[float, float],
    ) -> None:
        """`cost_of_bar` is for a metre of nail."""
        self.holes, self.spacing, self.case = holes, spacing, case
        self.ground, self.cost_of_bar = holes[0].ground, cost_of_bar
        self.strongest = bar_capacity(holes[0].bars[-1], holes[0].code)

    def nailed(self, state: Drained) -> Section:
        pairs = zip(self.holes, state.sizes, strict=True)
        nails = tuple(hole.nail(size, self.spacing, state.head_force) for hole, size in pairs)
        return replace(self.ground.section, nails=nails)

    def heaviest(self) -> Drained:
        """The most that these rows could do."""
        sizes = (
            Size(max(filter(hole.admits, hole.lengths.tolist())), hole.bars[-1])
            for hole in self.holes
        )
        return Drained(tuple(sizes), self.strongest)

    def reach_target(self, start: Drained) -> Drained | None:
        """No row is made smaller than at the start."""
        searches: list[LimitState] = []
        for margin in MARGINS:
            pools = first_pools(self.ground, margin * self.case.target)
            pools += [pool for failed in searches for pool in _pools_of(failed, margin)]
            state: Drained | None = start
            while state and len(searches) < SEARCHES and (state := self._holding(pools, state)):
                verdict = verify(self.nailed(state), self.case)
                failed = next((each for each in verdict.states if not each.passes), None)
                if failed:
                    pools += _pools_of(failed, margin)
                # The checks of the rows sift other slips than the search does.
                elif unheld := forces_in(Trials(self.nailed(state)), self.case.target).unheld:
                    pools += [replace(pool, demand=MARGINS[0] * pool.demand) for pool in unheld]
                else:
                    return replace(state, analysis=verdict.analysis)
                searches.append(failed or verdict.states[0])
        return None

    def _holding(self, pools: Sequence[SlipPool], state: Drained) -> Drained | None:
        if not pools:
            return state
        heads = np.array([hole.row.head for hole in self.holes])
        inclinations = np.array([hole.row.inclination for hole in self.holes])
        crossed = [pool.crossings(heads, inclinations) for pool in pools]
        demand = np.concatenate([pool.demand for pool in pools])
        efficiency, distance = (np.concatenate(part) for part in zip(*crossed, strict=True))
        share = efficiency / demand[:, None] / self.spacing
        chosen, found = np.zeros(0, dtype=np.intp), state
        while True:
            force = BondCurves(self.nailed(found).nails).available_force(distance)
            met = (share * force).sum(1)
            failing = np.setdiff1d(np.flatnonzero(met < 1 - 1e-6), chosen)
            if not failing.size:
                return found
            failing = failing[np.argsort(met[failing], kind="stable")]
            chosen = np.r_[chosen, failing[:: math.ceil(len(failing) / AT_ONCE)]]
            slips = _Slips(share[chosen], distance[chosen])
            while (sizes := self._cheapest(slips, state)) is None:
                if state.head_force >= self.strongest:
                    return None
                state = replace(state, head_force=10 * math.ceil(state.head_force * HEAD_STEP / 10))
            found = Drained(sizes, state.head_force)

    def _cheapest(self, slips: _Slips, state: Drained) -> tuple[Size, ...] | None:
        options = [self._options(slips, row, state) for row in range(len(self.holes))]
        if (sum(supply.max(0) for _, _, supply in options) < np.float64(1)).any():
            return None
        chosen = _cover([(costs, supply) for _, costs, supply in options])
        if chosen is None:
            return None
        return tuple(sizes[index] for (sizes, _, _), index in zip(options, chosen, strict=True))

    def _options(
        self, slips: _Slips, row: int, state: Drained
    ) -> tuple[list[Size], Floats, Floats]:
        """A row's sizes from the present one up, their costs, and their supply to each slip."""
        hole, size = self.holes[row], state.sizes[row]
        longer = (length for length in hole.lengths.tolist() if length > size.length)
        lengths = np.array([size.length, *filter(hole.admits, longer)])
        bars = [size.bar]
        for bar in hole.bars:
            if bar > size.bar and bar_capacity(bars[-1], hole.code) < state.head_force:
                bars.append(bar)
        bond = hole.bond(size.bar)
        in_front = bond_from_head(bond, np.minimum(slips.distance[:, row], lengths[-1]))
        whole = bond_from_head(bond, lengths)[:, None]
        tensile = np.array([bar_capacity(bar, hole.code) for bar in bars])[:, None, None]
        supply = least_capacity(tensile, state.head_force, in_front, whole) * slips.share[:, row]
        costs = np.outer([self.cost_of_bar[bar] for bar in bars], lengths).ravel()
        sizes = [Size(length, bar) for bar in bars for length in lengths.tolist()]
        return sizes, costs, supply.reshape(len(sizes), -1)


def _cover(options: Sequence[tuple[Floats, Floats]]) -> list[int] | None:
    """For each row, one of its (costs, supplies to each slip), so that every slip gets 1."""
    chosen = [0] * len(options)
    left = 1 - np.sum([supply[0] for _, supply in options], axis=0)
    while (short := left > 1e-9).any():
        offers = []
        for row, (costs, supply) in enumerate(options):
            after = left + supply[chosen[row]] - supply
            closed = left[short].sum() - np.maximum(after, 0).sum(1)
            value = closed / np.maximum(costs - costs[chosen[row]], 1e-9) * (closed > 1e-10)
            offers.append((value.max(), row, int(value.argmax())))
        value, row, index = max(offers)
        if value <= 0:
            return None
        left += options[row][1][chosen[row]] - options[row][1][index]
        chosen[row] = index
    for row, (costs, supply) in enumerate(options):  # later upgrades may make earlier ones needless
        after = left + supply[chosen[row]] - supply
        chosen[row] = int(np.where((after <= 2e-9).all(1), costs, np.inf).argmin())
        left = after[chosen[row]]
    return chosen
