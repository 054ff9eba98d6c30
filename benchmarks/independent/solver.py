"""Bishop's and Spencer's methods on a table of forces. Infinity stands for no answer.

With the forces between slices inclined at θ, the net one on a slice is

    Q = (c l - (u l + P_n) tan φ + F P_t) / (F cos(α - θ) + tan φ sin(α - θ)),

where P_n and P_t are its loads across and up the base (Spencer 1967).
"""

import math

import numpy as np

from benchmarks.independent.forces import (
    COHESION,
    COS,
    IS_NAIL,
    MOMENT,
    PX,
    PZ,
    SIN,
    TAN_PHI,
    UPLIFT,
    X,
    Z,
    compiled,
)
from benchmarks.independent.slope import Array

ANGLES = np.radians(np.array([-45.0, -30, -15, 0, 10, 20, 30, 38, 46, 54, 62, 69, 75.9]))
LEVEL = 3  # the index of θ = 0


@compiled
def _net(
    rows: Array, i: int, passive: bool, fos: float, cos: float, sin: float
) -> tuple[float, float, float]:
    """Q, its divisor, and the share of the row's load that acts."""
    share = 1 / fos if passive and rows[i, IS_NAIL] else 1.0
    c, s, px, pz = rows[i, COS], rows[i, SIN], share * rows[i, PX], share * rows[i, PZ]
    divisor = fos * (c * cos + s * sin) + rows[i, TAN_PHI] * (s * cos - c * sin)
    strength = rows[i, COHESION] - (rows[i, UPLIFT] + pz * c - px * s) * rows[i, TAN_PHI]
    return (strength + fos * (px * c + pz * s)) / divisor, divisor, share


@compiled
def _left_over(
    rows: Array, passive: bool, fos: float, cos: float, sin: float, x: float, z: float
) -> tuple[float, float]:
    """The force, and the moment about (x, z)."""
    force = moment = 0.0
    for i in range(len(rows)):
        net, _, share = _net(rows, i, passive, fos, cos, sin)
        force += net
        moment += share * rows[i, MOMENT] + net * ((rows[i, X] - x) * sin - (rows[i, Z] - z) * cos)
    return force, moment


@compiled
def _balance(
    rows: Array, passive: bool, angle: float, fos: float, of_moments: bool, x: float, z: float
) -> tuple[float, float]:
    """F that balances forces or moments, by secants within a bracket, and the moment left."""
    cos, sin, low, high = math.cos(angle), math.sin(angle), 0.01, 100.0
    for i in range(len(rows)):
        along = rows[i, COS] * cos + rows[i, SIN] * sin
        pole = -rows[i, TAN_PHI] * (rows[i, SIN] * cos - rows[i, COS] * sin) / along
        low, high = (max(low, pole), high) if along > 0 else (low, min(high, pole))
    if not low < fos < high:
        fos = min(low + 1, (low + high) / 2)
    last_fos = last = math.nan
    for _ in range(30 if low < high else 0):
        force, moment = _left_over(rows, passive, fos, cos, sin, x, z)
        spare = moment if of_moments else force
        low, high = (fos, high) if spare > 0 else (low, fos)
        guess = 1 / (1 / fos - spare * (1 / fos - 1 / last_fos) / (spare - last))
        if abs(guess - fos) < 1e-6 * fos:
            return fos, moment
        if math.isnan(last):
            guess = fos * (1.02 if spare > 0 else 0.98)
        last_fos, last = fos, spare
        fos = guess if low < guess < high else math.sqrt(low * high)
        if high - low < 1e-7:
            break
    return math.inf, math.nan


@compiled
def _sound(rows: Array, passive: bool, fos: float, angle: float, with_tension: bool) -> bool:
    cos, sin = math.cos(angle), math.sin(angle)
    thrust = tension = allowed = 0.0
    for i in range(len(rows)):
        net, divisor, _ = _net(rows, i, passive, fos, cos, sin)
        if rows[i, SIN] * cos < rows[i, COS] * sin and divisor < 0.2 * fos:
            return False
        thrust += net * cos
        tension = max(tension, -thrust)
        allowed += rows[i, PX] if rows[i, IS_NAIL] else rows[i, COHESION] / fos - 0.05 * rows[i, PZ]
    return not with_tension or tension <= allowed


@compiled
def bishop(rows: Array, passive: bool, x: float, z: float) -> float:
    fos = _balance(rows, passive, 0.0, 1.3, True, x, z)[0]
    return fos if fos < math.inf and _sound(rows, passive, fos, 0.0, False) else math.inf


@compiled
def spencer(rows: Array, passive: bool) -> float:
    """The first root, from θ = 0, at which the moment left over falls through zero."""
    x, z = rows[0, X], rows[0, Z]
    janbu, before = _balance(rows, passive, 0.0, 1.3, False, x, z)
    if janbu == math.inf:
        return math.inf
    if np.ptp(rows[:, SIN]) < 1e-9 and np.ptp(rows[:, TAN_PHI]) == 0:
        return janbu  # a plane
    for way in (1, -1):
        index, fos, here = LEVEL, janbu, before
        while 0 <= index + way < len(ANGLES):
            fos, there = _balance(rows, passive, ANGLES[index + way], fos, False, x, z)
            if fos == math.inf:
                break
            if way * here > 0 >= way * there:
                a, b = ANGLES[index], ANGLES[index + way]
                for _ in range(25):  # the Illinois rule
                    angle = b - there * (b - a) / (there - here)
                    fos, moment = _balance(rows, passive, angle, fos, False, x, z)
                    if fos == math.inf or abs(angle - b) < 1e-4:
                        break
                    a, here = (b, there) if moment * there < 0 else (a, here / 2)
                    b, there = angle, moment
                resists = angle >= 0 or fos >= janbu
                good = fos < math.inf and resists and _sound(rows, passive, fos, angle, True)
                return fos if good else math.inf
            index, here = index + way, there
    return math.inf
