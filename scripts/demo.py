"""Runs the sample through the plugin without a window. Leaves a result, a project and a map."""

import json
import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsReferencedRectangle,
)

from scripts.headless import headless_qgis
from soilnail_qgis import classFactory, sample
from soilnail_qgis.results import atlas
from soilnail_qgis.results.result_file import ResultFile

PICTURE_DPI = 110


class Printer(QgsProcessingFeedback):
    def pushInfo(self, text: str) -> None:
        print(text, flush=True)

    def pushWarning(self, text: str) -> None:
        print(f"Warning: {text}", flush=True)


def run(name: str, **parameters: str) -> None:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"soilnail:{name}")
    try:
        algorithm.run(parameters, context, Printer(False), {}, False)
    except QgsProcessingException as error:
        sys.exit(str(error))


def main(folder: Path) -> None:
    plugin = classFactory(None)
    plugin.initProcessing()
    project, result = QgsProject.instance(), ResultFile(folder / "study_result.gpkg")
    study = sample.copy_sample(folder)
    road = sample.add_backdrop(project, folder)
    print("Assessing the sample highway…", flush=True)
    run("assess_corridor", STUDY=str(study), OUTPUT=str(result.path))
    run("report", RESULT=str(result.path), OUTPUT=str(folder / "report.html"))

    view = QgsReferencedRectangle(road.extent().buffered(120), road.crs())
    project.viewSettings().setDefaultViewExtent(view)
    project.writeEntry("soilnail", "panel", json.dumps({"study": f"./{study.name}"}))
    atlas.add_atlas(project, result)
    overview = atlas.add_overview(project, result)
    picture = QgsLayoutExporter(overview).renderPageToImage(0, dpi=PICTURE_DPI)
    if not picture.save(str(folder / "map.png")):
        sys.exit("The map picture was not written.")
    if not project.write(str(folder / "demo.qgz")):
        sys.exit(project.error())
    for name in (result.path.name, "demo.qgz", "map.png", "report.html"):
        print(f"Wrote {folder / name}")


if __name__ == "__main__":
    with headless_qgis():
        main(Path(sys.argv[1]).resolve())
