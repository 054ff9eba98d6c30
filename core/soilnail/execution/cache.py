"""Answers to tasks, kept beside the output and found by the content of the task."""

import hashlib
import sqlite3
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from soilnail.execution.fingerprint import engine_fingerprint
from soilnail.model.notice import Notice, warning

RUNS_KEPT = 5  # an answer that this many finished runs did not use is dropped

_SCHEMA = """
PRAGMA journal_mode = WAL;
PRAGMA synchronous = NORMAL;
CREATE TABLE IF NOT EXISTS answers (key BLOB PRIMARY KEY, answer BLOB NOT NULL);
CREATE TABLE IF NOT EXISTS uses (key BLOB PRIMARY KEY, run INTEGER NOT NULL) WITHOUT ROWID;
"""


def cache_path(output: Path) -> Path:
    return output.with_name(output.name + ".cache")


def task_key(task: str, payload: str) -> bytes:
    return hashlib.sha256(f"{engine_fingerprint()} {task} {payload}".encode()).digest()


class Cache:
    """Only ever saves time: when it fails, it warns and the run goes on without it."""

    def __init__(self, path: Path | None, warn: Callable[[Notice], None]) -> None:
        self._path, self._warn = path, warn
        self._database: sqlite3.Connection | None = None
        self._run = 0
        if path:
            with self._guarded():
                self._open(path)

    def get(self, key: bytes) -> str | None:
        with self._guarded(), suppress(zlib.error):
            if database := self._database:
                found = database.execute("SELECT answer FROM answers WHERE key = ?", [key])
                if row := found.fetchone():
                    with database:
                        database.execute("REPLACE INTO uses VALUES (?, ?)", [key, self._run])
                    return zlib.decompress(row[0]).decode()
        return None

    def put(self, key: bytes, answer: str) -> None:
        with self._guarded():
            if database := self._database:
                with database:
                    packed = zlib.compress(answer.encode(), 1)
                    database.execute("REPLACE INTO answers VALUES (?, ?)", [key, packed])
                    database.execute("REPLACE INTO uses VALUES (?, ?)", [key, self._run])

    def finish_run(self) -> None:
        with self._guarded():
            if database := self._database:
                with database:
                    stale = "SELECT key FROM uses WHERE run <= ?"
                    oldest = [self._run - RUNS_KEPT]
                    database.execute(f"DELETE FROM answers WHERE key IN ({stale})", oldest)  # nosec
                    database.execute("DELETE FROM uses WHERE run <= ?", oldest)
                    database.execute(f"PRAGMA user_version = {self._run + 1:d}")

    def close(self) -> None:
        if self._database:
            with suppress(sqlite3.Error):
                self._database.close()
        self._database = None

    def _open(self, path: Path, again: bool = True) -> None:
        try:
            self._database = sqlite3.connect(path, timeout=30)
            self._database.executescript(_SCHEMA)
            self._run = self._database.execute("PRAGMA user_version").fetchone()[0]
        except sqlite3.DatabaseError as error:
            if not (again and self._discard_if_damaged(error)):
                raise
            self._open(path, again=False)

    def _discard_if_damaged(self, error: sqlite3.Error) -> bool:
        self.close()
        # A full disk or a lock is an OperationalError; damage is a plain DatabaseError.
        damaged = type(error) is sqlite3.DatabaseError
        if damaged:
            for suffix in ("", "-wal", "-shm"):
                with suppress(OSError):
                    Path(f"{self._path}{suffix}").unlink()
        return damaged

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            self._discard_if_damaged(error)
            self._warn(
                warning(
                    "no_cache",
                    "{file}: {error}. The run goes on without its cache.",
                    file=self._path,
                    error=error,
                )
            )
