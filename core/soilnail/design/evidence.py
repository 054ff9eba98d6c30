"""A slope that stands is evidence: the likeliest strengths at which it just does.

c' and tan φ' are lognormal about the given values, and the likeliest pair is the nearest to them,
in standard deviations, at which F = 1. On one slip F is nearly linear in the two, so each search
adds a straight constraint, until a search finds no slip under 1.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from soilnail.model.errors import AnalysisError
from soilnail.model.section import Section
from soilnail.model.soil import Soil
from soilnail.model.surface import Analysis, Circle
from soilnail.stability.analysis import analyse
from soilnail.stability.verify import critical

COHESION_COV, FRICTION_COV = 0.3, 0.1  # unless the soil has its own; only their ratio matters
# The strongest that a soil is taken to be. A face that needs more is rock, a wall or bad terrain.
MOST_COHESION, MOST_UNDRAINED, MOST_FRICTION = 25.0, 300.0, 45.0  # kPa, kPa, degrees
MOST_GAIN = 1.5  # on a cohesion that was given as nearly that, or more
JUST_STANDS, WELL_ABOVE = 0.995, 1.02
TOO_LOW = 0.2  # an F so far from 1 is not linear in the strengths
MOST_SEARCHES = 8
LEAST_SHARE = 0.5  # of a slip's strength in the doubted soils, for them to be what is wrong
STEP = 0.02


@dataclass(frozen=True)
class Evidence:
    soils: dict[str, Soil]  # as they must at least be; empty if no soil could explain the face
    factor: float = 1.0  # F on them, over F on the given strengths


def evidence_of(section: Section, existing: Analysis, doubted: Collection[str]) -> Evidence | None:
    """None if F is at least 1, or if the slip that fails lies mostly in soils beyond doubt."""
    soils = {name: soil for name, soil in section.soils.items() if name in doubted}
    if existing.fos >= 1 or not soils:
        return None
    cohesion, friction, remoteness = _candidates(soils.values())
    strongest = float(cohesion.max()), float(friction.max())
    at, analysis, stands = (1.0, 1.0), existing, np.ones(remoteness.shape, bool)
    for _ in range(MOST_SEARCHES):
        shares = _shares(section, soils, at, analysis)
        if shares is not None and sum(shares) < LEAST_SHARE:
            return None
        if at == strongest and analysis.fos < JUST_STANDS:
            all_doubted = len(soils) == len(section.soils)
            return Evidence({}) if shares or all_doubted else None
        held = np.zeros_like(stands)
        if shares is not None:
            gain = shares[0] * (cohesion / at[0] - 1) + shares[1] * (friction / at[1] - 1)
            held = stands & (analysis.fos * (1 + gain) >= 1)
        last, at = at, strongest  # where no straight line leads to F = 1, come down from the top
        if held.any():
            likeliest, stands = np.where(held, remoteness, np.inf).argmin(), held
            at = float(cohesion.flat[likeliest]), float(friction.flat[likeliest])
        if at == last:
            break
        analysis = critical(_stronger(section, soils, *at))
        if JUST_STANDS <= analysis.fos <= WELL_ABOVE:
            break
    excess = max(analysis.fos, 1.0)  # F is in proportion to strength
    found = _stronger(section, soils, at[0] / excess, at[1] / excess).soils
    source = "Back-analysed: the likeliest strengths at which this section just stands"
    return Evidence(
        {name: replace(found[name], source=source, assumed=True) for name in soils},
        analysis.fos / excess / existing.fos,
    )


def is_surely_explained(section: Section, existing: Analysis, doubted: Collection[str]) -> bool:
    """Whether it fails as given, yet needs no search to show that some soil would let it stand.

    Where every soil is in doubt, F grows at least as fast as the lesser of the two strengths.
    """
    soils = section.soils.values()
    if section.ties or section.soils.keys() - {*doubted} or existing.fos >= 1:
        return False
    if any(soil.undrained or soil.undrained_strength for soil in soils):
        return False
    return existing.fos * min(_greatest_gains(soils)) > WELL_ABOVE


def _greatest_gains(soils: Collection[Soil]) -> tuple[float, float]:
    """On c' and on tan φ'."""
    steepest = math.tan(math.radians(MOST_FRICTION))
    cohesions = [
        max((MOST_UNDRAINED if soil.undrained else MOST_COHESION) / soil.cohesion, MOST_GAIN)
        for soil in soils
        if soil.cohesion
    ]
    frictions = [max(steepest / soil.strength.friction, 1) for soil in soils if not soil.undrained]
    return min(cohesions, default=MOST_GAIN), min(frictions, default=1)


def _candidates(soils: Collection[Soil]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """A grid of multiples of c' and of tan φ', and how unlikely each pair is."""
    most_cohesion, most_friction = _greatest_gains(soils)
    cohesion, friction = np.meshgrid(
        np.geomspace(1, most_cohesion, 400),
        np.geomspace(1, most_friction, 150),
    )
    of_cohesion = max(soil.cohesion_cov or COHESION_COV for soil in soils)
    of_friction = max(soil.friction_cov or FRICTION_COV for soil in soils)
    remoteness = np.log(cohesion) ** 2 / math.log1p(of_cohesion**2)
    return cohesion, friction, remoteness + np.log(friction) ** 2 / math.log1p(of_friction**2)


def _shares(
    section: Section, soils: dict[str, Soil], at: tuple[float, float], slip: Analysis
) -> tuple[float, float] | None:
    """The parts of this slip's F that come from the cohesion, and the friction, of these soils."""
    if slip.fos < TOO_LOW:
        return None
    method = "bishop" if isinstance(slip.surface, Circle) else "janbu_corrected"
    try:
        here, with_cohesion, with_friction = (
            analyse(_stronger(section, soils, at[0] * c, at[1] * f), method, slip.surface).fos
            for c, f in ((1, 1), (1 + STEP, 1), (1, 1 + STEP))
        )
    except AnalysisError:
        return None
    return (with_cohesion / here - 1) / STEP, (with_friction / here - 1) / STEP


def _stronger(section: Section, soils: dict[str, Soil], cohesion: float, tangent: float) -> Section:
    changed = {
        name: replace(
            soil,
            cohesion=cohesion * soil.cohesion,
            strength_ratio=cohesion * soil.strength_ratio,
            friction_angle=math.degrees(math.atan(tangent * soil.strength.friction)),
        )
        for name, soil in soils.items()
    }
    return replace(section, soils=section.soils | changed)
