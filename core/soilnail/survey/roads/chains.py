"""Joins lines that come in any order and direction into continuous chains."""

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from soilnail.model.arrays import Floats

Link = tuple[int, bool]  # a line, and whether it is walked forwards
LOOK_BACK = 10.0  # m over which the heading at an end is taken
SHARPEST = 0.7  # cosine of the least angle, about 45°, between two lines of one road


def chain_lines(lines: Sequence[Floats], tolerance: float) -> list[list[Link]]:
    """Every line is in one chain. At a junction, the straightest pair of lines is joined."""
    partners = _pair_ends(lines, tolerance)
    ends = range(2 * len(lines))  # line i starts at 2i and ends at 2i + 1
    chains, used = [], set()
    # Free ends first; whatever is left is a closed ring.
    for first in [*(end for end in ends if end not in partners), *ends[::2]]:
        chain: list[Link] = []
        entry: int | None = first
        while entry is not None and entry // 2 not in used:
            used.add(entry // 2)
            chain.append((entry // 2, entry % 2 == 0))
            entry = partners.get(entry ^ 1)
        if chain:
            chains.append(chain)
    return chains


def reversed_chain(chain: list[Link]) -> list[Link]:
    return [(index, not forwards) for index, forwards in reversed(chain)]


def _pair_ends(lines: Sequence[Floats], tolerance: float) -> dict[int, int]:
    tips = np.array([line[end] for line in lines for end in (0, -1)])
    headings = np.array([_heading(way) for line in lines for way in (line, line[::-1])])
    pairs = cKDTree(tips).query_pairs(max(tolerance, 1e-6), output_type="ndarray")
    pairs = pairs[pairs[:, 0] // 2 != pairs[:, 1] // 2]
    gaps = np.hypot(*(tips[pairs[:, 0]] - tips[pairs[:, 1]]).T)
    bends = (headings[pairs[:, 0]] * headings[pairs[:, 1]]).sum(axis=1)  # -1 is straight on
    partners: dict[int, int] = {}
    for index in np.lexsort((bends, gaps.round(1))):
        one, other = pairs[index].tolist()
        # Two carriageways, side by side or merging, do not lead into each other.
        abreast = bends[index] > SHARPEST
        if not abreast and one not in partners and other not in partners:
            partners[one], partners[other] = other, one
    return partners


def _heading(line: Floats) -> Floats:
    """Unit vector from the first point into the line."""
    offsets = line[1:] - line[0]
    distances = np.hypot(*offsets.T)
    index = int(np.argmax(np.minimum(distances, LOOK_BACK)))
    return np.asarray(offsets[index] / distances[index])
