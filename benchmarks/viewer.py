"""How long the section viewer waits for the engine to design a changed section.

The viewer keeps the engine loaded, so each change is timed in a process that has done one before.
"""

import contextlib
import io
import json
import statistics
import tempfile
import time
from pathlib import Path

from benchmarks.runs import verdict
from soilnail.cli.main import main as soilnail
from soilnail.result.reader import open_result
from soilnail.result.schema import SectionRow

STUDY = Path(__file__).parents[1] / "sample_data" / "study.toml"
SPACING = "210"  # a section or two on each of the sample's slopes
CHANGES = {
    "water": {"ru": 0.1},
    "layout": {"nails": {"inclinations": [15], "horizontal_spacings": [1.5], "row_spacings": [2]}},
    "facing": {"facing": {"force": "shotcrete"}},
}


def cpu_seconds(*arguments: object) -> float:
    start = time.process_time()
    with contextlib.redirect_stdout(io.StringIO()):
        if soilnail([str(word) for word in arguments]):
            raise SystemExit(1)
    return time.process_time() - start


def main(folder: Path) -> None:
    output, override = folder / "result.gpkg", folder / "override.json"
    whole = cpu_seconds("run", STUDY, "--spacing", SPACING, "--jobs", 1, "-o", output)
    with open_result(output) as result:
        sections = [row.section_id for row in result.rows(SectionRow, status="designed")]
    claims = {}
    for name, change in CHANGES.items():
        override.write_text(json.dumps(change), encoding="utf-8")
        times = [cpu_seconds("revise", output, each, "--override", override) for each in sections]
        median, longest = statistics.median(times), max(times)
        print(f"{name}: median {median:.2f} s, longest {longest:.2f} s, {len(times)} sections")
        share = median * len(sections) / whole
        claims[f"{name}: {share:.2f} of a designed section's share of a run is under 1"] = share < 1
    verdict(claims)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
