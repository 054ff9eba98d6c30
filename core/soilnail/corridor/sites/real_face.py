"""Finds on the terrain the face that was interpolated between sections."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from soilnail.corridor.sites.ribbon import STEPS, Ribbon
from soilnail.model.arrays import Floats, Mask
from soilnail.model.notice import Notice, severe

Heights = Callable[[Floats], Floats]  # levels at map points (n, 2); NaN where unknown
Band = tuple[float, float]  # the part of a face that is treated, as fractions of its height

WHOLE: Band = 0.0, 1.0
SEARCH = (2.0, 6.0)  # m each way within which a point looks for its level
SAMPLE = 0.5  # m
LEAST_FACE = 0.25  # of the height expected; where there is less, the face has ended
NOISE = 0.05  # m inside the toe and the crest, so that level ground is not taken for the face
LEAST_EXCESS, EXCESS_SHARE = 1.5, 0.15  # m, and of the height; as near as heights are found


def on_terrain(
    points: Floats, inwards: Floats, heights: Heights, reaches: Sequence[float] = SEARCH
) -> Floats:
    """Slides each point in or out to where the terrain rises through its level, or gives NaN."""
    shifts = np.full(len(points), np.nan)
    for reach in reaches:
        if (lost := np.isnan(shifts)).any():
            shifts[lost] = _shift_to_level(points[lost], inwards[lost], reach, heights)
    return np.column_stack([points[:, :2] + shifts[:, None] * inwards, points[:, 2]])


def fitted(ribbon: Ribbon, heights: Heights, bands: Sequence[Band] = (WHOLE,)) -> Ribbon:
    """Without the part that the terrain does not have, as where a cut dies out.

    Its edges are those of the `bands`, one for each section.
    """
    toes, crests, levels = ribbon.toes, ribbon.crests, _levels(ribbon, heights)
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
        # Further off, the same level is another terrace, and would put a spike in the edge.
        found = on_terrain(expected, ribbon.directions, heights, SEARCH[:1])
        edges.append(np.where(np.isnan(found), expected, found))
    present = np.minimum(share, np.append(share[1:], 1)) >= LEAST_FACE
    return replace(
        ribbon,
        slope_lengths=ribbon.slope_lengths * share,
        treated=ribbon.treated * present,
        edges=np.stack(edges, axis=1),
    )


def off_the_road(ribbon: Ribbon, paved: Callable[[Floats], Mask]) -> Ribbon:
    """An edge that the terrain has drawn onto a carriageway goes back up, or down, the face."""
    edges = ribbon.edges.copy()
    for end in (0, 1):
        own, other = ribbon.edges[:, end], ribbon.edges[:, 1 - end]
        for share in np.linspace(0, 0.9, 46):
            if not (on := paved(edges[:, end])).any():
                break
            edges[on, end] = (own + share * (other - own))[on]
    return replace(ribbon, edges=edges)


def unseen_height(ribbon: Ribbon, heights: Heights) -> list[Notice]:
    """A warning if the face is clearly higher between its sections than at them."""
    relief = np.ptp(_levels(ribbon, heights), axis=1)
    lines = np.arange(len(relief))
    # The ribbon is spaced evenly between sections, and each is in the middle of its own lines.
    at_sections = relief[STEPS // 2 :: STEPS]
    before = np.clip((lines - STEPS // 2) // STEPS, 0, len(at_sections) - 1)
    after = np.clip((lines + STEPS // 2) // STEPS, 0, len(at_sections) - 1)
    seen = np.maximum(at_sections[before], at_sections[after])
    excess = relief - seen
    marked = (excess > np.maximum(LEAST_EXCESS, EXCESS_SHARE * seen)) & (ribbon.treated > 0)
    if not marked.any():
        return []
    worst = int(np.where(marked, excess, 0).argmax())
    return [
        severe(
            "higher_between_sections",
            "Near chainage {chainage:.0f} m the face is {excess:.1f} m higher than at the "
            "sections beside it, and the design is not verified there. Use a closer spacing, "
            "or draw a section.",
            chainage=ribbon.chainages[worst],
            excess=excess[worst],
        )
    ]


def _levels(ribbon: Ribbon, heights: Heights) -> Floats:
    """Of the terrain along each line of the ribbon, and a little way past both ends."""
    beyond = SEARCH[-1] * ribbon.directions
    lines = np.linspace(ribbon.toes[:, :2] - beyond, ribbon.crests[:, :2] + beyond, 30, axis=1)
    return heights(lines.reshape(-1, 2)).reshape(len(lines), -1)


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
