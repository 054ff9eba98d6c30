"""What every kind of terrain offers, and the parts that they share."""

from collections import OrderedDict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Generic, Protocol, TypeVar

import numpy as np
from numpy.typing import ArrayLike
from pyproj import CRS

from soilnail.model.arrays import Floats, Ints
from soilnail.model.notice import Notice
from soilnail.model.reading import Reading
from soilnail.survey.crs import Frame
from soilnail.survey.terrain.roadside import Roadside
from soilnail.survey.terrain.units import HeightUnit

Key = TypeVar("Key")
Value = TypeVar("Value")
Tile = tuple[int, int]

LOWEST, HIGHEST = -500.0, 9000.0  # m; no land lies outside these
ZERO_CLIFF = 30.0  # m; zeros with no other level nearer to them than this are blanks
SENTINELS = (-999.0, -999.9, -999.99, -9999.0, -32767.0, -32768.0, -99999.0)


@dataclass(frozen=True)
class Detail:
    """How fine the terrain is, in metres."""

    cell: float = 0.0  # of a raster
    interval: float = 0.0  # between contours
    rounding: float = 0.0  # of heights that are stored as whole numbers

    def hides(self, height: float) -> bool:
        """Whether a slope of this height could pass unseen."""
        return max(self.cell, 1.5 * self.interval) > height

    def __str__(self) -> str:
        if self.interval:
            return f"contours {self.interval:.3g} m apart"
        return f"cells of {self.cell:.3g} m"


class Terrain(Protocol):
    unit: HeightUnit
    notices: tuple[Notice, ...]
    readings: tuple[Reading, ...]

    def heights(self, xy: ArrayLike) -> Floats:
        """In metres, at points of shape (n, 2) in the working frame; NaN where there is no data."""

    def detail(self, xy: Floats) -> Detail:
        """At one point."""


class TerrainFile(Protocol):
    """Terrain whose CRS is known, before the working frame is chosen."""

    @property
    def file(self) -> Path: ...

    @property
    def crs(self) -> CRS | None: ...

    def open(self, frame: Frame, roadside: Roadside | None = None) -> Terrain:
        """With the roadside, files are also checked against one another there."""


class Recent(Generic[Key, Value]):
    """The last few values made, so that memory stays flat along any length of road."""

    def __init__(self, make: Callable[[Key], Value], size: int) -> None:
        self._make, self._size = make, size
        self._values: OrderedDict[Key, Value] = OrderedDict()

    def __getitem__(self, key: Key) -> Value:
        if key not in self._values:
            self._values[key] = self._make(key)
            if len(self._values) > self._size:
                self._values.popitem(last=False)
        self._values.move_to_end(key)
        return self._values[key]


def by_tile(points: Floats, size: float) -> Iterator[tuple[Tile, Ints]]:
    """Each square tile that holds some of the points, and which they are."""
    left = np.flatnonzero((np.abs(points) < 1e12).all(axis=1))
    tiles = (points[left] // size).astype(int)
    while len(left):
        same = (tiles[:, 0] == tiles[0, 0]) & (tiles[:, 1] == tiles[0, 1])
        yield (int(tiles[0, 0]), int(tiles[0, 1])), left[same]
        left, tiles = left[~same], tiles[~same]
