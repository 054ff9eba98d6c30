"""What a standard asks beyond the target factor of safety, which every design must also reach."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from soilnail.codes.factors import Factors, factored
from soilnail.model.check import Check
from soilnail.model.face import face_of
from soilnail.model.notice import info
from soilnail.model.section import Section
from soilnail.remedies.nails.classical.grid import Reserve, RuledGrid
from soilnail.remedies.nails.classical.methods import METHODS, Requirement
from soilnail.remedies.nails.demand import first_pools, pools_from_failures
from soilnail.remedies.nails.grid import Case, Grid
from soilnail.remedies.result import SectionDesign
from soilnail.stability.analysis import critical, critical_with_finalists
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.ground import Ground


def _has_partial_factors(factors: Factors) -> bool:
    return max(factors.friction, factors.cohesion, factors.undrained, factors.surcharge) > 1


def standard_checks(section: Section, factors: Factors) -> tuple[Check, ...]:
    """On a section with or without nails. The Hong Kong method adds none."""
    if factors.name in METHODS:
        ground = Ground(replace(section, nails=()))
        return Requirement(ground, face_of(section), factors).checks(section.nails)
    if not _has_partial_factors(factors):
        return ()
    inputs = (
        ("factor on tan φ'", factors.friction, ""),
        ("factor on c'", factors.cohesion, ""),
        ("factor on c_u", factors.undrained, ""),
        ("factor on surcharge", factors.surcharge, ""),
    )
    fos = critical(factored(section, factors)).fos
    return (
        Check(
            "overall_stability_at_design_strengths",
            "Overall stability at design strengths",
            1,
            fos,
            "",
            factors.title,
            inputs,
        ),
    )


def held_to_standard(start: SectionDesign, factors: Factors) -> SectionDesign:
    """A slope that meets the target is adequate only if it passes the standard's checks too."""
    if start.status != "adequate":
        return start
    checks = standard_checks(start.section, factors)
    start = replace(start, checks=(*start.checks, *checks))
    if all(check.passes for check in checks):
        return start
    reason = f"{start.reason}, but the slope fails at the design strengths of {factors.title}"
    note = info(
        "only_partial_factors",
        "Only the partial factors of {code} call for works here.",
        code=factors.title,
    )
    return replace(start, status="no_design", reason=reason, notices=(*start.notices, note))


class SliceRules:
    """Hong Kong and Eurocode 7: any layout that holds the slips, at design strengths too."""

    def __init__(self, cases: list[Case], factors: Factors, margin: float) -> None:
        self.cases, self.factors = cases, factors
        self.grid: Callable[..., Grid] = Grid
        self.grounds: list[Ground] = []
        if _has_partial_factors(factors):
            self.grounds = [Ground(factored(case.ground.section, factors)) for case in cases]
        for case, ground in zip(cases, self.grounds, strict=False):
            case.pools += first_pools(ground, 1 + margin)

    def verify(self, sections: list[Section], margin: float) -> bool:
        """Whether the nailed sections pass. If not, the next layout is held to more."""
        passes = True
        for case, ground, section in zip(self.cases, self.grounds, sections, strict=False):
            trials = Trials(replace(ground.section, nails=section.nails), ground)
            trials.keep_below = 1 + margin
            if critical_with_finalists(trials)[0].fos < 1:
                case.pools += pools_from_failures(trials, trials.keep_below)
                passes = False
        return passes


class MechanismRules:
    """The five methods that bring their own failure surfaces and layout rule."""

    def __init__(self, cases: list[Case], factors: Factors) -> None:
        self.requirements = [Requirement(case.ground, case.face, factors) for case in cases]
        self.reserve = Reserve()
        self.grid: Callable[..., Grid] = partial(RuledGrid, self.requirements, self.reserve)

    def verify(self, sections: list[Section], margin: float) -> bool:
        pairs = zip(self.requirements, sections, strict=True)
        checks = [check for need, section in pairs for check in need.checks(section.nails)]
        worst = max((check.utilisation for check in checks), default=0)
        if worst > 1:
            self.reserve.factor *= min(worst, 1.2) + margin
        return worst <= 1


def rules_for(cases: list[Case], factors: Factors, margin: float) -> SliceRules | MechanismRules:
    if factors.name in METHODS:
        return MechanismRules(cases, factors)
    return SliceRules(cases, factors, margin)
