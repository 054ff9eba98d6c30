import atexit
import time

from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from soilnail_qgis.engine.commands import WaitingEngine
from soilnail_qgis.gui.csv_file import read_csv

HOSTILE = "<b>&BH"


def run(name, parameters, feedback=None):
    """As processing.run does it."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"soilnail:{name}")
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    acceptable, why = algorithm.checkParameterValues(parameters, context)
    assert acceptable, why
    feedback = feedback or QgsProcessingFeedback(False)
    return algorithm.run(parameters, context, feedback, {}, False)[0]


def assess(feedback=None, **parameters):
    return run("assess_corridor", parameters, feedback)


def stretch_of_road(sample_data, *chainages):
    """A memory layer with a feature for each pair of chainages on the sample's road."""
    road = QgsVectorLayer(str(sample_data / "road.geojson"), "road", "ogr")
    line = next(road.getFeatures()).geometry()
    layer = QgsVectorLayer(
        f"LineString?crs={road.crs().authid()}&field=fid:string", "My road", "memory"
    )
    for start, end in zip(chainages[::2], chainages[1::2], strict=True):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry(line.constGet().curveSubstring(start, end)))
        feature["fid"] = f"from {start}"
        layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    return layer


def wait_until(condition, seconds=600):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "it did not happen in time"
        QgsApplication.processEvents()
        time.sleep(0.02)


ENGINE = WaitingEngine()
atexit.register(ENGINE.stop)


def table_in(path):
    return read_csv(ENGINE, path)


def view_of(result, section_id, override=None):
    return result.section_view(ENGINE, section_id, override)
