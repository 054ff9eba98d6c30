"""What a finite element analysis gives. Lengths are in m and forces in kN."""

from dataclasses import dataclass

from soilnail.deform.settings import Scenario
from soilnail.model.arrays import Floats, Ints
from soilnail.model.check import Check
from soilnail.model.nail import Line, Point
from soilnail.model.notice import Notice, worded
from soilnail.model.section import Section
from soilnail.remedies.loose_fill.grillage.footing import Footing

REFERENCE = "GEO-HKIE (2013), 3.7"


@dataclass(frozen=True)
class Field:
    """The mesh and what it did. A mechanism is a shape alone, scaled to a greatest value of 1."""

    nodes: Floats
    elements: Ints  # three corners, then three middles
    movement: Floats  # (x, z) at each node
    shear_strain: Floats  # in each element
    frame: Floats  # points along the footing and the facing
    frame_movement: Floats
    is_mechanism: bool


@dataclass(frozen=True)
class NailForce:
    """For one nail of a row, with rows counted in the section's order. Tension is positive."""

    row: int
    level: float
    mobilised: float  # the greatest along it
    at_head: float
    capacity: float  # design value: the most that its bar, bond and head allow anywhere
    design_force: float | None  # its share of the stabilising pressure

    @property
    def check(self) -> Check:
        name = f"Row {self.row}: mobilised force"
        return Check(
            "mobilised_force",
            name,
            abs(self.mobilised),
            self.capacity,
            "kN",
            REFERENCE,
            row=self.row,
        )


@dataclass(frozen=True)
class FacingResult:
    """Forces are for each metre of road."""

    pressures: tuple[tuple[float, float, float], ...]  # x, z and kPa, from the toe up
    triangle: Line  # (z, kPa) at the two ends of the triangle that fits the pressures best
    triangle_fit: float  # R²: 1 for a true triangle
    tension: float
    compression: float
    shear: float
    moment: float


@dataclass(frozen=True)
class FootingResult:
    depth: float
    shear: float  # kN/m
    moment: float  # kNm/m
    sized: Footing | None  # None when no footing carries them


@dataclass(frozen=True)
class Movement:
    """Since the nails were installed."""

    greatest: float
    at: Point
    crest: Point  # (x, z) components
    toe: Point
    facing: float | None  # the greatest of the facing
    shear_strain: float  # the greatest in one element, which depends on its size


@dataclass(frozen=True)
class Deformation:
    """When liquefaction finds no equilibrium there is no movement, force or pressure to report.

    Strength reduction has no movement either; its forces are those just before collapse.
    """

    scenario: Scenario
    section: Section  # as analysed, with its nails
    stable: bool
    summary: str
    field: Field
    element_size: float
    iterations: int
    liquefied: Section | None = None  # with the fill that liquefied as strata of its own
    fos: float | None = None  # strength reduction only
    movement: Movement | None = None
    nails: tuple[NailForce, ...] = ()
    facing: FacingResult | None = None
    footing: FootingResult | None = None
    design_pressure: Line = ()  # (z, kPa) at the two ends of the stabilising triangle
    designed: bool = False  # the section came without nails, and was given these
    checks: tuple[Check, ...] = ()
    assumptions: tuple[str, ...] = ()
    notices: tuple[Notice, ...] = ()

    @property
    def warnings(self) -> tuple[str, ...]:
        return worded(self.notices)

    @property
    def max_displacement(self) -> float | None:
        return self.movement.greatest if self.movement else None
