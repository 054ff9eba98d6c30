"""Heights between contours, from the contours that straight lines through each point meet first.

Each line gives a linear interpolation, and the steepest lines count most. Nothing depends on the
direction of a section, and there are none of the flat triangles of a triangulation.
"""

import numpy as np

from soilnail.model.arrays import Floats, Mask

RAY_LENGTH = 240.0  # m
DIRECTIONS = 8
SHARPNESS = 4  # power of the gradient by which a line is weighted
ON_CONTOUR = 1e-6  # m


def interpolate(
    points: Floats, segments: Floats, reach: float, interval: float
) -> tuple[Floats, Mask]:
    """Heights (NaN outside the contours), and which of them lie between two different levels."""
    origin = points[0]
    points, plan = points - origin, segments[..., :2] - origin
    angles = (np.arange(DIRECTIONS) + 0.25) * np.pi / DIRECTIONS
    hits = np.array([_first_hits(points, plan, segments[..., 2], a, reach) for a in angles])
    distances, levels, beyond = hits[:, 0], hits[:, 1], hits[:, 2]  # direction, way, point
    span, rise = distances.sum(axis=1), levels[:, 1] - levels[:, 0]
    with np.errstate(divide="ignore", invalid="ignore"):
        between = _mean(
            levels[:, 0] + rise * distances[:, 0] / span, np.abs(rise / span) ** SHARPNESS
        )
        # On a summit or in a hollow, the slopes outside carry on and flatten out as a parabola.
        gradient = np.nan_to_num(beyond).mean(axis=1)
        peak = np.clip(gradient * span / 4, -interval / 2, interval / 2)
        rounded = _mean(levels[:, 0] + 4 * peak * distances.prod(axis=1) / span**2, span**-2.0)
    settled = np.isfinite(between)
    return np.where(settled, between, rounded), settled


def _mean(values: Floats, weights: Floats) -> Floats:
    return np.asarray(np.nansum(values * weights, axis=0) / np.nansum(weights, axis=0))


def _first_hits(points: Floats, plan: Floats, levels: Floats, angle: float, reach: float) -> Floats:
    """Backwards and forwards from each point: the distance to the first contour, its level, and
    the gradient with which the ground arrives there from the second. Shape (3, 2, points)."""
    along, across = (
        np.array([np.cos(angle), np.sin(angle)]),
        np.array([-np.sin(angle), np.cos(angle)]),
    )
    order = np.argsort(points @ across)
    tracks, ends = (points @ across)[order], plan @ across
    first, last = np.searchsorted(tracks, ends[:, 0]), np.searchsorted(tracks, ends[:, 1])
    counts = np.abs(last - first)
    segment = np.repeat(np.arange(len(plan)), counts)
    track = np.arange(len(segment)) + np.repeat(
        np.minimum(first, last) - np.cumsum(counts) + counts, counts
    )
    fraction = (tracks[track] - ends[segment, 0]) / (ends[segment, 1] - ends[segment, 0])
    positions = plan[segment] @ along
    point = order[track]
    ahead = (
        positions[:, 0] + fraction * (positions[:, 1] - positions[:, 0]) - (points @ along)[point]
    )
    level = levels[segment, 0] + fraction * (levels[segment, 1] - levels[segment, 0])
    near = np.abs(ahead) <= reach
    ray = (point + len(points) * (ahead >= 0))[near]
    distance, level = np.maximum(np.abs(ahead[near]), ON_CONTOUR), level[near]
    rank = np.argsort(ray * 2 * reach + distance)
    ray, distance, level = ray[rank], distance[rank], level[rank]
    nearest = np.flatnonzero(np.diff(ray, prepend=-1))
    found = np.full((3, 2 * len(points)), np.nan)
    found[:2, ray[nearest]] = distance[nearest], level[nearest]
    paired = nearest[np.diff(ray, append=-1)[nearest] == 0]
    gaps = np.maximum(distance[paired + 1] - distance[paired], ON_CONTOUR)
    found[2, ray[paired]] = (level[paired] - level[paired + 1]) / gaps
    return found.reshape(3, 2, -1)
