"""A CSV file as the readers would split it, for an editor that must write it back the same way."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from soilnail.model.errors import InputError
from soilnail.survey.boreholes import soils
from soilnail.survey.tables import rate_book
from soilnail.survey.tables.sheets import HEADER_WITHIN, sheets_in
from soilnail.survey.tables.table import positions_in
from soilnail.survey.tables.text import decode, read_bytes


@dataclass(frozen=True)
class Grid:
    preamble: list[list[str]]  # a title above the header
    header: list[str]
    rows: list[list[str]]
    delimiter: str
    encoding: str


def read_grid(path: Path) -> Grid:
    """Of a soils table or a rate book."""
    content = read_bytes(path)
    encoding = decode(content, path, "Give a CSV file.").encoding
    (sheet,) = sheets_in(content, path, _known)
    rows = [list(cells) for _, cells in sheet.rows]
    if not rows:
        raise InputError(path, "", "is empty", "Check that it was saved whole.")
    at = max(range(min(len(rows), HEADER_WITHIN)), key=lambda index: _known(rows[index]))
    width = max(map(len, rows[at:]))
    header, *body = (cells + [""] * (width - len(cells)) for cells in rows[at:])
    return Grid(rows[:at], header, body, sheet.separator, encoding)


def _known(cells: Sequence[str]) -> int:
    return max(len(positions_in(cells, columns)) for columns in (soils.COLUMNS, rate_book.COLUMNS))
