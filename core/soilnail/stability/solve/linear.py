"""Equilibrium at a fixed F and λ, which is linear in every load and in the cohesion.

With A = F cos α + tan φ sin α and B = F sin α - tan φ cos α, a slip has to spare

    Σ lever × (c l - u l tan φ - V B - H A) / (A + λ B) + turning × Σ M.

The lever and the turning choose the equation: Bishop's, Janbu's, or Spencer's two joined so that
an error in λ drops out.
"""

from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.stability.solve.rigorous import Equilibrium
from soilnail.stability.solve.slices import Loads, Slices
from soilnail.stability.solve.support import Support


@dataclass(frozen=True)
class Influence:
    """Influence coefficients: what a unit on each slice adds to what the slip has to spare."""

    intercept: Floats  # of c l - u l tan φ
    vertical: Floats
    horizontal: Floats
    moment: Floats  # one column: the same for every slice

    def of(self, loads: Loads) -> Floats:
        pushed = self.vertical * loads.vertical + self.horizontal * loads.horizontal
        return pushed + self.moment * loads.moment

    def surplus(self, slices: Slices) -> Floats:
        """In kN/m, slice by slice."""
        return self.intercept * slices.intercept + self.of(slices.loads)

    def on(self, slice_index: Ints) -> "Influence":
        """For loads that act on one slice each, such as nails: slips × loads."""
        cell = (..., np.arange(len(slice_index))[:, None], slice_index)
        parts = self.intercept[cell], self.vertical[cell], self.horizontal[cell]
        return Influence(*parts, self.moment)

    def take(self, index: Ints | Mask) -> "Influence":
        return Influence(*(part[index] for part in vars(self).values()))


@dataclass(frozen=True)
class Balance:
    """One equation for each slip."""

    lever: Floats  # slips × slices
    turning: Floats
    ratio: Floats  # λ

    @classmethod
    def of_forces(cls, slices: Slices, ratio: Floats | float = 0.0) -> "Balance":
        return cls(np.ones(slices.x.shape), np.zeros(len(slices)), np.full(len(slices), ratio))

    @classmethod
    def of_circles(cls, slices: Slices, radius: Floats) -> "Balance":
        lever = (slices.pivot_z[:, None] - slices.z) / radius[:, None]
        return cls(lever, 1 / radius, np.zeros(len(slices)))

    @classmethod
    def of_polylines(
        cls,
        slices: Slices,
        support: Support | None,
        fos: Floats | float,
        ratio: Floats,
        rooted: Mask,
    ) -> "Balance":
        """Straightened at each slip's own λ. One with no root is held by its forces alone."""
        turning = np.maximum(_spencer_turning(slices, support, fos, ratio), 0) * rooted
        return cls(1 + turning[:, None] * _lever_arms(slices, ratio), turning, ratio)

    def take(self, index: Ints | Mask) -> "Balance":
        return Balance(self.lever[index], self.turning[index], self.ratio[index])

    def influence(
        self,
        slices: Slices,
        fos: float = 1.0,
        friction: Floats | None = None,
        least: Floats | float = -np.inf,
    ) -> Influence:
        """`friction` may have samples on a first axis. A + λ B is kept above `least`."""
        friction = slices.friction if friction is None else friction
        a = fos * slices.cos + friction * slices.sin
        b = fos * slices.sin - friction * slices.cos
        weight = self.lever / np.maximum(a + self.ratio[:, None] * b, least)
        return Influence(weight, -weight * b, -weight * a, self.turning[:, None])


def _lever_arms(slices: Slices, ratio: Floats) -> Floats:
    """The lever arm of each slice's ΔE in the moment equation, about the middle of the slip."""
    arms = ratio[:, None] * slices.x - slices.z
    return arms - (arms[:, :1] + arms[:, -1:]) / 2


def _spencer_turning(
    slices: Slices, support: Support | None, fos: Floats | float, ratio: Floats
) -> Floats:
    """The share of the moment equation that, added to the force equation, makes λ drop out."""
    equations = Equilibrium.of(slices, support, half_sine=False)
    trial = np.full(len(slices), fos)
    thrust, _, divisor = equations.increments(trial, ratio)
    change = -thrust * equations.coefficients(trial)[1] / divisor
    arms = _lever_arms(slices, ratio)
    across = slices.x - (slices.edges[:, :1] + slices.edges[:, -1:]) / 2
    moment_change = (across * thrust + arms * change).sum(1)
    turning = -change.sum(1) / np.where(moment_change == 0, np.inf, moment_change)
    most = 0.95 / np.maximum(np.abs(arms).max(1), 1e-9)  # keeps every slice's weight positive
    return np.clip(turning, -most, most)
