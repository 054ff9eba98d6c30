"""Solves a batch of slices by a named method. An answer depends on its own slip alone."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.model.errors import InputError
from soilnail.stability.solve import simplified
from soilnail.stability.solve.rigorous import (
    LEAST_M_ALPHA,
    Equilibrium,
    admissible,
    force_balance,
    newton,
)
from soilnail.stability.solve.slices import Slices
from soilnail.stability.solve.support import Support
from soilnail.stability.solve.tilts import at_row, first_root, nearest_to_a_root, trial_tilts

RIGOROUS = ("spencer", "morgenstern_price")
METHODS = ("ordinary", "bishop", "janbu_simplified", "janbu_corrected", *RIGOROUS)
METHOD_NAMES = {
    "ordinary": "the Ordinary method",
    "bishop": "Bishop's method",
    "janbu_simplified": "Janbu's simplified method",
    "janbu_corrected": "Janbu's corrected method",
    "spencer": "Spencer's method",
    "morgenstern_price": "the Morgenstern-Price method",
}
# Spencer's method where it has a root, and otherwise the force equilibrium nearest to one.
SPENCER_OR_NEAREST = "spencer_or_nearest"
FIRST_TILT = 0.7  # of the forces between slices, as a share of the angle of the slip's chord


class Status(IntEnum):
    SOLVED = 0
    NO_ROOT = 1  # a slip that can form, on which the method's equations have no sound root
    INADMISSIBLE = 2  # it leaves the ground, or needs m_α or tension beyond the limits
    UNDRIVEN = 3


@dataclass(frozen=True)
class Solution:
    """One value for each surface."""

    fos: Floats  # NaN unless it is solved, or the nearest force equilibrium stands in
    ratio: Floats  # λ; NaN where the method, or the surface, leaves it open
    status: Ints


def solve(slices: Slices, method: str, support: Support | None = None) -> Solution:
    if method == SPENCER_OR_NEAREST:
        return _rigorous(slices, support, half_sine=False)
    if method not in METHODS:
        raise InputError("", "method", f"'{method}' is unknown", f"Use {', '.join(METHODS)}.")
    if method in RIGOROUS:
        found = _rigorous(slices, support, half_sine=method == "morgenstern_price")
        solved = found.status == Status.SOLVED
        fos, ratio = np.where(solved, [found.fos, found.ratio], np.nan)
        return Solution(fos, ratio, found.status)
    thrust_upward: Mask = np.zeros(len(slices), dtype=bool)
    if method == "ordinary":
        fos = simplified.ordinary(slices, support)
    else:
        fos = (simplified.bishop if method == "bishop" else simplified.janbu)(slices, support)
        m_alpha = slices.cos + slices.sin * slices.friction / fos[:, None]
        thrust_upward = np.asarray(((m_alpha < LEAST_M_ALPHA) & (slices.sin < 0)).any(1))
    if method == "janbu_corrected":
        fos = fos * simplified.janbu_correction(slices)
    status = np.where(np.isnan(fos), Status.NO_ROOT, Status.SOLVED)
    status[thrust_upward | ~slices.buried] = Status.INADMISSIBLE
    status[np.isinf(fos)] = Status.UNDRIVEN
    return Solution(
        np.where(status == Status.SOLVED, fos, np.nan), np.full(len(fos), np.nan), status
    )


def assumed_ratio(slices: Slices) -> Floats:
    """A λ near the top of the usual range, for slips whose own is not known."""
    return np.tan(0.9 * slices.chord_angle)


def _rigorous(slices: Slices, support: Support | None, half_sine: bool) -> Solution:
    """Newton's method from a usual λ finds most regular roots; a bracket on λ finds the rest."""
    force_only = moment_only = simplified.janbu(slices, support)
    if not (slices.kinked.all() and np.isfinite(force_only).all()):
        moment_only = simplified.bishop(slices, support)
        moment_only = np.where(slices.kinked & np.isfinite(force_only), force_only, moment_only)
    fos, ratio = _determinate(slices, force_only, moment_only), np.full(len(slices), np.nan)
    status = np.where(np.isnan(fos), Status.NO_ROOT, Status.SOLVED)
    status[~slices.buried] = Status.INADMISSIBLE
    status[np.isinf(np.fmin(force_only, moment_only))] = Status.UNDRIVEN
    fos[status > Status.NO_ROOT] = np.nan
    start = np.where(np.isfinite(moment_only), moment_only, force_only)

    for bracket in (False, True):
        index = np.flatnonzero((status == Status.NO_ROOT) & np.isfinite(start))
        if not len(index):
            break
        some, held = slices, support
        if len(index) < len(slices):
            some, held = slices.take(index), support and support.take(index)
        equations = Equilibrium.of(some, held, half_sine)
        guess = start[index], np.tan(np.clip(FIRST_TILT * some.chord_angle, -0.5, 1.2))
        if bracket:
            near_root, nearest = _bracketed(equations, start[index], some.chord_angle)
            guess = near_root[0], near_root[1]
            stands_in = admissible(equations, some, held, *nearest)
            fos[index], ratio[index] = np.where(stands_in, nearest, np.nan)
            status[index[~stands_in & np.isfinite(nearest[0])]] = Status.INADMISSIBLE
        root, root_ratio = newton(equations, *guess)
        # At a kink the upper part drops past the lower, so shear between them can only resist.
        resists = ~some.kinked | (root_ratio >= 0) | (root >= force_only[index])
        good = resists & admissible(equations, some, held, root, root_ratio)
        solved = index[good]
        fos[solved], ratio[solved], status[solved] = root[good], root_ratio[good], Status.SOLVED
    return Solution(fos, ratio, status)


def _bracketed(equations: Equilibrium, start: Floats, chord_angle: Floats) -> tuple[Floats, Floats]:
    """Two pairs of F and λ: a start for Newton's method, and the nearest balance of forces."""
    tilts = trial_tilts(chord_angle)
    fos, moment = force_balance(equations, np.broadcast_to(start, tilts.shape), np.tan(tilts))
    with np.errstate(all="ignore"):
        root, nearest = first_root(moment), nearest_to_a_root(moment, fos)
        rows = np.array([np.where(np.isnan(root), nearest, root), nearest])
        first, second = np.stack([at_row(fos, rows), np.tan(at_row(tilts, rows))], axis=1)
    return first, second


def _determinate(slices: Slices, force_only: Floats, moment_only: Floats) -> Floats:
    """F where interslice forces cannot change it, and so need no root; elsewhere NaN.

    That is a plane with one friction angle, a circle with none, and ground with no strength.
    """
    padding = slices.length == 0
    dx, dz = slices.x - slices.pivot_x[:, None], slices.z - slices.pivot_z[:, None]
    same = (np.abs(slices.sin - slices.sin[:, :1]) < 1e-6) & (
        slices.friction == slices.friction[:, :1]
    )
    fos = np.where((same | padding).all(1), force_only, np.nan)
    if not slices.friction.all():
        radial = np.abs(dx * slices.cos + dz * slices.sin) < 1e-6 * np.abs(dz[:, :1])
        fos = np.where(((radial & (slices.friction == 0)) | padding).all(1), moment_only, fos)
    fos[np.fmax(force_only, moment_only) <= simplified.LEAST_FOS] = simplified.LEAST_FOS
    return np.where(np.isinf(fos), np.nan, fos)
