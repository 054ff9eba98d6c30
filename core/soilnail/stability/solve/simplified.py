"""The methods that leave out interslice shear: Ordinary, Bishop and Janbu.

Each returns NaN where there is no root, and infinity where nothing drives the slip.
"""

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.stability.solve.slices import Loads, Slices
from soilnail.stability.solve.support import Support

LEAST_FOS = 0.01  # stands for "no strength at all", so that the worst surface is never unsolved
TOLERANCE = 1e-7


def split_loads(slices: Slices, support: Support | None) -> tuple[Loads, Loads | None]:
    """The loads that act in full, and those that are divided by the factor of safety."""
    if support is None:
        return slices.loads, None
    if support.passive:
        return slices.loads, support.loads
    return slices.loads + support.loads, None


def ordinary(slices: Slices, support: Support | None) -> Floats:
    """Fellenius, with N' = W cos α - u l, never negative."""
    loads, passive = split_loads(slices, support)
    dx, dz = slices.x - slices.pivot_x[:, None], slices.z - slices.pivot_z[:, None]
    shear_arm, normal_arm = dx * slices.sin - dz * slices.cos, dx * slices.cos + dz * slices.sin

    def resolved(part: Loads) -> tuple[Floats, Floats]:
        normal = part.vertical * slices.cos - part.horizontal * slices.sin
        turning = part.vertical * dx - part.horizontal * dz - part.moment - normal * normal_arm
        return normal, turning.sum(1)

    normal, driving = resolved(loads)
    extra_normal, extra_driving = resolved(passive) if passive else (0 * normal, 0 * driving)
    driven = driving > 1e-9 * np.abs(loads.vertical * dx).sum(1)
    driving, fos = np.where(driven, driving, 1), np.ones(len(slices))
    for _ in range(60):
        effective = np.maximum(normal + extra_normal / fos[:, None] - slices.pore_force, 0)
        strength = slices.cohesion * slices.length + effective * slices.friction
        found = np.maximum(((strength * shear_arm).sum(1) - extra_driving) / driving, LEAST_FOS)
        settled = np.abs(found - fos) < TOLERANCE * found
        if passive is None or settled.all():
            return np.where(driven, found, np.inf)
        fos = np.sqrt(fos * found)
    return np.where(driven, np.where(settled, fos, np.nan), np.inf)


def bishop(slices: Slices, support: Support | None) -> Floats:
    """Moment equilibrium about the pivot."""
    return _balance(slices, support, slices.pivot_z[:, None] - slices.z, with_moments=True)


def janbu(slices: Slices, support: Support | None) -> Floats:
    """Horizontal force equilibrium, uncorrected."""
    return _balance(slices, support, np.ones((1, 1)), with_moments=False)


def janbu_correction(slices: Slices) -> Floats:
    """f0 = 1 + b1 (d/L - 1.4 (d/L)²), the usual fit to Janbu's chart, held at its peak."""
    x, z = slices.edges - slices.edges[:, :1], slices.edge_z - slices.edge_z[:, :1]
    run, rise = x[:, -1:], z[:, -1:]
    ratio = np.minimum(((x * rise - z * run) / (run**2 + rise**2)).max(1), 1 / 2.8)
    cohesive = (slices.cohesion * slices.length).any(1)
    frictional = (slices.friction * slices.length).any(1)
    b1 = np.where(cohesive & frictional, 0.5, np.where(cohesive, 0.67, 0.31))
    return 1 + b1 * (ratio - 1.4 * ratio**2)


def _balance(slices: Slices, support: Support | None, arm: Floats, with_moments: bool) -> Floats:
    """Solve Σ arm ΔE + Σ M = 0, which has the form Σ p / (F + q) = driving."""
    loads, passive = split_loads(slices, support)
    tan = slices.sin / slices.cos
    grip = arm * slices.friction / slices.cos**2

    def push(part: Loads) -> Floats:
        total = (arm * (part.vertical * tan + part.horizontal)).sum(1)
        return total - part.moment.sum(1) if with_moments else total

    p, q = arm * slices.intercept / slices.cos + grip * loads.vertical, slices.friction * tan
    driving = push(loads)
    driven = driving > 1e-9 * (arm * loads.vertical).sum(1)
    driving = np.where(driven, driving, np.abs(p).sum(1) + 1)
    if passive:
        nail_p, nail_pull = grip * passive.vertical, -push(passive)
    pole = np.maximum(-q.min(1), 0)
    fos = pole + 1
    for _ in range(40):
        inverse = 1 / (fos[:, None] + q)
        terms = p * inverse
        resisting, gradient = terms.sum(1), np.einsum("ij,ij->i", terms, inverse)
        if passive:
            terms = nail_p * inverse
            nails = (terms.sum(1) + nail_pull) / fos
            resisting += nails
            gradient += (np.einsum("ij,ij->i", terms, inverse) + nails) / fos
        # Newton's method on 1 / resisting, which is nearly straight in F.
        usable = (resisting > 0) & (gradient > 0)
        step = (resisting / driving - 1) * resisting / np.where(usable, gradient, 1)
        lowest = np.maximum(pole + (fos - pole) / 5, LEAST_FOS)
        found = np.maximum(np.where(usable, fos + step, 0), np.maximum(lowest, pole + 1e-9))
        settled = (np.abs(found - fos) < np.sqrt(TOLERANCE) * (found - pole)) | ~driven
        fos = found
        if settled.all():
            break
    return np.where(driven, np.where(settled, fos, np.nan), np.inf)
