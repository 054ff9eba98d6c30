"""Where the facing lies. A section file names only the nails, so the facing follows from them."""

import numpy as np
import shapely

from soilnail.deform.domain import Domain
from soilnail.deform.frame import Facing
from soilnail.deform.settings import DeformSettings
from soilnail.deform.stiffness import GRILLAGE, SKIN, Slab
from soilnail.deform.triangulation import points_along
from soilnail.model.errors import InputError
from soilnail.nails.loose_fill.body import FillBody

REACH = 2.0  # m in level that a facing runs beyond its outer rows, where the face goes on


def facing_for(domain: Domain, settings: DeformSettings, slab: Slab | None = None) -> Facing | None:
    """A grillage over loose fill, and a thin skin over other ground."""
    section, depth = domain.section, settings.toe_footing or 0.0
    if not section.nails:
        if depth:
            cause = "needs a facing to hold, and the section has no nails"
            raise InputError(section.name, "toe footing", cause, "Add nails, or leave it out.")
        return None
    over_fill = FillBody(domain.ground).thickest(*domain.span) > 0.01
    start, end = _extent(domain)
    if start[1] - depth < section.floor:
        cause = f"{depth:g} m deep would go below the floor, at level {section.floor:g}"
        raise InputError(section.name, "toe footing", cause, "Lower the floor.")
    slab = slab or (GRILLAGE if over_fill else SKIN)
    return Facing(start, end, slab, depth, settings.footing_width)


def _extent(domain: Domain) -> tuple[tuple[float, float], tuple[float, float]]:
    """From the toe to the crest, but not far past the outer rows, and over every head."""
    surface = domain.surface
    heads = np.array([nail.head for nail in domain.section.nails], dtype=float)
    line = points_along(domain.face, 0.05)
    near = line[
        (line[:, 1] >= heads[:, 1].min() - REACH) & (line[:, 1] <= heads[:, 1].max() + REACH)
    ]
    along = shapely.line_locate_point(surface, shapely.points(np.vstack([heads, near])))
    low, high = (surface.interpolate(at).coords[0] for at in (along.min(), along.max()))
    return low, high
