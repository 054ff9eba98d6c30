"""The layers of quantities, totals and priorities."""

from dataclasses import dataclass
from typing import Annotated, Any

from soilnail.result.schema import shared
from soilnail.result.schema.field import Field, Row


@dataclass(frozen=True)
class QuantityRow(Row):
    """One for each item of a site's bill."""

    layer = "quantities"

    site_id: Annotated[str, shared.SITE_ID]
    item: Annotated[str, Field("Item", "Its key in the rate book")]
    description: Annotated[str, shared.DESCRIPTION]
    unit: Annotated[str, Field("Unit", "Of the quantity")]
    quantity: Annotated[float, Field("Quantity", "As measured")]
    rate: Annotated[float, Field("Rate", "For one unit")]
    amount: Annotated[float, Field("Amount", "Quantity times rate")]
    amount_low: Annotated[float, Field("Amount, low rates", "At the low percentile of the bids")]
    amount_high: Annotated[float, Field("Amount, high rates", "At the high percentile of the bids")]
    currency: Annotated[str, shared.CURRENCY]


@dataclass(frozen=True)
class FacingOptionRow(Row):
    """One for each facing that was compared at a site."""

    layer = "facing_options"

    site_id: Annotated[str, shared.SITE_ID]
    facing: Annotated[str, shared.FACING]
    chosen: Annotated[bool, Field("Chosen", "It is the facing of the site")]
    suitable: Annotated[bool, Field("Suitable", "It suits the face and passes its checks")]
    cost: Annotated[float | None, Field("Cost", "The site's bill, in the ratio of the estimates")]
    cost_per_m: Annotated[
        float | None,
        Field("Cost per metre of face", "An estimate of the whole work with this facing"),
    ]
    currency: Annotated[str, shared.CURRENCY]
    governing_check: Annotated[str | None, Field("Governing check", "The one that is most used")]
    utilisation: Annotated[float | None, shared.UTILISATION]
    description: Annotated[str, shared.DESCRIPTION]
    reason: Annotated[str, Field("Reason", "Why it suits, or is ruled out")]


@dataclass(frozen=True, kw_only=True)
class Totals(Row):
    site_count: Annotated[int, shared.SITE_COUNT] = 0
    nail_count: Annotated[int, shared.NAIL_COUNT] = 0
    nail_length: Annotated[float, shared.NAIL_LENGTH] = 0.0
    face_area: Annotated[float, shared.FACE_AREA] = 0.0
    cost: Annotated[float, shared.COST] = 0.0
    cost_low: Annotated[float, shared.COST_LOW] = 0.0
    cost_high: Annotated[float, shared.COST_HIGH] = 0.0
    currency: Annotated[str, shared.CURRENCY] = ""


@dataclass(frozen=True)
class FacingTotalRow(Totals):
    """One for each kind of facing."""

    layer = "facing_totals"

    facing: Annotated[str, shared.FACING]


@dataclass(frozen=True)
class KilometreRow(Totals):
    """One for each kilometre of each route."""

    layer, shape = "kilometres", "LineString"

    geometry: Any
    route: Annotated[str, shared.ROUTE]
    kilometre: Annotated[int, Field("Kilometre", "Its number on the route")]
    chainage_from: Annotated[float, shared.CHAINAGE_FROM]
    chainage_to: Annotated[float, shared.CHAINAGE_TO]


@dataclass(frozen=True)
class PriorityRow(Row):
    """One for each site, and for what has no design on each slope, by risk."""

    layer, shape = "priorities", "Point"

    geometry: Any
    rank: Annotated[int, shared.RANK]
    site_id: Annotated[
        str, Field("Site", "A site, or U001 and so on for an unsafe stretch with no design")
    ]
    status: Annotated[str, shared.STATUS]
    route: Annotated[str, shared.ROUTE]
    side: Annotated[str, shared.SIDE]
    chainage_from: Annotated[float, shared.CHAINAGE_FROM]
    chainage_to: Annotated[float, shared.CHAINAGE_TO]
    section_id: Annotated[str, Field("Section", "Its worst")]
    consequence: Annotated[str, shared.CONSEQUENCE]
    scenario: Annotated[str, Field("Scenario", "The one that sets the ranking")]
    pf_existing: Annotated[float | None, shared.PF_EXISTING]
    pf_nailed: Annotated[float | None, shared.PF_NAILED]
    pf_resolution: Annotated[float | None, shared.PF_RESOLUTION]
    slip_volume: Annotated[float, shared.SLIP_VOLUME]
    risk: Annotated[
        float | None, Field("Risk", "Probability × volume × weight, summed over its sections")
    ]
    risk_removed: Annotated[float | None, shared.RISK_REMOVED]
    cost: Annotated[float | None, shared.COST]
    currency: Annotated[str | None, shared.CURRENCY]
    funded: Annotated[bool | None, Field("Funded", "The study's budget buys it")]
    note: Annotated[str, Field("Note", "What the ranking leaves out")]
    slope_id: Annotated[str | None, shared.SLOPE_ID] = None
    untreated: Annotated[str | None, shared.UNTREATED] = None
    funded_remedy: Annotated[
        str | None, Field("Remedy funded", "The option that the study's budget buys there")
    ] = None


@dataclass(frozen=True)
class BudgetRow(Row):
    """One for each budget, with the sites that it buys."""

    layer = "budget_curve"

    budget: Annotated[float, Field("Budget", "The most that may be spent")]
    cost: Annotated[float, shared.COST]
    currency: Annotated[str, shared.CURRENCY]
    site_count: Annotated[int, shared.SITE_COUNT]
    risk_removed: Annotated[float, shared.RISK_REMOVED]
    share_removed: Annotated[
        float, Field("Share of the risk removed", "Of all ranked risk, from 0 to 1")
    ]
    chosen: Annotated[bool, Field("Chosen", "It is the study's own budget")]
    exact: Annotated[bool, Field("Exact", "The set is proved the best")]
    site_ids: Annotated[str, Field("Sites chosen", "Their ids")]
    remedies: Annotated[str, Field("Remedies chosen", "The option at each of those sites")] = ""


@dataclass(frozen=True)
class DrillRow(Row):
    """One for each site, by how much a borehole could change its cost."""

    layer, shape = "drill_next", "Point"

    geometry: Any
    rank: Annotated[int, shared.RANK]
    site_id: Annotated[str, shared.SITE_ID]
    section_id: Annotated[str, Field("Section", "The one whose cost swings most")]
    ground_source: Annotated[str, shared.GROUND_SOURCE]
    borehole_distance: Annotated[float | None, shared.BOREHOLE_DISTANCE]
    cost: Annotated[float, shared.COST]
    cost_strong: Annotated[
        float, Field("Cost if the ground is strong", "At the 10th percentile of the force needed")
    ]
    cost_weak: Annotated[
        float, Field("Cost if the ground is weak", "At the 90th percentile of the force needed")
    ]
    swing: Annotated[float, Field("Swing in cost", "Weak less strong")]
    currency: Annotated[str, shared.CURRENCY]
