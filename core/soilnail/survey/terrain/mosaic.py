"""Any number of rasters as one surface, read in blocks and interpolated between cell centres."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from pyproj import CRS

from soilnail.model.arrays import Floats
from soilnail.model.notice import Notice
from soilnail.model.reading import Reading
from soilnail.survey.crs import Frame
from soilnail.survey.terrain import resampling
from soilnail.survey.terrain.raster_file import RasterHeader, open_raster
from soilnail.survey.terrain.surface import (
    HIGHEST,
    LOWEST,
    SENTINELS,
    ZERO_CLIFF,
    Detail,
    Recent,
    Tile,
    by_tile,
)
from soilnail.survey.terrain.units import HeightUnit

BLOCK = 256  # cells along the side of a piece that is read
BLOCKS_KEPT = 48
FILES_KEPT = 8
ALIGNED = 0.01  # of a cell; tiles this near a common grid are one mosaic


@dataclass(frozen=True)
class Sheet:
    """One raster, and how its values become heights."""

    header: RasterHeader
    crs: CRS | None
    unit: HeightUnit
    cell: float  # m
    source_cell: float = 0.0  # of the coarser grid that it was resampled from, m
    steps: float = 0.0  # cells to each step that the resampling left
    shift: float = 0.0  # m added to bring it to its neighbours' datum

    @property
    def detail(self) -> float:
        return max(self.cell, self.source_cell)


class Grid:
    """Tiles whose cells line up, so that interpolation runs across their seams."""

    def __init__(self, sheet: Sheet) -> None:
        self.crs, self.cell, self.steps, self.tiles = sheet.crs, sheet.detail, sheet.steps, [sheet]
        self.boxes = [(0, 0, sheet.header.columns, sheet.header.rows)]
        self._origin, axes = _affine(sheet.header)
        self._inverse = np.linalg.inv(axes)

    @staticmethod
    def cell_of(header: RasterHeader, crs: CRS | None, frame: Frame) -> float:
        origin, axes = _affine(header)
        middle = np.array([header.columns, header.rows]) / 2 + np.array([[0, 0], [1, 0], [0, 1]])
        corners = frame.to_working(origin + middle @ axes, crs, header.file)
        return float(np.nan_to_num(np.hypot(*(corners[1:] - corners[0]).T).max(), nan=1.0))

    def cells(self, xy: Floats) -> Floats:
        """Column and row, with whole numbers at the corners of cells."""
        return (xy - self._origin) @ self._inverse

    def take(self, sheet: Sheet) -> bool:
        header = sheet.header
        origin, axes = _affine(header)
        corners = np.array([[0, 0], [header.columns, header.rows]])
        cells = self.cells(origin + corners @ axes)
        box = cells[0].round() + corners
        if np.abs(cells - box).max() > ALIGNED or sheet.crs != self.crs:
            return False
        if abs(sheet.detail / self.cell - 1) > 0.1 or bool(sheet.steps) != bool(self.steps):
            return False
        self.tiles.append(sheet)
        self.boxes.append(tuple(box.astype(int).ravel().tolist()))
        return True


def _affine(header: RasterHeader) -> tuple[Floats, Floats]:
    terms = np.reshape(header.transform, (2, 3)).T
    return terms[0], terms[1:]


class Mosaic:
    """Where rasters overlap the finest is used, and a coarser one fills its holes."""

    def __init__(
        self,
        sheets: Sequence[Sheet],
        frame: Frame,
        nodata: float | None,
        notices: tuple[Notice, ...] = (),
        readings: tuple[Reading, ...] = (),
    ) -> None:
        self._frame, self._nodata = frame, nodata
        self.unit, self.notices, self.readings = sheets[0].unit, notices, readings
        whole = [sheet for sheet in sheets if "int" in sheet.header.data_type]
        self._rounding = max((abs(s.header.scale) * s.unit.metres for s in whole), default=0.0)
        self._grids: list[Grid] = []
        for sheet in sheets:
            if not any(grid.take(sheet) for grid in self._grids):
                self._grids.append(Grid(sheet))
        self._grids.sort(key=lambda grid: round(grid.cell, 2))
        self._boxes = [np.array(grid.boxes) for grid in self._grids]
        self._files = Recent(open_raster, FILES_KEPT)
        self._blocks = Recent(self._read_block, BLOCKS_KEPT)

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
        grid, boxes = self._grids[index], self._boxes[index]
        margin = resampling.margin(grid.steps)
        corner, size = np.multiply(tile, BLOCK) - margin, BLOCK + 1 + 2 * margin
        starts, ends = np.maximum(boxes[:, :2], corner), np.minimum(boxes[:, 2:], corner + size)
        block = np.full((size, size), np.nan, np.float32)
        for number in np.flatnonzero((ends > starts).all(axis=1)):
            sheet = grid.tiles[number]
            column, row = (starts[number] - boxes[number, :2]).tolist()
            columns, rows = (ends[number] - starts[number]).tolist()
            stored = self._files[sheet.header.file].read((column, row, columns, rows))
            left, top = starts[number] - corner
            part = block[top : top + rows, left : left + columns]
            np.copyto(part, self._in_metres(stored, sheet), where=np.isnan(part))
        if margin:
            return resampling.without_steps(block, grid.steps)[margin:-margin, margin:-margin]
        return block

    def _in_metres(self, stored: Floats, sheet: Sheet) -> Floats:
        header = sheet.header
        with np.errstate(over="ignore", invalid="ignore"):
            heights = (stored * header.scale + header.offset) * sheet.unit.metres
            blank = ~((heights > LOWEST) & (heights < HIGHEST))
            marks = [*SENTINELS, 65535.0, *([] if self._nodata is None else [self._nodata])]
            blank |= np.isin(stored.astype(np.float32), np.array(marks, np.float32))
        zero = stored == 0
        others = heights[~blank & ~zero]
        if zero.any() and others.size and np.abs(others - heights[zero][0]).min() > ZERO_CLIFF:
            blank |= zero
        return np.where(blank, np.nan, heights + sheet.shift)


def _bilinear(block: Floats, cells: Floats) -> Floats:
    """A cell that has no weight is not touched, so that a blank beside a centre does no harm."""
    (left, top), (right, bottom) = np.floor(cells).astype(int).T, np.ceil(cells).astype(int).T
    across, down = cells[:, 0] - left, cells[:, 1] - top
    upper = block[top, left] * (1 - across) + block[top, right] * across
    lower = block[bottom, left] * (1 - across) + block[bottom, right] * across
    return np.asarray(upper * (1 - down) + lower * down)
