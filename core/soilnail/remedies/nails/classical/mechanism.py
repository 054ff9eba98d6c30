"""Trial failures at design strengths, each reduced to one balance that is linear in the nails.

A trial holds when the sum over the rows of efficiency × force / spacing reaches its demand.
"""

from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.linear import Balance, Influence
from soilnail.stability.solve.slices import Loads, Slices
from soilnail.stability.solve.support import NailLines
from soilnail.stability.solve.surfaces import Surfaces
from soilnail.stability.solve.wedge import LEAST_DIVISOR, admissible


def _rows_of(record: "Hold | Mechanism", index: Ints | Mask) -> dict[str, Any]:
    parts = ((field.name, getattr(record, field.name)) for field in fields(record))
    return {name: part[index] for name, part in parts if isinstance(part, np.ndarray)}


@dataclass(frozen=True)
class Hold:
    """How rows of nails hold the trials: arrays of trials × rows."""

    name: str
    demand: Floats  # kN/m, one for each trial
    distance: Floats  # from the head to the slip; infinite where the row gives nothing
    efficiency: Floats
    reach: Floats | None = None  # see Mechanism
    boundary: Floats | None = None  # from the head to the boundary between two wedges
    boundary_gain: Floats | None = None  # in efficiency, for force carried across that boundary
    shear_efficiency: Floats | None = None

    def take(self, index: Ints | Mask) -> "Hold":
        return replace(self, **_rows_of(self, index))

    def applies(self, reach: Floats) -> Mask:
        """Layouts × trials, for layouts whose nails end on average at x = reach."""
        if self.reach is None:
            return np.ones((len(reach), len(self.demand)), dtype=bool)
        return (reach[:, None] >= self.reach[:, 0]) & (reach[:, None] < self.reach[:, 1])

    def required_force(self, reach: float) -> float:
        """The most, in kN/m along the nails, that a trial needs of rows that share it equally."""
        mean = self.efficiency.sum(1) / np.maximum(np.isfinite(self.distance).sum(1), 1)
        counts = self.applies(np.array([reach]))[0] & (mean > 0.05)
        return float((self.demand[counts] / mean[counts]).max(initial=0))


@dataclass(frozen=True)
class Mechanism:
    """One family of trials. The balance is Σ arm × thrust - moment_arm × Σ moment + offset."""

    name: str
    surfaces: Surfaces
    slices: Slices
    arm: Floats  # trials × slices
    moment_arm: Floats  # this and the rest have one row for each trial
    offset: Floats
    reach: Floats | None = None  # a trial applies while the nails' mean end is in this range of x
    boundary_x: Floats | None = None  # nails carry force across a vertical boundary here
    front_lift: Floats | None = None  # of the wedge in front of that boundary
    with_shear: bool = False

    @classmethod
    def of_forces(cls, name: str, surfaces: Surfaces, slices: Slices) -> "Mechanism":
        """Horizontal equilibrium, with no shear between the slices."""
        nothing = np.zeros(len(surfaces))
        return cls(name, surfaces, slices, np.ones(slices.x.shape), nothing, nothing)

    @cached_property
    def influence(self) -> Influence:
        balance = Balance(self.arm, self.moment_arm, np.zeros(len(self.arm)))
        return balance.influence(self.slices, least=LEAST_DIVISOR)

    @cached_property
    def demand(self) -> Floats:
        return self.offset - self.influence.surplus(self.slices).sum(1)

    def unstable(self, ground: Ground) -> "Mechanism":
        """Only the trials that need the nails."""
        keep = admissible(ground, self.slices) & (self.demand > 0)
        kept = replace(self, **_rows_of(self, keep))
        return replace(kept, surfaces=self.surfaces.take(keep), slices=self.slices.take(keep))

    def hold(self, rows: NailLines) -> Hold:
        crossings = rows.crossings(self.surfaces, self.slices)
        at = np.arange(len(self.surfaces))[:, None], crossings.slice
        influence, crosses = self.influence.on(crossings.slice), np.isfinite(crossings.distance)

        def efficiency(unit: Loads) -> Floats:
            return influence.of(unit) * crosses

        pulling = efficiency(crossings.unit_loads)
        hold = Hold(self.name, self.demand, crossings.distance, pulling, self.reach)
        if self.with_shear:
            # At right angles to the nail, against the slip.
            along = np.where(crosses, crossings.distance, 0)
            dx = rows.lines[0] + along * rows.cos - self.slices.x[at]
            dz = rows.lines[1] - along * rows.sin - self.slices.z[at]
            across = Loads(-rows.cos, -rows.sin, dx * rows.cos - dz * rows.sin)
            hold = replace(hold, shear_efficiency=efficiency(across))
        if self.boundary_x is not None and self.front_lift is not None:
            boundary = (self.boundary_x[:, None] - rows.lines[0]) / rows.cos
            gain = rows.cos - rows.sin * self.front_lift[:, None] - hold.efficiency
            both = crosses & (boundary > 0) & (boundary < crossings.distance)
            hold = replace(hold, boundary=np.maximum(boundary, 0), boundary_gain=gain * both)
        return hold
