"""Designs on steep faces in weak soil, the hardest to verify, against an exhaustive search.

python -m benchmarks.steep_designs [SEED ...]
"""

import sys
from concurrent.futures import ProcessPoolExecutor

import numpy as np

from benchmarks.enumeration import plain_slope
from benchmarks.exhaustive import Exhaustive
from soilnail.design.section import design_section
from soilnail.model.section import Section
from soilnail.stability.solve.methods import SPENCER_OR_NEAREST

TARGET = 1.4
SEEDS, PER_SEED = (11, 12, 13), 40

Slope = tuple[float, float, float, float, float]


def steep_slopes(seed: int) -> list[Slope]:
    """Synthetic: height, face angle, c', φ' and r_u."""
    random = np.random.default_rng(seed)
    drawn = random.uniform([4, 45, 1, 24, 0], [12, 85, 9, 35, 0.1], (PER_SEED, 5))
    return [
        (round(height, 1), round(angle), round(cohesion), round(friction), round(ru, 1))
        for height, angle, cohesion, friction, ru in drawn.tolist()
    ]


def least_fos(section: Section) -> float:
    """Slips on which Spencer's method has no root are followed too, by force equilibrium."""
    exhaustive = Exhaustive(section)
    circles = exhaustive.circles()
    return min(circles, exhaustive.polylines(SPENCER_OR_NEAREST))


def _designed(slope: Slope) -> float | None:
    design = design_section(plain_slope(*slope))
    return least_fos(design.section) if design.status == "designed" else None


def main(seeds: list[int]) -> bool:
    slopes = [slope for seed in seeds or SEEDS for slope in steep_slopes(seed)]
    with ProcessPoolExecutor() as pool:
        found = list(pool.map(_designed, slopes))
    designed = [(fos, slope) for fos, slope in zip(found, slopes, strict=True) if fos is not None]
    short = sorted(each for each in designed if each[0] < 0.99 * TARGET)
    for fos, slope in short:
        print(f"{slope}: {fos:.3f}")
    print(
        f"{len(designed)} of {len(slopes)} were designed. {len(short)} are over 1 % below the "
        f"target; the lowest F is {min(designed)[0]:.3f}"
    )
    return not short


if __name__ == "__main__":
    sys.exit(not main([int(word) for word in sys.argv[1:]]))
