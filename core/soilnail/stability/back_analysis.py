"""The strengths that put a slope at the point of failure."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from scipy.optimize import brentq, newton

from soilnail.model.errors import AnalysisError
from soilnail.model.section import Section
from soilnail.model.surface import Surface
from soilnail.stability.analysis import analyse

MOST_COHESION = 2000.0  # kPa
STEEPEST = 70.0  # degrees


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
    """(c', φ') pairs that give F = 1 on a known slip.

    An angle that needs c' < 0, or at which the method has no root, is left out. By default the
    angles run from 0 up to the one that needs no cohesion.
    """

    def surplus(cohesion: float, friction_angle: float, by: str) -> float:
        return analyse(with_strength(section, cohesion, friction_angle, soils), by, surface).fos - 1

    pairs = []
    angle = _root(lambda value, by: surplus(0, value, by), method, STEEPEST)
    if friction_angles is None:
        pairs += [] if angle is None else [(0.0, angle)]
        friction_angles = np.arange(0, angle or 45, 2.5).tolist()
    for each in friction_angles:
        cohesion = _root(partial(surplus, friction_angle=each), method, MOST_COHESION)
        pairs += [] if cohesion is None else [(cohesion, float(each))]
    if not pairs:
        raise AnalysisError("no strength in those soils gives F = 1 on this surface")
    return sorted(pairs, key=lambda pair: pair[1])


def _root(surplus: Callable[..., float], method: str, most: float) -> float | None:
    """The strength at which `surplus(strength, by=method)` is zero, or None.

    Janbu's method brackets it first, since far from F = 1 a rigorous one may have no root.
    """

    def rough(value: float) -> float:
        try:
            return surplus(value, by="janbu_corrected")
        except AnalysisError:  # a trial so weak that it fails the guard on m_α
            return -1

    if rough(most) < 0:
        return None
    near = brentq(rough, 1e-6, most, rtol=1e-3) if rough(1e-6) < 0 else 1e-3
    try:
        found = float(
            newton(lambda value: surplus(value, by=method), near, x1=1.05 * near, tol=1e-6)
        )
    except (AnalysisError, RuntimeError):
        return None
    return found if 0 <= found <= most else None
