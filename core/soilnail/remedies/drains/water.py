"""The water that drains leave in a section."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from soilnail.model.lines import corners, levels
from soilnail.model.nail import Line
from soilnail.model.notice import Notice, severe, warning
from soilnail.model.section import Section
from soilnail.remedies.earthworks import line_through, lower, spliced, under
from soilnail.remedies.works import Works
from soilnail.stability.solve.ground import Ground
from soilnail.stability.verify import critical

DRAINED = " (drained)"  # ends the name of a soil's drained part
LEAST_DRAWDOWN = 0.05  # m of head
EDGE = 0.05  # m over which a drained zone ends
RECOVERY = 2.0  # m past the end of the drains, in which a water table regains its level


@dataclass(frozen=True)
class Drains:
    invert: Line  # from the outlet up
    efficiency: Callable[[float], float]  # under this depth of saturated ground
    ru_depth: float  # the depth at which it is taken for r_u
    least_cover: float = 0.0  # r_u is left as it is where the invert is shallower


def undrained_name(name: str) -> str:
    return name.removesuffix(DRAINED)


def drained(section: Section, drains: Drains) -> tuple[Section, float]:
    """With the most head that is relied on to go, in m. r_u falls only above the invert."""
    strata = tuple(
        replace(stratum, water_table=_lowered(stratum.water_table, section, drains))
        for stratum in section.strata
    )
    table = _lowered(section.water_table, section, drains)
    after = _with_lower_ru(replace(section, water_table=table, strata=strata), drains)
    return after, _drawdown(section, after, drains.invert)


def _lowered(table: Line | None, section: Section, drains: Drains) -> Line | None:
    if table is None:
        return None
    start, end = drains.invert[0][0], drains.invert[-1][0]
    x = np.union1d(corners(table, drains.invert), [*np.linspace(start, end, 9), end + RECOVERY])
    water, top = levels(table, x), levels(section.ground, x)
    head = np.maximum(np.minimum(water, top) - levels(drains.invert, x), 0)
    head *= (x > start) & (x <= end) & (water <= top + 1e-6)
    shares = np.array([drains.efficiency(depth) if depth else 0.0 for depth in head.tolist()])
    lowered = line_through(x, water - shares * head)
    # Between its points the line must not stand above the old one.
    return lower(lowered, table) if head.any() else table


def _with_lower_ru(section: Section, drains: Drains) -> Section:
    """The strata are listed twice: drained, and then as they were, below the invert."""
    wet = {s.soil for s in section.strata if section.soils[s.soil].ru}
    x = np.union1d(np.linspace(drains.invert[0][0], drains.invert[-1][0], 41), drains.invert[0][:1])
    x = x[levels(section.ground, x) - levels(drains.invert, x) >= drains.least_cover]
    if not wet or len(x) < 2:
        return section
    inside = [(at, z) for at, z in drains.invert if x[0] + EDGE < at < x[-1] - EDGE]
    ends = [
        (float(at), float(levels(line, at)))
        for at, line in (
            (x[0], section.ground),
            (x[0] + EDGE, drains.invert),
            (x[-1] - EDGE, drains.invert),
            (x[-1], section.ground),
        )
    ]
    underside = spliced(section.ground, (*ends[:2], *inside, *ends[2:]))
    left = 1 - drains.efficiency(drains.ru_depth)
    soils = {
        name + DRAINED: replace(soil, ru=float(np.ceil(1000 * left * soil.ru)) / 1000)
        for name, soil in section.soils.items()
        if name in wet
    }
    above = (replace(s, soil=s.soil + DRAINED * (s.soil in wet)) for s in section.strata)
    strata = (*above, *under(section.strata, underside))
    return replace(section, strata=strata, soils=section.soils | soils)


def _drawdown(before: Section, after: Section, invert: Line) -> float:
    x = np.linspace(invert[0][0], invert[-1][0], 41)[1:-1]
    z = levels(invert, x) + 1e-3
    old, new = (
        ground.pore_pressure(x, z, ground.stratum(x, z), ground.total_stress(x, z))
        for ground in (Ground(before), Ground(after))
    )
    return float((old - new).max()) / before.water_unit_weight


def if_they_block(works: Works, before: Section) -> Works:
    """F with the water as it is today. Nails keep the bond that they were designed with."""
    water = {"water_table": before.water_table, "strata": before.strata}
    fos = critical(replace(works.section, **water)).fos  # type: ignore[arg-type]
    notice = _reliance(works.drawdown or 0.0, fos)
    return replace(works, fos_blocked=fos, notices=(*works.notices, notice))


def _reliance(drawdown: float, fos: float) -> Notice:
    wording = (
        "It relies on drains to take up to {drawdown:.1f} m off the head of water. If they block, "
        "F = {fos:.2f}. Confirm the drawdown with piezometers, and maintain them."
    )
    return (severe if fos < 1 else warning)("relies_on_drains", wording, drawdown=drawdown, fos=fos)
