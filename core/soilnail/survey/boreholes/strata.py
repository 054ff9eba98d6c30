"""The strata of one hole, from rows that give tops, bases, levels or thicknesses."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.survey.boreholes.borehole import Borehole, Interval, Measurement
from soilnail.survey.boreholes.checks import JOINT
from soilnail.survey.boreholes.entry import Entry, Span
from soilnail.survey.tables.cells import key
from soilnail.survey.tables.mapping import column_key, sheets_key

MAX_INTERVALS = 1000  # in one hole
OPEN_STRATUM = 1.0  # m that a last stratum is known to go on, where nothing gives its base
_END_OF_HOLE = {"eoh", "eob", "end", "endofhole", "endofborehole", "endofboring", "td", "boh"}

Placed = tuple[Span, float, float]


def with_strata(hole: Borehole, entry: Entry, notices: list[Notice], lenient: bool) -> Borehole:
    sources: dict[tuple[str, str], list[Span]] = {}
    for span in entry.spans:
        sources.setdefault((span.row.header.file, span.row.header.sheet), []).append(span)
    logs = []
    for spans in sources.values():
        if len(spans) > MAX_INTERVALS:
            cause = f"hole {entry.id} has over {MAX_INTERVALS:,} intervals"
            raise spans[MAX_INTERVALS].row.error("", cause, "Join those of one soil.")
        directed = _with_direction(spans, entry)
        tops = [span.top for span in directed if span.levels and span.top is not None]
        if hole.level is None:
            hole = replace(hole, level=max(tops, default=None))
        logs.append(list(_depths(directed, hole, entry.collar.get("final_depth"), notices)))
    for first, second in combinations(logs, 2):
        _require_one_log(hole, first, second)
    intervals: dict[tuple[float, float, str], Interval] = {}
    tests = list(entry.measurements)
    for span, top, base in (placed for log in logs for placed in log):
        interval = span.interval(top, base)
        if top < -0.005 or base < top:
            fault = "has a stratum from {top:g} to {base:g} m deep"
            if not lenient:
                cause = f"hole {hole.id} {fault.format(top=top, base=base)}"
                cure = "Depths go down from 0, and the base is below the top."
                raise InputError(interval.file, interval.place, cause, cure)
            left_out = warning("stratum_left_out", f"{fault}. Left out.", top=top, base=base)
            notices.append(hole.remark(left_out, interval))
            continue
        intervals.setdefault((top, base, interval.code), interval)  # a row for each test
        tests += [Measurement(name, (top + base) / 2, value) for name, value in span.tests]
    ordered = tuple(intervals[each] for each in sorted(intervals))
    return replace(hole, intervals=ordered, measurements=tuple(tests))


def _require_one_log(hole: Borehole, first: list[Placed], second: list[Placed]) -> None:
    """Two files or sheets may repeat or continue a log, but not give two for one depth."""
    ours, theirs = ({(top, base, span.code) for span, top, base in log} for log in (first, second))
    for span, top, base in second:
        clash = any(min(base, b) - max(top, a) > JOINT for a, b, _ in ours - theirs)
        if clash:
            header, other = span.row.header, first[0][0].row.header
            where, cure = other.file, "Keep one log of it, or one of the files in ground.boreholes."
            if other.file == header.file:
                where = f"sheet '{other.sheet}'"
                cure = (
                    f"Name the sheets to read in the study: {sheets_key(other.file, other.sheet)}."
                )
            raise span.row.error("", f"hole {hole.id} is logged differently in {where}", cure)


def _with_direction(spans: list[Span], entry: Entry) -> list[Span]:
    """Columns named top and base may hold levels, depths below zero, or tops under 'depth'."""
    if all(span.lone for span in spans):
        if any(span.base == 0 for span in spans):
            return [replace(span, top=span.base, base=None) for span in spans]
        _require_bases(spans, entry)
        return spans
    ends = [(span.top, span.base) for span in spans if not span.levels]
    downwards = [(a, b) for a, b in ends if a is not None and b is not None and a > b]
    if ends and len(downwards) == len(spans):
        highest, level = max(top for top, _ in downwards), entry.collar.get("ground_level")
        if highest == 0:
            pairs = zip(spans, downwards, strict=True)
            return [replace(span, top=abs(top), base=-base) for span, (top, base) in pairs]
        if level is not None and abs(highest - level) < 0.1:
            return [replace(span, levels=True) for span in spans]
    return spans


def _require_bases(spans: list[Span], entry: Entry) -> None:
    """Depths that neither start at 0 nor reach the end of the hole could be tops or bases."""
    last = max(spans, key=lambda span: span.base or 0.0)
    end, header = entry.collar.get("final_depth", 0.0), last.row.header
    if (last.base or 0.0) < end - 0.1:
        heading = header.headings[header.positions["depth"]]
        cause = f"hole {entry.id} is {end:g} m deep, so these depths could be tops or bases"
        setting = column_key(header.file, header.sheet, heading, "top")
        raise last.row.error("depth", cause, f'Say which in the study: {setting}, or "base".')


def _depths(
    spans: list[Span], hole: Borehole, end: float | None, notices: list[Notice]
) -> Iterator[Placed]:
    """A missing top is the base above. A missing base is by thickness, the next top or the end."""

    def depth(span: Span, value: float | None) -> float | None:
        if value is None or not span.levels:
            return value
        if hole.level is None:
            raise span.row.error("", f"hole {hole.id} has no ground level", "Add it.")
        return round(hole.level - value, 6)

    ends = [(span, depth(span, span.top), depth(span, span.base)) for span in spans]
    ends.sort(key=lambda each: (each[1] if each[1] is not None else each[2]) or 0.0)
    tops, above = [top for _, top, _ in ends if top is not None], 0.0
    for span, given, base in ends:
        top = above if given is None else given
        if base is None and span.thickness is not None:
            base = round(top + span.thickness, 6)
        elif base is None:
            base = next((below for below in tops if below > top), None)
        if base is None and (key(span.code) in _END_OF_HOLE or not span.code or top == end):
            continue
        if base is None and end is not None and end > top:
            base = end
        elif base is None:
            base = top + OPEN_STRATUM
            wording = "has no base to {soil}, which starts at {top:g} m. It is taken to continue."
            notice = warning("stratum_without_base", wording, soil=span.code, top=top)
            notices.append(hole.remark(notice, span.interval(top, base)))
        above = base
        yield span, top, base
