"""The line under which deep fill is too lightly sheared to liquefy.

GEO-HKIE (2011), 5.3, and (2013), 5.3: it is the steepest planar or bilinear slip from the toe,
wholly in the fill, that reaches the drained factor of safety at φ'mob.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.nail import Line
from soilnail.remedies.loose_fill.body import PRESENT, FillBody, Panel
from soilnail.remedies.loose_fill.zones import envelope
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.ground import level
from soilnail.stability.solve.surfaces import Polylines

ANGLE_STEP = 0.2  # degrees
STEEPEST_DIP = -20.0  # degrees; the first leg of a bilinear slip may fall from the toe
FAR = 1000.0  # m
WALL = 1e-3  # m; the run of a vertical step in a line


@dataclass(frozen=True)
class Division:
    """Fill in front of the toe lies under the line: level ground carries no shear."""

    line: Line
    angle: float | None  # of its first leg from the lowest toe; None when all the fill can liquefy


def divide(body: FillBody, panels: Sequence[Panel], target: float | None) -> Division:
    """Each batter has a line from its own toe, and the lowest counts. No target, no zone."""
    found = [_from_toe(body, panel, target) for panel in panels]
    lines = [found[0][0]]
    lines += [np.c_[line[:, 0] + [-WALL, FAR], line] for line, _ in found[1:]]
    lowest = reduce(lambda a, b: envelope(np.minimum, a, b), lines)
    return Division(tuple((float(x), float(z)) for x, z in lowest.T), found[0][1])


def _from_toe(body: FillBody, panel: Panel, target: float | None) -> tuple[Floats, float | None]:
    (x0, z0), section = panel.toe, body.ground.section
    everything = np.array([[x0, x0 + WALL], [z0, section.floor - 1]])
    if target is None:
        return everything, None
    angles = ANGLE_STEP * np.arange(panel.angle // ANGLE_STEP - 1, STEEPEST_DIP / ANGLE_STEP, -1)
    slips = _slips(body, panel, np.tan(np.radians(angles)))
    usable = np.flatnonzero((np.diff(slips.x) > 0.05).all(1))  # false where it is NaN
    fos = Trials(section, body.ground).fos(slips.take(usable), "spencer")
    safe = usable[np.isfinite(fos) & (fos >= target)]
    if not safe.size:
        return everything, None
    x, z = slips.x[safe[0]], slips.z[safe[0]]
    onward = z[2] + FAR * (z[2] - z[1]) / (x[2] - x[1])
    return np.array([[x0, x[1], x[2] + FAR], [z0, z[1], onward]]), round(float(angles[safe[0]]), 1)


def _slips(body: FillBody, panel: Panel, gradient: Floats) -> Polylines:
    """A plane for each gradient; where it meets the base of the fill, it turns up to clear it."""
    (x0, z0), crest = panel.toe, panel.crest[0]
    x = np.unique(np.r_[x0, crest, body.x[body.x > x0], body.x[-1] + FAR])
    top, base = body.ground.level(x), level(body.base, x)
    plane = z0 + gradient[:, None] * (x - x0)
    # A rounded toe may leave the first part of the plane in the air.
    start = -_first_fall(-x[::-1], np.where(x <= crest, top - plane - 1e-9, 1)[:, ::-1])
    end = _emergence(x, top - plane, crest)
    strike = _first_fall(x, plane - base + 1e-6)
    bent = strike < np.nan_to_num(end, nan=np.inf)
    kink = np.where(bent, strike, (start + end) / 2)
    kink_z = z0 + gradient * (kink - x0)
    bare = (np.interp(x, body.x, body.thickness) < PRESENT) & (x >= crest)
    ahead = (x > kink[:, None] + 1e-3) & (x <= x[bare].min(initial=np.inf))
    run = np.where(ahead, x - kink[:, None], 1)
    clearing = np.where(ahead, (base - kink_z[:, None]) / run, -1).max(1)
    second = np.where(bent, np.maximum(clearing, gradient), gradient)
    leg = kink_z[:, None] + second[:, None] * (x - kink[:, None])
    end = np.where(bent, _emergence(x, top - leg - 1e-6, crest), end)
    levels = np.c_[z0 + gradient * (start - x0), kink_z, kink_z + second * (end - kink)]
    return Polylines.through(np.c_[start, kink, end], levels)


def _emergence(x: Floats, cover: Floats, crest: float) -> Floats:
    """Where each line comes out behind the crest; NaN if it is not buried there."""
    behind = x >= crest
    return np.where(cover[:, behind][:, 0] > 0, _first_fall(x[behind], cover[:, behind]), np.nan)


def _first_fall(x: Floats, gap: Floats) -> Floats:
    """Row by row, the x at which `gap` first falls below zero; NaN if it never does."""
    after, rows = np.maximum((gap < 0).argmax(1), 1), np.arange(len(gap))
    high, low = np.maximum(gap[rows, after - 1], 0), np.minimum(gap[rows, after], -1e-12)
    at = x[after - 1] + (x[after] - x[after - 1]) * high / (high - low)
    return np.where((gap < 0).any(1), at, np.nan)
