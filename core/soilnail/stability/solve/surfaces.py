"""Batches of slip surfaces. Lines to cross are given as the rows (x0, z0, x1, z1)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.model.surface import Circle, Polyline

CELLS = 40_000  # in one array; few enough to stay in the processor's cache
# Freeing one large block makes glibc keep its heap, where it would page in every batch afresh.
np.empty(30_000_000, dtype=np.uint8)
_ROOTS = np.array([-1.0, 1.0])


@dataclass(frozen=True)
class Circles:
    """The lower arcs between x = start and x = end. An arc runs along the floor, not under it."""

    x: Floats
    z: Floats
    radius: Floats
    start: Floats
    end: Floats
    floor: float

    def __len__(self) -> int:
        return len(self.start)

    def take(self, index: Ints | Mask | slice) -> "Circles":
        parts = (self.x, self.z, self.radius, self.start, self.end)
        x, z, radius, start, end = (part[index] for part in parts)
        return Circles(x, z, radius, start, end, self.floor)

    def surface(self, index: int) -> Circle:
        return Circle(float(self.x[index]), float(self.z[index]), float(self.radius[index]))

    def level(self, x: Floats) -> Floats:
        """z at x, which has one row for each surface."""
        drop = self.radius[:, None] ** 2 - (x - self.x[:, None]) ** 2
        return np.maximum(self.z[:, None] - np.sqrt(np.maximum(drop, 0)), self.floor)

    def pivot(self) -> tuple[Floats, Floats]:
        return self.x, self.z

    def chords(self, count: int) -> tuple[Floats, Floats]:
        """Vertices × circles: x and z at the ends of equal arcs, whatever the floor."""
        sines = (np.array([self.start, self.end]) - self.x) / self.radius
        first, last = np.arcsin(np.minimum(np.maximum(sines, -1), 1))
        # By the half angle, whose tangent is quicker than a sine and a cosine.
        half = np.tan(first / 2 + (last - first) * (np.arange(count + 1)[:, None] / (2 * count)))
        scale = 2 * self.radius / (1 + half * half)
        x = self.x + scale * half
        x[0], x[-1] = self.start, self.end
        return x, (self.z + self.radius) - scale

    def even_edges(self, count: int) -> Floats:
        """Equal arcs, so that slices are narrow where the base is steep."""
        return np.ascontiguousarray(self.chords(count)[0][1:-1].T)

    def kinks(self) -> Floats:
        """x where the arc meets the floor; NaN where it does not."""
        half = self.radius**2 - (self.z - self.floor) ** 2
        return self.x[:, None] + np.sqrt(np.where(half > 0, half, np.nan))[:, None] * _ROOTS

    def crossings(self, lines: Floats) -> Floats:
        """Fractions along each line at which it meets each circle: surfaces × lines × 2, or NaN."""
        run, rise = lines[2] - lines[0], lines[3] - lines[1]
        dx, dz = lines[0] - self.x[:, None], lines[1] - self.z[:, None]
        squared = run**2 + rise**2
        nearest = -(dx * run + dz * rise) / squared
        half = nearest**2 - (dx**2 + dz**2 - self.radius[:, None] ** 2) / squared
        along = nearest[..., None] + np.sqrt(np.where(half >= 0, half, np.nan))[..., None] * _ROOTS
        return np.where((along >= -1e-9) & (along <= 1 + 1e-9), along, np.nan)

    def leaving(self, lines: Floats) -> Floats:
        """The fraction at which each line, begun in the sliding mass, leaves it; else NaN."""
        fall = lines[1] - lines[3]
        to_floor = (lines[1] - self.floor) / np.where(fall > 0, fall, np.nan)
        return np.fmin(self.crossings(lines)[..., 1], to_floor)


@dataclass(frozen=True)
class Polylines:
    """Surfaces × vertices, with x increasing. A tension crack puts `end` before the last vertex."""

    x: Floats
    z: Floats
    end: Floats

    @classmethod
    def through(cls, x: Floats, z: Floats) -> "Polylines":
        return cls(x, z, x[:, -1])

    @property
    def start(self) -> Floats:
        return self.x[:, 0]

    def __len__(self) -> int:
        return len(self.x)

    def take(self, index: Ints | Mask | slice) -> "Polylines":
        if isinstance(index, slice):
            return Polylines(self.x[index], self.z[index], self.end[index])
        index = np.flatnonzero(index) if index.dtype == bool else index
        # A search works on vertices × slips, so they are stored that way round.
        return Polylines(self.x.T.take(index, 1).T, self.z.T.take(index, 1).T, self.end[index])

    def surface(self, index: int) -> Polyline:
        z = self.z[index].copy()
        z[[0, -1]] += 1e-8  # so that rounding cannot leave an end buried in another program
        return Polyline(tuple(zip(self.x[index].tolist(), z.tolist(), strict=True)))

    def level(self, x: Floats) -> Floats:
        """z at x, which has one row for each surface."""
        gradient = (self.z[:, 1:] - self.z[:, :-1]) / (self.x[:, 1:] - self.x[:, :-1])
        # The first piece, and then each change of gradient from its vertex on.
        past = x[:, None] - self.x[:, 1:-1, None]
        bends = (gradient[:, 1:] - gradient[:, :-1])[:, None] @ np.maximum(past, 0, out=past)
        return self.z[:, :1] + gradient[:, :1] * (x - self.x[:, :1]) + bends[:, 0]

    def pivot(self) -> tuple[Floats, Floats]:
        """The centre of the arc with the same ends and about the same area."""
        x, z = self.x - self.x[:, :1], self.z - self.z[:, :1]
        run, rise = x[:, -1], z[:, -1]
        chord = np.hypot(run, rise)
        area = run * rise / 2 - ((x[:, 1:] - x[:, :-1]) * (z[:, 1:] + z[:, :-1])).sum(1) / 2
        sag = np.maximum(1.5 * area / chord, 1e-4 * chord)
        offset = np.maximum((chord**2 / 4 - sag**2) / (2 * sag) / chord, rise / (2 * run))
        return self.x[:, 0] + run / 2 - offset * rise, self.z[:, 0] + rise / 2 + offset * run

    def even_edges(self, count: int) -> Floats:
        """Equal lengths of base, so that slices are narrow where it is steep."""
        along = np.zeros(self.x.shape)
        run, rise = self.x[:, 1:] - self.x[:, :-1], self.z[:, 1:] - self.z[:, :-1]
        np.cumsum(np.sqrt(run * run + rise * rise), axis=1, out=along[:, 1:])
        return Polylines.through(along, self.x).level(along[:, -1:] * (np.arange(1, count) / count))

    def kinks(self) -> Floats:
        return self.x[:, 1:-1]

    def crossings(self, lines: Floats) -> Floats:
        """Fractions along each line at which it meets each piece: surfaces × lines × pieces."""
        run, rise = (lines[2] - lines[0])[:, None], (lines[3] - lines[1])[:, None]
        dx, dz = self.x[:, None] - lines[0][:, None], self.z[:, None] - lines[1][:, None]
        side = dx * rise - dz * run
        along = (dx * run + dz * rise) / (run**2 + rise**2)
        change = side[..., :-1] - side[..., 1:]
        meets = (side[..., :-1] * side[..., 1:] <= 0) & (change != 0)
        at = along[..., :-1] + np.diff(along) * side[..., :-1] / np.where(meets, change, np.nan)
        return np.where((at >= -1e-9) & (at <= 1 + 1e-9), at, np.nan)

    def leaving(self, lines: Floats) -> Floats:
        """The fraction at which each line, begun in the sliding mass, leaves it; else NaN."""
        run, rise = lines[2] - lines[0], lines[3] - lines[1]
        gradient = rise / run
        # Surfaces × lines × vertices: the height of each vertex over each line.
        over = self.z[:, None] - self.x[:, None] * gradient[:, None]
        over -= (lines[1] - lines[0] * gradient)[:, None]
        out = (over[..., 1:] >= 0) & (self.x[:, None, 1:] > lines[0][:, None])
        piece = out.argmax(2)
        cell = np.arange(0, over.size, over.shape[2]).reshape(piece.shape) + piece
        before, after = over.take(cell), over.take(cell + 1)
        rows = np.arange(len(self))[:, None]
        x0, x1 = self.x[rows, piece], self.x[rows, piece + 1]
        crosses = (before <= 0) & (after >= 0) & (after > before)
        x = x0 - (x1 - x0) * before / np.where(crosses, after - before, np.nan)
        return (x - lines[0]) / run


Surfaces = Circles | Polylines


def batches(count: int, width: int) -> list[slice]:
    """Even runs of `count` things, each of `width` cells, that keep an array within CELLS."""
    runs = max(min(-(-count * width // CELLS), count), 1)
    return [slice(count * run // runs, count * (run + 1) // runs) for run in range(runs)]


def piece_holding(edges: Floats, x: Floats) -> Ints:
    """Row by row, the index of the interval of the sorted `edges` that holds each x."""
    count, per_row = edges.shape
    first, rows = edges[:, :1], np.arange(count)[:, None]
    scale = 0.5 / (edges[:, -1:] - first)
    # Laying the rows end to end lets one binary search serve them all.
    laid = ((edges - first) * scale + rows).ravel()
    within = np.minimum(np.maximum((x - first) * scale, 0), 0.5 - 1e-11)
    found = np.searchsorted(laid, within + rows, "right")
    return np.minimum(np.maximum(found - rows * per_row - 1, 0), per_row - 2)


def segments(line: Floats) -> Floats:
    """A line stored as the rows (x, z), as lines to cross."""
    return np.concatenate([line[:, :-1], line[:, 1:]])


def crossing_x(surfaces: Surfaces, lines: Floats) -> Floats:
    """x of every crossing with the lines, one row for each surface, padded with NaN."""
    x = lines[0][:, None] + surfaces.crossings(lines) * (lines[2] - lines[0])[:, None]
    return x.reshape(len(surfaces), -1)


def cracked(surfaces: Surfaces, crack_base: Floats) -> Surfaces:
    """The surfaces, each ending where it last rises through the base of the tension crack."""
    x = crossing_x(surfaces, segments(crack_base))
    inside = (x > surfaces.start[:, None]) & (x < surfaces.end[:, None])
    last = np.where(inside, x, -np.inf).max(1)
    return replace(surfaces, end=np.where(inside.any(1), last, surfaces.end))


def gathered(batches: Sequence[Surfaces]) -> list[tuple[Surfaces, Ints]]:
    """As few batches as their shapes allow, each with the places that its surfaces came from."""
    ends = np.cumsum([0, *map(len, batches)])
    groups: dict[int, list[int]] = {}
    for index, batch in enumerate(batches):
        groups.setdefault(sum(batch.x.shape[1:]), []).append(index)
    found = []
    for members in groups.values():
        first = batches[members[0]]
        names = [name for name, part in vars(first).items() if isinstance(part, np.ndarray)]
        parts: dict[str, Any] = {
            name: np.concatenate([getattr(batches[index], name) for index in members])
            for name in names
        }
        places = np.concatenate([np.arange(ends[index], ends[index + 1]) for index in members])
        found.append((replace(first, **parts), places))
    return found
