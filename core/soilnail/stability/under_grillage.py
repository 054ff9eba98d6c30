"""What a grillage on loose fill changes in an analysis. Sections without one are untouched."""

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.stability.solve.ground import Ground

INSIDE = 0.01  # m; a slip nearer than this to the edge of a grillage passes round it
DILATION = 0.5  # tan ψ / tan φ'


def retained(ground: Ground, ends: Floats, stratum: Ints, length: Floats) -> Mask:
    """Slips that lie mostly in the fill and do not embrace the grillage, but end under it.

    It is one piece, and is designed to hold that fill even when liquefied, so such slips do not
    count (GEO-HKIE 2013, 5.1). Those mostly in the ground under the fill still do.
    """
    covered = np.zeros(len(ends), dtype=bool)
    if not ground.section.grillage:
        return covered
    for start, end in ground.section.grillage:
        covered |= ((ends > start + INSIDE) & (ends < end - INSIDE)).any(1)
    lowest = max((i for i, soil in enumerate(ground.soils) if soil.loose_fill), default=-1)
    return covered & (2 * (length * (stratum <= lowest)).sum(1) > length.sum(1))


def stretched(crossing_angle: Floats, friction: Floats) -> Mask:
    """Whether a slip lengthens a nail that it meets at this angle, α plus the inclination.

    A steep nail through the back of a slip is shortened, so its tension cannot drive that slip.
    """
    return np.cos(crossing_angle) + DILATION * friction * np.sin(crossing_angle) > 0
