"""Circles through two points on the ground, from the shallowest allowed to the deepest.

A circle is named by its half angle θ. Its centre lies (half chord) / tan θ above the middle of the
chord; that offset falls as the circle deepens.
"""

from functools import reduce

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.solve.surfaces import Circles, batches, segments

FLATTEST = 0.002  # rad
SHORT_OF_VERTICAL = 0.04  # rad, at the higher end of the deepest arc; m_α vanishes at the vertical


class Chords:
    """For each pair of distances along the ground, the range of θ that makes a slip."""

    def __init__(self, reach: SearchLimits, exit_at: Floats, entry_at: Floats) -> None:
        self.ground = ground = reach.ground
        (self.x0, z0), (self.x1, z1) = ground.point_at(exit_at), ground.point_at(entry_at)
        self.half = np.maximum(np.hypot(self.x1 - self.x0, z1 - z0) / 2, 1e-12)
        self.x, self.z = (self.x0 + self.x1) / 2, (z0 + z1) / 2
        self.cos, self.sin = (self.x1 - self.x0) / (2 * self.half), (z1 - z0) / (2 * self.half)
        self.deepest = np.arctan2(self.cos, np.abs(self.sin)) - SHORT_OF_VERTICAL
        thick_enough = self.touching(segments(ground.surface - [[0], [reach.min_depth]]))
        self.shallowest = np.maximum(np.maximum(thick_enough, self._under_ground()), FLATTEST)
        self.valid: Mask = reach.allows(exit_at, entry_at) & (self.shallowest <= self.deepest)

    def _local(self, x: Floats, z: Floats) -> tuple[Floats, Floats]:
        """Points × chords: along the chord from its middle, and down from it."""
        dx, dz = x[:, None] - self.x, z[:, None] - self.z
        return dx * self.cos + dz * self.sin, dx * self.sin - dz * self.cos

    def _under_ground(self) -> Floats:
        hollows = self.ground.hollows
        parts = (hollows[:, part] for part in batches(hollows.shape[1], len(self.x)))
        return reduce(np.maximum, (self._under(*part) for part in parts))

    def _under(self, x: Floats, z: Floats) -> Floats:
        along, down = self._local(x, z)
        between = (x[:, None] > self.x0) & (x[:, None] < self.x1) & (down > 1e-9)
        through = np.arctan2(2 * self.half * down, self.half**2 - along**2 - down**2)
        return np.asarray((through * between).max(0, initial=0))

    def touching(self, lines: Floats) -> Floats:
        """The least θ at which each arc reaches any of the lines; π if it never does."""
        near = (lines[2] > self.x0.min(initial=np.inf)) & (lines[0] < self.x1.max(initial=-np.inf))
        lines = lines[:, near]
        parts = (lines[:, part] for part in batches(lines.shape[1], 3 * len(self.x)))
        return np.arctan2(self.half, reduce(np.maximum, map(self._greatest_offset, parts)))

    def _greatest_offset(self, lines: Floats) -> Floats:
        along, down = self._local(lines[0], lines[1])
        run, rise = (lines[2] - lines[0])[:, None], (lines[3] - lines[1])[:, None]
        d_along, d_down = run * self.cos + rise * self.sin, run * self.sin - rise * self.cos
        # The offset through a point at fraction t is -(a t² + 2 b t + c) / (2 (down + d_down t)).
        a, b = run * run + rise * rise, along * d_along + down * d_down
        c = along * along + down * down - self.half**2
        last, a_down, a_change = 2 * b * down - c * d_down, a * down, a * d_down
        root = np.sqrt(np.maximum(a_down * a_down - a_change * last, 0))
        first = np.maximum((self.x0 - lines[0][:, None]) / run, 0)
        final = np.minimum((self.x1 - lines[0][:, None]) / run, 1)
        with np.errstate(divide="ignore", invalid="ignore"):
            tangent = np.where(down > 0, -last / (a_down + root), (root - a_down) / a_change)
            t = np.array([first, final, np.fmin(np.fmax(tangent, first), final)])
            sag = down + d_down * t
            offset = np.where(sag > 0, ((a * t + 2 * b) * t + c) / (-2 * sag), np.inf).max(0)
        return np.asarray(np.where(first < final, offset, -np.inf).max(0, initial=-np.inf))

    def tangent_depths(self) -> Floats:
        """Chords × boundaries: the depth at which the arc grazes each one, or NaN."""
        angles = [self.touching(self.ground.boundaries[index]) for index in self.ground.guides]
        if not angles:
            return np.zeros((len(self.x), 0))
        span = np.maximum(self.deepest - self.shallowest, 1e-12)
        depth = ((np.array(angles) - self.shallowest) / span).T
        return np.where((depth > 0) & (depth < 1), depth, np.nan)

    def circles(self, index: Ints, depth: Floats) -> Circles:
        """Depth runs from 0, the shallowest slip on that chord, to 1, the deepest."""
        angle = self.shallowest[index] + depth * (self.deepest - self.shallowest)[index]
        radius = self.half[index] / np.sin(angle)
        offset = radius * np.cos(angle)
        x, z = self.x[index] - offset * self.sin[index], self.z[index] + offset * self.cos[index]
        return Circles(x, z, radius, self.x0[index], self.x1[index], self.ground.section.floor)
