"""Assesses one section and, where it misses the target, adopts the first remedy that reaches it."""

from dataclasses import replace

from soilnail.design.choice import remedies_to_try
from soilnail.model.notice import info
from soilnail.model.plausibility import section_doubts
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.loose_fill.strength import at_onset
from soilnail.remedies.nails.rules import own_method_checks
from soilnail.remedies.presumptions import qualified, soil_presumptions
from soilnail.remedies.works import Assessment, SectionDesign, Works
from soilnail.stability.verify import verify


def design_section(section: Section, basis: DesignBasis | None = None) -> SectionDesign:
    """The cheapest works that reach the target, or the reason that there are none.

    Nails already in the section are set aside. Raises AnalysisError if no slip can be solved.
    """
    basis = basis or DesignBasis()
    start = assessed(section, basis)
    if start.adequate:
        return SectionDesign.untreated(start)
    return SectionDesign(start, works_for(start, basis))


def works_for(start: Assessment, basis: DesignBasis) -> Works:
    failed: list[Works] = []
    for remedy in remedies_to_try(basis):
        if (works := remedy.propose(start, basis)) is None:
            continue
        if works.feasible:
            others = (f"{each.remedy} would not do: {each.reason}" for each in failed)
            return replace(works, reason="; ".join((works.reason, *others)))
        failed.append(works)
        if remedy.exclusive:
            break
    return replace(failed[0], reason="; ".join(each.reason for each in failed))


def as_it_stands(section: Section, basis: DesignBasis) -> Section:
    """Without any works, and as the basis has it analysed."""
    min_depth = max(section.min_depth, basis.design.min_depth)
    section = replace(section, nails=(), geotextiles=(), grillage=())
    section = replace(section, min_depth=min_depth, nail_force=basis.design.nail_force)
    return at_onset(section, basis.loose_fill)


def assessed(section: Section, basis: DesignBasis) -> Assessment:
    notices = [info("nails_set_aside", "The nails in the section were set aside.")] * bool(
        section.ties
    )
    notices += section_doubts(section)
    section, code = as_it_stands(section, basis), basis.code
    min_depth = section.min_depth
    verdict = verify(section, basis.load_case, code)
    existing, target = verdict.analysis, basis.design.target_fos
    meets = existing.fos >= target
    outcome = "meets" if meets else "misses"
    reason = f"the factor of safety, {existing.fos:.3f}, {outcome} the target of {target:g}"
    checks = verdict.checks("overall_stability", "Overall stability")
    if meets:
        if existing.depth < 1.02 * min_depth:
            reason += f" for slips at least {min_depth:g} m deep; thinner ones are worse"
        if existing.at_limit:
            reason += "; but the worst slip reaches an end of the section, which may be too short"
        checks += own_method_checks(section, code)
    adequate = meets and all(check.passes for check in checks)
    if meets and not adequate:
        reason += f", but the slope fails at the design strengths of {code.title}"
        wording = "Only the partial factors of {code} call for works here."
        notices.append(info("only_partial_factors", wording, code=code.title))
    return Assessment(
        section,
        existing,
        code.name,
        target,
        basis.rates.currency,
        adequate,
        qualified(reason, section) if adequate else reason,
        checks,
        (*notices, *soil_presumptions(section, basis.loose_fill), *existing.notices),
    )
