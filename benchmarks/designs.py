"""Checks designed sections from finished runs: the independent search, xslope, and design time.

    python -m benchmarks.designs [RESULT.gpkg ...]

With no results it runs the sample, and SR 530 at Oso if SOILNAIL_REAL_DATA names the survey data.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from benchmarks.independent import least_fos
from benchmarks.peers import ROOT, ask, search_job, surface_job
from benchmarks.published import CASES
from soilnail.design.section import design_section
from soilnail.model.section import Section
from soilnail.model.section_file import section_from_data, section_to_data
from soilnail.result.reader import open_result
from soilnail.stability.verify import critical
from soilnail.survey.section_reader import read_section

COUNT = 30
TARGET = 1.4


def _soilnail(*words: object) -> str:
    command = [sys.executable, "-m", "soilnail", *map(str, words)]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def _fresh_results(folder: Path) -> list[Path]:
    inputs: list[tuple[object, ...]] = [(ROOT / "sample_data" / "study.toml",)]
    if data := os.environ.get("SOILNAIL_REAL_DATA"):
        oso = Path(data) / "terrain" / "us_oso_sr530"
        inputs.append(("--road", oso / "centreline.geojson", "--dem", oso / "dem_metres.tif"))
    results = [folder / f"{number}.gpkg" for number in range(len(inputs))]
    for given, result in zip(inputs, results, strict=True):
        _soilnail("run", *given, "-o", result)
    return results


def _exported(result: Path, count: int) -> dict[str, Section]:
    """Evenly spread. xslope's input has no perched water and no grillage, so those are left out."""
    with open_result(result) as opened:
        names = [
            record.profile.section_id
            for record in opened.sections()
            if record.design and record.status == "designed"
            if not record.design.section.grillage
            if not any(stratum.water_table for stratum in record.design.section.strata)
        ]
    chosen = [names[i] for i in np.unique(np.linspace(0, len(names) - 1, count).astype(int))]
    return {
        f"{result.stem} {name}": section_from_data(json.loads(_soilnail("section", result, name)))
        for name in chosen
    }


def _check(sections: dict[str, Section]) -> bool:
    ours = [critical(section) for section in sections.values()]
    theirs = ask([surface_job(*pair) for pair in zip(sections.values(), ours, strict=True)])
    lowest, gaps = [], []
    for (name, section), analysis, answer in zip(sections.items(), ours, theirs, strict=True):
        found = [least_fos(section_to_data(section), (way,)).fos for way in ("bishop", "spencer")]
        lowest.append(min(found) / TARGET - 1)
        gaps.append(abs(answer.get("fos", np.inf) / analysis.fos - 1))
        print(
            f"{name}: ours {analysis.fos:.3f} ({analysis.method}); independent {found[0]:.3f} on "
            f"circles, {found[1]:.3f} on polylines; xslope {answer.get('fos') or answer['error']}"
        )
    holds, agree = sum(gap >= -0.01 for gap in lowest), sum(gap <= 0.02 for gap in gaps)
    print(f"{holds} of {len(ours)} within 1 % of the target; the lowest is {min(lowest):+.2%}")
    print(f"xslope agrees within 2 % on {agree} of {len(ours)}; the worst by {max(gaps):.2%}")
    return holds == agree == len(ours)


def _race(sections: dict[str, Section]) -> bool:
    (theirs,) = ask([search_job(read_section(CASES / "acads_1c.json"), "bishop")])
    start = time.process_time()
    for section in sections.values():
        design_section(section)
    mean = (time.process_time() - start) / len(sections)
    print(
        f"A designed section takes {mean:.2f} s, and xslope's Bishop search on ACADS 1(c) "
        f"{theirs['seconds']:.1f} s: {theirs['seconds'] / mean:.1f} times (target 10)"
    )
    return theirs["seconds"] >= 10 * mean


def main(results: list[Path]) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        results = results or _fresh_results(Path(folder))
        sections = {}
        for result in results:
            sections |= _exported(result, COUNT // len(results))
    return _check(sections) & _race(sections)


if __name__ == "__main__":
    sys.exit(not main([Path(word) for word in sys.argv[1:]]))
