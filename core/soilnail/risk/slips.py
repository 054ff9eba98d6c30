"""Slips that are sliced once, and then tested for failure in any number of samples.

At F = 1 nothing has to be solved for: a slip stands if its linear balance has anything to spare.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.risk.draws import Draws
from soilnail.risk.points import Points, along_nails
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.linear import Balance
from soilnail.stability.solve.methods import SPENCER_OR_NEAREST, Status
from soilnail.stability.solve.nail_forces import least_capacity
from soilnail.stability.solve.rigorous import LEAST_M_ALPHA
from soilnail.stability.solve.slices import Loads, Slices
from soilnail.stability.solve.support import NailRows
from soilnail.stability.solve.surfaces import Circles, Surfaces

SLICES = 16
BOND_PIECES = 8
CELLS = 60_000  # slips × slices × samples at a time, to stay in the processor's cache


@dataclass(frozen=True)
class Slips:
    trials: Trials
    surfaces: Surfaces
    slices: Slices
    fos: Floats  # at the given strengths
    trim: Floats  # on the strengths, to undo what coarse slices add to F
    balance: Balance

    @classmethod
    def of(cls, trials: Trials, surfaces: Surfaces) -> "Slips":
        """Those of the surfaces that solve at the given strengths."""
        circular = isinstance(surfaces, Circles)
        outcome = trials.outcome(surfaces, "bishop" if circular else SPENCER_OR_NEAREST, SLICES)
        kept = np.flatnonzero(np.isfinite(outcome.solution.fos))
        surfaces, slices = surfaces.take(kept), outcome.slices.take(kept)
        fos, ratio = outcome.solution.fos[kept], np.nan_to_num(outcome.solution.ratio[kept])
        trim = np.ones(len(kept))
        if isinstance(surfaces, Circles):
            fine = trials.fos(surfaces, "bishop")
            trim = np.where(np.isfinite(fine), fine / fos, 1)
            balance = Balance.of_circles(slices, surfaces.radius)
        else:
            support = outcome.support and outcome.support.take(kept)
            rooted = outcome.solution.status[kept] == Status.SOLVED
            balance = Balance.of_polylines(slices, support, fos, ratio, rooted)
        return cls(trials, surfaces, slices, fos * trim, trim, balance)

    def __len__(self) -> int:
        return len(self.fos)

    def take(self, index: Ints) -> "Slips":
        parts = self.fos[index], self.trim[index], self.balance.take(index)
        return Slips(self.trials, self.surfaces.take(index), self.slices.take(index), *parts)

    @cached_property
    def _sums(self) -> "_Sums":
        return _Sums(self)

    def margins(self, draws: Draws) -> tuple[Floats, Floats]:
        """Samples × slips: the strength to spare at F = 1, and all the soil's strength, in kN/m."""
        found = np.empty((2, len(self), len(draws)))
        step = max(CELLS // self.slices.x.size, 16)
        for first in range(0, len(draws), step):
            found[..., first : first + step] = self._sums.at(draws.take(slice(first, first + step)))
        return found[0].T, found[1].T


class _Sums:
    """`Balance.influence` at F = 1, with all that no sample changes worked out beforehand."""

    def __init__(self, slips: Slips) -> None:
        s, balance, trim = slips.slices, slips.balance, slips.trim[:, None]
        self._points = Points.at(slips.trials.ground, s.x, s.z, s.stratum)
        ratio, lever = balance.ratio[:, None], balance.lever
        least = np.where(s.sin < ratio * s.cos, LEAST_M_ALPHA, 1e-3)
        divisor = np.array([s.cos + ratio * s.sin, trim * (s.sin - ratio * s.cos), least])
        self._divisor = divisor[..., None].astype(np.float32)
        across, down = _resolved(s.loads, s.sin, s.cos)
        weights = lever * np.array([trim * s.length, trim * across, down])
        self._weights = weights[:, :, None].astype(np.float32)
        self._turning = (balance.turning * s.moment.sum(1))[:, None]
        self._nails = _Nails(slips, slips.trials.nails) if slips.trials.nails else None

    def at(self, draws: Draws) -> tuple[Floats, Floats]:
        """Slips × samples."""
        cohesion, friction, pore = self._points.strength(draws)
        growth, grip, least = self._divisor
        inverse = 1 / np.maximum(growth + grip * friction, least)
        gripping = friction * inverse
        length, across, down = self._weights
        strength = (length @ (cohesion * inverse - pore * gripping) + across @ gripping)[:, 0]
        spare = strength - (down @ inverse)[:, 0] + self._turning
        return spare + self._nails.help(
            draws, inverse, gripping
        ) if self._nails else spare, strength


def _resolved(loads: Loads, sin: Floats, cos: Floats) -> tuple[Floats, Floats]:
    """Across the base, and down it."""
    vertical, horizontal = loads.vertical, loads.horizontal
    return vertical * cos - horizontal * sin, vertical * sin + horizontal * cos


class _Nails:
    """Where the nails cross the slips. Their bond is kept in pieces, to move with each soil."""

    def __init__(self, slips: Slips, rows: NailRows) -> None:
        s, balance, ground = slips.slices, slips.balance, slips.trials.ground
        crossings = rows.crossings(slips.surfaces, s)
        self._cell = cell = np.arange(len(s))[:, None], crossings.slice
        across, down = _resolved(crossings.unit_loads, s.sin[cell], s.cos[cell])
        turning = balance.turning[:, None] * crossings.unit_loads.moment
        lever = balance.lever[cell]
        efficiency = np.array([lever * slips.trim[:, None] * across, lever * down, turning])
        self._efficiency = (efficiency / rows.spacing)[..., None].astype(np.float32)
        shares = np.linspace(0, 1, BOND_PIECES + 1)
        self._points = along_nails(ground, rows.lines, (shares[:-1] + shares[1:]) / 2)
        given = self._points.grip(Draws.given(ground.section)).transpose(0, 2, 1)
        ends = shares[:, None] * rows.bond.length
        # Nails × (each slip, then the whole nail) × pieces, for each kPa of the ground's grip.
        reach = np.r_[crossings.distance, rows.bond.length[None]][:, None]
        bond = np.diff(rows.bond.from_head(np.minimum(ends, reach)), axis=1).transpose(2, 0, 1)
        self._bond = (bond / given).astype(np.float32)
        self._limits = np.array([rows.bond.tensile, rows.bond.head], np.float32)[..., None]

    def help(self, draws: Draws, inverse: Floats, gripping: Floats) -> Floats:
        bond = (self._bond @ self._points.grip(draws)).transpose(1, 0, 2)
        force = least_capacity(self._limits[0], self._limits[1], bond[:-1], bond[-1])
        across, down, turning = self._efficiency
        efficiency = across * gripping[self._cell] - down * inverse[self._cell] + turning
        return np.asarray(np.einsum("ijk,ijk->ik", efficiency, force))
