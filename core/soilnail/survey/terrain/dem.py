"""DEMs: any number of rasters, read in blocks and interpolated between cell centres."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike
from pyproj import CRS

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.survey.crs import Frame, parse_crs
from soilnail.survey.terrain.raster_file import RasterHeader, open_raster
from soilnail.survey.terrain.settings import TerrainSettings
from soilnail.survey.terrain.surface import (
    HIGHEST,
    LOWEST,
    SENTINELS,
    ZERO_CLIFF,
    Detail,
    Recent,
    Terrain,
    Tile,
    by_tile,
    unit_named,
    vertical_unit,
)

BLOCK = 256  # cells along the side of a piece that is read
BLOCKS_KEPT = 48
FILES_KEPT = 8
ALIGNED = 0.01  # of a cell; tiles this near a common grid are one mosaic


@dataclass(frozen=True)
class DemFiles:
    headers: tuple[RasterHeader, ...]
    settings: TerrainSettings

    def __post_init__(self) -> None:
        for header in self.headers:
            _check(header)

    @property
    def file(self) -> Path:
        return self.headers[0].file

    @property
    def crs(self) -> CRS | None:
        """That of the first tile which has one; tiles without are taken to share it."""
        wkt = next((header.wkt for header in self.headers if header.wkt), None)
        return parse_crs(self.settings.crs or wkt, self.file)

    def open(self, frame: Frame) -> Terrain:
        return Dem(self, frame)


def _check(header: RasterHeader) -> None:
    if header.data_type == "uint8" and header.bands >= 3:
        raise InputError(
            header.file, "", "is a colour picture, not heights", "Give the DEM itself."
        )
    if header.transform == (0, 1, 0, 0, 0, 1):
        cure = "Put its world file beside it, or georeference it."
        raise InputError(header.file, "", "has no position on the map", cure)


class _Grid:
    """Tiles whose cells line up, so that interpolation runs across their seams."""

    def __init__(self, header: RasterHeader, crs: CRS | None, frame: Frame) -> None:
        self.crs, self.tiles = crs, [header]
        self.boxes = [(0, 0, header.columns, header.rows)]
        self._origin, self._axes = _affine(header)
        self._inverse = np.linalg.inv(self._axes)
        middle = np.array([header.columns, header.rows]) / 2 + np.array([[0, 0], [1, 0], [0, 1]])
        corners = frame.to_working(self._origin + middle @ self._axes, crs, header.file)
        self.cell = float(np.nan_to_num(np.hypot(*(corners[1:] - corners[0]).T).max(), nan=1.0))

    def cells(self, xy: Floats) -> Floats:
        """Column and row, with whole numbers at the corners of cells."""
        return (xy - self._origin) @ self._inverse

    def take(self, header: RasterHeader, crs: CRS | None) -> bool:
        origin, axes = _affine(header)
        corners = np.array([[0, 0], [header.columns, header.rows]])
        cells = self.cells(origin + corners @ axes)
        box = cells[0].round() + corners
        if np.abs(cells - box).max() > ALIGNED or crs != self.crs:
            return False
        self.tiles.append(header)
        self.boxes.append(tuple(box.astype(int).ravel().tolist()))
        return True


def _affine(header: RasterHeader) -> tuple[Floats, Floats]:
    terms = np.reshape(header.transform, (2, 3)).T
    return terms[0], terms[1:]


class Dem:
    """Where rasters overlap the finest is used, and a coarser one fills its holes."""

    def __init__(self, files: DemFiles, frame: Frame) -> None:
        self._frame, self._nodata = frame, files.settings.nodata
        self._rounding = 0.0
        self._grids: list[_Grid] = []
        self._factors: dict[Path, float] = {}
        notices: dict[str, Notice] = {}
        systems: dict[str, CRS | None] = {"": files.crs}
        for header in files.headers:
            if header.wkt not in systems:
                systems[header.wkt] = parse_crs(files.settings.crs or header.wkt, header.file)
            crs = systems[header.wkt]
            stated = unit_named(header.unit, header.file)
            factor, said = vertical_unit(header.file, stated, crs, files.settings.z_unit, frame)
            self._factors[header.file] = factor
            if header.data_type == "uint8":
                said += (
                    warning(
                        "dem_of_bytes",
                        "{file}: has 8-bit cells. Check that it is not a hillshade.",
                        file=header.file.name,
                    ),
                )
            if "int" in header.data_type:
                self._rounding = max(self._rounding, abs(header.scale) * factor)
            for notice in said:  # once for all the tiles
                notices.setdefault(notice.code, notice)
            if not any(grid.take(header, crs) for grid in self._grids):
                self._grids.append(_Grid(header, crs, frame))
        self._grids.sort(key=lambda grid: round(grid.cell, 2))
        self._boxes = [np.array(grid.boxes) for grid in self._grids]
        self._files = Recent(open_raster, FILES_KEPT)
        self._blocks = Recent(self._read_block, BLOCKS_KEPT)
        self.z_factor = self._factors[files.file]
        self.notices = tuple(notices.values())

    def heights(self, xy: ArrayLike) -> Floats:
        return self._sample(np.asarray(xy, float).reshape(-1, 2))[0]

    def detail(self, xy: Floats) -> Detail:
        cell = self._sample(xy[None])[1][0] if len(self._grids) > 1 else self._grids[0].cell
        return Detail(cell=float(cell), rounding=self._rounding)

    def _sample(self, points: Floats) -> tuple[Floats, Floats]:
        """The heights, and the size of the cells that gave them."""
        heights, sizes = np.full(len(points), np.nan), np.full(len(points), self._grids[0].cell)
        projected: dict[int, Floats] = {}
        for index, grid in enumerate(self._grids):
            missing = np.flatnonzero(np.isnan(heights))
            if not len(missing):
                break
            if id(grid.crs) not in projected:
                projected[id(grid.crs)] = self._frame.from_working(points, grid.crs)
            with np.errstate(invalid="ignore"):
                cells = (grid.cells(projected[id(grid.crs)][missing]) - 0.5).round(6)
            low, high = self._boxes[index][:, :2].min(axis=0), self._boxes[index][:, 2:].max(axis=0)
            inside = ((cells >= low) & (cells <= high)).all(axis=1)
            missing, cells = missing[inside], cells[inside]
            for tile, chosen in by_tile(cells, BLOCK):
                local = cells[chosen] - np.multiply(tile, BLOCK)
                heights[missing[chosen]] = _bilinear(self._blocks[index, tile], local)
            sizes[missing[np.isfinite(heights[missing])]] = grid.cell
        return heights, sizes

    def _read_block(self, key: tuple[int, Tile]) -> Floats:
        """One cell wider than a block, so that it holds all four neighbours of its points."""
        index, tile = key
        corner, boxes = np.multiply(tile, BLOCK), self._boxes[index]
        starts, ends = (
            np.maximum(boxes[:, :2], corner),
            np.minimum(boxes[:, 2:], corner + BLOCK + 1),
        )
        block = np.full((BLOCK + 1, BLOCK + 1), np.nan, np.float32)
        for number in np.flatnonzero((ends > starts).all(axis=1)):
            header = self._grids[index].tiles[number]
            column, row = (starts[number] - boxes[number, :2]).tolist()
            columns, rows = (ends[number] - starts[number]).tolist()
            stored = self._files[header.file].read((column, row, columns, rows))
            left, top = starts[number] - corner
            part = block[top : top + rows, left : left + columns]
            np.copyto(part, self._in_metres(stored, header), where=np.isnan(part))
        return block

    def _in_metres(self, stored: Floats, header: RasterHeader) -> Floats:
        with np.errstate(over="ignore", invalid="ignore"):
            heights = (stored * header.scale + header.offset) * self._factors[header.file]
            blank = ~((heights > LOWEST) & (heights < HIGHEST))
            marks = [*SENTINELS, 65535.0, *([] if self._nodata is None else [self._nodata])]
            blank |= np.isin(stored.astype(np.float32), np.array(marks, np.float32))
        zero = stored == 0
        others = heights[~blank & ~zero]
        if zero.any() and others.size and np.abs(others - heights[zero][0]).min() > ZERO_CLIFF:
            blank |= zero
        return np.where(blank, np.nan, heights)


def _bilinear(block: Floats, cells: Floats) -> Floats:
    """A cell that has no weight is not touched, so that a blank beside a centre does no harm."""
    (left, top), (right, bottom) = np.floor(cells).astype(int).T, np.ceil(cells).astype(int).T
    across, down = cells[:, 0] - left, cells[:, 1] - top
    upper = block[top, left] * (1 - across) + block[top, right] * across
    lower = block[bottom, left] * (1 - across) + block[bottom, right] * across
    return np.asarray(upper * (1 - down) + lower * down)
