"""Runs `soilnail` commands and turns their answers and failures into Python."""

from __future__ import annotations

import json
import threading
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from ..errors import PluginError
from .child import Child, IsCancelled
from .interpreter import INSTALL_HINT, find_engine, shortfall

# Whatever the engine printed as a JSON object. Its shape is the engine's to define.
Json = dict[str, Any]

ERROR_PREFIX = "soilnail: error: "


def never() -> bool:
    return False


def failure(code: int, errors: str) -> PluginError:
    if ERROR_PREFIX in errors:
        message = errors.rpartition(ERROR_PREFIX)[2].strip()
    else:
        last = errors.strip().rpartition("\n")[2]
        message = f"The engine stopped unexpectedly (exit code {code}). {last}".strip()
    if any(name in message for name in shortfall(find_engine()).optional):
        message += f" {INSTALL_HINT}"
    return PluginError(message, errors)


def run(
    arguments: Sequence[object],
    is_cancelled: IsCancelled = never,
    on_line: Callable[[str], None] | None = None,
) -> str:
    """One command in a process of its own. Gives its standard output."""
    output = []
    with find_engine().start("-m", "soilnail", *map(str, arguments)) as child:
        for line in child.lines(is_cancelled):
            output.append(line)
            if on_line:
                on_line(line)
        code, errors = child.finish()
    if code:
        raise failure(code, errors)
    return "\n".join(output)


def write_json(path: Path, content: Json) -> Path:
    path.write_text(json.dumps(content), encoding="utf-8")
    return path


class WaitingEngine:
    """One process that stays alive between short commands, which saves its start-up time."""

    def __init__(self) -> None:
        self._child: Child | None = None
        self._turn = threading.Lock()

    def ask(self, arguments: Sequence[object], is_cancelled: IsCancelled = never) -> str:
        with self._turn:
            if not (self._child and self._child.running):
                self._child = find_engine().start(str(Path(__file__).with_name("serve.py")))
            child = self._child
            child.send(json.dumps([str(word) for word in arguments]))
            try:
                lines = child.lines(is_cancelled)
                line = next((line for line in lines if line.startswith('{"code"')), None)
            except PluginError:
                child.stop()  # its late answer must not be taken for the next one's
                raise
            if line is None:
                raise failure(*child.finish())
        answer = json.loads(line)
        if answer["code"]:
            raise failure(answer["code"], answer["errors"])
        return answer["output"]

    def stop(self) -> None:
        if self._child:
            self._child.stop()
