"""A rate book, as data."""

from dataclasses import dataclass, replace
from functools import cached_property

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice
from soilnail.model.units import BILLED, us_rate_unit

_UNIT_SPELLINGS = {
    "nr": ("no", "nos", "each", "ea", "number", "pcs"),
    "m": ("lm", "linm", "metre", "meter", "metres", "meters"),
    "m2": ("m²", "m^2", "sqm"),
    "m3": ("m³", "m^3", "cum"),
    "kg": ("kgs",),
}


def si_unit(spelling: str) -> str:
    """One of nr, m, m2, m3 and kg, or ''."""
    word = spelling.lower().replace(".", "").replace(" ", "")
    return next((unit for unit, others in _UNIT_SPELLINGS.items() if word in (unit, *others)), "")


class MissingRate(InputError):
    @property
    def item(self) -> str:
        return self.place.removeprefix("item '").removesuffix("'")


@dataclass(frozen=True)
class Part:
    """Labour, plant or material in a built-up rate: `quantity` of it makes `per` of the item."""

    resource: str  # another item of the book; one measured in % is added on the other parts
    quantity: float
    per: float = 1.0


@dataclass(frozen=True)
class Rate:
    """One price, several bids, or parts. With none of them the rate is missing."""

    item: str
    description: str
    unit: str
    prices: tuple[float, ...] = ()
    parts: tuple[Part, ...] = ()
    indicative: bool = False  # an estimate, not a tendered or published price


@dataclass(frozen=True)
class RateBook:
    name: str  # its title, or the name of its file
    currency: str
    date: str
    rates: tuple[Rate, ...]
    notices: tuple[Notice, ...] = ()  # from reading its file

    @property
    def label(self) -> str:
        """To show wherever a cost does."""
        caveat = "; some rates are indicative" * any(rate.indicative for rate in self.rates)
        return f"{self.currency}, {self.date} prices ({self.name}{caveat})"

    @cached_property
    def _by_item(self) -> dict[str, Rate]:
        return {rate.item: rate for rate in self.rates}

    def has(self, item: str) -> bool:
        rate = self._by_item.get(item)
        return bool(rate and (rate.prices or rate.parts))

    def rate(self, item: str) -> Rate:
        if not self.has(item):
            cure = "Give it one; `soilnail rates -o rates.csv` writes a book with every item."
            raise MissingRate(self.name, f"item '{item}'", "has no rate", cure)
        return self._by_item[item]

    def in_si(self) -> "RateBook":
        """Each rate that is per ft, sq yd, cu yd or lb becomes one per m, m2, m3 or kg."""
        found = {rate.item: us_rate_unit(rate.unit) for rate in self.rates}
        return self._restated({k: (q.si, 1 / q.size) for k, q in found.items() if q})

    def in_us_units(self) -> "RateBook":
        found = {r.item: BILLED.get(si_unit(r.unit)) for r in self.rates}
        return self._restated({k: (q.us, q.size) for k, q in found.items() if q})

    def _restated(self, units: dict[str, tuple[str, float]]) -> "RateBook":
        """By item: its new unit, and the size of that in the old."""

        def size(item: str) -> float:
            return units[item][1] if item in units else 1

        def restated(rate: Rate) -> Rate:
            own = size(rate.item)
            return replace(
                rate,
                unit=units[rate.item][0] if rate.item in units else rate.unit,
                prices=tuple(price * own for price in rate.prices),
                parts=tuple(
                    Part(part.resource, part.quantity / size(part.resource), part.per / own)
                    for part in rate.parts
                ),
            )

        return replace(self, rates=tuple(map(restated, self.rates))) if units else self

    def __hash__(self) -> int:
        # Caches look a book up thousands of times; equality still compares every rate.
        return hash((self.name, self.currency, self.date))
