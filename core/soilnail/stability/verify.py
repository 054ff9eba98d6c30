"""Is it safe? Every remedy, every code and the viewer ask here."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from soilnail.model.check import Check
from soilnail.model.load_case import CASE_NAMES, LoadCase, case_check_id
from soilnail.model.section import Section
from soilnail.model.surface import Analysis, Circle
from soilnail.stability.analysis import lowest_of
from soilnail.stability.conditions import Condition, PartialFactors, conditions
from soilnail.stability.search.polyline_shapes import as_searched
from soilnail.stability.slip_search import Finalists, SlipSearch, least_of
from soilnail.stability.solve.methods import METHOD_NAMES
from soilnail.stability.solve.surfaces import Polylines

DESIGN_STRENGTHS = "overall_stability_at_design_strengths", "Overall stability at design strengths"
MAY_GOVERN = 1.1  # times the least F with the load on, under which its removal is searched in full
GRID_MAY_GOVERN = 1.3  # likewise, for the grid of circles to be refined
UNDER_THE_LOAD = 60  # slips that are tried again without it


class CriticalSlip(SlipSearch):
    """The lower of Bishop on circles and Spencer on any shape, searched only as far as is asked."""

    def __init__(
        self,
        section: Section,
        suspects: Sequence[Polylines] = (),
        loaded: "tuple[CriticalSlip, float] | None" = None,
        on_the_face: float = 0.0,
        first: "CriticalSlip | None" = None,
    ) -> None:
        """`loaded` is the search of the same section with more surcharge, all in front of an x.

        It has the slips that come out behind that x, so only the others are searched. `first` is
        the search under other strengths, water or shaking, whose worst slips are tried here too.
        """
        super().__init__(section, on_the_face, loaded[1] if loaded else np.inf)
        self._suspects, self._loaded, self._first = suspects, loaded, first
        self._found: Finalists = []
        self._stages = self._in_stages()

    def _in_stages(self) -> Iterator[Finalists]:
        yield self._near_suspects
        yield [self.circles]
        if self._loaded:
            other, x = self._loaded
            may_govern = MAY_GOVERN * other.least()
            ahead = [each.take(each.start < x) for each in self._suspects]
            yield (found := self.near([*other.slips_in_front_of(x), *ahead]))
            if min(least_of(found), self.least_on_circles) > may_govern:
                return
        elif self._first:
            yield self.near(self._first.worst_slips())
        yield from self.any_shape(self.spencer)
        yield self.circles_by_spencer(least_of(self._found))

    def _worth_a_descent(self) -> float:
        return GRID_MAY_GOVERN * self._loaded[0].least_on_circles if self._loaded else np.inf

    @cached_property
    def _near_suspects(self) -> Finalists:
        return [] if self._loaded else self.near(self._suspects)

    @property
    def least_near_suspects(self) -> float:
        return least_of(self._near_suspects)

    def worst_slips(self) -> list[Polylines]:
        self.least()
        best = (batch.take(np.argsort(fos)[:1]) for batch, fos in self._found)
        return [as_searched(self.trials.ground, each) for each in best]

    def slips_in_front_of(self, x: float) -> list[Polylines]:
        """The lowest polylines tried that come out well in front of x."""
        for batch, fos in self.trials.below(np.inf):
            if isinstance(batch, Polylines):
                ahead = np.flatnonzero(batch.start < x - 0.05 * self.limits.height)
                return [batch.take(ahead[np.argsort(fos[ahead], kind="stable")[:UNDER_THE_LOAD]])]
        return []

    @property
    def least_on_circles(self) -> float:
        return least_of([self.circles])

    def least(self, enough: float = 0.0) -> float:
        """The least F. The search pauses at the first stage that finds one below `enough`."""
        while (least := least_of(self._found)) >= enough:
            if (found := next(self._stages, None)) is None:
                break
            self._found += found
        return least

    @cached_property
    def analysis(self) -> Analysis:
        if self.least() < self.least_on_circles:
            return lowest_of(self.trials, self._found, self.spencer)
        return lowest_of(self.trials, [self.circles], "bishop")


@dataclass(frozen=True)
class LimitState:
    condition: Condition
    slip: CriticalSlip

    @property
    def target(self) -> float:
        return self.condition.target

    @property
    def fails_near_suspects(self) -> bool:
        return self.slip.least_near_suspects < self.target

    @property
    def fails_on_circles(self) -> bool:
        return self.slip.least_on_circles < self.target

    @property
    def shortfall(self) -> float:
        """By how much F misses the target, as far as had to be searched to show that it does."""
        least = self.slip.least(self.target)
        # Where nothing solved, reading the analysis raises the reason: that is no pass.
        return self.target - (self.slip.analysis.fos if np.isinf(least) and self.given else least)

    @property
    def given(self) -> bool:
        """With a load taken off, it may be that nothing is left to drive any slip."""
        return self.condition.unloaded_to is None

    @property
    def passes(self) -> bool:
        return self.shortfall <= 0

    @property
    def analysis(self) -> Analysis:
        found = self.slip.analysis
        return replace(found, notices=(*self.condition.notices, *found.notices))


@dataclass(frozen=True)
class Verdict:
    states: tuple[LimitState, ...]  # first the section as given

    @property
    def passes(self) -> bool:
        if any(state.fails_on_circles for state in self.states):
            return False
        return all(state.passes for state in self.states)

    @property
    def governing(self) -> LimitState:
        """Of the design case's states at the soils' own strengths, the one with the least F."""
        return self._lowest_in("")

    def _lowest_in(self, case: str) -> LimitState:
        own = (state for state in self.states if state.condition.code is None)
        return _lowest([state for state in own if state.condition.case == case])

    @property
    def analysis(self) -> Analysis:
        return self.governing.analysis

    def checks(self, check_id: str, name: str) -> tuple[Check, ...]:
        """One with this id and name; one at design strengths if the code asks for it; and one
        for each rarer load case."""
        found = [_checked(check_id, name, self.governing)]
        if factored := [state for state in self.states if state.condition.code]:
            state = _lowest(factored)
            if code := state.condition.code:
                reference = code.title + state.condition.qualifier
                fos, inputs = state.analysis.fos, code.partial_factors
                found.append(Check(*DESIGN_STRENGTHS, state.target, fos, "", reference, inputs))
        for case in dict.fromkeys(filter(None, (state.condition.case for state in self.states))):
            words = f"{name}, in the {CASE_NAMES[case]}"
            found.append(_checked(case_check_id(case), words, self._lowest_in(case)))
        return tuple(found)


def _checked(check_id: str, name: str, state: LimitState) -> Check:
    check = stability_check(check_id, name, state.analysis, state.target)
    return replace(check, reference=check.reference + state.condition.qualifier)


def _lowest(states: list[LimitState]) -> LimitState:
    """A load is named as helpful only if the worst slip passes under it."""
    lowest = min(states, key=lambda state: state.slip.least())
    for state in states:
        if state.given and np.isinf(state.slip.least()):
            return state  # whose analysis raises the reason
    x = lowest.condition.unloaded_to
    if x is not None and lowest.slip.analysis.points[0][0] >= x:
        return replace(lowest, condition=replace(lowest.condition, unloaded_to=None))
    return lowest


def verify(
    section: Section,
    case: LoadCase,
    code: PartialFactors | None = None,
    suspects: Sequence[Polylines] = (),
    on_the_face: float = 0.0,
) -> Verdict:
    """`suspects` are slips that failed before, so that the search cannot pass by missing them.

    Reading the verdict raises AnalysisError if no slip can be solved.
    """
    states: list[LimitState] = []
    for each in conditions(section, case, code):
        loaded = None
        if each.unloaded_to is not None:
            loaded = next(state.slip for state in states[::-1] if state.given), each.unloaded_to
        slip = CriticalSlip(
            each.section, suspects, loaded, on_the_face, states[0].slip if states else None
        )
        states.append(LimitState(each, slip))
    return Verdict(tuple(states))


def critical(section: Section) -> Analysis:
    """The slip that `verify` would judge the section by."""
    return verify(section, LoadCase(1.0)).analysis


def critical_overall(section: Section, own: Analysis) -> Analysis:
    """The worst slip without the section's limits. `own` is the worst within them."""
    verdict = verify(replace(section, limits=None), LoadCase(1.0), on_the_face=own.fos)
    return min(own, verdict.analysis, key=lambda slip: slip.fos)


def stability_check(check_id: str, name: str, analysis: Analysis, target: float) -> Check:
    inputs = [
        ("surfaces tried", float(analysis.tried), ""),
        ("rejected", float(analysis.rejected), ""),
        ("unsolved", float(analysis.unsolved), ""),
        ("depth of slip", analysis.depth, "m"),
    ]
    if analysis.cross_check:
        second, fos = analysis.cross_check
        inputs.append((f"F by {METHOD_NAMES[second]}", fos, ""))
    shape = "circle" if isinstance(analysis.surface, Circle) else "polyline"
    reference = f"{METHOD_NAMES[analysis.method]}, on the critical {shape}"
    return Check(check_id, name, target, analysis.fos, "", reference, tuple(inputs))
