"""Solves a batch of slices by a named method, with guards against false roots."""

from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats, Mask
from soilnail.model.errors import InputError
from soilnail.stability.solve import simplified
from soilnail.stability.solve.rigorous import (
    LEAST_M_ALPHA,
    Equilibrium,
    force_balance,
    newton,
    plausible,
)
from soilnail.stability.solve.slices import Slices
from soilnail.stability.solve.support import Support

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
# A root this far under both the force-only and the moment-only value is a false one.
LEAST_SHARE_OF_SIMPLIFIED = 0.95
MOST_OVER_SIMPLIFIED = 2.5  # and so is one this many times the greater of them
NEARLY_PLANE = np.radians(15)
# Of the interslice forces, as shares of the chord's angle:
FIRST_TILTS = (0.7, 0.0, 1.1, 0.4)
STAND_IN_TILTS = np.linspace(0, 0.9, 7)


@dataclass(frozen=True)
class Solution:
    """One value for each surface. `fos` is NaN where it is rejected or unsolved."""

    fos: Floats
    ratio: Floats  # λ; NaN where the method, or the surface, leaves it open
    rejected: Mask  # nothing drives it, it leaves the ground, or its root failed a guard

    @property
    def unsolved(self) -> Mask:
        return np.isnan(self.fos) & ~self.rejected


def solve(
    slices: Slices, method: str, support: Support | None = None, tilt: float | None = None
) -> Solution:
    """With a `tilt` to start from, a rigorous method makes that one attempt, to save time."""
    if method not in METHODS:
        raise InputError("", "method", f"'{method}' is unknown", f"Use {', '.join(METHODS)}.")
    if method in RIGOROUS:
        return _rigorous(slices, support, method == "morgenstern_price", tilt)
    if method == "ordinary":
        fos = simplified.ordinary(slices, support)
        rejected = np.isinf(fos)
    else:
        fos = (simplified.bishop if method == "bishop" else simplified.janbu)(slices, support)
        m_alpha = slices.cos + slices.sin * slices.friction / fos[:, None]
        rejected = np.isinf(fos) | ((m_alpha < LEAST_M_ALPHA) & (slices.sin < 0)).any(1)
    if method == "janbu_corrected":
        fos = fos * simplified.janbu_correction(slices)
    rejected |= ~slices.buried
    return Solution(np.where(rejected, np.nan, fos), np.full(len(fos), np.nan), rejected)


def assumed_ratio(slices: Slices) -> Floats:
    """A λ near the top of the usual range, for slips whose own is not known."""
    return np.tan(0.9 * slices.chord_angle)


def by_forces(slices: Slices, support: Support | None, start: float) -> tuple[Floats, Floats]:
    """F by force equilibrium, and the λ taken. It stands in where Spencer has no sound root.

    The moment left over rises with λ and falls again, through the regular root if there is one.
    If it never reaches zero, the λ that comes nearest is taken.
    """
    equations = Equilibrium.of(slices, support, half_sine=False)
    ratios = np.tan(STAND_IN_TILTS[:, None] * slices.chord_angle)
    found = force_balance(equations, np.full(ratios.shape, start), ratios)
    rows, top = np.arange(len(slices)), len(ratios) - 1
    with np.errstate(all="ignore"):
        moment = np.nan_to_num(equations.imbalance(found, ratios)[1], nan=-np.inf)
        spare = moment > 0
        low = np.where(spare.any(0), top - spare[::-1].argmax(0), moment.argmax(0))
        before, after = (low, rows), (np.minimum(low + 1, top), rows)
        share = moment[before] / (moment[before] - moment[after])
        crossed = spare[before] & (low < top) & (share > 0)
        fos, ratio = (
            np.where(crossed, each[before] + share * (each[after] - each[before]), each[before])
            for each in (found, ratios)
        )
    sound = slices.buried & plausible(equations, slices, support, fos, ratio)
    return np.where(sound, fos, np.nan), ratio


def _rigorous(
    slices: Slices, support: Support | None, half_sine: bool, tilt: float | None
) -> Solution:
    force_only = moment_only = simplified.janbu(slices, support)
    if tilt is None or not slices.kinked.all():
        moment_only = simplified.bishop(slices, support)
    rejected = ~slices.buried | np.isinf(np.fmin(force_only, moment_only))
    fos, ratio = _determinate(slices, force_only, moment_only), np.full(len(slices), np.nan)
    fos[rejected] = np.nan
    start = np.where(np.isfinite(moment_only), moment_only, force_only)
    chord = slices.chord_angle
    pending = np.isnan(fos) & ~rejected & np.isfinite(start)
    for share in FIRST_TILTS if tilt is None else (tilt,):
        index = np.flatnonzero(pending)
        if not len(index):
            break
        some, held = slices, support
        if len(index) < len(slices):
            some, held = slices.take(index), support and support.take(index)
        equations = Equilibrium.of(some, held, half_sine)
        first = np.tan(np.clip(share * chord[index], -0.5, 1.2))
        root, root_ratio, _ = found = newton(
            equations, start[index], first, 14 if tilt is None else 7
        )
        good = plausible(equations, some, held, root, root_ratio)
        good &= _agrees_with_simplified(some, held, found, force_only[index])
        good &= root <= MOST_OVER_SIMPLIFIED * np.fmax(force_only, moment_only)[index]
        fos[index[good]], ratio[index[good]] = root[good], root_ratio[good]
        rejected[index] = ~good & (rejected[index] | ~np.isnan(root))
        pending[index[good]] = False
    return Solution(fos, ratio, rejected)


def _agrees_with_simplified(
    slices: Slices, support: Support | None, root: tuple[Floats, Floats, Mask], force_only: Floats
) -> Mask:
    """False for a root that interslice shear could not explain."""
    fos, ratio, regular = root
    # At a kink the upper part drops past the lower, so shear between them should only help.
    helps = (ratio >= 0) | (fos >= 0.995 * force_only)
    agrees = fos >= LEAST_SHARE_OF_SIMPLIFIED * force_only
    agrees &= ~slices.kinked | (helps & (regular | _nearly_plane(slices)))
    doubtful = np.flatnonzero(~agrees & ~np.isnan(fos))
    if len(doubtful):
        # On a steep, cohesive face it is the force-only value that is wrong, and reads high.
        moment_only = simplified.bishop(slices.take(doubtful), support and support.take(doubtful))
        share = np.where(slices.kinked[doubtful], 0.98, LEAST_SHARE_OF_SIMPLIFIED)
        reads_high = moment_only < 0.98 * force_only[doubtful]
        agrees[doubtful] = reads_high & (fos[doubtful] >= share * moment_only)
    return agrees


def _nearly_plane(slices: Slices) -> Mask:
    """Where λ hardly changes F, so that either root will do."""
    angle = np.arcsin(np.where(slices.length > 0, slices.sin, slices.sin[:, :1]))
    return np.ptp(angle, axis=1) < NEARLY_PLANE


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
