"""The study file, which only the engine reads and writes, and its place in the QGIS project."""

from __future__ import annotations

import json
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..engine.commands import Json, WaitingEngine, write_json
from ..results.result_file import ResultFile

Key = tuple[str, ...]


def lookup(data: Any, key: Key) -> Any:
    for part in key:
        data = data.get(part) if isinstance(data, dict) else None
    return data


def with_value(data: Json, key: Key, value: object) -> Json:
    """A copy. None removes the key, and any table that is then empty."""
    first, *rest = key
    if rest:
        value = with_value(data.get(first) or {}, tuple(rest), value) or None
    others = {name: item for name, item in data.items() if name != first}
    return others if value is None else others | {first: value}


def patch_between(old: Json, new: Json) -> Json:
    """The JSON merge patch that turns `old` into `new`."""
    patch: Json = dict.fromkeys(old.keys() - new.keys())
    for key, value in new.items():
        if isinstance(value, dict) and isinstance(old.get(key), dict):
            patch[key] = patch_between(old[key], value)
        else:
            patch[key] = value
    return patch


@dataclass(frozen=True)
class Study:
    path: Path
    written: Json = field(default_factory=dict)  # the keys that are in the file
    settings: Json = field(default_factory=dict)  # every key, with defaults and absolute paths

    def beside(self, ending: str) -> Path:
        return self.path.with_name(f"{self.path.stem}_{ending}")

    @property
    def result(self) -> ResultFile:
        return ResultFile(self.beside("result.gpkg"))

    @property
    def preview(self) -> ResultFile:
        return ResultFile(self.beside("preview.gpkg"))

    def override(self, section_id: str) -> Json:
        return lookup(self.written, ("overrides", section_id)) or {}


def read_study(engine: WaitingEngine, path: Path, changes: Json | None = None) -> Study:
    """Applies any changes first. A missing file is created."""
    with tempfile.TemporaryDirectory(prefix="soilnail-") as scratch:
        arguments: list[object] = ["study", path]
        if changes or not path.exists():
            arguments += ["--update", write_json(Path(scratch) / "changes.json", changes or {})]
        answer = json.loads(engine.ask(arguments))
    return Study(path, answer["written"], answer["settings"])


def save_override(engine: WaitingEngine, path: Path, section_id: str, override: Json) -> Study:
    """An empty override removes the saved one."""
    old = read_study(engine, path).override(section_id)
    patch = patch_between(old, override) if override else None
    return read_study(engine, path, {"overrides": {section_id: patch}})
