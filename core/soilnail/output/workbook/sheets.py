"""Tables as worksheets, in which text is always text."""

import itertools
import math
import re
import shutil
import tempfile
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter

from soilnail.output.display import shown
from soilnail.output.wording import printable


class Live(NamedTuple):
    """A formula of ours, in which # is its own row, and what it comes to."""

    formula: str
    value: float


Value = str | float | Live | None
MOST_ROWS = 1_000_000  # a worksheet holds little more
WHOLE, TENTHS, HUNDREDTHS = "#,##0", "#,##0.0", "#,##0.00"
_NO_VALUE = re.compile(rb"(?<=</f>)(?:<v\s*/>|<v></v>)?")
_EXCEL_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")


@dataclass(frozen=True)
class Column:
    heading: str
    width: float = 11
    format: str = "General"

    @property
    def shown(self) -> "Column":
        """Kips need a decimal where kN do not."""
        finer = self.format == WHOLE and shown().column_decimals(0, self.heading)
        return Column(shown().heading(self.heading), self.width, TENTHS if finer else self.format)


class Total(tuple[Value, ...]):
    """A row that is set in bold."""


class Book:
    """Rows stream to disk, so a long road needs little memory."""

    def __init__(self) -> None:
        self.workbook = Workbook(write_only=True)
        self._styles: set[str] = set()
        self._results: dict[Any, list[float]] = defaultdict(list)  # of each sheet's formulas

    def save(self, path: Path) -> None:
        """With the result of each formula, for readers that do not calculate: openpyxl has no
        way to write both."""
        self.workbook.calculation.fullCalcOnLoad = True
        with tempfile.TemporaryFile() as bare:
            self.workbook.save(bare)
            results = {sheet.path[1:]: values for sheet, values in self._results.items()}
            with (
                zipfile.ZipFile(bare) as source,
                zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target,
            ):
                for name in source.namelist():
                    with source.open(name) as part, target.open(name, "w") as copy:
                        if name in results:
                            copy.write(_with_results(part.read(), results[name]))
                        else:
                            shutil.copyfileobj(part, copy)

    def add(
        self,
        name: str,
        notes: Sequence[str],
        columns: Sequence[Column],
        rows: Iterable[Sequence[Value]],
        plain: bool = False,
    ) -> None:
        """The headings are on the first row, for programs, and the notes under the table.

        Plain rows have no formats, and are several times quicker to write.
        """
        remaining = iter(rows if shown().units == "si" else _restated(rows, columns))
        notes, columns = [shown().text(note) for note in notes], [each.shown for each in columns]
        pending = list(itertools.islice(remaining, 1))
        for number in itertools.count(1):
            sheet = self._sheet(name if number == 1 else f"{name} {number}", columns)
            count = at = 1
            for row in itertools.islice(itertools.chain(pending, remaining), MOST_ROWS):
                look = "total" if isinstance(row, Total) else "" if plain else "body"
                at += 1
                cells = zip((_on_row(value, at) for value in row), columns, strict=False)
                sheet.append([self._cell(sheet, value, look, c.format) for value, c in cells])
                count += look != "total"
            if len(columns) > 6:
                sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{count}"
            sheet.append([])
            for note in filter(None, notes):
                sheet.append([self._cell(sheet, note, "note")])
            if not (pending := list(itertools.islice(remaining, 1))):
                return

    def _sheet(self, name: str, columns: Sequence[Column]) -> Any:
        sheet = self.workbook.create_sheet(name)
        for number, column in enumerate(columns, 1):
            sheet.column_dimensions[get_column_letter(number)].width = column.width
        sheet.freeze_panes, sheet.print_title_rows = "A2", "1:1"
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        setup = sheet.page_setup
        setup.orientation, setup.paperSize, setup.fitToHeight = "landscape", 9, 0  # A4
        sheet.append([self._cell(sheet, column.heading, "heading") for column in columns])
        return sheet

    def _cell(self, sheet: Any, value: Value, look: str, number_format: str = "General") -> Any:
        if isinstance(value, Live):
            self._results[sheet].append(value.value)
            cell = WriteOnlyCell(sheet, f"={value.formula}")
            cell.style = self._style(look or "body", number_format)
            return cell
        if isinstance(value, float) and not math.isfinite(value):
            value = str(value)
        if not isinstance(value, str):
            if not look:
                return value
            cell = WriteOnlyCell(sheet, value)
            cell.style = self._style(look, number_format)
            return cell
        cell = WriteOnlyCell(sheet, _EXCEL_ESCAPE.sub("_x005F_", printable(value)))
        cell.data_type = "s"  # openpyxl would take '=1+1' for a formula, '#N/A' for an error
        if look:
            cell.style = self._style(look, "General")
        if value.startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True  # so it stays text when someone edits the cell
        return cell

    def _style(self, look: str, number_format: str) -> str:
        name = f"{look} {number_format}"
        if name not in self._styles:
            font = Font(name="Calibri", size=11, bold=look in ("heading", "total"))
            style = NamedStyle(name, font=font, number_format=number_format)
            style.alignment = Alignment(vertical="top", wrap_text=look != "note")
            if look == "heading":
                style.fill = PatternFill("solid", fgColor="DDE4EA")
            if look == "total":
                style.border = Border(top=Side("thin"))
            self.workbook.add_named_style(style)
            self._styles.add(name)
        return name


def _restated(
    rows: Iterable[Sequence[Value]], columns: Sequence[Column]
) -> Iterator[Sequence[Value]]:
    def restated(value: Value, column: Column) -> Any:
        if isinstance(value, Live):
            return Live(value.formula, shown().cell(value.value, column.heading))
        return shown().cell(value, column.heading)

    for row in rows:
        cells = map(restated, row, columns)
        yield Total(cells) if isinstance(row, Total) else tuple(cells)


def _on_row(value: Value, row: int) -> Value:
    if isinstance(value, Live):
        return Live(value.formula.replace("#", str(row)), value.value)
    return value


def _with_results(sheet: bytes, results: list[float]) -> bytes:
    values = iter(results)
    return _NO_VALUE.sub(lambda _: f"<v>{float(next(values))!r}</v>".encode(), sheet)
