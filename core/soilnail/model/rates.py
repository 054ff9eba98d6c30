"""A rate book, as data."""

from dataclasses import dataclass
from functools import cached_property

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice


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

    def __hash__(self) -> int:
        # Caches look a book up thousands of times; equality still compares every rate.
        return hash((self.name, self.currency, self.date))
