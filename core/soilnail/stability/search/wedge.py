"""The wedges that HA 68/94 designs by: T_max, which needs most force, and T_ob, the last on the
base that needs any."""

from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.errors import AnalysisError
from soilnail.model.nail import Line, Point
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.surfaces import Polylines
from soilnail.stability.solve.wedge import (
    admissible,
    inclination_factor,
    wedge_forces,
    wedges_through,
)

ANGLES = (8.0, 80.0)  # the range of θ1
HIGHEST_NODE = 0.9  # of the ground's height over the toe, so that wedge 1 keeps a base
FARTHEST_NODE = 3.0  # slope heights behind the crest
ZOOMS = 7


@dataclass(frozen=True)
class CriticalWedge:
    points: Line  # toe, node and head
    upper_angle: float  # θ1
    force: float  # horizontal, kN/m; negative when the wedge stands unaided
    upper_lift: float  # tan(θ1 - φ')

    def nail_force(self, inclination: float) -> float:
        """ζ T: along the nails, in kN/m."""
        return self.force * float(inclination_factor(np.array(self.upper_lift), inclination))


def farthest_node(ground: Ground, toe: Point, crest: Point) -> float:
    return min(crest[0] + FARTHEST_NODE * (crest[1] - toe[1]), ground.end)


def wedge_grid(ground: Ground, toe: Point, x: Floats, share: Floats, angle: Floats) -> Polylines:
    """Every combination. A node's `share` is its height as a part of the ground's, over the toe."""
    x, share = x[:, None, None], share[None, :, None]
    return wedges_through(ground, toe, x, toe[1] + share * (ground.level(x) - toe[1]), angle)


def _forces(ground: Ground, wedges: Polylines, sliding: float) -> Floats:
    if not len(wedges):
        return np.zeros(0)
    forces = wedge_forces(ground, wedges, sliding)
    return np.where(admissible(ground, forces.slices), forces.thrusts.sum(0), -np.inf)


def _upper_angle(wedges: Polylines) -> Floats:
    return np.degrees(np.arctan2(np.diff(wedges.z)[:, 1], np.diff(wedges.x)[:, 1]))


def critical_wedge(
    ground: Ground, toe: Point, crest: Point, sliding: float = 1.0, level_base: bool = False
) -> CriticalWedge:
    """The T_max mechanism through `toe`, by a grid that closes in on its best point."""
    low = np.array([toe[0], 0, ANGLES[0]])
    high = np.array(
        [farthest_node(ground, toe, crest), 0 if level_base else HIGHEST_NODE, ANGLES[1]]
    )
    counts = np.array([24, 7, 10])
    axes = [np.linspace(*ends) for ends in zip(low, high, counts, strict=True)]
    step = (high - low) / (counts - 1)
    for _ in range(ZOOMS):
        wedges = wedge_grid(ground, toe, *axes)
        forces = _forces(ground, wedges, sliding)
        if not np.isfinite(forces).any():
            raise AnalysisError("no two-part wedge through the toe fits in this section")
        best = wedges.take(np.array([forces.argmax()]))
        x, z, angle = best.x[0, 1], best.z[0, 1], _upper_angle(best)[0]
        centre = np.array([x, (z - toe[1]) / (ground.level(x) - toe[1]), angle])
        step = step / 2
        around = np.clip(centre + np.arange(-3, 4)[:, None] * step, low, high)
        axes = [np.unique(values) for values in around.T]
    upper = wedge_forces(ground, best, sliding).lifts[0, 0]
    return CriticalWedge(best.surface(0).points, float(angle), float(forces.max()), float(upper))


def base_length(ground: Ground, toe: Point, crest: Point, sliding: float = 1.0) -> float:
    """L_B: from the toe to the node of the T_ob mechanism, beyond which no base wedge needs force.

    It is infinite when the section ends first.
    """
    x = np.linspace(toe[0], farthest_node(ground, toe, crest), 61)
    wedges = wedge_grid(ground, toe, x, np.zeros(1), np.linspace(*ANGLES, 25))
    worst = np.full(len(x), -np.inf)
    np.maximum.at(worst, np.searchsorted(x, wedges.x[:, 1]), _forces(ground, wedges, sliding))
    if not (worst > 0).any():
        return 0.0
    last = np.flatnonzero(worst > 0)[-1]
    if not np.isfinite(worst[last + 1 :]).any():
        return np.inf
    share = worst[last] / (worst[last] - worst[last + 1]) if np.isfinite(worst[last + 1]) else 1
    return float(x[last] + share * (x[1] - x[0]) - toe[0])
