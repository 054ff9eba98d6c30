"""The default searches against the independent one, on 100 seeded random layered sections."""

import sys

import numpy as np

from benchmarks.independent import least_fos
from benchmarks.random_sections import random_section
from soilnail.model.section_file import section_to_data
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
        data = section_to_data(section)
        circular.append(analyse(section).fos / least_fos(data, ("bishop",)).fos - 1)
        found = analyse(section, "spencer", search="noncircular").fos
        noncircular.append(found / least_fos(data, ("spencer",)).fos - 1)
    searches = {"Non-circular search, Spencer": noncircular, "Circular search, Bishop": circular}
    return all([_report(name, excess) for name, excess in searches.items()])  # noqa: C419


if __name__ == "__main__":
    sys.exit(not main(*map(int, sys.argv[1:])))
