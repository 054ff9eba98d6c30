"""Slips that are sliced once, and then tested for failure in any number of samples.

At F = 1 nothing has to be solved for. With the interslice forces at a known slope λ, a slip stands
if  Σ lever × (c l + (N - u l) tan φ - T) / m + turning × Σ M  is positive, where N and T are the
loads across and along each base. That is Bishop's equation for a circle, and for a polyline it is
Spencer's two, joined so that an error in λ drops out.
"""

from dataclasses import dataclass, replace

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.remedies.nails.demand import lever_arms, spencer_turning
from soilnail.risk.draws import Draws
from soilnail.risk.points import Points, along_nails
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.nail_forces import least_capacity
from soilnail.stability.solve.rigorous import LEAST_M_ALPHA
from soilnail.stability.solve.slices import Loads, Slices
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
    ratio: Floats  # λ
    trim: Floats  # on the strengths, to undo what coarse slices add to F
    lever: Floats  # slips × slices
    turning: Floats

    @classmethod
    def of(cls, trials: Trials, surfaces: Surfaces) -> "Slips":
        """Those of the surfaces that solve at the given strengths."""
        circular = isinstance(surfaces, Circles)
        outcome = trials.outcome(surfaces, "bishop" if circular else "spencer", SLICES)
        kept = np.flatnonzero(np.isfinite(outcome.solution.fos))
        surfaces, slices = surfaces.take(kept), outcome.slices.take(kept)
        fos, ratio = outcome.solution.fos[kept], np.nan_to_num(outcome.solution.ratio[kept])
        trim = np.ones(len(kept))
        if isinstance(surfaces, Circles):
            fine = trials.fos(surfaces, "bishop")
            trim = np.where(np.isfinite(fine), fine / fos, 1)
            turning: Floats = 1 / surfaces.radius
            lever = (slices.pivot_z[:, None] - slices.z) * turning[:, None]
        else:
            support = outcome.support and outcome.support.take(kept)
            turning = spencer_turning(slices, support, fos, ratio)
            lever = 1 + turning[:, None] * lever_arms(slices, ratio)
        return cls(trials, surfaces, slices, fos * trim, ratio, trim, lever, turning)

    def __len__(self) -> int:
        return len(self.ratio)

    def take(self, index: Ints) -> "Slips":
        parts = (
            part[index] for part in (self.fos, self.ratio, self.trim, self.lever, self.turning)
        )
        return Slips(self.trials, self.surfaces.take(index), self.slices.take(index), *parts)

    def margins(self, draws: Draws) -> tuple[Floats, Floats]:
        """Samples × slips: the strength to spare at F = 1, and all the soil's strength, in kN/m."""
        s, ratio = self.slices, self.ratio[:, None]
        points = Points.at(self.trials.ground, s.x, s.z, s.stratum)
        strengths = points.cohesion, points.friction, points.strength_ratio
        trimmed, grip, undrained = (self.trim[:, None] * each for each in strengths)
        points = replace(points, cohesion=trimmed, friction=grip, strength_ratio=undrained)
        across, along = _resolved(s.loads, s.sin, s.cos)
        level, tilt = s.cos + ratio * s.sin, s.sin - ratio * s.cos
        least = np.where(tilt < 0, LEAST_M_ALPHA, 1e-3)
        moment = self.turning * s.moment.sum(1)
        nails = _Nails(self, self.trials.nails) if self.trials.nails else None
        spare, strength = np.empty((2, len(draws), len(self)))
        step = max(CELLS // s.x.size, 1)
        for first in range(0, len(draws), step):
            rows = slice(first, first + step)
            some = draws.take(rows)
            cohesion, friction, pore = points.strength(some)
            weight = self.lever / np.maximum(level + friction * tilt, least)
            resisting = (cohesion - friction * pore) * s.length + friction * across
            strength[rows] = np.einsum("skj,skj->sk", weight, resisting)
            spare[rows] = strength[rows] - np.einsum("skj,kj->sk", weight, along) + moment
            if nails:
                spare[rows] += nails.help(some, weight, friction)
        return spare, strength


def _resolved(loads: Loads, sin: Floats, cos: Floats) -> tuple[Floats, Floats]:
    """Into the base, and down along it."""
    return (
        loads.vertical * cos - loads.horizontal * sin,
        loads.vertical * sin + loads.horizontal * cos,
    )


class _Nails:
    """Where the nails cross the slips. Their bond is kept in pieces, to move with each soil."""

    def __init__(self, slips: Slips, rows: NailRows) -> None:
        crossings, ground = rows.crossings(slips.surfaces, slips.slices), slips.trials.ground
        self.rows, self.given = rows, Draws.given(ground.section)
        self.cell = np.arange(len(slips))[:, None], crossings.slice
        base = slips.slices.sin[self.cell], slips.slices.cos[self.cell]
        self.across, self.along = _resolved(crossings.unit_loads, *base)
        self.moment = slips.turning[:, None] * crossings.unit_loads.moment
        shares = np.linspace(0, 1, BOND_PIECES + 1)
        self.points = along_nails(ground, rows.lines, (shares[:-1] + shares[1:]) / 2)
        ends = shares[:, None] * rows.bond.length
        reached = rows.bond.from_head(np.minimum(ends, crossings.distance[:, None]))
        self.whole = np.diff(rows.bond.from_head(ends), axis=0).T  # nails × pieces
        self.in_front = np.diff(reached, axis=1).T.copy()  # nails × pieces × slips

    def help(self, draws: Draws, weight: Floats, friction: Floats) -> Floats:
        bond = self.points.bond_ratio(draws, self.given)
        in_front = (bond.transpose(1, 0, 2) @ self.in_front).transpose(1, 2, 0)
        whole = np.einsum("snp,np->sn", bond, self.whole)[:, None]
        force = least_capacity(self.rows.bond.tensile, self.rows.bond.head, in_front, whole)
        cell = (slice(None), *self.cell)
        worth = weight[cell] * (friction[cell] * self.across - self.along) + self.moment
        return np.asarray((worth * force) @ (1 / self.rows.spacing))
