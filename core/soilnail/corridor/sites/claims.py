"""Ground that earlier sites already treat, so that no face is nailed or priced twice.

Sites overlap between sections, as where one high face parts into two tiers.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from soilnail.corridor.sites.clearance import holes_of
from soilnail.corridor.sites.ribbon import Ribbon
from soilnail.corridor.sites.setting_out import PlacedNail
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.model.arrays import Floats
from soilnail.model.notice import Notice, warning

TOUCHING = 0.05  # m; sites that only meet do not overlap
NAILS_MEET = 100.0  # m between two faces, at the most: twice the longest stock length
COVERED = 0.25  # of a section's own line


@dataclass(frozen=True)
class Share:
    """What is left of a site."""

    ribbon: Ribbon
    nails: list[PlacedNail]
    ceded: Any  # the ground left to others
    notices: tuple[Notice, ...] = ()


class Claims:
    def __init__(self) -> None:
        self._site_ids: list[str] = []
        self._outlines: list[Any] = []
        self._holes: list[Floats] = []

    def copy(self) -> "Claims":
        """For measuring an option that may not be adopted."""
        other = Claims()
        other._site_ids, other._outlines = list(self._site_ids), list(self._outlines)
        other._holes = list(self._holes)
        return other

    def add(self, site_id: str, share: Share) -> None:
        outline = shapely.force_2d(share.ribbon.outline(share.ceded))
        self._site_ids.append(site_id)
        self._outlines.append(outline.buffer(-TOUCHING).simplify(TOUCHING / 2))
        self._holes.append(holes_of(share.nails))

    def holes_near(self, nails: Sequence[PlacedNail]) -> Floats:
        """Those of earlier sites that these could meet."""
        found = [holes_of([])]
        if nails:
            heads = np.array([nail.head[:2] for nail in nails])
            around = shapely.box(*(heads.min(0) - NAILS_MEET), *(heads.max(0) + NAILS_MEET))
            near = np.flatnonzero(shapely.intersects(self._outlines, around))
            found += [self._holes[index] for index in near]
        return np.vstack(found)

    def share(
        self, ribbon: Ribbon, profiles: Sequence[SlopeProfile], nails: list[PlacedNail]
    ) -> Share:
        """A section keeps its whole strip if its own line is taken: its design needs its nails."""
        near = np.flatnonzero(shapely.intersects(self._outlines, ribbon.outline())).tolist()
        if not near:
            return Share(ribbon, nails, None)
        ceded = taken = shapely.union_all([self._outlines[index] for index in near])
        others = ", ".join(self._site_ids[index] for index in near)
        notices = []
        covered = _share_inside(shapely.linestrings([one.trace for one in profiles]), taken)
        for index in np.flatnonzero(covered > COVERED).tolist():
            ceded = ceded.difference(ribbon.part(index, index).outline().buffer(TOUCHING))
            notices.append(
                warning(
                    "face_priced_twice",
                    "At {section} the face is priced in {sites} too.",
                    section=profiles[index].section_id,
                    sites=others,
                )
            )
        heads = np.reshape([nail.head[:2] for nail in nails], (-1, 2))
        inside = shapely.contains_xy(ceded, *heads.T)
        if inside.any():
            notices.append(
                warning(
                    "nails_left_out",
                    "Nails left out where {sites} treats the face: {count}.",
                    sites=others,
                    count=inside.sum(),
                )
            )
        left = 1 - _share_inside(shapely.linestrings(ribbon.edges[..., :2]), ceded)
        return Share(
            replace(ribbon, slope_lengths=ribbon.slope_lengths * left),
            [nail for nail, gone in zip(nails, inside, strict=True) if not gone],
            ceded,
            tuple(notices),
        )


def _share_inside(lines: Any, area: Any) -> Any:
    inside = shapely.length(shapely.intersection(lines, area))
    return inside / np.maximum(shapely.length(lines), 1e-9)
