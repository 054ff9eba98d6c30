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
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.survey.crs import METRES, Frame
from soilnail.survey.terrain.settings import LengthUnit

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
    z_factor: float  # metres in a unit of the file's heights
    notices: tuple[Notice, ...]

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

    def open(self, frame: Frame) -> Terrain: ...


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


def vertical_unit(
    file: Path, stated: float | None, crs: CRS | None, chosen: LengthUnit | None, frame: Frame
) -> tuple[float, tuple[Notice, ...]]:
    """Metres in a unit of height, and what was assumed: the file's word, the user's, the plan's."""
    axes = crs.axis_info if crs else []
    stated = stated or next((a.unit_conversion_factor for a in axes if a.direction == "up"), None)
    if stated:
        if chosen and abs(METRES[chosen] / stated - 1) > 1e-3:
            unit = "metres" if stated == 1 else f"units of {stated:.4g} m"
            return stated, (
                warning(
                    "z_unit_ignored",
                    "{file}: z_unit is ignored: the file says that heights are in {unit}.",
                    file=file.name,
                    unit=unit,
                ),
            )
        return stated, ()
    plan = axes[0].unit_conversion_factor if crs and crs.is_projected else frame.local_unit
    if chosen:
        if crs is None and chosen != "m" and plan == 1:
            return METRES[chosen], (
                warning(
                    "plan_unit_assumed",
                    "{file}: x and y are taken to be in metres. If they are in feet too, set "
                    "terrain.local_unit.",
                    file=file.name,
                ),
            )
        return METRES[chosen], ()
    if abs(plan / METRES["ft"] - 1) < 1e-3:
        return plan, (
            warning(
                "heights_assumed_in_feet",
                "{file}: heights are assumed to be in feet, like its grid. If they are not, give "
                "--z-unit m.",
                file=file.name,
            ),
        )
    return 1.0, ()


def unit_named(name: str | None, file: Path) -> float | None:
    """Metres in the unit that a raster band names."""
    words = (name or "").lower().replace("_", " ").strip()
    if "foot" in words or "feet" in words or "ft" in words:
        return METRES["us-ft" if "us" in words else "ft"]
    if words.startswith("degree") or words in ("%", "percent"):
        raise InputError(file, "", f"its cells are in {name}, not heights", "Give the DEM itself.")
    stem = words.removesuffix("s").replace("meter", "metre")
    factors = {"m": 1.0, "metre": 1.0, "dm": 0.1, "decimetre": 0.1, "cm": 0.01, "centimetre": 0.01}
    return (factors | {"mm": 0.001, "millimetre": 0.001}).get(stem)
