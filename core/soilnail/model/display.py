"""Shows the engine's figures and wording in a user's units.

The engine words everything in SI, and writes each figure with its unit: "6 m", "2 to 3 m",
"600 × 250 mm", "4, 6 and 9 m". `Display.text` restates those figures at the edge. A unit that it
does not know is left as it is. Nothing is ever computed from its output.
"""

import dataclasses
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from pydantic import BaseModel

from soilnail.model.units import BY_SYMBOL, PLAIN, Quantity, Units, bar_size, station_text

_NUMBER = r"[-+−]?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?(?:e[-+]\d+)?"
_LIST = rf"(?<!= )(?<!1 in ){_NUMBER}(?:, {_NUMBER})* (?:and|or) {_NUMBER}"
_SYMBOL = "|".join(map(re.escape, sorted(BY_SYMBOL, key=len, reverse=True)))
_FIGURES = re.compile(
    rf"(?<![\w.+#/-])(?P<chainage>[Cc]hainage )?"
    rf"(?P<numbers>{_LIST}|{_NUMBER}(?:(?: to | × |, z = |/){_NUMBER})*)"
    rf"(?P<space>[ \xa0])(?P<unit>{_SYMBOL})(?![\w/²³])(?P<bar> bars?\b)?"
    rf"|\bT(?P<diameter>\d\d\.\d+)\b"  # a nail bar, as in "6 m T25.4"
)


@dataclass(frozen=True)
class Display:
    units: Units = "si"
    verbatim: tuple[str, ...] = ()  # users' own text, from `own_text`
    twins: tuple[tuple[str, str], ...] = ()  # text with bare numbers, and the same in US units

    def unit(self, unit: str | Quantity) -> str:
        return _quantity(unit).unit(self.units)

    def size(self, unit: str | Quantity) -> float:
        """Of the unit that is shown, in the SI one."""
        return _quantity(unit).size if self.units == "us" else 1.0

    def number(self, value: float, unit: str | Quantity) -> float:
        return value if self.size(unit) == 1 else round(value / self.size(unit), 9)

    def bar(self, diameter: float) -> str:
        """Its size where it has one; else its diameter, without the unit."""
        if self.units == "si":
            return f"{diameter:g}"
        return bar_size(diameter) or f"{self.number(diameter, 'mm'):.3g}"

    def station(self, chainage: float) -> str:
        return station_text(chainage, self.units)

    @property
    def chainage(self) -> str:
        """What distance along the road is called."""
        return "Station" if self.units == "us" else "Chainage"

    def text(self, prose: str) -> str:
        if self.units == "si":
            return prose
        parts = self._verbatim.split(prose) if self.verbatim or self.twins else [prose]
        parts[::2] = (_FIGURES.sub(_restated, part) for part in parts[::2])
        parts[1::2] = (dict(self.twins).get(part, part) for part in parts[1::2])
        return "".join(parts)

    @cached_property
    def _verbatim(self) -> re.Pattern[str]:
        longest_first = sorted([*self.verbatim, *dict(self.twins)], key=len, reverse=True)
        return re.compile(rf"(?<!\d)(?<!\d\.)({'|'.join(map(re.escape, longest_first))})", re.I)


SI = Display()


def own_text(*inputs: object) -> tuple[str, ...]:
    """The names, notes and file names in these inputs that hold what looks like a figure."""
    texts = {text.strip().rstrip(".") for text in _texts(inputs) if _FIGURES.search(text)}
    return tuple(sorted(texts))


def _texts(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif hasattr(value, "__fspath__"):
        yield from re.split(r"[\\/]", str(value))
    elif isinstance(value, Mapping):
        yield from _texts([*value, *value.values()])
    elif isinstance(value, BaseModel):
        yield from _texts(dict(value))
    elif dataclasses.is_dataclass(value):
        yield from _texts([getattr(value, each.name) for each in dataclasses.fields(value)])
    elif isinstance(value, list | tuple):
        for item in value:
            yield from _texts(item)


def _quantity(unit: str | Quantity) -> Quantity:
    if isinstance(unit, Quantity):
        return unit
    return BY_SYMBOL.get(unit) or dataclasses.replace(PLAIN, si=unit, us=unit)


def _restated(found: re.Match[str]) -> str:
    if found["diameter"]:
        return bar_size(float(found["diameter"])) or found[0]
    quantity, numbers, bar = BY_SYMBOL[found["unit"]], found["numbers"], found["bar"] or ""
    if found["chainage"] and quantity.si == "m":
        word = "Station " if found["chainage"].istitle() else "station "
        return word + re.sub(_NUMBER, lambda each: station_text(_value(each[0]), "us"), numbers)
    sizes = [bar_size(_value(each)) for each in re.findall(_NUMBER, numbers)]
    if bar and quantity.si == "mm" and all(sizes):
        return re.sub(_NUMBER, lambda each: str(bar_size(_value(each[0]))), numbers) + bar
    numbers = re.sub(_NUMBER, lambda each: _figure(each[0], quantity), numbers)
    return f"{found['chainage'] or ''}{numbers}{found['space']}{quantity.us}{bar}"


def _value(written: str) -> float:
    return float(written.replace(",", "").replace("−", "-"))


def _figure(written: str, quantity: Quantity) -> str:
    """About as finely as it was written, in two to five figures."""
    value = _value(written) / quantity.size
    if not value or not math.isfinite(value):
        return written
    whole_digits = math.floor(math.log10(abs(value))) + 1
    given_digits = len(re.sub(r"\D", "", written).strip("0"))
    as_fine = len(written.partition(".")[2]) + math.ceil(math.log10(quantity.size))
    most = min(max(given_digits, 3), 5) - whole_digits
    decimals = max(min(as_fine, most), 2 - whole_digits, 0)
    text = f"{value:{'+' * written.startswith('+')},.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text
