"""A CSV file as a grid of text, written back in the dialect and encoding that it came in."""

import codecs
import csv
import io
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import PluginError

Rows = list[list[str]]


@dataclass
class CsvFile:
    path: Path
    header: list[str]
    rows: Rows
    preamble: Rows = field(default_factory=list)  # a title above the header
    delimiter: str = ","
    encoding: str = "utf-8-sig"

    def save(self) -> None:
        text = io.StringIO()
        csv.writer(text, delimiter=self.delimiter).writerows(
            [*self.preamble, self.header, *self.rows]
        )
        try:
            content = text.getvalue().encode(self.encoding)
        except UnicodeError:  # a new character that the old code page lacks
            content = text.getvalue().encode("utf-8-sig")
        draft = self.path.with_name(f".{self.path.name}.part")
        try:
            draft.write_bytes(content)
            draft.replace(self.path)
        except OSError as error:
            draft.unlink(missing_ok=True)
            cure = "Close it in any other program."
            raise PluginError(f"{self.path} was not saved: {error.strerror}. {cure}") from error


def _decoded(content: bytes) -> tuple[str, str]:
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if wide else ("utf-8-sig", "cp1252"):
        try:
            return content.decode(encoding), encoding
        except UnicodeError:
            continue
    return content.decode("latin-1"), "latin-1"


def _filled(cells: list[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)


def read_csv(path: Path) -> CsvFile:
    try:
        text, encoding = _decoded(path.read_bytes())
        grids = {d: list(csv.reader(io.StringIO(text, newline=""), delimiter=d)) for d in ",;\t|"}
    except (OSError, csv.Error) as error:
        raise PluginError(f"{path} cannot be read: {error}") from error
    # The header is the fullest row near the top, under the separator that makes it fullest.
    candidates = [
        (_filled(cells), -number, delimiter)
        for delimiter, grid in grids.items()
        for number, cells in enumerate(grid[:20])
    ]
    if not candidates:
        raise PluginError(f"{path} is empty.")
    _, before, delimiter = max(candidates)
    grid, at = grids[delimiter], -before
    width = max(map(len, grid[at:]))
    header, *rows = (cells + [""] * (width - len(cells)) for cells in grid[at:] if _filled(cells))
    return CsvFile(path, header, rows, grid[:at], delimiter, encoding)
