"""What the plugin reads of a result, typed. Each row has some fields of the engine's schema."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import MISSING, dataclass, fields
from typing import Any, ClassVar, TypeVar

RecordT = TypeVar("RecordT", bound="Record")
Point = tuple[float, float]


@dataclass(frozen=True)
class Record:
    layer: ClassVar[str] = ""

    @classmethod
    def of(cls: type[RecordT], values: Mapping[str, Any]) -> RecordT:
        """A field with a default may be missing, as it is from an earlier format."""
        wanted = (
            each.name for each in fields(cls) if each.default is MISSING or each.name in values
        )
        return cls(**{name: _in_users_units(values, name) for name in wanted})


def _in_users_units(values: Mapping[str, Any], name: str) -> Any:
    """Wording is only shown, so it is taken in US units where the result has it. Numbers are SI."""
    return values.get(f"{name}_us", values[name]) if isinstance(values[name], str) else values[name]


@dataclass(frozen=True)
class SectionRow(Record):
    layer = "sections"

    section_id: str
    route: str
    chainage: float
    side: str
    kind: str
    status: str
    reason: str
    overridden: bool
    site_id: str | None
    height: float | None
    angle: float | None
    toe_offset: float | None
    crest_offset: float | None
    analysed_height: float | None
    analysed_angle: float | None
    ground_source: str | None
    boreholes: str | None
    facing: str | None
    cost_per_m: float | None
    currency: str | None
    fos_target: float | None
    fos_existing: float | None
    fos_nailed: float | None
    fos_storm: float | None
    fos_storm_nailed: float | None
    fos_earthquake: float | None
    fos_earthquake_nailed: float | None
    pf_resolution: float | None
    pf_existing: float | None
    pf_nailed: float | None
    pf_storm: float | None
    pf_storm_nailed: float | None
    pf_earthquake: float | None
    pf_earthquake_nailed: float | None
    slope_id: str | None = None
    untreated: str | None = None
    strength_factor: float | None = None
    fos_overall: float | None = None
    fos_overall_nailed: float | None = None
    deeper_slip: bool | None = None


@dataclass(frozen=True)
class SlopeRow(Record):
    layer = "slopes"

    slope_id: str
    route: str
    side: str
    chainage_from: float
    chainage_to: float
    role: str
    kind: str
    height: float
    action: str | None
    reason: str
    rank: int | None
    fos_existing: float | None
    deeper_slip: bool
    section_id: str
    cost: float | None
    currency: str | None


@dataclass(frozen=True)
class SiteRow(Record):
    layer = "sites"

    site_id: str
    route: str
    side: str
    chainage_from: float
    chainage_to: float
    fos_existing: float
    fos_nailed: float | None
    nail_count: int
    facing: str | None
    facing_reason: str
    cost: float
    rate_book: str
    remedy: str | None = None
    cheapest_remedy: str | None = None
    saving: float | None = None


@dataclass(frozen=True)
class EarthworkRow(Record):
    layer = "earthworks"

    cut: float
    fill: float
    cost: float
    currency: str


@dataclass(frozen=True)
class PriorityRow(Record):
    layer = "priorities"

    site_id: str
    rank: int


@dataclass(frozen=True)
class CheckRow(Record):
    layer = "checks"

    name: str
    demand: float
    capacity: float
    unit: str
    utilisation: float
    passes: bool
    reference: str
    inputs: str


@dataclass(frozen=True)
class NoticeRow(Record):
    layer = "notices"

    severity: str
    message: str


@dataclass(frozen=True)
class MessageRow(Record):
    layer = "messages"

    message: str


@dataclass(frozen=True)
class AboutRow(Record):
    layer = "soilnail"

    key: str
    value: str
