"""The cells of a CSV or XLSX file as text, before any row is taken for the header."""

import csv
import io
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from soilnail.model.errors import InputError, SoilnailError
from soilnail.model.notice import Notice
from soilnail.survey.tables.cells import clean
from soilnail.survey.tables.text import MAX_BYTES, decode

MAX_ROWS = 500_000
MAX_COLUMNS = 1000
HEADER_WITHIN = 50  # rows that are not blank
SEPARATORS = ",;\t| "

Cells = tuple[int, Sequence[str]]  # the row's number in the file, and its cells


@dataclass(frozen=True)
class Sheet:
    file: str
    name: str  # '' unless the file has several
    rows: Sequence[Cells]  # without the blank ones
    separator: str = ""  # of a text file
    notices: tuple[Notice, ...] = ()


def sheets_in(content: bytes, file: object, score: Callable[[Sequence[str]], int]) -> list[Sheet]:
    """Text is split at the separator that gives the row with the best `score` as a header."""
    if content.startswith(b"PK\x03\x04"):
        return _workbook(content, file)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        cause = "is an old or password-protected Excel file"
        raise InputError(file, "", cause, "Save it as XLSX or CSV, without a password.")
    text = decode(content, file)

    def merit(separator: str) -> tuple[int, int]:
        try:
            start = list(islice(_split(text.content[:200_000], separator, file), HEADER_WITHIN))
        except InputError:
            return 0, 0
        best = max((score(cells) for _, cells in start), default=0)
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


def _workbook(content: bytes, file: object) -> list[Sheet]:
    try:
        import openpyxl
    except ImportError:
        cause = f"{file}: reading XLSX needs openpyxl. Install it, or save the sheet as CSV."
        raise SoilnailError(cause) from None
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
                cause = f"unpacks to over {MAX_BYTES / 1e6:g} MB"
                raise InputError(file, "", cause, "Keep only what the study needs.")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            sheets = []
            for page in book.worksheets:
                page.reset_dimensions()  # some programs record them wrongly
                rows = filled_rows(page.iter_rows(values_only=True), file)
                sheets.append(Sheet(str(file), page.title if book.worksheets[1:] else "", rows))
            return sheets
    except (zipfile.BadZipFile, KeyError, ValueError, OSError, SyntaxError, TypeError) as error:
        cause = f"is not a readable XLSX workbook ({error})"
        raise InputError(file, "", cause, "Save it again as XLSX or CSV.") from None
