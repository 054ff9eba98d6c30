"""What each trial slip asks of the nails.

At a fixed factor of safety the equations of equilibrium are linear in the nail forces, so a slip
reaches its target when  Σ efficiency × force / spacing ≥ demand.  The slices are cut once, and
serve every layout.
"""

from dataclasses import dataclass
from typing import Protocol, cast

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.stability.search.chords import Chords
from soilnail.stability.search.circular import circle_grid, small_slips
from soilnail.stability.search.limits import PAST_A_HEAD, SearchLimits
from soilnail.stability.search.polyline_shapes import admissible, wedges_between
from soilnail.stability.search.trials import FINE_SLICES, Outcome, Trials
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.linear import Balance, Influence
from soilnail.stability.solve.methods import SPENCER_OR_NEAREST, Status, assumed_ratio
from soilnail.stability.solve.rigorous import LEAST_M_ALPHA
from soilnail.stability.solve.slices import Slices
from soilnail.stability.solve.support import NailLines
from soilnail.stability.solve.surfaces import Circles, Surfaces, gathered
from soilnail.stability.under_grillage import possible_slices

POOL_SLICES = 14
LONGEST_NAIL = 60.0  # m
POOL_KINKS = ((0.5, 0.0), (0.25, 0.5), (0.45, 0.3), (0.75, 0.2))
FINALISTS = 32
BINS = 7  # of exit and of size; the most demanding slip in each cell stands for the rest


class Pool(Protocol):
    """Any set of mechanisms whose equilibrium is linear in the nail forces."""

    @property
    def demand(self) -> Floats:
        """kN/m for each mechanism. All are positive."""

    @property
    def governing(self) -> Ints:
        """The few that are most likely to govern; the others are checked afterwards."""

    def crossings(self, heads: Floats, inclination: float) -> tuple[Floats, Floats]:
        """Mechanisms × nails: the efficiency, and the distance from the head (inf if missed)."""


@dataclass(frozen=True)
class SlipPool:
    ground: Ground
    surfaces: Surfaces
    slices: Slices
    influence: Influence
    demand: Floats
    share: float  # of a nail's force that counts: 1 / F if it is passive

    @property
    def governing(self) -> Ints:
        return best_in_each_cell(self.slices.edges[:, 0], self.slices.area, -self.demand)

    def crossings(self, heads: Floats, inclination: Floats | float) -> tuple[Floats, Floats]:
        lines = NailLines(self.ground, heads, inclination, LONGEST_NAIL)
        found = lines.crossings(self.surfaces, self.slices)
        return self.share * self.influence.on(found.slice).of(found.unit_loads), found.distance

    def required_force(self, heads: Floats, inclination: float) -> float:
        """The most, in kN/m, that any slip needs when the rows that it crosses share it equally."""
        efficiency, distance = self.crossings(heads, inclination)
        crossed = np.isfinite(distance).sum(1)
        mean = efficiency.sum(1) / np.maximum(crossed, 1)
        return float((self.demand[mean > 0.05] / mean[mean > 0.05]).max(initial=0))


def first_pools(ground: Ground, target: float, heads: Floats | None = None) -> list[SlipPool]:
    """The circles and wedges, all over the section, that fall short of the target unnailed.

    `heads` are the x at which nails may go; a slip that comes out just above one escapes it.
    """
    reach = SearchLimits(ground)
    circles = circle_grid(reach).circles
    if heads is not None:
        circles = cast(Circles, gathered([circles, *_above_heads(reach, np.unique(heads))])[0][0])
    pools = []
    if len(circles):
        pools.append(_circle_pool(ground, circles, POOL_SLICES, target))
    ends = np.unique(np.c_[circles.start, circles.end], axis=0)
    lines = wedges_between(ground, ends[:, 0], ends[:, 1], POOL_KINKS)
    if len(lines := lines.take(admissible(reach, lines))):
        # λ is not known yet. A high one reads high, and leaves the rest to the verification.
        slices = possible_slices(ground, lines, POOL_SLICES // 2)
        balance = Balance.of_forces(slices, assumed_ratio(slices))
        pools.append(_pool(ground, lines, slices, balance, target))
    return [pool for pool in pools if len(pool.demand)]


def _above_heads(reach: SearchLimits, heads: Floats) -> list[Circles]:
    """Small slips from above every head, and slips of any size from above the lowest."""
    exits = reach.ground.distance_at(heads) + PAST_A_HEAD
    lowest, far = exits[:4], reach.nodes[reach.nodes > exits[-1]]
    chords = Chords(reach, np.repeat(lowest, len(far)), np.tile(far, len(lowest)))
    index = np.flatnonzero(chords.valid)
    large = chords.circles(np.repeat(index, 3), np.tile([0.0, 0.5, 1.0], len(index)))
    return [small_slips(reach, exits)[0], large]


def pools_from_failures(trials: Trials, below: float, target: float) -> list[SlipPool]:
    """A spread of the slips on which a search found F `below` this, each to be held to `target`."""
    ground, pools = trials.ground, []
    for batch, fos in trials.below(below):
        chosen = np.union1d(best_in_each_cell(batch.start, batch.end, fos), np.argsort(fos)[:8])
        # The last to be tried are the search's own finalists.
        last = np.arange(len(batch))[-FINALISTS:]
        batch = batch.take(np.union1d(chosen, last[np.argsort(fos[last])[:4]]))
        if isinstance(batch, Circles):
            pools.append(_circle_pool(ground, batch, FINE_SLICES, target))
            continue
        outcome = trials.outcome(batch, SPENCER_OR_NEAREST)
        pools.append(solved_pool(ground, batch, outcome, outcome.solution.fos < target, target))
    return [pool for pool in pools if len(pool.demand)]


def solved_pool(
    ground: Ground, batch: Surfaces, outcome: Outcome, chosen: Mask, target: float
) -> SlipPool:
    """The chosen slips of a batch: circles as Bishop solved them, polylines as Spencer did."""
    found, slices = outcome.solution, outcome.slices
    if isinstance(batch, Circles):
        balance = Balance.of_circles(slices, batch.radius)
    else:
        ratio = np.where(np.isnan(found.ratio), assumed_ratio(slices), found.ratio)
        rooted = (found.status == Status.SOLVED) & ~np.isnan(found.ratio)
        balance = Balance.of_polylines(slices, outcome.support, target, ratio, rooted)
    return _pool(ground, batch.take(chosen), slices.take(chosen), balance.take(chosen), target)


def _circle_pool(ground: Ground, circles: Circles, count: int, target: float) -> SlipPool:
    slices = possible_slices(ground, circles, count)
    return _pool(ground, circles, slices, Balance.of_circles(slices, circles.radius), target)


def _pool(
    ground: Ground, surfaces: Surfaces, slices: Slices, balance: Balance, target: float
) -> SlipPool:
    influence = balance.influence(slices, target)
    demand = -influence.surplus(slices).sum(1)
    m_alpha = slices.cos + slices.friction * slices.sin / target
    sound: Mask = ((m_alpha > LEAST_M_ALPHA) | (slices.sin >= 0)).all(1) & slices.buried
    sound &= (influence.intercept > 0).all(1, where=slices.length > 0)
    short = sound & (demand > 0)
    share = 1 / target if ground.section.nail_force == "passive" else 1.0
    kept = surfaces.take(short), slices.take(short), influence.take(short), demand[short]
    return SlipPool(ground, *kept, share)


def best_in_each_cell(first: Floats, second: Floats, score: Floats) -> Ints:
    """Indices of the lowest score in each cell of a grid over the ranks of two measures."""
    bins = [np.unique(measure, return_inverse=True)[1] for measure in (first, second)]
    cell = sum(rank * BINS // (rank.max() + 1) * BINS**power for power, rank in enumerate(bins))
    order = np.argsort(score, kind="stable")
    return order[np.unique(np.asarray(cell)[order], return_index=True)[1]]
