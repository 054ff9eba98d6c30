"""Reads a rate book from CSV or XLSX."""

import re
from dataclasses import replace
from pathlib import Path

from soilnail.model.errors import InputError
from soilnail.model.rates import Part, Rate, RateBook
from soilnail.survey.tables import cells
from soilnail.survey.tables.table import Column, Row, Table, read_table

COLUMNS = (
    Column("item", ("code", "item code"), required=True),
    Column("description"),
    Column("unit", ("units", "uom"), required=True),
    Column("rate", ("unit rate", "price", "unit price", "unit cost")),
    Column("indicative", ("estimated",)),
    Column("currency", required=True),
    Column("date", ("year", "price date")),
    Column("resource"),
    Column("quantity", ("qty",)),
    Column("per", ("output",)),
)
MAX_PRICE = 1e15
_BID = re.compile(r"(bid|bidder|tender|contractor|quote)(\d+|[a-z])?")


def read_rate_book(path: str | Path) -> RateBook:
    """A row's `rate` comes first, then its bids, then the rows that build the item up."""
    table = read_table(path, COLUMNS)
    bids = [
        index
        for index, heading in enumerate(table.header.headings)
        if _BID.fullmatch(cells.name_and_unit(heading)[0])
    ]
    if not (bids or table.has("rate")):
        table.require([Column("rate")])
    rates: dict[str, Rate] = {}
    first_rows: dict[str, Row] = {}
    for row in table.rows:
        if row.text("resource"):
            continue
        if rate := _rate(row, bids):
            if rate.item in rates:
                cause = f"'{rate.item}' is on {first_rows[rate.item].place} too"
                raise row.error("item", cause, "Keep one; put bids side by side in bid_1, bid_2.")
            rates[rate.item], first_rows[rate.item] = rate, row
    for row in table.rows:
        if row.text("resource"):
            _add_part(row, bids, rates)
    currency = _only_value(table, "currency")
    if not currency:
        cure = "Write it, such as USD, in that column of any row."
        raise InputError(path, "column 'currency'", "is empty", cure)
    date = _only_value(table, "date").removesuffix(" 00:00:00") or "undated"
    return RateBook(Path(path).name, currency, date, tuple(rates.values()), table.notices)


def _name(text: str) -> str:
    return "_".join(cells.words(text))


def _rate(row: Row, bids: list[int]) -> Rate | None:
    """None for a heading, a note or a total."""
    prices = _amounts(row, ["rate"]) or _amounts(row, list(bids))
    item = _name(row.text("item"))
    if item in ("total", "subtotal", "sub_total", "grand_total"):
        return None
    if prices and not item:
        raise row.error("item", "is empty, but the row has a price", "Name the item.")
    if prices and not row.text("unit"):
        raise row.error("unit", f"is empty for '{item}'", "Say what the rate is per.")
    if not (item and row.text("unit")):
        return None
    return Rate(item, row.text("description"), row.text("unit"), prices, (), row.flag("indicative"))


def _amounts(row: Row, columns: list[str | int]) -> tuple[float, ...]:
    amounts = []
    for column in columns:
        amount = row.number(column)
        if amount is not None:
            if not 0 <= amount < MAX_PRICE:
                cause = f"{row.text(column)} is {'negative' if amount < 0 else 'too large'}"
                raise row.error(column, cause, "Correct it.")
            amounts.append(amount)
    return tuple(amounts)


def _add_part(row: Row, bids: list[int], rates: dict[str, Rate]) -> None:
    item, resource = _name(row.text("item")), _name(row.text("resource"))
    for column, name in (("item", item), ("resource", resource)):
        if name not in rates:
            cure = "Add a row for it, with its unit and no resource."
            raise row.error(column, f"'{row.text(column)}' has no row of its own", cure)
    if _amounts(row, ["rate", *bids]):
        cure = f"Put the price on the row of '{resource}' or of '{item}'."
        raise row.error("resource", "a row of a build-up has a price", cure)
    quantity, per = _amounts(row, ["quantity"]), _amounts(row, ["per"]) or (1.0,)
    if not quantity:
        raise row.error("quantity", "is empty", f"Say how much {resource} is used.")
    if not per[0]:
        raise row.error("per", "is zero", f"Say how much {item} that quantity makes.")
    rates[item] = replace(rates[item], parts=(*rates[item].parts, Part(resource, *quantity, *per)))


def _only_value(table: Table, column: str) -> str:
    filled = [row for row in table.rows if row.text(column).casefold() not in cells.BLANKS]
    for row in filled:
        if row.text(column).casefold() != filled[0].text(column).casefold():
            cause = f"is '{row.text(column)}', but {filled[0].place} has '{filled[0].text(column)}'"
            raise row.error(column, cause, f"A book has one {column}.")
    return filled[0].text(column) if filled else ""
