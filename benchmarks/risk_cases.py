"""An undrained slope whose probability of failure has a closed form."""

import math
from statistics import NormalDist

from soilnail.model.section import Section, Stratum
from soilnail.model.soil import Soil
from soilnail.risk.result import Chance
from soilnail.risk.section import State, section_risk
from soilnail.risk.settings import Sampling
from soilnail.stability.verify import critical

TAYLOR_60 = 0.191  # c_u / (F γ H) of a 60° slope with φ = 0: Taylor (1937), on a toe circle
HEIGHT, UNIT_WEIGHT = 10.0, 20.0


def undrained_slope(fos: float, cov: float) -> Section:
    clay = Soil(UNIT_WEIGHT, fos * TAYLOR_60 * UNIT_WEIGHT * HEIGHT, 0, cohesion_cov=cov)
    ground = ((-20.0, 0.0), (0.0, 0.0), (HEIGHT / math.sqrt(3), HEIGHT), (40.0, HEIGHT))
    return Section(ground, (Stratum("clay"),), {"clay": clay}, floor=-5)


def closed_form(fos: float, cov: float) -> float:
    """F is proportional to c_u, so it is lognormal too."""
    deviation = math.sqrt(math.log(1 + cov**2))
    return NormalDist().cdf(deviation / 2 - math.log(fos) / deviation)


def sampled(section: Section, sampling: Sampling, spread: float = 1.0) -> Chance:
    risk = section_risk(State(section, critical(section)), None, 1.4, sampling, spread)
    return risk.existing["design"]


def standard_error(probability: float, samples: int) -> float:
    return math.sqrt(probability * (1 - probability) / samples)
