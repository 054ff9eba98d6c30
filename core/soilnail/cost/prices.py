"""From a rate book to the price of each item."""

from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from soilnail.cost.default_book import default_rates
from soilnail.model.errors import InputError
from soilnail.model.rates import Rate, RateBook

_UNIT_SPELLINGS = {
    "nr": ("no", "nos", "each", "ea", "number", "pcs"),
    "m": ("lm", "linm", "metre", "meter", "metres", "meters"),
    "m2": ("m²", "m^2", "sqm"),
    "m3": ("m³", "m^3", "cum"),
    "kg": ("kgs",),
}


class Prices:
    """The price of each item at one percentile of the bids, worked out when first asked for."""

    def __init__(self, book: RateBook, percentile: float) -> None:
        self._book, self._percentile = book, percentile
        self._known: dict[str, float] = {}

    def of(self, item: str) -> float:
        if item not in self._known:
            _check_unit(self._book, item)
            self._known[item] = self._resolve(item, ())
        return self._known[item]

    def total(self, quantities: Iterable[tuple[str, float]]) -> float:
        return sum(quantity * self.of(item) for item, quantity in quantities if quantity)

    def _resolve(self, item: str, within: tuple[str, ...]) -> float:
        if item in within:
            cause = f"is built up from itself, through {', '.join(within)}"
            raise InputError(self._book.name, f"item '{item}'", cause, "Break the circle.")
        rate = self._book.rate(item)
        if len(rate.prices) == 1:
            return rate.prices[0]
        if rate.prices:
            return float(np.percentile(rate.prices, self._percentile))
        direct = added = 0.0
        for part in rate.parts:
            amount = part.quantity * self._resolve(part.resource, (*within, item))
            if self._book.rate(part.resource).unit == "%":
                added += amount / 100
            else:
                direct += amount / part.per
        return direct * (1 + added)


def prices_of(book: RateBook, percentile: float) -> Prices:
    return _remembered(id(book), book, percentile)


@lru_cache(maxsize=32)
def _remembered(identity: int, book: RateBook, percentile: float) -> Prices:
    """With `identity` in the key, a copy of a book is not compared with it rate by rate."""
    return Prices(book, percentile)


def is_indicative(book: RateBook, rate: Rate) -> bool:
    """An estimate, or built up from one."""
    parts = () if rate.prices else rate.parts
    return rate.indicative or any(is_indicative(book, book.rate(part.resource)) for part in parts)


def _check_unit(book: RateBook, item: str) -> None:
    """A rate per tonne on a quantity in kg would be wrong by a thousand, and silently."""
    unit = next((rate.unit for rate in default_rates().rates if rate.item == item), None)
    given = book.rate(item).unit
    spelling = given.lower().replace(".", "").replace(" ", "")
    if unit in _UNIT_SPELLINGS and spelling not in (unit, *_UNIT_SPELLINGS[unit]):
        cause = f"is measured in {unit}, but its rate is per '{given}'"
        raise InputError(book.name, f"item '{item}'", cause, f"Give the rate per {unit}.")
