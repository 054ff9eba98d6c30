"""The search of one section for its worst slip, in stages of rising cost.

`analyse` and `verify` both read it, so neither can find a slip that the other misses.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TypeVar

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.section import Section
from soilnail.stability.search.circular import rough_circles, search_circles
from soilnail.stability.search.evolution import Effort, evolved
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.noncircular import (
    FINALISTS,
    PLAIN_ROUNDS,
    THOROUGH_ROUNDS,
    USUAL_ROUNDS,
    calls_for_noncircular,
    cleared,
    polylines_from_circles,
    polylines_near,
    search_polylines,
)
from soilnail.stability.search.polyline_shapes import joined
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.methods import RIGOROUS, SPENCER_OR_NEAREST
from soilnail.stability.solve.surfaces import Circles, Polylines, Surfaces

Batch = TypeVar("Batch", Circles, Polylines)
Finalists = list[tuple[Surfaces, Floats]]  # batches of surfaces, with their factors of safety

SOLVED_AGAIN = 32  # of the slips that read lowest when roughly sliced
SAME = 0.997  # rough and full solutions of one slip agree this well
PLAINLY_WORSE = 0.95
STEEP = np.tan(np.radians(50))
STEEP_NAIL = np.radians(22)
USUAL = Effort(sown=1000, brood=400, generations=7, leaders=6), USUAL_ROUNDS
THOROUGH = Effort(sown=3000, brood=600, generations=16, leaders=18), THOROUGH_ROUNDS
RIVAL_CIRCLES = 1.25  # times Bishop's least F; his and Spencer's differ by less


def least_of(finalists: Finalists) -> float:
    return min((float(fos.min(initial=np.inf)) for _, fos in finalists), default=np.inf)


def rough_least(section: Section) -> float:
    """Bishop's F, for a choice that is no verdict. Infinite if no slip fits."""
    trials = Trials(section)
    return least_of([rough_circles(trials, SearchLimits(trials.ground, trials.heads))])


class SlipSearch:
    """Each stage runs when it is first needed, and none runs twice."""

    def __init__(
        self, section: Section, on_the_face: float = 0.0, in_front_of: float = np.inf
    ) -> None:
        """`on_the_face` is the least F among the nails, if a full search has already found it."""
        self._on_the_face = on_the_face
        self.trials = Trials(section)
        self.limits = SearchLimits(self.trials.ground, self.trials.heads, in_front_of)

    def _worth_a_descent(self) -> float:
        return np.inf

    @cached_property
    def circles(self) -> tuple[Circles, Floats]:
        """By Bishop's method, lowest first."""
        return search_circles(self.trials, self.limits, "bishop", worth=self._worth_a_descent())

    @cached_property
    def spencer(self) -> str:
        """Nails and seams can leave so little force between slices that a real slip has no root.

        There such slips count too, by the nearest balance of forces. Elsewhere
        they are only kinked slips that read low as λ falls to 0.
        """
        ground = self.trials.ground
        rootless = calls_for_noncircular(ground) or (self.trials.nails and ground.friction.any())
        return SPENCER_OR_NEAREST if rootless else "spencer"

    @property
    def in_uniform_clay(self) -> bool:
        """There the mechanism is a circle, unless a load is heavy enough to fail it as a footing.

        Spencer's method leaves out the shear within the mass that a kinked slip needs, and in such
        ground reads up to a sixth under Taylor's value.
        """
        ground, section = self.trials.ground, self.trials.section
        if ground.friction.any() or ground.strength_ratio.any() or calls_for_noncircular(ground):
            return False
        light = all(load.pressure <= ground.cohesion.min() for load in section.surcharges)
        return light and not section.face_pressures

    @property
    def _plain(self) -> bool:
        """Whether the worst slip is nearly a circle.

        The ground is of one frictional strength, no load outweighs the thinnest slip, and there are
        no nails, or a slip past them is plainly worse than any among them.
        """
        ground, section = self.trials.ground, self.trials.section
        if section.face_pressures or section.grillage or calls_for_noncircular(ground):
            return False
        load = sum(each.pressure for each in section.surcharges)
        if load > ground.unit_weight[0] * section.min_depth or not ground.friction.all():
            return False
        return not section.ties or least_of([self.circles]) < PLAINLY_WORSE * self._on_the_face

    @property
    def _rugged(self) -> bool:
        """Whether F has many narrow hollows: among strata, under a steep face or steep nails."""
        ground, nails = self.trials.ground, self.trials.nails
        run, rise = np.diff(ground.surface)
        steep_face = rise[rise > STEEP * run].sum() > self.limits.min_depth
        steep_nails = nails and nails.dip.max() > STEEP_NAIL
        return bool(steep_face or steep_nails) or calls_for_noncircular(ground)

    def near(self, suspects: Sequence[Polylines]) -> Finalists:
        """A short descent from the worst of these slips, which have nine vertices."""
        if not sum(map(len, suspects)) or self.in_uniform_clay:
            return []
        return [polylines_near(self.trials, self.limits, self.spencer, joined(list(suspects)))]

    def any_shape(self, method: str) -> Iterator[Finalists]:
        """What each stage finds. Nothing that ran before, but the circles, can alter it."""
        trials, limits, circles = self.trials, self.limits, self.circles[0]
        since = len(trials.log)
        if method in RIGOROUS and self.in_uniform_clay:
            yield []
            return
        if self._plain:
            rounds = USUAL_ROUNDS if self._rugged else PLAIN_ROUNDS
            found: Finalists = [polylines_from_circles(trials, limits, method, circles, rounds)]
        else:
            effort, rounds = THOROUGH if self._rugged else USUAL
            leaders = evolved(trials, limits, method, effort)
            first = leaders.take(slice(FINALISTS))
            found = [cleared(trials, method, first, trials.fos(first, method))]
            yield found
            found = [*found, search_polylines(trials, limits, method, circles, [leaders], rounds)]
        yield found + self.solved_again(method, least_of(found), since)

    def solved_again(self, method: str, least: float, since: int = 0) -> Finalists:
        """A spread of the polylines that read lower when rough. The lowest are often false."""
        found: Finalists = []
        for batch, rough in self.trials.below(SAME * least, since):
            if isinstance(batch, Polylines):
                chosen = _spread(batch, rough, SOLVED_AGAIN)
                found.append(cleared(self.trials, method, chosen, self.trials.fos(chosen, method)))
        return found

    def circles_by_spencer(self, least: float) -> Finalists:
        """Searched only if Spencer's method puts some of Bishop's low circles under `least`."""
        for batch, rough in self.trials.below(RIVAL_CIRCLES * least_of([self.circles])):
            if isinstance(batch, Circles):
                chosen = _spread(batch, rough, 4 * SOLVED_AGAIN)
                if self.trials.fos(chosen, "spencer", 24).min() < SAME * least:
                    return [search_circles(self.trials, self.limits, "spencer")]
        return []


def _spread(batch: Batch, fos: Floats, count: int) -> Batch:
    """All of the lowest few, and ever fewer of the rest."""
    ranks = np.unique(np.geomspace(1, len(batch), count).round().astype(int))
    return batch.take(np.argsort(fos, kind="stable")[ranks - 1])
