"""Trench drains down the face, as at Morpeth, and the water table that they leave."""

from dataclasses import replace

import numpy as np

from soilnail.model.face import Face, face_of, ground_between
from soilnail.model.nail import Line
from soilnail.model.notice import warning
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignSettings
from soilnail.remedies.works import Part, Works


def drain_efficiency(spacing: float, depth: float) -> float:
    """The share of the pore pressure at invert level that goes, on average between two trenches.

    Steady seepage from a surface kept wet, over an impermeable base at the invert.
    """
    m = (np.arange(200) + 0.5) * np.pi
    reach = m * spacing / (2 * depth)
    return float((2 / m**2 * np.tanh(reach) / reach).sum())


def _lowered(table: Line, section: Section, face: Face, settings: DesignSettings) -> Line:
    """Under the face only. The invert rises to the toe, where the drains have to run out."""
    (toe, toe_level), crest, depth = face.toe, face.crest[0], settings.drain_depth
    known = [x for line in (table, section.ground) for x, _ in line]
    x = np.unique([*known, *np.linspace(toe, crest, 9), crest + depth])
    water, top = (np.interp(x, *np.transpose(line)) for line in (table, section.ground))
    invert = np.maximum(top - depth, toe_level)
    drained = np.clip(np.minimum(water, top) - invert, 0, None) * ((x > toe) & (x <= crest))
    water -= drain_efficiency(settings.drain_spacing, depth) * drained * (water <= top + 1e-6)
    return tuple(zip(x.tolist(), water.tolist(), strict=True))


def with_drains(before: Works, settings: DesignSettings) -> Works | None:
    """None when no water table lies within reach of the trenches. r_u is never lowered."""
    section, face = before.section, face_of(before.section)
    changed = False

    def lowered(table: Line | None) -> Line | None:
        nonlocal changed
        if table is None:
            return None
        after = _lowered(table, section, face, settings)
        x, z = np.transpose(after)
        changed |= bool((np.interp(x, *np.transpose(table)) - z).max() > 0.05)
        return after

    drained = replace(
        section,
        water_table=lowered(section.water_table),
        strata=tuple(replace(s, water_table=lowered(s.water_table)) for s in section.strata),
    )
    if not changed:
        return None
    line = ground_between(section.ground, face.toe[0], face.crest[0])
    invert = tuple((x, max(z - settings.drain_depth, face.toe[1])) for x, z in line)
    length = float(np.hypot(*np.diff(line, axis=0).T).sum())
    note = warning(
        "relies_on_drains",
        "The design relies on slope drains {drain_depth:g} m deep at {drain_spacing:g} "
        "m, which must be maintained; confirm the drawdown on site.",
        drain_depth=settings.drain_depth,
        drain_spacing=settings.drain_spacing,
    )
    return replace(
        before,
        section=drained,
        parts=(*before.parts, Part("drain", "Drain", invert)),
        other_works=(
            *before.other_works,
            ("slope_drain", length / settings.drain_spacing),
        ),
        notices=(*before.notices, note),
    )
