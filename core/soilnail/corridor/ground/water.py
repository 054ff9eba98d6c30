"""The design water of a section: from readings, a rule or r_u."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from soilnail.corridor.ground.datum import Carried, Terrace
from soilnail.corridor.ground.strata import blended, pinned, thinned
from soilnail.model.arrays import Floats
from soilnail.model.nail import Line
from soilnail.model.section import Section
from soilnail.model.section_file import VERTICAL_LEAN
from soilnail.model.soil import named
from soilnail.study.ground import GroundSettings

NO_WATER = "none: no reading, rule or r_u was given, so the ground is taken as dry"
BEYOND_TOE = 5.0  # m over which the fall of the ground below a toe is measured
DRAWDOWN = 20.0  # m; times that gradient, it is how far the water may lie under the toe
LEVEL_GROUND = 0.05  # a flatter gradient is a road or a valley floor


def table_at_depth(ground: Line, depth: float) -> Line:
    return tuple((x, z - depth) for x, z in ground)


def with_water(
    section: Section, terrace: Terrace, holes: Sequence[Carried], settings: GroundSettings
) -> tuple[Section, str]:
    """The section with its water, and where that came from."""
    read = [hole for hole in holes if settings.use_readings and _has_reading(hole)]
    sources: list[str] = []
    if not read or read[0].log.dry_to:  # a hole that was dry on the day does not lift a rule
        section, sources = _by_rule(section, terrace, settings)
    if wet := [hole.log.id for hole in read if not hole.log.dry_to]:
        section = _from_readings(section, terrace, read, settings.water_rise)
        raised = f", raised by {settings.water_rise:g} m" if settings.water_rise else ""
        sources.append(f"highest reading in {', '.join(wet)}{raised}")
    if dry := [f"{hole.log.id} down to {hole.log.dry_to:g} m" for hole in read if hole.log.dry_to]:
        sources.append(f"dry in {', '.join(dry)}")
    soils = section.soils.items()
    if ratios := [f"{soil.ru:g} in {named(name)}" for name, soil in soils if soil.ru]:
        sources.append(f"r_u = {', '.join(ratios)}")
    perched = _with_perched_water(section, settings.perched_water)
    if perched != section:
        sources.append(f"perched {settings.perched_water:g} m above the base of the loose fill")
    return perched, "; ".join(sources) or NO_WATER


def dry_base(terrace: Terrace, holes: Sequence[Carried]) -> Line | None:
    """How far down the holes were found dry."""
    levels = [hole.datum - hole.log.dry_to for hole in holes if hole.log.dry_to]
    if not levels or not terrace.settings.use_readings:
        return None
    return thinned(terrace, np.min(levels, axis=0)[None])[0]


def _has_reading(hole: Carried) -> bool:
    return hole.log.water_depth is not None or bool(hole.log.dry_to)


def _from_readings(
    section: Section, terrace: Terrace, read: Sequence[Carried], rise: float
) -> Section:
    """A dry hole keeps the water under its base, as a hole that stops short does a stratum."""
    wet = [hole for hole in read if not hole.log.dry_to]
    dry = [hole for hole in read if hole.log.dry_to]
    levels = [_water_level(hole, hole.log.water_depth or 0.0, terrace) for hole in wet]
    found = blended(levels, wet)
    usual_depth = blended([np.full_like(found, hole.log.water_depth) for hole in wet], wet)
    for hole in dry:
        # One that stops above the water contradicts no reading, and says nothing of the toe.
        depth = hole.log.dry_to or 0.0
        short = _water_level(hole, depth, terrace)
        levels.append(np.minimum(found, np.where(depth > usual_depth, hole.datum - depth, short)))
    pins = []
    for hole in read:
        seen = terrace.at(hole.datum, hole.x) - (hole.log.dry_to or hole.log.water_depth or 0.0)
        overrules = hole.log.dry_to and hole.distance < wet[0].distance and terrace.spans(hole.x)
        if overrules or terrace.passes_through(hole):
            pins.append((hole.x, -np.inf if hole.log.dry_to else seen, seen))
    level = pinned(terrace, blended(levels, [*wet, *dry]), pins) + rise
    if section.water_table:
        level = np.maximum(level, np.interp(terrace.x, *np.transpose(section.water_table)))
    (line,) = thinned(terrace, level[None], terrace.ground)
    return replace(section, water_table=_not_above(line, section.ground))


def _water_level(hole: Carried, depth: float, terrace: Terrace) -> Floats:
    """It follows the strata, but drains only to the toe: no lower, unless it was read lower."""
    level = hole.datum - depth
    lowest = min(terrace.at(level, hole.x), _outlet(terrace))
    return _under_the_hillside(np.maximum(level, lowest), depth, terrace)


def _outlet(terrace: Terrace) -> float:
    """The level to which a slope drains: its toe, or lower where the hillside falls on."""
    start = max(terrace.toe - BEYOND_TOE, terrace.x[0])
    low, high = (terrace.at(terrace.ground, x) for x in (start, start + BEYOND_TOE))
    gradient = (high - low) / BEYOND_TOE if start < terrace.toe - BEYOND_TOE / 2 else 0.0
    return terrace.at(terrace.ground, terrace.toe) - DRAWDOWN * max(gradient - LEVEL_GROUND, 0)


def _under_the_hillside(level: Floats, depth: float, terrace: Terrace) -> Floats:
    """Where the ground falls below the toe, the water sinks by as much, back to this depth."""
    toe = terrace.at(terrace.ground, terrace.toe)
    sunk = terrace.ground - np.minimum(2 * toe - _outlet(terrace) - terrace.ground, depth)
    return np.where(terrace.ground < toe - 1e-6, np.minimum(level, sunk), level)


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
        levels = _under_the_hillside(np.full_like(terrace.x, level), crest - level, terrace)
        (line,) = thinned(terrace, levels[None])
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
