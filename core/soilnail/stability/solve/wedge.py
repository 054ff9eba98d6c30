"""The two-part wedge of HA 68/94, over arrays of wedges.

A wedge is a polyline of toe, node and head. Wedge 1 is the upper, behind a vertical boundary
through the node. Strengths are taken as given, so a force here is what holds the wedges at F = 1.
"""

from dataclasses import dataclass, replace

import numpy as np

from soilnail.model.arrays import Floats, Mask
from soilnail.model.nail import Point
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.linear import Balance, Influence
from soilnail.stability.solve.slices import Slices, cut
from soilnail.stability.solve.surfaces import Polylines

LEAST_DIVISOR = 1e-6
SLICES = 12  # the bases are straight, so more would only follow the water table more closely


def wedges_through(ground: Ground, toe: Point, x: Floats, z: Floats, angle: Floats) -> Polylines:
    """The possible wedges among those with nodes (x, z) and upper bases at `angle` degrees."""
    x, z, angle = (np.ravel(part) for part in np.broadcast_arrays(x, z, angle))
    rise = np.tan(np.radians(angle))
    keep = (x > toe[0]) & (z < ground.level(x) - 1e-6) & (z >= ground.section.floor)
    keep &= rise * (x - toe[0]) >= z - toe[1] - 1e-9
    x, z, rise = x[keep], z[keep], rise[keep]
    head = _daylight(ground, x, z, rise)
    xs = np.column_stack([np.full(len(x), toe[0]), x, head])
    zs = np.column_stack([np.full(len(x), toe[1]), z, z + rise * (head - x)])
    return Polylines.through(xs, zs).take(np.isfinite(head))


def _daylight(ground: Ground, x: Floats, z: Floats, rise: Floats) -> Floats:
    """x where each line from a buried point first meets the ground, or NaN if it never does."""
    at = np.maximum(ground.surface[0], x[:, None])
    cover = ground.level(at) - z[:, None] - rise[:, None] * (at - x[:, None])
    rows, out = np.arange(len(x)), np.argmax(cover <= 0, axis=1)
    under, over = cover[rows, out - 1], cover[rows, out]
    share = under / np.where(out > 0, under - over, np.nan)
    return at[rows, out - 1] + share * (at[rows, out] - at[rows, out - 1])


def admissible(ground: Ground, slices: Slices) -> Mask:
    """Wholly underground, and as thick as the section's least slip."""
    return slices.buried & (slices.depth >= ground.section.min_depth)


def influence(slices: Slices) -> Influence:
    """Of horizontal equilibrium at F = 1, with no shear between the slices."""
    return Balance.of_forces(slices).influence(slices, least=LEAST_DIVISOR)


def lift(slices: Slices) -> Floats:
    """tan(θ - φ'): the horizontal thrust that a unit of vertical load gives each slice."""
    return -influence(slices).vertical


def thrust(slices: Slices) -> Floats:
    """[W (tan θ - tan φ') + (U tan φ' - K) / cos θ] / (1 + tan θ tan φ'), slice by slice."""
    return -influence(slices).surplus(slices)


def inclination_factor(upper_lift: Floats, inclination: float) -> Floats:
    """ζ = cos(θ1 - φ') / cos(θ1 - φ' + δ); huge for nails too steep to help."""
    dip = np.radians(inclination)
    return 1 / np.maximum(np.cos(dip) - np.sin(dip) * upper_lift, 1e-6)


@dataclass(frozen=True)
class WedgeForces:
    """In kN/m. Methods give a row for wedge 1 and a row for wedge 2."""

    slices: Slices
    node_x: Floats
    node_z: Floats

    @property
    def upper(self) -> Mask:
        return self.slices.x > self.node_x[:, None]

    def sums(self, values: Floats) -> Floats:
        upper = (values * self.upper).sum(1)
        return np.array([upper, values.sum(1) - upper])

    def means(self, values: Floats) -> Floats:
        """Along each base."""
        lengths = self.slices.length
        return self.sums(values * lengths) / np.maximum(self.sums(lengths), 1e-12)

    @property
    def thrusts(self) -> Floats:
        """T1 and T2, which are horizontal. There is no friction between the wedges."""
        return self.sums(thrust(self.slices))

    @property
    def lifts(self) -> Floats:
        return self.means(lift(self.slices))

    def boundary(self, ground: Ground) -> tuple[Floats, Floats]:
        """The water's thrust on the boundary between the wedges, and the least tan φ' on it."""
        height = np.maximum(ground.level(self.node_x) - self.node_z, 0)
        z = self.node_z[:, None] + height[:, None] * (np.arange(8) + 0.5) / 8
        x = np.broadcast_to(self.node_x[:, None], z.shape)
        stratum = ground.stratum(x, z)
        water = ground.pore_pressure(x, z, stratum, ground.total_stress(x, z))
        return water.mean(1) * height, ground.friction[stratum].min(1)

    def boundary_shear(self, ground: Ground, share: float = 1.0) -> tuple[Floats, Floats]:
        """The vertical force between the wedges, and that force for each kN of wedge 1's thrust.

        `share` of the boundary's tan φ' is mobilised, on the effective force alone.
        """
        water, friction = self.boundary(ground)
        effective, friction = self.thrusts[0] - water, share * friction
        steepness = np.maximum(self.lifts[0], 0)
        rate = (effective > 0) * friction / (1 + steepness * friction)
        return rate * effective, rate


def wedge_forces(ground: Ground, wedges: Polylines, sliding: float = 1.0) -> WedgeForces:
    """`sliding` is λs: the share of strength left where wedge 2 slides on a level reinforcement."""
    slices, x, z = cut(ground, wedges, SLICES), wedges.x[:, 1], wedges.z[:, 1]
    if sliding != 1:
        level_base = (z == wedges.z[:, 0])[:, None] & (slices.x < x[:, None])
        left = np.where(level_base, sliding, 1.0)
        slices = replace(slices, cohesion=slices.cohesion * left, friction=slices.friction * left)
    return WedgeForces(slices, x, z)


def cohesion_at_failure(ground: Ground, wedge: Polylines, friction_angles: Floats) -> Floats:
    """Back-analysis: for each φ', the c' at which one known wedge needs no force.

    One strength is taken along the whole slip. It is negative where φ' alone is too much.
    """
    count = len(friction_angles)
    slices = cut(ground, wedge.take(np.zeros(count, dtype=np.intp)), SLICES)
    friction = np.tan(np.radians(friction_angles))[:, None]
    without, with_one = (
        thrust(replace(slices, friction=friction, cohesion=np.full((count, 1), cohesion))).sum(1)
        for cohesion in (0.0, 1.0)
    )
    return without / (without - with_one)
