"""From sampled heights to a few straight lines with sharp breaks of slope."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from soilnail.model.arrays import Floats
from soilnail.model.face import BERM_ANGLE
from soilnail.model.nail import Line
from soilnail.survey.terrain.surface import Detail

TOLERANCE = (0.12, 0.6)  # m square to the ground: for smooth terrain, and at most for noisy
LEAST_BERM = 1.0  # m; a narrower ledge is roughness
MAX_VERTICES = 24
FACE_TOLERANCE = 0.4  # m; kept on the face even if it takes more vertices


@dataclass(frozen=True)
class _Piece:
    start: float
    end: float
    middle: float  # a point on the line
    level: float
    gradient: float

    @property
    def width(self) -> float:
        return self.end - self.start

    @property
    def rise(self) -> float:
        return abs(self.gradient) * self.width

    def at(self, x: float) -> float:
        return self.level + self.gradient * (x - self.middle)


class _Samples:
    """Least-squares lines through any run of evenly spaced samples, from running sums."""

    def __init__(self, xs: Floats, zs: Floats) -> None:
        self._xs, self._datum = xs.tolist(), float(zs.mean())
        self.step, zs = float(xs[1] - xs[0]), zs - self._datum
        terms = np.column_stack([np.ones(len(xs)), xs, zs, xs * xs, xs * zs, zs * zs])
        self._sums = np.vstack([np.zeros(6), np.cumsum(terms, axis=0)]).tolist()

    def _fit(self, first: int, last: int) -> tuple[float, float, float, float]:
        n, x, z, xx, xz, zz = (
            b - a for a, b in zip(self._sums[first], self._sums[last + 1], strict=True)
        )
        gradient = (xz - x * z / n) / (xx - x * x / n)
        return x / n, z / n + self._datum, gradient, zz - z * z / n - gradient * (xz - x * z / n)

    def misfit(self, first: int, last: int) -> float:
        """Squared distance from the line, summed along the ground: m³."""
        *_, gradient, squares = self._fit(first, last)
        return squares * self.step / math.hypot(1, gradient)

    def piece(self, first: int, last: int, blur: float) -> _Piece:
        """Fitted without its ends, which the cells have rounded."""
        trim = min(math.ceil(blur / self.step), (last - first) // 4)
        return _Piece(self._xs[first], self._xs[last], *self._fit(first + trim, last - trim)[:3])


def fit_ground(xs: Floats, zs: Floats, detail: Detail) -> Floats:
    """Vertices, shape (n, 2), of straight lines fitted to evenly spaced heights."""
    samples = _Samples(xs, zs)
    blur = max(detail.cell, samples.step)
    noise = _noise(zs, round(blur / samples.step))
    tolerance = max(float(np.clip(3 * noise, *TOLERANCE)), detail.rounding)
    rough = shapely.simplify(shapely.linestrings(xs, zs), tolerance, preserve_topology=False)
    breaks = np.searchsorted(xs, shapely.get_coordinates(rough)[:, 0]).tolist()
    breaks = _without_needless(breaks, samples, tolerance**2 * max(blur, 1.0))
    pieces = [samples.piece(first, last, blur) for first, last in pairwise(breaks)]
    pieces = _with_level_berms(_without_chamfers(pieces, blur), detail)
    corners = [_corner(one, other, blur) for one, other in pairwise(pieces)]
    ends = [(x, piece.at(x)) for x, piece in ((xs[0], pieces[0]), (xs[-1], pieces[-1]))]
    line = np.array([ends[0], *corners, ends[1]])
    # Lines that meet over a rounded summit or under a hollow must not add to its height.
    around = np.interp(line[:, :1] + blur * np.linspace(-2, 2, 9), xs, zs)
    line[:, 1] = np.clip(line[:, 1], around.min(axis=1) - 0.05, around.max(axis=1) + 0.05)
    return _without_ledges(line)


def _noise(zs: Floats, lag: int) -> float:
    """Standard deviation, from the median second difference, which ignores breaks of slope."""
    if len(zs) < 4 * lag + 8:
        return 0.0
    bends = zs[2 * lag :] - 2 * zs[lag:-lag] + zs[: -2 * lag]
    return float(np.median(np.abs(bends))) / (0.6745 * math.sqrt(6))


def _without_needless(breaks: list[int], samples: _Samples, allowed: float) -> list[int]:
    """Douglas-Peucker breaks at spikes of noise. Drop those across which one line fits as well."""

    def gain(k: int) -> float:
        first, here, last = breaks[k - 1 : k + 2]
        return (
            samples.misfit(first, last) - samples.misfit(first, here) - samples.misfit(here, last)
        )

    gains = [math.inf, *map(gain, range(1, len(breaks) - 1)), math.inf]
    while (least := min(gains)) < allowed:
        k = gains.index(least)
        del breaks[k], gains[k]
        for near in (k - 1, k):
            if 0 < near < len(breaks) - 1:
                gains[near] = gain(near)
    return breaks


def _without_chamfers(pieces: list[_Piece], blur: float) -> list[_Piece]:
    """Interpolation between cells cuts off each corner; its neighbours meet where it really is."""
    kept = pieces[:1]
    for piece, after in pairwise(pieces[1:]):
        before = kept[-1]
        between = (piece.gradient - before.gradient) * (after.gradient - piece.gradient) > 0
        narrow = piece.end - before.end <= min(2 * blur, max(before.width, after.width))
        gradients = sorted([before.gradient, after.gradient])
        floor_of_ditch = piece.width > 1.2 * blur and gradients[0] < -0.25 and gradients[1] > 0.25
        if floor_of_ditch or not (between and narrow):
            kept.append(piece)
    return kept + pieces[1:][-1:]


def _with_level_berms(pieces: list[_Piece], detail: Detail) -> list[_Piece]:
    """A berm that falls between two cells or two contours shows only as a gentler strip."""
    for k in range(1, len(pieces) - 1):
        before, piece, after = pieces[k - 1 : k + 2]
        batter = min(abs(before.gradient), abs(after.gradient))
        if before.gradient * after.gradient < 0 or batter < max(0.6, 2 * abs(piece.gradient)):
            continue
        hidden = piece.width <= 2.5 * detail.cell or piece.rise <= 1.2 * detail.interval
        wide = piece.width * (1 - abs(piece.gradient) / batter) >= LEAST_BERM
        if hidden and wide and min(before.rise, after.rise) >= max(1.5, 1.9 * detail.interval):
            pieces[k] = _Piece(piece.start, piece.end, piece.middle, piece.level, 0.0)
    return pieces


def _corner(one: _Piece, other: _Piece, blur: float) -> tuple[float, float]:
    x = (one.end + other.start) / 2
    if abs(one.gradient - other.gradient) > 1e-6:
        meeting = x + (other.at(x) - one.at(x)) / (one.gradient - other.gradient)
        slack = max(2 * blur, 2.0)
        low, high = (
            one.end - min(slack, 0.45 * one.width),
            other.start + min(slack, 0.45 * other.width),
        )
        x = min(max(meeting, low), high)
    # Where they do not meet, the flatter line has the surer level.
    weights = [1 / (1 + 4 * piece.gradient**2) for piece in (one, other)]
    return x, (weights[0] * one.at(x) + weights[1] * other.at(x)) / sum(weights)


def _without_ledges(line: Floats) -> Floats:
    run, rise = np.diff(line, axis=0).T
    keep = np.ones(len(line), bool)
    for k in np.flatnonzero(run[1:-1] < LEAST_BERM) + 1:
        around = np.array([rise[k - 1] / run[k - 1], rise[k + 1] / run[k + 1]])
        way = np.sign(around[0])
        if keep[k] and (around * way).min() > 0.3 > way * rise[k] / run[k]:
            line[k], keep[k + 1] = line[k : k + 2].mean(axis=0), False
    return line[keep]


def thinned(line: Floats, face: tuple[float, float], start: float, end: float) -> Line:
    """The line from `start` to `end` in few vertices: close on the face, looser far from it."""
    inner = line[(line[:, 0] > start) & (line[:, 0] < end), 0]
    fixed = np.array([start, *face, end])
    xs = np.union1d(inner[np.abs(inner[:, None] - fixed).min(axis=1) > 0.02], fixed)
    zs = np.interp(xs, *line.T)
    away = np.maximum(np.maximum(face[0] - xs, xs - face[1]), 0)
    allowed = np.where(away > 0, 0.2 + 0.02 * away, 0.15)
    keep = np.isin(xs, fixed)
    while True:
        gradients = np.diff(zs[keep]) / np.diff(xs[keep])
        under = np.minimum(np.cumsum(keep) - 1, len(gradients) - 1)
        errors = np.abs(zs - np.interp(xs, xs[keep], zs[keep])) / np.hypot(1, gradients[under])
        excess = (
            errors / allowed if keep.sum() < MAX_VERTICES else (away == 0) * errors / FACE_TOLERANCE
        )
        if excess.max() <= 1:
            return tuple(zip(xs[keep].round(3).tolist(), zs[keep].round(3).tolist(), strict=True))
        keep[np.argmax(excess)] = True


def count_benches(face: Line) -> int:
    """Level stretches between the toe and the crest."""
    run, rise = np.diff(face, axis=0).T
    flat = np.degrees(np.arctan2(rise, run)) < BERM_ANGLE
    stretch = np.cumsum(~flat)
    inside = flat & (stretch > 0) & (stretch < stretch[-1])
    return int((np.bincount(stretch[inside], run[inside]) >= LEAST_BERM).sum())
