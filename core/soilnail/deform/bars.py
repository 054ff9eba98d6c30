"""Nails: bars that slip along the ground where they are bonded, and are free elsewhere."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from soilnail.deform.continuum import Material
from soilnail.deform.frame import Frame
from soilnail.deform.mesh import Mesh
from soilnail.deform.parts import Gauge, Springs, limited, operator
from soilnail.deform.stiffness import SHEAR_ZONE, axial_stiffness, bonded_perimeter
from soilnail.model.arrays import Floats, Mask
from soilnail.model.nail import Nail
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.nail_forces import bond_from_head

SAMPLE_STEP = 0.02  # m, when looking for where the bond starts
LEAST_SWING = 0.5  # m; a shorter free length does not turn
TURN = 0.1  # radians


@dataclass(frozen=True)
class Reserve:
    """What a nail can carry, as multiples of its design values."""

    bar: float = 1.0
    bond: float = 1.0


class Bar:
    """One row. Each node stands for a piece of the bonded length, and moves along the nail."""

    def __init__(
        self, nail: Nail, ground: Ground, loose: Mask, step: float, first_dof: int
    ) -> None:
        """There is no bond in the air, nor in the strata marked `loose`."""
        self.nail = nail
        self.direction = np.subtract(nail.tip, nail.head) / nail.length
        edges = np.linspace(0, nail.length, min(math.ceil(nail.length / SAMPLE_STEP), 5000) + 1)
        x, z = self.points_at((edges[:-1] + edges[1:]) / 2).T
        held = ~loose[ground.stratum(x, z)] & ((z <= ground.level(x)) | (edges[1:] < 0.5))
        bond = np.r_[0, np.cumsum(np.diff(bond_from_head(nail.bond, edges)) * held)]
        self.free_length = float(edges[bond <= 0][-1]) if bond[-1] > 0 else 0.0
        self.pull_out = float(bond[-1])
        count = math.ceil((nail.length - self.free_length) / step) + 1
        ends = np.linspace(self.free_length, nail.length, count + 1)
        self.distances = (ends[:-1] + ends[1:]) / 2
        self.piece = float(ends[1] - ends[0])
        self.bond = np.diff(np.interp(ends, edges, bond)) / nail.spacing
        self.dofs = first_dof + np.arange(count)

    def points_at(self, distances: Floats) -> Floats:
        return self.nail.head + np.outer(distances, self.direction)


@dataclass(frozen=True)
class Ties:
    """The lengths between the heads and the bond. One that swings pulls along its new line.

    The memory holds the tension of each, then its stretch and its sway since it was installed.
    """

    strains: sparse.csr_matrix
    lengths: Floats
    moduli: Floats
    strengths: Floats

    def unstressed(self) -> Floats:
        return np.zeros((3, len(self.lengths)))

    def _chord(self, memory: Floats) -> tuple[Floats, Floats]:
        chord = memory[1:] + np.outer((1, 0), self.lengths)
        length = np.hypot(*chord)
        return length, chord / length

    def respond(self, memory: Floats, step: Floats) -> tuple[Floats, Floats]:
        moved = memory.copy()
        moved[1:] += (self.strains @ step).reshape(2, -1)
        length, direction = self._chord(moved)
        trial = memory[0] + self.moduli * (length - self._chord(memory)[0])
        moved[0] = np.clip(trial, -self.strengths, self.strengths)
        return moved, (moved[0] * direction).ravel() @ self.strains

    def stiffness(self, memory: Floats) -> sparse.csr_matrix:
        along, across = self._chord(memory)[1]
        stretch = sparse.hstack([sparse.diags(along), sparse.diags(across)]) @ self.strains
        sway = self.strains[len(along) :]
        # The second term allows for the turning that happens before the next factorisation.
        swing = np.minimum(self.strengths / self.lengths + self.moduli * TURN**2, self.moduli)
        return stretch.T @ sparse.diags(self.moduli) @ stretch + sway.T @ sparse.diags(swing) @ sway


def ties(bars: list[Bar], frame: Frame, size: int, reserve: Reserve, swing: bool) -> Ties:
    nails = [bar.nail for bar in bars]
    heads = np.array([nail.head for nail in nails], dtype=float)
    along = np.array([bar.direction for bar in bars])
    across = along[:, ::-1] * (-1, 1)
    lengths = np.array([bar.distances[0] for bar in bars])
    stretch = Gauge.of(np.array([bar.dofs[0] for bar in bars])) - frame.movement(heads, along)
    anchors = heads + lengths[:, None] * along
    sway = frame.mesh.movement(anchors, across) - frame.movement(heads, across)
    sway *= np.array([swing and bar.free_length >= LEAST_SWING for bar in bars], dtype=float)
    strengths = [min(nail.tensile_capacity, nail.head_capacity) / nail.spacing for nail in nails]
    moduli = np.array([axial_stiffness(nail) for nail in nails]) / lengths
    return Ties(operator([stretch, sway], size), lengths, moduli, reserve.bar * np.array(strengths))


def bonded_lengths(
    bars: list[Bar], mesh: Mesh, material: Material, size: int, reserve: Reserve
) -> Springs:
    """For each bar in turn: the steel between its nodes, then the bond at each node."""
    gauges, moduli, strengths = [], [], []
    for bar in bars:
        nail, own, points = bar.nail, Gauge.of(bar.dofs), bar.points_at(bar.distances)
        gauges += [own[1:] - own[:-1], own - mesh.movement(points, bar.direction)]
        steel = np.ones(len(points) - 1)
        shear = material.shear_modulus[3 * mesh.locate(points)[0]] / SHEAR_ZONE
        moduli += [steel * axial_stiffness(nail) / bar.piece]
        moduli += [shear * bonded_perimeter(nail) * bar.piece]
        strengths += [steel * reserve.bar * nail.tensile_capacity / nail.spacing]
        strengths += [reserve.bond * bar.bond]
    law = limited(np.concatenate(strengths))
    return Springs(operator(gauges, size), np.concatenate(moduli), law)


def tensions(bars: list[Bar], tie_memory: Floats, bonded_memory: Floats) -> list[Floats]:
    """In kN for one nail: at its head, then between its nodes."""
    ends = np.cumsum([2 * len(bar.dofs) - 1 for bar in bars])
    return [
        np.r_[head, memory[: len(bar.dofs) - 1]] * bar.nail.spacing
        for bar, head, memory in zip(
            bars, tie_memory[0], np.split(bonded_memory, ends[:-1]), strict=True
        )
    ]
