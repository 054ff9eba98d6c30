import re

import openpyxl
import pytest

from soilnail.output.workbook import sheets as workbook_sheets
from soilnail.output.workbook.sheets import Book, Column
from tests.output.deliverables.awkward_road import (
    BUDGET,
    CURRENCY,
    RATE,
    ROUTE,
    TITLE,
    deliver,
    section_id,
)

AMOUNT = f"Amount ({CURRENCY})"


@pytest.fixture(scope="module")
def path(awkward, tmp_path_factory):
    return deliver(awkward.output, tmp_path_factory.mktemp("workbook") / "bill.XLSX")


@pytest.fixture(scope="module")
def book(path):
    return openpyxl.load_workbook(path, data_only=True)


def table(sheet):
    headings, *rows = sheet.values
    end = next((n for n, row in enumerate(rows) if not any(row)), len(rows))
    return [dict(zip(headings, row, strict=True)) for row in rows[:end]]


def test_no_name_becomes_a_formula(book, path):
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {TITLE, ROUTE, f"{RATE} (indicative rate)"} <= {cell.value for cell in cells}
    assert all(cell.quotePrefix for cell in cells if str(cell.value).startswith("="))
    live = openpyxl.load_workbook(path)
    formulas = [c for sheet in live for row in sheet.iter_rows() for c in row if c.data_type == "f"]
    assert all(isinstance(book[c.parent.title][c.coordinate].value, int | float) for c in formulas)


def calculated(live, sheet, at):
    """As a spreadsheet would, for the few forms that the workbook uses."""
    cell = live[sheet][at]
    if cell.data_type != "f":
        return cell.value
    text = cell.value[1:]
    if found := re.fullmatch(r"SUMIF\('(.+?)'!(\w):\w,(\w+),'.+'!(\w):\w\)", text):
        other, keys, wanted, column = found.groups()
        rows = (key.row for key in live[other][keys] if key.value == live[sheet][wanted].value)
        return sum(calculated(live, other, f"{column}{row}") for row in rows)
    if found := re.fullmatch(r"SUM\((.+)\)(/100)?", text):
        total = sum(calculated(live, sheet, c.coordinate) for (c,) in live[sheet][found[1]])
        return total / 100 if found[2] else total
    if "!" in text:
        return calculated(live, *text.split("!"))
    first, second = text.split("*")
    return calculated(live, sheet, first) * calculated(live, sheet, second)


def test_each_formula_gives_its_stored_value_and_a_new_rate_reaches_the_totals(book, path):
    live = openpyxl.load_workbook(path)
    formulas = [c for sheet in live for row in sheet.iter_rows() for c in row if c.data_type == "f"]
    for sheet, at in ((cell.parent.title, cell.coordinate) for cell in formulas):
        assert calculated(live, sheet, at) == pytest.approx(book[sheet][at].value)
    (total,) = (c for c in formulas if c.parent.title == "Summary" and "!F" in c.value)
    costs = [c.coordinate for c in formulas if c.parent.title == "Sites" and "!G" in c.value]
    (row,) = (cell.row for cell in live["Bill"]["A"] if cell.value == "drilling")
    live["Bill"][f"E{row}"].value += 100
    more = book["Summary"][total.coordinate].value + 100 * book["Bill"][f"D{row}"].value * 1.1**2
    assert calculated(live, "Summary", total.coordinate) == pytest.approx(more)
    assert sum(calculated(live, "Sites", at) for at in costs) == pytest.approx(more)


def test_both_bills_add_up_to_the_sites(book, awkward):
    ((cost, low, high),) = awkward.query(
        "SELECT sum(cost), sum(cost_low), sum(cost_high) FROM sites"
    )
    *lines, total = table(book["Bill"])
    for rows in (lines, [total], table(book["Bill by site"])):
        for heading, expected in (
            (AMOUNT, cost),
            (f"Low ({CURRENCY})", low),
            (f"High ({CURRENCY})", high),
        ):
            assert sum(row[heading] for row in rows) == pytest.approx(expected)
    for line in lines:
        assert line[AMOUNT] == pytest.approx(line["Quantity"] * line[f"Rate ({CURRENCY})"])
    assert [line["Item"] for line in lines[-2:]] == ["preliminaries", "contingency"]


def test_the_schedule_and_the_list_hold_every_nail_on_the_map(book, awkward):
    ((count, length),) = awkward.query("SELECT count(*), sum(length) FROM nails")
    schedule, nails = table(book["Nail schedule"]), table(book["Nails"])
    assert sum(row["Number"] for row in schedule) == len(nails) == count > 0
    assert sum(row["Total length (m)"] for row in schedule) == pytest.approx(length)
    assert {row["Spacing (m)"] for row in schedule} == {1.5}
    # The road runs north, so nails on its right point east.
    assert [row["Azimuth (°)"] for row in nails] == pytest.approx([90] * count, abs=1)


def test_what_is_not_priced_comes_first_and_shows_no_nailed_safety(book):
    first = table(book["Sections"])[0]
    assert (first["Section"], first["F with works"], first["Ground"]) == (
        section_id(80),
        None,
        "ASSUMED",
    )


def test_the_sites_funded_are_within_the_budget(book):
    funded = [row for row in table(book["Priorities"]) if row["Funded"] == "yes"]
    assert 0 < sum(row[f"Cost ({CURRENCY})"] for row in funded) <= BUDGET


def test_awkward_values_and_more_rows_than_a_sheet_holds(tmp_path, monkeypatch):
    monkeypatch.setattr(workbook_sheets, "MOST_ROWS", 2)
    book = Book()
    book.add("T", [], [Column("A")], [["#N/A"], ["a\x07b"], [float("inf")], ["@x"]])
    book.save(tmp_path / "t.xlsx")
    read = openpyxl.load_workbook(tmp_path / "t.xlsx")
    assert read.sheetnames == ["T", "T 2"]
    cells = [(sheet[at].value, sheet[at].data_type) for sheet in read for at in ("A2", "A3")]
    assert cells == [("#N/A", "s"), ("a b", "s"), ("inf", "s"), ("@x", "s")]
