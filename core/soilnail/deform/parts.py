"""What the solver is made of: sets of springs, each with a law that limits its forces.

Soil, beams, contact and bond all reduce to this, because each has strains that are linear in the
displacements and a diagonal elastic stiffness.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np
from scipy import sparse

from soilnail.model.arrays import Floats, Ints

# From elastic trial forces to what is remembered, and the forces that act.
Law = Callable[[Floats], tuple[Floats, Floats]]


class Part(Protocol):
    def unstressed(self) -> Floats:
        """The memory of a part that has just been installed."""

    def respond(self, memory: Floats, step: Floats) -> tuple[Floats, Floats]:
        """The memory after a step in displacement, and the nodal forces that resist."""

    def stiffness(self, memory: Floats) -> sparse.csr_matrix:
        """The elastic stiffness, which no tangent stiffness exceeds."""


@dataclass(frozen=True)
class Gauge:
    """Sums of displacements: row i is the sum over j of weights[i, j] × u[dofs[i, j]]."""

    dofs: Ints
    weights: Floats

    def __add__(self, other: "Gauge") -> "Gauge":
        return Gauge(np.hstack([self.dofs, other.dofs]), np.hstack([self.weights, other.weights]))

    def __sub__(self, other: "Gauge") -> "Gauge":
        return self + other * -1.0

    def __mul__(self, factor: float | Floats) -> "Gauge":
        return Gauge(self.dofs, self.weights * np.reshape(factor, (-1, 1)))

    def __getitem__(self, rows: slice) -> "Gauge":
        return Gauge(self.dofs[rows], self.weights[rows])

    @staticmethod
    def of(dofs: Ints) -> "Gauge":
        return Gauge(dofs[:, None], np.ones((len(dofs), 1)))


def operator(gauges: list[Gauge], size: int) -> sparse.csr_matrix:
    """The gauges one under another, as a matrix on `size` degrees of freedom."""
    blocks = [sparse.csr_matrix((0, size))]
    for gauge in gauges:
        rows = np.repeat(np.arange(len(gauge.dofs)), gauge.dofs.shape[1])
        entries = (gauge.weights.ravel(), (rows, gauge.dofs.ravel()))
        blocks.append(sparse.csr_matrix(entries, shape=(len(gauge.dofs), size)))
    matrix = sparse.vstack(blocks, format="csr")
    matrix.eliminate_zeros()
    return matrix


def elastic(trial: Floats) -> tuple[Floats, Floats]:
    return trial, trial


def limited(strength: Floats) -> Law:
    """Elastic and perfectly plastic, both ways."""
    return lambda trial: elastic(np.clip(trial, -strength, strength))


@dataclass(frozen=True)
class Springs:
    strains: sparse.csr_matrix
    moduli: Floats
    law: Law = elastic
    extent: Floats | float = 1.0  # the area or length that each stands for
    _nodal: sparse.csc_matrix = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "_nodal", self.strains.T)

    def unstressed(self) -> Floats:
        return np.zeros(len(self.moduli))

    def respond(self, memory: Floats, step: Floats) -> tuple[Floats, Floats]:
        memory, forces = self.law(memory + self.moduli * (self.strains @ step))
        return memory, self._nodal @ (forces * self.extent)

    def stiffness(self, memory: Floats) -> sparse.csr_matrix:
        return self._nodal @ sparse.diags(self.moduli * self.extent) @ self.strains
