"""The units in which output is being written. Like a locale, they are set once, at the edge."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace

from soilnail.cost.bill import BillLine
from soilnail.model.display import Display
from soilnail.model.rates import si_unit
from soilnail.model.units import BILLED


@dataclass(frozen=True)
class Shown(Display):
    def bill_line(self, line: BillLine) -> BillLine:
        """With the same amount."""
        billed = BILLED.get(si_unit(line.unit))
        if self.units == "si" or billed is None:
            return line
        return replace(
            line,
            unit=billed.us,
            quantity=line.quantity / billed.size,
            rate=line.rate * billed.size,
            rate_low=line.rate_low * billed.size,
            rate_high=line.rate_high * billed.size,
        )


_SI = Shown()
_CURRENT = ContextVar("shown", default=_SI)


def shown() -> Shown:
    return _CURRENT.get()


@contextmanager
def shown_as(display: Display) -> Iterator[None]:
    token = _CURRENT.set(Shown(display.units, display.verbatim))
    try:
        yield
    finally:
        _CURRENT.reset(token)
