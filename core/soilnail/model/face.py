"""The face of a section: its toe and crest, and the batters between its berms."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from soilnail.model.errors import InputError
from soilnail.model.nail import Line, Point
from soilnail.model.section import Section

BERM_ANGLE = 10.0  # degrees; flatter ground on a face is a berm


def _angle(low: Point, high: Point) -> float:
    return math.degrees(math.atan2(high[1] - low[1], high[0] - low[0]))


@dataclass(frozen=True)
class Face:
    batters: tuple[Line, ...]  # from the toe up; each rises throughout

    @property
    def toe(self) -> Point:
        return self.batters[0][0]

    @property
    def crest(self) -> Point:
        return self.batters[-1][-1]

    @property
    def height(self) -> float:
        return self.crest[1] - self.toe[1]

    @property
    def overall_angle(self) -> float:
        """From toe to crest, across the berms."""
        return _angle(self.toe, self.crest)

    @property
    def angle(self) -> float:
        """Of the steepest batter that is at least a quarter as high as the highest."""
        heights = [batter[-1][1] - batter[0][1] for batter in self.batters]
        return max(
            _angle(batter[0], batter[-1])
            for batter, height in zip(self.batters, heights, strict=True)
            if height >= max(heights) / 4
        )

    @property
    def slope_length(self) -> float:
        """True face area for each metre of road, without the berms."""
        return sum(math.dist(a, b) for batter in self.batters for a, b in pairwise(batter))


def ground_between(ground: Line, start: float, end: float) -> Line:
    """The part of a line between two values of x."""
    xs, zs = np.transpose(ground)
    first, last = ((x, float(np.interp(x, xs, zs))) for x in (start, end))
    return (first, *(point for point in ground if start < point[0] < end), last)


def face_of(section: Section) -> Face:
    """The face that the section names, or else its greatest rise."""
    line = ground_between(section.ground, *(section.face or _greatest_rise(section.ground)))
    segments = [(a, b) for a, b in pairwise(line) if b[1] > a[1]]
    if not segments:
        raise InputError(section.name, "face", "the ground does not rise here", "Move the face.")
    flattest = min(BERM_ANGLE, max(_angle(a, b) for a, b in segments) / 2)
    batters: list[list[Point]] = []
    for low, high in segments:
        if _angle(low, high) < flattest:
            continue
        if batters and batters[-1][-1] == low:
            batters[-1].append(high)
        else:
            batters.append([low, high])
    return Face(tuple(tuple(batter) for batter in batters))


def _greatest_rise(ground: Line) -> tuple[float, float]:
    xs, zs = np.transpose(ground)
    top = int(np.argmax(zs - np.minimum.accumulate(zs)))
    bottom = int(np.argmin(zs[: top + 1]))
    return float(xs[bottom]), float(xs[top])
