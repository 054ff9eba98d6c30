"""What a grillage on loose fill changes in an analysis. Sections without one are untouched."""

from dataclasses import replace

import numpy as np

from soilnail.model.arrays import Floats, Mask
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.slices import Slices, cut
from soilnail.stability.solve.surfaces import Surfaces

INSIDE = 0.01  # m; a slip nearer than this to the edge of a grillage passes round it
DILATION = 0.5  # tan ψ / tan φ'


def possible_slices(
    ground: Ground, surfaces: Surfaces, count: int, also_at: Floats | None = None
) -> Slices:
    """The slices, with each slip that a grillage retains marked as one that cannot form.

    It is one piece, and is designed to hold its fill even when liquefied, so a slip that lies
    mostly in the fill must embrace it (GEO-HKIE 2013, 5.1). Those mostly in the ground under the
    fill still count.
    """
    slices = cut(ground, surfaces, count, also_at)
    if not ground.section.grillage:
        return slices
    ends, covered = slices.edges[:, [0, -1]], np.zeros(len(slices), dtype=bool)
    for start, end in ground.section.grillage:
        covered |= ((ends > start + INSIDE) & (ends < end - INSIDE)).any(1)
    lowest = max((i for i, soil in enumerate(ground.soils) if soil.loose_fill), default=-1)
    in_fill = 2 * (slices.length * (slices.stratum <= lowest)).sum(1) > slices.length.sum(1)
    return replace(slices, buried=slices.buried & ~(covered & in_fill))


def stretched(crossing_angle: Floats, friction: Floats) -> Mask:
    """Whether a slip lengthens a nail that it meets at this angle, α plus the inclination.

    A steep nail through the back of a slip is shortened, so its tension cannot drive that slip.
    """
    return np.cos(crossing_angle) + DILATION * friction * np.sin(crossing_angle) > 0
