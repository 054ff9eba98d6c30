"""The strengths that put a slope at the point of failure."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np
from scipy.optimize import brentq

from soilnail.model.errors import AnalysisError
from soilnail.model.section import Section
from soilnail.model.surface import Surface
from soilnail.stability.analysis import analyse

MOST_COHESION = 2000.0  # kPa


def with_strength(
    section: Section, cohesion: float, friction_angle: float, soils: Collection[str] | None = None
) -> Section:
    """The section with one strength in the named soils, or in all of them."""
    strength = {"cohesion": cohesion, "friction_angle": friction_angle, "strength_ratio": 0.0}
    changed = {
        name: replace(soil, **strength) if soils is None or name in soils else soil  # type: ignore[arg-type]
        for name, soil in section.soils.items()
    }
    return replace(section, soils=changed)


def strength_pairs(
    section: Section,
    surface: Surface,
    method: str = "spencer",
    soils: Collection[str] | None = None,
    friction_angles: Sequence[float] | None = None,
) -> list[tuple[float, float]]:
    """(c', φ') pairs that give F = 1 on a known slip. An angle that needs c' < 0 is left out.

    By default the angles run from 0 up to the one that needs no cohesion.
    """

    def surplus(cohesion: float, friction_angle: float) -> float:
        trial = with_strength(section, cohesion, friction_angle, soils)
        return analyse(trial, method, surface).fos - 1

    def root(friction_angle: float) -> float | None:
        """Bracket from above, since a very weak trial may have no solution."""
        high = MOST_COHESION
        if surplus(high, friction_angle) < 0:
            return None
        while high > 1e-4:
            if surplus(high / 3, friction_angle) < 0:
                return float(brentq(surplus, high / 3, high, args=(friction_angle,), xtol=1e-5))
            high /= 3
        return None

    pairs = []
    if friction_angles is None:
        steepest = next((angle for angle in range(5, 80, 5) if surplus(0, angle) > 0), None)
        if steepest and surplus(0, max(steepest - 5, 0.5)) < 0:
            bracket = max(steepest - 5, 0.5), steepest
            pairs.append((0.0, float(brentq(lambda angle: surplus(0, angle), *bracket))))
        friction_angles = np.arange(0, pairs[0][1] if pairs else 45, 2.5).tolist()
    pairs += [(c, float(angle)) for angle in friction_angles if (c := root(angle)) is not None]
    if not pairs:
        raise AnalysisError("no strength in those soils gives F = 1 on this surface")
    return sorted(pairs, key=lambda pair: pair[1])
