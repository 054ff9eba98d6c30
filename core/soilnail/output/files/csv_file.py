"""Writes a CSV file that a spreadsheet opens as it was meant."""

import csv
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from soilnail.output.files.whole_file import replacing

_FORMULA = re.compile(r"\s*[=+\-@]")
_NUMBER = re.compile(r"[+-]?\d+\.?\d*")


def write_csv(path: Path, rows: Iterable[Sequence[object]]) -> None:
    """Whole or not at all. The byte-order mark tells Excel that it is UTF-8."""
    with replacing(path) as draft, draft.open("w", newline="", encoding="utf-8-sig") as file:
        csv.writer(file).writerows([_as_text(cell) for cell in row] for row in rows)


def _as_text(cell: object) -> object:
    """An apostrophe stops a spreadsheet from running text such as '=1+1'."""
    runs = isinstance(cell, str) and _FORMULA.match(cell) and not _NUMBER.fullmatch(cell)
    return f"'{cell}" if runs else cell
