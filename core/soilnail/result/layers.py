"""The layers of a result: one dataclass for each, with a field for each column."""

from dataclasses import dataclass
from typing import Any

from soilnail.result.tables import Row


@dataclass(frozen=True)
class SectionRow(Row):
    layer, shape = "sections", "LineString"

    geometry: Any
    section_id: str
    route: str
    chainage: float
    side: str
    kind: str
    toe_offset: float | None
    crest_offset: float | None
    height: float | None
    angle: float | None
    benches: int
    skew: float
    analysed_height: float | None
    analysed_angle: float | None
    flags: str
    status: str
    reason: str
    overridden: bool
    warnings: str
    site_id: str | None
    ground_source: str | None = None
    boreholes: str | None = None
    borehole_distance: float | None = None
    fos_existing: float | None = None
    fos_nailed: float | None = None
    fos_target: float | None = None
    standard: str | None = None
    facing: str | None = None
    cost_per_m: float | None = None
    currency: str | None = None
    boundary_overrun: float | None = None
    slip_below_logs: bool | None = None
    nails_below_logs: bool | None = None
    stands_below_one: bool | None = None
    pf_existing: float | None = None
    pf_nailed: float | None = None
    pf_resolution: float | None = None
    fos_storm: float | None = None
    fos_storm_nailed: float | None = None
    pf_storm: float | None = None
    pf_storm_nailed: float | None = None
    fos_earthquake: float | None = None
    fos_earthquake_nailed: float | None = None
    pf_earthquake: float | None = None
    pf_earthquake_nailed: float | None = None
    slip_volume: float | None = None
    spread: float | None = None
    consequence: str | None = None


@dataclass(frozen=True)
class SiteRow(Row):
    layer, shape = "sites", "MultiPolygon"

    geometry: Any
    site_id: str
    route: str
    side: str
    kind: str
    chainage_from: float
    chainage_to: float
    length: float
    height: float
    angle: float
    section_count: int
    ground_source: str
    fos_existing: float
    fos_nailed: float | None
    fos_target: float
    nail_count: int
    nail_length: float
    face_area: float
    facing: str | None
    facing_reason: str
    layout: str
    cost: float
    cost_low: float
    cost_high: float
    cost_per_m: float
    currency: str
    rate_book: str
    warnings: str


@dataclass(frozen=True)
class NailRow(Row):
    layer, shape = "nails", "LineString Z"

    geometry: Any
    nail_id: str
    site_id: str
    section_id: str
    row: int
    chainage: float
    length: float
    inclination: float
    azimuth: float
    bar_diameter: float
    hole_diameter: float
    head_level: float


@dataclass(frozen=True)
class FacingRow(Row):
    layer, shape = "facings", "MultiPolygon Z"

    geometry: Any
    site_id: str
    zone: int
    facing: str
    description: str
    angle: float
    area: float
    reason: str


@dataclass(frozen=True)
class QuantityRow(Row):
    layer = "quantities"

    site_id: str
    item: str
    description: str
    unit: str
    quantity: float
    rate: float
    amount: float
    amount_low: float
    amount_high: float
    currency: str


@dataclass(frozen=True)
class FacingOptionRow(Row):
    layer = "facing_options"

    site_id: str
    facing: str
    chosen: bool
    suitable: bool
    cost: float | None
    cost_per_m: float | None
    currency: str
    governing_check: str | None
    utilisation: float | None
    description: str
    reason: str


@dataclass(frozen=True)
class CheckRow(Row):
    layer = "checks"

    site_id: str | None
    section_id: str
    name: str
    demand: float
    capacity: float
    unit: str
    utilisation: float
    passes: bool
    reference: str
    inputs: str


@dataclass(frozen=True, kw_only=True)
class Totals(Row):
    site_count: int = 0
    nail_count: int = 0
    nail_length: float = 0.0
    face_area: float = 0.0
    cost: float = 0.0
    cost_low: float = 0.0
    cost_high: float = 0.0
    currency: str = ""


@dataclass(frozen=True)
class FacingTotalRow(Totals):
    layer = "facing_totals"

    facing: str


@dataclass(frozen=True)
class KilometreRow(Totals):
    layer, shape = "kilometres", "LineString"

    geometry: Any
    route: str
    kilometre: int
    chainage_from: float
    chainage_to: float


@dataclass(frozen=True)
class PriorityRow(Row):
    layer, shape = "priorities", "Point"

    geometry: Any
    rank: int
    site_id: str
    status: str
    route: str
    side: str
    chainage_from: float
    chainage_to: float
    section_id: str
    consequence: str
    scenario: str
    pf_existing: float | None
    pf_nailed: float | None
    pf_resolution: float | None
    slip_volume: float
    risk: float | None
    risk_removed: float | None
    cost: float | None
    currency: str | None
    funded: bool | None
    note: str


@dataclass(frozen=True)
class BudgetRow(Row):
    layer = "budget_curve"

    budget: float
    cost: float
    currency: str
    site_count: int
    risk_removed: float
    share_removed: float
    chosen: bool
    exact: bool
    site_ids: str


@dataclass(frozen=True)
class DrillRow(Row):
    layer, shape = "drill_next", "Point"

    geometry: Any
    rank: int
    site_id: str
    section_id: str
    ground_source: str
    borehole_distance: float | None
    cost: float
    cost_strong: float
    cost_weak: float
    swing: float
    currency: str


@dataclass(frozen=True)
class MessageRow(Row):
    layer = "messages"

    message: str


@dataclass(frozen=True)
class SectionDetailRow(Row):
    layer = "section_details"

    section_id: str
    detail: str  # JSON


@dataclass(frozen=True)
class SiteDetailRow(Row):
    layer = "site_details"

    site_id: str
    detail: str  # JSON


@dataclass(frozen=True)
class AboutRow(Row):
    layer = "soilnail"

    key: str
    value: str


LAYERS: tuple[type[Row], ...] = (
    SectionRow,
    SiteRow,
    NailRow,
    FacingRow,
    KilometreRow,
    PriorityRow,
    DrillRow,
    BudgetRow,
    QuantityRow,
    FacingOptionRow,
    FacingTotalRow,
    CheckRow,
    MessageRow,
    SectionDetailRow,
    SiteDetailRow,
    AboutRow,
)
