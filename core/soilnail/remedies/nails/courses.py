"""The rows of a site in elevation, laid one after another from the road outwards.

Each row is as far from the last as every section allows. It keeps to the grade of the road, but
may fan a little, so that one gentle section does not close up the rows of a whole site.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from soilnail.codes.code import LayoutRules
from soilnail.model.arrays import Floats, Ints
from soilnail.model.face import Face
from soilnail.remedies.nails.rows import Batter, nailed_batters

FAN = 0.04  # the most by which a row's gradient differs from the road's
GRADE_REACH = 20.0  # m of chainage over which the road's levels are smoothed
LEAST_GAP = 0.8  # m between rows, on the face
CLEAR = 0.3  # m that a drill needs at the foot and at the top of a batter
LEAST_RISE = 0.1  # m in level from one row to the next


@dataclass(frozen=True)
class Crossing:
    """The rows where they cross one section, from the lowest."""

    heads: Floats  # rows of (x, z)
    widest: float  # gap on the face
    rows: Ints  # which row each head is on
    levels: tuple[float, ...] = ()  # of every row of the site, whether it has a head here or not

    @classmethod
    def alone(cls, heads: Floats, widest: float) -> "Crossing":
        return cls(heads, widest, np.arange(len(heads)))


@dataclass(frozen=True)
class Station:
    """What one section asks of the rows."""

    chainage: float
    road_level: float
    face: Face  # the part to be nailed
    spacing: float  # the most, on the face
    end_share: float  # of the spacing: the most between an outer row and the end of its batter
    rules: LayoutRules


def courses(stations: Sequence[Station], upwards: bool) -> list[Crossing]:
    """`upwards` from the toe of a cut, or else down from the crest of a fill."""
    chainages = np.array([station.chainage for station in stations])
    grade = _smoothed(chainages, np.array([station.road_level for station in stations]))
    sign, fan = 1 if upwards else -1, FAN * np.abs(chainages - chainages[:, None])
    climbs = [_Climb(*pair, sign) for pair in zip(stations, grade.tolist(), strict=True)]
    offsets: list[Floats] = []  # of each row from the grade, away from the road
    last = None
    while not all(climb.done for climb in climbs):
        floor, cap = np.transpose([climb.limits(first=last is None) for climb in climbs])
        if last is not None:
            # Where a row is off the face, it keeps the pitch that it has on either side.
            on = np.isfinite(floor)
            pitch = np.full(len(cap), min(station.spacing for station in stations) / 2)
            if on.any():
                pitch = np.interp(chainages, chainages[on], (cap - last)[on])
            cap = np.where(on, cap, np.clip(cap, last + LEAST_RISE, last + pitch))
            floor = np.minimum(np.maximum(floor, last + LEAST_RISE), cap)
        last = np.maximum((cap + fan).min(1), floor)
        pairs = zip(climbs, last.tolist(), strict=True)
        if sum(climb.take(len(offsets), offset) for climb, offset in pairs):
            offsets.append(last)
    levels = (grade + sign * np.array(offsets))[::sign].T
    return [climb.crossing(each) for climb, each in zip(climbs, levels, strict=True)]


def _smoothed(chainages: Floats, levels: Floats) -> Floats:
    """A straight line fitted about each section, so that a steady grade is kept exactly."""
    apart = chainages - chainages[:, None]
    weight = np.exp(-0.5 * (apart / GRADE_REACH) ** 2)
    weight /= weight.sum(1, keepdims=True)
    centre = (weight * apart).sum(1, keepdims=True)
    spread = (weight * (apart - centre) ** 2).sum(1)
    rise = (weight * (apart - centre) * (levels - levels[:, None])).sum(1)
    return weight @ levels - centre[:, 0] * rise / np.maximum(spread, 1e-6)


class _Climb:
    """One section, as the rows reach it. Distances run along a batter, away from the road."""

    def __init__(self, station: Station, grade: float, sign: int) -> None:
        self._station, self._grade, self._sign = station, grade, sign
        self._ahead = nailed_batters(station.face)[::sign]
        self._least = min(LEAST_GAP, station.spacing)
        self._on_batter: list[float] = []
        self._heads: list[Floats] = []
        self._rows: list[int] = []
        self._widest = 0.0

    @property
    def done(self) -> bool:
        return not self._ahead

    def limits(self, first: bool) -> tuple[float, float]:
        """The least and the greatest offset of the next row."""
        if self.done:
            return -math.inf, math.inf
        batter, spacing = self._ahead[0], self._station.spacing
        clear = _clear(batter)
        if not self._on_batter:
            start = min(self._ends(batter)[0], spacing / 2 if first else math.inf)
            return -math.inf, self._offset(batter, min(max(start, clear), batter.length - clear))
        last = self._on_batter[-1]
        farthest = min(last + spacing, batter.length - clear)
        return self._offset(batter, last + self._least), self._offset(batter, farthest)

    def take(self, row: int, offset: float) -> bool:
        """Whether the row has a head here."""
        if self.done or offset < self._offset(self._ahead[0], _clear(self._ahead[0])) - 1e-9:
            return False
        batter = self._ahead[0]
        up = float(np.interp(self._grade + self._sign * offset, batter.z, batter.along))
        at = min(self._turned(batter, up), batter.length - _clear(batter))
        self._heads.append(batter.points(np.array([self._turned(batter, at)]))[0])
        self._rows.append(row)
        self._on_batter.append(at)
        left = batter.length - at
        if left <= self._ends(batter)[1] or left < self._least + _clear(batter):
            gaps = np.diff([0, *self._on_batter, batter.length])
            even = min(batter.length / len(self._on_batter), self._station.spacing)
            self._widest = max(self._widest, float(gaps.max()), even)
            self._ahead, self._on_batter = self._ahead[1:], []
        return True

    def crossing(self, levels: Floats) -> Crossing:
        heads, rows = np.array(self._heads)[:: self._sign], np.array(self._rows)[:: self._sign]
        rows = rows if self._sign > 0 else len(levels) - 1 - rows
        levels = levels.copy()
        levels[rows] = heads[:, 1]
        return Crossing(heads, round(self._widest, 9), rows, tuple(levels.tolist()))

    def _ends(self, batter: Batter) -> list[float]:
        """The most that may be left at the near end, and at the far one."""
        most = self._station.end_share * self._station.spacing
        return [min(end, most) for end in batter.ends(self._station.rules)[:: self._sign]]

    def _turned(self, batter: Batter, at: float) -> float:
        return at if self._sign > 0 else batter.length - at

    def _offset(self, batter: Batter, at: float) -> float:
        level = float(np.interp(self._turned(batter, at), batter.along, batter.z))
        return self._sign * (level - self._grade)


def _clear(batter: Batter) -> float:
    return min(CLEAR, batter.length / 2)
