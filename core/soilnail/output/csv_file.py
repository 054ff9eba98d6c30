"""Writes a CSV file that a spreadsheet opens as it was meant."""

import csv
import re
import uuid
from collections.abc import Iterable, Sequence
from pathlib import Path

from soilnail.model.errors import InputError

_FORMULA = re.compile(r"\s*[=+\-@]")
_NUMBER = re.compile(r"[+-]?\d+\.?\d*")


def write_csv(path: Path, rows: Iterable[Sequence[object]]) -> None:
    """Whole or not at all. The byte-order mark tells Excel that it is UTF-8."""
    draft = path.with_name(f".{path.name}.{uuid.uuid4().hex[:8]}")
    try:
        try:
            with draft.open("w", newline="", encoding="utf-8-sig") as file:
                csv.writer(file).writerows([_as_text(cell) for cell in row] for row in rows)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        cure = "Choose a folder that you can write in, and close the file if it is open."
        raise InputError(path, "", f"cannot be written: {error.strerror}", cure) from None


def _as_text(cell: object) -> object:
    """An apostrophe stops a spreadsheet from running text such as '=1+1'."""
    runs = isinstance(cell, str) and _FORMULA.match(cell) and not _NUMBER.fullmatch(cell)
    return f"'{cell}" if runs else cell
