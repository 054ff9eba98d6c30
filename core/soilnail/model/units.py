"""The units that users type and read. Inside, and in JSON and a result's numbers, all is SI."""

from dataclasses import dataclass
from typing import Literal

Units = Literal["si", "us"]

FOOT = 0.3048  # m
INCH = 25.4  # mm
YARD = 3 * FOOT
POUND = 0.45359237  # kg
KIP = POUND * 9.80665  # kN
PSF = KIP / 1000 / FOOT**2  # kPa


@dataclass(frozen=True)
class Quantity:
    si: str
    us: str
    size: float = 1.0  # of the US unit, in the SI one

    def unit(self, units: Units) -> str:
        return self.us if units == "us" else self.si

    def to_si(self, value: float, units: Units) -> float:
        """Rounded, so that 5 ft is the very number that 1.524 m is."""
        return _rounded(value * self.size, 12) if self._converts(units) else value

    def from_si(self, value: float, units: Units) -> float:
        """The shortest number that reads back as `value`."""
        if not self._converts(units):
            return value
        exact, wanted = value / self.size, _rounded(value, 12)
        tries = (_rounded(exact, digits) for digits in range(1, 16))
        return next((each for each in tries if self.to_si(each, units) == wanted), exact)

    def _converts(self, units: Units) -> bool:
        return units == "us" and self.size != 1


PLAIN = Quantity("", "")  # a count, ratio, angle or sum of money; a map coordinate in its own CRS
LENGTH = Quantity("m", "ft", FOOT)
SIZE = Quantity("mm", "in", INCH)
BAR = Quantity("mm", "in, or a size such as '#8'", INCH)
AREA = Quantity("m²", "sq ft", FOOT**2)
VOLUME = Quantity("m³", "cu yd", YARD**3)
MASS = Quantity("kg", "lb", POUND)
FORCE = Quantity("kN", "kip", KIP)
LINE_LOAD = Quantity("kN/m", "kip/ft", KIP / FOOT)
PRESSURE = Quantity("kPa", "psf", PSF)
BOND = Quantity("kPa", "psi", 144 * PSF)
STRENGTH = Quantity("MPa", "ksi", 144 * PSF)
UNIT_WEIGHT = Quantity("kN/m³", "pcf", PSF / FOOT)

# How a figure is shown, by the SI unit that the engine gives with it.
BY_SYMBOL = {
    each.si: each
    for each in (
        *(LENGTH, SIZE, AREA, VOLUME, MASS, FORCE, LINE_LOAD, PRESSURE, STRENGTH, UNIT_WEIGHT),
        Quantity("km", "mi", 5.28 * FOOT),
        Quantity("mm²", "sq in", INCH**2),
        Quantity("mm²/m", "sq in/ft", INCH**2 / FOOT),
        Quantity("m³/m", "cu yd/ft", YARD**3 / FOOT),
        Quantity("N/mm²", "ksi", STRENGTH.size),
        Quantity("kNm", "kip-ft", KIP * FOOT),
        Quantity("kNm/m", "kip-ft/ft", KIP),
        Quantity("kNm²/m", "kip-ft²/ft", KIP * FOOT),
        Quantity("/m", "/ft", 1 / FOOT),
        Quantity("per m", "per ft", 1 / FOOT),
        Quantity("for each metre", "for each foot", 1 / FOOT),
        Quantity("m³ for each metre", "cu yd for each foot", YARD**3 / FOOT),
    )
}

# How work is measured in a bill, by the rate book's SI unit.
BILLED = {
    "m": LENGTH,
    "m2": Quantity("m2", "sq yd", YARD**2),
    "m3": Quantity("m3", "cu yd", YARD**3),
    "kg": MASS,
}
_RATE_SPELLINGS = {
    LENGTH: "ft feet foot lf linft lft linearfoot linearfeet",
    Quantity("m", "yd", YARD): "yd linyd",
    BILLED["m2"]: "sqyd sy yd2 yd² squareyard squareyards",
    Quantity("m2", "sq ft", FOOT**2): "sqft sf ft2 ft² squarefoot squarefeet",
    Quantity("m2", "acre", 4840 * YARD**2): "acre acres ac",
    BILLED["m3"]: "cuyd cy yd3 yd³ cubicyard cubicyards",
    Quantity("m3", "cu ft", FOOT**3): "cuft cf ft3 ft³ cubicfoot cubicfeet",
    MASS: "lb lbs pound pounds",
}

# Nominal diameters of US reinforcing bars, in inches.
BAR_SIZES = {"#3": 0.375, "#4": 0.5, "#5": 0.625, "#6": 0.75, "#7": 0.875, "#8": 1.0}
BAR_SIZES |= {"#9": 1.128, "#10": 1.27, "#11": 1.41, "#14": 1.693, "#18": 2.257}


def us_rate_unit(spelling: str) -> Quantity | None:
    """None for any other unit. A ton is not among them, for it may be short, long or metric."""
    word = "".join(letter for letter in spelling.lower() if letter not in ". ^")
    return next((unit for unit, words in _RATE_SPELLINGS.items() if word in words.split()), None)


def bar_size(diameter: float) -> str | None:
    """Such as '#8', if this diameter in mm is that of a US bar. 25 mm is not."""
    alike = (size for size, inches in BAR_SIZES.items() if abs(inches * INCH - diameter) < 0.03)
    return next(alike, None)


def station_text(chainage: float, units: Units) -> str:
    """To the nearest metre as 1+250, or to the nearest foot as 41+01."""
    whole, digits = (round(chainage / FOOT), 2) if units == "us" else (round(chainage), 3)
    before, after = divmod(abs(whole), 10**digits)
    return f"{'−' * (whole < 0)}{before}+{after:0{digits}d}"


def _rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")
