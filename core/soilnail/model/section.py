"""The cross-section: the only thing that passes from the map to the mechanics."""

from dataclasses import dataclass
from typing import Literal

from soilnail.model.nail import Line, Nail
from soilnail.model.sheet import Sheet
from soilnail.model.soil import Soil

NailForce = Literal["active", "passive"]


@dataclass(frozen=True)
class Stratum:
    """Everything under `top`, until a later stratum cuts it out. The first has no top."""

    soil: str
    top: Line | None = None
    water_table: Line | None = None  # acts in this stratum alone


@dataclass(frozen=True)
class Surcharge:
    """A vertical pressure on the ground between two values of x."""

    start: float
    end: float
    pressure: float


@dataclass(frozen=True)
class FacePressure:
    """A support normal to the ground, linear in x. It is active, and adds no undrained strength."""

    start: float
    end: float
    start_pressure: float
    end_pressure: float
    shear: float = 0.0  # kPa, uniform, up the face


@dataclass(frozen=True)
class TensionCrack:
    """Slips deeper than `depth` end in a vertical crack, with `water_depth` of water in it."""

    depth: float
    water_depth: float = 0.0


@dataclass(frozen=True)
class Limits:
    """Ranges of x for the toe of a slip and for its head. None leaves that end free."""

    exit: tuple[float, float] | None = None
    entry: tuple[float, float] | None = None


@dataclass(frozen=True)
class Section:
    """The ground rises with x, so slips move towards -x. Lines run level beyond their ends."""

    ground: Line
    strata: tuple[Stratum, ...]
    soils: dict[str, Soil]
    floor: float
    water_table: Line | None = None  # above the ground it is ponded water
    water_unit_weight: float = 9.81
    surcharges: tuple[Surcharge, ...] = ()
    face_pressures: tuple[FacePressure, ...] = ()
    kh: float = 0.0
    tension_crack: TensionCrack | None = None
    min_depth: float = 0.0
    nail_force: NailForce = "passive"
    nails: tuple[Nail, ...] = ()
    face: tuple[float, float] | None = None  # x of the toe and the crest; only slips on it count
    no_drill: tuple[tuple[float, float], ...] = ()  # ranges of x that no nail may enter
    grillage: tuple[tuple[float, float], ...] = ()  # ranges of x where one holds loose fill
    name: str = ""
    notes: tuple[str, ...] = ()
    geotextiles: tuple[Sheet, ...] = ()
    original_ground: Line | None = None  # before a proposed cut; `ground` is then the finished one
    limits: Limits | None = None  # the slips that a search tries, and that a design answers for
    carriageways: tuple[tuple[float, float], ...] = ()  # ranges of x that earthworks keep off

    @property
    def ties(self) -> tuple[Nail, ...]:
        """All that holds a slip in tension: the nails, then a metre's width of each sheet."""
        return (*self.nails, *(sheet.tie for sheet in self.geotextiles))
