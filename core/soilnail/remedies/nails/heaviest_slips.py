"""The slip that loads a row most is seldom the critical one, so it has a search of its own."""

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.stability.search.descent import descended
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.polyline_shapes import admissible, joined
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.pieces import Pieces
from soilnail.stability.solve.shares import share_needed
from soilnail.stability.solve.support import NailRows
from soilnail.stability.solve.surfaces import Polylines

MOST_STARTS, ROUNDS = 10, 7
TRACE = 0.1  # kN
MOST_SHARE = 3.0  # far beyond failure, a slip needs any multiple of a nail that it barely crosses
# Of the share. These slips are as near the target as the search for the least F can tell.
CRITICAL = (0.985, 1.03)


def heaviest_slips(trials: Trials, nails: NailRows, target: float, known: Polylines) -> Polylines:
    """For each row, those that use most of its bar, its head and its pull-out."""
    reach, bond = SearchLimits(trials.ground, nails.feet), nails.bond
    tried: list[tuple[Polylines, Floats]] = []

    def used(lines: Polylines) -> Floats:
        """Checks × slips."""
        found = np.zeros((3 * len(nails.spacing), len(lines)))
        if (good := admissible(reach, lines)).any():
            pieces = Pieces(trials.ground, lines.take(good), 0)
            share = np.nan_to_num(share_needed(pieces, nails, target))
            share *= (share < CRITICAL[0]) | (share > CRITICAL[1])
            crossed = pieces.nail_crossings(nails)
            force = np.clip(share, 0, MOST_SHARE) * crossed.force
            front = bond.from_head(crossed.distance.T)
            limits = (bond.head + front).T, (bond.whole - front).T
            found[:, good] = np.concatenate([force, *(force / (each + TRACE) for each in limits)])
        tried.append((lines, found))
        return found

    first = used(known)
    most, best = first.max(1), first.argmax(1)
    # Checks that share their worst slip share a descent. So do neighbours, on a tall wall.
    checks = np.flatnonzero(most > 0)
    checks = checks[np.sort(np.unique(best[checks], return_index=True)[1])]
    if not len(checks):
        return known.take(slice(0))
    checks = checks[np.unique(np.linspace(0, len(checks) - 1, MOST_STARTS).round().astype(np.intp))]

    def score(lines: Polylines, start: Ints) -> Floats:
        own = used(lines)[checks[start], np.arange(len(lines))]
        return np.asarray(1 / (1 + own / most[checks[start]]))

    descended(reach, score, known.take(best[checks]), (len(checks),) * ROUNDS, 0.07)
    every = np.concatenate([found for _, found in tried], axis=1)
    return joined([lines for lines, _ in tried]).take(np.unique(every.argmax(1)))
