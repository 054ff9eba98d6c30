"""Spencer and Morgenstern-Price: force and moment equilibrium, with X = λ f(x) E.

For one slice, with A = F cos α + tan φ sin α and B = F sin α - tan φ cos α,

    E_right (A + λ f_right B) = E_left (A + λ f_left B) + c l - u l tan φ - H A - V B.

Along the curve of force equilibrium, the moment left over rises with λ and falls again, so roots
come in pairs. Only the regular one counts: that at which it falls through zero.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.stability.solve.simplified import split_loads
from soilnail.stability.solve.slices import Loads, Slices
from soilnail.stability.solve.support import Support
from soilnail.stability.solve.tilts import RATIO_RANGE

LEAST_M_ALPHA = 0.2  # Whitman and Bailey's limit, where the base is thrust upward
TENSION_ALLOWANCE = 0.05  # of the weight, beyond what cohesion and nails can explain
SETTLED = 3e-4  # the last step, in ln F and arctan λ
NEWTON_STEPS, SECANT_STEPS = 8, 7
WORTH_DROPPING = 600  # cells of finished slips; fewer are quicker to carry along
_NUDGE = 1e-6
_TILTS = np.arctan(RATIO_RANGE[0]) - 0.1, np.arctan(RATIO_RANGE[1]) + 0.1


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

    def linearised(self, fos: Floats, ratio: Floats) -> tuple[Floats, Floats, Mask]:
        """As `imbalance`, but each of the two is followed by its slopes in ln F and arctan λ."""
        if self.shape is not None:
            log_fos, tilt = _NUDGE * np.array([[0, 1, 0], [0, 0, 1]])[..., None]
            *both, positive = self.imbalance(fos * np.exp(log_fos), np.tan(np.arctan(ratio) + tilt))
            force, moment = (np.r_[each[:1], (each[1:] - each[0]) / _NUDGE] for each in both)
            return force, moment, positive[0]
        f, lam = fos[:, None], ratio[:, None]
        growth = f * (self.cos + lam * self.sin)
        divisor = growth + self.grip_sin - lam * self.grip_cos
        rising = self.by_fos * f
        side = self.constant + rising
        if self.over_fos is not None:
            falling = self.over_fos / f
            side += falling
            rising -= falling
        parts = np.empty((3, *side.shape))
        thrust = np.divide(side, divisor, out=parts[0])
        np.divide(rising - thrust * growth, divisor, out=parts[1])
        np.divide(thrust * (self.grip_cos - f * self.sin), divisor, out=parts[2])
        force = np.einsum("kij->ki", parts)
        moment = np.einsum("kij,ij->ki", parts, lam * self.x - self.z)
        passive_moment = self.passive_moment / fos
        moment[0] += self.moment + passive_moment
        moment[1] -= passive_moment
        moment[2] += np.einsum("ij,ij->i", thrust, self.x)
        by_tilt = 1 + ratio * ratio
        force[2] *= by_tilt
        moment[2] *= by_tilt
        return force, moment, divisor.min(-1) > 0

    def force_at(self, ratio: Floats) -> Callable[[Floats], Floats]:
        """The force left over at these values of λ, as a function of F."""
        if self.shape is not None:
            return lambda fos: self.increments(fos, ratio)[0].sum(-1)
        lam = ratio[..., None]
        growth, grip = self.cos + lam * self.sin, self.grip_sin - lam * self.grip_cos
        terms = [self.constant, self.by_fos, *([] if self.over_fos is None else [self.over_fos])]

        def force(fos: Floats) -> Floats:
            inverse = growth * fos[..., None]
            inverse += grip
            np.reciprocal(inverse, out=inverse)
            sums = (np.einsum("...ij,ij->...i", inverse, term) for term in terms)
            return np.asarray(sum(s * by for s, by in zip(sums, (1, fos, 1 / fos), strict=False)))

        return force


def newton(
    equations: Equilibrium,
    fos: Floats,
    ratio: Floats,
    steps: int = NEWTON_STEPS,
    last_step: float = SETTLED,
) -> tuple[Floats, Floats]:
    """F and λ of the regular root, if the start leads to it; else NaN."""
    found = np.full((2, len(fos)), np.nan)
    live, going = np.arange(len(fos)), np.ones(len(fos), dtype=bool)
    at = np.array([np.log(fos), np.arctan(ratio)])
    safe = at * [[1.0], [0.0]]
    with np.errstate(all="ignore"):
        for _ in range(steps):
            (f0, f1, f2), (m0, m1, m2), usable = equations.linearised(np.exp(at[0]), np.tan(at[1]))
            determinant = f1 * m2 - f2 * m1
            step = np.array([f2 * m0 - m2 * f0, m1 * f0 - f1 * m0]) / determinant
            size = np.maximum(*np.abs(step))
            step *= np.minimum(0.3 / size, 1)
            usable &= size < np.inf
            if usable.all():
                safe, at = at, at + step
            else:
                safe, at = np.where(usable, at, safe), np.where(usable, at + step, (at + safe) / 2)
            settled = going & usable & (size < last_step)
            if settled.any():
                regular = settled & (determinant > 0)
                found[:, live[regular]] = at[:, regular]
            going &= ~settled & (at[1] > _TILTS[0]) & (at[1] < _TILTS[1])
            if not (count := np.count_nonzero(going)):
                break
            if (len(going) - count) * equations.x.shape[1] > WORTH_DROPPING:
                live, at, safe = live[going], at[:, going], safe[:, going]
                equations, going = equations.take(going), going[going]
    return np.exp(found[0]), np.tan(found[1])


def force_balance(equations: Equilibrium, fos: Floats, ratio: Floats) -> tuple[Floats, Floats]:
    """At each λ: the F that balances forces, or NaN, and the moment that is then left over."""
    at, step = np.log(fos), np.full(fos.shape, 0.02)
    with np.errstate(all="ignore"):
        force_at = equations.force_at(ratio)
        before = force_at(np.exp(at - step))
        for _ in range(SECANT_STEPS):
            force = force_at(np.exp(at))
            step = np.where(force == before, 0, np.clip(step * force / (before - force), -0.5, 0.5))
            at, before = at + step, force
            if not (np.abs(step) > SETTLED).any():
                break
        _, moment, positive = equations.imbalance(np.exp(at), ratio)
    found = positive & (np.abs(step) < 10 * SETTLED)
    return np.where(found, np.exp(at), np.nan), np.where(found, moment, -np.inf)


def admissible(
    equations: Equilibrium, slices: Slices, support: Support | None, fos: Floats, ratio: Floats
) -> Mask:
    """Within the limits on λ, on m_α and on tension between slices. False for NaN."""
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
