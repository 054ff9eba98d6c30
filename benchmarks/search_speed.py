"""CPU time of our circular searches beside xslope's and pyslope's, in one run."""

import statistics
import sys
import time

from benchmarks.peers import ask, search_job
from benchmarks.published import CASES
from soilnail.stability.analysis import analyse
from soilnail.survey.section_reader import read_section

RACES = [
    *((f"acads_1{n}", method, "xslope", 100) for n in "ac" for method in ("bishop", "spencer")),
    ("acads_1a", "bishop", "pyslope", 20),
]


def main() -> bool:
    met = True
    for name, method, peer, wanted in RACES:
        section, times = read_section(CASES / f"{name}.json"), []
        (theirs,) = ask([search_job(section, method) if peer == "xslope" else peer])
        for _ in range(7):
            start = time.process_time()
            fos = analyse(section, method).fos
            times.append(time.process_time() - start)
        ours = statistics.median(times)
        met &= theirs["seconds"] >= wanted * ours and fos <= 1.005 * theirs["fos"]
        print(
            f"{name} {method}: F {fos:.4f} in {1000 * ours:.0f} ms; {peer} {theirs['fos']:.4f} in "
            f"{theirs['seconds']:.2f} s; {theirs['seconds'] / ours:.0f} times (target {wanted})"
        )
    return met


if __name__ == "__main__":
    sys.exit(not main())
