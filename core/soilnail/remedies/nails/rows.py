"""Where rows of nails go on a real face, and how long the land lets them be."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

import numpy as np

from soilnail.codes.code import LayoutRules
from soilnail.model.arrays import Floats
from soilnail.model.face import Face
from soilnail.model.nail import Nail

LOWEST_BATTER = 0.5  # m; a smaller step in a face gets no row of its own
USUAL_RULES = LayoutRules()


@dataclass(frozen=True)
class Batter:
    """From its foot up."""

    x: Floats
    z: Floats
    along: Floats

    @property
    def length(self) -> float:
        return float(self.along[-1])

    def points(self, along: Floats) -> Floats:
        return np.c_[np.interp(along, self.along, self.x), np.interp(along, self.along, self.z)]

    def ends(self, rules: LayoutRules) -> tuple[float, float]:
        """The farthest, on the face, that the outer rows may be from the foot and from the top."""
        levels = self.z[0] + rules.above_toe, self.z[-1] - rules.below_crest
        lowest, highest = np.interp(levels, self.z, self.along).tolist()
        return lowest, self.length - highest


def nailed_batters(face: Face) -> list[Batter]:
    """Berms get no nails, nor do small steps."""
    heights = [batter[-1][1] - batter[0][1] for batter in face.batters]
    return [
        Batter(x, z, np.r_[0, np.cumsum(np.hypot(np.diff(x), np.diff(z)))])
        for (x, z), height in zip(map(np.transpose, face.batters), heights, strict=True)
        if height >= min(LOWEST_BATTER, max(heights))
    ]


def row_heads(
    face: Face, most_spacing: float, rules: LayoutRules = USUAL_RULES
) -> tuple[Floats, float]:
    """Heads from the toe up, as rows of (x, z), and the widest gap between them on the face.

    Each batter is divided evenly, with half a gap at its top and at its foot, or less if the
    rules ask for that.
    """
    heads, widest = [], 0.0
    for batter in nailed_batters(face):
        for rows in count(math.ceil(batter.length / most_spacing - 1e-9)):
            even = batter.length / rows
            foot, top = (min(even / 2, end) for end in batter.ends(rules))
            between = batter.length - foot - top
            if between <= (rows - 1) * most_spacing + 1e-9:
                break
        heads.append(batter.points(np.linspace(foot, foot + between, rows)))
        widest = max(widest, even, between / max(rows - 1, 1))
    return np.concatenate(heads), widest


def room_for(head_x: Floats, inclination: float, no_drill: Sequence[tuple[float, float]]) -> Floats:
    """The longest nail from each head that stays out of the no-drill ranges."""
    room = np.full(len(head_x), np.inf)
    for start, end in no_drill:
        room = np.where(head_x < end, np.minimum(room, start - head_x), room)
    return room / math.cos(math.radians(inclination))


def overrun(nails: Sequence[Nail], no_drill: Sequence[tuple[float, float]]) -> float:
    """The farthest that a nail reaches, in plan, past the near edge of a no-drill range."""
    reaches = (
        nail.tip[0] - start for nail in nails for start, end in no_drill if nail.head[0] < end
    )
    return max(0.0, *reaches) if nails and no_drill else 0.0
