"""The forces on the mass above a polyline, as a table with a row for each slice and each nail."""

import math

import numpy as np
from numba import njit

from benchmarks.independent.slope import Array, Slope

# Columns. A force (PX, PZ) and its MOMENT act at the point (X, Z) of the base.
X, Z, COS, SIN, TAN_PHI, COHESION, UPLIFT, PX, PZ, MOMENT, IS_NAIL = range(11)
compiled = njit(cache=True, error_model="numpy")


@compiled
def level(xs: Array, zs: Array, x: float) -> float:
    piece = min(max(np.searchsorted(xs, x) - 1, 0), len(xs) - 2)
    return zs[piece] + (zs[piece + 1] - zs[piece]) * (x - xs[piece]) / (xs[piece + 1] - xs[piece])


@compiled
def _end_at_crack(slope: Slope, xs: Array, zs: Array) -> float:
    """x where the slip last rises through the foot of the tension crack."""
    at = np.sort(np.concatenate((xs, slope.x[(slope.x > xs[0]) & (slope.x < xs[-1])])))
    after = -slope.crack
    for index in range(len(at) - 2, -1, -1):
        under = level(slope.x, slope.ground, at[index]) - slope.crack - level(xs, zs, at[index])
        if under > 0:
            return at[index] + (at[index + 1] - at[index]) * under / (under - after)
        after = under
    return xs[-1]


@compiled
def _nail(slope: Slope, index: int, xs: Array, zs: Array, end: float) -> tuple[float, float]:
    """Where the slip crosses it, and its force for each metre of road."""
    x, z, dip, length = slope.nails[index, :4]
    fall = math.tan(dip)
    for piece in range(len(xs) - 1):
        before, after = (zs[piece] - z + fall * (xs[piece] - x)), zs[piece + 1] - z
        after += fall * (xs[piece + 1] - x)
        if xs[piece + 1] > x and before <= 0 < after:
            at = min(xs[piece] - (xs[piece + 1] - xs[piece]) * before / (after - before), end)
            share = max(at - x, 0.0) / math.cos(dip) / length
            if share >= 1:
                break
            bond = slope.bond[index]
            step = int(share * (len(bond) - 1))
            front = bond[step] + (bond[step + 1] - bond[step]) * (share * (len(bond) - 1) - step)
            spacing, bar, head = slope.nails[index, 4:7]
            return at, min(bar, head + front, bond[-1] - front) / spacing
    return end, 0.0


@compiled
def forces(slope: Slope, xs: Array, zs: Array, count: int) -> Array:
    """Rows in order of x. There are none if the slip cannot form."""
    gx, ground, tops, soils, loads = slope.x, slope.ground, slope.tops, slope.soils, slope.loads
    start, end = xs[0], _end_at_crack(slope, xs, zs) if slope.crack > 0 else xs[-1]
    pulls = np.zeros((len(slope.nails), 2))
    first, last = level(gx, slope.along, start), level(gx, slope.along, end)
    for index in range(len(pulls)):
        if first - 1e-9 <= slope.nails[index, 7] <= last:
            pulls[index] = _nail(slope, index, xs, zs, end)
    rows = np.empty((count + (len(xs) + len(gx)) * (len(tops) + 1) + len(pulls) + 2, 11))
    used, piece, cell, left, in_fill, last_slice = 0, 0, 0, start, 0.0, 0
    while left < end - 1e-9 and used < len(rows) - len(pulls):
        while xs[piece + 1] <= left + 1e-10:
            piece += 1
        while cell < len(gx) - 2 and gx[cell + 1] <= left + 1e-10:
            cell += 1
        gradient = (zs[piece + 1] - zs[piece]) / (xs[piece + 1] - xs[piece])
        base, span = zs[piece] + gradient * (left - xs[piece]), gx[cell + 1] - gx[cell]
        right = min(left + (end - start) / count, xs[piece + 1], gx[cell + 1], end)
        for k in range(1, len(tops)):
            dip = (tops[k, cell + 1] - tops[k, cell]) / span
            meets = left + (tops[k, cell] + dip * (left - gx[cell]) - base) / (gradient - dip)
            if left + 1e-7 < meets < right:
                right = meets
        width, x = right - left, (left + right) / 2
        z, t, cos = base + gradient * width / 2, (x - gx[cell]) / span, 1 / math.hypot(1, gradient)
        rise = (ground[cell + 1] - ground[cell]) / span
        surface = ground[cell] + rise * (x - gx[cell])
        stress, lever, reached, stratum = 0.0, 0.0, z, -1
        for k in range(len(tops) - 1, -1, -1):
            top = min(tops[k, cell] + t * (tops[k, cell + 1] - tops[k, cell]), surface)
            if top > reached:
                stratum = k if stratum < 0 else stratum
                stress += soils[k, 0] * (top - reached)
                lever += soils[k, 0] * (top - reached) * ((top + reached) / 2 - z)
                reached = top
        stratum = max(stratum, 0)
        water = slope.water[cell] + t * (slope.water[cell + 1] - slope.water[cell])
        table = slope.tables[stratum, cell] * (1 - t) + t * slope.tables[stratum, cell + 1]
        pond = slope.water_weight * max(water - surface, 0.0)
        pore = min(max(soils[stratum, 3] * stress, slope.water_weight * (table - z)), stress + pond)
        vertical, normal, shear = stress, pond, 0.0
        for k in range(len(loads)):
            if loads[k, 0] < x < loads[k, 1]:
                share = (x - loads[k, 0]) / (loads[k, 1] - loads[k, 0])
                vertical, shear = vertical + loads[k, 2], shear + loads[k, 5]
                normal += loads[k, 3] + share * (loads[k, 4] - loads[k, 3])
        push, length, tan_phi = (normal * rise + shear) * width, width / cos, soils[stratum, 2]
        cohesion = max(soils[stratum, 1], soils[stratum, 4] * (stress + pond - pore))
        rows[used] = (
            *(x, z, cos, gradient * cos, tan_phi, cohesion * length, pore * length),
            push - slope.kh * stress * width,
            -(vertical + normal - shear * rise) * width,
            slope.kh * lever * width - push * (surface - z),
            0.0,
        )
        in_fill += length if stratum <= slope.lowest_fill else -length
        last_slice, used = used, used + 1
        for k in range(len(pulls)):
            at, pull = pulls[k, 0], pulls[k, 1]
            if pull > 0 and at <= right + 1e-9:
                pulls[k, 1], dip = 0.0, slope.nails[k, 2]
                angle = math.atan(gradient) + dip
                dilation = tan_phi / 2 if len(slope.grillage) else tan_phi
                if math.cos(angle) + dilation * math.sin(angle) > 0:
                    at_z = slope.nails[k, 1] - math.tan(dip) * (at - slope.nails[k, 0])
                    on_base, px = z + gradient * (at - x), pull * math.cos(dip)
                    rows[used] = (
                        *(at, on_base, cos, gradient * cos, tan_phi, 0.0, 0.0),
                        *(px, -pull * math.sin(dip), -px * (at_z - on_base), 1.0),
                    )
                    used += 1
        left = right
    if slope.crack > 0 and used:
        foot = level(xs, zs, end)
        depth = max(level(gx, ground, end) - foot, 0.0)
        head = max(min(slope.crack_water, depth), level(gx, slope.water, end) - foot)
        wet = min(head, depth)
        thrust = slope.water_weight * (head * wet - wet**2 / 2)
        rows[last_slice, PX] -= thrust
        rows[last_slice, MOMENT] += slope.water_weight * (head * wet**2 / 2 - wet**3 / 3)
        rows[last_slice, MOMENT] += thrust * (foot - rows[last_slice, Z])
    for k in range(len(slope.grillage)):
        low, high = slope.grillage[k, 0] + 0.01, slope.grillage[k, 1] - 0.01
        if in_fill > 0 and (low < start < high or low < end < high):
            used = 0
    return rows[:used]
