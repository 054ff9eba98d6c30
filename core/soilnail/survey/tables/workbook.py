"""The sheets of an XLSX workbook, as their cells show on screen."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from soilnail.model.errors import InputError, SoilnailError
from soilnail.survey.tables.sheets import MAX_COLUMNS, UNSAVED, Sheet, filled_rows
from soilnail.survey.tables.text import MAX_BYTES

LAST_ROW = 1_048_576  # of any spreadsheet

# openpyxl's streaming reader reports none of these, and its other reader has no bound on memory.
_ROW = re.compile(rb'<(?:\w+:)?row\b[^>]*?\br="(\d+)"([^>]*)>')
_HIDDEN = re.compile(rb'\bhidden="(1|true)"')
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell\b[^>]*?\bref="([A-Z]+)(\d+):([A-Z]+)\d+"')
_FORMULA = re.compile(
    rb'<(?:\w+:)?c\b(?=[^>]*?\br="([A-Z]+)(\d+)")([^>]*)>\s*<(?:\w+:)?f\b[^>]*?'
    rb"(?:/>|>[^<]*</(?:\w+:)?f>)\s*(?:<(?:\w+:)?v>([^<]*))?"
)


def workbook_sheets(content: bytes, file: object) -> list[Sheet]:
    try:
        import openpyxl
    except ImportError:
        cause = f"{file}: reading XLSX needs openpyxl. Install it, or save the sheet as CSV."
        raise SoilnailError(cause) from None
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings():
            if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
                cause = f"unpacks to over {MAX_BYTES / 1e6:g} MB"
                raise InputError(file, "", cause, "Keep only what the study needs.")
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            # Programs that cannot calculate save 0 for each formula, and ask Excel to do it.
            stale = any(
                re.search(rb'fullCalcOnLoad="(1|true)"', archive.read(name))
                for name in archive.namelist()
                if name.endswith("workbook.xml")
            )
            return [
                _sheet(page, archive.read(page._worksheet_path), str(file), stale)
                for page in book.worksheets
            ]
    except (zipfile.BadZipFile, KeyError, ValueError, OSError, SyntaxError, TypeError) as error:
        cause = f"is not a readable XLSX workbook ({error})"
        raise InputError(file, "", cause, "Save it again as XLSX or CSV.") from None


def _sheet(page: Any, xml: bytes, file: str, stale: bool) -> Sheet:
    hidden_rows = set()
    for row in _ROW.finditer(xml):
        if int(row[1]) > LAST_ROW:
            raise ValueError(f"it has a row {row[1].decode()}, beyond a spreadsheet's last")
        if _HIDDEN.search(row[0]):
            hidden_rows.add(int(row[1]))
    unsaved = {
        (int(line), _index(letters))
        for letters, line, attributes, value in _FORMULA.findall(xml)
        if (not value and b't="str"' not in attributes) or (stale and value == b"0")
    }

    def shown() -> Iterator[list[object]]:
        page.reset_dimensions()  # some programs record them wrongly
        for line, cells in enumerate(page.iter_rows(), 1):
            yield [
                UNSAVED if (line, at) in unsaved else _value(cell)
                for at, cell in enumerate(cells[:MAX_COLUMNS])
            ]

    return Sheet(
        file,
        page.title if page.parent.worksheets[1:] else "",
        filled_rows(shown(), file),
        hidden=page.sheet_state != "visible",
        hidden_rows=frozenset(hidden_rows),
        merged=tuple(
            (int(line), range(_index(left), _index(right) + 1))
            for left, line, right in _MERGED.findall(xml)
        ),
    )


def _index(letters: bytes) -> int:
    return int(sum((code - 64) * 26**place for place, code in enumerate(reversed(letters)))) - 1


def _value(cell: Any) -> object:
    """A cell that shows 3% holds 0.03."""
    number_format = (cell.number_format or "") if type(cell.value) in (int, float) else ""
    percent = "%" in re.sub(r'"[^"]*"|\\.', "", number_format)
    return f"{100 * cell.value:.12g}%" if percent else cell.value
