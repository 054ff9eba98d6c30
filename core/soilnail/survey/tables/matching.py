"""Gives each column its heading. The order of the headings never decides."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.survey.tables import cells
from soilnail.survey.tables.column import Column, Fit, fits_of, near_fit
from soilnail.survey.tables.headings import parse_heading
from soilnail.survey.tables.mapping import IGNORE, column_key
from soilnail.survey.tables.sheets import Cells, Sheet
from soilnail.survey.tables.units import shown

BY_THE_STUDY = -1  # a rank
# A heading so qualified holds another quantity, and is no rival to a plain one.
_OTHER_KINDS = {"residual", "remoulded", "remolded", "total", "undrained", "dry", "submerged"}


@dataclass
class Match:
    positions: dict[str, int] = field(default_factory=dict)  # a second is 'name#2'
    units: dict[int, str] = field(default_factory=dict)  # by position, where one is stated
    mapped: set[int] = field(default_factory=set)  # by the study
    reasons: dict[int, str] = field(default_factory=dict)  # why a heading is not used
    questions: list[InputError] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)


def positions_in(row: Sequence[str], columns: Sequence[Column]) -> dict[str, int]:
    """By the headings alone, to tell whether a row is a header."""
    fits = [fits_of(heading, columns) for heading in row]
    found: dict[str, int] = {}
    for column in columns:
        free = [
            at for at, fit in enumerate(fits) if column.name in fit and at not in found.values()
        ]
        if free:
            found[column.name] = min(free, key=lambda at: (fits[at][column.name].rank, row[at]))
    return found


class Matcher:
    def __init__(self, columns: Sequence[Column], meanings: Mapping[str, str]) -> None:
        """`meanings` is the study's word on some headings."""
        self.columns = columns
        self._meanings = {cells.clean(text).casefold(): to for text, to in meanings.items()}
        self._fits: dict[str, dict[str, Fit]] = {}

    def meaning(self, heading: str) -> str | None:
        return self._meanings.get(heading.casefold())

    def fits(self, heading: str) -> dict[str, Fit]:
        if heading not in self._fits:
            meaning = self.meaning(heading)
            named = None if meaning is None else "".join(parse_heading(meaning).name)
            self._fits[heading] = (
                fits_of(heading, self.columns)
                if named is None
                else {c.name: Fit(BY_THE_STUDY) for c in self.columns if cells.key(c.name) == named}
            )
        return self._fits[heading]

    def score(self, row: Sequence[str]) -> int:
        """How many different cells of a row name a column."""
        return sum(bool(self.fits(cell)) for cell in set(row) if any(map(str.isalpha, cell)))

    def match(self, sheet: Sheet, headings: Sequence[str], body: Sequence[Cells]) -> Match:
        return _Choice(self, sheet, headings, body).match


class _Choice:
    def __init__(
        self, matcher: Matcher, sheet: Sheet, headings: Sequence[str], body: Sequence[Cells]
    ) -> None:
        self.sheet, self.headings, self.body = sheet, headings, body
        self.match = match = Match()
        self.fits = [matcher.fits(heading) for heading in headings]
        for at, heading in enumerate(headings):
            match.units[at] = parse_heading(heading).unit
            if (meaning := matcher.meaning(heading)) is not None:
                self._take_meaning(at, meaning, matcher.columns)
        rivals = [rival for column in matcher.columns for rival in self._assign(column)]
        for at, column in rivals:
            if at not in match.positions.values() and column.units and self._filled(at):
                match.notices.append(
                    warning(
                        "column_not_used",
                        "{file}: column '{heading}' is not used: {reason}. To use it, set {key} "
                        "in the study.",
                        file=sheet.file,
                        heading=headings[at],
                        reason=match.reasons[at],
                        key=self._key(at, column.name),
                    )
                )

    def _take_meaning(self, at: int, meaning: str, columns: Sequence[Column]) -> None:
        said = parse_heading(meaning)
        self.match.mapped.add(at)
        self.match.units[at] = said.unit or self.match.units[at]
        if meaning.casefold() in (IGNORE, ""):
            self.match.reasons[at] = "the study says to ignore it"
        elif said.qualifiers or not self.fits[at]:
            names = ", ".join(column.name for column in columns)
            cause = f"the study calls it '{meaning}', which is no known value and unit"
            self.match.questions.append(self._error(at, cause, f"Give '{IGNORE}' or: {names}."))

    def _assign(self, column: Column) -> list[tuple[int, Column]]:
        """Gives back the headings that lost without the user's word."""
        taken = self.match.positions.values()
        fits = {
            at: fit[column.name]
            for at, fit in enumerate(self.fits)
            if column.name in fit and at not in taken
        }
        fits = fits or {
            at: near
            for at, heading in enumerate(self.headings)
            if not self.fits[at] and at not in self.match.mapped and at not in taken
            if (near := near_fit(heading, column)) and any(map(_is_number, self._cells(at)))
        }
        if not fits:
            return []
        rivals = [at for at in fits if self._filled(at)] or list(fits)
        rivals.sort(key=lambda at: (self._factor(at, column) != 1, self.headings[at]))
        if not column.several:
            rivals = [at for at in rivals if not _OTHER_KINDS & {*fits[at].unexplained}] or rivals
            best = min(fits[at].rank for at in rivals)
            rivals = [
                at
                for at in rivals
                if fits[at].rank == best or (fits[at].unexplained and best != BY_THE_STUDY)
            ]
        doubts = [self._doubt(at, column, fits[at]) for at in rivals if self._filled(at)]
        if not column.several:
            doubts += [self._rivalry(rivals[0], at, column) for at in rivals[1:]]
        doubt = next(filter(None, doubts), None)
        if doubt and not column.vital:
            self.match.reasons |= dict.fromkeys(fits, doubt.cause)
            return [(at, column) for at in fits]
        self.match.questions += [doubt] if doubt else []
        for number, at in enumerate(rivals if column.several else rivals[:1], 1):
            self.match.positions[column.name + (f"#{number}" if number > 1 else "")] = at
        reason = f"'{self.headings[rivals[0]]}' is taken for {column.name}"
        self.match.reasons |= {at: reason for at in fits if at not in taken}
        chosen = fits[rivals[0]].rank == BY_THE_STUDY
        return [] if chosen else [(at, column) for at in fits if at not in rivals]

    def _doubt(self, at: int, column: Column, fit: Fit) -> InputError | None:
        unit = self.match.units[at]
        if fit.unexplained:
            said = " ".join(fit.unexplained)
            cause = f"'{said}' is not a known unit or kind of {column.name}"
        elif column.units and unit and unit not in column.units:
            cause = f"'{shown(unit)}' is not a unit of {column.name}"
        else:
            return None
        usual = unit if unit in column.units else next(iter(column.units))
        meaning = column.name if usual == "ratio" else f"{column.name} ({shown(usual)})"
        cure = (
            f'Correct it, or say what it holds in the study: {self._key(at, meaning)}, or "ignore".'
        )
        return self._error(at, cause, cure)

    def _rivalry(self, first: int, second: int, column: Column) -> InputError | None:
        pairs = zip(self._cells(first), self._cells(second), strict=True)
        factors = self._factor(first, column), self._factor(second, column)
        if all(_agree(pair, factors) for pair in pairs):
            return None
        if self.headings[first].casefold() == self.headings[second].casefold():
            return self._error(first, "appears twice, with different values", "Keep one.")
        cause = f"it and column '{self.headings[second]}' could each be {column.name}, and differ"
        cure = f"Remove one, or choose in the study: {self._key(first, column.name)}."
        return self._error(first, cause, cure)

    def _factor(self, at: int, column: Column) -> float:
        return column.units.get(self.match.units[at], 1.0)

    def _cells(self, at: int) -> list[str]:
        return [row[at] if at < len(row) else "" for _, row in self.body]

    def _filled(self, at: int) -> bool:
        return any(row[at] for _, row in self.body if at < len(row))

    def _key(self, at: int, meaning: str) -> str:
        return column_key(self.sheet.file, self.sheet.name, self.headings[at], meaning)

    def _error(self, at: int, cause: str, cure: str) -> InputError:
        sheet = f"sheet '{self.sheet.name}', " if self.sheet.name else ""
        return InputError(self.sheet.file, f"{sheet}column '{self.headings[at]}'", cause, cure)


def _is_number(text: str) -> bool:
    return text.lstrip("-").replace(".", "").replace(",", "").isdigit()


def _agree(texts: tuple[str, str], factors: tuple[float, float]) -> bool:
    """In two units, to within the rounding of the last digits."""
    try:
        first, second = (cells.to_number(t) * f for t, f in zip(texts, factors, strict=True))
    except ValueError:
        return texts[0] == texts[1]
    digits = (len(text.replace(",", ".").partition(".")[2]) for text in texts)
    rounding = sum(0.5 * factor * 10.0**-n for factor, n in zip(factors, digits, strict=True))
    return abs(first - second) <= (min(rounding, 0.01 * abs(first)) if len({*factors}) > 1 else 0)
