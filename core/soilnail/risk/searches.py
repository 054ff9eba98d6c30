"""Searches a section again, after its loads or its strengths have changed."""

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.errors import AnalysisError
from soilnail.model.section import Section
from soilnail.remedies.nails.demand import best_in_each_cell
from soilnail.stability.search.circular import rough_circles
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.noncircular import NEAR_ROUNDS, calls_for_noncircular, polylines_near
from soilnail.stability.search.polyline_shapes import VERTICES, as_searched, joined
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.methods import SPENCER_OR_NEAREST
from soilnail.stability.solve.surfaces import Circles, Polylines, Surfaces, gathered

WORTH_KEEPING = 1.5  # times the least factor of safety, or times 1 if that is less
SCENARIO_ROUNDS = (2, 1)  # of a descent, which runs on while F falls
ALIKE = 0.02


def searched(section: Section, known: Surfaces, bend: bool = False) -> tuple[float, list[Surfaces]]:
    """The factor of safety, and slips for a pool. `known` was critical before the change.

    Circles are searched all over. Polylines take longer, so they only descend from
    `known` and the worst circle: if `known` is a polyline unlike that circle, or if `bend` is set
    and the strata differ in strength.
    """
    trials = Trials(section)
    reach = SearchLimits(trials.ground, trials.heads)
    circles, fos = rough_circles(trials, reach, glance=not bend)
    found: list[Surfaces] = [circles.take(slice(4)), *_spread_of_trials(trials)]
    factors = [fos, _solved(trials, known)]
    starts = [known] if isinstance(known, Polylines) and known.x.shape[1] == VERTICES else []
    unlike = starts and abs(factors[1].min() / fos.min(initial=1e9) - 1) > ALIKE
    if unlike or (bend and (starts or calls_for_noncircular(trials.ground))):
        starts.append(as_searched(trials.ground, circles.take(slice(1))))
        rounds = NEAR_ROUNDS if bend else SCENARIO_ROUNDS
        lines, fos = polylines_near(trials, reach, SPENCER_OR_NEAREST, joined(starts), rounds)
        found.append(lines.take(slice(3)))
        factors.append(fos)
    least = float(np.concatenate(factors).min(initial=np.inf))
    if np.isinf(least):
        raise AnalysisError("no slip could be solved in one of the scenarios")
    return least, [batch for batch in found if len(batch)]


def least_on(section: Section, slips: list[Surfaces]) -> float:
    trials = Trials(section)
    return min(float(_solved(trials, batch).min()) for batch, _ in gathered(slips))


def _solved(trials: Trials, slips: Surfaces) -> Floats:
    return trials.fos(slips, "bishop" if isinstance(slips, Circles) else SPENCER_OR_NEAREST)


def _spread_of_trials(trials: Trials) -> list[Surfaces]:
    if not (tried := trials.below(np.inf)):
        return []
    ((batch, fos),) = tried
    best = best_in_each_cell(batch.start, batch.end, fos)
    return [batch.take(best[fos[best] < WORTH_KEEPING * max(fos.min(), 1)])]
