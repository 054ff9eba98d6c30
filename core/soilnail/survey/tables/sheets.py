"""The cells of a CSV or XLSX file as text, before any row is taken for the header."""

import csv
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice
from soilnail.survey.tables.cells import clean
from soilnail.survey.tables.text import decode

MAX_ROWS = 500_000
MAX_COLUMNS = 1000
HEADER_WITHIN = 50  # rows that are not blank
SEPARATORS = ",;\t| "
UNSAVED = "#UNSAVED!"  # in place of a formula that was saved without its value

Cells = tuple[int, Sequence[str]]  # the row's number in the file, and its cells


@dataclass(frozen=True)
class Sheet:
    file: str
    name: str  # '' unless the file has several
    rows: Sequence[Cells]  # without the blank ones
    separator: str = ""  # of a text file
    notices: tuple[Notice, ...] = ()
    hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()
    merged: tuple[tuple[int, range], ...] = ()  # a row's number, and the columns merged in it


def sheets_in(content: bytes, file: object, score: Callable[[Sequence[str]], int]) -> list[Sheet]:
    """Text is split at the separator that gives the row with the best `score` as a header."""
    if content.startswith(b"PK\x03\x04"):
        from soilnail.survey.tables.workbook import workbook_sheets

        return workbook_sheets(content, file)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        cause = "is an old or password-protected Excel file"
        raise InputError(file, "", cause, "Save it as XLSX or CSV, without a password.")
    text = decode(content, file)

    def merit(separator: str) -> tuple[int, int]:
        try:
            start = list(islice(_split(text.content[:200_000], separator, file), HEADER_WITHIN))
        except InputError:
            return 0, 0
        # A heading may have a comma or a space in it, but then the rows below are not so split.
        widths = [len(cells) for _, cells in start]
        scores = (
            min(score(cells), max(widths[at + 1 :] or widths))
            for at, (_, cells) in enumerate(start)
        )
        best = max(scores, default=0)
        return best, separator != " " and any(len(cells) > 1 for _, cells in start)

    if text.content.count("\n") > MAX_ROWS:
        raise _too_many_rows(file)
    separator = max(SEPARATORS, key=merit)
    rows = list(_split(text.content, separator, file))
    return [Sheet(str(file), "", rows, separator, text.notices)]


def filled_rows(rows: Iterable[Iterable[object]], file: object, first: int = 1) -> list[Cells]:
    found: list[Cells] = []
    for number, row in enumerate(rows, first):
        cells = [clean(cell) for cell in islice(row, MAX_COLUMNS)]
        if any(cells):
            found.append((number, cells))
        if len(found) > MAX_ROWS:
            raise _too_many_rows(file)
    return found


def _too_many_rows(file: object) -> InputError:
    return InputError(file, "", f"has over {MAX_ROWS:,} rows", "Keep only what the study needs.")


def _split(text: str, separator: str, file: object) -> Iterator[Cells]:
    lines = text.split("\n")
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        for row in reader:
            # An open quote would swallow the rows after it without a word.
            if reader.line_num > number and _swallows_rows(row, separator):
                raise csv.Error("a quote is not closed")
            cells = [clean(cell) for cell in row[:MAX_COLUMNS]]
            if any(cells):
                yield number, cells
            number = reader.line_num + 1
    except csv.Error as error:
        cure = "Close the quote, or remove it."
        raise InputError(file, f"row {number}", f"cannot be split: {error}", cure) from None


def _swallows_rows(row: Sequence[str], separator: str) -> bool:
    inner = (line for cell in row for line in cell.split("\n")[1:])
    return any(line.count(separator) - line.count(f"{separator} ") >= 3 for line in inner)
