"""A section of the proposed ground, with the strata and the water of the existing."""

from dataclasses import replace

import numpy as np
import shapely

from soilnail.corridor.ground.model import GroundModel
from soilnail.corridor.ground.record import GroundRecord
from soilnail.corridor.overriding import LEAST_HEIGHT
from soilnail.corridor.proposed.surface import CHANGED, Proposed
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.model.arrays import Floats, Mask
from soilnail.model.cut import cut_and_fill, drawn_down
from soilnail.model.lines import levels
from soilnail.model.nail import Line
from soilnail.model.section import Section
from soilnail.model.soil import Soil
from soilnail.remedies.earthworks import laid_on

STEP, FINE, THINNING = 0.25, 0.02, 0.05  # m
BLEND = 2.0  # m beyond the works, over which their exact line joins the fitted one
LEAST_FILL = 0.25  # m³/m that is worth a soil of its own
FORMATION = 0.3  # m above or below a carriageway's edge within which new ground carries traffic
FILL = "Proposed fill"


def proposed_section(
    profile: SlopeProfile, surface: Proposed, ground: GroundModel, fill: Soil
) -> tuple[Section, GroundRecord]:
    x = np.arange(profile.ground[0][0], profile.ground[-1][0], STEP)
    before, after = surface.both(profile.placement.xy(x))
    changed = np.abs(after - before) > CHANGED
    toe, crest = profile.face or (0.0, 0.0)
    # Works across the road are another slope's.
    own = np.ones(len(x), bool)
    for start, end in profile.carriageways:
        own &= x > (start + end) / 2 if end <= toe + STEP else x < (start + end) / 2
    if not (changed & own).any():
        return ground.section(profile)
    start, end = x[changed & own][[0, -1]].tolist()
    if surface.is_exact:
        profile = _as_drawn(profile, surface, start - STEP, end + STEP)
        toe, crest = profile.face or (toe, crest)
    roads = _widened(profile, x, np.isfinite(after) & own, changed, after)
    finished = replace(profile, carriageways=roads)
    bare = ground.bare(finished)
    original = _original(profile.ground, x, before, changed)
    near = start < crest + 1 and end > toe - 1
    face = (min(toe, start), max(crest, end)) if near else (toe, crest)
    section, record = ground.section(replace(profile, ground=original, face=face), bare.floor)
    section = replace(
        section,
        ground=profile.ground,
        original_ground=original,
        face=profile.face,
        surcharges=bare.surcharges,
        carriageways=roads,
    )
    if cut_and_fill(section)[1] > LEAST_FILL:
        section = laid_on(section, original, FILL, fill)
    others = tuple(
        replace(each, water_table=_drawn(section, each.water_table))
        for each in record.without_far_holes
    )
    section = drawn_down(section)
    return section, replace(record, water_table=section.water_table, without_far_holes=others)


def _as_drawn(profile: SlopeProfile, surface: Proposed, start: float, end: float) -> SlopeProfile:
    """The line that is fitted to terrain would smooth a low, steep batter away as roughness."""
    fitted = np.array(profile.ground)
    low, high = max(start - BLEND, fitted[0, 0]), min(end + BLEND, fitted[-1, 0])
    x = np.arange(max(start, low) + FINE, min(end, high), FINE)
    z = surface.heights(profile.placement.xy(x))
    if len(x) < 2 or np.isnan(z).any():
        return profile
    works = shapely.get_coordinates(shapely.simplify(shapely.linestrings(x, z), THINNING))
    joins = np.c_[[low, high], levels(profile.ground, np.array([low, high]))]
    parts = fitted[fitted[:, 0] < low], joins[:1], works, joins[1:], fitted[fitted[:, 0] > high]
    line = np.concatenate(parts).round(3)

    def corner_nearest(at: float) -> float:
        away = np.hypot(*(line - (at, float(levels(profile.ground, at)))).T)
        return float(line[away.argmin(), 0]) if low < at < high else at

    face = profile.face or (0.0, 0.0)
    toe, crest = map(corner_nearest, face)
    ground = tuple(map(tuple, line.tolist()))
    if np.diff(levels(ground, np.array([face, (toe, crest)]))).min() <= LEAST_HEIGHT:
        return profile
    return replace(profile, ground=ground, face=(toe, crest))


def _drawn(section: Section, table: Line | None) -> Line | None:
    return drawn_down(replace(section, water_table=table)).water_table


def _original(finished: Line, x: Floats, before: Floats, changed: Mask) -> Line:
    """The fitted line wherever nothing changes, so that no roughness reads as an earthwork."""
    near = np.convolve(changed, np.ones(3), "same") > 0
    at = np.union1d(x, [point[0] for point in finished])
    inside = np.interp(at, x, near & np.isfinite(before)) > 0.99
    z = np.where(inside, np.interp(at, x, np.nan_to_num(before)), levels(finished, at))
    edges = np.flatnonzero(inside[1:] != inside[:-1])
    keep = np.isin(at, [point[0] for point in finished]) & ~inside
    keep[[0, -1]] = True
    keep[edges] = keep[edges + 1] = True
    simple = shapely.simplify(shapely.linestrings(at, z), THINNING, preserve_topology=False)
    keep |= inside & np.isin(at, shapely.get_coordinates(simple)[:, 0])
    return tuple(zip(at[keep].round(4).tolist(), z[keep].round(4).tolist(), strict=True))


def _widened(
    profile: SlopeProfile, x: Floats, known: Mask, changed: Mask, after: Floats
) -> tuple[tuple[float, float], ...]:
    """Each carriageway runs on over the new ground that is level with it, up to the face."""
    toe, crest = profile.face or (0.0, 0.0)
    found = []
    for start, end in profile.carriageways:
        below = end <= toe + STEP
        edge = end if below else start
        between = known & ((x > end) & (x <= toe) if below else (x < start) & (x >= crest))
        level = np.abs(after - levels(profile.ground, edge)) < FORMATION
        new = x[between & level & changed].tolist()
        found.append((round(min([float(start), *new]), 3), round(max([float(end), *new]), 3)))
    return tuple(found)
