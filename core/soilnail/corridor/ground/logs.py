"""Boreholes made ready for sections: on the working grid, with one known soil at every depth."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.nail import Point
from soilnail.model.notice import Notice, severe, warning
from soilnail.model.soil import DEFAULT_NAME, Soil
from soilnail.study.ground import GroundSettings
from soilnail.survey.boreholes.borehole import Borehole, Interval
from soilnail.survey.boreholes.checks import JOINT, some_of
from soilnail.survey.boreholes.soils import MADE_GROUND, SoilTable

COMPARISON_STRESS = 50.0  # kPa; about that on a slip 3 m deep
TOPSOIL = 0.5  # m of other ground that may cover a fill
MOST_EARTHWORK = 60.0  # m; a level further than this from the terrain is on another datum


@dataclass(frozen=True)
class Log:
    id: str
    xy: Point
    level: float | None  # None if neither the file nor the terrain gives one
    rise: float  # of the collar above the terrain; 0 if within the tolerance
    soils: tuple[str, ...]  # from the top down
    bases: tuple[float, ...]  # the vertical depth to the base of each
    made_ground: float = 0.0  # thickness of fill at the top
    water_depth: float | None = None
    dry_to: float | None = None  # the depth to which it was found dry
    loose: bool = False  # it logs loose fill
    in_road: bool = False

    @property
    def depth(self) -> float:
        return self.bases[-1]

    @property
    def tops(self) -> tuple[float, ...]:
        return (0.0, *self.bases[:-1])


def strength(soil: Soil) -> float:
    """A shear strength by which to tell the weaker of two soils."""
    return 0.0 if soil.loose_fill else soil.strength_under(COMPARISON_STRESS)


class SoilNames:
    """Turns codes into the names of soils, and keeps the first place of each unknown code."""

    def __init__(self, table: SoilTable) -> None:
        self.table = table
        self.used: set[str] = set()
        self.unknown: dict[str, tuple[str, str, str]] = {}  # file, place, what has it

    def name(self, codes: Sequence[str], file: str, place: str, owner: str) -> str:
        found = next(filter(None, map(self.table.find, codes)), None)
        if found is None:
            self.unknown.setdefault(codes[0], (file, place, owner))
        self.used.add(found or DEFAULT_NAME)
        return found or DEFAULT_NAME

    def report(self, strict: bool) -> list[Notice]:
        """A warning for each unknown code, or one error for them all."""
        known = some_of([name for name in self.table.soils if name != DEFAULT_NAME], 12)
        notices = []
        for code, (file, place, owner) in self.unknown.items():
            cause = f"{owner} has the soil code '{code}', which is not among the soils"
            if strict:
                others = some_of([f"'{other}'" for other in self.unknown if other != code])
                cause += f" ({known})" + (f"; nor are {others}" if others else "")
                cure = "Add it to the soils, or set ground.unknown_soils = 'default'."
                raise InputError(file, place, cause, cure)
            notices.append(
                severe(
                    "unknown_soil_code",
                    "{file}: {place}: {cause}. The default soil is assumed.",
                    file=file,
                    place=place,
                    cause=cause,
                )
            )
        return notices


def logs_of(
    holes: Sequence[Borehole],
    xy: Floats,
    terrain: Floats,
    names: SoilNames,
    settings: GroundSettings,
    warn: Callable[[Notice], None],
) -> list[Log]:
    """`xy` and `terrain` are each hole's place on the working grid and the ground level there."""
    logs = []
    for hole, (x, y), height in zip(holes, xy.tolist(), terrain.tolist(), strict=True):
        soils, bases = _layers(hole, names)
        if not soils:
            continue
        level, rise = _level_and_rise(hole, height, settings.level_tolerance, warn)
        vertical = hole.steepness
        water = None if hole.water_depth is None else hole.water_depth * vertical
        depths = tuple(round(base * vertical, 3) for base in bases)
        dry_to = hole.dry_to * vertical if hole.dry_to and water is None else None
        log = Log(hole.id, (x, y), level, rise, soils, depths, water_depth=water, dry_to=dry_to)
        logs.append(replace(log, made_ground=_made_ground(hole, log, names.table)))
    return logs


def _level_and_rise(
    hole: Borehole, terrain: float, tolerance: float, warn: Callable[[Notice], None]
) -> tuple[float | None, float]:
    if math.isnan(terrain):
        return hole.level or None, 0.0
    if hole.level is None:
        return terrain, 0.0
    rise = hole.level - terrain
    if abs(rise) <= tolerance:
        return hole.level, 0.0
    if hole.level == 0 or abs(rise) > MOST_EARTHWORK or rise >= hole.depth:
        warn(
            hole.remark(
                warning(
                    "hole_level_set_aside",
                    "has a level of {level:g} m where the terrain is at {terrain:.1f} m. The "
                    "terrain's is used: check the datum and the unit.",
                    level=hole.level,
                    terrain=terrain,
                )
            )
        )
        return terrain, 0.0
    work = "the cut was made" if rise > 0 else "the fill was placed"
    warn(
        hole.remark(
            warning(
                "hole_placed_by_level",
                "has a level of {level:g} m where the terrain is at {terrain:.1f} m. It is "
                "placed by its level, as drilled before {work}.",
                level=hole.level,
                terrain=terrain,
                work=work,
            )
        )
    )
    return hole.level, rise


def _layers(hole: Borehole, names: SoilNames) -> tuple[tuple[str, ...], tuple[float, ...]]:
    """Overlaps and gaps take the weaker soil; adjoining intervals of one soil are joined."""
    coded = [each for each in hole.intervals if each.code and each.base > each.top]
    soil_of = {each: _name(each, hole, names) for each in coded}
    depths = sorted({0.0, *(depth for each in coded for depth in (each.top, each.base))})
    soils: list[str] = []
    bases: list[float] = []
    for top, base in pairwise(depths):
        holders = [each for each in coded if each.top <= top and base <= each.base]
        if base <= 0 or (len(holders) != 1 and base - top < JOINT):
            continue
        holders = holders or [each for each in coded if each.base == top or each.top == base]
        soil = min(
            (soil_of[each] for each in holders), key=lambda n: strength(names.table.soils[n])
        )
        if soils[-1:] == [soil]:
            bases[-1] = base
        else:
            soils.append(soil)
            bases.append(base)
    return tuple(soils), tuple(bases)


def _name(interval: Interval, hole: Borehole, names: SoilNames) -> str:
    codes = (interval.code, *interval.other_codes)
    return names.name(codes, interval.file, interval.place, f"hole {hole.id}")


def _made_ground(hole: Borehole, log: Log, table: SoilTable) -> float:
    """Vertical depth of the loose fill, or of what the log calls fill from the surface down."""
    described = 0.0
    for each in hole.intervals:  # deeper mentions are of joints or old workings
        if each.top < described + TOPSOIL and MADE_GROUND.search(f"{each.code} {each.description}"):
            described = max(described, each.base)
    layers = zip(log.soils, log.bases, strict=True)
    loose = [base for name, base in layers if table.soils[name].loose_fill]
    return max([described * hole.steepness, *loose])
