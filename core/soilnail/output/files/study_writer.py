"""Saves changes to a study, keeping the comments and keys that its author wrote."""

import shutil
from pathlib import Path

from soilnail.output.files.whole_file import replacing
from soilnail.study.changes import Data
from soilnail.study.file import changed_text


def save_changes(path: Path, changes: Data) -> None:
    text = changed_text(path, changes)
    with replacing(path.resolve()) as draft:
        crlf = path.exists() and b"\r\n" in path.read_bytes()
        draft.write_text(text, encoding="utf-8", newline="\r\n" if crlf else "\n")
        if path.exists():
            shutil.copymode(path, draft)
