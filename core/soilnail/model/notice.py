"""Something to tell the user. Code reads a notice's code and values, never its words."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from numbers import Integral, Real
from typing import Literal, get_args

# severe: a pass may be wrong, or a slope missed. warning: check it. info: how a thing was done.
Severity = Literal["severe", "warning", "info"]
SEVERITIES: tuple[Severity, ...] = get_args(Severity)
Value = str | int | float


@dataclass(frozen=True)
class Notice:
    code: str
    severity: Severity
    wording: str  # for str.format. Users' text goes in `values`, where its braces stay text
    values: tuple[tuple[str, Value], ...] = ()
    context: str = ""  # the file and row, or the analysis, that it is about

    @property
    def message(self) -> str:
        text = self.wording.format(**dict(self.values))
        return f"{self.context}: {text}" if self.context else text

    def about(self, *context: object) -> "Notice":
        return replace(self, context=": ".join(map(str, filter(None, context))))


def severe(code: str, wording: str, /, **values: object) -> Notice:
    return Notice(code, "severe", wording, _plain(values))


def warning(code: str, wording: str, /, **values: object) -> Notice:
    return Notice(code, "warning", wording, _plain(values))


def info(code: str, wording: str, /, **values: object) -> Notice:
    return Notice(code, "info", wording, _plain(values))


def severe_first(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    """Each once, and otherwise in the order given."""
    return tuple(sorted(dict.fromkeys(notices), key=lambda each: SEVERITIES.index(each.severity)))


def worded(notices: Iterable[Notice]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(notice.message for notice in severe_first(notices)))


def _plain(values: dict[str, object]) -> tuple[tuple[str, Value], ...]:
    def plain(value: object) -> Value:
        if isinstance(value, Integral):
            return int(value)
        return float(value) if isinstance(value, Real) else str(value)

    return tuple((name, plain(value)) for name, value in values.items())
