"""What a cell of a table means: its number, or the name and unit in a heading."""

import math
import re
import unicodedata
from collections.abc import Iterable, Mapping

BLANKS = {"", "-", "–", "—", "na", "n/a", "#n/a", "nan", "none", "null", "nr", "?"}

# Factors to m, kPa, kN/m³ and degrees, by the unit as `key` spells it.
LENGTH = {"m": 1.0, "metres": 1.0, "meters": 1.0, "cm": 0.01, "mm": 0.001}
LENGTH |= {"ft": 0.3048, "feet": 0.3048, "usft": 1200 / 3937, "ftus": 1200 / 3937}
STRESS = {"kpa": 1.0, "knm2": 1.0, "mpa": 1e3, "nmm2": 1e3, "mnm2": 1e3, "gpa": 1e6, "pa": 1e-3}
STRESS |= {"psf": 0.04788, "ksf": 47.88, "tsf": 95.76, "psi": 6.8948, "kgcm2": 98.07, "tm2": 9.807}
WEIGHT = {"knm3": 1.0, "mgm3": 9.81, "tm3": 9.81, "gcm3": 9.81, "kgm3": 0.00981}
WEIGHT |= {"pcf": 0.15709, "lbft3": 0.15709}
ANGLE = {"deg": 1.0, "degree": 1.0, "degrees": 1.0, "rad": math.degrees(1)}
_DATUMS = {"mod", "maod", "mpd", "mahd", "masl", "mamsl", "mbgl", "mbgs", "mrl", "msl"}
UNITS = {*LENGTH, *STRESS, *WEIGHT, *ANGLE, *_DATUMS, "ftbgs", "ftbgl"}

_GREEK = str.maketrans({"φ": "phi", "γ": "gamma", "ν": "nu", "α": "alpha", "°": "deg"})
_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_GROUPS_OR_DECIMALS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_WRITTEN_WITH = {
    ".": re.compile(r"[+-]?(\d*|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d*)?([eE][+-]?\d+)?"),
    ",": re.compile(r"[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?([eE][+-]?\d+)?"),
}
_SPACED_GROUPS = re.compile(r"(?<=\d)[ '’](?=\d{3}(?!\d))")


def clean(cell: object) -> str:
    """A cell as trimmed text, with one spelling for each accented letter."""
    if cell is None:
        return ""
    text = str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).replace("\u200b", "")
    return " ".join(text.split())


def words(text: str) -> list[str]:
    """In lower case, without accents or punctuation."""
    plain = unicodedata.normalize("NFKD", text).casefold().translate(_GREEK)
    return re.findall(r"[^\W_]+", "".join(c for c in plain if not unicodedata.combining(c)))


def key(text: str) -> str:
    return "".join(words(text))


def name_and_unit(heading: str) -> tuple[str, str]:
    """'Depth from (ft)' and 'depth_from_ft' both give ('depthfrom', 'ft')."""
    if bracket := re.fullmatch(r"(.+?)[(\[](.*)[)\]]\W*", heading):
        inside = words(bracket[2])
        whole = "".join(inside)
        unit = whole if whole in UNITS else next((w for w in inside if w in UNITS), "")
        return key(bracket[1]), unit
    parts = words(heading.replace("°", " deg"))
    for count in (4, 3, 2, 1):
        unit = "".join(part for part in parts[-count:] if part != "per")
        if len(parts) > count and unit in UNITS:
            return "".join(parts[:-count]), unit
    return "".join(parts), ""


def unit_factor(unit: str, factors: Mapping[str, float]) -> float | None:
    """None for a unit of something else. 'mOD' and 'ft bgs' are lengths."""
    return factors.get("m" if unit in _DATUMS else re.sub("bg[sl]$", "", unit))


def _digits(text: str) -> str:
    return _SPACED_GROUPS.sub("", text.replace("−", "-").removeprefix("'"))


def decimal_mark(cells: Iterable[str]) -> str:
    """'.' or ',' if the cells that can be read only one way all agree, and otherwise ''."""
    marks = set()
    for cell in cells:
        if ("." in cell or "," in cell) and not _GROUPS_OR_DECIMALS.fullmatch(cell):
            fits = [mark for mark, form in _WRITTEN_WITH.items() if form.fullmatch(_digits(cell))]
            marks.update(fits if len(fits) == 1 else [])
    return marks.pop() if len(marks) == 1 else ""


def to_number(text: str, mark: str = "") -> float:
    """Raises ValueError with the cause. `mark` is the table's decimal mark, if it is known."""
    digits = text
    if mark == "," or not _PLAIN.fullmatch(text):
        digits = _digits(text)
        fits = [each for each, form in _WRITTEN_WITH.items() if form.fullmatch(digits)]
        if _GROUPS_OR_DECIMALS.fullmatch(digits) and (mark or "," in digits):
            if not mark:
                either = f"{digits.replace(',', '')} or {digits.replace(',', '.')}"
                raise ValueError(f"'{text}' could mean {either}")
            fits = [mark]
        digits = digits.replace("," if "." in fits else ".", "").replace(",", ".") if fits else ""
    if not _PLAIN.fullmatch(digits) or not math.isfinite(float(digits)):
        raise ValueError(f"'{text[:40]}' is not a number")
    return float(digits)
