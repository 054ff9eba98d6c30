"""The part of a face that needs nails.

An end is spared if its surface stands by itself, and either no failing slip takes it, or it is
gentle and holds no failing slip of its own. Deeper slips are left to the search of the section.
"""

from collections.abc import Sequence
from itertools import pairwise

from soilnail.facing.option import FacingDemand
from soilnail.facing.soft import surface_check
from soilnail.model.arrays import Floats
from soilnail.model.face import Face, ground_between
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.heads import governing, ground_at_heads, steepest_angle
from soilnail.remedies.nails.rows import row_heads
from soilnail.stability.solve.ground import Ground

SHORTEST_LEFT_OUT = 3.0  # m of face
FLATTER_BY = 15.0  # degrees, than the steepest part
PAST_THE_SLIPS = 1.5  # m in plan that are nailed beyond the failing slips


def part_to_nail(
    ground: Ground, face: Face, starts: Floats, ends: Floats, basis: DesignBasis
) -> Face:
    """`starts` and `ends` are the x at which the failing slips leave the ground and enter it."""
    gentle = min(basis.facing.soft_max_angle, steepest_angle(face) - FLATTER_BY)

    def reach(part: Face, end: int, steepest: float) -> float:
        """How far in from its toe (end 0) or its crest (end 1) the surface stands."""
        pieces = [piece for batter in part.batters for piece in pairwise(batter)][:: 1 - 2 * end]
        for piece in pieces:
            if not _stands(ground, Face((piece,)), steepest, basis):
                return piece[end][0]
        return pieces[-1][1 - end][0]

    low, high = reach(face, 0, gentle), reach(face, 1, gentle)
    if len(starts):
        low = min(low, ends.min() - PAST_THE_SLIPS)
        if starts.max() > high:  # slips that come out under a crest put no heads behind it
            high = starts.max() + PAST_THE_SLIPS
        if (below := between(face, face.toe[0], starts.min() - PAST_THE_SLIPS)).batters:
            low = max(low, reach(below, 0, 90.0))
        if (above := between(face, ends.max() + PAST_THE_SLIPS, face.crest[0])).batters:
            high = min(high, reach(above, 1, 90.0))
    if between(face, face.toe[0], low).slope_length < SHORTEST_LEFT_OUT:
        low = face.toe[0]
    if between(face, high, face.crest[0]).slope_length < SHORTEST_LEFT_OUT:
        high = face.crest[0]
    part = between(face, low, high)
    return part if part.batters else face


def off_the_road(face: Face, carriageways: Sequence[tuple[float, float]]) -> Face:
    """Terrain that shows no level road can make a face run on across one."""
    part = face
    for near, far in carriageways:
        sides = between(part, face.toe[0], near), between(part, far, face.crest[0])
        part = Face((*sides[0].batters, *sides[1].batters))
    return part if part.batters else face


def between(face: Face, start: float, end: float) -> Face:
    """It has no batters if none of the face is there."""
    kept = []
    for batter in face.batters:
        low, high = max(start, batter[0][0]), min(end, batter[-1][0])
        if (low, high) == (batter[0][0], batter[-1][0]):
            kept.append(batter)
        elif high > low + 1e-6:
            kept.append(ground_between(batter, float(low), float(high)))
    return Face(tuple(kept))


def _stands(ground: Ground, piece: Face, steepest: float, basis: DesignBasis) -> bool:
    if piece.overall_angle > steepest:
        return False
    section, rows = ground.section, ground_at_heads(ground, piece, row_heads(piece, 1.0)[0])
    bare = (
        FacingDemand(
            *(each.angle, piece.height, 1, 1, 0, 0, 0, 0, each.soil, each.seepage),
            slip_depth=section.min_depth,
            code=basis.code,
            kh=section.kh,
        )
        for each in governing(each for row in rows for each in row)
    )
    return all(surface_check(demand, basis.design.target_fos).passes for demand in bare)
