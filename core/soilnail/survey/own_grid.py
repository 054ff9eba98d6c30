"""The grid in which drawings and set-out tables give coordinates."""

from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from soilnail.model.arrays import Floats
from soilnail.model.units import FOOT
from soilnail.survey.terrain.settings import Transformation

if TYPE_CHECKING:
    from pyproj import CRS


@dataclass(frozen=True)
class OwnGrid:
    """The survey's own, if that is in feet; else the working grid. Levels take its unit too."""

    working: str = ""  # WKT; empty on a local grid
    crs: str = ""  # WKT
    metres: float = 1.0  # in one unit
    reprojected: bool = False  # the working grid is more than this one in metres
    shifts: tuple[Transformation, ...] = ()

    @property
    def unit(self) -> str:
        return "m" if self.metres == 1 else "ft" if abs(self.metres - FOOT) < 1e-9 else "us-ft"

    @property
    def name(self) -> str:
        if not self.crs:
            return "Local grid, no coordinate system"
        crs = _parsed(self.crs)
        code = crs.to_authority(min_confidence=100)
        return f"{crs.name} ({':'.join(code)})" if code else crs.name

    def points(self, working: ArrayLike) -> Floats:
        """From points of shape (..., 2) or (..., 3) in the working frame."""
        points = np.asarray(working, float)
        own = points / self.metres
        if self.reprojected and points.size:
            from soilnail.survey.datums import reproject

            source, target = _parsed(self.working), _parsed(self.crs)
            own[..., :2] = reproject(points[..., :2], source, target, self.shifts)
        return own


@cache
def _parsed(wkt: str) -> "CRS":
    from pyproj import CRS  # slow to load, and most readers of a result never need it

    return CRS.from_wkt(wkt)
