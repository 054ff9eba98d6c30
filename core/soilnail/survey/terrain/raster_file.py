"""A raster's header and its windows, through rasterio, or osgeo.gdal where that is absent."""

import importlib.util
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError, SoilnailError

# GDAL otherwise keeps what it has read, up to a twentieth of the computer's memory.
GDAL_CACHE_BYTES = 16 * 2**20
Window = tuple[int, int, int, int]  # first column, first row, columns, rows


@dataclass(frozen=True)
class RasterHeader:
    file: Path
    columns: int
    rows: int
    transform: tuple[float, ...]  # GDAL's six numbers, for the outer corner of the first cell
    wkt: str
    bands: int
    data_type: str  # as numpy names it
    scale: float
    offset: float
    unit: str | None


class RasterFile(Protocol):
    header: RasterHeader

    def read(self, window: Window) -> Floats:
        """Stored values of the first band; NaN where the file marks no data."""


def open_raster(file: Path) -> RasterFile:
    if importlib.util.find_spec("rasterio"):
        return _RasterioFile(file)
    if importlib.util.find_spec("osgeo"):
        return _GdalFile(file)
    raise SoilnailError("Reading a DEM needs rasterio or osgeo.gdal. Run: pip install rasterio")


def _unreadable(file: Path, error: Exception) -> InputError:
    detail = str(error.__cause__ or error).replace(f"'{file}' ", "").rstrip(".")
    cure = "Check that it is a whole DEM, or save it from QGIS as a GeoTIFF."
    return InputError(file, "", f"cannot be read as a raster ({detail})", cure)


def _no_bands(file: Path) -> InputError:
    return InputError(file, "", "holds several rasters", "Save the DEM alone as a GeoTIFF.")


class _RasterioFile:
    def __init__(self, file: Path) -> None:
        import rasterio

        rasterio.env.set_gdal_config("GDAL_CACHEMAX", GDAL_CACHE_BYTES)
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
                self._data = data = rasterio.open(file)
        except OSError as error:
            raise _unreadable(file, error) from None
        if not data.count:
            raise _no_bands(file)
        self.header = RasterHeader(
            file,
            data.width,
            data.height,
            data.transform.to_gdal(),
            data.crs.to_wkt() if data.crs else "",
            data.count,
            data.dtypes[0],
            data.scales[0],
            data.offsets[0],
            data.units[0],
        )

    def read(self, window: Window) -> Floats:
        column, row, columns, rows = window
        ranges = ((row, row + rows), (column, column + columns))
        try:
            values = self._data.read(1, window=ranges, masked=True)
        except OSError as error:
            raise _unreadable(self.header.file, error) from None
        return np.asarray(values.astype(float).filled(np.nan))


class _GdalFile:
    def __init__(self, file: Path) -> None:
        from osgeo import gdal

        gdal.UseExceptions()
        gdal.SetCacheMax(GDAL_CACHE_BYTES)
        self._float64, self._byte = gdal.GDT_Float64, gdal.GDT_Byte
        try:
            self._data: Any = gdal.Open(str(file))
        except RuntimeError as error:
            raise _unreadable(file, error) from None
        if not self._data.RasterCount:
            raise _no_bands(file)
        band = self._data.GetRasterBand(1)
        self.header = RasterHeader(
            file,
            self._data.RasterXSize,
            self._data.RasterYSize,
            tuple(self._data.GetGeoTransform()),
            self._data.GetProjection(),
            self._data.RasterCount,
            gdal.GetDataTypeName(band.DataType).lower().replace("byte", "uint8"),
            band.GetScale() or 1.0,
            band.GetOffset() or 0.0,
            band.GetUnitType() or None,
        )

    def read(self, window: Window) -> Floats:
        # Raw bytes, because GDAL's own array module breaks when numpy is upgraded beside it.
        band = self._data.GetRasterBand(1)
        try:
            values = np.frombuffer(band.ReadRaster(*window, buf_type=self._float64), np.float64)
            mask = band.GetMaskBand().ReadRaster(*window, buf_type=self._byte)
        except RuntimeError as error:
            raise _unreadable(self.header.file, error) from None
        valid = np.frombuffer(mask, np.uint8) > 0
        return np.where(valid, values, np.nan).reshape(window[3], window[2])
