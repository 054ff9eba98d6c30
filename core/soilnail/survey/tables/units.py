"""Units as headings spell them, with their factors to m, kPa, kN/m³ and degrees."""

import math
import re
from collections.abc import Sequence

LENGTH = {"m": 1.0, "cm": 0.01, "mm": 0.001, "km": 1000.0, "ft": 0.3048, "in": 0.0254}
LENGTH |= {"usft": 1200 / 3937, "ftus": 1200 / 3937, "metres": 1.0, "meters": 1.0, "feet": 0.3048}
STRESS = {"kpa": 1.0, "knm2": 1.0, "mpa": 1e3, "nmm2": 1e3, "mnm2": 1e3, "gpa": 1e6, "pa": 1e-3}
STRESS |= {"nm2": 1e-3, "bar": 100.0, "kgcm2": 98.07, "ksc": 98.07, "tm2": 9.807, "kgm2": 0.009807}
STRESS |= {"psf": 0.04788, "lbft2": 0.04788, "ksf": 47.88, "kipft2": 47.88, "tsf": 95.76}
STRESS |= {"psi": 6.8948, "lbin2": 6.8948, "ksi": 6894.8}
WEIGHT = {"knm3": 1.0, "mgm3": 9.81, "tm3": 9.81, "gcm3": 9.81, "kgm3": 0.00981, "nm3": 1e-3}
WEIGHT |= {"pcf": 0.15709, "lbft3": 0.15709, "kcf": 157.09, "kipft3": 157.09}
ANGLE = {"deg": 1.0, "rad": math.degrees(1)}
FRACTION = {"ratio": 1.0, "percent": 0.01}
UNITS = {*LENGTH, *STRESS, *WEIGHT, *ANGLE, "percent"}
US_CUSTOMARY = {unit for unit in UNITS if re.search("ft|feet|sf$|cf$|si$|^in$|in2", unit)}

# What a length is measured from makes it a level or a depth.
DATUMS = dict.fromkeys(
    ("od", "aod", "odn", "pd", "ahd", "asl", "amsl", "msl", "rl", "navd", "navd88", "ngvd", "nap"),
    "level",
) | dict.fromkeys(("bgl", "bgs", "begl"), "depth")

_SPELLINGS = {
    spelling: word
    for word, spellings in {
        "m": "metre metres meter meters mtr mtrs",
        "cm": "centimetre centimetres centimeter centimeters",
        "mm": "millimetre millimetres millimeter millimeters",
        "ft": "feet foot",
        "in": "inch inches",
        "kg": "kgf",
        "g": "gm",
        "lb": "lbs lbf",
        "t": "tf tonne tonnes",
        "kip": "kips",
        "cm3": "cc",
        "deg": "degree degrees degs",
        "rad": "radian radians",
        "percent": "pct",
        "": "per survey",
    }.items()
    for spelling in spellings.split()
}
_POWERS = {"sq": "2", "square": "2", "cu": "3", "cubic": "3"}
_SHOWN = {"knm": "kN/m", "mnm": "MN/m", "mgm": "Mg/m", "nmm": "N/mm", "nm": "N/m", "tm": "t/m"}
_SHOWN |= {"kgcm": "kg/cm", "kgm": "kg/m", "gcm": "g/cm", "lbft": "lb/ft", "lbin": "lb/in"}
_SHOWN |= {"kipft": "kip/ft", "kpa": "kPa", "mpa": "MPa", "gpa": "GPa", "pa": "Pa"}
_SHOWN |= {"percent": "%", "usft": "US ft", "ftus": "US ft"}


def unit_of(words: Sequence[str]) -> str:
    """The unit that these words spell, all of them, or ''. 'kg/sq.cm' is 'kgcm2'."""
    text = " ".join(_SPELLINGS.get(word, word) for word in words)
    text = re.sub(
        r"(?<=\w )\s*(square|sq|cubic|cu) ?(cm|mm|m|ft|in)$",
        lambda found: found[2] + _POWERS[found[1]],
        text,
    )
    unit = text.replace(" ", "")
    return unit if unit in UNITS else ""


def shown(unit: str) -> str:
    """As people write it, in a spelling that `unit_of` reads."""
    stem = unit.rstrip("23")
    return _SHOWN.get(stem, stem) + unit[len(stem) :]
