"""The design water of a section: from readings, a rule or r_u."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from soilnail.corridor.ground.datum import Carried, Terrace
from soilnail.corridor.ground.strata import blended, thinned
from soilnail.model.arrays import Floats
from soilnail.model.nail import Line
from soilnail.model.section import Section
from soilnail.model.section_file import VERTICAL_LEAN
from soilnail.study.ground import GroundSettings

NO_WATER = "none: no reading, rule or r_u was given, so the ground is taken as dry"


def table_at_depth(ground: Line, depth: float) -> Line:
    return tuple((x, z - depth) for x, z in ground)


def with_water(
    section: Section, terrace: Terrace, holes: Sequence[Carried], settings: GroundSettings
) -> tuple[Section, str]:
    """The section with its water, and where that came from."""
    wet = [hole for hole in holes if hole.log.water_depth is not None and settings.use_readings]
    if wet:
        section, sources = _from_readings(section, terrace, wet, settings.water_rise)
    else:
        section, sources = _by_rule(section, terrace, settings)
    if ratios := [f"{soil.ru:g} in {name}" for name, soil in section.soils.items() if soil.ru]:
        sources.append(f"r_u = {', '.join(ratios)}")
    perched = _with_perched_water(section, settings.perched_water)
    if perched != section:
        sources.append(f"perched {settings.perched_water:g} m above the base of the loose fill")
    return perched, "; ".join(sources) or NO_WATER


def _from_readings(
    section: Section, terrace: Terrace, wet: Sequence[Carried], rise: float
) -> tuple[Section, list[str]]:
    levels = [_water_level(hole, terrace) + rise for hole in wet]
    (line,) = thinned(terrace, np.array([blended(levels, wet)]), terrace.ground)
    source = f"highest reading in {', '.join(hole.log.id for hole in wet)}"
    source += f", raised by {rise:g} m" if rise else ""
    return replace(section, water_table=_not_above(line, section.ground)), [source]


def _water_level(hole: Carried, terrace: Terrace) -> Floats:
    """It follows the strata, but drains only to the toe: no lower, unless it was read lower."""
    in_fill = hole.log.made_ground and not hole.log.rise and terrace.profile.kind == "fill"
    by_depth = terrace.settings.interpolation == "depth"
    datum = terrace.ground if in_fill and by_depth else hole.datum
    level = datum - (hole.log.water_depth or 0.0)
    lowest = min(terrace.at(level, hole.x), terrace.at(terrace.ground, terrace.toe))
    return np.maximum(level, lowest)


def _by_rule(
    section: Section, terrace: Terrace, settings: GroundSettings
) -> tuple[Section, list[str]]:
    sources = []
    if settings.water_depth is not None:
        section = replace(section, water_table=table_at_depth(section.ground, settings.water_depth))
        sources.append(f"by rule, {settings.water_depth:g} m below the ground")
    elif settings.water_height is not None:
        toe, crest = (terrace.at(terrace.ground, x) for x in (terrace.toe, terrace.crest))
        level = round(toe + settings.water_height * (crest - toe), 3)
        line = ((section.ground[0][0], level), (section.ground[-1][0], level))
        section = replace(section, water_table=_not_above(line, section.ground))
        sources.append(f"by rule, at {settings.water_height:g} of the slope's height")
    if settings.ru:
        soils = {
            name: replace(soil, ru=soil.ru or settings.ru) for name, soil in section.soils.items()
        }
        section = replace(section, soils=soils)
    return section, sources


def _with_perched_water(section: Section, height: float) -> Section:
    strata = list(section.strata)
    for index, (stratum, under) in enumerate(zip(section.strata, section.strata[1:], strict=False)):
        loose, loose_under = (section.soils[each.soil].loose_fill for each in (stratum, under))
        if height and under.top and loose and not loose_under:
            table = _not_above(table_at_depth(under.top, -height), section.ground)
            strata[index] = replace(stratum, water_table=table)
    return replace(section, strata=tuple(strata))


def _not_above(line: Line, ground: Line) -> Line:
    """Water that reaches the ground seeps out; left above it, it would hold the slope up."""
    (xs, zs), (ground_xs, ground_zs) = np.transpose(line), np.transpose(ground)
    x = np.union1d(xs, ground_xs)
    gap = np.interp(x, xs, zs) - np.interp(x, ground_xs, ground_zs)
    at = np.flatnonzero(gap[:-1] * gap[1:] < 0)
    crossings = x[at] + (x[at + 1] - x[at]) * gap[at] / (gap[at] - gap[at + 1])
    bends = np.where(gap < 0, np.isin(x, xs), np.isin(x, ground_xs)) | (gap == 0)
    x = np.unique(np.r_[x[0], x[bends], crossings, x[-1]])
    x = x[np.r_[np.diff(x) >= VERTICAL_LEAN, True]]  # a section file would take twins for a step
    z = np.minimum(np.interp(x, xs, zs), np.interp(x, ground_xs, ground_zs))
    return tuple(zip(x.tolist(), z.tolist(), strict=True))
