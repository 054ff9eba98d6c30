"""Seeded, synthetic sections that are hard to verify: steep, weak, benched, layered and wet."""

from typing import Any

import numpy as np


def _soil(random: np.random.Generator) -> dict[str, float]:
    weight, cohesion, friction = random.uniform([17, 1, 24], [21, 10, 36]).round(1).tolist()
    ru = float(random.choice([0, 0, 0.1]))
    return {"unit_weight": weight, "cohesion": cohesion, "friction_angle": friction, "ru": ru}


def hard_section(seed: int) -> dict[str, Any]:
    """A section file's data. About half are benched, half layered, and half have a water table."""
    random = np.random.default_rng([14, seed])
    height = random.uniform(4, 12)
    x, z, ground = 0.0, 0.0, [[-3 * height, 0.0], [0.0, 0.0]]
    for rise in random.dirichlet([8] * random.integers(1, 3)) * height:
        x, z = x + rise / np.tan(np.radians(random.uniform(45, 85))), z + rise
        crest, x = x, x + random.uniform(1.5, 3)
        ground += [[crest, z], [x, z]]
    back = crest + 4 * height
    ground[-1] = [back, z + random.choice([0, 0, 0.4]) * height]
    soils, strata = {"upper": _soil(random)}, list[dict[str, Any]]([{"soil": "upper"}])
    if random.random() < 0.5:
        top = random.uniform(-0.1, 0.7) * height + random.uniform(-0.05, 0.2) * np.array([0, back])
        if random.random() < 0.3:
            soils["seam"] = _soil(random) | {"friction_angle": round(random.uniform(16, 22), 1)}
            strata.append({"soil": "seam", "top": np.c_[[0, back], top + 0.5].tolist()})
        clay = {"cohesion": round(random.uniform(40, 80)), "friction_angle": 0, "ru": 0}
        soils["lower"] = _soil(random) | (clay if random.random() < 0.2 else {})
        strata.append({"soil": "lower", "top": np.c_[[0, back], top].tolist()})
    data = {"ground": ground, "strata": strata, "soils": soils, "floor": -height, "min_depth": 1.0}
    if random.random() < 0.5:
        behind = [crest + height, random.uniform(0.1, 0.5) * height]
        data["water_table"] = [[-3 * height, -0.5], [0.0, -0.3], behind]
    if random.random() < 0.3:
        data["surcharges"] = [{"from": crest + 1, "to": crest + 8, "pressure": 12}]
    return data
