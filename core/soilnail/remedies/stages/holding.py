"""What a stage that fails asks of any layout, so that the layout search sizes for it."""

from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.model.cut import Stage
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.demand import Pool, pools_from_failures
from soilnail.remedies.stages.lifts import Excavation, lift_bottoms

MARGIN = 1.01  # on the target, for the slips that lie between those in the pools


@dataclass(frozen=True)
class StagePool:
    """Whatever the rows, the digging passes this level with only those above it in place."""

    slips: Pool
    level: float
    lowest: float
    below_row: float

    @property
    def demand(self) -> Floats:
        return self.slips.demand

    @property
    def governing(self) -> Ints:
        return self.slips.governing

    def crossings(self, heads: Floats, inclination: float) -> tuple[Floats, Floats]:
        efficiency, distance = self.slips.crossings(heads, inclination)
        in_place = lift_bottoms(heads[:, 1], self.lowest, self.below_row) > self.level + 1e-9
        return np.where(in_place, efficiency, 0.0), np.where(in_place, distance, np.inf)


def held_in_stages(
    section: Section, basis: DesignBasis
) -> tuple[tuple[Stage, ...] | None, list[Pool]]:
    """The stages if all pass, or else None and the slips that fail. No cut has no stages."""
    excavation = Excavation(section, basis)
    lifts, aim = list(excavation.lifts()), MARGIN * excavation.case.target
    failed = [lift for lift in lifts if not lift.verdict.passes]
    if not failed or excavation.span is None:
        return tuple(map(excavation.stage, lifts)), []
    return None, [
        StagePool(pool, lift.level, excavation.span[0], excavation.below_row)
        for lift in failed
        for state in lift.verdict.states
        if not state.passes
        for pool in pools_from_failures(state.slip.trials, aim, aim)
    ]
