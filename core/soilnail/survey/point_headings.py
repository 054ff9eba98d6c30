"""The headings that surveyors give their columns, and the units of length in them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from soilnail.model.errors import InputError
from soilnail.survey.crs import METRES
from soilnail.survey.tables.cells import words

_NAMES = {
    "x": "(grid|local|point|utm|coord)?(x|e|east|eastings?|este|rechtswert|ost)",
    "y": "(grid|local|point|utm|coord)?(y|n|north|northings?|norte|hochwert|nord)",
    "longitude": "lon|long|lng|longitude",
    "latitude": "lat|latitude",
    "z": "(ground|point|reduced|ortho|orthometric|spot|coord)?"
    "(z|h|ht|rl|gl|el|ele|elev|elevation|height|level|lvl|alt|altitude|cota|quota|hohe|hoehe)",
    "chainage": "ch|chain|chainage|sta|station",
    "code": "(point|feature|raw)?(code|desc|description)|d",
}
_IN_DEGREES = {"x": "longitude", "y": "latitude"}
_UNITS = {
    "m": "m|met(re|er)s?|m(a?od|pd|ahd|am?sl|rl)",
    "dm": "dm|decimet(re|er)s?",
    "cm": "cm|centimet(re|er)s?",
    "mm": "mm|millimet(re|er)s?",
    "km": "km",
    "us-ft": "us(survey)?(ft|foot|feet)|(ft|foot|feet)us|sft|usf",
    "ft": "i?ft|foot|feet",
}
# Words after a name that do not change what it means: mostly the datum.
_HARMLESS = re.compile(
    r"coord(inate)?|value|us|survey|int(l|ernational)?|in|above|mean|sea|level|datum|[asl]|\d+"
    r"|a?m?sl|a?odn?|a?[hp]d|nap|ngf|nhn|(navd|ngvd|nzvd|egm|cgvd|evrf)\d*"
)


@dataclass(frozen=True)
class Heading:
    column: int
    unit: float | None = None  # m


def words_in(text: str) -> list[str]:
    return words(re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text))


def unit_in(parts: Sequence[str]) -> float | None:
    """Metres in the unit of length that some of these words name."""
    for count in (3, 2, 1):
        for start in range(len(parts) - count + 1):
            for unit, spellings in _UNITS.items():
                if re.fullmatch(spellings, "".join(parts[start : start + count])):
                    return METRES[unit]
    return None


def is_named(row: Sequence[str]) -> bool:
    """Whether these cells head an east and a north."""
    return any(
        all(any(_after_name(cell, value) is not None for cell in row) for value in pair)
        for pair in (("x", "y"), ("longitude", "latitude"))
    )


def find_column(
    file: Path, headings: Sequence[str], value: str, chosen: str | None, degrees: bool, key: str
) -> Heading | None:
    """The one column that holds `value`, or None. Raises if there may be two."""
    cure = f"Name the column with {key}." if key else "Rename the one that is not meant."
    if chosen:
        return _chosen(file, headings, chosen, key)
    names = (
        [value, _IN_DEGREES[value]][:: -1 if degrees else 1] if value in _IN_DEGREES else [value]
    )
    for name in names:
        found = {
            column: rest
            for column, heading in enumerate(headings)
            if (rest := _after_name(heading, name)) is not None
        }
        plain = {column: rest for column, rest in found.items() if all(map(_is_harmless, rest))}
        if found and not plain and value == "z":
            heading = headings[min(found)]
            cause = f"'{heading}' has a unit or a qualifier that is not known"
            raise InputError(file, "", cause, f"{cure} Give its unit with terrain.z_unit.")
        found = plain or found
        if len(found) > 1 and value != "code":
            both = " and ".join(f"'{headings[column]}'" for column in found)
            raise InputError(file, "", f"{both} could each be {value}", cure)
        if found:
            return Heading(min(found), unit_in(found[min(found)]))
    return None


def _chosen(file: Path, headings: Sequence[str], chosen: str, key: str) -> Heading:
    columns = [
        n for n, heading in enumerate(headings) if heading and words(heading) == words(chosen)
    ]
    if not columns and chosen.isdecimal() and 1 <= int(chosen) <= len(headings):
        columns = [int(chosen) - 1]
    if len(columns) != 1:
        cause = f"has {'several columns' if columns else 'no column'} '{chosen}'"
        raise InputError(file, key, cause, f"Give a heading, or a number up to {len(headings)}.")
    return Heading(columns[0], unit_in(words_in(headings[columns[0]])[1:]))


def _after_name(heading: str, value: str) -> list[str] | None:
    """The words that follow, if the heading begins with a name of `value`."""
    parts = words_in(heading)
    for count in (3, 2, 1):
        if len(parts) >= count and re.fullmatch(_NAMES[value], "".join(parts[:count])):
            return parts[count:]
    return None


def _is_harmless(word: str) -> bool:
    return bool(_HARMLESS.fullmatch(word) or unit_in([word]))
