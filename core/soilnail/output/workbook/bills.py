"""The two bills as formulas. Rates stand once, on Bill, and quantities once, on Bill by site."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from soilnail.cost.bill import PERCENTAGE_ITEMS, Bill, BillLine
from soilnail.output.display import shown
from soilnail.output.workbook.sheets import Live, Total, Value

BY_SITE = "'Bill by site'!"
FIRST_ROW = 2
# The columns of Bill: the quantity, the three rates and their amounts. Bill by site has one more.
QUANTITY, RATES, AMOUNTS = "D", "EIJ", "FGH"
SITE_QUANTITY, SITE_RATES, SITE_AMOUNTS = "E", "FJK", "GHI"


def whole_bill(bill: Bill) -> Iterator[Sequence[Value]]:
    linked = _rows_of(bill)
    for row, line in enumerate(shown().bill(bill).lines, FIRST_ROW):
        quantity: Value = line.quantity
        rates: Sequence[Value] = _rates(line)
        if line.item in linked and line.item in PERCENTAGE_ITEMS:
            rates = _hundredths(line, AMOUNTS, FIRST_ROW, row)
        elif line.item in linked:
            column = f"{BY_SITE}{SITE_QUANTITY}:{SITE_QUANTITY}"
            quantity = Live(f"SUMIF({BY_SITE}B:B,A#,{column})", line.quantity)
        yield _cells(line, quantity, rates, QUANTITY, RATES)
    last = FIRST_ROW + len(bill.lines) - 1
    sums = (
        Live(f"SUM({at}{FIRST_ROW}:{at}{last})", value) if bill.lines else value
        for at, value in zip(AMOUNTS, (bill.total, bill.low, bill.high), strict=True)
    )
    yield Total(("Total", None, None, None, None, *sums))


def by_site(bills: Iterable[tuple[str, Bill]], whole: Bill) -> Iterator[Sequence[Value]]:
    linked, first = _rows_of(whole), FIRST_ROW
    for owner, bill in bills:
        for row, line in enumerate(shown().bill(bill).lines, first):
            quantity: Value = line.quantity
            rates: Sequence[Value] = _rates(line)
            if line.item in PERCENTAGE_ITEMS:
                rates = _hundredths(line, SITE_AMOUNTS, first, row)
                if line.item in linked:
                    quantity = Live(f"Bill!{QUANTITY}{linked[line.item]}", line.quantity)
            elif line.item in linked:
                pairs = zip(RATES, _rates(line), strict=True)
                rates = [Live(f"Bill!{at}{linked[line.item]}", rate) for at, rate in pairs]
            yield owner, *_cells(line, quantity, rates, SITE_QUANTITY, SITE_RATES)
        first += len(bill.lines)


def totals(bill: Bill) -> list[Live]:
    """At the chosen, low and high rates, for another sheet."""
    pairs = zip(AMOUNTS, (bill.total, bill.low, bill.high), strict=True)
    return [Live(f"Bill!{at}{FIRST_ROW + len(bill.lines)}", value) for at, value in pairs]


def site_totals(*values: float) -> list[Live]:
    """Likewise, for a row whose first cell names a site."""
    pairs = zip(SITE_AMOUNTS, values, strict=True)
    return [Live(f"SUMIF({BY_SITE}A:A,A#,{BY_SITE}{at}:{at})", value) for at, value in pairs]


def _rows_of(bill: Bill) -> dict[str, int]:
    """Of the items that have one rate on every site, and so one row."""
    counts = Counter(line.item for line in bill.lines)
    rows = enumerate(bill.lines, FIRST_ROW)
    return {line.item: row for row, line in rows if counts[line.item] == 1}


def _rates(line: BillLine) -> tuple[float, float, float]:
    return line.rate, line.rate_low, line.rate_high


def _hundredths(line: BillLine, amounts: str, first: int, row: int) -> list[Live]:
    pairs = zip(amounts, _rates(line), strict=True)
    return [Live(f"SUM({at}{first}:{at}{row - 1})/100", rate) for at, rate in pairs]


def _cells(
    line: BillLine, quantity: Value, rates: Sequence[Value], quantity_at: str, rates_at: str
) -> Sequence[Value]:
    pairs = zip(rates_at, _rates(line), strict=True)
    amounts = (Live(f"{quantity_at}#*{at}#", line.quantity * rate) for at, rate in pairs)
    return line.item, line.description, line.unit, quantity, rates[0], *amounts, *rates[1:]
