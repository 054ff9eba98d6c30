"""The force that each slip requires of each row of nails, in any nailed section.

A slip needs some share of all that its nails can give, to just reach its target. Each row carries
that share of the most that it can give there. On a slip that falls short, the share is over 1.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.remedies.nails.demand import SlipPool, best_in_each_cell, first_pools, solved_pool
from soilnail.remedies.nails.heaviest_slips import heaviest_slips
from soilnail.stability.search.polyline_shapes import as_searched, joined
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.methods import SPENCER_OR_NEAREST
from soilnail.stability.solve.support import NailRows
from soilnail.stability.solve.surfaces import Circles, Surfaces, gathered
from soilnail.stability.verify import Verdict

WORTH_SOLVING = 1.5  # times the least F; slips of a search under it are looked at again
LOWEST = 4
TOKEN_FORCE = 1e-3  # kN, so that rows which can give nothing still share a slip that fails


@dataclass(frozen=True)
class RowForces:
    """Under one set of strengths and loads. Arrays are slips × rows."""

    trials: Trials
    target: float
    force: Floats  # kN in one nail
    distance: Floats  # from the head to the slip; infinite where it misses the nail
    unheld: tuple[SlipPool, ...]  # the slips among them that fall short
    slips: tuple[Surfaces, ...] = ()  # all that were tried


def row_forces(verdict: Verdict, known: Sequence[SlipPool] | None = None) -> list[RowForces]:
    """For each condition of a verdict. `known` are the section's pools, if it has been cut up."""
    least = verdict.analysis.fos  # reading it runs the search, whose slips are used here
    return [forces_in(each.slip.trials, each.target, known, least) for each in verdict.states]


def searched_again(found: list[RowForces]) -> list[RowForces]:
    """With the slips that a search for each row's greatest force adds, in the worst condition."""
    heaviest = max(found, key=lambda each: each.force.max(initial=0))
    trials, target = heaviest.trials, heaviest.target
    if not (trials.nails and heaviest.force.size):
        return found
    if not trials.ground.friction.any():  # the mechanism is a circle, and the pools have those
        return found
    known = joined([as_searched(trials.ground, each) for each in heaviest.slips])
    return [
        *found,
        _on_slips(trials, target, [heaviest_slips(trials, trials.nails, target, known)]),
    ]


def forces_in(
    trials: Trials, target: float, known: Sequence[SlipPool] | None = None, least: float = 0.0
) -> RowForces:
    """Slips all over the section are sifted roughly. Those that ask the most of some row are then
    solved in full, with those on which `trials` has found F near the `least`."""
    ground, nails = trials.ground, trials.nails
    if nails is None:
        return _on_slips(trials, target, [])
    pools = first_pools(ground, target, nails.feet) if known is None else known
    # In uniform clay the mechanism is a circle, and kinked slips only read low.
    pools = [p for p in pools if ground.friction.any() or isinstance(p.surfaces, Circles)]
    met = _near_critical(trials, WORTH_SOLVING * max(least, target), nails.feet)
    return _on_slips(trials, target, [*_most_demanding(pools, nails), *met])


def _on_slips(trials: Trials, target: float, candidates: list[Surfaces]) -> RowForces:
    ground, nails = trials.ground, trials.nails
    if nails is None:
        return RowForces(trials, target, np.zeros((0, 0)), np.zeros((0, 0)), ())
    forces: list[Floats] = [np.zeros((0, len(nails.spacing)))]
    distances = forces.copy()
    unheld = []
    for batch, _ in gathered([each for each in candidates if len(each)]):
        outcome = trials.outcome(
            batch, "bishop" if isinstance(batch, Circles) else SPENCER_OR_NEAREST
        )
        fos = outcome.solution.fos
        for held, chosen in ((True, fos >= target), (False, fos < target)):
            if not chosen.any():
                continue
            pool = solved_pool(ground, batch, outcome, chosen, target)
            if not len(pool.demand):
                continue
            most, supply, distance = _available(pool, nails, 0.0 if held else TOKEN_FORCE)
            # The linear equation is not exact for Spencer's method, so the solver says which side.
            demand = (
                np.minimum(pool.demand, supply) if held else np.maximum(pool.demand, 1.001 * supply)
            )
            forces.append(most * _share(demand, supply)[:, None])
            distances.append(distance)
            if not held:
                unheld.append(replace(pool, demand=demand))
    arrays = np.concatenate(forces), np.concatenate(distances)
    return RowForces(trials, target, *arrays, tuple(unheld), tuple(candidates))


def _available(
    pool: SlipPool, nails: NailRows, least: float = 0.0
) -> tuple[Floats, Floats, Floats]:
    """The most that each nail gives, what they then supply in kN/m, and where they are crossed."""
    efficiency, distance = pool.crossings(nails.lines[:2].T, np.degrees(nails.dip))
    distance = np.where(distance < nails.length, distance, np.inf)
    most = np.maximum(nails.bond.available_force(distance), least) * np.isfinite(distance)
    return most, (efficiency * most / nails.spacing).sum(1), distance


def _share(demand: Floats, supply: Floats) -> Floats:
    """Nothing is required of nails that cannot help; the check of overall stability fails then."""
    return np.where(supply > 0, demand / np.maximum(supply, 1e-12), 0.0)


def _most_demanding(pools: Sequence[SlipPool], nails: NailRows) -> list[Surfaces]:
    """For each row and each way of failing, the worst slip of each pool."""
    found = []
    for pool in pools:
        most, supply, distance = _available(pool, nails)
        force, front = most * _share(pool.demand, supply)[:, None], nails.bond.from_head(distance)
        limits = 1.0, nails.bond.whole - front, nails.bond.head + front
        used = np.concatenate([force / np.maximum(limit, TOKEN_FORCE) for limit in limits], axis=1)
        if len(worst := np.unique(used.argmax(0)[used.max(0) > 0])):
            found.append(pool.surfaces.take(worst))
    return found


def _near_critical(trials: Trials, below: float, feet: Floats | None) -> list[Surfaces]:
    """A spread of the lowest, and the lowest of those that come out between each two rows."""
    found = []
    for batch, fos in trials.below(below):
        order = np.argsort(fos, kind="stable")
        gaps = np.searchsorted(np.sort([] if feet is None else feet), batch.start[order])
        lowest = [order[gaps == gap][:LOWEST] for gap in np.unique(gaps)]
        spread = best_in_each_cell(batch.start, batch.end, fos)
        found.append(batch.take(np.unique(np.concatenate([spread, *lowest]))))
    return found
