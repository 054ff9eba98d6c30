"""CPU time of real roads, and of a change in the viewer, against release a040c31 in the same run.

SOILNAIL_REAL_DATA names the survey data. The release is unpacked from git. Every run is a fresh
process with one worker and no cache. A change in the viewer is timed in a process that is already
loaded, as the viewer's is, on sections that both versions have designed.

A shared machine's speed drifts by a third from one minute to the next. So the two versions run side
by side, and the quicker is repeated until the slower ends; its time is the mean.
"""

import argparse
import io
import json
import os
import sqlite3
import statistics
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import TypeVar

from benchmarks.runs import verdict

T = TypeVar("T")
RELEASE = "a040c31"
ROOT = Path(__file__).parents[1]
ROADS = {
    "oso": ("terrain/us_oso_sr530/centreline.geojson", "--dem", "terrain/us_oso_sr530/dem.tif"),
    "maungawhau": (
        "terrain/nz_maungawhau/centreline.geojson",
        "--dem",
        "terrain/nz_maungawhau/dem.tif",
    ),
    "medellin": ("terrain/co_medellin/centreline.geojson", "--dem", "terrain/co_medellin/dem.tif"),
    "hobart": (
        "contours/hobart_centreline.geojson",
        "--contours",
        "contours/hobart_5m_contours.gpkg",
    ),
}
CHANGES = (
    {"ru": 0.15},
    {"nails": {"inclinations": [15], "horizontal_spacings": [1.5], "row_spacings": [2]}},
    {"facing": {"force": "shotcrete"}},
)
# Runs each command in turn, and prints the CPU time of the process after each.
_TIMER = """
import contextlib, io, json, sys, time
from soilnail.cli.main import main
for words in json.loads(sys.argv[1]):
    with contextlib.redirect_stdout(io.StringIO()):
        if main(words):
            sys.exit(1)
    print(time.process_time())
"""


@dataclass(frozen=True)
class Engine:
    source: Path
    folder: Path

    def clock(self, commands: list[list[object]]) -> list[float]:
        environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
        environment |= {"PYTHONPATH": str(self.source), "OPENBLAS_NUM_THREADS": "1"}
        environment["PYTHONPYCACHEPREFIX"] = str(self.folder / "compiled")
        words = [sys.executable, "-c", _TIMER, json.dumps([[*map(str, c)] for c in commands])]
        done = subprocess.run(words, env=environment, capture_output=True, text=True)
        if done.returncode:
            raise SystemExit(done.stderr)
        return [float(line) for line in done.stdout.split()]

    def run(self, inputs: list[object], output: Path, *flags: str) -> float:
        return self.clock([["run", *inputs, "-o", output, "--jobs", 1, "--no-cache", *flags]])[0]

    def changes(self, result: Path, sections: list[str]) -> list[float]:
        files = [result.with_suffix(f".{index}.json") for index in range(len(CHANGES))]
        for file, change in zip(files, CHANGES, strict=True):
            file.write_text(json.dumps(change), encoding="utf-8")
        edits = [["revise", result, each, "--override", f] for each in sections for f in files]
        clock = self.clock([["revise", result, sections[0]], *edits])
        return [after - before for before, after in pairwise(clock)]


def _side_by_side(slower: Callable[[], T], quicker: Callable[[], T]) -> tuple[T, list[T]]:
    with ThreadPoolExecutor(1) as pool:
        once, repeats = pool.submit(slower), [quicker()]
        while not once.done():
            repeats.append(quicker())
        return once.result(), repeats


def _unpacked(folder: Path) -> Path:
    archive = subprocess.check_output(["git", "-C", str(ROOT), "archive", RELEASE, "core"])
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder / RELEASE)
    return folder / RELEASE / "core"


def _column(result: Path, query: str) -> list:
    with closing(sqlite3.connect(result)) as database:
        return [row[0] for row in database.execute(query)]


def _designed_in_both(first: Path, second: Path, count: int) -> list[str]:
    query = "SELECT section_id FROM sections WHERE status = 'designed'"
    both = sorted({*_column(first, query)} & {*_column(second, query)})
    return both[:: max(len(both) // count, 1)][:count] if count else []


def main(folder: Path, data: Path, roads: list[str], viewed: int) -> None:
    old, new = Engine(_unpacked(folder), folder), Engine(ROOT / "core", folder)
    before, full, screened = 0.0, 0.0, 0.0
    old_changes: list[float] = []
    new_changes: list[float] = []
    for name in roads:
        road, flag, terrain = ROADS[name]
        inputs = ["--road", data / road, flag, data / terrain]
        if name == roads[0]:  # so that neither is timed while it is compiled
            for engine in (old, new):
                engine.clock([["extract", *inputs, "--spacing", 500, "-o", folder / "warm.gpkg"]])
        theirs, ours = folder / f"{name}_{RELEASE}.gpkg", folder / f"{name}.gpkg"
        was, now = _side_by_side(partial(old.run, inputs, theirs), partial(new.run, inputs, ours))
        times = was, statistics.mean(now)
        screen = new.run(inputs, folder / f"{name}_screened.gpkg", "--screen")
        before, full, screened = before + times[0], full + times[1], screened + screen
        (km,) = _column(ours, "SELECT sum(chainage_to - chainage_from) / 1000 FROM kilometres")
        query = "SELECT count(*) FROM sections WHERE fos_existing IS NOT NULL"
        counts = [_column(result, query)[0] for result in (theirs, ours)]
        print(
            f"{name}, {km:.2f} km: the release {times[0]:.1f} s for {counts[0]} sections; now "
            f"{times[1]:.1f} s for {counts[1]}, {times[1] / km:.0f} s/km; "
            f"screening {screen:.1f} s, {screen / km:.0f} s/km",
            flush=True,
        )
        if sections := _designed_in_both(theirs, ours, viewed):
            changed = partial(old.changes, theirs, sections), partial(new.changes, ours, sections)
            once, repeats = _side_by_side(*changed)
            old_changes += once
            new_changes += map(statistics.mean, zip(*repeats, strict=True))
    claims = {
        f"a full run is {before / full:.2f} times as fast; the target is 3": before >= 3 * full,
        f"screening is {before / screened:.1f} times as fast; 10": before >= 10 * screened,
    }
    for label, summary in (("median", statistics.median), ("worst", max)) if new_changes else ():
        was, now = summary(old_changes), summary(new_changes)
        claim = f"the {label} of {len(new_changes)} changes takes {now:.2f} s, against {was:.2f} s"
        claims[f"{claim}: {was / now:.2f} times as fast; 3"] = was >= 3 * now
    verdict(claims)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--roads", nargs="+", choices=ROADS, default=list(ROADS))
    parser.add_argument("--viewed", type=int, default=3, help="sections changed on each road")
    arguments = parser.parse_args()
    if not (real := os.environ.get("SOILNAIL_REAL_DATA")):
        print("skipped: SOILNAIL_REAL_DATA does not name the survey data")
    else:
        with tempfile.TemporaryDirectory() as scratch:
            main(Path(scratch), Path(real), arguments.roads, arguments.viewed)
