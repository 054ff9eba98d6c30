"""Turns an algorithm's parameters into files for the engine, copying a layer only if it must."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    NULL,
    QgsCoordinateTransform,
    QgsCsException,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProjUtils,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsRectangle,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..errors import PluginError
from . import layer_export

Parameters = dict[str, Any]

# QGIS cannot open these, or reads them less carefully than the engine does.
ENGINE_FORMATS: tuple[str, ...] = (
    ".ags",
    ".xml",
    ".landxml",
    ".csv",
    ".tsv",
    ".txt",
    ".xlsx",
    ".xyz",
    ".dxf",
)
ENGINE_FORMATS += (".las", ".laz", ".pts", ".pnt")
# The engine names these as formats that it does not read.
ENGINE_FORMATS += (".gef", ".diggs", ".gpj", ".ifc", ".dwg", ".12da", ".e57")
TERRAIN_MARGIN_METRES = 1500  # more than a section can reach


def engine_files(value: object) -> list[Path]:
    """The files or folders that a layer parameter names, if only the engine should read them."""
    if isinstance(value, (list, tuple)):
        return [Path(item).absolute() for item in value if isinstance(item, str)]
    if not (value and isinstance(value, str)):
        return []
    path = Path(value)
    try:
        found = path.is_dir() or (path.suffix.lower() in ENGINE_FORMATS and path.is_file())
    except OSError:  # a provider's address, too long to be a path
        found = False
    return [path.absolute()] if found else []


class Inputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: Parameters,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        scratch: Path,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.feedback, self.scratch = feedback, scratch
        self._copies: dict[Path, str] = {}

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        empty = value is None or value in ("", NULL)
        return not empty and self.algorithm.parameterDefinition(name) is not None

    def _as(self, kind: str, name: str) -> Any:
        read = getattr(self.algorithm, f"parameterAs{kind}")
        return read(self.parameters, name, self.context)

    def number(self, name: str) -> float | None:
        return self._as("Double", name) if self.given(name) else None

    def text(self, name: str) -> str | None:
        return (self._as("String", name) or None) if self.given(name) else None

    def flag(self, name: str) -> bool:
        return self._as("Boolean", name)

    def choice(self, name: str, options: tuple[str, ...]) -> str | None:
        return options[self._as("Enum", name)] if self.given(name) else None

    def file(self, name: str) -> Path | None:
        path = self._as("File", name) if self.given(name) else ""
        return Path(path).absolute() if path else None

    def files(self, name: str) -> list[Path]:
        return [Path(path).absolute() for path in self._as("FileList", name) if path]

    def crs(self, name: str) -> str | None:
        crs = self._as("Crs", name)
        return (crs.authid() or crs.toWkt()) if self.given(name) and crs.isValid() else None

    def destination(self, name: str) -> Path | None:
        path = self._as("FileOutput", name)
        return Path(path).absolute() if path else None

    def vector(self, name: str) -> list[Path]:
        """Files that hold just what the layer shows in QGIS: none, if it was not given."""
        if not self.given(name):
            return []
        value = self.parameters[name]
        if files := engine_files(value):
            return files
        source = self._as("Source", name)
        if source is None:
            raise PluginError(self.algorithm.invalidSourceError(self.parameters, name))
        if not isinstance(value, QgsProcessingFeatureSourceDefinition):
            layer = self._as("VectorLayer", name)
            if layer and (path := _whole_vector_file(layer)):
                return [path]
        if not source.featureCount():
            raise PluginError(
                f"The layer “{source.sourceName()}” has no features, or none selected."
            )
        table = source.wkbType() == QgsWkbTypes.Type.NoGeometry
        path = self._copy_path(name, source.sourceName(), ".csv" if table else ".gpkg")
        layer_export.write_features(source, path, self.feedback)
        return [path]

    def raster(self, name: str, near: str) -> list[Path]:
        """A copy is limited to the surroundings of the vector parameter `near`."""
        if not self.given(name):
            return []
        if files := engine_files(self.parameters[name]):
            return files
        layer = self._as("RasterLayer", name)
        if layer is None:
            raise PluginError(self.algorithm.invalidRasterError(self.parameters, name))
        file = _file_of(layer, "gdal")
        if not file or file != Path(layer.source()).absolute() or _has_user_nodata(layer):
            path = self._copy_path(name, layer.name(), ".tif")
            layer_export.write_cells(layer, self._surroundings(near, layer), path, self.feedback)
        elif layer.crs() != layer.dataProvider().crs():
            path = self._copy_path(name, layer.name(), ".vrt")
            layer_export.write_with_crs(layer, path)
        else:
            path = file
        return [path]

    def transformations(self) -> list[dict[str, str]] | None:
        """The datum shifts that are chosen in the project, so that layers lie as they are drawn."""
        chosen = self.context.transformContext().coordinateOperations()
        return [
            {"source": source, "target": target, "operation": _with_grid_paths(operation)}
            for (source, target), operation in sorted(chosen.items())
            if source and target and operation
        ] or None

    def in_user_terms(self, message: str) -> str:
        """The engine names our temporary copies. The user knows them as layers."""
        for path, name in self._copies.items():
            message = message.replace(str(path), f"The layer “{name}”")
        return message

    def _copy_path(self, parameter: str, name: str, suffix: str) -> Path:
        stem = re.sub(r"[^\w-]+", "_", name)[:60].strip("_")
        if not stem or stem.lower().startswith(("gpkg", "sqlite_")):  # reserved table names
            stem = parameter.lower()
        path = self.scratch / parameter / f"{stem}{suffix}"
        path.parent.mkdir()
        self._copies[path] = name
        return path

    def _surroundings(self, name: str, layer: QgsRasterLayer) -> QgsRectangle | None:
        source = self._as("Source", name) if self.given(name) else None
        if source is None or not (source.sourceCrs().isValid() and layer.crs().isValid()):
            return None
        to_layer = QgsCoordinateTransform(
            source.sourceCrs(), layer.crs(), self.context.transformContext()
        )
        metre = QgsUnitTypes.fromUnitToUnitFactor(
            QgsUnitTypes.DistanceUnit.DistanceMeters, layer.crs().mapUnits()
        )
        try:
            extent = to_layer.transformBoundingBox(source.sourceExtent())
        except QgsCsException:
            return None
        return extent.buffered(TERRAIN_MARGIN_METRES * metre)


def _with_grid_paths(operation: str) -> str:
    """The engine's PROJ does not look in QGIS's folders."""

    def located(name: str) -> str:
        files = (Path(folder, name) for folder in QgsProjUtils.searchPaths())
        return next((file.as_posix() for file in files if file.is_file()), name)

    def quoted(match: re.Match) -> str:
        return f'{match[1]}"{",".join(map(located, match[2].split(",")))}"'

    return re.sub(r'(\+grids=)([^\s"]+)', quoted, operation)


def _file_of(layer: QgsMapLayer, provider: str) -> Path | None:
    if layer.providerType() != provider:
        return None
    path = Path(
        QgsProviderRegistry.instance().decodeUri(provider, layer.source()).get("path") or ""
    )
    return path.absolute() if path.is_file() else None


def _has_user_nodata(layer: QgsRasterLayer) -> bool:
    return bool(layer.dataProvider().userNoDataValues(1))


def _whole_vector_file(layer: QgsVectorLayer) -> Path | None:
    """The layer's file, if the engine would read from it exactly what QGIS shows."""
    path, provider = _file_of(layer, "ogr"), layer.dataProvider()
    changed = (
        layer.subsetString()
        or layer.isModified()
        or layer.crs() != provider.crs()
        or layer.fields().names() != provider.fields().names()
        or "|option:" in layer.source()
    )
    if not path or changed or path.suffix.lower() in (".zip", ".gz", ".ods"):
        return None
    parts = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(path))
    spatial = [part for part in parts if part.wkbType() != QgsWkbTypes.Type.NoGeometry]
    return path if len(spatial if layer.isSpatial() else parts) == 1 else None
