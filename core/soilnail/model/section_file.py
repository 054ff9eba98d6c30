"""The section file: a Section to and from plain JSON data, with every value checked."""

import dataclasses
from itertools import pairwise
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field, ValidationInfo, field_validator, model_validator

from soilnail.model.consistency import check_consistency
from soilnail.model.errors import InputError
from soilnail.model.nail import Line, Nail
from soilnail.model.plausibility import MAX_POINTS, check_size, possible_unit_weight
from soilnail.model.section import (
    FacePressure,
    Limits,
    NailForce,
    Section,
    Stratum,
    Surcharge,
    TensionCrack,
)
from soilnail.model.settings import Settings, validated
from soilnail.model.sheet import Sheet
from soilnail.model.soil import LooseFill, Soil

FORMAT_VERSION = 1
VERTICAL_LEAN = 1e-4  # m; a vertical step leans back by this, so that z is a function of x

Number = Annotated[float, Field(strict=True, ge=-1e9, le=1e9)]
NonNegative = Annotated[float, Field(strict=True, ge=0, le=1e12)]
Positive = Annotated[float, Field(strict=True, gt=0, le=1e12)]


def _left_to_right(line: Line) -> Line:
    for index, (before, point) in enumerate(pairwise(line), 1):
        if point[0] < before[0]:
            raise ValueError(f"x must not decrease, but does at point {index}, x = {point[0]:g}")
    points = [line[0]]
    for before, (x, z) in pairwise(line):
        if (x, z) != before:
            points.append((max(x, points[-1][0] + VERTICAL_LEAN), z))
    if len(points) < 2:
        raise ValueError("a line needs two different points")
    return tuple(points)


def _ascending(span: tuple[float, float]) -> tuple[float, float]:
    if span[1] <= span[0]:
        raise ValueError("the second x must be greater than the first")
    return span


CheckedLine = Annotated[
    tuple[tuple[Number, Number], ...],
    Field(min_length=2, max_length=MAX_POINTS),
    AfterValidator(_left_to_right),
]
Span = Annotated[tuple[Number, Number], AfterValidator(_ascending)]


class LooseFillEntry(Settings):
    strength_ratio: Annotated[Positive, Field(le=1)] | None = None
    mobilised_friction_angle: Annotated[Positive, Field(lt=60)] | None = None


class SoilEntry(Settings):
    """A soil as users write it, in a section file, a study or a table."""

    unit_weight: Annotated[float, Field(strict=True, gt=0), AfterValidator(possible_unit_weight)]
    cohesion: NonNegative
    friction_angle: Annotated[float, Field(strict=True, ge=0, lt=80)]
    ru: Annotated[float, Field(strict=True, ge=0, lt=1)] = 0.0
    strength_ratio: NonNegative = 0.0
    undrained_strength: Positive | None = None
    loose_fill: LooseFillEntry | None = None
    skin_friction: NonNegative | None = None
    adhesion_factor: Annotated[float, Field(strict=True, gt=0, le=1)] | None = None
    rock: bool = False
    erodible: bool = False
    bouldery: bool = False
    youngs_modulus: Positive | None = None
    poissons_ratio: Annotated[float, Field(strict=True, ge=0, lt=0.5)] | None = None
    cohesion_cov: NonNegative | None = None
    friction_cov: NonNegative | None = None
    assumed: bool = False
    source: str = ""

    @field_validator("loose_fill", mode="before")
    @classmethod
    def _accept_a_flag(cls, value: Any) -> Any:
        return ({} if value else None) if isinstance(value, bool) else value

    @model_validator(mode="after")
    def _has_one_kind_of_strength(self) -> "SoilEntry":
        if not (self.cohesion or self.friction_angle or self.strength_ratio):
            raise ValueError("the soil has no strength: cohesion and friction_angle are both 0")
        if self.strength_ratio and self.friction_angle:
            raise ValueError("strength_ratio is an undrained strength, so friction_angle must be 0")
        return self

    def soil(self) -> Soil:
        fill = LooseFill(**dict(self.loose_fill)) if self.loose_fill else None
        return Soil(**{**dict(self), "loose_fill": fill})


class StratumEntry(Settings):
    soil: str
    top: CheckedLine | None = None
    water_table: CheckedLine | None = None


class _Strip(Settings):
    start: Number = Field(alias="from")
    end: Number = Field(alias="to")

    @model_validator(mode="after")
    def _has_width(self) -> "_Strip":
        if self.end <= self.start:
            raise ValueError("'to' must be greater than 'from'")
        return self


class SurchargeEntry(_Strip):
    pressure: NonNegative


class _FacePressureEntry(_Strip):
    start_pressure: NonNegative
    end_pressure: NonNegative
    shear: NonNegative = 0.0


class CrackEntry(Settings):
    depth: NonNegative
    water_depth: NonNegative = 0.0

    @field_validator("water_depth")
    @classmethod
    def _fits_the_crack(cls, water_depth: float, info: ValidationInfo) -> float:
        if water_depth > info.data.get("depth", water_depth):
            raise ValueError("must not exceed the depth of the crack")
        return water_depth


class _NailEntry(Settings):
    head: tuple[Number, Number]
    inclination: Annotated[float, Field(strict=True, gt=-45, lt=90)]
    length: Positive
    spacing: Positive
    tensile_capacity: NonNegative
    head_capacity: NonNegative
    bond: tuple[tuple[NonNegative, NonNegative], ...] = Field(min_length=1)
    bar_diameter: Positive | None = None
    hole_diameter: Positive | None = None
    kind: Literal["nail", "geotextile"] = "nail"

    @model_validator(mode="after")
    def _a_sheet_is_level_and_whole(self) -> "_NailEntry":
        shape = self.inclination, self.spacing, self.head_capacity
        if self.kind == "geotextile" and shape != (0, 1, self.tensile_capacity):
            raise ValueError("a geotextile is level, at a spacing of 1, with equal capacities")
        return self

    @field_validator("bond", mode="before")
    @classmethod
    def _accept_a_number(cls, value: Any) -> Any:
        if isinstance(value, int | float) and value < 0:
            raise ValueError("must not be negative")
        return [[0.0, value]] if isinstance(value, int | float) else value

    @field_validator("bond")
    @classmethod
    def _runs_from_the_head(cls, bond: Line) -> Line:
        if any(b[0] < a[0] for a, b in pairwise(bond)):
            raise ValueError("distances from the head must not decrease")
        return bond

    def nail(self) -> Nail:
        fields = {name: value for name, value in self if name != "kind"}
        return Nail(**{**fields, "bond": self.bond if self.bond[1:] else self.bond[0][1]})

    def sheet(self) -> Sheet:
        return Sheet(self.head, self.length, self.tensile_capacity, self.nail().bond)


class _LimitsEntry(Settings):
    exit: Span | None = None
    entry: Span | None = None


class _SectionFile(Settings):
    format_version: int = FORMAT_VERSION
    name: str = ""
    notes: tuple[str, ...] = ()
    ground: CheckedLine
    strata: tuple[StratumEntry, ...] = Field(min_length=1)
    soils: dict[str, SoilEntry]
    floor: Number
    water_table: CheckedLine | None = None
    water_unit_weight: Positive = 9.81
    surcharges: tuple[SurchargeEntry, ...] = ()
    face_pressures: tuple[_FacePressureEntry, ...] = ()
    kh: Annotated[float, Field(strict=True, ge=0, le=1)] = 0.0
    tension_crack: CrackEntry | None = None
    min_depth: NonNegative = 0.0
    nail_force: NailForce = "passive"
    nails: tuple[_NailEntry, ...] = ()
    face: Span | None = None
    no_drill: tuple[Span, ...] = ()
    grillage: tuple[Span, ...] = ()
    carriageways: tuple[Span, ...] = ()
    limits: _LimitsEntry | None = None
    original_ground: CheckedLine | None = None

    @field_validator("water_table", mode="before")
    @classmethod
    def _empty_is_dry(cls, value: Any) -> Any:
        return None if value == [] else value


def section_from_data(data: object, file: object = "") -> Section:
    """Read parsed JSON: a section, or anything that holds one under "section"."""
    if isinstance(data, dict) and "ground" not in data and "section" in data:
        data = data["section"]
    version = data.get("format_version") if isinstance(data, dict) else None
    if isinstance(version, int) and version > FORMAT_VERSION:
        cause = f"is {version}, and this release reads up to {FORMAT_VERSION}"
        raise InputError(file, "format_version", cause, "Upgrade Soilnail.")
    entry = validated(_SectionFile, data, file)
    crack = entry.tension_crack
    fields = {name: value for name, value in entry if name != "format_version"}
    fields.update(
        strata=tuple(Stratum(**dict(stratum)) for stratum in entry.strata),
        soils={name: soil.soil() for name, soil in entry.soils.items()},
        surcharges=tuple(Surcharge(**dict(load)) for load in entry.surcharges),
        face_pressures=tuple(FacePressure(**dict(load)) for load in entry.face_pressures),
        limits=Limits(**dict(entry.limits)) if entry.limits else None,
        tension_crack=TensionCrack(**dict(crack)) if crack else None,
        nails=tuple(nail.nail() for nail in entry.nails if nail.kind == "nail"),
        geotextiles=tuple(each.sheet() for each in entry.nails if each.kind == "geotextile"),
    )
    section = Section(**fields)
    check_size(section, file)
    check_consistency(section, file)
    return section


def section_to_data(section: Section) -> dict[str, Any]:
    """The section as JSON data. Optional keys at their defaults are left out."""
    data = {"format_version": FORMAT_VERSION, **_plain(section)}
    data["nail_force"] = section.nail_force
    if data.pop("geotextiles", None):  # in one list, where readers of the first release look
        sheets = (_plain(sheet.tie) | {"kind": "geotextile"} for sheet in section.geotextiles)
        data["nails"] = [*data.get("nails", ()), *sheets]
    return data


def _plain(value: Any) -> Any:
    if dataclasses.is_dataclass(value):
        keys = {"start": "from", "end": "to"}
        return {
            keys.get(field.name, field.name): _plain(getattr(value, field.name))
            for field in dataclasses.fields(value)
            if getattr(value, field.name) != field.default
        }
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, tuple | list):
        return [_plain(item) for item in value]
    return float(value) if isinstance(value, float) else value
