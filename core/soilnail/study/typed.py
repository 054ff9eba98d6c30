"""A study's numbers as they are typed, in its own units, to and from SI."""

import re
from collections.abc import Callable
from typing import Any

from soilnail.model.display import Display
from soilnail.model.errors import InputError
from soilnail.model.stock import US_STOCK
from soilnail.model.units import BAR, BAR_SIZES, INCH, Quantity, Units, bar_size
from soilnail.study.changes import Data, merged
from soilnail.study.quantities import quantity_at

LARGEST_BAR = 3.0  # in; a larger number is a size that lacks its #
Keys = tuple[str, ...]
_BOUND = re.compile(r"(than |equal to |, not )(-?\d[\d.]*(?:e[-+]?\d+)?)")


def units_of(data: Data) -> Units:
    """Anything but 'us' is left for the study's own check."""
    return "us" if data.get("units") == "us" else "si"


def in_si(typed: Data, units: Units, file: object = "") -> Data:
    """What is not a number is passed on, for the study's own check."""

    def read(value: Any, keys: Keys) -> Any:
        quantity = quantity_at(*keys)
        if quantity is BAR and (diameter := _bar_diameter(value, units, file, keys)):
            return diameter
        if quantity is None or isinstance(value, bool):
            return value
        try:  # a number in quotes is accepted too, and must not escape conversion
            return quantity.to_si(float(value), units) if _differs(quantity, units) else value
        except (TypeError, ValueError, OverflowError):
            return value

    return dict(_mapped(typed, read))


def as_typed(si: Data, units: Units, within: Keys = ()) -> Data:
    def write(value: Any, keys: Keys) -> Any:
        quantity = quantity_at(*keys)
        if not (quantity and _differs(quantity, units)) or isinstance(value, bool):
            return value
        try:
            number = float(value)
        except (TypeError, ValueError, OverflowError):
            return value
        return (quantity is BAR and bar_size(number)) or quantity.from_si(number, units)

    return dict(_mapped(si, write, within))


def to_figures(typed: Any, figures: int) -> Any:
    def rounded(value: Any, _: Keys) -> Any:
        return float(f"{value:.{figures}g}") if isinstance(value, float) else value

    return _mapped(typed, rounded)


def with_stock(si: Data, units: Units) -> Data:
    return merged(in_si(US_STOCK, "us"), si) if units == "us" else si


def described(description: str, quantity: Quantity | None) -> str:
    """A setting's description, in US units."""
    text = Display("us").text(description)
    if quantity is None or not quantity.si:
        return text
    spellings = "MPa|N/mm²" if quantity.si == "MPa" else quantity.si
    return re.sub(rf"(?<![\w/])({spellings})(?![\w/])", quantity.us, text)


def error_as_typed(error: InputError, si: Data, units: Units) -> InputError:
    """An error about these settings, with its figures in the units that they were typed in."""
    if units == "si":
        return error
    places: dict[str, Quantity | None] = {}
    _mapped(si, lambda _, keys: places.setdefault(".".join(keys), quantity_at(*keys)))
    quantity = places.get(re.sub(r'\[\d+\]|"', "", error.place))
    if quantity is None or not _differs(quantity, units):
        return error
    unit = Display(units).unit(quantity.si) if quantity is BAR else quantity.us
    cause = _BOUND.sub(
        lambda found: f"{found[1]}{float(found[2]) / quantity.size:.5g} {unit}", error.cause
    )
    cause = re.sub(r"^looks like .*? kN/m³", "is not a possible weight of soil", cause)
    return InputError(error.file, error.place, cause, f"With units = 'us' it is in {quantity.us}.")


def _differs(quantity: Quantity, units: Units) -> bool:
    return quantity.unit(units) != quantity.si


def _bar_diameter(value: Any, units: Units, file: object, keys: Keys) -> float | None:
    """In mm, of a size such as '#8'."""
    if isinstance(value, str) and value.strip() in BAR_SIZES:
        return round(BAR_SIZES[value.strip()] * INCH, 6)
    named = isinstance(value, str) and "#" in value
    if named or (units == "us" and isinstance(value, int | float) and value > LARGEST_BAR):
        sizes = ", ".join(f'"{size}"' for size in BAR_SIZES)
        cure = f"Give a diameter in {'inches' if units == 'us' else 'mm'}, or one of {sizes}."
        raise InputError(file, ".".join(keys), f"{value!r} is not a size of bar", cure)
    return None


def _of_item(keys: Keys, index: int, item: Any) -> Keys:
    """The items of a list are alike, unless they are declared one by one."""
    own = (*keys, str(index))
    return own if not isinstance(item, list | tuple) and quantity_at(*own) else keys


def _mapped(value: Any, change: Callable[[Any, Keys], Any], keys: Keys = ()) -> Any:
    if isinstance(value, dict):
        return {key: _mapped(item, change, (*keys, key)) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_mapped(item, change, _of_item(keys, n, item)) for n, item in enumerate(value)]
    return change(value, keys)
