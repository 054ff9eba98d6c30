"""Slow searches that share no starting points or descent with the product's own."""

from collections.abc import Callable

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.section import Section
from soilnail.stability.search.chords import Chords
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.polyline_shapes import admissible, from_circles
from soilnail.stability.search.trials import FINE_SLICES, Trials
from soilnail.stability.solve.surfaces import Circles, Polylines

ROUGH_SLICES = 20
Score = Callable[[Floats, int], Floats]


def _evolved(score: Score, tribes: Floats, generations: int) -> Floats:
    """Differential evolution on tribes × members × coordinates; tribes do not mix."""
    random = np.random.default_rng(0)
    count, size, width = tribes.shape
    fos = score(tribes.reshape(-1, width), ROUGH_SLICES).reshape(count, size)
    rows = np.arange(count)[:, None]
    for _ in range(generations):
        elite = np.argsort(fos)[rows, random.integers(size // 5, size=(count, size))]
        a, b = (tribes[rows, random.integers(size, size=(count, size))] for _ in range(2))
        stride = random.uniform(0.4, 0.9, (count, size, 1))
        children = tribes + stride * (tribes[rows, elite] - tribes + a - b)
        children = np.where(random.random(tribes.shape) < 0.9, children, tribes)
        found = score(children.reshape(-1, width), ROUGH_SLICES).reshape(count, size)
        tribes, fos = np.where((found < fos)[..., None], children, tribes), np.minimum(found, fos)
    return tribes.reshape(-1, width)


class Exhaustive:
    def __init__(self, section: Section) -> None:
        self.trials = Trials(section)
        self.reach = SearchLimits(self.trials.ground, self.trials.heads)
        self.leaders = np.zeros((0, 3))

    def _circles(self, at: Floats) -> tuple[Circles, Floats]:
        ends = np.clip(at[:, 0], *self.reach.exit), np.clip(at[:, 1], *self.reach.entry)
        chords = Chords(self.reach, *ends)
        index = np.flatnonzero(chords.valid)
        return chords.circles(index, np.clip(at[index, 2], 0, 1)), index

    def circles(self, method: str = "bishop") -> float:
        """60,000 random circles, then evolution in six bands of size."""

        def score(at: Floats, count: int) -> Floats:
            circles, index = self._circles(at)
            fos = np.full(len(at), np.inf)
            fos[index] = self.trials.fos(circles, method, count)
            return fos

        random, nodes = np.random.default_rng(0), self.reach.nodes
        places = random.uniform(0, len(nodes) - 1, (60_000, 2))
        places = np.where(random.random(places.shape) < 0.25, places.round(), places)
        ends = np.sort(np.interp(places, np.arange(len(nodes)), nodes))
        at = np.c_[ends, random.uniform(-0.05, 1.05, len(ends))]
        fos = score(at, 10)
        at, fos = at[np.isfinite(fos)], fos[np.isfinite(fos)]
        bands = np.array_split(np.argsort(at[:, 1] - at[:, 0]), 6)
        at = _evolved(score, np.array([at[b[np.argsort(fos[b])[:40]]] for b in bands]), 45)
        fos = score(at, FINE_SLICES)
        self.leaders = at.reshape(6, 40, 3)[np.arange(6), fos.reshape(6, 40).argmin(1)]
        return float(fos.min())

    def polylines(self, method: str = "spencer") -> float:
        """Evolution of nine-vertex slips by Spencer's method, from round each band's best circle.

        Call `circles` first.
        """
        ground = self.trials.ground

        def score(at: Floats, count: int) -> Floats:
            exit_at = np.clip(at[:, 0], *self.reach.exit)
            (x0, z0), (x1, z1) = map(
                ground.point_at, (exit_at, np.clip(at[:, 1], *self.reach.entry))
            )
            inner = np.maximum(at[:, 9:], ground.section.floor)
            lines = Polylines.through(np.c_[x0, at[:, 2:9], x1], np.c_[z0, inner, z1])
            good, fos = admissible(self.reach, lines), np.full(len(at), np.inf)
            fos[good] = self.trials.fos(lines.take(good), method, count)
            return fos

        random, tribes = np.random.default_rng(0), []
        for leader in self.leaders:
            size = leader[1] - leader[0]
            near = leader + random.normal(size=(600, 3)) * [0.04 * size, 0.08 * size, 0.15]
            circles = self._circles(near)[0].take(slice(40))
            lines = from_circles(ground, circles, 8)
            ends = ground.distance_at(lines.x[:, [0, -1]])
            shake = random.normal(size=(len(lines), 14)) * 0.001 * size
            tribes += [np.c_[ends, np.c_[lines.x[:, 1:-1], lines.z[:, 1:-1]] + shake]]
        full = np.array([tribe for tribe in tribes if len(tribe) == 40])
        return float(score(_evolved(score, full, 140), FINE_SLICES).min())
