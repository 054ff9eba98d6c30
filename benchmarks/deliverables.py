"""Time, memory and size of the deliverables of a result, and of that road repeated many times."""

import argparse
import os
import re
import shutil
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from benchmarks.runs import verdict
from soilnail.result.schema import LAYERS, columns_of
from soilnail.result.tables import quoted

_NAME = re.compile(r"\bS\d{3}\b|\b\d+\+\d{3}(?=-[LR]\d)")
_NAMING = {"site_id", "section_id", "nail_id", "detail", "route"}


def _renamed(text: str | None, copy: int, column: str) -> str | None:
    if column == "route":
        return f"R{copy}"
    return text and _NAME.sub(rf"R{copy}-\g<0>", text)


def repeat(result: Path, copies: int) -> int:
    """Adds the road again as further routes, so that no design need be run. Counts the sites."""
    with closing(sqlite3.connect(result)) as database, database:
        database.create_function("renamed", 3, _renamed)
        triggers = database.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'")
        for (name,) in triggers.fetchall():
            database.execute(f"DROP TRIGGER {quoted(name)}")
        for kind in (kind for kind in LAYERS if _NAMING & set(columns_of(kind))):
            names = [*columns_of(kind), *["geom"] * bool(kind.shape)]
            values = (f"renamed({n}, ?1, '{n}')" if n in _NAMING else quoted(n) for n in names)
            (last,) = database.execute(f"SELECT max(fid) FROM {kind.layer}").fetchone()
            database.executemany(
                f"INSERT INTO {kind.layer} ({', '.join(map(quoted, names))}) "
                f"SELECT {', '.join(values)} FROM {kind.layer} WHERE fid <= ?2",
                [(copy, last) for copy in range(1, copies)],
            )
        return database.execute("SELECT count(*) FROM sites").fetchone()[0]


def cpu_seconds(result: Path, suffix: str, sites: int) -> float:
    output = result.with_suffix(suffix)
    words = [sys.executable, "-m", "soilnail", "report", str(result), "-o", str(output)]
    _, status, usage = os.wait4(subprocess.Popen(words, stdout=subprocess.DEVNULL).pid, 0)
    if status:
        sys.exit(f"{suffix} failed")
    seconds = usage.ru_utime + usage.ru_stime
    print(
        f"{sites:4d} sites, {suffix:5}: {seconds:6.1f} s of CPU, {usage.ru_maxrss / 1e3:4.0f} MB "
        f"of memory, {output.stat().st_size / 1e6:5.1f} MB written",
        flush=True,
    )
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("result", type=Path, help="of a road with one unnamed route")
    parser.add_argument("--copies", type=int, default=30)
    arguments = parser.parse_args()
    times = []
    with tempfile.TemporaryDirectory() as folder:
        result = Path(shutil.copy(arguments.result, folder))
        for copies in (1, arguments.copies):
            sites = repeat(result, copies)
            times.append({s: cpu_seconds(result, s, sites) for s in (".html", ".xlsx", ".dxf")})
    one, many = times
    verdict(
        {f"{s} takes no longer for each site": many[s] < arguments.copies * one[s] for s in one}
    )


if __name__ == "__main__":
    main()
