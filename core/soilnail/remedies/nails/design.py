"""Nails as a remedy: alone, or after slope drains."""

from dataclasses import replace

from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.drains.trench import with_drains
from soilnail.remedies.nails.finishing import finished_zone
from soilnail.remedies.nails.layout_search import LayoutSearch
from soilnail.remedies.nails.refacing import solved, with_cheapest_facing
from soilnail.remedies.nails.shortfall import shortfall
from soilnail.remedies.nails.site import nailed_site
from soilnail.remedies.remedy import Remedy
from soilnail.remedies.works import Assessment, SectionDesign, Works


def nailed(start: Assessment, basis: DesignBasis) -> Works:
    bare = Works(NAILS.name, start.original)
    drained = with_drains(bare, basis.design) if basis.design.drains != "never" else None
    attempts = [bare] if drained is None else [bare, drained]
    for attempt in attempts[-1:] if basis.design.drains == "always" else attempts:
        search = LayoutSearch([attempt.section], basis)
        if found := solved(search):
            (found,) = with_cheapest_facing([found])
            (design,) = finished_zone([SectionDesign(start, attempt)], found, basis)
            return replace(design.works, required_force=search.required_force(found.choice, 0))
    return shortfall(attempt, search, basis)


NAILS: Remedy = Remedy("nails", nailed, nailed_site)
