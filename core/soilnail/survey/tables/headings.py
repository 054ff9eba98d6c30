"""What a heading says: a name, a unit, and any other words, none of which is thrown away."""

import re
from dataclasses import dataclass
from functools import lru_cache

from soilnail.survey.tables.cells import words
from soilnail.survey.tables.units import DATUMS, unit_of

OVER = " > "  # joins the two rows of a heading
_BRACKETED = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_PRIME = re.compile(r"(?<=[^\W\d_])['′’‘`´ʹ](?!s\b)")
_SLASHED_O = re.compile(r"(?<![^\W\d_])[Øø∅⌀](?![^\W\d_])")  # typed for φ
_ON_DATUM = re.compile(rf"(m|ft)?({'|'.join(DATUMS)})")
_DATUM_IN_WORDS = {
    "amsl": re.compile(r"\babove (mean )?(sea level|(ordnance )?datum)\b|\ba\.m?\.?s\.l\b", re.I),
    "aod": re.compile(r"\b(a\.)?o\.d\b", re.I),
    "bgl": re.compile(r"\bbelow (ground( level| surface)?|surface|gl)\b|\bb\.g\.[ls]\b", re.I),
}


@dataclass(frozen=True)
class Heading:
    name: tuple[str, ...]
    unit: str = ""
    qualifiers: tuple[str, ...] = ()  # bracketed words that are no known unit
    datum: str = ""  # 'level' or 'depth', where the unit says which


@lru_cache(maxsize=4096)
def parse_heading(text: str) -> Heading:
    """'Cohesion (undrained, lb/ft2)' has a name, a qualifier and a unit."""
    upper, over, lower = text.partition(OVER)
    if over:
        above, own = parse_heading(upper), parse_heading(lower)
        qualifiers = (*above.name, *above.qualifiers, *own.qualifiers)
        return Heading(own.name, own.unit or above.unit, qualifiers, own.datum or above.datum)
    text = re.sub(r"[(\[]['′][)\]]", "(ft)", text)
    text = _PRIME.sub(" prime ", _SLASHED_O.sub("phi", text))
    text = re.sub("[°º˚]", " deg ", text).replace("%", " percent ")
    for short, phrase in _DATUM_IN_WORDS.items():
        text = phrase.sub(f" {short} ", text)
    name, unit, datum = _without_last_unit(words(_BRACKETED.sub(" ", text)))
    qualifiers = ()
    for bracket in _BRACKETED.findall(text):
        for part in re.split("[,;]", bracket):
            other, stated, measured_from = _in_brackets(part)
            qualifiers += (*other, *([stated] if unit and stated not in ("", unit) else []))
            unit, datum = unit or stated, datum or measured_from
    return Heading(tuple(name), unit, qualifiers, datum)


def _without_last_unit(parts: list[str]) -> tuple[list[str], str, str]:
    datum = ""
    # In 'Ground RL' and 'Water RL' it is the name.
    if len(parts) > 1 and (found := _ON_DATUM.fullmatch(parts[-1])) and parts[-1] != "rl":
        parts, datum = [*parts[:-1], *filter(None, [found[1]])], DATUMS[found[2]]
    for start in range(max(1, len(parts) - 5), len(parts)):
        if unit := unit_of(parts[start:]):
            name = parts[:start]
            return name[:-1] if name[1:] and name[-1] == "in" else name, unit, datum
    return parts, "", datum


def _in_brackets(text: str) -> tuple[list[str], str, str]:
    """A unit stands between spaces, so that the 'cm' of 'dyn/cm' is not taken for one."""
    pieces, datum = [], ""
    for piece in re.sub(r"\s*/\s*", "/", text).split():
        if found := _ON_DATUM.fullmatch("".join(words(piece))):
            piece, datum = found[1] or "", DATUMS[found[2]]
        pieces += [words(piece)] if words(piece) else []
    if pieces[1:] and pieces[0] == ["in"]:
        del pieces[0]
    for length in range(min(len(pieces), 4), 0, -1):
        for start in range(len(pieces) - length + 1):
            if unit := unit_of(
                [word for piece in pieces[start : start + length] for word in piece]
            ):
                rest = pieces[:start] + pieces[start + length :]
                return [word for piece in rest for word in piece], unit, datum
    return [word for piece in pieces for word in piece], "", datum
