"""Where nails cross a batch of slips, and the loads that they put on the slices."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.model.nail import Nail
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.nail_forces import BondCurves
from soilnail.stability.solve.slices import Loads, Slices
from soilnail.stability.solve.surfaces import Surfaces, piece_holding
from soilnail.stability.under_grillage import stretched

OWN_SLICE = 1e-4  # half its width, as a share of the slip's


@dataclass(frozen=True)
class Crossings:
    """Arrays of surfaces × nails."""

    distance: Floats  # from the head to the slip; infinite where the nail gives nothing
    slice: Ints
    unit_loads: Loads  # on that slice, for 1 kN/m in the nail


@dataclass(frozen=True)
class Support:
    """Nail loads on the slices. Passive ones are divided by the factor of safety."""

    loads: Loads
    passive: bool
    forces: Floats  # surfaces × nails, kN in one nail

    def take(self, index: Ints | Mask) -> "Support":
        return Support(self.loads.take(index), self.passive, self.forces[index])


def foot_on_ground(ground: Ground, points: Floats) -> Floats:
    """x of the place on the ground line that is nearest to each of the points, given as rows."""
    start, step = ground.surface.T[:-1], np.diff(ground.surface).T
    along = np.clip(((points[:, None] - start) * step).sum(2) / (step**2).sum(1), 0, 1)
    feet = start + along[..., None] * step
    nearest = ((feet - points[:, None]) ** 2).sum(2).argmin(1)
    return feet[np.arange(len(points)), nearest, 0]


class NailLines:
    """Where nails lie, whatever they can carry. `heads` has one row for each."""

    def __init__(
        self, ground: Ground, heads: Floats, inclination: Floats | float, length: Floats | float
    ) -> None:
        dip = np.radians(inclination)
        self.sin, self.cos, self.length = np.sin(dip), np.cos(dip), length
        tips = heads[:, 0] + length * self.cos, heads[:, 1] - length * self.sin
        self.lines = np.array([*heads.T, *tips])
        self.feet = foot_on_ground(ground, heads)
        self.dip, self.on_grillage = dip, bool(ground.section.grillage)

    def leaving(self, surfaces: Surfaces) -> Floats:
        """Surfaces × nails: the distance from the head to the slip, or NaN."""
        return surfaces.leaving(self.lines) * self.length

    def edges_round(self, surfaces: Surfaces, leaving: Floats) -> Floats:
        """x on both sides of each crossing, which gives the nail a thin slice of its own.

        A nail's load changes the forces between slices at the middle of the slice that carries it.
        In a wide one, the moment of that change would move the root of Spencer's method.
        """
        start, end = surfaces.start[:, None], surfaces.end[:, None]
        held = (self.feet >= start) & (leaving < self.length)
        x = np.where(held, self.lines[0] + leaving * self.cos, np.nan)
        half = OWN_SLICE * (end - start)
        return np.concatenate([x - half, x + half], axis=1)

    def crossings(
        self, surfaces: Surfaces, slices: Slices, leaving: Floats | None = None
    ) -> Crossings:
        """Only a nail whose head is on the sliding mass holds it."""
        start, end = slices.edges[:, :1], slices.edges[:, -1:]
        head_x, head_z = self.lines[:2]
        leaving = self.leaving(surfaces) if leaving is None else leaving
        distance = np.fmin(leaving, (end - head_x) / self.cos)
        holds = (self.feet >= start) & (self.feet <= end) & (distance < self.length)
        distance = np.maximum(distance, 0)
        index = piece_holding(slices.edges, head_x + distance * self.cos)
        rows = np.arange(len(slices))[:, None]
        cell = index + slices.x.shape[1] * rows
        sin, cos, friction = (each.take(cell) for each in (slices.sin, slices.cos, slices.friction))
        # Beyond 90° + φ to the base a slip shortens the nail, whose tension would drive it.
        holds &= cos * self.cos - sin * self.sin + friction * (sin * self.cos + cos * self.sin) > 0
        if self.on_grillage:
            holds &= stretched(np.arcsin(sin) + self.dip, friction)
        dx, dz = head_x - slices.x.take(cell), head_z - slices.z.take(cell)
        unit = Loads(self.sin * holds, -self.cos * holds, -(dx * self.sin + dz * self.cos) * holds)
        return Crossings(np.where(holds, distance, np.inf), index, unit)


class NailRows(NailLines):
    """A set of nails, prepared once for any number of batches."""

    def __init__(self, ground: Ground, nails: Sequence[Nail], passive: bool = True) -> None:
        table = np.array([(*n.head, n.inclination, n.length, n.spacing) for n in nails], float)
        super().__init__(ground, table[:, :2], table[:, 2], table[:, 3])
        self.spacing, self.bond, self.passive = table[:, 4], BondCurves(nails), passive
        self.parallel = not np.ptp(self.dip)

    def support(self, surfaces: Surfaces, slices: Slices, leaving: Floats | None = None) -> Support:
        crossings = self.crossings(surfaces, slices, leaving)
        forces = self.bond.available_force(crossings.distance)
        count, per_row = slices.x.shape
        cell = (crossings.slice + per_row * np.arange(count)[:, None]).ravel()
        unit, per_metre = crossings.unit_loads, forces / self.spacing

        def on_slices(part: Floats) -> Floats:
            total = np.bincount(cell, (part * per_metre).ravel(), count * per_row)
            return np.asarray(total, dtype=float).reshape(count, per_row)

        loads = Loads(*map(on_slices, (unit.vertical, unit.horizontal, unit.moment)))
        return Support(loads, self.passive, forces)
