"""The units in which output is being written. Like a locale, they are set once, at the edge."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import Any

from soilnail.cost.bill import Bill, BillLine
from soilnail.model.display import Display
from soilnail.model.rates import si_unit
from soilnail.model.units import BILLED

_UNIT = re.compile(r"\(([^()]+)\)$")


@dataclass(frozen=True)
class Shown(Display):
    def heading(self, heading: str) -> str:
        """Of a column or an axis, such as 'Height (m)'. Its figures must be converted with it."""
        if self.units == "si":
            return heading
        heading = heading.replace("Chainage", self.chainage)
        if _is_of_bars(heading):
            return "Bar (size, or in)"
        return _UNIT.sub(lambda found: f"({self.unit(found[1])})", heading)

    def cell(self, value: Any, heading: str) -> Any:
        """What stands under that heading, in the unit that it names."""
        if self.units == "si" or value is None:
            return value
        if isinstance(value, str):
            return self.text(value)
        if _is_of_bars(heading):
            return self.bar(value)
        return self.number(value, _unit_of(heading))

    def decimals(self, decimals: int, unit: str) -> int:
        """That show as much as this many do in SI."""
        return max(decimals + math.ceil(math.log10(self.size(unit))), 0)

    def column_decimals(self, decimals: int, heading: str) -> int:
        return self.decimals(decimals, _unit_of(heading))

    def bill(self, bill: Bill) -> Bill:
        return replace(bill, lines=tuple(map(self.bill_line, bill.lines)))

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


def _unit_of(heading: str) -> str:
    found = _UNIT.search(heading)
    return found[1] if found else ""


def _is_of_bars(heading: str) -> bool:
    return heading.startswith("Bar") and _unit_of(heading) == "mm"


_SI = Shown()
_CURRENT = ContextVar("shown", default=_SI)


def shown() -> Shown:
    return _CURRENT.get()


@contextmanager
def shown_as(display: Display) -> Iterator[None]:
    token = _CURRENT.set(Shown(display.units, display.verbatim, display.twins))
    try:
        yield
    finally:
        _CURRENT.reset(token)
