"""Reads a result GeoPackage. It holds the file open only while it reads."""

from __future__ import annotations

import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import NULL, QgsExpression, QgsFeatureRequest, QgsVectorLayer

from ..engine.commands import Json, WaitingEngine, write_json
from ..errors import PluginError
from ..units import Units
from .records import AboutRow, RecordT
from .view import SectionView

FORMAT_VERSION = 2


def plain(value: Any) -> Any:
    """Qt 5 gives an empty field as a null QVariant, which is not None."""
    return None if value == NULL else value


def record_of(kind: type[RecordT], feature: Any) -> RecordT:
    return kind.of({name: plain(feature[name]) for name in feature.fields().names()})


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

    def rows(self, kind: type[RecordT], /, **equal: object) -> list[RecordT]:
        layer = self.layer(kind.layer)
        if not layer.isValid():
            return []
        return [record_of(kind, feature) for feature in layer.getFeatures(where(**equal))]

    def fact(self, key: str) -> str:
        rows = self.rows(AboutRow, key=key)
        return (rows[0].value or "") if rows else ""

    @property
    def units(self) -> Units:
        return Units(self.fact("units") == "us")

    def check(self) -> None:
        version = self.fact("format_version")
        if not version.isdigit():
            raise PluginError(f"{self.path} is not a Soilnail result.")
        if int(version) > FORMAT_VERSION:
            raise PluginError(f"{self.path} was written by a newer Soilnail. Upgrade the plugin.")

    def section_view(
        self, engine: WaitingEngine, section_id: str, override: Json | None = None
    ) -> SectionView:
        """As it is stored, or designed again with an override in the place of its own."""
        with tempfile.TemporaryDirectory(prefix="soilnail-") as scratch:
            file = Path(scratch) / "override.json"
            changed = [] if override is None else ["--override", write_json(file, override)]
            arguments = ["revise", self.path, *changed, "--shown", "--", section_id]
            return SectionView.of(engine.ask(arguments))
