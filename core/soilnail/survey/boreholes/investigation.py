"""Reads borehole files, joins them by the names of the holes, and reports what is amiss."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, severe, warning
from soilnail.survey.boreholes.borehole import Borehole, Interval, Investigation, Measurement
from soilnail.survey.boreholes.checks import faults_in
from soilnail.survey.boreholes.files import read_borehole_file
from soilnail.survey.boreholes.rows import Entry, RowReader, Span
from soilnail.survey.tables.cells import LENGTH

MAX_HOLES = 100_000
MAX_INTERVALS = 1000  # in one hole


def read_boreholes(
    files: Sequence[str | Path], depth_unit: str = "m", code_field: str | None = None
) -> Investigation:
    """Every hole in the files, whether or not it can be used."""
    notices: list[Notice] = []
    by_name: dict[str, list[Entry]] = {}
    lenient = set()
    for path in dict.fromkeys(map(Path, files)):
        reader = RowReader(read_borehole_file(path, code_field), LENGTH[depth_unit])
        notices += reader.notices
        lenient |= {str(path)} if reader.file.ags else set()
        for name, entry in reader.entries.items():
            by_name.setdefault(name, []).append(entry)
        if len(by_name) > MAX_HOLES:
            cure = "Keep only those near the road."
            raise InputError(path, "", f"brings the holes to over {MAX_HOLES:,}", cure)
    holes = [
        _borehole(entry, notices, entry.row.header.file in lenient)
        for entries in by_name.values()
        for entry in _joined(entries, notices)
    ]
    return Investigation(tuple(holes), (*notices, *faults_in(holes)))


def _joined(entries: list[Entry], notices: list[Notice]) -> list[Entry]:
    """Entries of one name from several files are one hole, unless they lie apart."""
    holes: list[Entry] = []
    for entry in sorted(entries, key=lambda entry: not entry.located):
        same = [hole for hole in holes if not entry.located or _same_place(hole, entry)]
        file, place = entry.row.header.file, entry.row.place
        if len(same) > 1:
            cause = f"hole {entry.id} could be any of {len(same)} holes of that name"
            raise InputError(file, place, cause, "Give each hole its own name.")
        if same:
            _merge(same[0], entry, notices)
            continue
        if holes:
            renamed = f"{entry.id} ({len(holes) + 1})"
            notices.append(
                warning(
                    "hole_renamed",
                    "{file}: {place}: hole {hole} has the name of another in {other_file}, "
                    "so it is called {renamed}.",
                    file=file,
                    place=place,
                    hole=entry.id,
                    other_file=holes[0].row.header.file,
                    renamed=renamed,
                )
            )
            entry.id = renamed
        holes.append(entry)
    return holes


def _same_place(a: Entry, b: Entry) -> bool:
    first, second = ((entry.collar["x"], entry.collar["y"]) for entry in (a, b))
    return math.dist(first, second) <= (1.0 if max(map(abs, first)) > 360 else 1e-5)


def _merge(hole: Entry, more: Entry, notices: list[Notice]) -> None:
    def log(entry: Entry) -> list[tuple[float | None, float | None, str]]:
        return [(span.top, span.base, span.row.text("soil")) for span in entry.spans]

    if hole.spans and more.spans and log(hole) != log(more):
        notices.append(
            warning(
                "hole_logged_twice",
                "{file}: {place}: hole {hole} is logged differently in {other_file}, whose "
                "log is used.",
                file=more.row.header.file,
                place=more.row.place,
                hole=hole.id,
                other_file=hole.spans[0].row.header.file,
            )
        )
    hole.collar = more.collar | hole.collar
    hole.spans = hole.spans or more.spans
    hole.water_depths += more.water_depths
    hole.dry |= more.dry
    hole.water_levels += more.water_levels
    hole.measurements += [test for test in more.measurements if test not in hole.measurements]


def _borehole(entry: Entry, notices: list[Notice], lenient: bool) -> Borehole:
    collar = entry.collar
    if len(entry.spans) > MAX_INTERVALS:
        cause = f"hole {entry.id} has over {MAX_INTERVALS:,} intervals"
        raise entry.spans[MAX_INTERVALS].row.error("", cause, "Join those of one soil.")
    spans = _with_direction(entry.spans, collar.get("ground_level"))
    tops = [span.top for span in spans if span.levels and span.top is not None]
    hole = Borehole(
        entry.id,
        collar.get("x") if entry.located else None,
        collar.get("y") if entry.located else None,
        collar.get("ground_level", max(tops, default=None)),
        inclination=abs(collar.get("inclination", 0.0)) or 90.0,  # logs write 0 for vertical
        crs=entry.crs,
        file=entry.row.header.file,
        place=entry.row.place,
    )
    intervals: dict[tuple[float, float, str], Interval] = {}
    tests = list(entry.measurements)
    for span, top, base in _depths(spans, hole):
        interval = span.interval(top, base)
        if top < -0.005 or base < top:
            if not lenient:
                fault = f"has a stratum from {top:g} to {base:g} m deep"
                cure = "Depths go down from 0, and the base is below the top."
                raise InputError(interval.file, interval.place, f"hole {hole.id} {fault}", cure)
            notices.append(
                hole.remark(
                    warning(
                        "stratum_left_out",
                        "has a stratum from {top:g} to {base:g} m deep. Left out.",
                        top=top,
                        base=base,
                    ),
                    interval,
                )
            )
            continue
        intervals.setdefault((top, base, interval.code), interval)  # a row for each test
        tests += [Measurement(name, (top + base) / 2, value) for name, value in span.tests]
    ordered = tuple(intervals[key] for key in sorted(intervals))
    hole = replace(hole, intervals=ordered, measurements=tuple(tests))
    levels = dict(reversed(entry.water_levels))
    water = [_water_depth(hole, value, row.place, notices) for value, row in levels.items()]
    depths = sorted(set(entry.water_depths))
    water += depths if lenient else [_within_hole(hole, depth, notices) for depth in depths]
    dry_to = hole.depth if entry.dry and not water else None
    return replace(hole, water_depths=tuple(sorted(set(water))), dry_to=dry_to)


def _with_direction(spans: list[Span], level: float | None) -> list[Span]:
    """Columns named top and base may hold levels, depths below zero, or tops under 'depth'."""
    if spans and all(span.top is None and not span.levels for span in spans):
        from_zero = any(span.base == 0 for span in spans)
        return [replace(span, top=span.base, base=None) for span in spans] if from_zero else spans
    ends = [(span.top, span.base) for span in spans if not span.levels]
    downwards = [(a, b) for a, b in ends if a is not None and b is not None and a > b]
    if ends and len(downwards) == len(spans):
        highest = max(top for top, _ in downwards)
        if highest == 0:
            pairs = zip(spans, downwards, strict=True)
            return [replace(span, top=abs(top), base=-base) for span, (top, base) in pairs]
        if level is not None and abs(highest - level) < 0.1:
            return [replace(span, levels=True) for span in spans]
    return spans


def _depths(spans: list[Span], hole: Borehole) -> Iterator[tuple[Span, float, float]]:
    """A missing top is the base above; a missing base is by thickness, or the next top."""

    def depth(span: Span, value: float | None) -> float | None:
        if value is None or not span.levels:
            return value
        if hole.level is None:
            raise span.row.error("", f"hole {hole.id} has no ground level", "Add it.")
        return round(hole.level - value, 6)

    ends = [(span, depth(span, span.top), depth(span, span.base)) for span in spans]
    ends.sort(key=lambda end: (end[1] if end[1] is not None else end[2]) or 0.0)
    above = 0.0
    for index, (span, top, base) in enumerate(ends):
        top = above if top is None else top
        if base is None and span.thickness is not None:
            base = round(top + span.thickness, 6)
        elif base is None:
            base = (ends[index + 1][1] if index + 1 < len(ends) else None) or top
        above = base
        yield span, top, base


def _water_depth(hole: Borehole, value: float, place: str, notices: list[Notice]) -> float:
    """A 'water level' is a level or a depth: whichever falls in the hole, else the higher."""
    readings = [value] if hole.level is None else [round(hole.level - value, 6), value]
    inside = sorted({depth for depth in readings if -1 <= depth <= hole.depth + 1})
    if len(inside) == 1:
        return inside[0]
    chosen = min(inside or readings, key=abs)
    notices.append(
        warning(
            "water_level_unclear",
            "{file}: {place}: hole {hole} has a water level of {value:g}, which was read as "
            "{chosen:g} m deep. Use a column named water_depth to be sure.",
            file=hole.file,
            place=place,
            hole=hole.id,
            value=value,
            chosen=chosen,
        )
    )
    return chosen


def _within_hole(hole: Borehole, depth: float, notices: list[Notice]) -> float:
    """A level that was entered as a depth would put the water far down, and the slope dry."""
    if not hole.intervals or -1 <= depth <= hole.depth + 1:
        return depth
    if depth < 0:
        notices.append(
            hole.remark(
                warning(
                    "water_above_ground",
                    "has water at a depth of {depth:g} m, which is above the ground. Depths go "
                    "down from 0.",
                    depth=depth,
                )
            )
        )
        return depth
    if hole.level is not None and -1 <= hole.level - depth <= hole.depth:
        taken = round(hole.level - depth, 6)
        notices.append(
            hole.remark(
                warning(
                    "water_depth_read_as_level",
                    "has water at a depth of {depth:g} m, below the end of its log at {end:g} "
                    "m. It was read as a level, {taken:g} m deep.",
                    depth=depth,
                    end=hole.depth,
                    taken=taken,
                )
            )
        )
        return taken
    notices.append(
        hole.remark(
            severe(
                "water_below_log",
                "has water at a depth of {depth:g} m, below the end of its log at {end:g} m. Check "
                "the value and its unit.",
                depth=depth,
                end=hole.depth,
            )
        )
    )
    return depth
