"""Where the facing lies. A section file names only the nails, so the facing follows from them."""

import numpy as np
import shapely

from soilnail.deform.domain import Domain, is_sloping
from soilnail.deform.frame import Facing
from soilnail.deform.settings import DeformSettings
from soilnail.deform.stiffness import GRILLAGE, SKIN, grillage
from soilnail.facing.option import FacingOption
from soilnail.model.arrays import Floats, Mask
from soilnail.model.consistency import HEAD_TOLERANCE
from soilnail.model.errors import InputError
from soilnail.model.face import face_of
from soilnail.model.nail import Point
from soilnail.model.section import Section
from soilnail.remedies.loose_fill.body import FillBody, Panel, panels_of
from soilnail.stability.solve.ground import Ground

USUAL_FOOTING_WIDTH = 0.5  # m (GEO-HKIE 2011, B.2)


def facing_for(
    section: Section, domain: Domain, settings: DeformSettings, designed: FacingOption | None
) -> Facing | None:
    """A grillage over loose fill, and a thin skin over other ground."""
    sizes = dict(designed.dimensions) if designed and designed.kind == "grillage" else {}
    depth = (
        sizes.get("footing_depth", 0.0) if settings.toe_footing is None else settings.toe_footing
    )
    if not section.nails:
        if depth:
            cause = "needs a facing to hold, and the section has no nails"
            raise InputError(section.name, "toe footing", cause, "Add nails, or leave it out.")
        return None
    fill = FillBody(Ground(section)).under_face(0.0) if is_sloping(section) else None
    ends = [end for panel in nailed_panels(section, fill) for end in (panel.toe, panel.crest)]
    if section.grillage:
        x = np.ravel(section.grillage)
        ends = list(zip(x, domain.ground.level(x), strict=True))
    start, end = _outermost(domain, [*ends, *(nail.head for nail in section.nails)])
    if depth and start[1] - depth < section.floor:
        cause = f"{depth:g} m deep would go below the floor, at level {section.floor:g}"
        raise InputError(section.name, "toe footing", cause, "Lower the floor.")
    slab = GRILLAGE if fill or section.grillage else SKIN
    if sizes:
        spacing = max(nail.spacing for nail in section.nails)
        slab = grillage(sizes["beam_width"], sizes["beam_depth"], spacing)
    width = settings.footing_width or sizes.get("footing_width", USUAL_FOOTING_WIDTH)
    return Facing(start, end, slab, depth, width)


def nailed_panels(section: Section, fill: tuple[float, float] | None = None) -> list[Panel]:
    """The batters with nails in them; only their part over the `fill`, if all the nails are too."""
    if not is_sloping(section):
        return []
    face, heads = face_of(section), np.array([nail.head for nail in section.nails]).T
    span = (face.toe[0], face.crest[0])
    if fill and _within(heads[0], *fill).all():
        span = fill
    return [
        panel
        for panel in panels_of(Ground(section), face, span)
        if _within(heads[0], panel.toe[0], panel.crest[0]).any()
    ]


def _within(x: Floats, start: float, end: float) -> Mask:
    return (x >= start - HEAD_TOLERANCE) & (x <= end + HEAD_TOLERANCE)


def _outermost(domain: Domain, points: list[Point]) -> tuple[Point, Point]:
    surface = domain.surface
    along = shapely.line_locate_point(surface, shapely.points(points))
    start, end = (surface.interpolate(at).coords[0] for at in (along.min(), along.max()))
    return start, end
