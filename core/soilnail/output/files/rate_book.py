"""Writes a rate book in the form that the reader takes."""

import io
from pathlib import Path

from soilnail.model.errors import InputError, SoilnailError
from soilnail.model.rates import RateBook
from soilnail.output.files.csv_file import write_csv
from soilnail.result.publish import draft_of, write_failure

Cell = str | float | None
_LEADING = ("item", "description", "unit", "rate", "indicative", "currency", "date")
_BUILD_UP = ("resource", "quantity", "per")


def rate_rows(book: RateBook) -> list[list[Cell]]:
    """The header first. The currency and the date stand once, on the first item."""
    most = max(len(rate.prices) for rate in book.rates)
    header: list[Cell] = [*_LEADING, *_BUILD_UP, *(f"bid_{n + 1}" for n in range(most))]
    rows = [header]
    for rate in book.rates:
        single = rate.prices[0] if len(rate.prices) == 1 else None
        row: list[Cell] = [rate.item, rate.description, rate.unit, single]
        row.append("yes" if rate.indicative else None)
        row += [book.currency, book.date] if len(rows) == 1 else [None, None]
        rows.append([*row, None, None, None, *(rate.prices if single is None else ())])
        for part in rate.parts:
            blanks = [None] * (len(_LEADING) - 1)
            rows.append([rate.item, *blanks, part.resource, part.quantity, part.per])
    return [row + [None] * (len(header) - len(row)) for row in rows]


def write_rate_book(book: RateBook, path: Path) -> None:
    if path.suffix.lower() == ".csv":
        write_csv(path, rate_rows(book))
        return
    if path.suffix.lower() != ".xlsx":
        raise InputError(path, "", "is not a CSV or XLSX name", "End it with .csv or .xlsx.")
    content = _xlsx(rate_rows(book))
    with draft_of(path) as draft:
        try:
            draft.write_bytes(content)
            draft.replace(path)
        except OSError as error:
            raise write_failure(path, error) from None


def _xlsx(rows: list[list[Cell]]) -> bytes:
    try:
        import openpyxl
    except ImportError:
        raise SoilnailError("XLSX needs the openpyxl package. Install it, or use CSV.") from None
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    sheet.title = "rates"
    for row in rows:
        sheet.append(row)
    for cell in sheet[1]:
        cell.font = openpyxl.styles.Font(bold=True)
    for column, width in (("A", 20), ("B", 78), ("H", 18)):
        sheet.column_dimensions[column].width = width
    sheet.freeze_panes = "B2"
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()
