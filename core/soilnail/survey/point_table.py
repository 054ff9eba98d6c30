"""Text files of surveyed points: which column holds what, and in which unit.

They run to millions of rows and often have no headings, so they are not read as `tables` are.
"""

import csv
import math
import re
from array import array
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.reading import Ignored
from soilnail.survey.point_headings import Heading, find_column, is_named
from soilnail.survey.tables.cells import BLANKS, clean, decimal_mark, to_number
from soilnail.survey.tables.text import decode, read_bytes

POINT_SUFFIXES = (".xyz", ".csv", ".tsv", ".txt", ".pts", ".pnt")
MAX_BYTES = 100 * 2**20
SAMPLE_LINES = 60
_DELIMITERS = ("\t", ";", "|", ",", " ")


@dataclass(frozen=True)
class Layout:
    """How a file is split, from its first lines."""

    file: Path
    delimiter: str
    first: int  # the index of the first line of points
    headings: tuple[str, ...]  # none if the file has none
    sample: tuple[list[str], ...]
    titles: tuple[str, ...]

    @property
    def width(self) -> int:
        return len(self.headings) or len(self.sample[0])

    def name(self, column: int) -> str:
        return (self.headings[column] if self.headings else "") or f"column {column + 1}"

    def column(self, value: str, chosen: str | None, degrees: bool, key: str) -> Heading | None:
        """`chosen` is the study's heading or column number."""
        headings = self.headings or ("",) * self.width
        return find_column(self.file, headings, value, chosen, degrees, key)

    def unused(self, used: Sequence[int]) -> list[Ignored]:
        columns = [Ignored(self.name(each)) for each in range(self.width) if each not in used]
        return [*columns, *(Ignored(title[:60], "above the points") for title in self.titles)]


def layout_of(file: Path) -> Layout:
    with file.open("rb") as stream:
        start = stream.read(2**15)
    lines = decode(start, file).content.split("\n") if len(start) < 2**15 else _whole_lines(start)
    lines = lines[:SAMPLE_LINES]

    def points_with(delimiter: str) -> tuple[int, int]:
        counts = [_count_numbers(row) for row in _split(lines, delimiter)]
        return sum(count >= 3 for count in counts), sum(count >= 2 for count in counts)

    delimiter = max(_DELIMITERS, key=points_with)
    rows = list(_split(lines, delimiter))
    named = next((n for n, row in enumerate(rows) if is_named(row)), None)
    after = 0 if named is None else named + 1
    first = next((n for n in range(after, len(rows)) if _is_point(rows[n], named is None)), None)
    if first is None:
        raise InputError(file, "", "holds no points", "Give east, north and height on each line.")
    if named is None:  # headings in words that are not known here
        above = [n for n in range(first) if len(rows[n]) == len(rows[first]) and any(rows[n])]
        named = above[-1] if above else None
    headings: list[str] = []
    if named is not None:
        headings = [cell.lstrip("#/ ") for cell in rows[named]]
        if delimiter == " ":
            headings = list(filter(None, headings))
        for units in rows[named + 1 : first]:
            for column, unit in enumerate(units[: len(headings)]):
                headings[column] += f" ({unit.strip('()[]')})" if unit.strip("-") else ""
    titles = [line.strip(f"{delimiter} ") for line in lines[: first if named is None else named]]
    sample = tuple(row for row in rows[first:] if any(row))
    return Layout(file, delimiter, first, tuple(headings), sample, tuple(filter(None, titles)))


def read_columns(
    layout: Layout, numbers: Sequence[int], text: int | None = None
) -> tuple[Floats, list[str]]:
    """A row for each point, with NaN for a blank, and the cells of the column `text`."""
    file, values, texts = layout.file, array("d"), []
    lines = decode(read_bytes(file, MAX_BYTES), file).content.split("\n")
    cells = [clean(row[column]) for row in layout.sample for column in numbers if column < len(row)]
    mark = decimal_mark(cells) or ("," if any("," in cell for cell in cells) else ".")
    least = max(numbers) + 1
    # Unquoted commas and spaces may part a description at the end, but never the numbers.
    most = math.inf if least < layout.width else layout.width
    rows = _split(islice(lines, layout.first, None), layout.delimiter)
    for number, row in enumerate(rows, layout.first + 1):
        if not any(row) or row[0].startswith("#") or tuple(row) == layout.headings:
            continue
        try:
            if len(row) < least or (len(row) > most and any(row[layout.width :])):
                raise ValueError(f"it has {len(row)} columns, not {layout.width}")
            values.extend([_number(row[column], mark) for column in numbers])
        except ValueError as error:
            cause = f"'{lines[number - 1][:40]}' is not a point: {error}"
            raise InputError(file, f"line {number}", cause, "Correct it or delete it.") from None
        if text is not None:
            texts.append(row[text] if text < len(row) else "")
    return np.array(values).reshape(-1, len(numbers)), texts


def plan_scale(units: Mapping[str, float | None], grid: float | None, file: Path) -> float:
    """To the grid's unit, from those that the headings of x and y give. None is degrees."""
    stated = {unit for unit in units.values() if unit}
    if len(stated) > 1:
        raise InputError(file, " and ".join(units), "have different units", "Give both in one.")
    scale = stated.pop() / grid if stated and grid else 1.0
    return 1.0 if abs(scale - 1) < 1e-3 else scale  # 'ft' is whichever foot the grid has


def _whole_lines(start: bytes) -> list[str]:
    wide = "utf-16" if start[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
    return start.decode(wide, "replace").replace("\0", "").splitlines()[:-1]


def _split(lines: Iterator[str] | Sequence[str], delimiter: str) -> Iterator[list[str]]:
    for line in lines:
        if delimiter == " ":
            yield [
                word.strip('",') for word in re.findall(r'"[^"]*"|\S+(?: +[(\[].*?[)\]])?', line)
            ]
        elif '"' in line:
            yield [cell.strip() for cell in next(csv.reader([line[:9999]], delimiter=delimiter))]
        else:
            yield [cell.strip() for cell in line.split(delimiter)]


def _count_numbers(row: Sequence[str]) -> int:
    return sum(
        bool(re.fullmatch(r"[-+−]?[\d.,\xa0\u202f]*\d\.?([eE][-+]?\d+)?", cell)) for cell in row
    )


def _is_point(row: Sequence[str], headless: bool) -> bool:
    count = _count_numbers(row)
    return count >= 2 and not row[0].startswith("#") and (not headless or count >= len(row) / 3)


def _number(cell: str, mark: str) -> float:
    if mark == ".":
        try:
            return float(cell)
        except ValueError:
            pass
    return math.nan if cell.lower() in BLANKS else to_number(clean(cell), mark)
