"""Applies an override to a section's water and soils, and to the face of its profile."""

import math
from dataclasses import replace

import numpy as np

from soilnail.corridor.ground.water import table_at_depth
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.model.errors import InputError
from soilnail.model.section import Section
from soilnail.study.overrides import Override, overridden_soil

LEAST_HEIGHT = 0.5  # m, of a face whose toe or crest was moved


def overridden_section(section: Section, override: Override) -> Section:
    """Any water that the override gives replaces all of the section's."""
    if override.changes_water:
        table = override.water_table
        if override.water_depth is not None:
            table = table_at_depth(section.ground, override.water_depth)
        section = replace(
            section,
            water_table=table,
            strata=tuple(replace(stratum, water_table=None) for stratum in section.strata),
            soils={n: replace(soil, ru=override.ru or 0.0) for n, soil in section.soils.items()},
        )
    soils = {
        name: overridden_soil(name, soil, override.soils[name]) if name in override.soils else soil
        for name, soil in section.soils.items()
    }
    return replace(section, soils=soils)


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
    low, high = np.interp([toe, crest], *np.transpose(profile.ground)).tolist()
    if crest <= toe or high - low < LEAST_HEIGHT:
        cure = "The toe is the foot of the slope, and the crest its top."
        raise InputError("", "toe_offset", "the ground does not rise from toe to crest", cure)
    first, last = profile.toe_offset or 0.0, profile.crest_offset or 0.0
    scale = (last - first) / (profile.face[1] - profile.face[0])
    (x0, y0), (x1, y1) = profile.placement.xy([toe, crest]).tolist()
    height = round(high - low, 3)
    angle = round(math.degrees(math.atan2(high - low, crest - toe)), 2)
    return replace(
        profile,
        face=(toe, crest),
        trace=((x0, y0), (x1, y1)),
        toe_offset=round(first + (toe - profile.face[0]) * scale, 2),
        crest_offset=round(first + (crest - profile.face[0]) * scale, 2),
        height=height,
        angle=angle,
        square_height=height,
        square_angle=angle,
    )
