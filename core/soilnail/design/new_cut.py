"""The earthworks of a section that is yet to be cut."""

from dataclasses import replace

from soilnail.cost.estimate import cost_of
from soilnail.cost.quantities import Quantities, combined
from soilnail.model.cut import cut_and_fill
from soilnail.model.lines import area_above, higher_of, lower_of
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.works import SectionDesign


def earthworks(section: Section) -> Quantities:
    """For each metre of road, from the original ground to the finished one."""
    cut, fill = cut_and_fill(section)
    rock = min(_in_rock(section), cut) if cut else 0.0
    return combined(
        [("excavation", cut - rock), ("rock_excavation", rock), ("imported_fill", fill)]
    )


def _in_rock(section: Section) -> float:
    """A later stratum cuts out those before it."""
    before = section.original_ground or section.ground
    rock, top = 0.0, section.ground
    for stratum in section.strata[::-1]:
        under, top = top, higher_of(top, lower_of(before, stratum.top or before))
        rock += area_above(top, under) * section.soils[stratum.soil].rock
    return rock


def with_its_earthworks(design: SectionDesign, basis: DesignBasis) -> SectionDesign:
    """For a section by itself. Along a road they are measured between the two surfaces."""
    if design.status == "no_design" or not (moved := earthworks(design.original)):
        return design
    works, extra = design.works, cost_of(moved, basis.rates, basis.cost)
    facings = tuple(
        replace(each, cost_per_m=each.cost_per_m and each.cost_per_m + extra)
        for each in works.facings
    )
    other, cost = combined(works.other_works, moved), (works.cost_per_m or 0.0) + extra
    return replace(
        design, works=replace(works, other_works=other, cost_per_m=cost, facings=facings)
    )
