"""The faces on successive scan lines, as arrays, and the ground that they cover."""

from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from soilnail.corridor.slopes.slope import Role
from soilnail.model.arrays import Floats

STRUCTURES = ("", "wall", "building", "bridge", "tunnel")
# A line has at most one face on each track: its role, and the way it goes from the road.
TRACKS: tuple[tuple[Role, int], ...] = (
    ("roadside", 1),
    ("roadside", -1),
    ("hillside", 1),
    ("hillside", -1),
    ("structure", 0),  # the road itself, in a tunnel or on a bridge
)
STRIP = np.dtype(
    [
        ("line", int),
        ("chainage", float),
        ("origin", float, 2),
        ("outward", float, 2),
        ("near", float),  # from the centreline; NaN where there is no face
        ("far", float),
        ("beyond", float),  # to which the hillside runs on
        ("midway", float),  # see territory.Bounds
        ("rival_level", float),  # of the road that is nearer beyond that
        ("height", float),
        ("structure", int),  # in STRUCTURES
        ("mapped", bool),  # the structure is known from a layer, not from its steepness
        ("unbroken", bool),
        ("open_ended", bool),
        ("road_on_face", bool),
        ("near_drawn", bool),
        ("far_drawn", bool),
    ]
)
Strips = NDArray[np.void]


def points_at(strips: Strips, offsets: Any) -> Floats:
    return np.asarray(strips["origin"] + np.asarray(offsets)[..., None] * strips["outward"])


def face_lines(strips: Strips) -> Any:
    ends = points_at(strips, strips["near"]), points_at(strips, strips["far"])
    return shapely.linestrings(np.stack(ends, axis=1))


def ground_of(strips: Strips, gap: float) -> Any:
    """Roughly: each line, widened to meet its neighbours."""
    widened = shapely.buffer(face_lines(strips), 0.75 * gap, cap_style="flat")
    return shapely.union_all(widened)


def running_median(values: Floats, each_way: int) -> Floats:
    """Of the known values round each; NaN stays NaN."""
    padded = np.pad(values, each_way, constant_values=np.nan)
    windows = np.sort(np.lib.stride_tricks.sliding_window_view(padded, 2 * each_way + 1), axis=1)
    middle = (np.isfinite(windows).sum(axis=1) - 1) // 2
    return np.where(np.isnan(values), np.nan, windows[np.arange(len(values)), middle])
