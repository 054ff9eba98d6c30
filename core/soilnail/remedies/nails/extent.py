"""The part of a face that needs nails: not a gentle back slope or apron that stands by itself."""

from itertools import pairwise

from soilnail.facing.option import FacingDemand
from soilnail.facing.soft import surface_check
from soilnail.model.arrays import Floats
from soilnail.model.face import Face
from soilnail.model.nail import Point
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.heads import governing, ground_at_heads, steepest_angle
from soilnail.remedies.nails.rows import row_heads
from soilnail.stability.solve.ground import Ground

SHORTEST_LEFT_OUT = 3.0  # m of face
FLATTER_BY = 15.0  # degrees, than the steepest part


def without_gentle_ends(ground: Ground, face: Face, basis: DesignBasis) -> Face:
    """Only the surface is judged here. Deeper slips are left to the search of the whole section."""
    gentle = min(basis.facing.soft_max_angle, steepest_angle(face) - FLATTER_BY)
    pieces = [piece for batter in face.batters for piece in pairwise(batter)]

    def spare(from_the_end: list[tuple[Point, Point]]) -> int:
        count = next(
            (
                index
                for index, piece in enumerate(from_the_end)
                if not _stands(ground, Face((piece,)), gentle, basis)
            ),
            0,
        )
        return count * (Face(tuple(from_the_end[:count])).slope_length >= SHORTEST_LEFT_OUT)

    start, end = pieces[spare(pieces)][0][0], pieces[-1 - spare(pieces[::-1])][1][0]
    kept = (tuple(point for point in batter if start <= point[0] <= end) for batter in face.batters)
    return Face(tuple(batter for batter in kept if len(batter) > 1))


def _stands(ground: Ground, piece: Face, gentle: float, basis: DesignBasis) -> bool:
    if piece.overall_angle > gentle:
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


def escapes(face: Face, whole: Face, starts: Floats, ends: Floats) -> bool:
    """Whether any of these slips lies wholly in a part that is left without nails."""
    above = face.crest != whole.crest and (starts >= face.crest[0]).any()
    return bool(above or (face.toe != whole.toe and (ends <= face.toe[0]).any()))
