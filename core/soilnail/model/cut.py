"""A proposed cut in a section: what is dug, and the ground when it is dug down to some level."""

from dataclasses import dataclass, replace

import numpy as np

from soilnail.model.face import face_of
from soilnail.model.lines import area_above, corners, higher_of, levels, lower_of
from soilnail.model.nail import Line
from soilnail.model.section import Limits, Section
from soilnail.model.surface import Analysis

TRIMMING = 0.05  # m; less than this off the ground is not a cut


@dataclass(frozen=True)
class Stage:
    """One lift, dug and not yet nailed. `stage_section` gives its section."""

    level: float  # to which it is dug
    lift: float  # its height
    rows: int  # of nails, already in place above it
    target: float
    slip: Analysis
    limits: Limits | None = None  # where they are narrower than the design's
    fos_bare: float | None = None  # of thin slips in the lift itself, which has no facing yet

    @property
    def fos(self) -> float:
        return self.slip.fos


def cut_and_fill(section: Section) -> tuple[float, float]:
    """In m³ for each metre of road."""
    if section.original_ground is None:
        return 0.0, 0.0
    before = _as_long_as(section.ground, section.original_ground)
    return area_above(before, section.ground), area_above(section.ground, before)


def dug_between(section: Section) -> tuple[float, float] | None:
    """The lowest and highest levels of the part of the face that is cut; None if none is."""
    if section.original_ground is None:
        return None
    face = face_of(section)
    x = corners(section.ground, section.original_ground)
    x = np.union1d(x[(x > face.toe[0]) & (x < face.crest[0])], [face.toe[0], face.crest[0]])
    z = levels(section.ground, x)
    deep = levels(section.original_ground, x) - z > TRIMMING
    dug = np.flatnonzero(deep[:-1] | deep[1:])
    if not len(dug) or z[dug + 1].max() - z[dug].min() < TRIMMING:
        return None
    return float(z[dug].min()), float(z[dug + 1].max())


def is_mostly_fill(section: Section) -> bool:
    """Whether over half the height of the face is yet to be placed."""
    if section.original_ground is None:
        return False
    face = face_of(section)
    x = np.linspace(face.toe[0], face.crest[0], 101)
    z = levels(section.ground, x)
    placed = (z - levels(section.original_ground, x) > 2 * TRIMMING)[1:]
    return bool(np.diff(z)[placed].sum() > face.height / 2)


def drawn_down(section: Section) -> Section:
    """Water that stood in the ground that is dug away seeps from the cut: it is not a pond."""
    before = section.original_ground
    if before is None:
        return section

    def drawn(table: Line | None) -> Line | None:
        if table is None or not area_above(lower_of(table, before), section.ground):
            return table
        x = corners(table, before)
        ponded = (levels(table, x) > levels(before, x) + 1e-6).any()
        if not ponded:
            return lower_of(section.ground, table)
        pond = float(levels(table, x)[levels(table, x) > levels(before, x) + 1e-6].max())
        return lower_of(higher_of(section.ground, ((0.0, pond), (1.0, pond))), table)

    strata = tuple(replace(each, water_table=drawn(each.water_table)) for each in section.strata)
    return replace(section, water_table=drawn(section.water_table), strata=strata)


def stage_section(
    section: Section, level: float, rows: int, limits: Limits | None = None
) -> Section:
    """Dug down to `level`, with the top `rows` of nails in. No earthquake is counted."""
    before = _as_long_as(section.ground, section.original_ground or section.ground)
    ground = higher_of(section.ground, lower_of(before, ((0.0, level), (1.0, level))))
    face = face_of(section)
    foot = x_at_level(section, level)
    strata = tuple(
        replace(each, water_table=_undrawn(each.water_table, section, ground))
        for each in section.strata
    )
    return replace(
        section,
        ground=ground,
        strata=strata,
        water_table=_undrawn(section.water_table, section, ground),
        nails=tuple(sorted(section.nails, key=lambda nail: -nail.head[1])[:rows]),
        face=(foot, face.crest[0]) if section.face or level > face.toe[1] else None,
        limits=limits or section.limits,
        kh=0.0,
        original_ground=None,
        name=f"{section.name} dug to {level:.2f} m".strip(),
    )


def x_at_level(section: Section, level: float) -> float:
    """Where the finished face passes a level."""
    x, z = np.transpose([point for batter in face_of(section).batters for point in batter])
    return float(np.interp(level, np.maximum.accumulate(z), x))


def _undrawn(table: Line | None, finished: Section, ground: Line) -> Line | None:
    """In the ground still to be dug, water stands as high as it seeps from the finished face."""
    if table is None:
        return None
    x = corners(table, finished.ground)
    water, face = levels(table, x), face_of(finished)
    seeps = (water > levels(finished.ground, x) - 1e-6) & (x >= face.toe[0]) & (x <= face.crest[0])
    if not seeps.any():
        return table
    edge, top = float(x[seeps][-1]), float(water[seeps][-1])
    behind = (point for point in table if point[0] > edge)
    return higher_of(lower_of(ground, ((edge - 1, top), (edge, top), *behind)), table)


def _as_long_as(finished: Line, original: Line) -> Line:
    """Beyond the ends of the original line, nothing is changed."""
    (start, _), (end, _) = original[0], original[-1]
    inside = lower_of(finished, original), higher_of(finished, original)
    x = np.union1d(*(np.transpose(line)[0] for line in inside))
    z = np.where((x >= start - 1e-9) & (x <= end + 1e-9), levels(original, x), levels(finished, x))
    return tuple(zip(x.tolist(), z.tolist(), strict=True))
