"""A section made ready for any search of layouts: its slips, and the part of its face to nail."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.face import face_of
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.demand import SlipPool, first_pools
from soilnail.remedies.nails.extent import off_the_road, part_to_nail
from soilnail.remedies.nails.grid import Case
from soilnail.remedies.nails.rows import row_heads
from soilnail.stability.conditions import conditions
from soilnail.stability.search.polyline_shapes import VERTICES, as_searched
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.surfaces import Circles, Polylines

LEAST_HELD = 6
MARGIN = 0.005  # on the target, for the slips that lie between those in the pools


def case_of(
    section: Section,
    basis: DesignBasis,
    width: float = 1.0,
    carriageways: Sequence[tuple[float, float]] = (),
    margin: float = MARGIN,
) -> Case:
    """Any nails in the section are set aside."""
    section = replace(section, nails=())
    whole = off_the_road(face_of(section), carriageways)
    case = Case(Ground(section), whole, whole, width, section.no_drill)
    heads = np.concatenate([row_heads(whole, gap)[0][:, 0] for gap in basis.nails.row_spacings])
    case.pools += first_pools(case.ground, basis.design.target_fos * (1 + margin), heads)
    for other in conditions(section, basis.load_case, basis.code)[1:]:
        case.pools += first_pools(Ground(other.section), other.target * (1 + margin))
    slips = [pool.surfaces for pool in slip_pools(case)]
    starts = np.concatenate([[], *(each.start for each in slips)])
    ends = np.concatenate([[], *(each.end for each in slips)])
    case.face = part_to_nail(case.ground, whole, starts, ends, basis)
    return case


def slip_pools(case: Case) -> list[SlipPool]:
    return [pool for pool in case.pools if isinstance(pool, SlipPool)]


def suspects(case: Case, held: Floats, below: float) -> list[Polylines]:
    """Starting from these too, a search cannot pass a layout by missing a slip that it has met.

    They are every polyline that has failed, and the least held of each other pool. `held` is the
    share of its demand that each slip of the pools gets.
    """
    found = []
    shares = np.split(held, np.cumsum([len(pool.demand) for pool in case.pools]))
    for pool, share in zip(case.pools, shares, strict=False):
        if not isinstance(pool, SlipPool):
            continue
        slips = pool.surfaces
        if isinstance(slips, Circles) or slips.x.shape[1] < VERTICES:
            slips = slips.take(np.argsort(share)[: min((share < below).sum(), LEAST_HELD)])
        found.append(as_searched(case.ground, slips))
    return found
