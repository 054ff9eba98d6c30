"""Spencer and Morgenstern-Price: force and moment equilibrium, with X = λ f(x) E.

For one slice, with A = F cos α + tan φ sin α and B = F sin α - tan φ cos α,

    E_right (A + λ f_right B) = E_left (A + λ f_left B) + c l - u l tan φ - H A - V B.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.stability.solve.simplified import split_loads
from soilnail.stability.solve.slices import Loads, Slices
from soilnail.stability.solve.support import Support

LEAST_M_ALPHA = 0.2  # Whitman and Bailey's limit, where the base is thrust upward
RATIO_RANGE = (-1.0, 4.0)  # of λ
TENSION_ALLOWANCE = 0.05  # of the weight, beyond what cohesion and nails can explain
_NUDGE = 1e-6


@dataclass(frozen=True)
class Equilibrium:
    """The equations of a batch, ready for trial values of F and λ."""

    sin: Floats
    cos: Floats
    grip_sin: Floats  # tan φ sin α
    grip_cos: Floats
    constant: Floats  # the right-hand side is constant + by_fos F + over_fos / F
    by_fos: Floats
    over_fos: Floats | None
    x: Floats
    z: Floats
    moment: Floats
    passive_moment: Floats
    shape: Floats | None  # f at the slice edges; None for Spencer

    @classmethod
    def of(cls, slices: Slices, support: Support | None, half_sine: bool) -> "Equilibrium":
        loads, passive = split_loads(slices, support)
        sin, cos, friction = slices.sin, slices.cos, slices.friction

        def resolved(part: Loads) -> tuple[Floats, Floats]:
            normal = part.vertical * cos - part.horizontal * sin
            return friction * normal, -part.horizontal * cos - part.vertical * sin

        constant, by_fos = resolved(loads)
        constant, over_fos, passive_moment = constant + slices.intercept, None, 0 * slices.area
        if passive:
            over_fos, pull = resolved(passive)
            constant, passive_moment = constant + pull, passive.moment.sum(1)
        start, end = slices.edges[:, :1], slices.edges[:, -1:]
        shape = np.sin(np.pi * (slices.edges - start) / (end - start)) if half_sine else None
        return cls(
            *(sin, cos, friction * sin, friction * cos, constant, by_fos),
            over_fos=over_fos,
            x=slices.x - slices.pivot_x[:, None],
            z=slices.z - slices.pivot_z[:, None],
            moment=loads.moment.sum(1),
            passive_moment=passive_moment,
            shape=shape,
        )

    def take(self, index: Ints | Mask) -> "Equilibrium":
        parts: dict[str, Any] = {
            name: p if p is None else p[index] for name, p in vars(self).items()
        }
        return Equilibrium(**parts)

    def coefficients(self, fos: Floats) -> tuple[Floats, Floats]:
        """A and B."""
        column = fos[..., None]
        return column * self.cos + self.grip_sin, column * self.sin - self.grip_cos

    def increments(self, fos: Floats, ratio: Floats) -> tuple[Floats, Floats, Floats]:
        """Across each slice: the change in E, the change in X, and the divisor A + λ f B."""
        a, b = self.coefficients(fos)
        side = self.constant + self.by_fos * fos[..., None]
        if self.over_fos is not None:
            side += self.over_fos / fos[..., None]
        ratio = ratio[..., None]
        if self.shape is None:
            divisor = a + ratio * b
            thrust = side / divisor
            return thrust, ratio * thrust, divisor
        left, right = ratio * self.shape[:, :-1], ratio * self.shape[:, 1:]
        divisor = a + right * b
        carried = np.cumprod((a + left * b) / divisor, axis=-1)
        thrust = carried * np.cumsum(side / (divisor * carried), axis=-1)
        return np.diff(thrust, prepend=0), np.diff(right * thrust, prepend=0), divisor

    def imbalance(self, fos: Floats, ratio: Floats) -> tuple[Floats, Floats, Mask]:
        """The force and the moment left over, and whether every divisor is positive."""
        thrust, shear, divisor = self.increments(fos, ratio)
        moment = (self.x * shear - self.z * thrust).sum(-1)
        moment += self.moment + self.passive_moment / fos
        return thrust.sum(-1), moment, divisor.min(-1) > 0


def newton(
    equations: Equilibrium, fos: Floats, ratio: Floats, steps: int
) -> tuple[Floats, Floats, Mask]:
    """F and λ from the given start, or NaN. It steps in ln F and arctan λ.

    Roots come in pairs. The mask marks the regular one, where the F that balances forces climbs
    through the F that balances moments as λ grows.
    """
    found = np.full((2, len(fos)), np.nan)
    live, regular = np.arange(len(fos)), np.zeros(len(fos), dtype=bool)
    at = np.array([np.log(fos), np.arctan(ratio)])
    safe = np.array([at[0], np.zeros(len(fos))])
    low, high = np.arctan(RATIO_RANGE)
    nudges = _NUDGE * np.array([[0, 1, 0], [0, 0, 1]])[..., None]
    for _ in range(steps):
        trial = at[:, None] + nudges
        with np.errstate(all="ignore"):
            force, moment, positive = equations.imbalance(np.exp(trial[0]), np.tan(trial[1]))
            (f1, f2), (m1, m2) = force[1:] - force[0], moment[1:] - moment[0]
            step = np.array([f2 * moment[0] - m2 * force[0], m1 * force[0] - f1 * moment[0]])
            determinant = f1 * m2 - f2 * m1
            step *= _NUDGE / determinant
            size = np.abs(step).max(0)
            step *= np.minimum(0.3 / size, 1)
        usable = positive[0] & np.isfinite(step).all(0)
        safe = np.where(usable, at, safe)
        at = np.where(usable, at + step, (at + safe) / 2)
        settled = usable & (size < 3e-4)
        found[:, live[settled]] = at[:, settled]
        regular[live] = determinant > 0
        going = ~settled & (at[1] > low - 0.1) & (at[1] < high + 0.1)
        if not going.any():
            break
        if not going.all():
            live, at, safe = live[going], at[:, going], safe[:, going]
            equations = equations.take(going)
    return np.exp(found[0]), np.tan(found[1]), regular


def force_balance(equations: Equilibrium, fos: Floats, ratio: Floats) -> Floats:
    """The F that balances forces alone at a given λ, from the given start; or NaN."""
    at, step, positive = np.log(fos), np.zeros(fos.shape), np.zeros((1, *fos.shape), dtype=bool)
    with np.errstate(all="ignore"):
        for _ in range(5):
            force, _, positive = equations.imbalance(np.exp([at, at + _NUDGE]), ratio)
            step = np.clip(_NUDGE * force[0] / (force[0] - force[1]), -0.4, 0.4)
            at += step
    return np.where(positive[0] & (np.abs(step) < 1e-3), np.exp(at), np.nan)


def plausible(
    equations: Equilibrium, slices: Slices, support: Support | None, fos: Floats, ratio: Floats
) -> Mask:
    """Guards on λ, on m_α and on tension between slices. False where there is no root."""
    with np.errstate(all="ignore"):
        thrust, _, divisor = equations.increments(fos, ratio)
    tilt = ratio[:, None] * (1 if equations.shape is None else equations.shape[:, 1:])
    m_alpha = divisor / (fos[:, None] * np.sqrt(1 + tilt**2))
    thrust_upward = (slices.sin < tilt * slices.cos) & (slices.length > 0)
    held = (slices.cohesion * slices.length).sum(1) / fos
    if support:
        held -= support.loads.horizontal.sum(1)
    tension = -np.cumsum(thrust, axis=1).min(1)
    return (
        (ratio >= RATIO_RANGE[0])
        & (ratio <= RATIO_RANGE[1])
        & (m_alpha > LEAST_M_ALPHA * thrust_upward).all(1)
        & (tension <= held + TENSION_ALLOWANCE * slices.vertical.sum(1))
    )
