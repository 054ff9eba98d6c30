"""A priced bill of quantities."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from soilnail.cost.overheads import priceable
from soilnail.cost.prices import is_indicative, prices_of
from soilnail.cost.quantities import combined
from soilnail.cost.settings import CostSettings
from soilnail.model.rates import RateBook

PERCENTAGE_ITEMS = ("preliminaries", "contingency")
ROUNDED_UP = ("proof_test",)  # measured as a share of the nails, but done in whole numbers


@dataclass(frozen=True)
class BillLine:
    item: str
    description: str  # says so when the rate is indicative
    unit: str
    quantity: float
    rate: float
    rate_low: float
    rate_high: float
    indicative: bool = False

    @property
    def amount(self) -> float:
        return self.quantity * self.rate


@dataclass(frozen=True)
class Bill:
    """Its lines, the two percentages among them, add up to its total."""

    lines: tuple[BillLine, ...]
    currency: str
    label: str  # currency, date and book: to show wherever the cost does

    @property
    def total(self) -> float:
        return sum(line.amount for line in self.lines)

    @property
    def low(self) -> float:
        return sum(line.quantity * line.rate_low for line in self.lines)

    @property
    def high(self) -> float:
        return sum(line.quantity * line.rate_high for line in self.lines)

    @property
    def indicative_share(self) -> float:
        """The fraction of the measured work that is priced at indicative rates."""
        measured = [line for line in self.lines if line.item not in PERCENTAGE_ITEMS]
        total = sum(line.amount for line in measured)
        return sum(line.amount for line in measured if line.indicative) / total if total else 0.0


def price(quantities: Iterable[tuple[str, float]], rates: RateBook, settings: CostSettings) -> Bill:
    """Prices measured work and adds the percentages. A missing rate is an InputError.

    Percentage lines among the quantities are worked out afresh, so an old bill can be repriced.
    """
    lines = [
        _measured(item, quantity, rates, settings)
        for item, quantity in priceable(combined(quantities), rates)
        if item not in PERCENTAGE_ITEMS
    ]
    for item, text, percentage in (
        ("preliminaries", "Preliminaries, on the measured work", settings.preliminaries),
        ("contingency", "Contingency, on all the above", settings.contingency),
    ):
        if percentage and lines:
            above = Bill(tuple(lines), rates.currency, rates.label)
            hundredths = (above.total / 100, above.low / 100, above.high / 100)
            lines.append(BillLine(item, text, "%", percentage, *hundredths))
    return Bill(tuple(lines), rates.currency, rates.label)


def _measured(item: str, quantity: float, rates: RateBook, settings: CostSettings) -> BillLine:
    quantity = float(math.ceil(quantity - 1e-9)) if item in ROUNDED_UP else quantity
    percentiles = (settings.percentile, settings.low_percentile, settings.high_percentile)
    chosen, low, high = (prices_of(rates, percentile).of(item) for percentile in percentiles)
    rate = rates.rate(item)
    indicative = is_indicative(rates, rate)
    text = (rate.description or item) + (" (indicative rate)" if indicative else "")
    return BillLine(
        item, text, rate.unit, quantity, chosen, min(low, chosen), max(high, chosen), indicative
    )
