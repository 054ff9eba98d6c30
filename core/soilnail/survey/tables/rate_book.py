"""Reads a rate book from CSV or XLSX."""

import re
from dataclasses import replace
from pathlib import Path
from string import ascii_lowercase

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.model.rates import Part, Rate, RateBook
from soilnail.model.reading import Reading
from soilnail.survey.tables import cells
from soilnail.survey.tables.headings import parse_heading
from soilnail.survey.tables.mapping import Mappings
from soilnail.survey.tables.table import Column, Row, Table, read_table

_BIDDERS = ("bid", "bidder", "tender", "contractor", "quote")
_BIDS = [f"{who} {which}" for who in _BIDDERS for which in ("", *range(1, 100), *ascii_lowercase)]
COLUMNS = (
    Column("item", ("code", "item code"), required=True, ranked=True),
    Column("description", ranked=True),
    Column("unit", ("units", "uom"), required=True, ranked=True),
    Column("rate", ("unit rate", "unit price", "unit cost", "price")),
    Column("bid", _BIDS, several=True),
    Column("indicative", ("estimated",)),
    Column("currency", required=True),
    Column("date", ("price date", "year"), ranked=True),
    Column("resource"),
    Column("quantity", ("qty",)),
    Column("per", ("output",)),
)
MAX_PRICE = 1e15
_SCALES = {
    1e3: r"000s?|1000s?|x1000|thousands?|k",
    1e5: r"lakhs?|lacs?",
    1e6: r"000 000s?|millions?|mn|mil|mio",
    1e7: r"crores?",
}
_CURRENCIES = {"USD", "EUR", "GBP", "LKR", "INR", "HKD", "AUD", "NZD", "CAD", "CNY", "JPY"}
_MONEY = re.compile(r"rs|rupees?|dollars?|euros?|pounds?|us|hk|in|x|1|prime|(19|20)\d\d")


def read_rate_book(path: str | Path, mappings: Mappings | None = None) -> RateBook:
    return read_rates(path, mappings)[0]


def read_rates(path: str | Path, mappings: Mappings | None = None) -> tuple[RateBook, Reading]:
    """A row's `rate` comes first, then its bids, then the rows that build the item up."""
    table = read_table(path, COLUMNS, mappings)
    if not (table.has("bid") or table.has("rate")):
        table.require([Column("rate")])
    currency = _only_value(table, "currency")
    if not currency:
        cure = "Write it, such as USD, in that column of any row."
        raise InputError(path, "column 'currency'", "is empty", cure)
    notices = list(table.notices)
    prices = [*table.header.all_of("rate"), *table.header.all_of("bid")]
    scales = {column: _scale(table, column, currency, notices) for column in prices}
    rates: dict[str, Rate] = {}
    first_rows: dict[str, Row] = {}
    for row in table.rows:
        if row.text("resource"):
            continue
        if rate := _rate(row, scales):
            if rate.item in rates:
                cause = f"'{rate.item}' is on {first_rows[rate.item].place} too"
                raise row.error("item", cause, "Keep one; put bids side by side in bid_1, bid_2.")
            rates[rate.item], first_rows[rate.item] = rate, row
    for row in table.rows:
        if row.text("resource"):
            _add_part(row, prices, rates)
    date = _only_value(table, "date").removesuffix(" 00:00:00") or "undated"
    book = RateBook(Path(path).name, currency, date, tuple(rates.values()), tuple(notices))
    return book.in_si(), table.reading("rates")


def _scale(table: Table, column: str, currency: str, notices: list[Notice]) -> float:
    """What the heading of a column of prices multiplies them by, as in "Rate (Rs '000)"."""
    heading = parse_heading(table.heading(column))
    said = " ".join((*heading.qualifiers, *filter(None, [heading.unit])))
    scale = 1.0
    for factor, pattern in reversed(_SCALES.items()):
        said, count = re.subn(rf"\b({pattern})\b", "", said)
        scale *= factor**count
    rest = [w for w in said.split() if w not in cells.words(currency) and not _MONEY.fullmatch(w)]
    place = {"file": table.header.file, "heading": table.heading(column)}
    named = column != "rate" and not any(word.upper() in _CURRENCIES for word in rest)  # a bidder
    if rest and not named and table.header.positions[column] not in table.header.mapped:
        cause = f"'{' '.join(rest)}' may mean that these are not whole {currency} for each unit"
        setting = table.key(column, column.partition("#")[0])
        cure = f"Convert them, or confirm them in the study: {setting}."
        raise table.error(column, cause, cure)
    if scale != 1:
        wording = "{file}: the prices in column '{heading}' were multiplied by {scale:,.0f}."
        notices.append(warning("prices_scaled", wording, scale=scale, **place))
    return scale


def _name(text: str) -> str:
    return "_".join(cells.words(text))


def _rate(row: Row, scales: dict[str, float]) -> Rate | None:
    """None for a heading, a note or a total."""
    share = row.text("unit") == "%"
    columns = ["rate"] if _amounts(row, ["rate"], share) else list(scales)
    prices = tuple(
        amount * (1.0 if share else scales[column])
        for column in columns
        for amount in _amounts(row, [column], share)
    )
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


def _amounts(row: Row, columns: list[str], share: bool = False) -> tuple[float, ...]:
    amounts = []
    for column in columns:
        amount = row.number(column, percent=1.0 if share else None)
        if amount is not None:
            if not 0 <= amount < MAX_PRICE:
                cause = f"{row.text(column)} is {'negative' if amount < 0 else 'too large'}"
                raise row.error(column, cause, "Correct it.")
            amounts.append(amount)
    return tuple(amounts)


def _add_part(row: Row, prices: list[str], rates: dict[str, Rate]) -> None:
    item, resource = _name(row.text("item")), _name(row.text("resource"))
    for column, name in (("item", item), ("resource", resource)):
        if name not in rates:
            cure = "Add a row for it, with its unit and no resource."
            raise row.error(column, f"'{row.text(column)}' has no row of its own", cure)
    if _amounts(row, prices):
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
