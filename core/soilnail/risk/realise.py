"""One sample as a section of its own, which can be searched like any other."""

import math
from dataclasses import replace

import numpy as np

from soilnail.model.nail import Line, Nail
from soilnail.model.section import Section
from soilnail.model.soil import Soil
from soilnail.risk.draws import Draws
from soilnail.risk.points import MOST_RU, along_nails
from soilnail.stability.solve.ground import Ground, level

BOND_POINTS = 13  # along a nail, besides those of its own bond


def realised(section: Section, sample: Draws) -> Section:
    """With the strengths, the water and the bond of the first of the samples."""
    ground, rise = Ground(section), float(sample.rise[0])
    soils = {
        stratum.soil: _soil(section.soils[stratum.soil], sample, index)
        for index, stratum in enumerate(section.strata)
    }
    return replace(
        section,
        soils=section.soils | soils,
        water_table=_moved(section.water_table, rise, ground),
        strata=tuple(
            replace(stratum, water_table=_moved(stratum.water_table, rise, ground))
            for stratum in section.strata
        ),
        nails=tuple(_rebonded(nail, ground, sample) for nail in section.ties),
        geotextiles=(),
    )


def _soil(soil: Soil, sample: Draws, index: int) -> Soil:
    cohesion, friction = float(sample.cohesion[0, index]), float(sample.friction[0, index])
    angle = math.atan(friction * math.tan(math.radians(soil.friction_angle)))
    return replace(
        soil,
        cohesion=cohesion * soil.cohesion,
        strength_ratio=cohesion * soil.strength_ratio,
        friction_angle=math.degrees(angle),
        ru=min(max(soil.ru + float(sample.ru[0]), 0.0), MOST_RU),
    )


def _moved(table: Line | None, rise: float, ground: Ground) -> Line | None:
    """Water that reaches the ground seeps out. A pond stays as it is."""
    if table is None or not rise:
        return table
    line = np.array(table, dtype=float).T
    x = np.union1d(line[0], ground.surface[0])
    cover = ground.level(x) - level(line, x)
    for gap in (cover - rise, cover):
        at = np.flatnonzero(gap[:-1] * gap[1:] < 0)
        x = np.r_[x, x[at] + (x[at + 1] - x[at]) * gap[at] / (gap[at] - gap[at + 1])]
    x = np.unique(x.round(6))
    water, top = level(line, x), ground.level(x)
    z = np.where(water > top + 1e-4, water, np.minimum(water + rise, top))
    return tuple(zip(x.tolist(), z.tolist(), strict=True))


def _rebonded(nail: Nail, ground: Ground, sample: Draws) -> Nail:
    bond = nail.bond if isinstance(nail.bond, tuple) else ((0.0, nail.bond),)
    known, values = np.array(bond, dtype=float).T
    at = np.union1d(known[known < nail.length], np.linspace(0, nail.length, BOND_POINTS))
    points = along_nails(ground, np.array([[*nail.head, *nail.tip]]).T, at / nail.length)
    gain = points.grip(sample.take(slice(1))) / points.grip(Draws.given(ground.section))
    scaled = np.interp(at, known, values) * gain.ravel()
    return replace(nail, bond=tuple(zip(at.tolist(), scaled.tolist(), strict=True)))
