"""The critical polyline: start from circles, evolved slips and every seam, then descend."""

from collections.abc import Sequence

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.stability.search.descent import descended
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.polyline_shapes import (
    VERTICES,
    admissible_fos,
    as_searched,
    blocks,
    clear_of_boundaries,
    joined,
    subdivided,
)
from soilnail.stability.search.trials import FINE_SLICES, Trials
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.methods import RIGOROUS
from soilnail.stability.solve.surfaces import Circles, Polylines

Rounds = tuple[int, ...]  # how many descents go on into each

STRENGTH_CONTRAST = 1.15  # between strata, beyond which a slip may follow their boundary
SLICES = 8
USUAL_ROUNDS: Rounds = (6, 5, 4, 3, 2, 2, 1, 1, 1, 1)
THOROUGH_ROUNDS: Rounds = (20, 16, 12, 10, 8, 6, 5, 4, 3, 3, 2, 2, 2, 1, 1, 1, 1, 1)
NEAR_ROUNDS, PLAIN_ROUNDS = (3, 2, 1, 1), (2, 1, 1)
OVERTIME = 15
FINALISTS = 6
FROM_EACH_SEAM = 3


def calls_for_noncircular(ground: Ground) -> bool:
    """Whether perched water, or a contrast in strength, could guide a slip along a boundary."""
    if not ground.boundary_pieces.size:
        return False
    strength = np.array([[soil.strength_under(at) for soil in ground.soils] for at in (20, 200)])
    return bool(ground.perched or (strength.max(1) > STRENGTH_CONTRAST * strength.min(1)).any())


def search_polylines(
    trials: Trials,
    reach: SearchLimits,
    method: str,
    circles: Circles,
    others: Sequence[Polylines],
    rounds: Rounds,
) -> tuple[Polylines, Floats]:
    """The polylines at which the descents ended, with their factors of safety.

    `circles` are the results of a circular search, lowest first. `others`, of nine vertices, are
    started from as well.
    """
    starts = [as_searched(trials.ground, circles.take(slice(2))), *others]
    if trials.ground.guides:
        starts += _along_the_seams(trials, reach, method)
    return _finalists(trials, reach, method, joined(starts), rounds, 0.07)


def polylines_from_circles(
    trials: Trials, reach: SearchLimits, method: str, circles: Circles, rounds: Rounds
) -> tuple[Polylines, Floats]:
    """A descent from the best of the circles alone."""
    family = as_searched(trials.ground, circles)
    starts = _distinct(family, np.arange(len(family), dtype=float), rounds[0])
    return _finalists(trials, reach, method, starts, rounds, 0.03)


def polylines_near(
    trials: Trials, reach: SearchLimits, method: str, lines: Polylines, rounds: Rounds = NEAR_ROUNDS
) -> tuple[Polylines, Floats]:
    """A short descent from slips that were critical under other loads or strengths."""
    return _finalists(trials, reach, method, lines, rounds, 0.05)


def _finalists(
    trials: Trials, reach: SearchLimits, method: str, starts: Polylines, rounds: Rounds, step: float
) -> tuple[Polylines, Floats]:
    def score(lines: Polylines, _: Ints) -> Floats:
        return admissible_fos(trials, reach, lines, method, SLICES)

    # A descent can end on the edge of a guard, where finer slices reject it; then its path counts.
    ends, path = descended(reach, score, starts, rounds, step, OVERTIME)
    lines = joined([ends.take(slice(FINALISTS)), path])
    fos = admissible_fos(trials, reach, lines, method, FINE_SLICES)
    best = np.argsort(fos, kind="stable")[: min(np.isfinite(fos).sum(), FINALISTS)]
    return cleared(trials, method, lines.take(best), fos[best])


def _along_the_seams(trials: Trials, reach: SearchLimits, method: str) -> list[Polylines]:
    """For each boundary, the worst few blocks that slide on it."""
    families = [subdivided(each) for each in blocks(reach, VERTICES // 2)]
    if any(top.shape[1] > 3 for top in trials.ground.tops):
        families += blocks(reach, VERTICES - 1)[:-1]
    screen = "spencer" if method in RIGOROUS else method
    fos = admissible_fos(trials, reach, joined(families), screen, SLICES // 2)
    each = np.split(fos, np.cumsum([len(family) for family in families])[:-1])
    return [_distinct(*pair, FROM_EACH_SEAM) for pair in zip(families, each, strict=True)]


def cleared(trials: Trials, method: str, lines: Polylines, fos: Floats) -> tuple[Polylines, Floats]:
    """Finalists moved off the boundaries that they lie on, where that leaves F as it is."""
    clear = clear_of_boundaries(trials.ground, lines)
    if np.array_equal(clear.z, lines.z):
        return lines, fos
    clear_fos = trials.fos(clear, method)
    same = clear_fos < 1.003 * fos
    z = np.where(same[:, None], clear.z, lines.z)
    return Polylines.through(lines.x, z), np.where(same, clear_fos, fos)


def _distinct(family: Polylines, fos: Floats, count: int) -> Polylines:
    """The lowest few, no two of them nearly alike."""
    chosen = []
    for _ in range(count):
        if np.isfinite(fos).any():
            chosen.append(best := int(fos.argmin()))
            apart = np.abs(family.x - family.x[best]) + np.abs(family.z - family.z[best])
            alike = apart.max(1) < 0.15 * (family.end[best] - family.start[best])
            fos = np.where(alike, np.inf, fos)
    return family.take(np.array(chosen, dtype=np.intp))
