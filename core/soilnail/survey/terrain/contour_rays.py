"""Heights between contours, from the contours that straight lines through each point meet first.

Each line gives an interpolation, and the steepest lines count most. Nothing depends on the
direction of a section, and there are none of the flat triangles of a triangulation.
"""

import numpy as np

from soilnail.model.arrays import Floats, Mask

RAY_LENGTH = 240.0  # m
DIRECTIONS = 8
SHARPNESS = 4  # power of the gradient by which a line is weighted
BREAK = 2.5  # ratio of gradients that marks a toe or a crest
LEAST_REST = 0.25  # of the mean gradient of its band
ON_CONTOUR = 1e-6  # m


def interpolate(
    points: Floats, segments: Floats, reach: float, interval: float
) -> tuple[Floats, Mask]:
    """Heights (NaN outside the contours), and which of them a longer reach would hardly change."""
    origin = points[0]
    points, plan = points - origin, segments[..., :2] - origin
    angles = (np.arange(DIRECTIONS) + 0.25) * np.pi / DIRECTIONS
    hits = np.array([_first_hits(points, plan, segments[..., 2], a, reach) for a in angles])
    distances, levels, beyond = hits[:, 0], hits[:, 1], hits[:, 2]  # direction, way, point
    span, rise = distances.sum(axis=1), levels[:, 1] - levels[:, 0]
    with np.errstate(divide="ignore", invalid="ignore"):
        gradient = np.abs(rise) / span
        onward = beyond * np.sign(rise)[:, None] * [[1], [-1]]
        climbed = np.sign(rise) * _climbed(distances, gradient, onward)
        # On a summit or in a hollow, the slopes outside carry on and flatten out as a parabola.
        peak = np.clip(np.nan_to_num(beyond).mean(axis=1) * span / 4, -interval / 2, interval / 2)
        domed = 4 * peak * distances.prod(axis=1) / span**2
        weights = np.where(rise == 0, (interval + 1e-3) / 4 / span, gradient) ** SHARPNESS
        values = levels[:, 0] + np.where(rise == 0, domed, climbed)
        heights = np.nansum(values * weights, axis=0) / np.nansum(weights, axis=0)
    steepest = np.nan_to_num(gradient).max(axis=0)
    settled = steepest * reach > 1.5 * interval
    return _without_steps(heights, hits, np.maximum(steepest, interval / RAY_LENGTH)), settled


def _without_steps(heights: Floats, hits: Floats, gradient: Floats) -> Floats:
    """The ground leaves the nearest contour no more steeply than the bands on either side of it."""
    rays = hits.swapaxes(0, 1).reshape(3, -1, len(heights))
    nearest = np.nan_to_num(rays[0], nan=np.inf).argmin(axis=0)
    distance, level, beyond = rays[:, nearest, np.arange(len(heights))]
    limit = distance * np.fmax(1.2 * np.abs(beyond), 2 * gradient)
    return np.asarray(np.clip(heights, level - limit, level + limit))


def _climbed(distances: Floats, gradient: Floats, outer: Floats) -> Floats:
    """Height gained from the first contour, across a band that has this mean gradient.

    A toe or a crest seldom lies on a contour, so a straight line across the band would make every
    face too low. Where the band next door is much steeper, its gradient carries on into this one,
    and the rest of the band takes the gradient on its other side, but is never level.
    """
    mean = gradient[:, None]
    gentlest = np.fmin(outer[:, :1], outer[:, 1:])
    rest = np.where(gentlest < mean, np.maximum(gentlest, LEAST_REST * mean), mean / 2)
    steep = (outer > mean) & (outer > BREAK * np.where(gentlest < mean, rest, mean))
    count = steep.sum(axis=1, keepdims=True)
    rest = np.where(count == 0, mean, np.where(count == 2, LEAST_REST * mean, rest))
    share = steep * (mean - rest) * distances.sum(axis=1, keepdims=True) / np.maximum(count, 1)
    taken = np.where(steep, np.minimum((outer - rest) * distances, share), 0)
    return np.asarray(rest[:, 0] * distances[:, 0] + taken[:, 0] + share[:, 1] - taken[:, 1])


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
