"""Every feasible option of a result, exported and searched by the independent program.

    python -m benchmarks.remedies [RESULT.gpkg ...]

With no result it runs the sample, and the real roads if SOILNAIL_REAL_DATA names the survey data.
"""

import json
import os
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from benchmarks.independent import least_fos
from benchmarks.speed import ROADS
from soilnail.cli.main import main as soilnail
from soilnail.model.section_file import section_to_data
from soilnail.remedies.works import Works
from soilnail.result.reader import open_result
from soilnail.result.schema import OptionRow

SAMPLE = Path(__file__).parents[1] / "sample_data" / "study.toml"
AGREEMENT = 0.99  # of the target; two sound programs differ by about this much
CLAY_CUT = 2100.0  # a chainage on it


def feasible_works(path: Path) -> Iterator[tuple[str, float, Works]]:
    with open_result(path) as result:
        for record in result.sections():
            if record.design:
                built = [record.design.works] * (record.status == "designed")
                for works in (*built, *(other.works for other in record.alternatives)):
                    yield record.section_id, record.design.target, works


def options_hold(path: Path) -> bool:
    found = defaultdict(list)
    for section_id, target, works in feasible_works(path):
        exported = json.loads(json.dumps(section_to_data(works.section)))
        found[works.remedy].append((least_fos(exported).fos / target, section_id))
    print(f"{path.name}\nRemedy          Sections  Least F / target  At")
    for remedy, margins in found.items():
        print("{:<16}{:>8}{:>18.3f}  {}".format(remedy, len(margins), *min(margins)))
    return all(min(margins)[0] >= AGREEMENT for margins in found.values())


def sample_is_varied(path: Path) -> bool:
    with open_result(path) as result:
        options = [row for row in result.rows(OptionRow) if row.feasible]
        clay = next(s for s in result.sites() if s.chainage_from < CLAY_CUT < s.chainage_to)
    adopted = sorted({row.remedy for row in options if row.adopted})
    costs = {row.remedy: row.cost or 0.0 for row in options if row.site_id == clay.site_id}
    share = clay.bill.total / costs["nails"]
    print(f"Adopted: {', '.join(adopted)}. The clay cut costs {share:.0%} of its nails.")
    return len(adopted) >= 3 and "nails" in adopted and share < 0.5


def main(results: list[Path]) -> int:
    with tempfile.TemporaryDirectory() as folder:
        passes = True
        if not results:
            results = [Path(folder) / "sample.gpkg"]
            soilnail(["run", str(SAMPLE), "-o", str(results[0])])
            passes = sample_is_varied(results[0])
            for name in ROADS if (data := os.environ.get("SOILNAIL_REAL_DATA")) else ():
                road, flag, terrain = ROADS[name]
                results.append(Path(folder) / f"{name}.gpkg")
                inputs = ["--road", f"{data}/{road}", flag, f"{data}/{terrain}"]
                soilnail(["run", *inputs, "-o", str(results[-1])])
        for path in results:
            passes &= options_hold(path)
    print("PASS" if passes else "FAIL")
    return int(not passes)


if __name__ == "__main__":
    sys.exit(main([Path(name) for name in sys.argv[1:]]))
