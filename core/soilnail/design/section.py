"""Assesses one section and, where it misses the target, designs the works."""

from dataclasses import replace

from soilnail.model.notice import info
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.drains.trench import with_drains
from soilnail.remedies.geotextile.repair import with_repair
from soilnail.remedies.loose_fill.design import design_loose_fill
from soilnail.remedies.loose_fill.strength import at_onset
from soilnail.remedies.nails.finishing import finished_zone, stability_check
from soilnail.remedies.nails.layout_search import LayoutSearch
from soilnail.remedies.nails.refacing import solved, with_cheapest_facing
from soilnail.remedies.nails.rules import held_to_standard
from soilnail.remedies.nails.shortfall import shortfall
from soilnail.remedies.result import SectionDesign
from soilnail.stability.analysis import critical


def design_section(section: Section, basis: DesignBasis | None = None) -> SectionDesign:
    """The cheapest works that reach the target, or the reason that there are none.

    Nails already in the section are set aside. Raises AnalysisError if no slip can be solved.
    """
    basis = basis or DesignBasis()
    start = assessed(section, basis)
    start = held_to_standard(start, basis.factors)
    if start.status == "adequate":
        return start
    if on_loose_fill := design_loose_fill(start, basis):
        return on_loose_fill
    return with_repair(start, basis, _nailed)


def _nailed(start: SectionDesign, basis: DesignBasis) -> SectionDesign:
    drained = with_drains(start, basis.design) if basis.design.drains != "never" else None
    attempts = [start] if drained is None else [start, drained]
    for attempt in attempts[-1:] if basis.design.drains == "always" else attempts:
        search = LayoutSearch([attempt.section], basis)
        if found := solved(search):
            (found,) = with_cheapest_facing([found])
            (design,) = finished_zone([attempt], found, basis)
            return replace(design, required_force=search.required_force(found.choice, 0))
    return shortfall(attempt, search, basis)


def assessed(section: Section, basis: DesignBasis) -> SectionDesign:
    """The section as it stands: `adequate`, or `no_design` until one is found."""
    notices = (
        (info("nails_set_aside", "The nails in the section were set aside."),)
        if section.nails
        else ()
    )
    min_depth = max(section.min_depth, basis.design.min_depth)
    section = replace(section, nails=(), min_depth=min_depth, nail_force=basis.design.nail_force)
    section = at_onset(replace(section, grillage=()), basis.loose_fill)
    existing, target = critical(section), basis.design.target_fos
    adequate = existing.fos >= target
    verdict = "meets" if adequate else "misses"
    reason = f"the factor of safety, {existing.fos:.3f}, {verdict} the target of {target:g}"
    if adequate and existing.depth < 1.02 * min_depth:
        reason += f" for slips at least {min_depth:g} m deep; thinner ones are worse"
    if adequate and existing.at_limit:
        reason += "; but the worst slip reaches an end of the section, which may be too short"
    return SectionDesign(
        status="adequate" if adequate else "no_design",
        reason=reason,
        standard=basis.design.standard,
        target=target,
        original=section,
        existing=existing,
        section=section,
        currency=basis.rates.currency,
        checks=(stability_check("overall_stability", "Overall stability", existing, target),),
        notices=(*notices, *existing.notices),
    )
