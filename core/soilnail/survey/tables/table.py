"""Tables from CSV and XLSX as people save them: any separator, a title, their own column names."""

import difflib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice
from soilnail.survey.tables import cells
from soilnail.survey.tables.sheets import HEADER_WITHIN, Cells, Sheet, sheets_in
from soilnail.survey.tables.text import read_bytes

_YES = {"1", "y", "yes", "true", "t", "x", "on", "✓"}
_NO = {"0", "n", "no", "false", "f", "off"}


@dataclass(frozen=True)
class Column:
    """Found by its name, or else by the first alias that fits, whatever the case or punctuation."""

    name: str
    aliases: Sequence[str] = ()
    required: bool = False
    units: Mapping[str, float] = field(default_factory=dict)  # factors, for a unit in the heading

    @cached_property
    def keys(self) -> tuple[str, ...]:
        return tuple(cells.key(name) for name in (self.name, *self.aliases))


@dataclass(frozen=True)
class Header:
    file: str
    sheet: str
    headings: Sequence[str]
    positions: Mapping[str, int]  # by Column.name
    factors: Mapping[str, float]  # only where the table states a unit
    decimal_mark: str
    row_word: str = "row"


@dataclass(frozen=True)
class Row:
    """Its cells are asked for by Column.name, or by position in the table's headings."""

    header: Header
    line: int
    cells: Sequence[str]

    @property
    def place(self) -> str:
        sheet = f"sheet '{self.header.sheet}', " if self.header.sheet else ""
        return f"{sheet}{self.header.row_word} {self.line}"

    def text(self, column: str | int) -> str:
        """'' when the cell is blank or the column is absent."""
        index = self._index(column)
        return self.cells[index] if index is not None and index < len(self.cells) else ""

    def number(self, column: str | int) -> float | None:
        """None when blank; converted when the heading has one of the column's units."""
        text = self.text(column)
        if text.casefold() in cells.BLANKS:
            return None
        try:
            value = cells.to_number(text, self.header.decimal_mark)
        except ValueError as error:
            raise self.error(column, str(error), "Write a plain number, such as 1234.5.") from None
        return value * self.header.factors.get(str(column), 1.0)

    def flag(self, column: str | int) -> bool:
        text = self.text(column).casefold()
        if text not in _YES | _NO | cells.BLANKS:
            raise self.error(column, f"'{self.text(column)}' is not yes or no", "Correct it.")
        return text in _YES

    def error(self, column: str | int, cause: str, cure: str = "") -> InputError:
        index = self._index(column)
        heading = column if index is None else self.header.headings[index]
        place = f"{self.place}, column '{heading}'" if heading else self.place
        return InputError(self.header.file, place, cause, cure)

    def _index(self, column: str | int) -> int | None:
        return column if isinstance(column, int) else self.header.positions.get(column)


@dataclass(frozen=True)
class Table:
    header: Header
    rows: tuple[Row, ...]
    notices: tuple[Notice, ...] = ()

    def has(self, *columns: str) -> bool:
        return all(column in self.header.positions for column in columns)

    def heading(self, column: str) -> str:
        return self.header.headings[self.header.positions[column]]

    def unread(self, about: re.Pattern[str]) -> list[str]:
        """The headings of filled columns that nothing reads, though their words fit `about`."""
        used = self.header.positions.values()
        return [
            heading
            for index, heading in enumerate(self.header.headings)
            if index not in used
            and about.search(" ".join(cells.words(heading)))
            and any(row.text(index) for row in self.rows)
        ]

    def with_positions(self, positions: Mapping[str, int]) -> "Table":
        header = replace(self.header, positions=positions)
        return replace(
            self, header=header, rows=tuple(replace(r, header=header) for r in self.rows)
        )

    def require(self, columns: Sequence[Column]) -> None:
        """Raise an InputError for the first of `columns` that the table lacks."""
        headings = [heading for heading in self.header.headings if heading]
        for column in columns:
            if not self.has(column.name):
                names = ", ".join((column.name, *column.aliases[:3]))
                cause = f"has no '{column.name}' column among: {', '.join(headings)[:300]}"
                near = difflib.get_close_matches(column.name, headings, n=1)
                cure = f"Rename '{near[0]}' to" if near else "Add a column named"
                place = f"sheet '{self.header.sheet}'" if self.header.sheet else ""
                raise InputError(self.header.file, place, cause, f"{cure} one of: {names}.")


def read_table(path: str | Path, columns: Sequence[Column]) -> Table:
    """The table in a file: of a workbook, the first sheet that has most of the columns."""
    required = [column for column in columns if column.required]
    table = max(
        tables_in(read_bytes(path), path, columns),
        key=lambda t: (t.has(*(column.name for column in required)), len(t.header.positions)),
    )
    table.require(required)
    if not table.rows:
        raise InputError(path, "", "has a header but no rows", "Fill it in.")
    return table


def tables_in(content: bytes, file: object, columns: Sequence[Column]) -> list[Table]:
    """One table for each sheet that is not empty, whichever of the columns it has."""
    sheets = sheets_in(content, file, lambda row: len(positions_in(row, columns)))
    tables = [table_of(sheet, columns) for sheet in sheets if sheet.rows]
    if not tables:
        raise InputError(file, "", "holds no table", "Check that it was saved whole.")
    return tables


def table_of(sheet: Sheet, columns: Sequence[Column]) -> Table:
    """The header is the early row that names most columns. A row of units may follow it."""
    start = [row for _, row in sheet.rows[:HEADER_WITHIN]]
    merits = [(len(positions_in(row, columns)), sum(map(bool, row)) > 1) for row in start]
    at = merits.index(max(merits))
    headings, positions = start[at], positions_in(start[at], columns)
    body = [
        (line, row) for line, row in sheet.rows[at + 1 :] if row != headings and not _is_filler(row)
    ]
    units = [cells.name_and_unit(heading)[1] for heading in headings]
    if body and _is_units(body[0][1]):
        below = [cells.name_and_unit(f"_({cell.strip('()[]')})")[1] for cell in body.pop(0)[1]]
        units = [unit or "".join(below[index : index + 1]) for index, unit in enumerate(units)]
    mark = cells.decimal_mark(cell for _, row in body for cell in row)
    header = Header(
        sheet.file,
        sheet.name,
        headings,
        positions,
        _factors(sheet, headings, positions, units, columns),
        mark if sheet.separator else "",  # a workbook's own numbers always have points
    )
    _check_shape(header, sheet.rows[at], body if sheet.separator else [])
    return Table(header, tuple(Row(header, *row) for row in body), sheet.notices)


def positions_in(row: Sequence[str], columns: Sequence[Column]) -> dict[str, int]:
    names: dict[str, int] = {}
    for index, heading in enumerate(row):
        if 0 < len(heading) < 80:
            names.setdefault(cells.key(heading), index)
            names.setdefault(cells.name_and_unit(heading)[0], index)
    found: dict[str, int] = {}
    for column in columns:
        free = (names[k] for k in column.keys if k in names and names[k] not in found.values())
        if (position := next(free, None)) is not None:
            found[column.name] = position
    return found


def _is_filler(row: Sequence[str]) -> bool:
    """A comment, or a rule of dashes."""
    comment = row[0].startswith("#") and not any(row[1:])
    return comment or not any(character.isalnum() for cell in row for character in cell)


def _is_units(row: Sequence[str]) -> bool:
    keys = [cells.key(cell) for cell in row if cells.key(cell)]
    known = sum(key in cells.UNITS for key in keys)
    return known > len(keys) / 2 and not any(key.isdigit() for key in keys)


def _factors(
    sheet: Sheet,
    headings: Sequence[str],
    positions: Mapping[str, int],
    units: Sequence[str],
    columns: Sequence[Column],
) -> dict[str, float]:
    factors = {}
    for column in columns:
        index = positions.get(column.name)
        if index is not None and column.units and units[index]:
            factor = cells.unit_factor(units[index], column.units)
            if factor is None:
                cause = f"'{units[index]}' is not a unit of {column.name}"
                raise InputError(sheet.file, f"column '{headings[index]}'", cause, "Correct it.")
            factors[column.name] = factor
    return factors


def _check_shape(header: Header, heading_row: Cells, text_rows: Sequence[Cells]) -> None:
    keys = [cells.key(heading) for heading in header.headings]
    for index in header.positions.values():
        if keys.count(keys[index]) > 1:
            raise Row(header, *heading_row).error(index, "appears twice", "Keep one.")
    for line, row in text_rows:
        if len(header.positions) > 1 and any(row[len(keys) :]):
            cause = f"has {len(row)} cells, and the header has {len(keys)}"
            cure = "Put quotes round any text or number that has the separator in it."
            raise Row(header, line, row).error("", cause, cure)
