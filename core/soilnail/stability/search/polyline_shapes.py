"""Families of polylines to start a search from, and the shapes that a slip may have."""

from collections.abc import Iterator, Sequence

import numpy as np

from soilnail.model.arrays import Floats, Mask
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.ground import Ground, level
from soilnail.stability.solve.slices import weaker_below
from soilnail.stability.solve.surfaces import Circles, Polylines, Surfaces, batches

VERTICES = 9  # of a searched polyline
# Sharper kinks and steeper ends cannot move as one mass, and are where false roots lie.
BASE_ANGLES = np.radians([-50.0, 85.0])
SHARPEST_KINK = np.radians(65.0)
# A slip may hump over an uneven boundary. Elsewhere a hump only turns the base against a nail.
HUMP, HUMP_ON_BOUNDARY = np.radians([0.5, 15.0])
NEAR_BOUNDARY = 0.02  # of the slip's length
BLOCK_ENDS = np.tan(np.radians([(30.0, 58.0), (15.0, 45.0)]))  # the passive and the active wedge
CLEARANCE = 1e-3  # m


def admissible(reach: SearchLimits, lines: Polylines) -> Mask:
    """Of a shape that can slide, in the ground, above the floor and thick enough."""
    ground = reach.ground
    x, z = np.ascontiguousarray(lines.x.T), np.ascontiguousarray(lines.z.T)
    run = x[1:] - x[:-1]
    angle = np.arctan2(z[1:] - z[:-1], run)
    kink = angle[1:] - angle[:-1]
    good = run.min(0) > np.maximum(1e-4 * (x[-1] - x[0]), 0)
    good &= (angle.min(0) >= BASE_ANGLES[0]) & (angle.max(0) <= BASE_ANGLES[1])
    good &= ((kink >= -_greatest_humps(ground, x, z)) & (kink <= SHARPEST_KINK)).all(0)
    good &= (z.min(0) >= ground.section.floor - 1e-9) & reach.on_this_slope(z[0], z[-1])
    thickness = ground.level(x) - z
    least, most = thickness.min(0), thickness.max(0)
    for (_, corner_z), inside, there in at_the_corners(ground, x, z):
        thickness = (corner_z - there) * inside
        least, most = np.minimum(least, thickness.min(0)), np.maximum(most, thickness.max(0))
    return good & (least > -1e-3 * reach.min_depth) & (most >= reach.min_depth * (1 - 1e-9))


def within_guards(reach: SearchLimits, x: Floats, z: Floats) -> Polylines:
    """From vertices × slips: deepened until buried and thick enough, with no back too steep."""
    ground, steepest = reach.ground, np.tan(BASE_ANGLES[1] - 1e-6)
    gradient = (z[-1] - z[0]) / np.maximum(x[-1] - x[0], 1e-9)
    on_chord = z[0] + (x - x[0]) * gradient
    sag = on_chord - z
    cover = ground.level(x[1:-1]) - on_chord[1:-1]
    per_sag = 1 / np.maximum(sag[1:-1], 1e-9)
    buried, thick = (-cover * per_sag).max(0), ((reach.min_depth - cover) * per_sag).min(0)
    for (corner_x, corner_z), inside, there in at_the_corners(ground, x, sag):
        cover = (corner_z - z[0] - (corner_x - x[0]) * gradient) * inside
        per_sag = 1 / np.maximum(there * inside, 1e-9)
        buried = np.maximum(buried, ((-1e-7 - cover) * per_sag).max(0))
        thick = np.minimum(thick, ((reach.min_depth - cover) * per_sag).min(0))
    deepening = np.maximum(np.maximum(buried, thick) * (1 + 1e-5), 1)
    z = np.maximum(z - sag * (deepening - 1), ground.section.floor)
    # Moving a vertex towards the face only makes the slip thicker under the ground behind it.
    x[1:-1] = np.minimum(x[1:-1], x[-1] - (z[-1] - z[1:-1]) / steepest)
    return Polylines.through(x.T, z.T)


def at_the_corners(ground: Ground, x: Floats, z: Floats) -> Iterator[tuple[Floats, Mask, Floats]]:
    """Some of the ground's corners at a time; which slips span each; and their z there.

    `x` and `z` are vertices × slips, and the answers are corners × slips.
    """
    if not x.size:
        return
    first, last = np.searchsorted(ground.surface[0], (x[0].min(), x[-1].max()))
    corners = ground.surface[:, first:last, None]
    gradient = (z[1:] - z[:-1]) / np.maximum(x[1:] - x[:-1], 1e-12)
    gradient[1:] -= gradient[:-1].copy()  # now its change at each vertex
    for part in batches(last - first, x.size // 2) if last > first else ():
        past = np.maximum(corners[0, part] - x[:-1, None], 0)
        inside = (past[0] > 0) & (corners[0, part] < x[-1])
        yield corners[:, part], inside, z[0] + np.einsum("vcn,vn->cn", past, gradient)


def admissible_fos(
    trials: Trials, reach: SearchLimits, lines: Polylines, method: str, count: int
) -> Floats:
    """Infinite for a slip whose shape rules it out."""
    good = admissible(reach, lines)
    trials.discard(int((~good).sum()))
    fos = np.full(len(lines), np.inf)
    fos[good] = trials.fos(lines.take(good), method, count)
    return fos


def _greatest_humps(ground: Ground, all_x: Floats, all_z: Floats) -> Floats | float:
    uneven = [ground.tops[index] for index in ground.guides if ground.tops[index].shape[1] > 2]
    if not uneven:
        return float(HUMP)
    x, z = all_x[1:-1], all_z[1:-1]
    near, follows = NEAR_BOUNDARY * (all_x[-1] - all_x[0]), np.zeros(x.shape, dtype=bool)
    for top in uneven:
        gentle = np.abs(level(top, x + near) - level(top, x - near)) < 2 * near
        follows |= gentle & (np.abs(level(top, x) - z) < near)
    follows &= (z < ground.level(x) - near) & (all_z[2:] - z < all_x[2:] - x)
    return np.where(follows, HUMP_ON_BOUNDARY, HUMP)


def from_circles(ground: Ground, circles: Circles, count: int) -> Polylines:
    """`count` chords of each circle."""
    x = np.c_[circles.start, circles.even_edges(count), circles.end]
    z = circles.level(x)
    z[:, [0, -1]] = ground.level(x[:, [0, -1]])
    return Polylines.through(x, z)


def as_searched(ground: Ground, slips: Surfaces) -> Polylines:
    """With the usual number of vertices. A polyline must have that many, or be a wedge."""
    if isinstance(slips, Circles):
        return from_circles(ground, slips, VERTICES - 1)
    return slips if slips.x.shape[1] >= VERTICES else as_searched(ground, subdivided(slips))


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


def _ends(reach: SearchLimits, stride: int) -> tuple[Floats, Floats, Floats, Floats]:
    first, second = reach.pairs(stride)
    x, z = reach.ground.point_at(reach.nodes)
    return x[first], z[first], x[second], z[second]


def wedges_between(
    ground: Ground, x0: Floats, x1: Floats, kinks: Sequence[tuple[float, float]]
) -> Polylines:
    """Each kink is so far along the chord, and so far down from there to the level of the exit."""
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
