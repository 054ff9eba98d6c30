"""Where rows of nails go on a real face, and how long the land lets them be."""

import math
from collections.abc import Sequence

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.face import Face
from soilnail.model.nail import Nail

LOWEST_BATTER = 0.5  # m; a smaller step in a face gets no row of its own


def row_heads(face: Face, most_spacing: float) -> tuple[Floats, float]:
    """Heads from the toe up, as rows of (x, z), and the widest gap between them on the face.

    Each batter is divided evenly, with half a gap at its top and at its foot. Berms get no nails.
    """
    heights = [batter[-1][1] - batter[0][1] for batter in face.batters]
    heads, widest = [], 0.0
    for batter, height in zip(face.batters, heights, strict=True):
        if height < min(LOWEST_BATTER, max(heights)):
            continue
        x, z = np.transpose(batter)
        along = np.r_[0, np.cumsum(np.hypot(np.diff(x), np.diff(z)))]
        count = math.ceil(along[-1] / most_spacing - 1e-9)
        at = (np.arange(count) + 0.5) * along[-1] / count
        heads.append(np.c_[np.interp(at, along, x), np.interp(at, along, z)])
        widest = max(widest, float(along[-1]) / count)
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
