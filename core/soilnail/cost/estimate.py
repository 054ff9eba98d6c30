"""Costs for comparing designs: linear in the quantities, with the percentages included."""

from collections.abc import Iterable
from typing import NamedTuple

from soilnail.codes import Code
from soilnail.cost.overheads import priceable
from soilnail.cost.prices import prices_of
from soilnail.cost.quantities import USUAL_CODE, along_nail, nail_groups
from soilnail.cost.settings import CostSettings
from soilnail.facing.option import FacingOption
from soilnail.facing.settings import FacingSettings
from soilnail.model.nail import Layout
from soilnail.model.rates import RateBook

_FACING_ITEMS = {
    "soft": ("pillow", "coir", "planting"),
    "pillow_mesh": ("pillow", "boundary_beam", "coir", "planting", "concrete_extra", "steel_extra"),
    "plate_mesh": ("coir", "planting", "steel_extra"),
    "grid_beam": ("grid_beam", "grid_coir", "grid_planting", "concrete_extra", "steel_extra"),
    "shotcrete": ("shotcrete", "shotcrete_beam", "shotcrete_extra", "steel_extra", "weep_hole"),
}


class NailCost(NamedTuple):
    per_nail: float  # with its share of the test nails
    per_metre: float  # of nail


class FacingCost(NamedTuple):
    per_nail: float
    per_area: float  # m² of true face


def nail_cost(
    bar_diameter: float,
    hole_diameter: float,
    rates: RateBook,
    settings: CostSettings,
    code: Code = USUAL_CODE,
) -> NailCost:
    tests = ("test_nail", settings.test_nails / 100), ("proof_test", code.proof_tests / 100)
    each, along = (("nail", 1.0), *tests), along_nail(bar_diameter, hole_diameter, code)
    return NailCost(cost_of(each, rates, settings), cost_of(along, rates, settings))


def facing_cost(facing: FacingOption, rates: RateBook, settings: CostSettings) -> FacingCost:
    return FacingCost(
        cost_of(facing.per_nail, rates, settings), cost_of(facing.per_area, rates, settings)
    )


def cost_of(items: Iterable[tuple[str, float]], rates: RateBook, settings: CostSettings) -> float:
    return prices_of(rates, settings.percentile).total(priceable(items, rates)) * settings.markup


def cost_per_metre(
    layout: Layout | None,
    facing: FacingOption | None,
    slope_length: float,
    other_works: Iterable[tuple[str, float]],
    rates: RateBook,
    settings: CostSettings,
    code: Code = USUAL_CODE,
) -> float:
    """For one metre of road. A site's bill adds its overheads, and rounds up nails and tests."""
    cost = cost_of((*other_works, ("surface_drain", settings.surface_drains)), rates, settings)
    groups = nail_groups(layout) if layout else []
    sizes = {(group.bar_diameter, group.hole_diameter) for group in groups}
    costs = {size: nail_cost(*size, rates, settings, code) for size in sizes}
    for group in groups:
        each = costs[group.bar_diameter, group.hole_diameter]
        cost += group.number * each.per_nail + group.length * each.per_metre
    if facing is not None:
        per_nail, per_area = facing_cost(facing, rates, settings)
        cost += per_nail * sum(group.number for group in groups) + per_area * slope_length
    return cost


def check_rates(rates: RateBook, settings: CostSettings, facing: FacingSettings) -> None:
    """Raises an InputError, before any work starts, for a rate that most designs will ask for."""
    nail_cost(25, 100, rates, settings)
    kinds = [facing.force] if facing.force else list(_FACING_ITEMS)
    items = [item for kind in kinds for item in _FACING_ITEMS[kind]]
    if facing.force not in ("soft", "shotcrete"):
        items += [mesh.item for mesh in facing.meshes]
    if settings.surface_drains:
        items.append("surface_drain")
    cost_of(((item, 1.0) for item in items), rates, settings)
