"""Starts `soilnail run` as a user would, measures it, and compares what it wrote."""

import hashlib
import json
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psutil

from soilnail.result.schema import LAYERS, AboutRow


@dataclass(frozen=True)
class Measured:
    seconds: float
    cpu_seconds: float  # of the run and its workers
    main_cpu_seconds: float
    megabytes: float  # the greatest sum of their resident sets
    summary: dict[str, Any]


def command(study: Path, output: Path, *flags: object, verb: str = "run") -> list[str]:
    words = (verb, study, "-o", output, "--progress", "json", *flags)
    return [sys.executable, "-m", "soilnail", *map(str, words)]


def measured(words: list[str]) -> Measured:
    start, peak, cpu = time.perf_counter(), 0, {}
    with tempfile.TemporaryFile() as said:
        run = psutil.Popen(words, stdout=said)
        while run.poll() is None:
            with suppress(psutil.Error):
                family = [run, *run.children(recursive=True)]
                peak = max(peak, sum(process.memory_info().rss for process in family))
                cpu.update({process.pid: sum(process.cpu_times()[:2]) for process in family})
            time.sleep(0.1)
        seconds = time.perf_counter() - start
        if run.returncode:
            raise subprocess.CalledProcessError(run.returncode, words)
        said.seek(0)
        summary = json.loads(said.readlines()[-1])
    return Measured(seconds, sum(cpu.values()), cpu[run.pid], peak / 1e6, summary)


def digest(result: Path) -> str:
    """Of every value and shape in a result, but for the record of the run, which is dated."""
    content = hashlib.sha256()
    with closing(sqlite3.connect(result)) as database:
        if database.execute("PRAGMA integrity_check").fetchone() != ("ok",):
            raise ValueError(f"{result} is damaged")
        for kind in LAYERS:
            if kind is not AboutRow:
                for row in database.execute(f"SELECT * FROM {kind.layer} ORDER BY fid"):
                    content.update(repr(row).encode())
    return content.hexdigest()


def verdict(claims: dict[str, bool]) -> None:
    for claim, holds in claims.items():
        print(f"{'holds' if holds else 'FAILS'}: {claim}")
    if not all(claims.values()):
        sys.exit(1)
