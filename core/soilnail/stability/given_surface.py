"""Fits a surface that the user gives to the ground."""

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.surface import Circle, Polyline, Surface
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.surfaces import Circles, Polylines, Surfaces, crossing_x, segments

ROUNDING = 0.02  # m; typed coordinates may miss the ground or the floor by this much
THROUGH_A_CORNER = 1e-5  # m


def slips_on(ground: Ground, surface: Surface) -> Surfaces:
    """Each separate sliding mass that the surface cuts from the section."""
    if isinstance(surface, Circle):
        return _arcs(ground, surface)
    return _polyline(ground, surface)


def _buried_spans(ground: Ground, whole: Surfaces) -> list[tuple[float, float]]:
    """Where the surface is underground. One through a toe may come out there, or go on."""
    start, end = max(whole.start[0], ground.start), min(whole.end[0], ground.end)
    corners = ground.surface[0]
    gap = np.abs(ground.surface[1] - whole.level(corners[None])[0])
    x = np.r_[crossing_x(whole, segments(ground.surface))[0], corners[gap < THROUGH_A_CORNER]]
    x = np.unique(np.r_[start, x[(x > start) & (x < end)], end])
    x = x[np.r_[True, np.diff(x) > 1e-9]]
    middle = (x[:-1] + x[1:]) / 2
    buried = ground.level(middle) - whole.level(middle[None])[0] > -1e-9
    return [
        (x[first], x[last + 1])
        for first in np.flatnonzero(buried)
        for last in range(first, len(buried))
        if buried[first : last + 1].all() and start < end
    ]


def _cover(ground: Ground, surfaces: Surfaces, x: Floats) -> Floats:
    """Depth of the surface at x, allowing for a face so steep that x cannot place it."""
    lowest = np.minimum(ground.level(x - 2e-4), ground.level(x + 2e-4))
    return lowest - surfaces.level(x[:, None])[:, 0]


def _arcs(ground: Ground, circle: Circle) -> Circles:
    if not (np.isfinite([circle.x, circle.z, circle.radius]).all() and circle.radius > 0):
        raise InputError("", "circle", "needs a centre and a positive radius", "Give XC ZC R.")

    def between(spans: list[tuple[float, float]]) -> Circles:
        x, z, radius = np.tile([circle.x, circle.z, circle.radius], (len(spans), 1)).T
        start, end = np.array(spans, dtype=float).reshape(-1, 2).T
        return Circles(x, z, radius, start, end, ground.section.floor)

    whole = between([(circle.x - circle.radius, circle.x + circle.radius)])
    arcs = between(_buried_spans(ground, whole))
    if not len(arcs):
        raise InputError("", "circle", "does not cut the ground", "Move it, or enlarge it.")
    # An arc still buried where it turns vertical ends in a crack; one buried at an end is cut off.
    closed = _cover(ground, arcs, arcs.start) < ROUNDING
    closed &= (_cover(ground, arcs, arcs.end) < ROUNDING) | (arcs.end < ground.end)
    if not closed.any():
        cause = "does not come out of the ground at both ends within the section"
        raise InputError("", "circle", cause, "Extend the ground line, or use a smaller circle.")
    return arcs.take(closed)


def _polyline(ground: Ground, polyline: Polyline) -> Polylines:
    points = np.array(polyline.points, dtype=float)
    if len(points) < 2 or not np.isfinite(points).all():
        raise InputError("", "polyline", "needs two or more points", 'Give "x,z x,z …".')
    if points[0, 0] > points[-1, 0]:
        points = points[::-1]
    ends_in_crack = len(points) > 2 and points[-1, 0] == points[-2, 0]
    x, z = (points[:-1] if ends_in_crack else points).T
    if (np.diff(x) <= 0).any():
        cause = f"turns back at x = {x[1:][np.diff(x) <= 0][0]:g}"
        raise InputError("", "polyline", cause, "Give its points in order of x.")
    if z.min() < ground.section.floor - ROUNDING:
        cause = f"goes down to {z.min():g}, under the floor at {ground.section.floor:g}"
        raise InputError("", "polyline", cause, "Raise it, or lower the floor.")
    whole = Polylines.through(x[None], z[None])
    spans = _buried_spans(ground, whole)
    if not spans:
        raise InputError("", "polyline", "does not cut the ground", "Lower it.")
    start, end = max(spans, key=lambda span: span[1] - span[0])
    for at in (start,) if ends_in_crack else (start, end):
        cover = _cover(ground, whole, np.array([at]))[0]
        crack = ground.section.tension_crack
        if cover > ROUNDING + (crack.depth if crack and at == end else 0):
            cause = f"ends {cover:.2f} m under the ground at x = {at:g}"
            raise InputError("", "polyline", cause, "Take it up to the ground line.")
    kept = np.r_[start, x[(x > start + 1e-9) & (x < end - 1e-9)], end][None]
    return Polylines.through(kept, whole.level(kept))
