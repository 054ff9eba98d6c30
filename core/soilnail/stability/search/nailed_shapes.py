"""Starts for the slips that nails leave open, which no circle or two-part wedge lies near.

`heads` are the x at which the nails meet the ground.
"""

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.stability.search.limits import PAST_A_HEAD, SearchLimits
from soilnail.stability.search.polyline_shapes import joined
from soilnail.stability.solve.surfaces import Polylines

LAST_RISES = (1.0, 1.35, 1.8)  # gradients of the active wedge
# Lengths are in heights of the nailed face:
EXITS_AHEAD, FALLS = (0.25, 0.45, 0.7), (0.15, 0.3, 0.45)
BASES, BASE_RISES = (0.06, 0.15, 0.3), (0.1, 0.45)
LEDGES = (0.25, 0.6, 1.5)  # in thicknesses of the thinnest slip
LEDGE_RISE = 0.7
CORNER_RUNS = np.linspace(0.6, 2.4, 10)  # likewise
CORNER_DROP = 3  # likewise: the tallest corner
# Of the point that a corner's slip bends towards, as shares of its run and its rise:
BENDS_ALONG, BENDS_UP = (0.6, 0.85), (-0.2, 0.05, 0.3)
STEEP = 0.7  # gradient; gentler faces have no corner to speak of


def under_the_toe(reach: SearchLimits, heads: Floats) -> Polylines:
    """Once nails hold a steep face it fails like a footing, lifting a wedge in front."""
    ground, foot = reach.ground, heads.min()
    height = np.ptp(ground.level(heads)) * (1 + 1 / len(heads)) or reach.height
    shapes = np.meshgrid(EXITS_AHEAD, FALLS, BASES, BASE_RISES)
    ahead, fall, base, rise = (each.ravel() for each in shapes)
    x0 = np.maximum(foot - height * ahead, ground.point_at(reach.exit[:1])[0])
    z0 = ground.level(x0)
    z1 = z0 - (foot - x0) * fall
    x = np.c_[x0, np.full(len(x0), foot), foot + height * base]
    return _up_to_the_ground(reach, x, np.c_[z0, z1, z1 + height * base * rise])


def over_each_head(reach: SearchLimits, heads: Floats) -> Polylines:
    """A level ledge escapes the nail below it, and is the soonest to be thick enough."""
    ground, thinnest = reach.ground, max(reach.min_depth, reach.height / 20)
    exits = np.repeat(ground.distance_at(heads) + PAST_A_HEAD, len(LEDGES))
    x0, z0 = ground.point_at(exits)
    run = thinnest * np.tile(LEDGES, len(heads))
    x, z = np.c_[x0, x0 + run, x0 + 2 * run], np.c_[z0, z0, z0 + LEDGE_RISE * run]
    return _up_to_the_ground(reach, x, z)


def round_each_corner(reach: SearchLimits, heads: Floats) -> Polylines:
    """A crest breaks off round its top nail, which has little bond. These have nine vertices."""
    ground, thinnest = reach.ground, max(reach.min_depth, reach.height / 20)
    exits = ground.distance_at(heads) + PAST_A_HEAD
    shapes = np.meshgrid(exits, thinnest * CORNER_RUNS, BENDS_ALONG, BENDS_UP)
    exits, run, along, up = (each.ravel() for each in shapes)
    x0, z0 = ground.point_at(exits)
    rise = ground.level(x0 + run) - z0
    near = 0.1 * thinnest
    steep_at = [ground.level(x + near) - ground.level(x) > STEEP * near for x in (x0, x0 + run)]
    corner = steep_at[0] & ~steep_at[1] & (rise < CORNER_DROP * thinnest)
    corner &= reach.allows(exits, ground.distance_at(x0 + run))
    share = np.linspace(0, 1, 9)
    x, z = (
        first[:, None] + size[:, None] * (2 * share * (1 - share) * bend[:, None] + share**2)
        for first, size, bend in ((x0, run, along), (z0, rise, up))
    )
    return Polylines.through(x[corner], z[corner])


def _up_to_the_ground(reach: SearchLimits, x: Floats, z: Floats) -> Polylines:
    """Adds an active wedge, a little hollow, to three vertices, which makes five."""
    ground, batches = reach.ground, []
    first, last = ground.point_at(reach.exit)[0]
    allowed = (x[:, 0] >= first) & (x[:, 0] <= last) & (x[:, 0] < x[:, 1])
    x, z = x[allowed], z[allowed]
    for rise in LAST_RISES:
        # From the far end, since the face may be steeper than the wedge.
        under = np.minimum.accumulate((rise * ground.surface[0] - ground.surface[1])[::-1])[::-1]
        end = np.interp(rise * x[:, -1] - z[:, -1], under, ground.surface[0])
        end = np.clip(end, *ground.point_at(reach.entry)[0])
        top = ground.level(end)
        bend = x[:, -1] + 0.4 * (end - x[:, -1]), z[:, -1] + 0.35 * (top - z[:, -1])
        batches.append(Polylines.through(np.c_[x, bend[0], end], np.c_[z, bend[1], top]))
    return joined(batches)
