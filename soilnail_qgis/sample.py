"""The synthetic sample highway: a working copy of it, and its layers as a backdrop."""

import shutil
from pathlib import Path

from qgis.core import (
    QgsBilinearRasterResampler,
    QgsFillSymbol,
    QgsHillshadeRenderer,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from . import paths
from .errors import PluginError

GROUP = "Sample data (synthetic)"
STUDY = "study.toml"


def copy_sample(folder: Path) -> Path:
    """Gives the study. Files that are already there are kept, with the user's changes."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for file in paths.SAMPLE.iterdir():
            if file.is_file() and file.suffix != ".py" and not (folder / file.name).exists():
                shutil.copyfile(file, folder / file.name)
    except OSError as error:
        raise PluginError(f"The sample was not copied to {folder}: {error.strerror}.") from error
    return folder / STUDY


def add_backdrop(project: QgsProject, folder: Path) -> QgsMapLayer:
    """Gives the road."""
    root = project.layerTreeRoot()
    group = root.findGroup(GROUP) or root.insertGroup(0, GROUP)
    present = {node.name(): node.layer() for node in group.findLayers()}
    for layer in (_boreholes(folder), _road(folder), _boundary(folder), _terrain(folder)):
        if layer.name() not in present:
            present[layer.name()] = project.addMapLayer(layer, False)
            group.addLayer(layer).setExpanded(False)
    project.setCrs(present["Road"].crs())
    return present["Road"]


def _road(folder: Path) -> QgsVectorLayer:
    layer = QgsVectorLayer(str(folder / "road.geojson"), "Road", "ogr")
    layer.renderer().setSymbol(QgsLineSymbol.createSimple({"color": "#444444", "width": "0.4"}))
    return layer


def _boundary(folder: Path) -> QgsVectorLayer:
    layer = QgsVectorLayer(str(folder / "land_boundary.geojson"), "Land boundary", "ogr")
    outline = {"style": "no", "outline_color": "#777777", "outline_style": "dash dot"}
    layer.renderer().setSymbol(QgsFillSymbol.createSimple(outline | {"outline_width": "0.15"}))
    return layer


def _boreholes(folder: Path) -> QgsVectorLayer:
    address = (folder / "boreholes.csv").as_uri()
    columns, crs = "xField=easting&yField=northing", _road(folder).crs().authid()
    layer = QgsVectorLayer(f"{address}?{columns}&crs={crs}", "Boreholes", "delimitedtext")
    cross = {"name": "cross_fill", "color": "#000000", "outline_color": "#ffffff", "size": "2"}
    layer.renderer().setSymbol(QgsMarkerSymbol.createSimple(cross))
    return layer


def _terrain(folder: Path) -> QgsRasterLayer:
    layer = QgsRasterLayer(str(folder / "dem.tif"), "Terrain", "gdal")
    layer.setRenderer(QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 55))
    layer.renderer().setOpacity(0.35)
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    return layer
