"""Bishop's and Spencer's methods on `Pieces`. The answers only steer a search.

With t = tan α, the force between slices changes across a piece by

    ΔE = (R + F P) / (F (1 + λ t) + tan φ (t - λ)),

where R = (c - u tan φ) b (1 + t²) + tan φ (V - H t) and P = -(H + V t). Any sum of these has the
form Σ p / (F + q) - driving, whose root Newton's method soon finds. Spencer's method tries
every tilt at once, and single precision is enough.
"""

import numpy as np

from soilnail.model.arrays import Floats, Mask
from soilnail.stability.solve.methods import Solution, Status
from soilnail.stability.solve.pieces import Pieces
from soilnail.stability.solve.rigorous import LEAST_M_ALPHA, TENSION_ALLOWANCE
from soilnail.stability.solve.simplified import LEAST_FOS
from soilnail.stability.solve.support import NailRows
from soilnail.stability.solve.surfaces import Circles
from soilnail.stability.solve.tilts import at_row, first_root, nearest_to_a_root, trial_tilts

SETTLED = 0.03  # the last of Newton's steps, as a share of F; the error is under its square
ON_A_PLANE = 1e-5  # the tilt changes F by less, so no root is needed
MOST_REVERSED = -3.0  # rows of tilt; how far under λ = 0 a root is looked for


class Terms:
    """R, P, and the part of R that a passive nail divides by F; each as a load of `Pieces`."""

    def __init__(self, pieces: Pieces, nails: NailRows | None) -> None:
        t, friction = pieces.gradient, pieces.friction
        self.secant_squared = 1 + t * t
        vertical, horizontal = pieces.vertical, pieces.horizontal
        resisting = (pieces.cohesion - pieces.pore * friction) * self.secant_squared
        self.passive: Floats | None = None
        self.nail_pull: Floats | float = 0.0
        if nails:
            down, out = pieces.nail_loads(nails)
            self.nail_pull = -out[0].sum(0)
            if nails.passive:
                self.passive = friction * (down - out * t)
                resisting -= out + down * t
            else:
                vertical = vertical + down
                horizontal = out if horizontal is None else horizontal + out
        self.resisting, self.pushing = resisting + friction * vertical, vertical * -t
        if horizontal is not None:
            self.resisting -= horizontal * (friction * t)
            self.pushing -= horizontal


def _balancing(p: Floats, q: Floats, driving: Floats, passive: Floats | None, steps: int) -> Floats:
    """F at which Σ (p + passive / F) / (F + q) = driving, summing over the last axis but one."""
    pole = np.maximum(-q.min(-2), 0)
    fos = _as_one_piece(p, q, driving, passive, pole)
    for _ in range(steps):
        inverse = q + fos[..., None, :]
        np.reciprocal(inverse, out=inverse)
        terms = p * inverse
        if passive is None:
            resisting = terms.sum(-2)
            # Newton's method on 1 / resisting, which is nearly straight in F.
            step = (resisting / driving - 1) * resisting / _summed(terms, inverse)
        else:
            # A steep nail's pull and its friction can all but cancel, so resisting may pass zero.
            nails = passive * inverse / fos[..., None, :]
            terms += nails
            step = (terms.sum(-2) - driving) / (_summed(terms, inverse) + nails.sum(-2) / fos)
        fos = np.fmax(fos + step, pole + (fos - pole) / 5)
        if not (unsettled := ~(np.abs(step) < SETTLED * fos) & (driving > 0)).any():
            break
    return np.where((driving > 0) & ~unsettled, fos, np.nan)


def _as_one_piece(
    p: Floats, q: Floats, driving: Floats, passive: Floats | None, pole: Floats
) -> Floats:
    """The root if every piece had the mean q, but kept clear of the pole."""
    total = p.sum(-2) / driving
    if passive is None:
        return np.fmax(
            total - _summed(p, q) / (total * driving), pole + 0.2 * np.abs(total) + LEAST_FOS
        )
    weight = np.abs(p) + np.abs(passive)
    half = (total - _summed(weight, q) / weight.sum(-2)) / 2
    root = half + np.sqrt(np.maximum(half * half + passive.sum(-2) / driving, 0))
    return np.fmax(root, 1.2 * pole + 0.2 * np.abs(root) + LEAST_FOS)


def _collapses(p: Floats, q: Floats, driving: Floats, passive: Floats | None) -> Mask:
    """Whether it has too little strength for any root, as where water lifts the soil."""
    most = (p if passive is None else p + passive / LEAST_FOS) / (LEAST_FOS + np.maximum(q, 0))
    return np.asarray((most.sum(0) <= driving) & (driving > 0) & ((q >= 0) | (p <= 0)).all(0))


def _summed(first: Floats, second: Floats) -> Floats:
    return np.asarray(np.einsum("...ij,...ij->...j", first, second))


def rough_bishop(pieces: Pieces, nails: NailRows | None, circles: Circles) -> Solution:
    terms, t = Terms(pieces, nails), pieces.gradient
    arm, q = circles.z - pieces.z, pieces.friction * t

    def turning(load: Floats) -> Floats:
        return np.asarray(load[0] * arm - load[1] * t)

    resisting, pushing = turning(terms.resisting), turning(terms.pushing)
    passive = None if terms.passive is None else turning(terms.passive)
    p, driving = resisting - pushing * q, -pushing.sum(0) - pieces.moment
    with np.errstate(all="ignore"):
        fos = _balancing(p, q, driving, passive, 10)
        if (driving[~(fos > 2 * LEAST_FOS)] > 0).any():
            fos[_collapses(p, q, driving, passive)] = LEAST_FOS
        m_alpha = (1 + q / fos) / np.sqrt(terms.secant_squared)
    fos[((m_alpha < LEAST_M_ALPHA) & (t < 0)).any(0)] = np.nan
    status = np.where(np.isnan(fos), Status.INADMISSIBLE.value, Status.SOLVED.value)
    return Solution(fos, np.full(len(fos), np.nan), status)


def rough_spencer(
    pieces: Pieces, nails: NailRows | None, kinked: bool, or_nearest: bool
) -> Solution:
    """With `or_nearest`, the nearest balance of forces stands in for a root."""
    terms, tilts = Terms(pieces, nails), trial_tilts(pieces.chord_angle)
    with np.errstate(all="ignore"):
        fos, moment = _at_each_tilt(pieces, terms, np.tan(tilts.astype(np.float32)))
        rows = first_root(moment)
        # At a kink, shear between slices can only resist: a root under λ = 0 may not lower F.
        below = moment[0] / (moment[0] - moment[1])
        reversed_shear = (moment[0] <= 0) & (below <= 0) & (below > MOST_REVERSED)
        reversed_shear &= (fos[1] <= fos[0]) | (not kinked)
        rows = np.where(np.isnan(rows) & reversed_shear, below, rows)
        rows[np.abs(fos[3] - fos[0]) < ON_A_PLANE * fos[0]] = 0
        rows = np.array([rows, nearest_to_a_root(moment, fos)] if or_nearest else [rows])
        found, ratio = at_row(fos, rows), np.tan(at_row(tilts, rows))
        found[~_sound(pieces, terms, found, ratio)] = np.nan
    found[0, fos[0] == 0] = LEAST_FOS
    rooted = ~np.isnan(found[0])
    fos, ratio = np.where(rooted, found[0], found[-1]), np.where(rooted, ratio[0], ratio[-1])
    status = np.where(np.isnan(fos), Status.INADMISSIBLE.value, Status.NO_ROOT.value * ~rooted)
    return Solution(fos, ratio, status)


def _at_each_tilt(pieces: Pieces, terms: Terms, ratio: Floats) -> tuple[Floats, Floats]:
    """Tilts × slips: the F that balances forces (0 if it collapses), and the moment left over."""
    t, friction = pieces.gradient.astype(np.float32), pieces.friction.astype(np.float32)
    lam = ratio[:, None]
    per_growth = lam * t
    per_growth += 1
    np.reciprocal(per_growth, out=per_growth)
    q = t - lam
    q *= per_growth
    q *= friction
    loads = [terms.resisting, terms.pushing, *([] if terms.passive is None else [terms.passive])]
    table = pieces.with_moments(loads)
    pushing = table[1] * per_growth
    p = table[0] * per_growth
    p -= pushing * q
    passive = None if terms.passive is None else table[2] * per_growth
    # Tilts near a pole never settle, so there are only as many steps as the others need.
    steps = 2 + 3 * (passive is not None) + bool(pieces.ground.tops)
    fos = _balancing(p, q, driving := -pushing.sum(1), passive, steps)
    fos[0, _collapses(p[0], q[0], driving[0], None if passive is None else passive[0])] = 0
    q += fos[:, None]
    per_growth /= q
    turning = np.einsum("lpn,kpn->lkn", table[len(loads) :], per_growth)
    turning = ratio * turning[: len(loads)] - turning[len(loads) :]
    moment = turning[0] + fos * turning[1] + pieces.moment
    if passive is not None:
        moment += turning[2] / fos
    return fos, np.where(per_growth.min(1) > 0, moment, -np.inf)


def _sound(pieces: Pieces, terms: Terms, fos: Floats, ratio: Floats) -> Mask:
    """As `rigorous.admissible`, but tension is read only at the vertices."""
    f, lam, t = fos[:, None], ratio[:, None], pieces.gradient
    steeper = t - lam
    divisor = f * (1 + lam * t) + pieces.friction * steeper
    least = (LEAST_M_ALPHA * f * np.sqrt(1 + lam * lam)) * np.sqrt(terms.secant_squared)
    side = terms.resisting[0] + f * terms.pushing[0]
    if terms.passive is not None:
        side += terms.passive[0] / f
    thrust = np.tri(len(t)) @ (side / divisor)
    held = (pieces.cohesion[0] * np.sqrt(terms.secant_squared)).sum(0) / fos + terms.nail_pull
    allowed = held + TENSION_ALLOWANCE * pieces.vertical[0].sum(0)
    upward = (steeper < 0) & (pieces.width > 0)
    return np.asarray((divisor > least * upward).all(1) & (thrust.min(1) >= -allowed))
