"""CPU time and memory of `analyse` for ten times the strata, nails or ground points."""

import time
import tracemalloc
from typing import Any

import numpy as np

from benchmarks.runs import verdict
from soilnail.model.section import Section
from soilnail.model.section_file import section_from_data
from soilnail.stability.analysis import analyse

SIZES = {"strata": 10, "nails": 50, "points": 500}
SEARCHES = ("bishop", "circular"), ("spencer", "noncircular")
MOST_GROWTH, MOST_MEGABYTES = 15, 1000


def crowded(strata: int = 1, nails: int = 0, points: int = 0) -> Section:
    """A synthetic slope, 20 m high at 45°. Its extra points make the ground rough."""
    random, corners = np.random.default_rng(0), np.array([[-40, 0, 20, 70], [0, 0, 20, 20.0]])
    x = np.union1d(corners[0], np.linspace(-40, 70, max(points - 2, 0)))
    z = np.interp(x, *corners) + bool(points) * 0.05 * np.sin(x)
    layers: list[dict[str, Any]] = [{"soil": "0"}]
    for index, top in enumerate(np.linspace(20, -8, strata + 1)[1:-1].tolist(), 1):
        layers.append({"soil": str(index), "top": [[-40, top - 1], [70, top + 1]]})
    soils = {
        str(index): {"unit_weight": weight, "cohesion": cohesion, "friction_angle": friction}
        for index, (weight, cohesion, friction) in enumerate(
            random.uniform([18, 5, 26], [20, 15, 36], (strata, 3)).tolist()
        )
    }
    nail = {"inclination": 15, "length": 14, "spacing": nails / 6, "bond": 25}
    nail |= {"tensile_capacity": 150, "head_capacity": 100}
    rows = [nail | {"head": [at, at]} for at in np.linspace(0.5, 19.5, nails).tolist()]
    data = {"ground": np.c_[x, z].tolist(), "strata": layers, "soils": soils, "nails": rows}
    return section_from_data(data | {"floor": -10, "min_depth": 1})


def _seconds(section: Section, method: str, search: str) -> float:
    start = time.process_time()
    analyse(section, method, search=search)
    return time.process_time() - start


def main() -> None:
    claims = {}
    for name, size in SIZES.items():
        few, many = crowded(**{name: size}), crowded(**{name: 10 * size})
        for method, search in SEARCHES:
            small, large = _seconds(few, method, search), _seconds(many, method, search)
            claim = f"{size} to {10 * size} {name}, {search}: {small:.2f} to {large:.2f} s"
            claims[f"{claim}, {large / small:.1f} times"] = large <= MOST_GROWTH * small
        tracemalloc.start()
        _seconds(many, *SEARCHES[-1])
        peak = tracemalloc.get_traced_memory()[1] / 1e6
        tracemalloc.stop()
        claims[f"{10 * size} {name}: {peak:.0f} MB of arrays at the peak"] = peak < MOST_MEGABYTES
    verdict(claims)


if __name__ == "__main__":
    main()
