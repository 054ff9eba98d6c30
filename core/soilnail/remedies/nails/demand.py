"""What each trial slip asks of the nails.

At a fixed factor of safety the equations of equilibrium are linear in the nail forces, so a slip
reaches its target when  Σ efficiency × force / spacing ≥ demand.  The slices are cut once, and
serve every layout.
"""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.stability.search.chords import Chords
from soilnail.stability.search.circular import circle_grid, small_slips
from soilnail.stability.search.limits import PAST_A_HEAD, Limits, Reach
from soilnail.stability.search.polyline_shapes import admissible, wedges_between
from soilnail.stability.search.trials import FINE_SLICES, Trials
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.methods import assumed_ratio, by_forces
from soilnail.stability.solve.rigorous import LEAST_M_ALPHA, Equilibrium
from soilnail.stability.solve.slices import Loads, Slices, cut
from soilnail.stability.solve.support import NailLines, Support
from soilnail.stability.solve.surfaces import Circles, Surfaces, gathered

POOL_SLICES = 14
LONGEST_NAIL = 60.0  # m
POOL_KINKS = ((0.5, 0.0), (0.25, 0.5), (0.45, 0.3), (0.75, 0.2))
BINS = 7  # of exit and of size; the most demanding slip in each cell stands for the rest


class Pool(Protocol):
    """Any set of mechanisms whose equilibrium is linear in the nail forces."""

    @property
    def demand(self) -> Floats:
        """kN/m for each mechanism. All are positive."""

    @property
    def telling(self) -> Ints:
        """The few that are most likely to govern; the others are checked afterwards."""

    def crossings(self, heads: Floats, inclination: float) -> tuple[Floats, Floats]:
        """Mechanisms × nails: the efficiency, and the distance from the head (inf if missed)."""


@dataclass(frozen=True)
class SlipPool:
    ground: Ground
    surfaces: Surfaces
    slices: Slices
    worth: Loads  # what a unit of each kind of load on each slice adds to the resistance
    demand: Floats

    @property
    def telling(self) -> Ints:
        return best_in_each_cell(self.slices.edges[:, 0], self.slices.area, -self.demand)

    def crossings(self, heads: Floats, inclination: Floats | float) -> tuple[Floats, Floats]:
        lines = NailLines(self.ground, heads, inclination, LONGEST_NAIL)
        found = lines.crossings(self.surfaces, self.slices)
        cell, unit = (np.arange(len(self.demand))[:, None], found.slice), found.unit_loads
        efficiency = (
            self.worth.vertical[cell] * unit.vertical
            + self.worth.horizontal[cell] * unit.horizontal
            + self.worth.moment * unit.moment
        )
        return efficiency, found.distance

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
    reach = Reach(ground, Limits())
    circles: Surfaces = circle_grid(reach).circles
    if heads is not None:
        circles = gathered([circles, *_above_heads(reach, np.unique(heads))])[0][0]
    pools = []
    if len(circles):
        pools.append(_pool(ground, circles, cut(ground, circles, POOL_SLICES), target))
    ends = np.unique(np.c_[circles.start, circles.end], axis=0)
    lines = wedges_between(ground, ends[:, 0], ends[:, 1], POOL_KINKS)
    if len(lines := lines.take(admissible(reach, lines))):
        # λ is not known yet. A high one reads high, and leaves the rest to the verification.
        slices = cut(ground, lines, POOL_SLICES // 2)
        pools.append(
            _pool(ground, lines, slices, target, assumed_ratio(slices), np.zeros(len(lines)))
        )
    return [pool for pool in pools if len(pool.demand)]


def _above_heads(reach: Reach, heads: Floats) -> list[Circles]:
    """Small slips from above every head, and slips of any size from above the lowest."""
    exits = reach.ground.distance_at(heads) + PAST_A_HEAD
    lowest, far = exits[:4], reach.nodes[reach.nodes > exits[-1]]
    chords = Chords(reach, np.repeat(lowest, len(far)), np.tile(far, len(lowest)))
    index = np.flatnonzero(chords.valid)
    large = chords.circles(np.repeat(index, 3), np.tile([0.0, 0.5, 1.0], len(index)))
    return [small_slips(reach, exits)[0], large]


def pools_from_failures(trials: Trials, target: float) -> list[SlipPool]:
    """A spread of the slips on which a search found the nails of `trials` wanting."""
    fos = np.concatenate([found for _, found in trials.failures])
    ground, pools = trials.ground, []
    for batch, places in gathered([surfaces for surfaces, _ in trials.failures]):
        chosen = best_in_each_cell(batch.start, batch.end, fos[places])
        chosen = np.union1d(chosen, np.argsort(fos[places])[:8])
        # The last to be tried are the search's own finalists.
        batch = batch.take(np.union1d(chosen, np.arange(len(batch))[-3:]))
        if isinstance(batch, Circles):
            pools.append(_pool(ground, batch, cut(ground, batch, FINE_SLICES), target))
            continue
        outcome = trials.outcome(batch, "spencer")
        slices, solution = outcome.slices, outcome.solution
        rooted = ~np.isnan(solution.ratio)
        ratio = np.where(rooted, solution.ratio, by_forces(slices, outcome.support, target)[1])
        turning = spencer_turning(slices, outcome.support, target, ratio) * rooted
        short = ~(solution.fos >= target)
        # Straightened at an irregular root, the equation condemns layouts that hold the slip.
        # Only the worst of those is kept, and by forces alone.
        short &= (turning >= 0) | (solution.fos == np.nanmin(solution.fos, initial=np.inf))
        terms = ratio[short], np.maximum(turning[short], 0)
        pools.append(_pool(ground, batch.take(short), slices.take(short), target, *terms))
    return [pool for pool in pools if len(pool.demand)]


def lever_arms(slices: Slices, ratio: Floats) -> Floats:
    """The lever arm of each slice's ΔE in the moment equation, about the middle of the slip."""
    arms = ratio[:, None] * slices.x - slices.z
    return arms - (arms[:, :1] + arms[:, -1:]) / 2


def spencer_turning(
    slices: Slices, support: Support | None, fos: Floats | float, ratio: Floats
) -> Floats:
    """The share of the moment equation that, added to the force equation, makes λ drop out."""
    equations = Equilibrium.of(slices, support, half_sine=False)
    trial = np.full(len(slices), fos)
    thrust, _, divisor = equations.increments(trial, ratio)
    change = -thrust * equations.coefficients(trial)[1] / divisor
    arms = lever_arms(slices, ratio)
    across = slices.x - (slices.edges[:, :1] + slices.edges[:, -1:]) / 2
    moment_change = (across * thrust + arms * change).sum(1)
    turning = -change.sum(1) / np.where(moment_change == 0, np.inf, moment_change)
    most = 0.95 / np.maximum(np.abs(arms).max(1), 1e-9)  # keeps every slice's weight positive
    return np.clip(turning, -most, most)


def _pool(
    ground: Ground,
    surfaces: Surfaces,
    slices: Slices,
    target: float,
    ratio: Floats | None = None,
    turning: Floats | None = None,
) -> SlipPool:
    """Bishop's equation for circles, and Spencer's for polylines, straightened at a known λ."""
    a = target * slices.cos + slices.friction * slices.sin
    b = target * slices.sin - slices.friction * slices.cos
    if isinstance(surfaces, Circles):
        turning = 1 / surfaces.radius
        weight = (slices.pivot_z[:, None] - slices.z) * turning[:, None] / a
    elif ratio is None or turning is None:
        turning, weight = np.zeros(len(slices)), 1 / a
    else:
        weight = (1 + turning[:, None] * lever_arms(slices, ratio)) / (a + ratio[:, None] * b)
    turning = turning[:, None]
    surplus = weight * (slices.intercept - slices.vertical * b - slices.horizontal * a)
    demand = -(surplus + turning * slices.moment).sum(1)
    sound: Mask = ((a > LEAST_M_ALPHA * target) | (slices.sin >= 0)).all(1) & slices.buried
    sound &= (weight > 0).all(1, where=slices.length > 0)
    short = sound & (demand > 0)
    share = 1 / target if ground.section.nail_force == "passive" else 1
    worth = Loads(-share * weight * b, -share * weight * a, share * turning).take(short)
    return SlipPool(ground, surfaces.take(short), slices.take(short), worth, demand[short])


def best_in_each_cell(first: Floats, second: Floats, score: Floats) -> Ints:
    """Indices of the lowest score in each cell of a grid over the ranks of two measures."""
    bins = [np.unique(measure, return_inverse=True)[1] for measure in (first, second)]
    cell = sum(rank * BINS // (rank.max() + 1) * BINS**power for power, rank in enumerate(bins))
    order = np.argsort(score, kind="stable")
    return order[np.unique(np.asarray(cell)[order], return_index=True)[1]]
