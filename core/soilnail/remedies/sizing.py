"""Finds the least size of some works that `verify` passes, with few full searches.

A coarse grid of circles gives an upper bound on F for about a tenth of the cost of a search. It
rules out what cannot work, and picks the size that is then verified. Each verdict corrects it.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from soilnail.cost.estimate import cost_of
from soilnail.model.errors import AnalysisError, InputError
from soilnail.model.load_case import case_in_words
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.presumptions import qualified
from soilnail.remedies.room import RuledOut
from soilnail.remedies.works import Assessment, Works
from soilnail.stability.search.circular import GRID_SLICES, circle_grid
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.trials import Trials
from soilnail.stability.verify import Verdict, conditions, verify

FIRST_CORRECTION = 0.975  # F by a full search over F on the grid, until one has been made
NEAR_ENOUGH = 1.03  # on the target; with more to spare, a smaller size is tried
MOST_VERDICTS = 6
FEW_SIZES = 12  # up to this many, any size may be unbuildable; with more, only the larger ones
WITH_WORKS = "With the works"


@dataclass(frozen=True)
class Family:
    """One kind of works in growing sizes. `build` gives them unverified, or raises RuledOut."""

    sizes: int
    build: Callable[[int], Works]


def rough_margin(section: Section, basis: DesignBasis) -> float:
    """The least F / target on the grid of circles."""
    least = math.inf
    for condition in conditions(section, basis.load_case, basis.code):
        if condition.unloaded_to is None:
            trials = Trials(condition.section)
            circles = circle_grid(SearchLimits(trials.ground, trials.heads)).circles
            fos = trials.fos(circles, "bishop", GRID_SLICES).min(initial=math.inf)
            least = min(least, float(fos) / condition.target)
    return least


class _Sizer:
    def __init__(self, family: Family, basis: DesignBasis, unchanged: Callable[[], float]) -> None:
        self._family, self._basis, self._unchanged = family, basis, unchanged
        self._built: dict[int, Works | None] = {}
        self._margins: dict[int, float] = {}
        self.obstacles: dict[int, str] = {}
        self.failed, self.correction = -1, FIRST_CORRECTION
        self.verified: dict[int, float] = {}  # margins by a fuller search
        self.largest = self._largest()

    def works(self, size: int) -> Works | None:
        if size not in self._built:
            try:
                self._built[size] = self._family.build(size)
            except RuledOut as why:
                self._built[size], self.obstacles[size] = None, str(why)
        return self._built[size]

    def _largest(self) -> int:
        low, high = -1, self._family.sizes
        if high <= FEW_SIZES:
            return next((size for size in reversed(range(high)) if self.works(size)), -1)
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if self.works(middle) else (low, middle)
        return low

    def margin(self, size: int) -> float:
        if size < 0:
            return self._unchanged()
        if size not in self._margins:
            works = self.works(size)
            self._margins[size] = rough_margin(works.section, self._basis) if works else 0.0
        return self._margins[size]

    def likely(self, below: float = math.inf) -> int | None:
        """The least size that is expected to pass, by false position."""
        low, top = self.failed, int(min(self.largest, below - 1))
        if top <= low:
            return None
        need = 1 / self.correction
        # A larger size may be worse, as where a cut runs on up a hillside.
        tried = [*sorted(size for size in self._margins if low < size <= top), top]
        tried += [low + max((top - low) // 2, 1)] * (self._family.sizes > FEW_SIZES)
        high = next((size for size in tried if self.margin(size) >= need), None)
        if high is None:
            return top if self.margin(top) >= 1 and math.isinf(below) else None
        low = max([low, *(size for size in self._margins if size < high)])
        while high - low > 1 and self.margin(high) > 1.012 * need:
            at_low, at_high = min(self.margin(low), need), min(self.margin(high), 3 * need)
            share = float(np.clip((need - at_low) / (at_high - at_low), 0.05, 0.85))
            size = min(low + math.ceil(share * (high - low)), high - 1)
            low, high = (low, size) if self.margin(size) >= need else (size, high)
        return high

    def learn(self, size: int, margin: float) -> None:
        self.verified[size] = margin
        self.correction = min(margin / self.margin(size), 1.0) * 0.998 or 0.5
        if margin < 1:
            self.failed = size

    def why_not(self, target: float) -> tuple[float, str]:
        """The best F that was seen, which is an upper bound, and the reason in words."""
        obstacle = self.obstacles.get(self.largest + 1)
        works = self.works(self.largest) if self.largest >= 0 else None
        if works is None:
            return 0.0, f"at any size it {self.obstacles.get(0, 'changes nothing')}"
        fos = target * self.verified.get(self.largest, self.margin(self.largest))
        reached = f"gives F = {math.floor(100 * fos) / 100:.2f} at most, against {target:g}"
        words = f"{works.description} {reached if fos < target else 'could not be verified'}"
        return fos, f"{words}, and more {obstacle}" if obstacle else words


def least_works(
    remedy: str, families: Sequence[Family], start: Assessment, basis: DesignBasis
) -> Works:
    """The cheapest among the least of each family, verified; or why there is none."""
    unchanged = cache(lambda: start.existing.fos / start.target)
    sizers = [_Sizer(family, basis, unchanged) for family in families]
    best: tuple[_Sizer, int, Works, Verdict] | None = None
    for _ in range(MOST_VERDICTS):
        below = best[1] if best else math.inf
        sized = ((sizer, sizer.likely(below)) for sizer in ([best[0]] if best else sizers))
        found = [(s, n, works) for s, n in sized if n is not None and (works := s.works(n))]
        if not found:
            break
        sizer, size, works = min(found, key=lambda each: _rank(each[2], basis))
        verdict = verify(works.section, basis.load_case, basis.code)
        sizer.learn(size, margin := _margin(verdict))
        if margin >= 1:
            best = sizer, size, works, verdict
            if margin < NEAR_ENOUGH:
                break
    if best:
        return _verified(best[2], best[3], start)
    reason = max(sizer.why_not(start.target) for sizer in sizers)[1]
    return Works(remedy, start.original, reason)


def _rank(works: Works, basis: DesignBasis) -> float:
    try:
        return cost_of(works.other_works, basis.rates, basis.cost)
    except InputError:  # a missing rate is reported when the works are priced
        return math.inf


def _margin(verdict: Verdict) -> float:
    """F / target, searched only as far as it takes to show a failure."""
    on_circles = min(state.slip.least_on_circles / state.target for state in verdict.states)
    if on_circles < 1:
        return 0.995 * on_circles
    margin = math.inf
    for state in verdict.states:
        try:
            margin = min(margin, 1 - state.shortfall / state.target)
        except AnalysisError:
            return 0.0
        if margin < 1:
            return margin
    return margin if verdict.passes else 0.99


def _verified(works: Works, verdict: Verdict, start: Assessment) -> Works:
    analysis = verdict.analysis
    reason = (
        f"{works.description} raises the factor of safety "
        f"from {start.existing.fos:.2f} to {analysis.fos:.2f}"
    )
    overall = verdict.checks("overall_stability_with_works", "Overall stability with the works")
    return replace(
        works,
        feasible=True,
        reason=qualified(reason, works.section) + case_in_words(overall),
        nailed=analysis,
        checks=(*overall, *works.checks),
        notices=(*works.notices, *(notice.about(WITH_WORKS) for notice in analysis.notices)),
    )
