"""A CSV file as a grid of text, written back in the dialect and encoding that it came in."""

import csv
import io
import json
from dataclasses import dataclass, field
from pathlib import Path

from ..engine.commands import WaitingEngine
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


def read_csv(engine: WaitingEngine, path: Path) -> CsvFile:
    """The engine splits it, so that the editor shows the cells that a run would read."""
    return CsvFile(path, **json.loads(engine.ask(["table", "--", path])))
