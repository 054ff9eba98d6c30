"""A section with its ground cut or filled, and the areas that were moved."""

from dataclasses import replace
from itertools import count

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.face import ground_between
from soilnail.model.lines import corners, levels
from soilnail.model.nail import Line
from soilnail.model.section import Limits, Section, Stratum
from soilnail.model.section_file import VERTICAL_LEAN
from soilnail.model.soil import Soil
from soilnail.remedies.room import Span

SAME_LEVEL = 1e-3  # m


def level_at(line: Line, x: float) -> float:
    return float(levels(line, x))


def line_through(x: Floats, z: Floats) -> Line:
    """Without points on a straight run, or so close that a section file would see a step."""
    apart = np.r_[True, np.diff(x) > 0.9 * VERTICAL_LEAN]
    x, z = x[apart], z[apart]
    bends = np.r_[True, np.abs(np.diff(np.arctan2(np.diff(z), np.diff(x)))) > 1e-7, True]
    return tuple(zip(x[bends].tolist(), z[bends].tolist(), strict=True))


def lower(a: Line, b: Line) -> Line:
    x = corners(a, b)
    return line_through(x, np.minimum(levels(a, x), levels(b, x)))


def higher(a: Line, b: Line) -> Line:
    x = corners(a, b)
    return line_through(x, np.maximum(levels(a, x), levels(b, x)))


def spliced(ground: Line, part: Line) -> Line:
    """The ground, with `part` in the place of what lay between its ends."""
    before = (p for p in ground if p[0] < part[0][0] - VERTICAL_LEAN / 2)
    after = (p for p in ground if p[0] > part[-1][0] + VERTICAL_LEAN / 2)
    return line_through(*np.transpose([*before, *part, *after]))


def area_between(top: Line, bottom: Line) -> tuple[float, float]:
    """Of the part where `top` is the higher, and the x of its centroid."""
    x = corners(top, bottom)
    depth, run = np.maximum(levels(top, x) - levels(bottom, x), 0), np.diff(x)
    areas = run * (depth[:-1] + depth[1:]) / 2
    moment = areas @ x[:-1] + (run**2 * (depth[:-1] + 2 * depth[1:])).sum() / 6
    area = float(areas.sum())
    return area, float(moment / area) if area > 1e-9 else float(x.mean())


def changed_span(before: Line, after: Line) -> Span | None:
    x = corners(before, after)
    moved = np.flatnonzero(np.abs(levels(before, x) - levels(after, x)) > SAME_LEVEL)
    if not len(moved):
        return None
    return float(x[max(moved[0] - 1, 0)]), float(x[min(moved[-1] + 1, len(x) - 1)])


def surface_length(ground: Line, start: float, end: float) -> float:
    return float(np.hypot(*np.diff(ground_between(ground, start, end), axis=0).T).sum())


def under(strata: tuple[Stratum, ...], underside: Line) -> tuple[Stratum, ...]:
    """The strata, as far as they lie below a line. Another must be listed before them."""
    return tuple(replace(s, top=lower(s.top, underside) if s.top else underside) for s in strata)


def laid_on(section: Section, underside: Line, name: str, soil: Soil) -> Section:
    """With a new soil in all the space between the ground and `underside`."""
    name = next(free for n in count() if (free := name + "*" * n) not in section.soils)
    strata = (Stratum(name), *under(section.strata, underside))
    return replace(section, strata=strata, soils={**section.soils, name: soil})


def reshaped(section: Section, ground: Line, old_face: Span, face: Span) -> Section:
    """Strata keep their levels. Water seeps out where a cut meets it, and is not drawn down."""
    strata = tuple(
        replace(stratum, water_table=_seeping(stratum.water_table, section.ground, ground))
        for stratum in section.strata
    )
    limits = section.limits and Limits(
        *(_widened(span, old_face, face) for span in (section.limits.exit, section.limits.entry))
    )
    return replace(
        section,
        ground=ground,
        strata=strata,
        water_table=_seeping(section.water_table, section.ground, ground),
        face=face if section.face else None,
        limits=limits,
    )


def _seeping(table: Line | None, before: Line, after: Line) -> Line | None:
    """A pond keeps its level."""
    if table is None:
        return None
    x = corners(table, before)
    water = levels(table, x)
    if (ponded := water > levels(before, x) + SAME_LEVEL).any():
        pond = float(water[ponded].max())
        after = higher(after, ((after[0][0], pond), (after[-1][0], pond)))
    return lower(table, after)


def _widened(span: Span | None, old: Span, new: Span) -> Span | None:
    """Limits move out with the toe and the crest, so that they leave out no more than before."""
    if span is None:
        return None
    low, high = (x + float(np.interp(x, old, np.subtract(new, old))) for x in span)
    return min(low, span[0]), max(high, span[1])
