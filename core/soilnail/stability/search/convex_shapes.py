"""Convex slips of every size, each named by eight genes from 0 to 1.

They are its exit, its size, the angle of the base at each end, how far the base keeps each angle,
and how round each of the two bends is. Arrays have a column for each slip.
"""

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.stability.search.limits import PAST_A_HEAD, SearchLimits
from soilnail.stability.search.polyline_shapes import BASE_ANGLES, within_guards
from soilnail.stability.solve.surfaces import Polylines

GENES = 8
ON_A_NODE = 0.6  # of the exit gene between two nodes; F is often least just above a head
SHORT_OF_A_HEAD = 0.3  # of the way to the next, within which an entry is drawn back to miss it
STEEPEST_BACK = 0.25  # of the gene for the last angle; a nail holds least across such a back
SHARPEST_BEND, ROUNDEST_BEND = 0.15, 0.75  # the share of its two sides that a bend rounds off


class ConvexShapes:
    def __init__(self, reach: SearchLimits) -> None:
        self.reach, self.ground = reach, reach.ground
        exits = reach.nodes[np.unique(reach.pairs()[0])]
        # The last exit only closes the range, since no slip can start beyond it.
        beyond = reach.nodes[reach.nodes > exits.max(initial=-1)][:1]
        self.exits = np.clip(np.r_[exits, beyond], *reach.exit)
        self.gaps = max(len(self.exits) - 1, 1)
        self.least_size = max(1.2 * reach.min_depth, reach.height / 100)
        heads, end = reach.heads - PAST_A_HEAD, self.ground.distances[-1]
        past = heads + SHORT_OF_A_HEAD * np.minimum(np.diff(heads, append=end), self.least_size * 2)
        self._short_of_heads = (
            np.r_[0, np.c_[heads, past].ravel(), end],
            np.r_[0, heads.repeat(2), end],
        )

    def gap_of(self, genes: Floats) -> Ints:
        """Between which two nodes each slip comes out."""
        return np.minimum((genes[0] * self.gaps).astype(np.intp), self.gaps - 1)

    def heads_taken(self, genes: Floats) -> Ints:
        before_exit, before_entry = np.searchsorted(self.reach.heads, self._ends(genes))
        return np.asarray(before_entry - before_exit)

    def _ends(self, genes: Floats) -> Floats:
        gap = self.gap_of(genes)
        past = np.maximum(genes[0] * self.gaps - gap - ON_A_NODE, 0) / (1 - ON_A_NODE)
        exit_at = np.interp(gap + past, np.arange(len(self.exits)), self.exits)
        first, last = self.reach.entry
        least = np.maximum(first - exit_at, self.least_size)
        most = np.maximum(min(last, self.reach.nodes[-1]) - exit_at, least)
        entry_at = np.interp(exit_at + least * (most / least) ** genes[1], *self._short_of_heads)
        return np.array([exit_at, np.minimum(np.maximum(entry_at, first), last)])

    def lines(self, genes: Floats) -> Polylines:
        (x0, x1), (z0, z1) = self.ground.point_at(self._ends(genes))
        run, rise = np.maximum(x1 - x0, 1e-9), z1 - z0
        share, sag = _under_the_chord(genes, np.arctan2(rise, run))
        return within_guards(self.reach, x0 + share * run, z0 + share * rise - sag * run)


def _under_the_chord(genes: Floats, chord: Floats) -> Floats:
    """For each of nine vertices, its share of the run; then its sag, as a share of the run."""
    low, high = BASE_ANGLES
    chord = np.minimum(np.maximum(chord, low + 0.01), high - 0.01)
    down, up, keep_down, keep_up = (shares := 0.005 + 0.99 * genes[2:])[:4]
    up = np.minimum(up / (1 - STEEPEST_BACK), 1 - 1e-4)
    gradient = np.tan(chord)
    falls = gradient - np.tan(chord + down * (low - chord))
    rises = np.tan(chord + up * (high - chord)) - gradient
    apex = rises / (falls + rises)
    points = np.zeros((2, 9, len(chord)))
    corners = np.empty((2, 2, len(chord)))
    corners[0] = keep_down * apex, 1 - keep_up * (1 - apex)
    corners[1] = keep_down * (depth := falls * apex), keep_up * depth
    points[0, 8], points[:, 4] = 1, (corners[:, 0] + corners[:, 1]) / 2
    cut = SHARPEST_BEND + (ROUNDEST_BEND - SHARPEST_BEND) * shares[4:]
    before, after = cut * (points[:, 0:5:4] - corners), cut * (points[:, 4::4] - corners)
    points[:, 1::4], points[:, 3::4] = corners + before, corners + after
    points[:, 2::4] = corners + (before + after) / 4
    return points
