"""What a cell of a table means: its words or its number."""

import math
import re
import unicodedata
from collections.abc import Iterable

BLANKS = {"", "-", "–", "—", "na", "n/a", "#n/a", "nan", "none", "null", "nr", "?"}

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
