"""The working frame: one map grid in true metres, into which every input is brought."""

import math
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray
from pyproj import CRS
from pyproj.exceptions import ProjError

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice
from soilnail.model.reading import Reading
from soilnail.model.units import FOOT
from soilnail.survey.datums import Chosen, check_chosen, datum_shift, plan_crs, reproject
from soilnail.survey.own_grid import OwnGrid

METRES = {"m": 1.0, "ft": FOOT, "us-ft": 1200 / 3937}
METRES |= {"km": 1000.0, "dm": 0.1, "cm": 0.01, "mm": 0.001, "in": 0.0254, "yd": 0.9144}
METRES |= {"mi": 1609.344}
MAX_SCALE_ERROR = 0.002  # national grids pass; Web Mercator does not


def parse_crs(text: object, file: object = "") -> CRS | None:
    """None for no CRS, and for the placeholders that GIS programs write for a local grid."""
    if not text or str(text).strip().lower() in ("local", "none"):
        return None
    try:
        crs = CRS.from_user_input(text)
    except ProjError:
        cure = "Give a code such as 'EPSG:2193', or 'local'."
        raise InputError(file, "crs", f"'{str(text)[:60]}' is not a known CRS", cure) from None
    on_earth = crs.is_projected or crs.is_geographic
    return crs if on_earth and not crs.name.lower().startswith("undefined") else None


def unit_name(metres: float) -> str:
    near = (name for name, size in METRES.items() if abs(size / metres - 1) < 1e-7)
    return next(near, f"{metres:.6g} m")


def grid_unit(crs: CRS | None, local_unit: float) -> float | None:
    """Metres in a unit of x and y. None for degrees."""
    if crs is None:
        return local_unit
    return None if crs.is_geographic else crs.axis_info[0].unit_conversion_factor


@dataclass
class Ledger:
    """Of the layers that are brought into a frame after the road and the terrain."""

    readings: list[Reading] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)


@dataclass(frozen=True)
class Frame:
    """Coordinates without a CRS are taken to be in `native`, or on the local grid."""

    crs: CRS | None = None  # projected, in metres; None is a local grid
    native: CRS | None = None  # the road's CRS, or the terrain's if the road is in degrees
    local_unit: float = 1.0  # metres in a unit of the local grid
    terrain: CRS | None = None  # the slopes lie on its datum
    centre: tuple[float, float] = (0.0, 0.0)  # a point on the road
    chosen: Chosen = ()
    ledger: Ledger = field(default_factory=Ledger, compare=False)

    def to_working(self, xy: ArrayLike, source: CRS | None = None, file: object = "") -> Floats:
        """Points of shape (..., 2), from their own CRS."""
        if self.crs is not None:
            return reproject(xy, source or self.native or self.crs, self.crs, self.chosen)
        if source is not None:
            cause = f"is in {source.name}, but the road and the terrain have no CRS"
            cure = "Name theirs with road.crs and terrain.crs in the study."
            raise InputError(file, "", cause, cure)
        return np.asarray(xy, float) * self.local_unit

    def from_working(self, xy: ArrayLike, target: CRS | None) -> Floats:
        if self.crs is None:
            return np.asarray(xy, float) / self.local_unit
        return reproject(xy, self.crs, target or self.native or self.crs, self.chosen)

    @property
    def own_grid(self) -> OwnGrid:
        working = self.crs.to_wkt() if self.crs else ""
        metres = grid_unit(self.native, self.local_unit) or 1.0
        if metres == 1:
            return OwnGrid(working, working)
        if self.native is None:
            return OwnGrid(metres=metres)
        reprojected = _in_metres(self.native) != self.crs
        return OwnGrid(working, self.native.to_wkt(), metres, reprojected, self.chosen)

    def placed(self, reading: Reading, source: CRS | None) -> tuple[Reading, tuple[Notice, ...]]:
        """The reading with its CRS and datum shift, and a notice if that shift is too coarse."""
        if source is None:
            reading, source = replace(reading, crs_basis="assumed"), self.native
        if source is None or self.crs is None:
            return replace(reading, crs="local grid"), ()
        shift = None
        if self.terrain is not None:
            here = reproject(self.centre, self.crs, source)
            if self.chosen:
                check_chosen(here, source, self.crs, self.chosen)
            shift = datum_shift(here, source, self.terrain, self.chosen)
        if shift is None:
            return replace(reading, crs=source.name), ()
        said = (shift.notice.about(Path(reading.file).name),) if shift.notice else ()
        return replace(reading, crs=f"{source.name}; {shift.description}"), said

    def geometries(self, shapes: ArrayLike, source: CRS | None, file: object = "") -> NDArray:
        """Shapely geometries in the working frame. Any Z is kept as it is."""

        def move(points: Floats) -> Floats:
            return np.column_stack([self.to_working(points[:, :2], source, file), points[:, 2:]])

        return shapely.transform(shapes, move, include_z=bool(np.any(shapely.has_z(shapes))))


def choose_frame(road: CRS, terrain: CRS, points: Floats, file: object) -> Frame:
    """The road's grid or the terrain's, in metres, if true to scale at `points`; else UTM."""
    degrees = reproject(points, road, CRS.from_epsg(4326))
    if not np.isfinite(degrees).all() or np.abs(degrees[:, 1]).max() > 90:
        cause = f"its coordinates are not possible in {road.name}"
        raise InputError(file, "", cause, "Name the right CRS with road.crs in the study.")
    grids = [plan_crs(crs) for crs in (road, terrain) if crs.is_projected]
    for grid in map(_in_metres, grids):
        if _scale_error(grid, degrees) <= MAX_SCALE_ERROR:
            return Frame(grid, grids[0])
    longitude, latitude = np.median(degrees, axis=0)
    zone = int((longitude + 180) // 6) % 60 + 1
    utm = CRS.from_epsg((32600 if latitude >= 0 else 32700) + zone)
    if _scale_error(utm, degrees) > 5 * MAX_SCALE_ERROR:
        cause = "is too wide for one map grid to hold it within 1 % of true scale"
        raise InputError(file, "", cause, "Split it into regions.")
    return Frame(utm, grids[0] if grids else road)


def _in_metres(crs: CRS) -> CRS:
    """The same projection with its axes in metres."""
    if crs.axis_info[0].unit_conversion_factor == 1:
        return crs
    definition = (crs.source_crs if crs.is_bound and crs.source_crs else crs).to_json_dict()
    for axis in definition["coordinate_system"]["axis"]:
        axis["unit"] = "metre"
    definition.pop("id", None)
    definition["name"] = f"{crs.name}, in metres"
    return CRS.from_json_dict(definition)


def _scale_error(grid: CRS, degrees: Floats) -> float:
    """Infinite for a mirrored grid, on which left and right would change places."""
    geographic = CRS.from_epsg(4326)
    earth, step = geographic.get_geod(), 100.0
    if earth is None:
        return math.inf
    here = reproject(degrees, geographic, grid)
    ones, (east_of, north_of) = np.ones(len(degrees)), degrees.T
    east, north, diagonal = (
        reproject(
            np.transpose(earth.fwd(east_of, north_of, ones * azimuth, ones * step)[:2]),
            geographic,
            grid,
        )
        - here
        for azimuth in (90, 0, 45)
    )
    if not np.all(east[:, 0] * north[:, 1] > east[:, 1] * north[:, 0]):
        return math.inf
    return float(np.abs(np.linalg.norm([east, north, diagonal], axis=-1) / step - 1).max())
