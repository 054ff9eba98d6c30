"""What rows of nails give against a family of trials, for many sets of lengths at once."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from soilnail.codes import Code
from soilnail.model.arrays import Floats, Ints
from soilnail.remedies.nails.classical.mechanism import Hold
from soilnail.remedies.nails.classical.multicriteria import NailDomain, nail_domain
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.nail_forces import least_capacity

ANCHORAGE = 3.0  # transfer lengths that a nail needs on each side of a slip, to act in shear


@dataclass(frozen=True)
class Rows:
    """Nails of one size on one section, whatever their lengths."""

    ground: Ground  # not factored
    heads: Floats
    inclination: float
    bar: float
    hole: float
    bond: Callable[[Floats], Floats]  # kN from the head to distances, with a column for each row

    def reach(self, lengths: Floats) -> Floats:
        """The mean x of the nails' ends."""
        return self.heads[:, 0].mean() + lengths.mean(-1) * np.cos(np.radians(self.inclination))


@dataclass(frozen=True)
class Resistance:
    """A Hold, with the bond in front of each crossing."""

    rows: Rows
    hold: Hold
    in_front: Floats
    before_boundary: Floats | None = None
    domain: NailDomain | None = None

    @classmethod
    def of(cls, rows: Rows, hold: Hold, code: Code) -> "Resistance":
        resistance = cls(rows, hold, rows.bond(hold.distance))
        if hold.boundary is not None:
            resistance = replace(resistance, before_boundary=rows.bond(hold.boundary))
        if hold.shear_efficiency is None:
            return resistance
        along, dip = np.nan_to_num(hold.distance, posinf=0), np.radians(rows.inclination)
        x, z = rows.heads[:, 0] + along * np.cos(dip), rows.heads[:, 1] - along * np.sin(dip)
        domain = nail_domain(rows.ground, x, z, rows.bar, rows.hole, code)
        return replace(resistance, domain=domain)

    def take(self, index: Ints) -> "Resistance":
        before = None if self.before_boundary is None else self.before_boundary[index]
        domain = self.domain and self.domain.take(index)
        return Resistance(self.rows, self.hold.take(index), self.in_front[index], before, domain)

    def margin(self, lengths: Floats, force: float, head: Floats | float) -> Floats:
        """Layouts × trials: supply / demand for nails 1 m apart; infinite where none applies.

        `lengths` is layouts × rows. No nail is relied on for more than `force`.
        """
        hold = self.hold
        tension = least_capacity(force, head, self.in_front, self.rows.bond(lengths)[:, None])
        given: Floats = hold.efficiency * tension
        if self.before_boundary is not None and hold.boundary_gain is not None:
            given += hold.boundary_gain * np.minimum(tension, head + self.before_boundary)
        if self.domain and hold.shear_efficiency is not None:
            embedded = np.minimum(hold.distance, lengths[:, None] - hold.distance)
            across = hold.shear_efficiency * (embedded > ANCHORAGE * self.domain.transfer_length)
            given = self.domain.most_help(tension, hold.efficiency, across)
        return np.where(hold.applies(self.rows.reach(lengths)), given.sum(2) / hold.demand, np.inf)
