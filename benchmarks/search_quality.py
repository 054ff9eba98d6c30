"""The default searches against exhaustive ones, on 100 seeded random layered sections."""

import sys

import numpy as np

from benchmarks.exhaustive import Exhaustive
from benchmarks.random_sections import random_section
from soilnail.stability.analysis import analyse


def _report(name: str, excess: list[float]) -> bool:
    over = np.array(excess)
    within = int((over <= 0.01).sum())
    print(
        f"{name}: {within} of {len(over)} within 1 %; worst {over.max():+.2%}, seed {over.argmax()}"
    )
    return within >= 0.99 * len(over) and over.max() <= 0.03


def main(count: int = 100) -> bool:
    circular, noncircular = [], []
    for seed in range(count):
        section = random_section(seed)
        exhaustive = Exhaustive(section)
        circular.append(analyse(section).fos / exhaustive.circles() - 1)
        found = analyse(section, "spencer", search="noncircular").fos
        noncircular.append(found / exhaustive.polylines() - 1)
    searches = {"Non-circular search, Spencer": noncircular, "Circular search, Bishop": circular}
    return all([_report(name, excess) for name, excess in searches.items()])  # noqa: C419


if __name__ == "__main__":
    sys.exit(not main(*map(int, sys.argv[1:])))
