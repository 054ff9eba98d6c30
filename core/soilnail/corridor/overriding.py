"""Applies an override to a section, and to the ground and the face of its profile."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from soilnail.corridor.ground.water import table_at_depth
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.model.arrays import Floats
from soilnail.model.consistency import check_consistency
from soilnail.model.errors import InputError
from soilnail.model.nail import Line
from soilnail.model.plausibility import check_size
from soilnail.model.section import Section, Stratum, Surcharge, TensionCrack
from soilnail.remedies.given.placing import heads_of
from soilnail.study.overrides import Override, overridden_soil

LEAST_HEIGHT = 0.5  # m, of a face whose toe or crest was moved


def overridden_section(section: Section, override: Override) -> Section:
    """Raises an InputError that names the key at fault."""
    section = _with_water(_redrawn(section, override), override)
    soils = {
        name: overridden_soil(name, soil, override.soils[name]) if name in override.soils else soil
        for name, soil in section.soils.items()
    }
    loads = (Surcharge(**dict(load)) for load in override.surcharges)
    section = replace(section, soils=soils, surcharges=(*section.surcharges, *loads))
    if override.tension_crack:
        section = replace(section, tension_crack=TensionCrack(**dict(override.tension_crack)))
    check_size(section)
    check_consistency(section)
    try:
        heads_of(section, override.rows)
    except InputError as error:
        raise InputError("", error.place.replace("nails", "rows"), *error.args[2:]) from None
    return section


def _redrawn(section: Section, override: Override) -> Section:
    if override.strata:
        strata = tuple(Stratum(**dict(each)) for each in override.strata)
        section = replace(section, strata=strata)
    if (ground := override.ground) is None:
        return section
    ground = spliced(section.ground, ground)
    # Water that the survey had in the ground does not become a pond where that is lowered.
    table = section.water_table and _no_higher(section.water_table, ground)
    return replace(section, ground=ground, water_table=table)


def spliced(whole: Line, part: Line) -> Line:
    """A line that covers only some of the ground takes the place of that much."""
    before = (point for point in whole if point[0] < part[0][0])
    return (*before, *part, *(point for point in whole if point[0] > part[-1][0]))


def _no_higher(line: Line, limit: Line) -> Line:
    x = np.unique([x for x, _ in (*line, *limit)])
    z = np.minimum(*(np.interp(x, *np.transpose(each)) for each in (line, limit)))
    return tuple(zip(x.tolist(), z.tolist(), strict=True))


def _with_water(section: Section, override: Override) -> Section:
    """Any water that the override gives replaces all of the section's."""
    if not override.changes_water:
        return section
    table = override.water_table
    if override.water_depth is not None:
        table = table_at_depth(section.ground, override.water_depth)
    return replace(
        section,
        water_table=table,
        strata=tuple(replace(stratum, water_table=None) for stratum in section.strata),
        soils={n: replace(soil, ru=override.ru or 0.0) for n, soil in section.soils.items()},
    )


def on_ground(profile: SlopeProfile, ground: Line) -> SlopeProfile:
    """With the height and the angle that its face has on this ground line."""
    if not profile.face or ground == profile.ground:
        return profile
    return _measured(replace(profile, ground=ground), *profile.face)


def moved_face(profile: SlopeProfile, override: Override) -> SlopeProfile | None:
    """None if the terrain must be read again: there is no slope yet, or it is too short."""
    if not profile.face or profile.toe_offset is None or profile.crest_offset is None:
        return None
    scale = (profile.face[1] - profile.face[0]) / (profile.crest_offset - profile.toe_offset)
    toe, crest = (
        x if offset is None else profile.face[0] + (offset - profile.toe_offset) * scale
        for x, offset in zip(
            profile.face, (override.toe_offset, override.crest_offset), strict=True
        )
    )
    if min(toe, crest) < profile.ground[0][0] or max(toe, crest) > profile.ground[-1][0]:
        return None
    return with_face_at(profile, toe, crest)


def with_face_at(profile: SlopeProfile, toe: float, crest: float) -> SlopeProfile:
    if not profile.face or (toe, crest) == profile.face:
        return profile
    measured = _measured(profile, toe, crest)
    first, last = profile.toe_offset or 0.0, profile.crest_offset or 0.0
    scale = (last - first) / (profile.face[1] - profile.face[0])
    (x0, y0), (x1, y1) = profile.placement.xy([toe, crest]).tolist()
    return replace(
        measured,
        face=(toe, crest),
        trace=((x0, y0), (x1, y1)),
        toe_offset=round(first + (toe - profile.face[0]) * scale, 2),
        crest_offset=round(first + (crest - profile.face[0]) * scale, 2),
    )


def _measured(profile: SlopeProfile, toe: float, crest: float) -> SlopeProfile:
    low, high = np.interp([toe, crest], *np.transpose(profile.ground)).tolist()
    if crest <= toe or high - low < LEAST_HEIGHT:
        cure = "The toe is the foot of the slope, and the crest its top."
        raise InputError("", "toe_offset", "the ground does not rise from toe to crest", cure)
    height = round(high - low, 3)
    angle = round(math.degrees(math.atan2(high - low, crest - toe)), 2)
    return replace(profile, height=height, angle=angle, square_height=height, square_angle=angle)


def redrawn_terrain(
    heights: Callable[[Floats], Floats], sections: Sequence[tuple[SlopeProfile, Section | None]]
) -> Callable[[Floats], Floats]:
    """The terrain, raised or lowered as the nearest section's ground has been."""
    pairs = [(profile, section.ground) for profile, section in sections if section]
    if all(profile.ground == surveyed for profile, surveyed in pairs):
        return heights

    def levels(points: Floats) -> Floats:
        rises, distances = [], []
        for profile, surveyed in pairs:
            x, across = profile.placement.project(points)
            new, old = (np.interp(x, *np.transpose(line)) for line in (profile.ground, surveyed))
            rises.append(new - old)
            distances.append(np.abs(across))
        return heights(points) + np.array(rises)[np.argmin(distances, 0), np.arange(len(points))]

    return levels
