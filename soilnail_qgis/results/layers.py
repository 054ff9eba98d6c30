"""Puts a result's layers in the project, and refreshes them after a rerun."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsRelation,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from .result_file import ResultFile
from .styling import add_other_styles, class_by_cost, link_to_sites

GROUP_PROPERTY = "soilnail/result"
LOCAL_GRID = 'LOCAL_CS["Local grid",UNIT["metre",1]]'


@dataclass(frozen=True)
class Entry:
    name: str
    title: str
    visible: bool = True
    expanded: bool = False
    even_if_empty: bool = False


# In drawing order, top first.
MAP_LAYERS = (
    Entry("inspections", "Inspections", even_if_empty=True),
    Entry("priorities", "Priorities", visible=False),
    Entry("drill_next", "Where to drill next", visible=False),
    Entry("slopes", "Slopes: action", expanded=True),
    Entry("sections", "Sections: factor of safety", even_if_empty=True),
    Entry("nails", "Nails"),
    Entry("facings", "Facings", expanded=True),
    Entry("sites", "Sites: cost", expanded=True),
    Entry("kilometres", "Cost by kilometre", visible=False),
)
TABLES = (
    Entry("quantities", "Bill of quantities"),
    Entry("options", "Remedies compared"),
    Entry("earthworks", "Earthworks of a proposed road"),
    Entry("facing_options", "Facings compared"),
    Entry("facing_totals", "Totals by facing"),
    Entry("budget_curve", "Risk removed by budget"),
    Entry("checks", "Checks"),
    Entry("messages", "Warnings"),
    Entry("notices", "Notices of slopes, sections and sites"),
)
LINKED_TO_SITES = ("inspections", "quantities", "options", "facing_options")


def origin(layer: QgsMapLayer) -> tuple[Path, str] | None:
    """The file and the table that a layer comes from."""
    if layer.providerType() != "ogr":
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    return Path(parts.get("path") or "").resolve(), parts.get("layerName") or ""


def _open_layers(project: QgsProject, result: ResultFile) -> list[tuple[str, QgsVectorLayer]]:
    path = result.path.resolve()
    origins = ((origin(layer), layer) for layer in project.mapLayers().values())
    return [(found[1], layer) for found, layer in origins if found and found[0] == path]


def layers_of(project: QgsProject, result: ResultFile) -> dict[str, QgsVectorLayer]:
    return dict(_open_layers(project, result))


def results_in(project: QgsProject) -> list[ResultFile]:
    """Those whose sections are in the project, in the order of the layer tree."""
    layers = (node.layer() for node in project.layerTreeRoot().findLayers())
    origins = (origin(layer) for layer in layers if layer and layer.isValid())
    files = (ResultFile(found[0]) for found in origins if found and found[1] == "sections")
    return [result for result in dict.fromkeys(files) if result.fact("format_version")]


def with_unsaved_edits(project: QgsProject, result: ResultFile) -> list[str]:
    return [layer.name() for _, layer in _open_layers(project, result) if layer.isModified()]


def refresh(project: QgsProject, result: ResultFile) -> None:
    """Open layers show the file as it now is, and keep any styling that the user gave them."""
    for _, layer in _open_layers(project, result):
        layer.reload()
        if not layer.isEditable():
            layer.setDataSource(
                layer.source(), layer.name(), "ogr", QgsDataProvider.ProviderOptions()
            )
        _fit_to_data(layer)
        layer.triggerRepaint()


def load(project: QgsProject, result: ResultFile) -> dict[str, QgsVectorLayer]:
    """Adds, in a group, whichever of the result's layers the project does not have yet."""
    result.check()
    refresh(project, result)
    layers = layers_of(project, result)
    group = _group(project, result, list(layers.values()))
    _add(project, group, result, MAP_LAYERS, layers)
    tables = group.findGroup("Tables") or group.addGroup("Tables")
    _add(project, tables, result, TABLES, layers)
    tables.setExpanded(False)
    group.setExpanded(False)  # a new group claims to be open, but shows shut
    group.setExpanded(True)
    _relate(project, layers)
    if _has_no_unit(project.crs()):
        project.setCrs(layers["sections"].crs())
    return layers


def _has_no_unit(crs: QgsCoordinateReferenceSystem) -> bool:
    return crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceUnknownUnit


def _fit_to_data(layer: QgsVectorLayer) -> None:
    class_by_cost(layer)
    # Without a unit there is no map scale, and so no nails, labels or scale bar.
    if layer.isSpatial() and _has_no_unit(layer.crs()):
        layer.setCrs(QgsCoordinateReferenceSystem.fromWkt(LOCAL_GRID))


def remove(project: QgsProject, result: ResultFile) -> None:
    layers = [layer for _, layer in _open_layers(project, result)]
    if layers:
        group = _group(project, result, layers)
        project.removeMapLayers([layer.id() for layer in layers])
        if not group.findLayers():
            group.parent().removeChildNode(group)


def _group(
    project: QgsProject, result: ResultFile, layers: list[QgsVectorLayer]
) -> QgsLayerTreeGroup:
    root = project.layerTreeRoot()
    for node in filter(None, map(root.findLayer, layers)):
        if node.parent().customProperty(GROUP_PROPERTY):
            return node.parent()
    group = root.insertGroup(0, f"Soilnail: {result.path.stem}")
    group.setCustomProperty(GROUP_PROPERTY, "yes")
    return group


def _add(
    project: QgsProject,
    group: QgsLayerTreeGroup,
    result: ResultFile,
    entries: tuple[Entry, ...],
    layers: dict[str, QgsVectorLayer],
) -> None:
    position = 0
    for entry in entries:
        if entry.name not in layers:
            layer = result.layer(entry.name, entry.title, styled=True)
            if not layer.isValid() or not (layer.featureCount() or entry.even_if_empty):
                continue
            add_other_styles(layer, entry.name)
            _fit_to_data(layer)
            layers[entry.name] = project.addMapLayer(layer, False)
            node = group.insertLayer(min(position, len(group.children())), layer)
            node.setItemVisibilityChecked(entry.visible)
            node.setExpanded(entry.expanded)
        position += 1


def _relate(project: QgsProject, layers: dict[str, QgsVectorLayer]) -> None:
    """A site's form then lists its inspections, its bill and its facings."""
    if "sites" not in layers:
        return
    for name in filter(layers.__contains__, LINKED_TO_SITES):
        relation = QgsRelation()
        relation.setId(f"soilnail_{layers[name].id()}")
        relation.setName(layers[name].name())
        relation.setReferencingLayer(layers[name].id())
        relation.setReferencedLayer(layers["sites"].id())
        relation.addFieldPair("site_id", "site_id")
        project.relationManager().addRelation(relation)
    if "inspections" in layers:
        link_to_sites(layers["inspections"], layers["sites"])


class ResultLoader(QObject):
    """Lets an algorithm on any thread change the project, which only the main thread may do."""

    written = pyqtSignal(str, bool)  # the file, and whether to add its layers
    loaded = pyqtSignal(object)  # ResultFile

    def __init__(self) -> None:
        super().__init__()
        self.written.connect(self._show)

    @pyqtSlot(str, bool)
    def _show(self, path: str, add: bool) -> None:
        project, result = QgsProject.instance(), ResultFile(Path(path).resolve())
        (load if add else refresh)(project, result)
        if layers_of(project, result):
            self.loaded.emit(result)
