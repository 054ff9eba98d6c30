"""The share of its nails' force that each slip needs, to just reach a target by Spencer's method.

At a fixed F and tilt, equilibrium is linear in that share, so nothing has to be iterated. Like
`rough`, whose equations these are, it only steers a search.
"""

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.stability.solve.pieces import Pieces
from soilnail.stability.solve.rigorous import LEAST_M_ALPHA
from soilnail.stability.solve.rough import Terms
from soilnail.stability.solve.support import NailRows
from soilnail.stability.solve.tilts import at_row, first_root, nearest_to_a_root, trial_tilts


def share_needed(pieces: Pieces, nails: NailRows, fos: float) -> Floats:
    """NaN where the nails cannot help, or the slip is unsound."""
    t, friction, tilts = pieces.gradient, pieces.friction, trial_tilts(pieces.chord_angle)
    bare, (down, out) = Terms(pieces, None), pieces.nail_loads(nails)
    help_ = (friction * (down - out * t) - fos * (out + down * t)) / (fos if nails.passive else 1)
    table = pieces.with_moments([bare.resisting + fos * bare.pushing, help_])
    ratio = np.tan(tilts.astype(np.float32))
    growth, grip = np.array([fos + friction * t, fos * t - friction], dtype=np.float32)
    divisor = growth + ratio[:, None] * grip
    with np.errstate(all="ignore"):
        force, in_x, in_z = np.einsum("lpn,kpn->lkn", table, 1 / divisor).reshape(
            3, 2, *ratio.shape
        )
        share, turning = -force[0] / force[1], ratio * in_x - in_z
        moment = turning[0] + share * turning[1] + pieces.moment
        moment[(divisor.min(1) <= 0) | (force[1] <= 0)] = -np.inf
        row = first_root(moment)
        row = np.where(np.isnan(row), nearest_to_a_root(moment, -share), row)
        lam = np.tan(at_row(tilts, row))
        m_alpha = (growth + lam * grip) / (fos * np.sqrt((1 + lam * lam) * bare.secant_squared))
        sound = ((m_alpha > LEAST_M_ALPHA) | (t >= lam)).all(0) & (at_row(moment, row) > -np.inf)
        return np.where(sound, at_row(share, row), np.nan)
