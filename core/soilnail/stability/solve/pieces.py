"""The loads on each straight piece of many slips, for a search to compare the slips by.

Along a straight base in one soil every slice has the same divisor, so equilibrium depends only on
the sum of the loads and on their first moment about the middle of the piece. Running integrals of
the ground give both, however many corners it has. Water tables and earthquake moments are only
sampled, and a circle is taken as its chords, so whatever is reported is sliced again in full.

Arrays are pieces × slips, since numpy is quickest along a long last axis. A load has one more axis
in front: its sum, then its first moment.
"""

from typing import NamedTuple

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.slices import ALONG_BOUNDARY, base_strata, slice_edges
from soilnail.stability.solve.support import NailRows
from soilnail.stability.solve.surfaces import Polylines, Surfaces

PUDDLE = 0.1  # kPa; water on the ground that a search may leave out
# The Gauss points of each half of a piece, from its middle, as shares of its width.
GAUSS = (np.array([-1, -1, 1, 1]) / 4 + np.array([-1, 1, -1, 1]) / np.sqrt(48))[:, None, None]


def suits_pieces(ground: Ground) -> bool:
    section = ground.section
    special = section.tension_crack or section.face_pressures or section.grillage
    shore = ground.shoreline
    return not special and (shore is None or ground.pond_pressure(shore).max() < PUDDLE)


class Crossed(NamedTuple):
    """Arrays of nails × slips."""

    cell: Ints  # of the piece that is crossed, in the flattened arrays
    past: Floats  # x from the middle of that piece
    distance: Floats  # from the head
    force: Floats  # kN; the most that the nail can give there


class Pieces:
    def __init__(self, ground: Ground, surfaces: Surfaces, chords: int) -> None:
        """`chords` is how many a circle is given."""
        self.ground = ground
        self._crossed: Crossed | None = None
        self.edges, self.edge_z = x, z = _vertices(ground, surfaces, chords)
        self.width, rise = x[1:] - x[:-1], z[1:] - z[:-1]
        self.gradient = rise / np.maximum(self.width, 1e-12) * (self.width > 0)
        self.x, self.z = x[:-1] + self.width / 2, z[:-1] + rise / 2
        stratum: Ints = np.zeros((1, 1), dtype=np.intp)
        if ground.tops:
            base = self.z if isinstance(surfaces, Polylines) else surfaces.level(self.x.T).T
            base = np.minimum(base, ground.level(self.x) - 2 * ALONG_BOUNDARY)  # it may graze a toe
            stratum = base_strata(ground, self.x, self.z, base, self.width > 0)[1]
        self.friction: Floats = ground.friction.take(stratum)
        weight = ground.overburden.over(x, stratum, self.z, self.gradient)
        self.cohesion, self.pore = self._cohesion_and_pore_pressure(stratum, weight)
        self.vertical = weight + self._surcharges() if ground.section.surcharges else weight
        self.horizontal: Floats | None = None
        self.moment: Floats | float = 0.0  # of each slip's loads, about their own bases
        if kh := ground.section.kh:
            self.horizontal = kh * weight
            height = ground.level(self.x + GAUSS * self.width) - self._gauss_levels()
            self.moment = (
                kh / (2 * len(GAUSS)) * (self._sampled(weight) * height * self.width).sum((0, 1))
            )

    @property
    def chord_angle(self) -> Floats:
        return np.arctan2(self.edge_z[-1] - self.edge_z[0], self.edges[-1] - self.edges[0])

    def with_moments(self, loads: list[Floats]) -> Floats:
        """In single precision: each load's sum, then all their moments in x, then those in z."""
        middle = len(self.edges) // 2
        x, z = self.x - self.edges[middle], self.z - self.edge_z[middle]
        sums, leans = np.array(loads).swapaxes(0, 1)
        parts = sums, sums * x + leans, sums * z + leans * self.gradient
        return np.concatenate(parts, dtype=np.float32)

    def _gauss_levels(self) -> Floats:
        return self.z + GAUSS * (self.width * self.gradient)

    def _sampled(self, load: Floats) -> Floats:
        """At the Gauss points, the pressure that has this sum and first moment."""
        width = np.maximum(self.width, 1e-6)
        return np.asarray((load[0] + 12 * GAUSS * (load[1] / width)) / width)

    def _summed(self, pressure: Floats) -> Floats:
        parts = pressure * (self.width / len(GAUSS))
        return np.array([parts.sum(0), (parts * GAUSS).sum(0) * self.width])

    def _cohesion_and_pore_pressure(self, stratum: Ints, weight: Floats) -> tuple[Floats, Floats]:
        """Each is summed over the width in plan."""
        ground = self.ground
        cohesion: Floats = np.zeros(weight.shape)
        np.multiply(ground.cohesion.take(stratum), self.width, out=cohesion[0])
        ru = ground.ru.take(stratum)
        if ground.water_table is None and not ground.perched and not ground.gains:
            return cohesion, ru * weight
        x, stress = self.x + GAUSS * self.width, np.maximum(self._sampled(weight), 0)
        pore = np.minimum(ground.pore_pressure(x, self._gauss_levels(), stratum, stress), stress)
        if ground.gains:
            gained = ground.strength(stratum).cohesion_at(stress - pore)
            cohesion = self._summed(np.broadcast_to(gained, stress.shape))
        return cohesion, ru * weight + self._summed(pore - ru * stress)

    def _surcharges(self) -> Floats:
        total = np.zeros((2, *self.x.shape))
        for strip in self.ground.section.surcharges:
            under = np.minimum(np.maximum(self.edges, strip.start), strip.end)
            load = strip.pressure * (under[1:] - under[:-1])
            total[0] += load
            total[1] += load * ((under[1:] + under[:-1]) / 2 - self.x)
        return total

    def nail_crossings(self, nails: NailRows) -> Crossed:
        """By the rules of `NailLines.crossings`."""
        if self._crossed:
            return self._crossed
        edges, count = self.edges, self.x.shape[1]
        sin, cos, feet = nails.sin[:, None], nails.cos[:, None], nails.feet[:, None]
        head_x, head_z = nails.lines[:2, :, None]
        dip = sin[:1] / cos[:1] if nails.parallel else sin / cos
        inner = edges[1:-1, None]
        # A vertex comes before the crossing if it is under the nail, or in front of its head.
        before = (self.edge_z[1:-1, None] + inner * dip < head_z + head_x * dip) | (inner <= head_x)
        cell = np.add.reduce(before.view(np.uint8), dtype=np.uint8 if len(edges) < 256 else np.intp)
        cell = cell.astype(np.intp) * count + np.arange(count)
        gradient, ahead = self.gradient.take(cell), head_x - self.x.take(cell)
        height = head_z - self.z.take(cell) - gradient * ahead
        distance = height / np.maximum(sin + gradient * cos, 1e-9)
        friction = self.friction.take(cell) if self.ground.tops else self.friction
        holds = gradient * (sin - friction * cos) < cos + friction * sin
        holds &= (feet >= edges[0]) & (feet <= edges[-1])
        force = nails.bond.tabled_force(distance) * holds
        self._crossed = Crossed(cell, ahead + distance * cos, distance, force)
        return self._crossed

    def nail_loads(self, nails: NailRows) -> tuple[Floats, Floats]:
        """Vertical and horizontal, where they cross the base."""
        (cell, past, _, force), sin, cos = self.nail_crossings(nails), nails.sin, nails.cos
        per_metre = force / nails.spacing[:, None]
        both, sin, cos = (per_metre, per_metre * past), sin[:, None], cos[:, None]

        def on_pieces(*parts: Floats) -> Floats:
            sums = [np.bincount(cell.ravel(), part.ravel(), self.x.size) for part in parts]
            return np.array(sums, dtype=float).reshape(2, *self.x.shape)

        if nails.parallel:
            return sin[0] * (along := on_pieces(*both)), -cos[0] * along
        return on_pieces(*(each * sin for each in both)), on_pieces(*(each * -cos for each in both))


def _vertices(ground: Ground, surfaces: Surfaces, chords: int) -> tuple[Floats, Floats]:
    """Vertices × slips, with one more wherever the base enters another stratum."""
    if not ground.boundary_pieces.size:
        if isinstance(surfaces, Polylines):
            return np.ascontiguousarray(surfaces.x.T), np.ascontiguousarray(surfaces.z.T)
        x, z = surfaces.chords(chords)
        if z.min() > surfaces.floor:
            return x, z
    x = slice_edges(ground, surfaces, 1 if isinstance(surfaces, Polylines) else chords)
    z = surfaces.level(x)
    return np.ascontiguousarray(x.T), np.ascontiguousarray(z.T)
