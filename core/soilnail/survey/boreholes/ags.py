"""Splits an AGS3 or AGS4 file into its groups."""

import csv
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from soilnail.model.errors import InputError

ESSENTIAL = ("LOCA", "HOLE", "GEOL")  # a bad line in one of these refuses the file
_GROUP_3 = re.compile(r'^[ \t]*"?\*\*\??\w+"?[,\s]*$', re.M)
_GROUP_4 = re.compile(r'^[ \t]*"?GROUP"? *([,;\t]) *"?\w+"?[,;"\s]*$', re.M | re.I)
_DESCRIPTOR = re.compile(r'\s*"?(GROUP|HEADING|UNIT|TYPE|DATA)"? *[,;\t]', re.I)


@dataclass
class Group:
    name: str
    headings: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    rows: list[tuple[int, list[str]]] = field(default_factory=list)  # line number, values
    continuations: int = 0  # AGS3 <CONT> lines
    faults: list[tuple[int, str]] = field(default_factory=list)  # lines left out, and why


def is_ags(text: str) -> bool:
    start = text[:20_000]
    named = _GROUP_3.search(start) or _GROUP_4.search(start)
    return bool(named and re.search(r'^[ \t]*"?(HEADING"? *[,;\t]|\*\??\w)', start, re.M | re.I))


def read_groups(text: str, file: object, wanted: Collection[str] | None = None) -> list[Group]:
    """In the order of the file, where a group may come twice. Unwanted ones are left empty."""
    first = _GROUP_4.search(text, 0, 20_000)
    separator = first[1] if first else None  # AGS3 has none
    opening = _GROUP_4 if separator else _GROUP_3
    groups: list[Group] = []
    group = None
    for line, record in _records(text, version_4=bool(separator)):
        if opening.match(record):
            values = _values(record, separator or ",")
            name = values[1 if separator else 0].strip(" *?").upper()
            groups.append(Group(name))
            group = groups[-1] if wanted is None or name in wanted else None
        elif group:
            try:
                (_add_4 if separator else _add_3)(group, line, record, separator or ",")
            except (ValueError, csv.Error) as error:
                if group.name not in ESSENTIAL:
                    group.faults.append((line, str(error)))
                    continue
                cure = "Correct the line, or ask for the file again."
                raise InputError(file, f"line {line} ({group.name})", str(error), cure) from None
    return groups


def _records(text: str, version_4: bool) -> Iterator[tuple[int, str]]:
    """Lines, joined again where a value has a line break in it or an AGS3 heading wraps."""
    start, parts = 0, list[str]()
    for number, line in enumerate(text.split("\n"), 1):
        line = line.rstrip()
        if not line.strip(",;\t "):
            continue
        if not parts or (_GROUP_4 if version_4 else _GROUP_3).match(line):
            continues = False
        elif version_4:
            quoted = line.lstrip().startswith('"')
            continues = not _DESCRIPTOR.match(line) if quoted else _is_open(parts)
        elif parts[0].startswith(('"*', '"<UNITS>')) and not parts[0].startswith('"**'):
            continues = parts[-1].endswith('",') and not line.startswith('"<')
        else:
            continues = _is_open(parts) and not re.match(r'"[^",]', line)
        if not continues:
            if parts:
                yield start, " ".join(parts)
            start, parts = number, []
        parts.append(line)
    if parts:
        yield start, " ".join(parts)


def _is_open(parts: list[str]) -> bool:
    return '"' in parts[0] and not parts[-1].rstrip(",;\t").endswith('"')


def _values(record: str, separator: str, count: int | None = None) -> list[str]:
    values = next(csv.reader([record.strip()], delimiter=separator, skipinitialspace=True))
    if count is None or len(values) == count:
        return values
    plain = record.strip()[1:-1].split(f'"{separator}"')  # quotes inside a value, not doubled
    if len(plain) == count:
        return plain
    if len(values) < count or any(values[count:]):
        raise ValueError(f"has {len(values)} values for {count} headings")
    return values[:count]


def _headings(values: list[str]) -> list[str]:
    return [value.strip(" *?").upper() for value in values if value.strip()]


def _add_4(group: Group, line: int, record: str, separator: str) -> None:
    descriptor = _DESCRIPTOR.match(record)
    kind = descriptor[1].upper() if descriptor else ""
    if kind == "HEADING":
        group.headings = _headings(_values(record, separator)[1:])
    elif kind == "UNIT":
        group.units = _values(record, separator)[1:]
    elif kind == "DATA":
        group.rows.append((line, _values(record, separator, len(group.headings) + 1)[1:]))
    elif not kind and separator in record:
        raise ValueError("does not start with GROUP, HEADING, UNIT, TYPE or DATA")


def _add_3(group: Group, line: int, record: str, separator: str) -> None:
    start = record.lstrip(' "').upper()
    if start.startswith("*") and not group.rows:
        group.headings += _headings(_values(record, separator))
    elif start.startswith("<UNITS>"):
        group.units = ["", *_values(record, separator)[1:]]
    elif start.startswith("<CONT>"):
        if not group.rows or (group.faults and group.faults[-1][0] > group.rows[-1][0]):
            raise ValueError("continues a row, but none that could be read comes before it")
        values = group.rows[-1][1]
        for index, rest in enumerate(_values(record, separator, len(values))[1:], 1):
            values[index] += rest
        group.continuations += 1
    elif separator in record or len(group.headings) == 1:
        group.rows.append((line, _values(record, separator, len(group.headings))))
