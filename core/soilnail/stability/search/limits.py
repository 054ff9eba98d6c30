"""Where a search may put the two ends of a slip, and the places on the ground that it tries."""

from functools import cached_property
from math import inf

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.model.section import Limits
from soilnail.stability.solve.ground import Ground

THINNEST = 0.002  # of the slope's height; with c' = 0 the critical slip has no thickness at all
BEYOND_THE_FACE = np.array([0.1, 0.25, 0.5, 0.8, 1.2, 1.8, 2.7, 4.0, 7.0])  # in slope heights
ROUND_A_LOAD = np.array([-8.0, -3.0, 1.0])  # in least depths
ON_THE_FACE = 12
MOST_CORNERS, MOST_HEADS = 10, 40
FEW_PAIRS = 20  # too few to thin out
FRINGE = 1.0  # m above or below a named face that still counts as part of it
PAST_A_HEAD = 1e-3  # m


class SearchLimits:
    """The limits of one search, as distances along the ground line."""

    def __init__(
        self, ground: Ground, heads: Floats | None = None, in_front_of: float = inf
    ) -> None:
        """`in_front_of` is an x beyond which no slip is to come out."""
        self.ground = ground
        x, z = ground.surface
        rising = np.flatnonzero(np.diff(z) > 0)
        ends = (x[rising[0]], x[rising[-1] + 1]) if len(rising) else (x[0], x[-1])
        toe, crest = ground.distance_at(np.array(ground.section.face or ends))
        self.height = float(np.ptp(z)) or float(z[0] - ground.section.floor)
        self.min_depth = max(ground.section.min_depth, THINNEST * self.height)
        limits = ground.section.limits or Limits()
        self.exit = ground.distance_at(np.array(limits.exit or (-inf, inf)))
        self.entry = ground.distance_at(np.array(limits.entry or (-inf, inf)))
        self._face_levels = np.array([-inf, inf])
        if ground.section.face and not ground.section.limits:  # limits say which slips are its own
            self._face_levels = ground.point_at(np.array([toe, crest]))[1]
            self.exit[1], self.entry[0] = min(self.exit[1], crest), max(self.entry[0], toe)
        self.exit[1] = min(self.exit[1], ground.distance_at(in_front_of))
        self.heads = ground.distance_at(np.unique([] if heads is None else heads))
        self.nodes = self._nodes(toe, crest)

    def _nodes(self, toe: float, crest: float) -> Floats:
        """An even spread, and every place where the factor of safety can have a kink or a step."""
        ground, heads = self.ground, self.heads
        if len(heads) > MOST_HEADS:
            # The end rows hold least, and a slip that escapes one more of so many gains little.
            between = np.linspace(4, len(heads) - 5, MOST_HEADS - 8).round().astype(int)
            heads = np.r_[heads[:4], heads[between], heads[-4:]]
        outcrops = ground.distance_at(ground.outcrops)
        strips = [x for load in ground.section.surcharges for x in (load.start, load.end)]
        special = np.concatenate(
            [
                [toe, crest, *self.exit, *self.entry],
                self._corners(),
                outcrops,
                (outcrops[:-1] + outcrops[1:]) / 2,
                ground.distance_at(np.array(strips)),
                self._round_heavy_loads(),
                heads + PAST_A_HEAD,
            ]
        )
        beyond = self.height * BEYOND_THE_FACE
        even = np.r_[toe - beyond, np.linspace(toe, crest, ON_THE_FACE + 1), crest + beyond]
        near = min((crest - toe) / ON_THE_FACE / 2.5, self.height / 12)
        even = even[np.abs(even[:, None] - special).min(1) > near]
        nodes = np.unique(np.clip(np.r_[special, even], 0, ground.distances[-1]))
        return nodes[np.r_[True, np.diff(nodes) > 1e-6 * self.height]]

    def _round_heavy_loads(self) -> Floats:
        """A load that outweighs the thinnest slip can break off a small one at its front edge."""
        thinnest = self.ground.unit_weight[0] * self.min_depth
        edges = [load.start for load in self.ground.section.surcharges if load.pressure > thinnest]
        at = self.ground.distance_at(np.array(edges))
        return (at[:, None] + self.min_depth * ROUND_A_LOAD).ravel()

    def _corners(self) -> Floats:
        """The sharpest corners, and a place behind each crest for a slip of that step alone."""
        run, rise = np.diff(self.ground.surface)
        turn = np.diff(np.arctan2(rise, run))
        weight = np.abs(turn) * np.sqrt(np.maximum(np.abs(rise[:-1]), np.abs(rise[1:])))
        sharpest = np.argsort(-weight, kind="stable")[:MOST_CORNERS]
        crests = sharpest[(turn[sharpest] < -0.3) & (rise[sharpest] > 0)]
        at = self.ground.distances[1:-1]
        return np.r_[at[sharpest], at[crests] + 0.4 * rise[crests]]

    def allows(self, exit_at: Floats, entry_at: Floats) -> Mask:
        """Inside the limits, and far enough apart to hold a slip."""
        (x0, z0), (x1, z1) = self.ground.point_at(exit_at), self.ground.point_at(entry_at)
        inside = (exit_at >= self.exit[0]) & (exit_at <= self.exit[1])
        inside &= (entry_at >= self.entry[0]) & (entry_at <= self.entry[1])
        apart = (entry_at - exit_at > self.min_depth) & (x1 - x0 > 1e-4 * self.height)
        section = self.ground.section
        loaded = bool(section.surcharges or section.kh)
        inside &= self.on_this_slope(z0, z1)
        return inside & apart & (z1 - z0 > (-0.1 * (x1 - x0) if loaded else 0))

    def on_this_slope(self, exit_z: Floats, entry_z: Floats) -> Mask:
        """With a named face, a slip must take half of its height, or have half its own on it.

        Any other belongs to the slope above or below, which has its own section.
        """
        toe, crest = self._face_levels
        if toe == -inf:
            return np.ones(exit_z.shape, dtype=bool)
        within = np.minimum(entry_z, crest) - np.maximum(exit_z, toe)
        beyond = np.maximum(entry_z - crest, 0) + np.maximum(toe - exit_z, 0)
        return (beyond == 0) | (within >= np.minimum((crest - toe) / 2, beyond - FRINGE))

    def pairs(self, stride: int = 1) -> tuple[Ints, Ints]:
        """Indices into `nodes` of every allowed exit and entry; or of one in `stride`, evenly."""
        first, second = self._pairs
        kept = (first + second) % stride == 0
        return (first[kept], second[kept]) if kept.sum() >= FEW_PAIRS else (first, second)

    @cached_property
    def _pairs(self) -> tuple[Ints, Ints]:
        first, second = np.triu_indices(len(self.nodes), 1)
        allowed = self.allows(self.nodes[first], self.nodes[second])
        return first[allowed], second[allowed]
