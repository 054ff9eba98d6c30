"""Evaluates batches of trial surfaces on one section, and counts what became of them."""

from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.section import Section
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.methods import FIRST_TILTS, RIGOROUS, Solution, by_forces, solve
from soilnail.stability.solve.slices import Slices, cut
from soilnail.stability.solve.support import NailRows, Support
from soilnail.stability.solve.surfaces import Polylines, Surfaces, gathered

FINE_SLICES = 60
_SOLVED_AGAIN = 32
_BATCH = 600  # surfaces; small enough for the arrays to stay in the processor's cache


@dataclass(frozen=True)
class Outcome:
    slices: Slices
    support: Support | None
    solution: Solution


class Trials:
    def __init__(self, section: Section, ground: Ground | None = None) -> None:
        """`ground` may be that of the same section with other nails."""
        self.section = section
        self.ground = ground or Ground(section)
        passive = section.nail_force == "passive"
        self.nails = NailRows(self.ground, section.nails, passive) if section.nails else None
        self.tried = self.rejected = self.unsolved = 0
        self._tilt = FIRST_TILTS[0]
        self.suspects: list[Polylines] = []  # of nine vertices, for a search to start from as well
        self.keep_below = 0.0  # trials with a lower factor of safety are kept in `failures`
        self.failures: list[tuple[Surfaces, Floats]] = []

    @property
    def heads(self) -> Floats | None:
        return self.nails.feet if self.nails else None

    def outcome(self, surfaces: Surfaces, method: str, count: int = FINE_SLICES) -> Outcome:
        """The full working for one batch. It is not counted."""
        slices = cut(self.ground, surfaces, count)
        support = self.nails.support(surfaces, slices) if self.nails else None
        if count >= FINE_SLICES or method not in RIGOROUS:
            return Outcome(slices, support, solve(slices, method, support))
        # Rough trials are near neighbours, so each batch starts from the best root of the last.
        solution = solve(slices, method, support, self._tilt)
        if np.isfinite(solution.ratio).any():
            best = np.where(np.isnan(solution.ratio), np.inf, solution.fos).argmin()
            tilt = np.arctan(solution.ratio[best]) / max(slices.chord_angle[best], 0.05)
            self._tilt = min(max(float(tilt), 0.45), 1.0)
        return Outcome(slices, support, solution)

    def fos(self, surfaces: Surfaces, method: str, count: int = FINE_SLICES) -> Floats:
        """Factors of safety for a search to compare: infinite where there is none."""
        found = np.empty(len(surfaces))
        for first in range(0, len(surfaces), _BATCH):
            batch = slice(first, first + _BATCH)
            outcome = self.outcome(surfaces.take(batch), method, count)
            solution = outcome.solution
            found[batch] = solution.fos
            if self.keep_below and method in RIGOROUS and count < FINE_SLICES:
                self._fill_gaps(found[batch], outcome)
            self.rejected += int(solution.rejected.sum())
            self.unsolved += int(solution.unsolved.sum())
        self.tried += len(surfaces)
        if (failed := found < self.keep_below).any():
            self.failures.append((surfaces.take(failed), found[failed]))
        return np.where(np.isnan(found), np.inf, found)

    def _fill_gaps(self, fos: Floats, outcome: Outcome) -> None:
        """Nails can leave so little force between slices that λ has no root, on a real slip.

        A layout must hold those too, so a verifying search follows them by force equilibrium.
        """
        if (gaps := np.isnan(fos)).any():
            support = outcome.support and outcome.support.take(gaps)
            fos[gaps] = by_forces(outcome.slices.take(gaps), support, self.keep_below)[0]

    def least_of_the_failures(self) -> float:
        """The lowest F, finely sliced and with or without a root, among the failed polylines.

        The roughly worst are often false, so a spread of the others is solved again too.
        """
        lines = [each for each in self.failures if isinstance(each[0], Polylines)]
        rough, least = np.concatenate([[], *(fos for _, fos in lines)]), np.inf
        for batch, places in gathered([surfaces for surfaces, _ in lines]):
            ranks = np.unique(np.geomspace(1, len(batch), _SOLVED_AGAIN).round().astype(int)) - 1
            chosen = batch.take(np.argsort(rough[places], kind="stable")[ranks])
            outcome = self.outcome(chosen, "spencer")
            fos = outcome.solution.fos.copy()
            self._fill_gaps(fos, outcome)
            if len(failed := np.argsort(fos, kind="stable")[: (fos < self.keep_below).sum()]):
                self.failures.append((chosen.take(failed[::-1]), fos[failed[::-1]]))
            least = min(least, float(np.nanmin(fos, initial=np.inf)))
        return least

    def discard(self, count: int) -> None:
        """Count surfaces whose shape ruled them out before they were sliced."""
        self.tried += count
        self.rejected += count
