"""Values that logs write as more than a number: ranges of depth, angles, chainages and offsets."""

import re

from soilnail.survey.tables.cells import to_number

_NUMBER = r"\d+(?:[.,]\d*)?|\.\d+"
_RANGE = re.compile(rf"({_NUMBER}) ?(?:-|–|—|~|to) ?({_NUMBER})\+?|({_NUMBER}) ?\+|> ?({_NUMBER})")
_SEXAGESIMAL = re.compile(
    r"([-+NSEW]?) ?(\d+(?:\.\d+)?)[:°º ]*(?:(?<=[:°º ])(\d+(?:\.\d+)?)[:'′ ]*)?"
    r"(?:(?<=[:'′ ])(\d+(?:\.\d+)?)[\"″' ]*)?([NSEW]?)"
)
_CHAINAGE = re.compile(r"(?:ch|km|sta)?[. ]*(\d+) ?\+ ?(\d+)([.,]\d*)?", re.I)
_OFFSET = re.compile(rf"([a-z]*)[. ]*([-+]?(?:{_NUMBER}))? ?(?:m\b)? ?([a-z]*)\.?")
_SIDES = dict.fromkeys(("l", "lt", "lhs", "left"), -1) | dict.fromkeys(
    ("r", "rt", "rhs", "right"), 1
)


def depth_range(text: str) -> tuple[str, str] | None:
    """'1.5-4' is ('1.5', '4'), and the open '9+' is ('9', '')."""
    found = _RANGE.fullmatch(text)
    return (found[1] or found[3] or found[4], found[2] or "") if found else None


def degrees(text: str, mark: str = "") -> float:
    """From decimal degrees, '-2:00:02.6' or 2°0'2.6"W. Raises ValueError."""
    found = _SEXAGESIMAL.fullmatch(text.upper().replace("−", "-"))
    if not found:
        return to_number(text, mark)
    before, whole, minutes, seconds, after = found.groups("0")
    if max(float(minutes), float(seconds)) >= 60:
        raise ValueError(f"'{text}' has over 59 minutes or seconds")
    size = float(whole) + float(minutes) / 60 + float(seconds) / 3600
    return -size if {before, after} & {"-", "S", "W"} else size


def chainage(text: str, mark: str = "") -> tuple[float, bool]:
    """The number, and whether it is written in stations of 100, as feet are. Raises ValueError."""
    found = _CHAINAGE.fullmatch(text)
    if not found:
        return to_number(text, mark), False
    if len(found[2]) not in (2, 3):
        raise ValueError(f"'{text}' is not a chainage such as 1+250")
    return float(found[1] + found[2] + (found[3] or "").replace(",", ".")), len(found[2]) == 2


def offset(text: str, side: str, mark: str = "") -> tuple[float, bool]:
    """Positive to the right, and whether the side was named. Raises ValueError."""
    found = _OFFSET.fullmatch(text.casefold())
    named = {word for word in (found[1], found[3], side.casefold()) if word} if found else {"?"}
    if found and named <= {"cl", "c"} and named and not float(found[2] or 0):
        return 0.0, True
    sides = {_SIDES.get(word, 0) for word in named}
    if not (found and found[2]) or 0 in sides or len(sides) > 1:
        raise ValueError(f"'{f'{text} {side}'.strip()}' is not an offset such as 12.5 L")
    value = to_number(found[2], mark)
    if value < 0 and sides == {1}:
        raise ValueError(f"'{text}' is negative, but on the right")
    return (abs(value) * sides.pop(), True) if sides else (value, False)
