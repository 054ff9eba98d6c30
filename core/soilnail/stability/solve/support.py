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

    def crossings(self, surfaces: Surfaces, slices: Slices) -> Crossings:
        """Only a nail whose head is on the sliding mass holds it."""
        start, end = slices.edges[:, :1], slices.edges[:, -1:]
        head_x, head_z = self.lines[:2]
        distance = np.fmin(surfaces.leaving(self.lines) * self.length, (end - head_x) / self.cos)
        holds = (self.feet >= start) & (self.feet <= end) & (distance < self.length)
        distance = np.maximum(distance, 0)
        index = piece_holding(slices.edges, head_x + distance * self.cos)
        rows = np.arange(len(slices))[:, None]
        if self.on_grillage:
            base = np.arcsin(slices.sin[rows, index])
            holds &= stretched(base + self.dip, slices.friction[rows, index])
        dx, dz = head_x - slices.x[rows, index], head_z - slices.z[rows, index]
        unit = Loads(self.sin * holds, -self.cos * holds, -(dx * self.sin + dz * self.cos) * holds)
        return Crossings(np.where(holds, distance, np.inf), index, unit)


class NailRows(NailLines):
    """A set of nails, prepared once for any number of batches."""

    def __init__(self, ground: Ground, nails: Sequence[Nail], passive: bool = True) -> None:
        table = np.array([(*n.head, n.inclination, n.length, n.spacing) for n in nails], float)
        super().__init__(ground, table[:, :2], table[:, 2], table[:, 3])
        self.spacing, self.bond, self.passive = table[:, 4], BondCurves(nails), passive

    def support(self, surfaces: Surfaces, slices: Slices) -> Support:
        crossings = self.crossings(surfaces, slices)
        forces = self.bond.available_force(crossings.distance)
        count, per_row = slices.x.shape
        cell = (crossings.slice + per_row * np.arange(count)[:, None]).ravel()
        unit, per_metre = crossings.unit_loads, forces / self.spacing

        def on_slices(part: Floats) -> Floats:
            total = np.bincount(cell, (part * per_metre).ravel(), count * per_row)
            return np.asarray(total, dtype=float).reshape(count, per_row)

        loads = Loads(*map(on_slices, (unit.vertical, unit.horizontal, unit.moment)))
        return Support(loads, self.passive, forces)
