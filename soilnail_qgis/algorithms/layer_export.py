"""Writes a layer that only QGIS can read as a file that the engine can."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal, osr
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsRasterBlockFeedback,
    QgsRasterFileWriter,
    QgsRasterLayer,
    QgsRasterNuller,
    QgsRasterPipe,
    QgsRectangle,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt

from ..errors import Cancelled, PluginError

MAX_CELLS = 2e9
NOT_TABULAR = ("binary", "list", "map", "json", "array", "hstore", "geometry")


def write_features(
    source: QgsProcessingFeatureSource, path: Path, feedback: QgsProcessingFeedback
) -> None:
    """As GeoPackage or CSV, by the suffix."""
    fields = QgsFields()
    for field in source.fields():
        if not any(word in field.typeName().lower() for word in NOT_TABULAR):
            fields.append(field)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix[1:])
    options.fileEncoding = "UTF-8"
    if path.suffix == ".gpkg":  # the usual names may be those of the user's own fields
        options.layerOptions = ["FID=soilnail_fid", "GEOMETRY_NAME=soilnail_geometry"]
    shape = QgsWkbTypes.linearType(source.wkbType())
    writer = QgsVectorFileWriter.create(
        str(path), fields, shape, source.sourceCrs(), QgsCoordinateTransformContext(), options
    )
    names = fields.names()
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    try:
        for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
            if feedback.isCanceled():
                raise Cancelled
            copy, geometry = QgsFeature(fields), feature.geometry()
            geometry.convertToStraightSegment()
            copy.setGeometry(geometry)
            copy.setAttributes([feature[name] for name in names])
            if not writer.addFeature(copy):
                cause = writer.errorMessage()
                raise PluginError(f"The layer “{source.sourceName()}” was not copied: {cause}")
    finally:
        del writer  # which is what closes the file


def write_with_crs(layer: QgsRasterLayer, path: Path) -> None:
    """A VRT that gives the file the CRS that it has in QGIS, and keeps its units and scale."""
    copy = gdal.Translate(str(path), layer.source(), format="VRT", outputSRS=layer.crs().toWkt())
    if not copy:
        raise PluginError(f"The layer “{layer.name()}” was not copied: {gdal.GetLastErrorMsg()}")
    copy.GetRasterBand(1).SetUnitType(_height_unit(layer))


def write_cells(
    layer: QgsRasterLayer, near: QgsRectangle | None, path: Path, feedback: QgsProcessingFeedback
) -> None:
    """The cells within `near`, on the layer's own grid so that none is resampled."""
    whole = layer.extent()
    if not (layer.width() and layer.height()):
        raise PluginError(f"The layer “{layer.name()}” is a picture, not heights. Give a DEM.")
    part = whole.intersect(near) if near and whole.intersects(near) else whole
    dx, dy = layer.rasterUnitsPerPixelX(), layer.rasterUnitsPerPixelY()
    left = whole.xMinimum() + int((part.xMinimum() - whole.xMinimum()) / dx) * dx
    top = whole.yMaximum() - int((whole.yMaximum() - part.yMaximum()) / dy) * dy
    columns, rows = round((part.xMaximum() - left) / dx), round((top - part.yMinimum()) / dy)
    if columns * rows > MAX_CELLS:
        raise PluginError(f"The layer “{layer.name()}” is too large to copy. Save it as a file.")

    pipe, writer = QgsRasterPipe(), QgsRasterFileWriter(str(path))
    pipe.set(layer.dataProvider().clone())
    nuller = QgsRasterNuller()
    nuller.setNoData(1, layer.dataProvider().userNoDataValues(1))
    pipe.insert(1, nuller)
    writer.setCreateOptions(["COMPRESS=DEFLATE", "TILED=YES", "BIGTIFF=IF_SAFER"])
    stop = QgsRasterBlockFeedback()
    feedback.canceled.connect(stop.cancel, Qt.ConnectionType.DirectConnection)
    extent = QgsRectangle(left, top - rows * dy, left + columns * dx, top)
    context = QgsCoordinateTransformContext()
    if writer.writeRaster(pipe, columns, rows, extent, layer.crs(), context, stop):
        if feedback.isCanceled():
            raise Cancelled
        raise PluginError(f"The layer “{layer.name()}” was not copied. Save it as a GeoTIFF.")
    if unit := _height_unit(layer):
        copy = gdal.Open(str(path), gdal.GA_Update)
        copy.GetRasterBand(1).SetUnitType(unit)
        del copy  # which is what writes it


def _height_unit(layer: QgsRasterLayer) -> str:
    """QGIS's writer drops both the band's unit and the vertical part of the CRS."""
    try:
        source = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    except RuntimeError:  # if another plugin has turned GDAL's exceptions on
        source = None
    if source and (unit := source.GetRasterBand(1).GetUnitType()):
        return unit
    for wkt in filter(None, (layer.crs().toWkt(), source and source.GetProjection())):
        if unit := osr.SpatialReference(wkt).GetAttrValue("VERT_CS|UNIT"):
            return unit
    return ""
