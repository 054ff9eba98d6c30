"""A table of figures, as the sheet, the terminal, a CSV file and a drawing all print it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from soilnail.output.display import shown

Cell = str | float | None


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[tuple[str, int | None]]  # heading, and decimals; None for text
    rows: Sequence[Sequence[Cell]]
    note: str = ""

    @property
    def headings(self) -> list[str]:
        return [shown().heading(heading) for heading, _ in self.columns]

    @property
    def printed(self) -> list[list[str]]:
        return [
            [_text(cell, *column) for cell, column in zip(row, self.columns, strict=True)]
            for row in self.rows
        ]

    def lines(self) -> Iterator[str]:
        """In columns of even width."""
        rows = [self.headings, *self.printed]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        for row in rows:
            yield "  ".join(map(str.rjust, row, widths))


def _text(cell: Cell, heading: str, decimals: int | None) -> str:
    cell = shown().cell(cell, heading)
    if decimals is not None:
        decimals = shown().column_decimals(decimals, heading)
    if cell is None or isinstance(cell, str):
        return cell or ""
    return f"{cell:g}" if decimals is None else f"{round(cell, decimals) + 0.0:.{decimals}f}"
