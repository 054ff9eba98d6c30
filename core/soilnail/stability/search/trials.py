"""Evaluates batches of trial surfaces on one section, and counts what became of them."""

from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.section import Section
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.methods import (
    RIGOROUS,
    SPENCER_OR_NEAREST,
    Solution,
    Status,
    solve,
)
from soilnail.stability.solve.pieces import Pieces, suits_pieces
from soilnail.stability.solve.rough import rough_bishop, rough_spencer
from soilnail.stability.solve.slices import Slices
from soilnail.stability.solve.support import NailRows, Support
from soilnail.stability.solve.surfaces import Circles, Surfaces, batches, gathered
from soilnail.stability.under_grillage import possible_slices

FINE_SLICES = 60
_SPENCERS = ("spencer", SPENCER_OR_NEAREST)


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
        self.nails = NailRows(self.ground, section.ties, passive) if section.ties else None
        lines = len(self.ground.corners) + self.ground.boundary_pieces.shape[1]
        self._width = 10 + lines + 2 * len(section.ties)  # of a slip's arrays, beyond its slices
        self.tried = self.rejected = self.unsolved = 0
        self.log: list[tuple[Surfaces, Floats]] = []  # every batch tried, with its F

    @property
    def heads(self) -> Floats | None:
        return self.nails.feet if self.nails else None

    def outcome(self, surfaces: Surfaces, method: str, count: int = FINE_SLICES) -> Outcome:
        """The full working for one batch. It is not counted."""
        if self.nails is None:
            slices, support = possible_slices(self.ground, surfaces, count), None
        else:
            leaving = self.nails.leaving(surfaces)
            rigorous = method in (*RIGOROUS, SPENCER_OR_NEAREST)
            also_at = self.nails.edges_round(surfaces, leaving) if rigorous else None
            slices = possible_slices(self.ground, surfaces, count, also_at)
            support = self.nails.support(surfaces, slices, leaving)
        return Outcome(slices, support, solve(slices, method, support))

    def _roughly(self, surfaces: Surfaces, method: str, count: int) -> Solution:
        pieces = Pieces(self.ground, surfaces, count)
        if isinstance(surfaces, Circles) and method == "bishop":
            return rough_bishop(pieces, self.nails, surfaces)
        kinked = not isinstance(surfaces, Circles)
        return rough_spencer(pieces, self.nails, kinked, method == SPENCER_OR_NEAREST)

    def fos(self, surfaces: Surfaces, method: str, count: int = FINE_SLICES) -> Floats:
        """Factors of safety for a search to compare: infinite where there is none.

        With fewer slices than FINE_SLICES they are rough, and the slips must lie in the ground.
        """
        found, width = np.empty(len(surfaces)), count + self._width
        usual = method in _SPENCERS or (method == "bishop" and isinstance(surfaces, Circles))
        if rough := usual and count < FINE_SLICES and suits_pieces(self.ground):
            width = 30 + self.ground.boundary_pieces.shape[1] + len(self.section.ties)
        for batch in batches(len(surfaces), width) if len(surfaces) else ():
            some = surfaces.take(batch)
            if rough:
                solution = self._roughly(some, method, count)
            else:
                solution = self.outcome(some, method, count).solution
            found[batch] = solution.fos
            self.rejected += int(np.count_nonzero(solution.status > Status.NO_ROOT.value))
            self.unsolved += int(np.count_nonzero(solution.status == Status.NO_ROOT.value))
        self.tried += len(surfaces)
        found[np.isnan(found)] = np.inf
        self.log.append((surfaces, found.copy()))
        return found

    def below(self, fos: float, since: int = 0) -> list[tuple[Surfaces, Floats]]:
        """The slips tried so far that gave less than `fos`, in batches of one shape, in order.

        `since` is a place in the log.
        """
        log = self.log[since:]
        lower = [(each.take(at), f[at]) for each, f in log if len(at := np.flatnonzero(f < fos))]
        found = np.concatenate([[], *(values for _, values in lower)])
        return [(batch, found[at]) for batch, at in gathered([each for each, _ in lower])]

    def discard(self, count: int) -> None:
        """Count surfaces whose shape ruled them out before they were sliced."""
        self.tried += count
        self.rejected += count
