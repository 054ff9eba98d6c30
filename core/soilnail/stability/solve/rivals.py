"""Spencer's method, quickly, for slips that matter to a search only if they beat a known F.

That F is a good start, so no simpler method has to find one, and a slip far from it is not pursued.
The answers only steer a search: whatever it reports is solved again in full.
"""

import numpy as np

from soilnail.model.arrays import Floats, Mask
from soilnail.stability.solve.methods import BRACKET_TILTS, FIRST_TILT, Solution, Status
from soilnail.stability.solve.rigorous import Equilibrium, admissible, nearest_balance, newton
from soilnail.stability.solve.slices import Slices
from soilnail.stability.solve.support import Support

STEPS, SETTLED = 4, 1e-2  # of Newton's method, whose error is about the square of its last step


def solve_rivals(
    slices: Slices, support: Support | None, to_beat: Floats, or_nearest: bool
) -> Solution:
    """For polylines. With `or_nearest`, the nearest balance of forces stands in for a root."""
    equations, chord = Equilibrium.of(slices, support, half_sine=False), slices.chord_angle
    guess = to_beat, np.tan(np.minimum(np.maximum(FIRST_TILT * chord, -0.5), 1.2))
    fos, ratio = newton(equations, *guess, STEPS, SETTLED)
    sound = _sound(equations, slices, support, fos, ratio)
    status = np.where(sound, Status.SOLVED, Status.INADMISSIBLE)
    fos[~sound] = np.nan
    rest = np.flatnonzero(~sound & slices.buried)
    if len(rest):
        some, held, theirs = slices.take(rest), support and support.take(rest), equations.take(rest)
        ratios = np.tan(BRACKET_TILTS[:, None] * np.abs(chord[rest]))
        found = nearest_balance(theirs, to_beat[rest], ratios)
        if not or_nearest:
            found = newton(theirs, *found, STEPS, SETTLED)
        fos[rest], ratio[rest] = np.where(_sound(theirs, some, held, *found), found, np.nan)
        status[rest[np.isfinite(fos[rest])]] = Status.NO_ROOT if or_nearest else Status.SOLVED
    return Solution(fos, ratio, status)


def _sound(
    equations: Equilibrium, slices: Slices, support: Support | None, fos: Floats, ratio: Floats
) -> Mask:
    sound = slices.buried & admissible(equations, slices, support, fos, ratio)
    if (reversed_shear := sound & (ratio < 0)).any():  # at a kink, shear can only resist
        sound &= ~reversed_shear | _fails_without_shear(equations, fos)
    return sound


def _fails_without_shear(equations: Equilibrium, fos: Floats) -> Mask:
    """Whether Janbu's simplified F is under `fos`."""
    with np.errstate(all="ignore"):
        thrust, _, divisor = equations.increments(fos, np.zeros(len(fos)))
    return np.asarray((thrust.sum(1) < 0) & (divisor.min(1) > 0))
