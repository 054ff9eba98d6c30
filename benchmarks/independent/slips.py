"""Slips from a list of numbers, and an evolution strategy that lowers their F.

The first two numbers are the distances of the ends along the ground. A circle has one more, its
sag over its chord. A polyline has the x and z of each inner vertex.
"""

import math

import numpy as np

from benchmarks.independent.forces import compiled, forces, level
from benchmarks.independent.slope import Array, Slope
from benchmarks.independent.solver import bishop, spencer

ROUGH, FINE = 24, 200  # slices


@compiled
def _thickness(slope: Slope, xs: Array, zs: Array) -> tuple[float, float]:
    """The least and the greatest."""
    least = most = 0.0
    for i in range(1, len(xs) - 1):
        depth = level(slope.x, slope.ground, xs[i]) - zs[i]
        least, most = min(least, depth), max(most, depth)
    for i in range(np.searchsorted(slope.x, xs[0]), np.searchsorted(slope.x, xs[-1])):
        depth = slope.ground[i] - level(xs, zs, slope.x[i])
        least, most = min(least, depth), max(most, depth)
    return least, most


@compiled
def _polyline(
    slope: Slope, at: Array, x0: float, z0: float, x1: float, z1: float
) -> tuple[Array, Array]:
    """Made convex, and lowered if it is too thin."""
    xs, zs = np.empty(len(at) // 2 + 1), np.empty(len(at) // 2 + 1)
    xs[0], zs[0], used = x0, z0, 1
    for i in range(2, len(at) + 2, 2):
        x, z = (at[i], max(at[i + 1], slope.floor + 1e-6)) if i < len(at) else (x1, z1)
        if i < len(at) and not xs[used - 1] + 2e-4 * (x1 - x0) < x < x1 - 2e-4 * (x1 - x0):
            continue
        while used > 1 and (zs[used - 1] - zs[used - 2]) * (x - xs[used - 2]) >= (
            z - zs[used - 2]
        ) * (xs[used - 1] - xs[used - 2]):
            used -= 1
        xs[used], zs[used], used = x, z, used + 1
    xs, zs = xs[:used], zs[:used]
    for _ in range(3):
        lack = slope.min_depth - _thickness(slope, xs, zs)[1]
        if lack <= 0:
            break
        zs[1:-1] = np.maximum(zs[1:-1] - lack - 1e-5, slope.floor + 1e-6)
    return xs, zs


@compiled
def slip(slope: Slope, at: Array, count: int) -> tuple[float, Array, Array]:
    """F and the vertices."""
    x0, x1 = level(slope.along, slope.x, at[0]), level(slope.along, slope.x, at[1])
    z0, z1 = level(slope.along, slope.ground, at[0]), level(slope.along, slope.ground, at[1])
    nothing = math.inf, np.zeros(0), np.zeros(0)
    toe, crest = slope.face
    within, beyond = min(z1, crest) - max(z0, toe), max(z1 - crest, 0.0) + max(toe - z0, 0.0)
    if x1 - x0 < 1e-3 or (beyond > 0 and within < min((crest - toe) / 2, beyond - 1)):
        return nothing
    circle, centre_x, centre_z = len(at) == 3, 0.0, 0.0
    if circle:
        chord, tilt = math.hypot(x1 - x0, z1 - z0), math.atan2(z1 - z0, x1 - x0)
        half = min(2 * math.atan(2 * max(at[2], 1e-3)), math.pi / 2 - 0.04 - abs(tilt))
        if half <= 0:
            return nothing
        radius = chord / 2 / math.sin(half)
        centre_x = x0 - radius * math.sin(tilt - half)
        centre_z = z0 + radius * math.cos(tilt - half)
        angles = np.linspace(tilt - half, tilt + half, count + 1)
        xs = centre_x + radius * np.sin(angles)
        zs = np.maximum(centre_z - radius * np.cos(angles), slope.floor + 1e-6)
    else:
        xs, zs = _polyline(slope, at, x0, z0, x1, z1)
        before = 0.0
        for i in range(len(xs) - 1):
            angle = math.degrees(math.atan2(zs[i + 1] - zs[i], xs[i + 1] - xs[i]))
            if not -50 <= angle <= 85 or (i > 0 and not -1e-6 <= angle - before <= 65):
                return nothing
            before = angle
    least, most = _thickness(slope, xs, zs)
    if least < -1e-6 or most < slope.min_depth:
        return nothing
    rows = forces(slope, xs, zs, 1 if circle else count)
    if not len(rows):
        return nothing
    fos = (
        bishop(rows, slope.passive, centre_x, centre_z) if circle else spencer(rows, slope.passive)
    )
    return fos, xs, zs


@compiled
def rough(slope: Slope, many: Array) -> Array:
    return np.array([slip(slope, at, ROUGH)[0] for at in many])


@compiled
def refine(
    slope: Slope, at: Array, exits: Array, spread: Array, steps: int, seed: int
) -> tuple[Array, float]:
    """(1+1)-CMA-ES (Igel, Suttorp and Hansen 2006), with the exit kept between `exits`."""
    np.random.seed(seed)
    size = len(at)
    shape, stride, success, rate = np.diag(spread), 1.0, 0.2, 2 / (size**2 + 6) * 2
    at, fos = at.copy(), slip(slope, at, ROUGH)[0]
    for _ in range(steps):
        draw, move = np.random.standard_normal(size), np.zeros(size)
        for i in range(size):
            for j in range(size):
                move[i] += shape[i, j] * draw[j]
        trial = at + stride * move
        trial[0] = min(max(trial[0], exits[0]), exits[1])
        trial[1] = min(max(trial[1], slope.limits[2]), slope.limits[3])
        found = slip(slope, trial, ROUGH)[0]
        success += ((found < fos) - success) / 12
        stride *= math.exp((success - 0.15) / (0.85 * (1 + size / 2)))
        if found < fos:
            at, fos, norm = trial, found, (draw**2).sum()
            growth = (math.sqrt(1 + rate * norm / (1 - rate)) - 1) / norm
            shape = math.sqrt(1 - rate) * (shape + growth * np.outer(move, draw))
        if stride < 2e-3:  # stuck against a guard, or ended: look about again
            shape, stride = np.diag(spread), 0.5
    return at, fos
