"""Keeps holes from meeting and heads from crowding, where nails converge on a bend or a corner.

A nail is tilted a little, or its head is slid along its row. If neither will do, it is left out.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise, product

import numpy as np
from scipy.spatial import cKDTree

from soilnail.corridor.sites.real_face import Heights, on_terrain
from soilnail.corridor.sites.setting_out import PlacedNail
from soilnail.model.arrays import Floats, Mask

LEAST_HEAD_GAP = 0.76  # m
LEAST_WEB = 0.05  # m of ground between two holes
TILTS = (0.0, 1.0, 2.0, 3.0)  # degrees, either way
SLIDES = (0.0, 0.2, 0.4, 0.6)  # m, either way
SLIDE_AS_TILT = 8.0  # degrees for a metre: a tilt leaves the grid of heads as it is
FLATTEST = 5.0  # degrees, so that grout stays in the hole
AT_ONCE = 200_000  # pairs


def holes_of(nails: Sequence[PlacedNail]) -> Floats:
    """One row for each: its head, its tip and its radius."""
    return np.reshape([(*n.head, *n.tip, n.hole_diameter / 2000) for n in nails], (-1, 7))


def kept_apart(
    nails: Sequence[PlacedNail],
    earlier: Floats,
    heights: Heights,
    barred: Callable[[Floats], Mask],
) -> list[PlacedNail]:
    """`earlier` are the holes of other sites, which stay. No head is moved to where `barred`."""
    if not nails:
        return []
    holes, kept = np.vstack([holes_of(nails), earlier]), dict(enumerate(nails))
    middles = (holes[:, :3] + holes[:, 3:6]) / 2
    reach = float(np.linalg.norm(holes[:, 3:6] - holes[:, :3], axis=1).max()) + LEAST_HEAD_GAP
    tree, present = cKDTree(middles), np.ones(len(holes), dtype=bool)
    pairs = tree.query_pairs(reach, output_type="ndarray")
    pairs = pairs[pairs[:, 0] < len(nails)]
    batches = np.array_split(pairs, len(pairs) // AT_ONCE + 1)
    faults = [pair for each in batches for pair in each[_conflict(*holes[each.T])].tolist()]
    tilted: dict[tuple[str, int], float] = defaultdict(float)  # in all, in a row of a section

    def move(index: int) -> bool:
        nail, row = nails[index], (nails[index].section_id, nails[index].row)
        near = np.array(tree.query_ball_point(middles[index], reach + 2 * SLIDES[-1]))
        others = holes[near[present[near] & (near != index)]]
        for other in _alternatives(nail, tilted[row], heights, barred):
            if not _conflict(hole := holes_of([other]), others).any():
                tilted[row] += other.inclination - nail.inclination
                kept[index], holes[index] = other, hole[0]
                return True
        return False

    for pair in sorted(faults):
        if present[pair].all() and _conflict(*holes[pair]):
            own = [index for index in pair[::-1] if index < len(nails)]
            if not any(map(move, own)):
                present[own[0]] = False
                del kept[own[0]]
    return list(kept.values())


def in_place_of_the_lost(
    planned: Sequence[PlacedNail], kept: Sequence[PlacedNail], heights: Heights
) -> list[PlacedNail]:
    """For each nail that a row of one strip has lost, another in one of its widest bays."""
    found = []
    lost = Counter(nail.row for nail in planned) - Counter(nail.row for nail in kept)
    for row, count in lost.items():
        own = sorted((nail for nail in kept if nail.row == row), key=lambda nail: nail.chainage)
        bays = sorted(pairwise(own), key=lambda pair: -math.dist(pair[0].head, pair[1].head))
        for one, other in bays[:count]:
            bearing = math.radians(one.azimuth)
            inwards = np.array([[math.sin(bearing), math.cos(bearing)]])
            x, y, z = on_terrain(np.add([one.head], [other.head]) / 2, inwards, heights)[0].tolist()
            if not math.isnan(x):
                chainage = (one.chainage + other.chainage) / 2
                found.append(replace(one, head=(x, y, z), chainage=chainage))
    return found


def _alternatives(
    nail: PlacedNail, tilted: float, heights: Heights, barred: Callable[[Floats], Mask]
) -> list[PlacedNail]:
    """The least change first. Tilts alternate, so that the row keeps its mean inclination."""
    bearing, way = math.radians(nail.azimuth), -1 if tilted > 0 else 1
    inwards = np.array([math.sin(bearing), math.cos(bearing)])
    slides = np.array([0.0, *(side * each for each in SLIDES[1:] for side in (1, -1))])
    heads = np.array(nail.head) + slides[:, None] * np.array([inwards[1], -inwards[0], 0.0])
    heads[1:] = on_terrain(heads[1:], np.tile(inwards, (len(heads) - 1, 1)), heights)
    usable = np.flatnonzero(np.linalg.norm(heads - nail.head, axis=1) <= 2 * SLIDES[-1])
    tilts = [0.0, *(side * each for each in TILTS[1:] for side in (way, -way))]
    changes = sorted(
        product(usable[~barred(heads[usable])].tolist(), tilts),
        key=lambda change: SLIDE_AS_TILT * abs(slides[change[0]]) + abs(change[1]),
    )
    return [
        replace(nail, head=tuple(heads[index].tolist()), inclination=nail.inclination + tilt)
        for index, tilt in changes
        if nail.inclination + tilt >= min(FLATTEST, nail.inclination)
    ]


def _conflict(one: Floats, other: Floats) -> Mask:
    apart = one[..., :3] - other[..., :3]
    gap = _distance(apart, one[..., 3:6] - one[..., :3], other[..., 3:6] - other[..., :3])
    crowded = _dot(apart, apart) < LEAST_HEAD_GAP**2
    return np.asarray(crowded | (gap < one[..., 6] + other[..., 6] + LEAST_WEB))


def _distance(apart: Floats, u: Floats, v: Floats) -> Floats:
    """The least between two segments, along u and v, whose starts are `apart`."""
    uu, vv, uv, ua, va = _dot(u, u), _dot(v, v), _dot(u, v), _dot(u, apart), _dot(v, apart)
    s = np.clip((uv * va - vv * ua) / np.maximum(uu * vv - uv**2, 1e-9), 0, 1)
    t = np.clip((uv * s + va) / vv, 0, 1)
    s = np.clip((uv * t - ua) / uu, 0, 1)
    between = apart + s[..., None] * u - t[..., None] * v
    return np.sqrt(_dot(between, between))


def _dot(one: Floats, other: Floats) -> Floats:
    return np.asarray(np.einsum("...i,...i", one, other))
