"""Seeded, synthetic, layered sections: benches, dipping strata, seams, water and loads."""

from typing import Any

import numpy as np

from soilnail.model.section import Section
from soilnail.model.section_file import section_from_data


def _ground(random: np.random.Generator, height: float) -> list[list[float]]:
    points = [[-random.uniform(1.5, 3) * height, random.uniform(-0.05, 0.02) * height], [0.0, 0.0]]
    for rise in random.dirichlet([4] * random.integers(1, 4)) * height:
        x, z = points[-1]
        x += rise / np.tan(np.radians(random.uniform(18, 70)))
        points += [[x, z + rise], [x + random.uniform(1, 5), z + rise]]
    x, z = points[-2]
    points[-1] = [x + 3 * height, z + random.uniform(0, 0.5) * height]
    return points


def _soil(random: np.random.Generator, weak: bool) -> dict[str, float]:
    strength = random.uniform(0, 25), random.uniform(20, 40)
    if weak:
        strength = random.uniform(0, 4), random.uniform(10, 20)
    elif random.random() < 0.2:
        strength = random.uniform(25, 90), 0.0
    weight, ru = random.uniform(17, 22), random.choice([0, 0, 0.15])
    return {"unit_weight": weight, "cohesion": strength[0], "friction_angle": strength[1], "ru": ru}


def random_section(seed: int) -> Section:
    random = np.random.default_rng(seed)
    height = random.uniform(5, 25)
    ground = _ground(random, height)
    x = np.array([ground[0][0], ground[-2][0] / 2, ground[-1][0]])
    strata: list[dict[str, Any]] = [{"soil": "0"}]
    soils = {"0": _soil(random, weak=False)}
    for top in -np.sort(-random.uniform(-0.5, 0.9, random.integers(1, 4))) * height:
        z = top + (x - x[1]) * random.uniform(-0.1, 0.25) + random.normal(0, 0.04 * height, 3)
        layers = [(0.0, True), (random.uniform(0.2, 0.8), False)]
        for drop, weak in layers if random.random() < 0.25 else [(0.0, False)]:
            strata.append({"soil": str(len(soils)), "top": np.c_[x, z - drop].tolist()})
            soils[str(len(soils))] = _soil(random, weak)
    data = {"ground": ground, "strata": strata, "soils": soils, "floor": -0.8 * height}
    data["min_depth"] = random.choice([0.5, 1.0])
    if random.random() < 0.5:
        share = random.uniform(0.2, 0.8)
        data["water_table"] = [[at, min(z, share * z) - 0.3] for at, z in ground]
    if random.random() < 0.3:
        crest = ground[-2][0]
        data["surcharges"] = [{"from": crest + 1, "to": crest + 9, "pressure": 20}]
    return section_from_data(data)
