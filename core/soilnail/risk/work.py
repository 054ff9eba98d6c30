"""How the cost of a design would move if the ground proved stronger or weaker."""

import numpy as np

from soilnail.cost.estimate import cost_per_metre
from soilnail.model.face import face_of
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.works import SectionDesign
from soilnail.risk.draws import Draws
from soilnail.risk.pool import Pool
from soilnail.risk.result import Work

WORK_SAMPLES = 400
LEAST_FORCE = 20.0  # kN/m; about what the lightest grid of nails gives
STRONG_AND_WEAK = (10, 90)  # percentiles of the force that the nails must give


def work_needed(pool: Pool, draws: Draws, target: float, used: float) -> Work:
    """The change in the force that the target calls for, against what the design provides.

    `used` is the share of its nails' force that the design needs.
    """
    given = float(pool.shortfall(Draws.given(pool.section).divided(target))[0])
    needed = pool.shortfall(draws.take(slice(WORK_SAMPLES)).divided(target))
    provided = max(given / used, LEAST_FORCE)
    strong, weak = (
        float(1 + (force - given) / provided) if force > 0 else 0.0
        for force in np.percentile(needed, STRONG_AND_WEAK)
    )
    return Work(min(strong, 1.0), max(weak, 1.0))


def costs_with(design: SectionDesign, work: Work, basis: DesignBasis) -> tuple[float, float]:
    """For a metre, in strong and in weak ground. The nails follow the force; the facing stays."""
    cost, length = design.cost_per_m or 0.0, face_of(design.section).slope_length
    nails = cost
    if design.works.layout:
        nails = cost_per_metre(design.works.layout, None, length, (), basis.rates, basis.cost)
    strong = cost + nails * (work.strong - 1) if work.strong else 0.0
    return strong, cost + nails * (work.weak - 1)


def share_used(design: SectionDesign) -> float:
    """A slope that only just misses the target still gets a whole grid, with force to spare."""
    forces = design.nailed.nail_forces if design.nailed else ()
    held = sum(f / nail.spacing for f, nail in zip(forces, design.section.ties, strict=False))
    return (
        min(design.works.required_force / held, 1.0)
        if design.works.required_force and held
        else 1.0
    )
