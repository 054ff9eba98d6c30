"""Earthworks along a site: their footprint, and the length of road that each section stands for."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from soilnail.corridor.sites.ribbon import STEPS, Ribbon
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.model.arrays import Floats
from soilnail.remedies.earthworks import level_at
from soilnail.remedies.works import SectionDesign, Works


def is_trimmed(designs: Sequence[SectionDesign]) -> bool:
    """Whether nails go into a face that the terrain does not show yet."""
    return any(design.works.layout and design.works.footprint for design in designs)


def as_trimmed(profile: SlopeProfile, design: SectionDesign) -> SlopeProfile:
    return replace(profile, ground=design.section.ground, face=design.section.face or profile.face)


def no_terrain(points: Floats) -> Floats:
    return np.full(len(points), np.nan)


def width_at(strip: Ribbon, profile: SlopeProfile, x: float | None) -> float:
    """Along the road, at x. On a bend, a volume is its area times this at its centroid (Pappus)."""
    if x is None or profile.face is None:
        return strip.width
    return float(strip.widths(strip.toes[:, :2] + (x - profile.face[0]) * strip.directions).sum())


def land_area(strip: Ribbon, profile: SlopeProfile, works: Works) -> float:
    if not works.land or works.footprint is None:
        return 0.0
    (start, end), (toe, _) = works.footprint, profile.face or works.footprint
    middle = start + works.land / 2 if start < toe - 1e-6 else end - works.land / 2
    return works.land * width_at(strip, profile, middle)


def over_the_footprint(
    ribbon: Ribbon, profiles: Sequence[SlopeProfile], designs: Sequence[SectionDesign]
) -> Ribbon:
    """With its edges round the ground that is changed, in the place of the face's."""
    if is_trimmed(designs) or not any(design.works.footprint for design in designs):
        return ribbon
    moves = []
    for profile, design in zip(profiles, designs, strict=True):
        face = profile.face or (0.0, 0.0)
        ends = zip(face, design.works.footprint or face, strict=True)
        moves.append(
            [
                (new - old, level_at(design.section.ground, new) - level_at(profile.ground, old))
                for old, new in ends
            ]
        )
    lines, sections = np.arange(len(ribbon.toes)), STEPS * (np.arange(len(designs)) + 0.5)
    edges = np.stack([ribbon.toes, ribbon.crests], axis=1)
    for end, (across, up) in enumerate(np.transpose(moves, (1, 2, 0))):
        edges[:, end, :2] += np.interp(lines, sections, across)[:, None] * ribbon.directions
        edges[:, end, 2] += np.interp(lines, sections, up)
    return replace(ribbon, edges=edges)
