"""Slips that are sliced once, and then tested for failure in any number of samples.

At F = 1 nothing has to be solved for: a slip stands if its linear balance has anything to spare.
"""

from dataclasses import dataclass, replace

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.risk.draws import Draws
from soilnail.risk.points import Points, along_nails
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.linear import Balance, Influence
from soilnail.stability.solve.methods import SPENCER_OR_NEAREST, Status
from soilnail.stability.solve.nail_forces import least_capacity
from soilnail.stability.solve.rigorous import LEAST_M_ALPHA
from soilnail.stability.solve.slices import Slices
from soilnail.stability.solve.support import NailRows
from soilnail.stability.solve.surfaces import Circles, Surfaces

SLICES = 16
BOND_PIECES = 12
CELLS = 30_000  # samples × slips × slices at a time, to stay in the processor's cache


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

    def margins(self, draws: Draws) -> tuple[Floats, Floats]:
        """Samples × slips: the strength to spare at F = 1, and all the soil's strength, in kN/m."""
        s, ratio = self.slices, self.balance.ratio[:, None]
        points = Points.at(self.trials.ground, s.x, s.z, s.stratum)
        strengths = points.cohesion, points.friction, points.strength_ratio
        trimmed, grip, undrained = (self.trim[:, None] * each for each in strengths)
        points = replace(points, cohesion=trimmed, friction=grip, strength_ratio=undrained)
        across = s.vertical * s.cos - s.horizontal * s.sin
        least = np.where(s.sin < ratio * s.cos, LEAST_M_ALPHA, 1e-3)
        nails = _Nails(self, self.trials.nails) if self.trials.nails else None
        spare, strength = np.empty((2, len(draws), len(self)))
        step = max(CELLS // s.x.size, 1)
        for first in range(0, len(draws), step):
            rows = slice(first, first + step)
            some = draws.take(rows)
            cohesion, friction, pore = points.strength(some)
            influence = self.balance.influence(s, 1.0, friction, least)
            intercept = (cohesion - friction * pore) * s.length
            strength[rows] = (influence.intercept * (intercept + friction * across)).sum(2)
            spare[rows] = (influence.intercept * intercept + influence.of(s.loads)).sum(2)
            if nails:
                spare[rows] += nails.help(some, influence)
        return spare, strength


class _Nails:
    """Where the nails cross the slips. Their bond is kept in pieces, to move with each soil."""

    def __init__(self, slips: Slips, rows: NailRows) -> None:
        crossings, ground = rows.crossings(slips.surfaces, slips.slices), slips.trials.ground
        self.rows, self.given = rows, Draws.given(ground.section)
        self.crossings = crossings
        shares = np.linspace(0, 1, BOND_PIECES + 1)
        self.points = along_nails(ground, rows.lines, (shares[:-1] + shares[1:]) / 2)
        ends = shares[:, None] * rows.bond.length
        reached = rows.bond.from_head(np.minimum(ends, crossings.distance[:, None]))
        self.whole = np.diff(rows.bond.from_head(ends), axis=0).T  # nails × pieces
        self.in_front = np.diff(reached, axis=1).T.copy()  # nails × pieces × slips

    def help(self, draws: Draws, influence: Influence) -> Floats:
        bond = self.points.bond_ratio(draws, self.given)
        in_front = (bond.transpose(1, 0, 2) @ self.in_front).transpose(1, 2, 0)
        whole = np.einsum("snp,np->sn", bond, self.whole)[:, None]
        force = least_capacity(self.rows.bond.tensile, self.rows.bond.head, in_front, whole)
        efficiency = influence.on(self.crossings.slice).of(self.crossings.unit_loads)
        return np.asarray((efficiency * force) @ (1 / self.rows.spacing))
