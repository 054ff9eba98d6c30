"""Reads a result GeoPackage. It holds the file open only while it reads."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import NULL, QgsExpression, QgsFeatureRequest, QgsVectorLayer

from ..engine.commands import Json
from ..errors import PluginError

FORMAT_VERSION = 2


def plain(value: Any) -> Any:
    """Qt 5 gives an empty field as a null QVariant, which is not None."""
    return None if value == NULL else value


def where(**equal: object) -> QgsFeatureRequest:
    request = QgsFeatureRequest()
    for field, value in equal.items():
        request.combineFilterExpression(QgsExpression.createFieldEqualityExpression(field, value))
    return request


@dataclass(frozen=True)
class ResultFile:
    path: Path

    def source(self, name: str) -> str:
        return f"{self.path}|layername={name}"

    def layer(self, name: str, title: str = "", styled: bool = False) -> QgsVectorLayer:
        options = QgsVectorLayer.LayerOptions()
        options.loadDefaultStyle = styled
        options.skipCrsValidation = True  # a local grid has none, and needs none
        return QgsVectorLayer(self.source(name), title or name, "ogr", options)

    def rows(self, name: str, **equal: object) -> list[Json]:
        layer = self.layer(name)
        if not layer.isValid():
            return []
        fields = layer.fields().names()
        return [
            {field: plain(feature[field]) for field in fields}
            for feature in layer.getFeatures(where(**equal))
        ]

    def fact(self, key: str) -> str:
        rows = self.rows("soilnail", key=key)
        return (rows[0]["value"] or "") if rows else ""

    def check(self) -> None:
        version = self.fact("format_version")
        if not version.isdigit():
            raise PluginError(f"{self.path} is not a Soilnail result.")
        if int(version) > FORMAT_VERSION:
            raise PluginError(f"{self.path} was written by a newer Soilnail. Upgrade the plugin.")

    def section_view(self, section_id: str) -> Json:
        rows = self.rows("section_details", section_id=section_id)
        if not rows:
            raise PluginError(f"{self.path} has no section {section_id}.")
        return json.loads(rows[0]["detail"])
