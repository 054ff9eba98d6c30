"""Is it safe? Every remedy, every code and the viewer ask here."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.check import Check
from soilnail.model.load_case import LoadCase
from soilnail.model.section import Section
from soilnail.model.surface import Analysis, Circle
from soilnail.stability.analysis import Finalists, calls_for_noncircular, least_of, lowest_of
from soilnail.stability.search.circular import search_circles
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.noncircular import search_polylines
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.methods import METHOD_NAMES, SPENCER_OR_NEAREST
from soilnail.stability.solve.surfaces import Circles, Polylines

SOLVED_AGAIN = 32  # of the slips that read lowest when roughly sliced

Inputs = tuple[tuple[str, float, str], ...]


class PartialFactors(Protocol):
    """What `verify` needs of a design code."""

    @property
    def title(self) -> str: ...

    @property
    def partial_factors(self) -> Inputs: ...

    def at_design_strengths(self, section: Section) -> Section | None:
        """The section on which the code asks for F = 1; None if it asks for no such check."""


class CriticalSlip:
    """The search of one section. Each stage runs when it is first needed, circles first."""

    def __init__(self, section: Section, suspects: Sequence[Polylines] = ()) -> None:
        self.trials, self._suspects = Trials(section), suspects
        self._reach = SearchLimits(self.trials.ground, self.trials.heads)

    @cached_property
    def _circles(self) -> tuple[Circles, Floats]:
        return search_circles(self.trials, self._reach, "bishop")

    @property
    def least_on_circles(self) -> float:
        return least_of([self._circles])

    @cached_property
    def analysis(self) -> Analysis:
        """The lower of Bishop on circles and, where the section calls for it, Spencer on any shape.

        Nails can leave so little force between slices that λ has no root on a real slip. Those
        count too, by the nearest balance of forces.
        """
        trials, ground = self.trials, self.trials.ground
        lines: Finalists = []
        # In uniform clay the mechanism is a circle, and kinked slips only read low as λ falls to 0.
        if calls_for_noncircular(ground) or (trials.nails and ground.friction.any()):
            starts = self._circles[0], self._suspects
            lines += search_polylines(trials, self._reach, SPENCER_OR_NEAREST, *starts)
            lines += self._solved_again(least_of([self._circles, *lines]))
        if least_of(lines) < self.least_on_circles:
            return lowest_of(trials, lines, SPENCER_OR_NEAREST)
        return lowest_of(trials, [self._circles], "bishop")

    def _solved_again(self, least: float) -> Finalists:
        """A spread of the polylines that read lower when rough. The lowest are often false."""
        found: Finalists = []
        for batch, rough in self.trials.below(least):
            if isinstance(batch, Polylines):
                ranks = np.unique(np.geomspace(1, len(batch), SOLVED_AGAIN).round().astype(int))
                chosen = batch.take(np.argsort(rough, kind="stable")[ranks - 1])
                found.append((chosen, self.trials.fos(chosen, SPENCER_OR_NEAREST)))
        return found


@dataclass(frozen=True)
class Condition:
    """One set of strengths and loads, and the factor of safety that it must reach."""

    section: Section
    target: float
    check_id: str = ""
    name: str = ""
    reference: str = ""
    inputs: Inputs = ()


def conditions(
    section: Section, case: LoadCase, code: PartialFactors | None = None
) -> list[Condition]:
    """All that `verify` will ask of a section. The first is the section as given."""
    loaded = case.applied_to(section)
    found = [Condition(loaded, case.target)]
    if code and (design := code.at_design_strengths(loaded)):
        named = "overall_stability_at_design_strengths", "Overall stability at design strengths"
        found.append(Condition(design, 1.0, *named, code.title, code.partial_factors))
    return found


@dataclass(frozen=True)
class LimitState:
    condition: Condition
    slip: CriticalSlip

    @property
    def target(self) -> float:
        return self.condition.target

    @property
    def fails_on_circles(self) -> bool:
        return self.slip.least_on_circles < self.target

    @property
    def shortfall(self) -> float:
        """By how much F misses the target, as far as had to be searched to show that it does."""
        least = self.slip.least_on_circles if self.fails_on_circles else self.slip.analysis.fos
        return self.target - least

    @property
    def passes(self) -> bool:
        return self.shortfall <= 0


@dataclass(frozen=True)
class Verdict:
    states: tuple[LimitState, ...]  # first the section as given

    @property
    def passes(self) -> bool:
        return all(state.passes for state in self.states)

    @property
    def analysis(self) -> Analysis:
        return self.states[0].slip.analysis

    def checks(self, check_id: str, name: str) -> tuple[Check, ...]:
        """One for each state. The first has this id and name."""
        first, *others = self.states
        return stability_check(check_id, name, self.analysis, first.target), *(
            Check(
                each.condition.check_id,
                each.condition.name,
                each.target,
                each.slip.analysis.fos,
                "",
                each.condition.reference,
                each.condition.inputs,
            )
            for each in others
        )


def verify(
    section: Section,
    case: LoadCase,
    code: PartialFactors | None = None,
    suspects: Sequence[Polylines] = (),
) -> Verdict:
    """`suspects` are slips that failed before, so that the search cannot pass by missing them.

    Reading the verdict raises AnalysisError if no slip can be solved.
    """
    asked = conditions(section, case, code)
    return Verdict(tuple(LimitState(each, CriticalSlip(each.section, suspects)) for each in asked))


def critical(section: Section) -> Analysis:
    """The slip that `verify` would judge the section by."""
    return CriticalSlip(section).analysis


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
