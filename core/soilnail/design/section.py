"""Assesses one section and, where it misses the target, adopts the first remedy that reaches it."""

from dataclasses import replace

from soilnail.design.choice import remedies_to_try
from soilnail.design.new_cut import with_its_earthworks
from soilnail.model.cut import cut_and_fill, drawn_down, is_mostly_fill
from soilnail.model.load_case import case_in_words
from soilnail.model.notice import Notice, info, warning
from soilnail.model.plausibility import section_doubts
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.loose_fill.strength import at_onset
from soilnail.remedies.nails.rules import own_method_checks
from soilnail.remedies.presumptions import qualified, soil_presumptions
from soilnail.remedies.tabled_bond import tabled_bond_notices, with_tabled_bond
from soilnail.remedies.works import Assessment, SectionDesign, Works
from soilnail.stability.verify import verify

LEAST_FILL = 0.5  # m³/m
NEW_FILL = "a new fill is built up, not nailed: flatten it, reinforce it or give it a wall"


def design_section(section: Section, basis: DesignBasis | None = None) -> SectionDesign:
    """The cheapest works that reach the target, or the reason that there are none.

    Nails already in the section are set aside. Raises AnalysisError if no slip can be solved.
    """
    basis = basis or DesignBasis()
    start = assessed(section, basis)
    if start.adequate:
        return with_its_earthworks(SectionDesign.untreated(start), basis)
    return with_its_earthworks(SectionDesign(start, works_for(start, basis)), basis)


def works_for(start: Assessment, basis: DesignBasis) -> Works:
    if is_mostly_fill(start.original):
        return Works("nails", start.original, NEW_FILL)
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
    section = with_tabled_bond(drawn_down(section), basis.design.bond)
    return at_onset(section, basis.loose_fill)


def assessed(section: Section, basis: DesignBasis) -> Assessment:
    notices = [info("nails_set_aside", "The nails in the section were set aside.")] * bool(
        section.ties
    )
    notices += section_doubts(drawn_down(section))
    notices += [*tabled_bond_notices(section, basis.design.bond), *_doubts(section, basis)]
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
    reason += case_in_words(checks)
    rarer = [state for state in verdict.states if state.condition.case]
    if meets and not adequate and all(state.passes for state in rarer):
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


def _doubts(section: Section, basis: DesignBasis) -> list[Notice]:
    design, found = basis.design, []
    tables = section.water_table or any(stratum.water_table for stratum in section.strata)
    if design.worst_water_rise and not tables and not design.worst_water_ru:
        wording = "There is no water table here to rise, so the worst water is the design water."
        found.append(warning("no_water_to_rise", f"{wording} Set design.worst_water_ru too."))
    if design.life_category == 1 and not (design.worst_water_rise or design.worst_water_ru):
        wording = (
            "Category 1 must also stand the worst groundwater, and none is given. "
            "Set design.worst_water_rise or design.worst_water_ru."
        )
        found.append(warning("worst_water_not_given", wording))
    cut, fill = cut_and_fill(section)
    if fill > max(cut, LEAST_FILL):
        wording = (
            "The finished ground stands above the original by {fill:.1f} m³/m. That fill is taken "
            "to be of '{soil}'. If a cut was meant, the two are swapped."
        )
        found.append(warning("proposed_fill", wording, fill=fill, soil=section.strata[0].soil))
    return found
