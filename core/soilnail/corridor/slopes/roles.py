"""Sorts the faces on one line into roadside, hillside, and those that cannot harm the road."""

import math
from dataclasses import dataclass, field

import numpy as np

from soilnail.corridor.slopes.faces import (
    BERM_WIDTH,
    LEDGE,
    Face,
    Ray,
    find_faces,
    is_high,
    trimmed,
)
from soilnail.study.slopes import SlopeSettings

LEVEL_VERGE = 20.0  # m of level ground or ditch across which a face is roadside; or its own height
VERGE = 10.0  # m; the most, where the verge already climbs or falls
LIP = 1.0  # m above the road; ground that falls from higher does not fall from the road's edge
PLATFORM = 1.5  # m above or below the road that is level with it
RUNOUT_ANGLE = 25.0  # degrees from the road to the top of a far bank whose debris could reach it
UNDERMINING_ANGLE = 20.0  # degrees from the road down to a toe whose slip could take it
BREAK = 8.0  # degrees by which a hillside is gentler than the face that is cut into it
SHARP_BREAK = 14.0  # degrees; the same, where either is short
LOWEST_CUT = 1.0  # m
HILLSIDE_LENGTH = 20.0  # m in plan; shorter ground is a hillside only if it is a back slope
BACK_SLOPE = 36.0  # degrees, at most
LONGEST_FACE = 45.0  # m in plan; longer ground with no break is a hillside...
LONGEST_IN_HILLSIDE = 30.0  # m; ...as is less, if it only eases into more hillside...
HIGHEST_BANK = 25.0  # m; ...or is higher than this...
STEEPEST_HILLSIDE = 45.0  # degrees; ...unless its batters are steeper than this
BAND_WIDTH = 2.0  # times its height, at the most
LEAST_BAND = 1.2  # times the least height of a slope
LOW_BANK = 10.0  # m; a higher face that only eases into the hillside must look built, with...
CUT_ANGLE = 40.0  # degrees; ...batters steeper than this...
STRAIGHT = 0.5  # m; ...or within this of one line
HIGHEST_BATTER = 12.0  # m between the benches of an earthwork
SHEER = 80.0  # degrees; no soil stands so for half the height of a slope


@dataclass(frozen=True)
class Roadside:
    face: Face
    whole: Face  # with the hillside that runs on from it
    unbroken: bool
    road_on_face: bool
    is_steep: bool  # more than natural ground usually is


@dataclass
class Reading:
    """What one line shows. The dictionaries are by the way that the ground goes."""

    roadside: dict[int, Roadside] = field(default_factory=dict)
    hillside: dict[int, Face] = field(default_factory=dict)  # apart from any roadside face
    low: list[Face] = field(default_factory=list)
    left_out: list[tuple[Face, str]] = field(default_factory=list)  # and where it lies
    hidden: Face | None = None


def read_ray(ray: Ray, half_width: float, settings: SlopeSettings) -> Reading:
    reading, edge = Reading(), math.ceil(half_width / ray.step - 1e-6)
    last: Face | None = None
    for found in find_faces(ray, settings):
        if found.far <= edge:
            continue
        face = found._replace(near=max(found.near, edge))
        height = ray.full_height(face)
        near_enough = face.near * ray.step <= max(settings.search_distance, 2 * height)
        if near_enough and ray.height(face) >= 0.5 and ray.hides(face, settings):
            reading.hidden = face
        elif not is_high(height, settings):
            reading.low += [face] * near_enough
        elif not near_enough and not _runs_on(ray, last, face, settings):
            reading.left_out.append((face, "starts at"))
        elif where := _cut_off_from_road(ray, face, last, reading, settings):
            reading.left_out.append((face, where))
        else:
            if _is_roadside(ray, face, last, reading, half_width, settings):
                own, unbroken = _up_to_the_hillside(ray, face, settings)
                is_steep = ray.batter_angle(own) > CUT_ANGLE
                reading.roadside[face.way] = Roadside(own, face, unbroken, not found.near, is_steep)
            elif face.way not in reading.hillside:
                reading.hillside[face.way] = face
            elif last and last.way == face.way:
                reading.hillside[face.way] = reading.hillside[face.way]._replace(far=face.far)
            last = face
    return reading


def is_sheer(ray: Ray, face: Face) -> bool:
    rises = ray.rises(face)
    sheer = rises >= ray.step * math.tan(math.radians(SHEER))
    return bool(rises[sheer].sum() >= ray.height(face) / 2 > 0)


def least_of(ray: Ray, face: Face, settings: SlopeSettings) -> Face:
    """However it is cut back, it is still a slope, and keeps all that is too steep for hillside."""
    risen = np.cumsum(ray.rises(face))
    high = risen >= min(LEAST_BAND * settings.min_height, risen.max())
    datum = math.tan(math.radians(STEEPEST_HILLSIDE)) * ray.step * np.arange(len(risen))
    return face._replace(far=face.near + 1 + int(max(high.argmax(), (risen - datum).argmax())))


def _runs_on(ray: Ray, last: Face | None, face: Face, settings: SlopeSettings) -> bool:
    if last is None or last.way != face.way:
        return False
    return (face.near - last.far) * ray.step <= settings.max_bench_width


def _is_beyond_ditch(ray: Ray, face: Face, last: Face | None, reading: Reading) -> bool:
    fill = reading.roadside.get(-1)
    if face.way < 0 or fill is None or last != fill.whole or fill.unbroken:
        return False
    return (face.near - fill.face.far) * ray.step <= BERM_WIDTH


def _cut_off_from_road(
    ray: Ray, face: Face, last: Face | None, reading: Reading, settings: SlopeSettings
) -> str:
    """Where it lies, if a valley or a ridge keeps it from reaching or undermining the road."""
    between = ray.levels[: face.near + 1] * face.way
    if (np.maximum.accumulate(between) - between).max() <= settings.min_height:
        return ""
    if _is_beyond_ditch(ray, face, last, reading):
        return ""
    beyond = np.arange(face.near + 1, face.far + 1)
    sight = ((ray.levels[beyond] - ray.levels[0]) * face.way / (beyond * ray.step)).max()
    if sight >= math.tan(math.radians(RUNOUT_ANGLE if face.way > 0 else UNDERMINING_ANGLE)):
        return ""
    return "lies across a valley at" if face.way > 0 else "faces away from the road at"


def _is_roadside(
    ray: Ray,
    face: Face,
    last: Face | None,
    reading: Reading,
    half_width: float,
    settings: SlopeSettings,
) -> bool:
    verge = face.near * ray.step - half_width
    if last is not None:
        above_road = ray.levels[face.far] - ray.levels[0] > PLATFORM
        return _is_beyond_ditch(ray, face, last, reading) and above_road and verge <= LEVEL_VERGE
    if face.way < 0 and ray.levels[: face.near + 1].max() - ray.levels[0] > LIP:
        return False
    climbs = (ray.levels[face.near] - ray.levels[0]) * face.way > PLATFORM
    if verge <= (BERM_WIDTH if climbs else LEVEL_VERGE):
        return True
    height = ray.height(_up_to_the_hillside(ray, face, settings)[0])
    return verge <= (min(height, VERGE) if climbs else height)


def _up_to_the_hillside(ray: Ray, whole: Face, settings: SlopeSettings) -> tuple[Face, bool]:
    """The roadside part of a face, and whether it is only a band of ground that has no break."""
    face = whole
    while (lesser := _before_break(ray, face, whole, settings)) is not None:
        face = lesser
    if _is_a_bank(ray, face, whole):
        return trimmed(ray, face, settings), False
    return _band(ray, face, settings), True


def _is_a_bank(ray: Ray, face: Face, whole: Face) -> bool:
    """And not just the start of the hillside."""
    batter, runs_on = ray.batter_angle(face), ray.run(whole) - ray.run(face) >= HILLSIDE_LENGTH
    if not ray.is_last(face) and (batter > STEEPEST_HILLSIDE or _looks_built(ray, face, batter)):
        return True
    if runs_on and ray.height(face) > LOW_BANK and batter <= CUT_ANGLE:
        beyond = Face(face.far, face.far + int(HILLSIDE_LENGTH / ray.step), face.way)
        if batter - ray.angle(beyond) < SHARP_BREAK and ray.crookedness(face) > STRAIGHT:
            return False
    is_mountain = runs_on or ray.height(face) > HIGHEST_BANK
    return ray.run(face) <= (LONGEST_IN_HILLSIDE if is_mountain else LONGEST_FACE)


def _looks_built(ray: Ray, face: Face, batter: float) -> bool:
    """Straight batters, which are benched, or are steep and not too long."""
    is_steep = batter > CUT_ANGLE and ray.run(face) <= LONGEST_FACE
    is_benched = ray.highest_batter(face) <= HIGHEST_BATTER < ray.height(face)
    return (is_steep or is_benched) and ray.crookedness(face) <= STRAIGHT


def _band(ray: Ray, face: Face, settings: SlopeSettings) -> Face:
    """It runs on to a bench that is close by, so as to leave no sliver of a batter."""
    risen = np.cumsum(ray.rises(face))
    out = np.arange(1, len(risen) + 1) * ray.step
    size = np.maximum(risen, out / BAND_WIDTH) / settings.band_height
    size[risen < LEAST_BAND * settings.min_height] = 0
    level = (ray.steep[face.near : face.far] != face.way)[1:]
    at_bench = np.r_[level, True] & (size >= 1) & (size <= 2)
    ended = at_bench if at_bench.any() else size >= 1
    return face._replace(far=face.near + int(np.argmax(ended)) + 1) if ended.any() else face


def _before_break(ray: Ray, face: Face, whole: Face, settings: SlopeSettings) -> Face | None:
    """The break is where the face has gained most on a line a little steeper than itself."""
    if ray.run(face) <= LEDGE * 2:
        return None
    for steeper in (BREAK / 2, 2 * BREAK):
        datum = math.tan(math.radians(min(ray.angle(face) + steeper, 89)))
        gain = np.cumsum(ray.rises(face) - datum * ray.step)
        apron = int(np.argmin(gain[: max(int(VERGE / ray.step), 1)]))  # of debris, or a shoulder
        for first in dict.fromkeys((0, apron)):
            at = face.near + first + int(np.argmax(gain[first:])) + 1
            inner = face._replace(near=face.near + first, far=at)
            if _is_break(ray, inner, face._replace(near=at), whole, settings):
                return face._replace(far=at)
    return None


def _is_break(ray: Ray, inner: Face, outer: Face, whole: Face, settings: SlopeSettings) -> bool:
    """The shorter the gentler ground, the sharper the change must be."""
    if ray.run(outer) < max(2 * LEDGE, 2 * ray.cell):
        return False
    angle, length = ray.angle(outer), ray.run(whole._replace(near=outer.near))
    corner = min(math.ceil(ray.cell / ray.step), (inner.far - inner.near) // 4)
    core = Face(inner.near + corner, inner.far, inner.way)  # the cells have rounded its foot
    # More batters like the first, above a bench, are no hillside.
    batter = ray.batter_angle(outer)
    contrast = min(ray.angle(core) - angle, ray.batter_angle(core) - batter + BREAK / 2)
    is_hillside = length >= HILLSIDE_LENGTH
    if not is_high(ray.full_height(inner), settings):  # a cut too low to count, at its foot
        is_cut = inner.way > 0 and ray.height(inner) >= LOWEST_CUT and inner.near - whole.near < 4
        return is_cut and length >= LONGEST_IN_HILLSIDE and contrast >= SHARP_BREAK
    if ray.run(outer) >= HILLSIDE_LENGTH:
        return contrast >= BREAK
    is_back_slope = batter <= BACK_SLOPE and length >= BERM_WIDTH
    return contrast >= SHARP_BREAK and (is_hillside or is_back_slope)
