from unittest.mock import Mock

from qgis.PyQt.QtCore import QObject

from soilnail_qgis.gui.jobs import Worker
from soilnail_qgis.gui.panel import Panel
from soilnail_qgis.results import layers
from soilnail_qgis.results.records import SiteRow, SlopeRow
from soilnail_qgis.results.result_file import ResultFile
from tests.plugin.support import run, stretch_of_road, wait_until


def short_road(sample_data, output):
    road = stretch_of_road(sample_data, 1420, 1425)
    return {"ROAD": road, "DEM": str(sample_data / "dem.tif"), "OUTPUT": str(output), "LOAD": False}


def test_a_screened_slope_is_designed_on_request(plugin, sample_data, tmp_path):
    result = ResultFile(tmp_path / "a.gpkg")
    run("screen_corridor", short_road(sample_data, result.path))
    name = next(slope.slope_id for slope in result.rows(SlopeRow) if slope.action == "works")
    assert not result.rows(SiteRow)
    run("design_slopes", short_road(sample_data, result.path) | {"SLOPES": name})
    assert [slope.slope_id for slope in result.rows(SlopeRow) if slope.cost] == [name]


def test_the_panel_shows_the_screening_while_the_run_goes_on(
    plugin, project, sample_data, tmp_path
):
    heard, owner = [], QObject()
    worker = Worker(owner, lambda error: None)
    worker.partly_written.connect(heard.append)
    worker.partly_written.connect(lambda _: worker.cancel())
    parameters = short_road(sample_data, tmp_path / "a.gpkg")
    worker.algorithm("assess_corridor", parameters, lambda outputs: None)
    wait_until(lambda: not worker.busy)
    assert heard[0] == str(tmp_path / "a.partial.gpkg")
    panel, partial = Mock(project=project), ResultFile(tmp_path / "a.partial.gpkg")
    for _ in range(2):
        Panel._show_partial(panel, heard[0])
    panel.show_result.assert_called_with(partial)
    shown = layers.layers_of(project, partial)
    assert shown["slopes"].featureCount() and "inspections" not in shown
