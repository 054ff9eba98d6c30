"""Finds on the terrain the face that was interpolated between sections."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from soilnail.corridor.ribbon import STEPS, Ribbon
from soilnail.model.arrays import Floats

Heights = Callable[[Floats], Floats]  # levels at map points (n, 2); NaN where unknown
Band = tuple[float, float]  # the part of a face that is treated, as fractions of its height

WHOLE: Band = 0.0, 1.0
SEARCH = (2.0, 6.0)  # m each way within which a point looks for its level
SAMPLE = 0.5  # m
LEAST_FACE = 0.25  # of the height expected; where there is less, the face has ended
NOISE = 0.05  # m inside the toe and the crest, so that level ground is not taken for the face


def on_terrain(points: Floats, inwards: Floats, heights: Heights) -> Floats:
    """Slides each point in or out to where the terrain rises through its level, or gives NaN."""
    shifts = np.full(len(points), np.nan)
    for reach in SEARCH:
        if (lost := np.isnan(shifts)).any():
            shifts[lost] = _shift_to_level(points[lost], inwards[lost], reach, heights)
    return np.column_stack([points[:, :2] + shifts[:, None] * inwards, points[:, 2]])


def fitted(ribbon: Ribbon, heights: Heights, bands: Sequence[Band] = (WHOLE,)) -> Ribbon:
    """Without the part that the terrain does not have, as where a cut dies out.

    Its edges are those of the `bands`, one for each section.
    """
    toes, crests, beyond = ribbon.toes, ribbon.crests, SEARCH[-1] * ribbon.directions
    lines = np.linspace(toes[:, :2] - beyond, crests[:, :2] + beyond, 30, axis=1)
    levels = heights(lines.reshape(-1, 2)).reshape(len(lines), -1)
    # fmax and fmin pass over NaN: a line with a hole in it keeps the face that was expected.
    low, high = np.fmax(toes[:, 2], levels.min(axis=1)), np.fmin(crests[:, 2], levels.max(axis=1))
    rise = crests[:, 2] - toes[:, 2]
    share = np.clip((high - low) / rise, 0, 1)
    owners = np.minimum(np.arange(len(rise)) // STEPS, len(bands) - 1)
    bottom, top = toes[:, 2] + np.array(bands)[owners].T * rise
    low, high = np.maximum(low, bottom), np.minimum(high, top)
    edges = []
    for level in (low + NOISE, np.maximum(high - NOISE, low + NOISE)):
        expected = toes + np.clip((level - toes[:, 2]) / rise, 0, 1)[:, None] * (crests - toes)
        found = on_terrain(expected, ribbon.directions, heights)
        edges.append(np.where(np.isnan(found), expected, found))
    present = np.minimum(share, np.append(share[1:], 1)) >= LEAST_FACE
    return replace(
        ribbon,
        slope_lengths=ribbon.slope_lengths * share,
        treated=ribbon.treated * present,
        edges=np.stack(edges, axis=1),
    )


def _shift_to_level(points: Floats, inwards: Floats, reach: float, heights: Heights) -> Floats:
    steps = np.arange(-reach, reach + SAMPLE / 2, SAMPLE)
    samples = points[:, None, :2] + steps[:, None] * inwards[:, None]
    above = heights(samples.reshape(-1, 2)).reshape(len(points), -1) - points[:, 2:]
    near, far = above[:, :-1], above[:, 1:]
    crosses = (near <= 0) & (far > 0)
    part = near / np.where(crosses, near - far, 1)
    shifts = np.where(crosses, steps[:-1] + SAMPLE * part, np.inf)
    nearest = shifts[np.arange(len(points)), np.abs(shifts).argmin(axis=1)]
    # In a hole of the terrain, the sections on either side are all that is known.
    in_hole = np.isnan(above[:, len(steps) // 2])
    return np.where(in_hole, 0.0, np.where(np.isfinite(nearest), nearest, np.nan))
