"""Finds the faces on a ground line: steep stretches, joined across their benches."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from soilnail.corridor.slopes.profile import Flag
from soilnail.corridor.slopes.transect import Span, Transect
from soilnail.study.slopes import SlopeSettings

BERM_WIDTH = 4.0  # m; a bench up to this joins faces that are at least half as high
BERM_DIP = 1.0  # m that the ground may fall on a bench, as into a drain
HILLSIDE_LENGTH = 20.0  # m in plan of gentler ground that is a slope of its own
HILLSIDE_CONTRAST = 12.0  # degrees by which it is gentler than the face
HILLSIDE_ANGLE = 35.0  # degrees; steeper ground must be twice as long to be a hillside
Run = tuple[int, int]  # first and last vertex


@dataclass(frozen=True)
class Bank:
    """A face of any height, by x on its transect. It may rise either way."""

    toe: float
    crest: float
    height: float
    flags: tuple[Flag, ...] = ()
    square: "Bank | None" = None  # of a skew face: as the line square to the road shows it

    @property
    def run(self) -> float:
        return abs(self.crest - self.toe)

    @property
    def angle(self) -> float:
        return math.degrees(math.atan(self.gradient))

    @property
    def span(self) -> Span:
        return min(self.toe, self.crest), max(self.toe, self.crest)

    @property
    def middle(self) -> float:
        return (self.toe + self.crest) / 2

    @property
    def gradient(self) -> float:
        return self.height / self.run

    def flagged(self, *flags: Flag) -> "Bank":
        return replace(self, flags=self.flags + flags)

    def within(self, transect: Transect, start: float, end: float) -> "Bank | None":
        toe, crest = (min(max(x, start), end) for x in (self.toe, self.crest))
        height = transect.level(crest) - transect.level(toe)
        return Bank(toe, crest, height, self.flags) if height > 0 else None


def is_high(height: float, settings: SlopeSettings) -> bool:
    """With an allowance, so that a face built to the threshold is not lost to rounding."""
    return height >= 0.99 * settings.min_height


def find_banks(transect: Transect, settings: SlopeSettings) -> list[Bank]:
    """In order of x. No bank runs across a road that has a slope on both sides."""
    rising = _Rises(transect, settings).banks()
    falling = _Rises(transect.mirrored(), settings).banks()
    banks = rising + [replace(bank, toe=-bank.toe, crest=-bank.crest) for bank in falling]
    for road in transect.roads:
        banks = [part for bank in banks for part in _parted(bank, road, transect, settings)]
    return sorted(banks, key=lambda bank: bank.middle)


def _parted(bank: Bank, road: Span, transect: Transect, settings: SlopeSettings) -> list[Bank]:
    """Coarse terrain, or a centreline that is out of place, puts the road on the face."""
    if not bank.span[0] < sum(road) / 2 < bank.span[1]:
        return [bank]
    bank = bank.flagged("road_on_face")
    sides = bank.within(transect, -math.inf, road[0]), bank.within(transect, road[1], math.inf)
    parts = [part for part in sides if part and is_high(part.height, settings)]
    return parts if len(parts) == 2 else [bank]


class _Rises:
    """The banks that rise with x."""

    def __init__(self, transect: Transect, settings: SlopeSettings) -> None:
        self._settings, self._roads = settings, transect.roads
        self._xs, self._zs = transect.line.T.tolist()
        self._run, self._rise = np.diff(transect.line, axis=0).T
        self._angles = np.degrees(np.arctan2(self._rise, self._run))
        self._least = settings.min_angle - 0.2

    def banks(self) -> list[Bank]:
        return [bank for face in self._faces(0, len(self._run)) for bank in self._divided(*face)]

    def _width(self, first: int, last: int) -> float:
        return float(self._xs[last] - self._xs[first])

    def _height(self, first: int, last: int) -> float:
        return float(self._zs[last] - self._zs[first])

    def _angle(self, first: int, last: int) -> float:
        return math.degrees(math.atan2(self._height(first, last), self._width(first, last)))

    def _batter_angle(self, first: int, last: int) -> float:
        """Weighted by height, so that benches count for nothing."""
        weights = np.maximum(self._rise[first:last], 1e-9)
        return float(self._angles[first:last] @ weights / weights.sum())

    def _faces(self, first: int, last: int) -> Iterator[Run]:
        steep = np.concatenate([[0], self._angles[first:last] >= self._least, [0]])
        edges = (np.flatnonzero(np.diff(steep)) + first).tolist()
        return self._grouped(list(zip(edges[::2], edges[1::2], strict=True)))

    def _grouped(self, runs: list[Run]) -> Iterator[Run]:
        """Part the steep runs at the least bench-like gap, until what is left holds together."""
        if len(runs) < 2:
            yield from runs
            return
        heights = [self._height(*run) for run in runs]
        strains = [
            self._strain(below[1], above[0], min(sum(heights[:k]), sum(heights[k:])))
            for k, (below, above) in enumerate(pairwise(runs), 1)
        ]
        face = runs[0][0], runs[-1][1]
        steep = self._angle(*face) >= self._least or min(heights) >= self._settings.min_height / 2
        if max(strains) <= 1 and steep:
            yield face
            return
        k = strains.index(max(strains)) + 1
        yield from self._grouped(runs[:k])
        yield from self._grouped(runs[k:])

    def _strain(self, first: int, last: int, height: float) -> float:
        """The gap's width over the widest bench between faces whose lesser has this height."""
        start, end = self._xs[first], self._xs[last]
        on_road = any(start < (a + 3 * b) / 4 and end > (3 * a + b) / 4 for a, b in self._roads)
        levels = np.array(self._zs[first : last + 1])
        if on_road or (np.maximum.accumulate(levels) - levels).max() > BERM_DIP:
            return math.inf
        widest = max(height, min(BERM_WIDTH, 2 * height))
        if self._angle(first, last) >= 0.7 * self._least:  # an easing of the slope, not a bench
            widest *= 2
        return (end - start) / max(min(widest, self._settings.max_bench_width), 1e-6)

    def _divided(self, first: int, last: int, flags: tuple[Flag, ...] = ()) -> Iterator[Bank]:
        """A steep face and the long hillside that adjoins it are separate slopes."""
        low, high = self._steepest_part(first, last)
        low = low if self._is_hillside(first, low, (low, high)) else first
        high = high if self._is_hillside(high, last, (low, high)) else last
        if (low, high) == (first, last):
            low, high = self._trimmed(first, last)
            yield Bank(self._xs[low], self._xs[high], self._height(low, high), flags)
            return
        yield from self._divided(low, high)
        for rest in (*self._faces(first, low), *self._faces(high, last)):
            yield from self._divided(*rest, ("hillside",))

    def _steepest_part(self, first: int, last: int) -> Run:
        """The stretch that gains most height over a line somewhat steeper than the whole."""
        datum = math.tan(math.radians(min(self._angle(first, last) + HILLSIDE_CONTRAST / 2, 89)))
        gain = np.concatenate([[0], np.cumsum((self._rise - datum * self._run)[first:last])])
        high = int(np.argmax(gain - np.minimum.accumulate(gain)))
        return first + int(np.argmin(gain[: high + 1])), first + high

    def _is_hillside(self, first: int, last: int, face: Run) -> bool:
        length = self._width(first, last)
        if length < max(HILLSIDE_LENGTH, self._width(*face)):
            return False
        if not is_high(self._height(*face), self._settings):
            return False
        angle = self._batter_angle(first, last)
        gentler = self._batter_angle(*face) - angle >= HILLSIDE_CONTRAST
        return gentler and (angle <= HILLSIDE_ANGLE or length >= 2 * HILLSIDE_LENGTH)

    def _trimmed(self, first: int, last: int) -> Run:
        """Without a low apron or a rounded crest, which would flatten the angle."""
        gentle = self._angles < self._batter_angle(first, last) / 2
        height = self._height(first, last)
        spare = min(1.0, height / 10, (height - self._settings.min_height) / 2)
        low, high = first, last
        while high - low > 1 and gentle[low] and self._height(first, low + 1) <= spare:
            low += 1
        while high - low > 1 and gentle[high - 1] and self._height(high - 1, last) <= spare:
            high -= 1
        return low, high
