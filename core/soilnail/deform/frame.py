"""The facing and its toe footing: one chain of beams, resting on the ground and set in it."""

from dataclasses import dataclass

import numpy as np
import shapely

from soilnail.deform.continuum import Material
from soilnail.deform.mesh import SIMPSON, Mesh
from soilnail.deform.parts import Gauge, Law, Springs, operator
from soilnail.deform.stiffness import CONCRETE_WEIGHT, SHEAR_ZONE, Slab
from soilnail.model.arrays import Floats, Ints

FOOTING_BEAMS = 8
NORMAL_RATIO = 3.0  # of a spring's stiffness across a contact to that along it; E/G of soil
PARTING = 0.001  # m of gap over which adhesion fades, so that a contact cannot chatter


@dataclass(frozen=True)
class Facing:
    start: tuple[float, float]  # its lower and upper end, on the ground
    end: tuple[float, float]
    slab: Slab
    footing_depth: float
    footing_width: float


def _across(direction: Floats) -> Floats:
    """A quarter turn anticlockwise: out of the ground, for a direction along it."""
    return direction[:, ::-1] * (-1, 1)


def _along(dofs: Ints, direction: Floats) -> Gauge:
    """Movement in a direction of the nodes whose first freedom is given."""
    return Gauge(np.c_[dofs, dofs + 1], direction * np.ones((len(dofs), 1)))


class Frame:
    """Its nodes, with three freedoms each, run from the foot of the footing to the top."""

    def __init__(self, mesh: Mesh, facing: Facing, first_dof: int) -> None:
        self.mesh, self.facing = mesh, facing
        self.sides = self._covered_sides()
        face = mesh.nodes[np.r_[self.sides[:, :2].ravel(), self.sides[-1, 2]]]
        self.toe = FOOTING_BEAMS if facing.footing_depth else 0
        below = np.linspace(facing.footing_depth, 0, self.toe, endpoint=False)
        self.points = np.vstack([face[0] - np.outer(below, (0, 1)), face])
        self.dofs = first_dof + 3 * np.arange(len(self.points))
        self.end_dof = int(self.dofs[-1]) + 3
        self.lengths = np.hypot(*np.diff(self.points, axis=0).T)
        self.directions = np.diff(self.points, axis=0) / self.lengths[:, None]
        self.side_lengths = 2 * self.lengths[self.toe :: 2]
        self.elements = mesh.locate(mesh.nodes[self.sides[:, 1]])[0]

    def _covered_sides(self) -> Ints:
        nodes, sides = self.mesh.nodes, self.mesh.surface
        line = shapely.LineString(nodes[np.r_[sides[:, 0], sides[-1, 2]]])
        middles = shapely.line_locate_point(line, shapely.points(nodes[sides[:, 1]]))
        ends = shapely.points([self.facing.start, self.facing.end])
        first, last = np.searchsorted(middles, shapely.line_locate_point(line, ends))
        first = min(first, len(sides) - 1)
        return sides[first : max(last, first + 1)]

    def _for_each_beam(self, footing: float, facing: float) -> Floats:
        return np.where(np.arange(len(self.lengths)) < self.toe, footing, facing)

    def beams(self, size: int) -> Springs:
        """Stretching, even bending and sway of each Euler-Bernoulli beam."""
        start, end, length = self.dofs[:-1], self.dofs[1:], self.lengths
        along, across = self.directions, _across(self.directions)
        stretch = _along(end, along) - _along(start, along)
        chord = (_along(end, across) - _along(start, across)) * (1 / length)
        first, second = Gauge.of(start + 2), Gauge.of(end + 2)
        footing, slab = Slab(self.facing.footing_width), self.facing.slab
        axial = self._for_each_beam(footing.axial, slab.axial) / length
        bending = self._for_each_beam(footing.bending, slab.bending) / length
        strains = operator([stretch, second - first, first + second - chord * 2.0], size)
        return Springs(strains, np.r_[axial, bending, 3 * bending])

    def beam_forces(self, memory: Floats) -> tuple[Floats, Floats, Floats]:
        """For each beam: the tension, the size of the shear and of the greater end moment."""
        tension, even, sway = memory.reshape(3, -1)
        return tension, 2 * np.abs(sway) / self.lengths, np.abs(even) + np.abs(sway)

    def contact(self, size: int, material: Material, cohesion: Floats, friction: Floats) -> Springs:
        """Pressure and shear at the three nodes of each side; the strength is each side's."""
        beam = self.toe + 2 * np.arange(len(self.sides))[:, None] + np.arange(3)
        own, soil = self.dofs[beam.ravel()], 2 * self.sides.ravel()
        along = np.repeat(self.directions[self.toe :: 2], 3, axis=0)
        gauges = [_along(soil, way) - _along(own, way) for way in (_across(along), along)]
        modulus = np.repeat(material.shear_modulus[3 * self.elements], 3) / SHEAR_ZONE
        extent = np.outer(self.side_lengths, SIMPSON).ravel()
        law = _friction(np.repeat(cohesion, 3), np.repeat(friction, 3), NORMAL_RATIO * modulus)
        return Springs(
            operator(gauges, size), np.r_[NORMAL_RATIO * modulus, modulus], law, np.tile(extent, 2)
        )

    def pressures(self, memory: Floats) -> Floats:
        """The mean on each side, in kPa."""
        return np.maximum(memory.reshape(2, -1, 3)[0], 0) @ SIMPSON

    def embedment(self, size: int, material: Material) -> Springs:
        """Ties the footing to the soil, whose own yielding limits what the footing can bear."""
        points, dofs = self.points[: self.toe], self.dofs[: self.toe]
        gauges = [self.mesh.movement(points, way) - _along(dofs, way) for way in np.eye(2)]
        modulus = material.shear_modulus[3 * self.mesh.locate(points)[0]] / SHEAR_ZONE
        extent = 2 * self.facing.footing_depth / FOOTING_BEAMS
        return Springs(
            operator(gauges, size), np.r_[NORMAL_RATIO * modulus, modulus], extent=extent
        )

    def weight(self, size: int, ground_weight: float, kh: float) -> Floats:
        """The footing takes the place of soil of unit weight `ground_weight`."""
        footing = (CONCRETE_WEIGHT - ground_weight) * self.facing.footing_width
        half = self._for_each_beam(footing, self.facing.slab.weight) * self.lengths / 2
        forces = np.zeros(size)
        forces[self.dofs + 1] = -np.r_[half, 0] - np.r_[0, half]
        forces[self.dofs] = kh * forces[self.dofs + 1]
        return forces

    def movement(self, points: Floats, directions: Floats) -> Gauge:
        """Of the facing, where it is nearest to each point."""
        at = shapely.line_locate_point(
            shapely.LineString(self.points[self.toe :]), shapely.points(points)
        )
        distances = np.r_[0, np.cumsum(self.lengths[self.toe :])]
        index = np.interp(at, distances, np.arange(self.toe, len(self.points)))
        lower = np.minimum(index.astype(int), len(self.points) - 2)
        below, above = (_along(self.dofs[lower + step], directions) for step in (0, 1))
        return below * (1 - index + lower) + above * (index - lower)


def _friction(cohesion: Floats, friction: Floats, modulus: Floats) -> Law:
    """No tension: a gap is remembered as a negative pressure, and carries no shear."""

    def law(trial: Floats) -> tuple[Floats, Floats]:
        closure, shear = trial.reshape(2, -1)
        pressure = np.maximum(closure, 0)
        strength = cohesion * np.clip(1 + closure / (modulus * PARTING), 0, 1) + friction * pressure
        np.clip(shear, -strength, strength, out=shear)
        return trial, np.concatenate([pressure, shear])

    return law
