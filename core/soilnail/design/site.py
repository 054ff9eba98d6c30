"""Makes one job of the designs of adjoining sections."""

from collections.abc import Sequence
from dataclasses import replace

from soilnail.design.appraisal import Appraisal, Appraised, Brief, to_be_held, with_deeper_slip
from soilnail.design.choice import REMEDIES, remedies_to_try
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.loose_fill.strength import has_loose_fill
from soilnail.remedies.nails.design import NAILS
from soilnail.remedies.nails.site import nailed_site
from soilnail.remedies.works import SectionDesign, SiteDesign
from soilnail.remedies.zoning import Place


def is_plainly_for_nails(design: SectionDesign, basis: DesignBasis) -> bool:
    """Whether it needs no design of its own to tell which site it joins."""
    return remedies_to_try(basis)[1:] == (NAILS,) and not has_loose_fill(design.original)


def compatible(a: SectionDesign, b: SectionDesign) -> bool:
    """Whether two sections of a slope can be one job. One with no works yet awaits nails."""
    return len({(each.works.remedy or NAILS.name, each.standard) for each in (a, b)}) == 1


def design_site(
    designs: Sequence[SectionDesign], widths: Sequence[float], bases: Sequence[DesignBasis]
) -> SiteDesign:
    return REMEDIES[designs[0].works.remedy].along_a_site(designs, widths, bases)


def along_the_road(
    starts: Sequence[Appraised],
    widths: Sequence[float],
    bases: Sequence[DesignBasis],
    briefs: Sequence[Brief],
    places: Sequence[Place],
) -> tuple[SiteDesign, list[Appraisal]]:
    """As `appraisal.designed`, for sections together. Any that cannot be held is not `designed`."""
    ladders = [
        iter([start]) if start[0].works.remedy else to_be_held(start, basis, brief)
        for start, basis, brief in zip(starts, bases, briefs, strict=True)
    ]
    tried: list[list[Appraised]] = [[] for _ in starts]

    def next_start(index: int) -> SectionDesign | None:
        if (found := next(ladders[index], None)) is None:
            return None
        tried[index].append(found)
        works = found[0].works
        return replace(found[0], works=replace(works, remedy=works.remedy or NAILS.name))

    designs = [design for index in range(len(starts)) if (design := next_start(index))]
    if designs[0].works.remedy == NAILS.name:
        site = nailed_site(designs, widths, bases, places, next_start)
    else:
        site = design_site(designs, widths, bases)
    checked = []
    for design, attempts in zip(site.sections, tried, strict=True):
        limits = design.original.limits
        own, appraisal = next(each for each in attempts if each[0].original.limits == limits)
        unchanged = own.status == "designed" and own.section == design.section
        checked.append((design, appraisal) if unchanged else with_deeper_slip(design, appraisal))
    sections = tuple(design for design, _ in checked)
    return replace(site, sections=sections), [appraisal for _, appraisal in checked]
