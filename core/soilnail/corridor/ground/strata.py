"""Matches the strata of several holes, and interpolates their boundaries across a section."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from soilnail.corridor.ground.datum import Carried, Terrace
from soilnail.model.arrays import Floats
from soilnail.model.nail import Line
from soilnail.model.plausibility import MAX_STRATA
from soilnail.model.section import Stratum

TOLERANCE = 0.15  # m by which a thinned line may stray
THINNEST = 0.1  # m; a thinner stratum is kept only if the nearest hole has it
TAPER = 10.0  # m over which a boundary is bent to meet a log
IN_LINE = 2.0  # m aside within which a hole is met at its own levels, rather than by depth


@dataclass
class _Unit:
    soil: str
    level: float  # of its middle, in the first hole that has it
    tops: dict[int, float]  # depth, by the index of the hole


def interpolated(terrace: Terrace, holes: Sequence[Carried], floor: float) -> tuple[Stratum, ...]:
    """`holes` come nearest first, and at least one of them sees the top of the slope."""
    units: list[_Unit] = []
    for index, hole in enumerate(holes):
        units = _matched(units, _units_of(hole, index, terrace))
    tops = np.minimum.accumulate(_tops(units, holes, terrace), axis=0)
    visible = np.clip(np.vstack([tops, np.full_like(tops[0], floor)]), floor, terrace.ground)
    thickness = (visible[:-1] - visible[1:]).max(axis=1)
    kept: list[int] = []
    for index, unit in enumerate(units):
        matters = thickness[index] > (1e-3 if 0 in unit.tops else THINNEST)
        if matters and not (kept and units[kept[-1]].soil == unit.soil):
            kept.append(index)
    kept = kept[:MAX_STRATA] or [0]
    lines = thinned(terrace, _clear_of(terrace.ground, tops[kept[1:]]), terrace.ground)
    return tuple(Stratum(units[k].soil, top) for k, top in zip(kept, [None, *lines], strict=True))


def blended(levels: Sequence[Floats] | Floats, holes: Sequence[Carried]) -> Floats:
    return np.average(levels, axis=0, weights=[hole.weight for hole in holes])


def thinned(terrace: Terrace, lines: Floats, ceiling: Floats | float = np.inf) -> list[Line]:
    """Few vertices, at the same x in every line so that a thin seam keeps its thickness."""
    if not len(lines):
        return []
    x, exact = terrace.x, np.minimum(lines, ceiling)
    keep = np.zeros(len(x), dtype=bool)
    keep[[0, -1]] = True
    while True:
        rough = np.array([np.interp(x, x[keep], line[keep]) for line in lines])
        error = np.abs(np.minimum(rough, ceiling) - exact).max(axis=0)
        if error.max() <= TOLERANCE:
            return [_line(x[keep], line[keep]) for line in lines]
        keep[np.argmax(error)] = True


def _line(x: Floats, z: Floats) -> Line:
    bends = np.abs(np.diff(np.diff(z) / np.diff(x))) > 1e-6
    keep = np.r_[True, bends, True]
    return tuple(zip(x[keep].tolist(), np.round(z[keep], 3).tolist(), strict=True))


def _clear_of(ground: Floats, tops: Floats) -> Floats:
    """Lifts a line that runs along the ground, so that thinning leaves no slivers above it."""
    along = np.pad(tops >= ground - 1e-6, ((0, 0), (1, 1)), mode="edge")
    inside = along[:, :-2] & along[:, 1:-1] & along[:, 2:]
    return np.where(inside, np.maximum(tops, ground + 3 * TOLERANCE), tops)


def _units_of(hole: Carried, index: int, terrace: Terrace) -> list[_Unit]:
    datum = terrace.at(hole.datum, terrace.crest)
    return [
        _Unit(soil, datum - (top + base) / 2, {index: top})
        for soil, top, base in zip(hole.log.soils, hole.log.tops, hole.log.bases, strict=True)
    ]


def _matched(known: list[_Unit], new: list[_Unit]) -> list[_Unit]:
    """One sequence that holds both, with as many matches as possible, and the closest in level."""
    score = [[0.0] * (len(new) + 1) for _ in range(len(known) + 1)]
    for i in reversed(range(len(known))):
        for j in reversed(range(len(new))):
            gain = 1 + 1 / (2 + abs(known[i].level - new[j].level))
            match = score[i + 1][j + 1] + gain if known[i].soil == new[j].soil else 0.0
            score[i][j] = max(match, score[i + 1][j], score[i][j + 1])
    units, i, j = [], 0, 0
    while i < len(known) and j < len(new):
        skip_known, skip_new = score[i][j] == score[i + 1][j], score[i][j] == score[i][j + 1]
        if not skip_known and not skip_new:
            units.append(_Unit(known[i].soil, known[i].level, known[i].tops | new[j].tops))
            i, j = i + 1, j + 1
        elif skip_known and (not skip_new or known[i].level >= new[j].level):
            units.append(known[i])
            i += 1
        else:
            units.append(new[j])
            j += 1
    return units + known[i:] + new[j:]


def _tops(units: Sequence[_Unit], holes: Sequence[Carried], terrace: Terrace) -> Floats:
    """A hole that stops above a boundary, or starts below it, only sets a limit to it."""
    ground = terrace.ground
    logged = [[k for k, unit in enumerate(units) if h in unit.tops] for h in range(len(holes))]
    tops: list[Floats] = [np.full_like(ground, np.inf)]
    for k in range(1, len(units)):
        levels, under, over = [], [], []
        for h, (hole, own) in enumerate(zip(holes, logged, strict=True)):
            depth = next((units[each].tops[h] for each in own if each >= k), hole.log.depth)
            outcrops = k <= own[0] and not hole.unlogged
            uncovered = (depth <= hole.no_fill) & (hole.log.bases[0] > 0 and not hole.unlogged)
            surface = np.maximum(hole.datum, ground)
            levels.append(np.where(outcrops | uncovered, surface, hole.level_of(depth)))
            under.append(k > own[-1])
            over.append(k <= own[0] and not outcrops)
        seen = [h for h in range(len(holes)) if not under[h] and not over[h]]
        estimate = blended([levels[h] for h in seen], [holes[h] for h in seen]) if seen else None
        pins = [
            (hole.x, *_bounds(terrace, hole, levels[h], under[h], over[h], k > logged[h][0]))
            for h, hole in enumerate(holes)
            # A hole to one side still forbids what only holes further off show.
            if terrace.passes_through(hole)
            or (under[h] and h < min(units[k].tops) and terrace.spans(hole.x))
        ]
        for h, level in enumerate(levels):
            if estimate is not None and (under[h] or over[h]):
                levels[h] = (np.minimum if under[h] else np.maximum)(level, estimate)
        tops.append(pinned(terrace, blended(levels, holes), pins))
    return np.array(tops)


def _bounds(
    terrace: Terrace, hole: Carried, carried: Floats, under: bool, over: bool, buried: bool
) -> tuple[float, float]:
    """The lowest and the highest that a log lets a boundary be, at the hole."""
    level = terrace.at(carried, hole.x)
    offset = hole.level - terrace.at(hole.datum, hole.x)
    if not buried or abs(offset) > terrace.settings.level_tolerance:
        offset = 0.0
    if under:
        return -np.inf, level + min(offset, 0)
    level += offset if abs(hole.aside) <= IN_LINE else 0.0
    return level, np.inf if over else level


def pinned(terrace: Terrace, line: Floats, pins: Sequence[tuple[float, float, float]]) -> Floats:
    """A mean of several logs is bent to meet each. `pins` come nearest first, and that one wins."""
    for index in reversed(range(len(pins))):
        x, lowest, highest = pins[index]
        level = terrace.at(line, x)
        others = [each[0] for each in pins[index + 1 :] if abs(each[0] - x) > IN_LINE / 2]
        start = max([x - TAPER, *(each for each in others if each < x)])
        end = min([x + TAPER, *(each for each in others if each > x)])
        bend = min(max(level, lowest), highest) - level
        line = line + np.interp(terrace.x, [start, x, end], [0, bend, 0])
    return line
