"""Searches a section again, after its loads or its strengths have changed."""

import numpy as np

from soilnail.model.errors import AnalysisError
from soilnail.model.section import Section
from soilnail.nails.demand import best_in_each_cell
from soilnail.stability.circular_search import search_circles
from soilnail.stability.limits import Limits, Reach
from soilnail.stability.noncircular_search import polylines_near
from soilnail.stability.polyline_shapes import from_circles, joined
from soilnail.stability.surfaces import Circles, Polylines, Surfaces, gathered
from soilnail.stability.trials import Trials

WORTH_KEEPING = 1.5  # times the least factor of safety
ALIKE = 0.02
MOST_VERTICES = 9  # a polyline with more is a circle in all but name


def searched(section: Section, known: Surfaces) -> tuple[float, list[Surfaces]]:
    """The factor of safety, and slips for a pool. `known` was critical before the change.

    Circles are searched in full. Polylines take five times as long, so are only followed from
    `known`, where that is one and its factor of safety differs from the circle's.
    """
    trials = Trials(section)
    reach, trials.keep_below = Reach(trials.ground, Limits(), trials.heads), np.inf
    circles, fos = search_circles(trials, reach, "bishop")
    found: list[Surfaces] = [circles.take(slice(4)), *_spread_of_trials(trials)]
    method = "bishop" if isinstance(known, Circles) else "spencer"
    factors = [fos, trials.fos(known, method)]
    as_a_circle = abs(factors[1].min() / fos.min(initial=1e9) - 1) < ALIKE
    if isinstance(known, Polylines) and 2 < known.x.shape[1] <= MOST_VERTICES and not as_a_circle:
        chords = from_circles(trials.ground, circles.take(slice(1)), known.x.shape[1] - 1)
        lines, fos = polylines_near(trials, reach, method, joined([known, chords]))
        found.append(lines.take(slice(3)))
        factors.append(fos)
    least = float(np.concatenate(factors).min(initial=np.inf))
    if np.isinf(least):
        raise AnalysisError("no slip could be solved in one of the scenarios")
    return least, [batch for batch in found if len(batch)]


def _spread_of_trials(trials: Trials) -> list[Surfaces]:
    if not trials.failures:
        return []
    ((batch, places),) = gathered([surfaces for surfaces, _ in trials.failures])
    fos = np.concatenate([values for _, values in trials.failures])[places]
    best = best_in_each_cell(batch.start, batch.end, fos)
    return [batch.take(best[fos[best] < WORTH_KEEPING * fos.min()])]
