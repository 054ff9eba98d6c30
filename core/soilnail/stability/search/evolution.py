"""A seeded search over convex slips, which needs no starting guess (MAP-Elites).

Every nail head and corner starts a new hollow, and a good design leaves many of them nearly equal.
So slips are sorted into niches by exit, size and steepness of back, and each niche keeps its best.
Those near the least F breed, within their niche and across, since a shape that is bad for one exit
is usually bad for the next.
"""

from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.stability.search.convex_shapes import GENES, STEEPEST_BACK, ConvexShapes
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.polyline_shapes import admissible_fos
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.surfaces import Polylines

SEED = 0
SLICES = 6
SIZES, FEW_HEADS = 4, 2  # a slip that takes fewer heads than these has a niche of its own
# In the first generation and in the last: the spread in ln F of the chance to breed, and the most
# that a gene usually changes by.
FIRST, LAST = (0.2, 0.3), (0.025, 0.1)
CHANGED, CROSSED, MOVED = 0.45, 0.7, 0.1  # chances: for a gene; of a father; of another exit


@dataclass(frozen=True)
class Effort:
    sown: int
    brood: int
    generations: int
    leaders: int


def evolved(trials: Trials, reach: SearchLimits, method: str, effort: Effort) -> Polylines:
    """The best slips of the best niches, lowest first, with nine vertices."""
    generator, shapes = np.random.default_rng(SEED), ConvexShapes(reach)

    def with_young(genes: Floats, fos: Floats, young: Floats) -> tuple[Floats, Floats]:
        found = admissible_fos(trials, reach, shapes.lines(young), method, SLICES)
        genes, fos = np.concatenate([genes, young], axis=1), np.concatenate([fos, found])
        best = _best_of_each(_niches(shapes, genes), fos)
        return genes[:, best], fos[best]

    sown = generator.random((GENES, effort.sown))
    genes, fos = with_young(sown[:, :0], np.zeros(0), sown)
    for spread, stride in np.geomspace(FIRST, LAST, effort.generations):
        if len(fos):
            odds = np.cumsum((fos[0] / fos) ** (1 / spread))
            parents = np.searchsorted(odds, odds[-1] * generator.random((2, effort.brood)))
            mother, father = (genes.take(each, 1) for each in parents)
            young = _children(generator, mother, father, stride, shapes.gaps)
            genes, fos = with_young(genes, fos, young)
    return shapes.lines(genes[:, : effort.leaders])


def _niches(shapes: ConvexShapes, genes: Floats) -> Ints:
    size = np.minimum(genes[1] * SIZES, SIZES - 1).astype(np.intp)
    size += np.minimum(shapes.heads_taken(genes), FEW_HEADS)
    place = shapes.gap_of(genes) * (SIZES + FEW_HEADS) + size
    return np.asarray(2 * place + (genes[3] > 1 - STEEPEST_BACK))


def _best_of_each(niches: Ints, fos: Floats) -> Ints:
    """Lowest first."""
    order = np.argsort(fos, kind="stable")[: np.isfinite(fos).sum()]
    return order[np.sort(np.unique(niches[order], return_index=True)[1])]


def _children(
    generator: np.random.Generator, mother: Floats, father: Floats, stride: float, gaps: int
) -> Floats:
    draws = generator.random((GENES + 3, mother.shape[1]))
    noise = generator.standard_normal((GENES + 1, mother.shape[1]))
    change = noise[:-1] * (draws[:GENES] < CHANGED) * (stride * 0.15 ** draws[-1])
    change[0] *= 3 / gaps
    change[0] += np.round(1.5 * noise[0]) / gaps * (draws[-2] < MOVED)
    change[1:] += (father - mother)[1:] * (0.6 * noise[-1] * (draws[-3] < CROSSED))
    return np.minimum(np.maximum(mother + change, 0), 1)
