"""The force that a nail can give where a slip crosses it."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.nail import Line, Nail

TABLE_STEPS = 128  # along a nail


class BondCurves:
    """The capacities of several nails. Distances have one column for each nail."""

    def __init__(self, nails: Sequence[Nail]) -> None:
        self.length = np.array([nail.length for nail in nails], dtype=float)
        self.tensile = np.array([nail.tensile_capacity for nail in nails], dtype=float)
        self.head = np.array([nail.head_capacity for nail in nails], dtype=float)
        # The nails lie end to end on one axis, so that one search serves them all.
        self._origin = np.r_[0, np.cumsum(self.length + 1)[:-1]]
        curves = [_over_length(nail.bond, nail.length) for nail in nails]
        self._at = np.concatenate([c[0] + x for c, x in zip(curves, self._origin, strict=True)])
        self._bond = np.concatenate([curve[1] for curve in curves])
        self._total = np.concatenate([_running_total(*curve) for curve in curves])
        self._gradient = np.r_[np.diff(self._bond) / np.maximum(np.diff(self._at), 1e-9), 0]
        self.whole = self.from_head(self.length)

    def from_head(self, distance: Floats) -> Floats:
        """Pull-out resistance in kN of the length between the head and each distance."""
        at = np.minimum(np.maximum(distance, 0), self.length) + self._origin
        piece = np.searchsorted(self._at, at, side="right") - 1
        into = at - self._at[piece]
        return self._total[piece] + into * (self._bond[piece] + self._gradient[piece] * into / 2)

    def available_force(self, distance: Floats) -> Floats:
        in_front = self.from_head(distance)
        return least_capacity(self.tensile, self.head, in_front, self.whole)

    @cached_property
    def _table(self) -> tuple[Floats, Floats]:
        force = self.available_force(np.linspace(0, self.length, TABLE_STEPS + 1)).T
        return force.ravel(), np.diff(force, append=0).ravel()

    def tabled_force(self, distance: Floats) -> Floats:
        """Nearly `available_force`, with a row for each nail. Nothing where `distance` is NaN."""
        at = np.fmin(np.maximum(distance, 0) * (TABLE_STEPS / self.length[:, None]), TABLE_STEPS)
        at += (TABLE_STEPS + 1) * np.arange(len(at))[:, None]
        step, (force, gain) = at.astype(np.intp), self._table
        return force.take(step) + (at - step) * gain.take(step)


def least_capacity(
    tensile: Floats | float, head: Floats | float, in_front: Floats, whole: Floats
) -> Floats:
    """The least of the bar, pull-out behind the slip, and the head plus pull-out in front."""
    return np.minimum(np.minimum(np.maximum(whole - in_front, 0), head + in_front), tensile)


def _over_length(bond: float | Line, length: float) -> tuple[Floats, Floats]:
    at, value = np.array(bond if isinstance(bond, tuple) else [(0.0, bond)], dtype=float).T
    kept = at < length
    return np.r_[0, at[kept], length], np.r_[value[0], value[kept], np.interp(length, at, value)]


def _running_total(at: Floats, bond: Floats) -> Floats:
    return np.r_[0, np.cumsum(np.diff(at) * (bond[:-1] + bond[1:]) / 2)]


def bond_from_head(bond: float | Line, distance: Floats) -> Floats:
    """Pull-out resistance in kN of the length between the head and each distance."""
    nail = Nail((0, 0), 0, float(np.max(distance, initial=0)) + 1, 1, 0, 0, bond)
    return BondCurves([nail]).from_head(np.asarray(distance)[..., None])[..., 0]


def available_force(nail: Nail, distance: Floats) -> Floats:
    """What one nail gives, in kN, on slips that cross it at each distance from its head."""
    return BondCurves([nail]).available_force(np.asarray(distance)[..., None])[..., 0]
