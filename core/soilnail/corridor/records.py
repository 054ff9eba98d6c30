"""What a run finds out about each section and each site. A result stores these whole."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from typing import Literal

from soilnail.corridor.ground.record import GroundFlags, GroundRecord
from soilnail.corridor.sites.setting_out import PlacedNail, Point3
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.corridor.slopes.slope import Slope
from soilnail.cost.bill import Bill
from soilnail.cost.quantities import Quantities
from soilnail.design.appraisal import Appraisal
from soilnail.design.choice import option_name
from soilnail.facing.option import FacingOption
from soilnail.model.notice import Notice
from soilnail.model.section import Section
from soilnail.remedies.works import ComparedFacing, SectionDesign, Works
from soilnail.risk.result import SectionRisk
from soilnail.study.overrides import Override

Status = Literal[
    "no_slope", "no_data", "not_analysed", "adequate", "designed", "no_design", "error"
]
# Why a section has no works: the first two are `not_analysed`, and the rest `no_design`.
Untreated = Literal[
    "structure", "excluded", "accepted", "monitor", "inspect", "hillside", "not_feasible", "pending"
]


@dataclass(frozen=True)
class Alternative:
    """The works of a feasible option that was not adopted, on one section."""

    remedy: str
    works: Works
    risk: SectionRisk | None = None  # sampled only where a budget may choose it


@dataclass(frozen=True)
class OptionRecord:
    """One remedy for a whole site. Without a bill it is ruled out."""

    remedy: str
    reason: str
    adopted: bool = False
    bill: Bill | None = None
    measured: Quantities = ()
    nail_count: int = 0
    width: float = 0.0
    land_area: float = 0.0
    fos: float | None = None
    drawdown: float | None = None
    fos_blocked: float | None = None

    @property
    def feasible(self) -> bool:
        return self.bill is not None


@dataclass(frozen=True)
class SectionRecord:
    profile: SlopeProfile
    status: Status
    reason: str = ""
    ground: GroundRecord | None = None
    section: Section | None = None  # as surveyed: before any override, and without nails
    override: Override | None = None
    design: SectionDesign | None = None  # in a site, with the layout of its zone
    flags: GroundFlags = GroundFlags()  # noqa: RUF009
    site_id: str | None = None
    notices: tuple[Notice, ...] = ()  # its own; `notices_of` gathers those of its parts too
    risk: SectionRisk | None = None
    consequence: str | None = None  # its class; set wherever sampling was asked for
    appraisal: Appraisal | None = None
    untreated: Untreated | None = None
    alternatives: tuple[Alternative, ...] = ()
    options: tuple[OptionRecord, ...] = ()  # of a stretch that begins here and has no site

    @property
    def section_id(self) -> str:
        return self.profile.section_id

    @property
    def awaits_works(self) -> bool:
        return self.status == "no_design" and not self.untreated

    @property
    def stands_alone(self) -> bool:
        """A changed section keeps its own design, so that a run gives what the viewer showed."""
        return self.override is not None and self.override.changes_anything

    def with_instead(self, other: Alternative) -> "SectionRecord":
        """As it would be with that option built, for drawing and export."""
        design = self.design and SectionDesign(self.design.assessment, other.works)
        return replace(self, design=design, status="designed", reason=other.works.reason)


@dataclass(frozen=True)
class ZoneRecord:
    """Adjoining sections of a site that share a layout and a size of facing."""

    section_ids: tuple[str, ...]
    description: str
    facing: FacingOption | None
    angle: float  # the steepest of its sections
    width: float  # along the face
    area: float  # true, without the berms
    outline: tuple[tuple[Point3, ...], ...]  # rings on the map


@dataclass(frozen=True)
class SiteRecord:
    site_id: str
    route: str
    side: str
    kind: str
    chainage_from: float
    chainage_to: float
    zones: tuple[ZoneRecord, ...]
    nails: tuple[PlacedNail, ...]
    facing_reason: str
    facings: tuple[ComparedFacing, ...]
    measured: Quantities  # without what a site needs once, such as its test nails
    bill: Bill
    notices: tuple[Notice, ...] = ()
    slope_id: str = ""
    land_area: float = 0.0  # taken outside the present face
    options: tuple[OptionRecord, ...] = ()

    @property
    def section_ids(self) -> tuple[str, ...]:
        return tuple(name for zone in self.zones for name in zone.section_ids)

    @property
    def facing(self) -> str | None:
        """The kind that covers most of it."""
        areas: dict[str, float] = defaultdict(float)
        for zone in self.zones:
            if zone.facing:
                areas[zone.facing.kind] += zone.area
        return max(areas, key=areas.__getitem__, default=None)

    @property
    def width(self) -> float:
        return sum(zone.width for zone in self.zones)

    @property
    def area(self) -> float:
        return sum(zone.area for zone in self.zones)

    @property
    def nail_length(self) -> float:
        return sum(nail.length for nail in self.nails)


@dataclass(frozen=True)
class Site:
    """A site with its sections, as a run hands it on."""

    record: SiteRecord
    sections: tuple[SectionRecord, ...]
    replaces_nails: bool = field(default=False, compare=False)

    @property
    def remedy(self) -> str:
        return next(option_name(one.design.works) for one in self.sections if one.design)


Finding = Slope | Site | SectionRecord
