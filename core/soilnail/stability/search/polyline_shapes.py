"""Families of polylines to start a search from, and the shapes that a slip may have."""

from collections.abc import Sequence

import numpy as np

from soilnail.model.arrays import Floats, Mask
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.ground import Ground, level
from soilnail.stability.solve.slices import weaker_below
from soilnail.stability.solve.surfaces import Circles, Polylines, batches

VERTICES = 9  # of a searched polyline
# Sharper kinks and steeper ends cannot move as one mass, and are where false roots lie.
BASE_ANGLES = np.radians([-50.0, 85.0])
SHARPEST_KINK = np.radians(65.0)
# A slip may hump over an uneven boundary. Elsewhere a hump only turns the base against a nail.
HUMP, HUMP_ON_BOUNDARY = np.radians([0.5, 15.0])
NEAR_BOUNDARY = 0.02  # of the slip's length
BLOCK_ENDS = np.tan(np.radians([(30.0, 58.0), (15.0, 45.0)]))  # the passive and the active wedge
CLEARANCE = 1e-3  # m
# Where a wedge kinks: how far along its chord, and how far down from there to the toe's level.
WEDGE_KINKS = ((0.5, 0.0), (0.25, 0.5), (0.45, 0.3), (0.75, 0.2), (0.6, 0.6), (0.85, 0.3))


def admissible(reach: SearchLimits, lines: Polylines) -> Mask:
    """Of a shape that can slide, in the ground, above the floor and thick enough."""
    ground = reach.ground
    run = lines.x[:, 1:] - lines.x[:, :-1]
    angle = np.arctan2(lines.z[:, 1:] - lines.z[:, :-1], run)
    kink = angle[:, 1:] - angle[:, :-1]
    good = (run > 1e-4 * (lines.end - lines.start)[:, None]).all(1) & (lines.end > lines.start)
    good &= ((angle >= BASE_ANGLES[0]) & (angle <= BASE_ANGLES[1])).all(1)
    good &= ((kink >= -_greatest_humps(ground, lines)) & (kink <= SHARPEST_KINK)).all(1)
    good &= lines.z.min(1) >= ground.section.floor - 1e-9
    good &= reach.on_this_slope(lines.z[:, 0], lines.z[:, -1])
    kept = np.flatnonzero(good)
    for batch in batches(len(kept), ground.surface.shape[1]):
        some = lines.take(kept[batch])
        x = np.concatenate([some.x, ground.corners_between(some.x[:, :1], some.x[:, -1:])], axis=1)
        thickness = ground.level(x) - some.level(x)
        good[kept[batch]] = (thickness.min(1) > -1e-3 * reach.min_depth) & (
            thickness.max(1) >= reach.min_depth * (1 - 1e-9)
        )
    return good


def admissible_fos(
    trials: Trials,
    reach: SearchLimits,
    lines: Polylines,
    method: str,
    count: int,
    to_beat: Floats | None = None,
) -> Floats:
    """Infinite for a slip whose shape rules it out."""
    good = admissible(reach, lines)
    trials.discard(int((~good).sum()))
    fos = np.full(len(lines), np.inf)
    fos[good] = trials.fos(
        lines.take(good), method, count, None if to_beat is None else to_beat[good]
    )
    return fos


def _greatest_humps(ground: Ground, lines: Polylines) -> Floats:
    if not ground.guides:
        return np.asarray(HUMP)
    x, z = lines.x[:, 1:-1], lines.z[:, 1:-1]
    allowed, near = np.full(x.shape, HUMP), NEAR_BOUNDARY * (lines.end - lines.start)[:, None]
    for top in (ground.tops[index] for index in ground.guides):
        if top.shape[1] > 2:
            gentle = np.abs(level(top, x + near) - level(top, x - near)) < 2 * near
            follows = gentle & (np.abs(level(top, x) - z) < near) & (z < ground.level(x) - near)
            allowed[follows & (lines.z[:, 2:] - z < lines.x[:, 2:] - x)] = HUMP_ON_BOUNDARY
    return allowed


def from_circles(ground: Ground, circles: Circles, count: int) -> Polylines:
    """`count` chords of each circle."""
    x = np.c_[circles.start, circles.even_edges(count), circles.end]
    z = circles.level(x)
    z[:, [0, -1]] = ground.level(x[:, [0, -1]])
    return Polylines.through(x, z)


def subdivided(lines: Polylines) -> Polylines:
    """The same surfaces, with a vertex in the middle of each piece."""
    doubled = [np.repeat(part, 2, axis=1) for part in (lines.x, lines.z)]
    return Polylines.through(*((part[:, :-1] + part[:, 1:]) / 2 for part in doubled))


def clear_of_boundaries(ground: Ground, lines: Polylines) -> Polylines:
    """Move vertices on a boundary just into its weaker side, so that any program reads the same."""
    x, z = lines.x[:, 1:-1], lines.z[:, 1:-1]
    moved = np.maximum(z, ground.section.floor + CLEARANCE)
    for top in ground.tops:
        at = level(top, x)
        sides = ground.stratum(x, at + CLEARANCE), ground.stratum(x, at - CLEARANCE)
        down = weaker_below(ground, x, at, *sides) & (at > ground.section.floor + CLEARANCE)
        near = (np.abs(z - at) < CLEARANCE) & (sides[0] != sides[1])
        moved = np.where(near, at + np.where(down, -CLEARANCE, CLEARANCE), moved)
    return Polylines.through(lines.x, np.c_[lines.z[:, 0], moved, lines.z[:, -1]])


def joined(parts: list[Polylines]) -> Polylines:
    x, z = np.concatenate([b.x for b in parts]), np.concatenate([b.z for b in parts])
    return Polylines.through(x, z)


def _ends(reach: SearchLimits, stride: int = 1) -> tuple[Floats, Floats, Floats, Floats]:
    first, second = reach.pairs()
    kept = (first + second) % stride == 0
    first, second = first[kept], second[kept]
    x, z = reach.ground.point_at(reach.nodes)
    return x[first], z[first], x[second], z[second]


def wedges(reach: SearchLimits) -> Polylines:
    """Planes and two-part wedges between every pair of nodes."""
    x0, _, x1, _ = _ends(reach)
    return wedges_between(reach.ground, x0, x1, WEDGE_KINKS)


def wedges_between(
    ground: Ground, x0: Floats, x1: Floats, kinks: Sequence[tuple[float, float]]
) -> Polylines:
    z0, z1, parts = ground.level(x0), ground.level(x1), []
    for along, drop in kinks:
        x, z = x0 + along * (x1 - x0), z0 + along * (1 - drop) * (z1 - z0)
        parts.append(Polylines.through(np.c_[x0, x, x1], np.c_[z0, z, z1]))
    return joined(parts)


def blocks(reach: SearchLimits, count: int) -> list[Polylines]:
    """For each boundary and the floor: down to it, along it in `count` - 2 pieces, and up."""
    ground = reach.ground
    floor = ground.section.floor
    guides = [ground.tops[index] for index in ground.guides]
    guides.append(np.array([[ground.start, ground.end], [floor, floor]]))
    x0, z0, x1, z1 = _ends(reach, stride=count // 2)
    families = []
    for guide in guides:
        at, top = guide[0], np.maximum(guide[1], floor)
        parts = []
        for down, up in BLOCK_ENDS:
            first = np.interp(z0 + down * x0, np.maximum.accumulate(top + down * at), at)
            last = np.interp(up * x1 - z1, np.maximum.accumulate(up * at - top), at)
            # An end that lies on the boundary's outcrop needs no wedge.
            piece = (np.minimum(last, x1) - np.maximum(first, x0)) / count
            first = np.where(first > x0 + 0.02 * piece, first, x0 + piece)
            last = np.where(last < x1 - 0.02 * piece, last, x1 - piece)
            x = _onto_bends(np.linspace(first, last, count - 1, axis=1), at)
            z = np.maximum(level(guide, x), floor)
            parts.append(Polylines.through(np.c_[x0, x, x1], np.c_[z0, z, z1]))
        families.append(joined(parts))
    return families


def _onto_bends(x: Floats, bends: Floats) -> Floats:
    """Move inner vertices to a bend of the guide where one is near, to stay on the guide."""
    inner, reach = x[:, 1:-1], (x[:, 1:2] - x[:, :1]) / 2
    nearest = bends[np.searchsorted((bends[:-1] + bends[1:]) / 2, inner)]
    x[:, 1:-1] = np.where(np.abs(nearest - inner) < reach, nearest, inner)
    return x
