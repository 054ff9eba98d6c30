"""Every remedy for one section side by side, and the choice among them."""

from collections.abc import Sequence
from dataclasses import replace

from soilnail.design.appraisal import Appraisal, with_deeper_slip
from soilnail.design.choice import alternative
from soilnail.design.new_cut import with_its_earthworks
from soilnail.design.section import assessed, works_for
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.works import SectionDesign


def section_options(
    section: Section, basis: DesignBasis, names: Sequence[str]
) -> dict[str, SectionDesign]:
    """By name. Raises AnalysisError if no slip can be solved as it stands."""
    start = assessed(section, basis)
    if start.adequate:
        return dict.fromkeys(names, with_its_earthworks(SectionDesign.untreated(start), basis))

    def designed(name: str) -> SectionDesign:
        if name == "nails":
            return SectionDesign(start, works_for(start, basis))
        design = SectionDesign(start, alternative(name, start, basis))
        return with_deeper_slip(design, Appraisal(start.existing.fos))[0]

    return {name: with_its_earthworks(designed(name), basis) for name in names}


def design_with(section: Section, basis: DesignBasis, remedy: str) -> SectionDesign:
    """One remedy by name, or the cheapest. If none is feasible, nails say how near they get."""
    names = compared(basis) if remedy == "cheapest" else (remedy,)
    options = list(section_options(section, basis, names).values())
    feasible = (design for design in options if design.status == "designed")
    if best := min(feasible, key=lambda design: design.cost_per_m or 0.0, default=None):
        return best
    if len(options) == 1 or options[0].status == "adequate":
        return options[0]
    reason = f"{options[0].reason}; no other remedy reaches the target"
    return replace(options[0], works=replace(options[0].works, reason=reason))


def compared(basis: DesignBasis, also: str = "nails") -> tuple[str, ...]:
    """Nails first. A remedy that is asked for by name is designed even if it is not listed."""
    names = dict.fromkeys(("nails", *basis.remedies.compare, also))
    return tuple(name for name in names if name != "cheapest")
