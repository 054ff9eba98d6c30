"""The mesh forces of the Hakgala case, its facings priced, and the time to size them."""

import itertools
import math
import time
from dataclasses import replace

from benchmarks.runs import verdict
from soilnail.cost.default_book import default_rates
from soilnail.cost.estimate import facing_cost
from soilnail.cost.settings import CostSettings
from soilnail.facing import ruegger
from soilnail.facing.mesh import mesh_load
from soilnail.facing.option import FacingDemand
from soilnail.facing.selection import KINDS, facing_options, size_facing
from soilnail.facing.settings import FacingSettings
from soilnail.model.soil import Soil

HAKGALA = FacingDemand(
    66, 13, 2, 2 / math.sin(math.radians(66)), 15, 145.34, 32, 125, Soil(18, 7, 28, ru=0.15)
)


def mesh_forces() -> dict[str, bool]:
    settings, claims = FacingSettings(), {}
    beams = mesh_load(HAKGALA, 250, settings, beams=True).wedges
    pillows = mesh_load(replace(HAKGALA, pattern="staggered"), 800, settings).wedges
    one, two = ruegger.body_forces(ruegger.Layer(66, 18, 0, 28), 1.94, 15)
    for name, ours, printed in (
        ("wedges, grid beams", beams, 40.69),
        ("wedges, staggered pillows", pillows, 95.19),
        ("one body", one * 1.75, 24.97),
        ("two bodies", two * 1.75, 26.17),
    ):
        print(f"{name:<26} {ours:6.2f} kN, printed {printed}")
        claims[f"{name}: within 5 % of the printed force"] = abs(ours / printed - 1) <= 0.05
    return claims


def costs() -> None:
    net = CostSettings(preliminaries=0, contingency=0)
    for kind in KINDS[1:]:
        option = size_facing(kind, HAKGALA, FacingSettings(load_factor=1, force=kind))
        per_nail, per_area = facing_cost(option, default_rates(), net)
        print(f"{per_area + per_nail / HAKGALA.area:7,.0f} LKR/m²  {option.description}")


def sizing_time() -> None:
    settings = FacingSettings()
    demands = [
        replace(
            HAKGALA,
            angle=angle,
            horizontal_spacing=across,
            row_spacing=down,
            inclination=dip,
            max_nail_force=force,
        )
        for angle, across, down, dip, force in itertools.product(
            (28, 39, 55, 66, 80), (1.25, 1.5, 2), (1.5, 2, 2.5), (10, 15, 20), (50, 120, 200)
        )
    ]
    start = time.process_time()
    for demand in demands:
        facing_options(demand, settings)
    each = (time.process_time() - start) / len(demands)
    print(f"all five facings: {each * 1e3:.2f} ms of CPU, mean of {len(demands)} demands")


if __name__ == "__main__":
    sizing_time()
    costs()
    verdict(mesh_forces())
