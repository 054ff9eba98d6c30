"""A row of a table, whose cells are asked for by the names of the columns."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from soilnail.model.errors import InputError
from soilnail.survey.tables import cells

_YES = {"1", "y", "yes", "true", "t", "x", "on", "✓"}
_NO = {"0", "n", "no", "false", "f", "off"}


@dataclass(frozen=True)
class Header:
    file: str
    sheet: str
    headings: Sequence[str]
    positions: Mapping[str, int]  # by Column.name
    factors: Mapping[str, float]  # only where the table states a unit
    decimal_mark: str
    row_word: str = "row"
    units: Mapping[int, str] = field(default_factory=dict)  # by position, as stated
    mapped: frozenset[int] = frozenset()  # the positions that the study names

    def all_of(self, column: str) -> list[str]:
        """The names of a column that may come several times."""
        return [name for name in self.positions if name.partition("#")[0] == column]


@dataclass(frozen=True)
class Row:
    """Its cells are asked for by Column.name, or by position in the table's headings."""

    header: Header
    line: int
    cells: Sequence[str]

    @property
    def place(self) -> str:
        sheet = f"sheet '{self.header.sheet}', " if self.header.sheet else ""
        return f"{sheet}{self.header.row_word} {self.line}"

    def text(self, column: str | int) -> str:
        """'' when the cell is blank or the column is absent."""
        index = self._index(column)
        return self.cells[index] if index is not None and index < len(self.cells) else ""

    def number(self, column: str | int, percent: float | None = None) -> float | None:
        """None when blank; converted by the heading's unit. `percent` is what '1%' stands for."""
        text, factor = self.text(column), self.header.factors.get(str(column), 1.0)
        if percent and text.endswith("%"):
            text, factor = text[:-1].strip(), percent
        if text.casefold() in cells.BLANKS:
            return None
        try:
            value = cells.to_number(text, self.header.decimal_mark)
        except ValueError as error:
            raise self.error(column, str(error), "Write a plain number, such as 1234.5.") from None
        return value * factor

    def flag(self, column: str | int) -> bool:
        text = self.text(column).casefold()
        if text not in _YES | _NO | cells.BLANKS:
            raise self.error(column, f"'{self.text(column)}' is not yes or no", "Correct it.")
        return text in _YES

    def error(self, column: str | int, cause: str, cure: str = "") -> InputError:
        index = self._index(column)
        heading = column if index is None else self.header.headings[index]
        place = f"{self.place}, column '{heading}'" if heading else self.place
        return InputError(self.header.file, place, cause, cure)

    def _index(self, column: str | int) -> int | None:
        return column if isinstance(column, int) else self.header.positions.get(column)
