"""A section as it stands, the works that a remedy proposes for it, and the two together."""

from dataclasses import dataclass
from typing import Literal

from soilnail.facing.option import FacingOption
from soilnail.model.check import Check
from soilnail.model.cut import Stage
from soilnail.model.load_case import governing_case
from soilnail.model.nail import Layout, Line
from soilnail.model.notice import Notice, worded
from soilnail.model.section import Section
from soilnail.model.surface import Analysis

DesignStatus = Literal["adequate", "designed", "no_design"]


@dataclass(frozen=True)
class Assessment:
    """A section as it stands today."""

    original: Section
    existing: Analysis
    standard: str
    target: float
    currency: str
    adequate: bool
    reason: str
    checks: tuple[Check, ...] = ()
    notices: tuple[Notice, ...] = ()


@dataclass(frozen=True)
class ComparedFacing:
    option: FacingOption
    cost_per_m: float | None  # of the whole work with this facing; None when ruled out


@dataclass(frozen=True)
class Part:
    """Something to draw that the section itself does not hold."""

    role: str  # such as "drain"; it chooses the style and the CAD layer
    label: str
    line: Line


@dataclass(frozen=True)
class Works:
    """What is built on one section, whatever the remedy.

    If it is not `feasible`, it may be the nearest miss. That is never built or priced.
    """

    remedy: str
    section: Section  # as changed: its ground, water, nails and sheets
    reason: str = ""  # what it achieves, or why it will not do
    feasible: bool = False
    nailed: Analysis | None = None  # the critical slip of that section
    checks: tuple[Check, ...] = ()
    other_works: tuple[tuple[str, float], ...] = ()  # rate book item, quantity per metre of road
    parts: tuple[Part, ...] = ()
    layout: Layout | None = None
    facing: FacingOption | None = None
    facing_reason: str = ""  # the recommendation, as a sentence for a report
    facings: tuple[ComparedFacing, ...] = ()
    cost_per_m: float | None = None
    required_force: float | None = None  # kN/m that the nails must supply
    stabilising_pressure: float | None = None  # kPa; loose fill only
    boundary_overrun: float | None = None  # m by which works that reach the target trespass
    stages: tuple[Stage, ...] = ()  # of a nailed cut, from the top down
    corrosion_class: str = ""  # of its nails
    standard: str = ""  # where the remedy has its own, in place of the study's
    notices: tuple[Notice, ...] = ()
    description: str = ""  # of what is not nails, such as "cutting back to 1 in 3"
    footprint: tuple[float, float] | None = None  # x between which the ground is changed
    centroid: float | None = None  # x of the earth moved; on a bend it sets the length of road
    land: float = 0.0  # m of the footprint that lie outside the present face
    drawdown: float | None = None  # the most head that drains are relied on to remove, m
    fos_blocked: float | None = None  # with those drains blocked

    @property
    def excavation(self) -> float:
        """In m³ for each metre of road."""
        return dug(self.other_works)


def dug(items: tuple[tuple[str, float], ...]) -> float:
    return float(sum(each for item, each in items if item in ("excavation", "rock_excavation")))


@dataclass(frozen=True)
class SectionDesign:
    assessment: Assessment
    works: Works  # of an adequate section: none, on the section as it stands

    @classmethod
    def untreated(cls, assessment: Assessment) -> "SectionDesign":
        return cls(assessment, Works("", assessment.original))

    @property
    def status(self) -> DesignStatus:
        if self.assessment.adequate:
            return "adequate"
        return "designed" if self.works.feasible else "no_design"

    @property
    def reason(self) -> str:
        return self.works.reason or self.assessment.reason

    @property
    def standard(self) -> str:
        return self.works.standard or self.assessment.standard

    @property
    def checks(self) -> tuple[Check, ...]:
        return self.works.checks or self.assessment.checks

    @property
    def governing_case(self) -> str:
        return governing_case(self.checks)

    @property
    def notices(self) -> tuple[Notice, ...]:
        return (*self.assessment.notices, *self.works.notices)

    @property
    def warnings(self) -> tuple[str, ...]:
        return worded(self.notices)

    @property
    def original(self) -> Section:
        return self.assessment.original

    @property
    def existing(self) -> Analysis:
        return self.assessment.existing

    @property
    def target(self) -> float:
        return self.assessment.target

    @property
    def currency(self) -> str:
        return self.assessment.currency

    @property
    def section(self) -> Section:
        return self.works.section

    @property
    def nailed(self) -> Analysis | None:
        return self.works.nailed

    @property
    def cost_per_m(self) -> float | None:
        return self.works.cost_per_m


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
