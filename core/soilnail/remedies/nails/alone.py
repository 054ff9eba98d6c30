"""Nails for one section, on rows of its own: as it is, or after slope drains."""

from dataclasses import replace

from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.drains.trench import with_drains
from soilnail.remedies.nails.cases import case_of
from soilnail.remedies.nails.finishing import finished_zone, is_drained
from soilnail.remedies.nails.grid import Case
from soilnail.remedies.nails.layout_search import LayoutSearch
from soilnail.remedies.nails.refacing import solved, with_cheapest_facing
from soilnail.remedies.nails.shortfall import shortfall
from soilnail.remedies.works import SectionDesign, Works


def attempts(start: SectionDesign, basis: DesignBasis) -> list[SectionDesign]:
    """The ground to be nailed, in the order in which it is tried."""
    works = replace(start.works, section=replace(start.section, nails=()), feasible=False)
    bare = replace(start, works=replace(works, layout=None, facing=None, cost_per_m=None))
    if basis.design.drains == "never" or is_drained(works):
        return [bare]
    if (drained := with_drains(bare.works, basis.design)) is None:
        return [bare]
    return [bare, replace(start, works=drained)][basis.design.drains == "always" :]


def nailed_alone(start: SectionDesign, basis: DesignBasis) -> Works:
    *earlier, last = attempts(start, basis)
    for attempt in earlier:
        if found := _held(attempt, LayoutSearch([case_of(attempt.section, basis)], basis)):
            return found
    return on_its_own_rows(last, case_of(last.section, basis), basis)


def on_its_own_rows(attempt: SectionDesign, case: Case, basis: DesignBasis) -> Works:
    """If no layout holds it, the works are infeasible and say why."""
    search = LayoutSearch([replace(case, rows=None)], basis)
    return _held(attempt, search) or shortfall(attempt.works, search, basis)


def _held(attempt: SectionDesign, search: LayoutSearch) -> Works | None:
    if (found := solved(search)) is None:
        return None
    return finished_zone([attempt], with_cheapest_facing([found])[0], search.basis)[0].works
