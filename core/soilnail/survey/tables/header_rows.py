"""Finds the header of a sheet: one row or two, with or without a row of units."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

from soilnail.survey.tables import cells
from soilnail.survey.tables.headings import OVER, parse_heading
from soilnail.survey.tables.matching import Matcher
from soilnail.survey.tables.sheets import HEADER_WITHIN, Cells, Sheet

_TOTALS = {"total", "totals", "subtotal", "grandtotal"}
_CHANGES_MEANING = re.compile(
    r"\b((un)?drained|total|effective|residual|remou?lded|dry|(ground)?water|depths?|levels?"
    r"|elevations?)\b"
)


@dataclass(frozen=True)
class Layout:
    title: str  # whatever stands above the header
    headings: Sequence[str]
    body: Sequence[Cells]
    totals: Sequence[int]  # the lines that sum the others


def layout_of(sheet: Sheet, matcher: Matcher) -> Layout:
    """The header is the early row that names most columns, with any row that completes it."""
    rows = sheet.rows
    merits = [(matcher.score(row), sum(map(bool, row)) > 1) for _, row in rows[:HEADER_WITHIN]]
    first = last = merits.index(max(merits))
    headings = rows[first][1]
    if first and _stands_over(sheet, rows[first - 1], rows[first], matcher):
        first -= 1
    elif rows[first + 1 :] and _completes(sheet, rows[first], rows[first + 1], matcher):
        last += 1
    if first < last:
        headings = _joined(sheet, rows[first], rows[last], matcher)
    repeats = [row for _, row in rows[first : last + 1]]
    body = [(line, row) for line, row in rows[last + 1 :] if row not in repeats]
    body = [(line, row) for line, row in body if not _is_filler(row)]
    if body and _is_units(body[0][1], headings):
        units = (cell.strip("()[]") for cell in body.pop(0)[1][: len(headings)])
        pairs = zip_longest(headings, units, fillvalue="")
        headings = [f"{text} ({unit})" if _says_something(unit) else text for text, unit in pairs]
    title = " ".join(cell for _, row in rows[:first] for cell in row if cell)
    totals = [line for line, row in body if cells.key(row[_start(row)]) in _TOTALS]
    return Layout(title, headings, [row for row in body if row[0] not in totals], totals)


def _stands_over(sheet: Sheet, upper: Cells, lower: Cells, matcher: Matcher) -> bool:
    """Whether the row above a header groups its columns, and is no title."""
    filled = [at for at, cell in enumerate(upper[1]) if cell]
    if upper[0] + 1 != lower[0] or _has_numbers(upper[1]) or filled == [_start(lower[1])]:
        return False
    if any(cell.endswith(":") for cell in upper[1]) or filled == [0]:
        return False
    if matcher.score(_joined(sheet, upper, lower, matcher)) > matcher.score(lower[1]):
        return True
    return any(
        parse_heading(cell).unit or _CHANGES_MEANING.search(" ".join(cells.words(cell)))
        for cell in upper[1]
    )


def _completes(sheet: Sheet, upper: Cells, lower: Cells, matcher: Matcher) -> bool:
    """Whether the row below a header divides its columns, and is no data."""
    if _has_numbers(lower[1]) or _is_units(lower[1], upper[1]):
        return False
    gain = matcher.score(_joined(sheet, upper, lower, matcher)) - matcher.score(upper[1])
    indented = _start(lower[1]) > _start(upper[1]) and sum(map(bool, lower[1])) > 1
    return gain > 0 or (gain == 0 and indented)


def _joined(sheet: Sheet, upper: Cells, lower: Cells, matcher: Matcher) -> list[str]:
    """A group reaches as far as it is merged; unmerged, up to a column that is plainly its own."""
    merged = [span for line, span in sheet.merged if line == upper[0]]
    texts = {column.name for column in matcher.columns if column.ranked}
    headings, group = [], ""
    for at, (above, below) in enumerate(zip_longest(upper[1], lower[1], fillvalue="")):
        if merged:
            continues = any(at in span[1:] for span in merged)
        else:
            units = {parse_heading(text).unit for text in (group, below)} - {""}
            continues = bool(below) and len(units) < 2 and not texts & matcher.fits(below).keys()
        group = above or (group if continues else "")
        if group and _is_unit(below) and not matcher.fits(below):
            headings.append(f"{group} ({below.strip('()[]')})")
        else:
            headings.append(OVER.join(dict.fromkeys(filter(None, (group, below)))))
    return headings


def _start(row: Sequence[str]) -> int:
    return next((at for at, cell in enumerate(row) if cell), 0)


def _has_numbers(row: Sequence[str]) -> bool:
    return any(re.fullmatch(r"[-+.,\d ]*\d[-+.,\d ]*", cell) for cell in row)


def _is_filler(row: Sequence[str]) -> bool:
    """A comment, or a rule of dashes."""
    comment = row[0].startswith("#") and not any(row[1:])
    signs = any(character.isalnum() or character in "°%" for cell in row for character in cell)
    return comment or not signs


def _is_unit(cell: str) -> bool:
    heading = parse_heading(f"_({cell.strip('()[]')})")
    return bool(heading.unit or heading.datum) and not heading.qualifiers


def _says_something(unit: str) -> bool:
    return unit.casefold() not in cells.BLANKS | {"unit", "units"}


def _is_units(row: Sequence[str], headings: Sequence[str]) -> bool:
    filled = [cell for cell in row if _says_something(cell)]
    if not filled or _has_numbers(row):
        return False
    known = sum(_is_unit(cell) or cell[0] + cell[-1] in ("()", "[]") for cell in filled)
    unnamed = not _says_something("".join(row[_start(headings) :][:1]))
    return 2 * known > len(filled) or (unnamed and 2 * known == len(filled))
