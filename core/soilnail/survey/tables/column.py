"""A value that a table may hold, and how well a heading names it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from soilnail.survey.tables.cells import key
from soilnail.survey.tables.headings import Heading, parse_heading

# Words that leave the meaning of a value as it is: anywhere, and in brackets or an upper row.
_ADJECTIVES = {"design", "characteristic", "adopted", "peak", "approx", "approximate", "measured"}
_CONTEXT = _ADJECTIVES | {"value", "values", "parameters", "properties", "details", "data"}
_CONTEXT |= {"coordinates", "coords", "location", "position", "borehole", "hole", "collar"}
_CONTEXT |= {"soil", "strata", "stratum", "layer", "interval", "shear", "strength", "stress"}


@dataclass(frozen=True)
class Column:
    """Found by name, whatever the case or punctuation.

    Of two headings, a `preferred` one beats an alias, and an alias beats a fallback. Between
    equals the table asks, unless their cells agree.
    """

    name: str
    aliases: Sequence[str] = ()
    required: bool = False
    units: Mapping[str, float] = field(default_factory=dict)  # factors; the first is the default
    preferred: Sequence[str] = ()
    fallbacks: Sequence[str] = ()
    ranked: bool = False  # text, whose aliases stand best first
    several: bool = False  # every heading that fits is used
    datum: str = ""  # 'level' or 'depth'
    recognises: Callable[[Sequence[str]], bool] | None = None  # by its words, in any order
    vital: bool = True  # if not, a doubtful column is left out with a warning

    @cached_property
    def ranks(self) -> dict[str, int]:
        """By key. The lowest is the best."""
        names = [*self.preferred, self.name, *self.aliases, *self.fallbacks]
        tiers = [0] * len(self.preferred) + [1] * (1 + len(self.aliases))
        tiers += [2] * len(self.fallbacks)
        ranks = range(len(names)) if self.ranked else tiers
        return {key(name): rank for name, rank in reversed(list(zip(names, ranks, strict=True)))}

    def rank_of(self, words: Sequence[str]) -> int | None:
        """A quantity may be named twice over, as in 'Cohesion c′'."""
        if self.recognises and self.recognises(words):
            return 1
        whole = self.ranks.get("".join(words))
        if whole is not None or not self.units:
            return whole
        halves = (("".join(words[:at]), "".join(words[at:])) for at in range(1, len(words)))
        both = [pair for pair in halves if all(half in self.ranks for half in pair)]
        return min((self.ranks[half] for pair in both for half in pair), default=None)


@dataclass(frozen=True)
class Fit:
    rank: int
    unexplained: tuple[str, ...] = ()  # the words of the heading that its column does not know


def fits_of(text: str, columns: Sequence[Column]) -> dict[str, Fit]:
    """The columns that a heading may name: those that explain most of its words."""
    if not 0 < len(text) < 120:
        return {}
    heading = parse_heading(text)
    datum = (heading.datum,) if heading.datum else ()
    plain = tuple(word for word in heading.name if word not in _ADJECTIVES)
    telling = tuple(word for word in heading.qualifiers if word not in _CONTEXT)
    for name, qualifiers in dict.fromkeys([(heading.name, heading.qualifiers), (plain, telling)]):
        found = {}
        for column in columns:
            if heading.datum and column.datum not in ("", heading.datum):
                continue
            own = tuple(word for word in qualifiers if word != column.datum)
            tails = [datum, ()] if column.datum == heading.datum else [datum]
            spellings = [
                (*first, *second, *tail)
                for words in dict.fromkeys([qualifiers, own])
                for first, second in dict.fromkeys([(name, words), (words, name)])
                for tail in dict.fromkeys(tails)
            ]
            if ranks := [r for each in spellings if (r := column.rank_of(each)) is not None]:
                found[column.name] = Fit(min(ranks))
        if found:
            return found
    return {
        column.name: Fit(rank, _unexplained(heading, telling, column))
        for column in columns
        if (rank := column.rank_of(plain)) is not None
    }


def _unexplained(heading: Heading, qualifiers: tuple[str, ...], column: Column) -> tuple[str, ...]:
    """Only a quantity can be changed by them."""
    if not column.units:
        return ()
    return qualifiers or (f"as a {heading.datum}",)


def near_fit(text: str, column: Column) -> Fit | None:
    """A quantity's name followed by what may be a unit that is not known, as in 'level_yd'."""
    name = parse_heading(text).name
    loose = column.several and column.datum == "level"  # a bare 'water' begins many headings
    if loose or not column.vital or not column.units or "deg" in column.units:
        return None
    for cut in range(len(name) - 1, max(len(name) - 4, 0), -1):
        tail = name[cut + (name[cut] == "in") :]
        short = 0 < len(tail) < 3 and all(len(word) < 5 for word in tail) and "of" not in tail
        if short and (rank := column.rank_of(name[:cut])) is not None and rank < 2:
            return Fit(rank, tail)
    return None
