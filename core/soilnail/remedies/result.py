"""What designing a section or a site gives."""

from dataclasses import dataclass
from typing import Literal

from soilnail.facing.option import FacingOption
from soilnail.model.check import Check
from soilnail.model.nail import Layout, Line
from soilnail.model.notice import Notice, worded
from soilnail.model.section import Section
from soilnail.model.surface import Analysis

DesignStatus = Literal["adequate", "designed", "no_design"]


@dataclass(frozen=True)
class ComparedFacing:
    option: FacingOption
    cost_per_m: float | None  # of the whole work with this facing; None when ruled out


@dataclass(frozen=True)
class SectionDesign:
    """A `no_design` may carry the nearest layout that was found. It is never built or priced."""

    status: DesignStatus
    reason: str
    standard: str
    target: float
    original: Section  # as it stands today
    existing: Analysis
    section: Section  # as designed: with its nails, and its water after any drains
    nailed: Analysis | None = None
    layout: Layout | None = None
    facing: FacingOption | None = None
    facing_reason: str = ""  # the recommendation, as a sentence for a report
    facings: tuple[ComparedFacing, ...] = ()
    other_works: tuple[tuple[str, float], ...] = ()  # rate book item, quantity per metre of road
    drains: tuple[Line, ...] = ()
    geotextiles: tuple[Line, ...] = ()
    cost_per_m: float | None = None
    currency: str = ""
    checks: tuple[Check, ...] = ()  # all of them: stability, nails, external and facing
    required_force: float | None = None  # kN/m that the nails must supply
    stabilising_pressure: float | None = None  # kPa; loose fill only
    boundary_overrun: float | None = None  # m by which nails that reach the target trespass
    notices: tuple[Notice, ...] = ()

    @property
    def warnings(self) -> tuple[str, ...]:
        return worded(self.notices)


@dataclass(frozen=True)
class Zone:
    """Adjoining sections that share one grid, bar, set of row lengths and facing size."""

    first: int  # indices into SiteDesign.sections
    last: int
    description: str


@dataclass(frozen=True)
class SiteDesign:
    """Every section carries its zone's layout, verified on that section, and the site's facing."""

    sections: tuple[SectionDesign, ...]
    zones: tuple[Zone, ...]
    facing_reason: str
    facings: tuple[ComparedFacing, ...]  # each sized for the worst section; mean cost per metre
