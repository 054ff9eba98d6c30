"""HA 68/94's layers: closer together with depth, so that each carries the same force."""

import math
from itertools import pairwise

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.face import Face
from soilnail.remedies.geotextile.layers import layer_depths
from soilnail.remedies.nails.classical.mechanism import Hold
from soilnail.remedies.nails.rows import LOWEST_BATTER
from soilnail.stability.search.wedge import CriticalWedge
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.slices import cut
from soilnail.stability.solve.support import NailLines
from soilnail.stability.solve.surfaces import Polylines
from soilnail.stability.solve.wedge import SLICES

CLOSEST = 0.5  # m between rows, on the face
CLEAR = 0.3  # m that a drill needs at the foot and at the top of a batter


def layered_heads(face: Face, most_spacing: float) -> tuple[Floats, float]:
    """As `row_heads`. N is the least that keeps the widest gap, unless the lowest rows would then
    be under half of it apart; gaps that are still too wide get extra rows."""
    spans = face.slope_length / most_spacing
    count = min(math.ceil(spans**2 / 4), math.ceil(spans), int(face.slope_length / CLOSEST / 2))
    levels = face.crest[1] - layer_depths(face.height, max(count, 1))[::-1]
    tallest = max(batter[-1][1] - batter[0][1] for batter in face.batters)
    heads, widest = [], 0.0
    for batter in face.batters:
        x, z = np.transpose(batter)
        if z[-1] - z[0] < min(LOWEST_BATTER, tallest):
            continue
        along = np.r_[0, np.cumsum(np.hypot(np.diff(x), np.diff(z)))]
        wanted = np.interp(levels[(levels > z[0] - 1e-6) & (levels < z[-1])], z, along)
        at = _buildable(wanted, float(along[-1]), most_spacing)
        heads.append(np.c_[np.interp(at, along, x), np.interp(at, along, z)])
        widest = max(widest, *np.diff(np.r_[-at[0], at, 2 * along[-1] - at[-1]]))
    return np.concatenate(heads), min(float(widest), most_spacing)


def _buildable(wanted: Floats, length: float, most: float) -> Floats:
    """Distances up one batter: clear of its ends and of each other, with no gap over `most`."""
    clear, closest = min(CLEAR, length / 2, most / 2), min(CLOSEST, most)
    kept: list[float] = []
    for at in np.clip(wanted, clear, length - clear):
        if not kept or at - kept[-1] >= closest - 1e-9:
            kept.append(float(at))
    if len(kept) < 2:
        count = math.ceil(length / most - 1e-9)
        return (np.arange(count) + 0.5) * length / count
    if kept[0] > most / 2:
        kept = _with_end_row(kept[::-1], most / 2, closest)[::-1]
    if kept[-1] < length - most / 2:
        kept = _with_end_row(kept, length - most / 2, closest)
    gaps = (np.linspace(a, b, math.ceil((b - a) / most - 1e-9) + 1)[1:] for a, b in pairwise(kept))
    return np.concatenate([kept[:1], *gaps])


def _with_end_row(rows: list[float], end: float, closest: float) -> list[float]:
    """A row at `end`: a new one, or the last moved there if that is too near for another."""
    return [*rows[:-1], end] if abs(end - rows[-1]) < closest else [*rows, end]


def layer_shares(face: Face, levels: Floats) -> Floats:
    """Each row's part of a pressure that grows with depth: 1 / N for every layer of the pattern.

    A row answers for the greater of the bands above and below it, and the top row for both.
    """
    order = np.argsort(-levels)
    above = ((face.crest[1] - levels[order]) / face.height) ** 2
    bands = np.diff(np.r_[0, above, 1])
    shares = np.maximum(bands[:-1], bands[1:])
    shares[0] = bands[0] + bands[1]
    return shares[np.argsort(order)]


def anchored_layers(
    ground: Ground, face: Face, wedge: CriticalWedge, force: float, lines: NailLines
) -> Hold:
    """One trial for each row that crosses the T_max mechanism: it must anchor its own share."""
    x, z = np.transpose(wedge.points)
    surface = Polylines.through(x[None], z[None])
    distance = lines.crossings(surface, cut(ground, surface, SLICES)).distance[0]
    alone = np.eye(len(distance))
    demand = force * layer_shares(face, lines.lines[1])
    hold = Hold("Share of one layer", demand, np.where(alone > 0, distance, np.inf), alone)
    return hold.take(np.isfinite(distance) & (demand > 0))
