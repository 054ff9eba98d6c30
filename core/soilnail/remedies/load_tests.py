"""The load of a pull-out test on a row of nails, by FHWA GEC 7's rule."""

import math
from typing import NamedTuple

import numpy as np

from soilnail.model.nail import Nail
from soilnail.stability.solve.nail_forces import bond_from_head

USUAL_BOND, FREE_LENGTH = 3.0, 0.9144  # m
OF_YIELD = 0.9  # the most that a test may ask of the bar
PROOF = 0.75  # of a verification test's load


class PullOutTest(NamedTuple):
    bonded: float  # m, at the far end of the hole
    load: float  # kN, which proves the ultimate bond that the design relies on there

    @property
    def proof_load(self) -> float:
        return PROOF * self.load


def pull_out_test(nail: Nail, bond_factor: float, yield_strength: float) -> PullOutTest | None:
    """π q_u D times the longest bond, in steps of 0.1 m, that keeps the bar under 0.9 of yield.

    `bond_factor` is that by which the nail's bond was divided; `yield_strength` is in MPa.
    """
    most = OF_YIELD * yield_strength * math.pi * (nail.bar_diameter or 0.0) ** 2 / 4e3
    bonded = np.arange(1, 10 * min(USUAL_BOND, nail.length - FREE_LENGTH) + 1e-6) / 10
    along = bond_from_head(nail.bond, np.r_[nail.length - bonded, nail.length])
    loads = bond_factor * (along[-1] - along[:-1])
    fits = np.flatnonzero((loads > 0) & (loads <= most))
    return PullOutTest(float(bonded[fits[-1]]), float(loads[fits[-1]])) if len(fits) else None
