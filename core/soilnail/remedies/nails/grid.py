"""One row spacing and inclination laid over one or more sections that are to share a layout."""

from dataclasses import dataclass, field

import numpy as np

from soilnail.codes import Code
from soilnail.model.arrays import Floats, Ints
from soilnail.model.face import Face
from soilnail.remedies.nails.capacity import bond_at
from soilnail.remedies.nails.courses import Crossing
from soilnail.remedies.nails.demand import Pool
from soilnail.remedies.nails.lengths import Blocks, LengthProblem
from soilnail.remedies.nails.rows import room_for, row_heads
from soilnail.remedies.nails.settings import NailSettings
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.nail_forces import least_capacity

BOND_STEP = 0.25  # m between the points at which bond is summed
NEW_SLIPS = 10  # taken into the working set each time that some outside it are found unheld


@dataclass
class Case:
    """A section to be held. Pools are added to it as searches find new slips."""

    ground: Ground
    face: Face  # the part to be nailed
    whole: Face  # all that could be
    width: float = 1.0  # m of face that it stands for
    no_drill: tuple[tuple[float, float], ...] = ()
    pools: list[Pool] = field(default_factory=list)
    rows: Crossing | None = None  # of its site, where it has not rows of its own


class Grid:
    """Rows are counted from the lowest. `columns` says which of them each case has."""

    effort = 1  # times the usual number of trials that are worth solving on it

    def __init__(
        self,
        cases: list[Case],
        row_spacing: float,
        inclination: float,
        settings: NailSettings,
        code: Code,
    ) -> None:
        self.cases, self.row_spacing, self.inclination = cases, row_spacing, inclination
        self.lengths = np.array(settings.lengths, dtype=float)
        self.code, self.blocks = code, Blocks(settings.lengths_per_zone, settings.shortest_share)
        placed = [case.rows or Crossing.alone(*self.place(case.face)) for case in cases]
        self.heads = [each.heads for each in placed]
        self.widest = max(each.widest for each in placed)
        present = np.unique(np.concatenate([each.rows for each in placed]))
        self.columns = [np.searchsorted(present, each.rows) for each in placed]
        self.rows = len(present)
        self.width, room = np.zeros(self.rows), np.full(self.rows, np.inf)
        for case, heads, own in zip(cases, self.heads, self.columns, strict=True):
            self.width[own] += case.width
            room[own] = np.minimum(room[own], room_for(heads[:, 0], inclination, case.no_drill))
        if self.blocks.shortest_share:
            shortest = self.lengths[self.lengths <= room.min() + 1e-9].max(initial=0)
            room = np.minimum(room, shortest / self.blocks.shortest_share)
        self.highest: Ints = np.searchsorted(self.lengths, room + 1e-9, side="right") - 1
        self._bond = {hole: self._bond_from_head(hole, settings, code) for hole in settings.holes}
        self._whole = {
            hole: self._bond_at(hole, np.arange(len(cases))[:, None, None], self.lengths[:, None])
            for hole in settings.holes
        }
        self._seen = [0] * len(cases)
        self._case, self._working = np.zeros(0, dtype=np.intp), np.zeros(0, dtype=np.intp)
        self._share = np.zeros((0, self.rows))
        self._in_front = dict.fromkeys(settings.holes, self._share)

    def place(self, face: Face) -> tuple[Floats, float]:
        return row_heads(face, self.row_spacing, self.code.layout)

    def _bond_from_head(self, hole: float, settings: NailSettings, code: Code) -> Floats:
        """Cases × rows × steps. The thinnest bar's bond to the grout serves for every bar."""
        along = np.arange(BOND_STEP / 2, self.lengths[-1] + 2 * BOND_STEP, BOND_STEP)
        dip = np.radians(self.inclination)
        total = np.zeros((len(self.cases), self.rows, len(along) + 1))
        for index, (case, heads) in enumerate(zip(self.cases, self.heads, strict=True)):
            x, z = heads[:, :1] + along * np.cos(dip), heads[:, 1:] - along * np.sin(dip)
            bond = bond_at(case.ground, x, z, hole, settings.bars[0], code)
            total[index, self.columns[index], 1:] = np.cumsum(bond, axis=1) * BOND_STEP
        return total

    def _bond_at(self, hole: float, case: Ints | int, distance: Floats) -> Floats:
        """Bond from the head to each distance; the last axis runs over the rows."""
        steps = np.minimum(distance, self.lengths[-1]) / BOND_STEP
        rows, whole_steps = np.arange(self.rows), steps.astype(np.intp)
        before, after = (self._bond[hole][case, rows, whole_steps + more] for more in (0, 1))
        return before + (after - before) * (steps - whole_steps)

    def take_new_pools(self) -> None:
        for index, (case, heads) in enumerate(zip(self.cases, self.heads, strict=True)):
            for pool in case.pools[self._seen[index] :]:
                share, distance = np.zeros((2, len(pool.demand), self.rows))
                own = self.columns[index]
                efficiency, distance[:, own] = pool.crossings(heads, self.inclination)
                share[:, own] = efficiency / pool.demand[:, None]
                self._working = np.r_[self._working, len(self._case) + pool.governing]
                self._case = np.r_[self._case, np.full(len(share), index)]
                self._share = np.r_[self._share, share]
                for hole, known in self._in_front.items():
                    self._in_front[hole] = np.r_[known, self._bond_at(hole, index, distance)]
            self._seen[index] = len(case.pools)

    def _supply(self, slips: Ints, hole: float, force: float, head: float) -> Floats:
        """Slips × levels × rows, as shares of the demand, for nails 1 m apart."""
        in_front, whole = self._in_front[hole][slips, None], self._whole[hole][self._case[slips]]
        return self._share[slips, None] * least_capacity(force, head, in_front, whole)

    def widest_spacings(self, hole: float, forces: Floats, heads: Floats) -> Floats:
        """Forces × levels: how far apart nails of one length may be, by the working set."""
        slips, rows = self._working, np.arange(self.rows)
        capped = np.minimum(np.arange(len(self.lengths))[:, None], self.highest)
        in_front = self._in_front[hole][slips, None].astype(np.float32)
        whole = self._whole[hole][:, capped, rows].astype(np.float32)[self._case[slips]]
        behind, share = np.maximum(whole - in_front, 0), self._share[slips, :, None]
        most = (
            np.minimum(force, head + in_front) for force, head in zip(forces, heads, strict=True)
        )
        share = share.astype(np.float32)
        totals = [(np.minimum(behind, cap, dtype=np.float32) @ share)[..., 0] for cap in most]
        return np.array([total.min(0, initial=1e9) for total in totals])

    def problem(
        self, hole: float, spacing: float, force: float, head: float, slips: Ints, lowest: Ints
    ) -> LengthProblem:
        supply = self._supply(slips, hole, force, head).T / spacing
        return LengthProblem(supply, self.lengths, self.width, lowest, self.highest, self.blocks)

    def held(self, hole: float, spacing: float, force: float, head: float, levels: Ints) -> Floats:
        """For every slip, what the nails supply as a share of its demand."""
        whole = self._whole[hole][:, levels, np.arange(self.rows)][self._case]
        forces = least_capacity(force, head, self._in_front[hole], whole)
        return (self._share * forces).sum(1) / spacing

    def held_by_case(
        self, hole: float, spacing: float, force: float, head: float, levels: Ints
    ) -> list[Floats]:
        """For each case, `held` for the slips of its pools, in their order."""
        held = self.held(hole, spacing, force, head, levels)[: len(self._case)]
        return [held[self._case == index] for index in range(len(self.cases))]

    def shortest(
        self, hole: float, spacing: float, force: float, head: float, lowest: Ints, thorough: bool
    ) -> Ints | None:
        """Levels that hold every slip in every pool, or None if the longest nails cannot."""
        if (lowest > self.highest).any():
            return None
        while True:
            problem = self.problem(hole, spacing, force, head, self._working, lowest)
            levels = problem.shortest(thorough)
            if levels is None:
                return None
            held = self.held(hole, spacing, force, head, levels)
            unheld = np.flatnonzero(held < 1 - 1e-9)
            if not len(unheld):
                return levels
            unheld = unheld[np.argsort(held[unheld], kind="stable")]
            spread = np.linspace(0, 1, NEW_SLIPS) ** 2 * (len(unheld) - 1)
            self._working = np.r_[self._working, np.unique(unheld[spread.astype(np.intp)])]
