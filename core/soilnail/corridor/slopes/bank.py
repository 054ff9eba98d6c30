"""A face on the line of a section."""

import math
from dataclasses import dataclass

import numpy as np

from soilnail.corridor.slopes.profile import Flag
from soilnail.corridor.slopes.transect import Span, Transect


@dataclass(frozen=True)
class Bank:
    """By x on its transect. It may rise either way."""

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


def bank_between(
    transect: Transect, toe: float, crest: float, fixed: tuple[bool, bool] = (False, False)
) -> Bank | None:
    """Each end moves to a corner of the ground close by, unless fixed. None if it does not rise."""
    xs, zs = transect.line.T
    toe, crest = np.clip([toe, crest], xs[0], xs[-1]).tolist()
    turns = np.diff(np.arctan2(np.diff(zs), np.diff(xs)))  # positive in a hollow
    detail, middle = transect.detail, (toe + crest) / 2
    slack = max(1.5, 1.5 * detail.cell, 4 * detail.rounding, min(2 * detail.interval, 4.0))
    start, end = -math.inf, math.inf
    for low, high in transect.roads:  # no face runs onto a carriageway
        start, end = (max(start, high), end) if low + high < 2 * middle else (start, min(end, low))

    def cornered(x: float, turn: int) -> float:
        sharpness = turns * turn * (np.abs(xs[1:-1] - x) <= slack)
        return float(xs[1 + np.argmax(sharpness)]) if (sharpness > 0.05).any() else x

    moved = toe if fixed[0] else cornered(toe, 1), crest if fixed[1] else cornered(crest, -1)
    if (moved[1] - moved[0]) * (crest - toe) > 0:
        toe, crest = moved
    toe, crest = (min(max(x, start), end) for x in (toe, crest))
    height = transect.level(crest) - transect.level(toe)
    return Bank(toe, crest, height) if height > 0 and abs(crest - toe) > 0.01 else None
