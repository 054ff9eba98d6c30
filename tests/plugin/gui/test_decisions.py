from types import SimpleNamespace

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProcessingException
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt

from soilnail_qgis.engine.commands import WaitingEngine
from soilnail_qgis.gui.decision_tool import DecisionTool
from soilnail_qgis.gui.jobs import Worker
from soilnail_qgis.gui.study import read_study
from soilnail_qgis.gui.widgets import Message
from tests.plugin.support import HOSTILE, run, stretch_of_road, wait_until

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


@pytest.fixture
def engine():
    engine = WaitingEngine()
    yield engine
    engine.stop()


def test_a_crest_drawn_on_the_map_is_saved_and_can_be_withdrawn(engine, tmp_path):
    study, canvas, message = read_study(engine, tmp_path / "a.toml"), QgsMapCanvas(), Message()
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:5235"))
    worker = Worker(canvas, message.fail)
    panel = SimpleNamespace(
        engine=engine, worker=worker, message=message, with_study=lambda then: then(study)
    )
    tool = DecisionTool(panel, canvas)
    tool.choice.setCurrentText("Redraw the crest")
    tool.note.setText(f"-{HOSTILE}")
    tool.start.click()
    for x, mouse_button in ((-10, LEFT), (30, LEFT), (99, RIGHT)):
        tool.tool.canvasClicked.emit(QgsPointXY(x, 5), mouse_button)
    wait_until(lambda: not worker.busy)
    made = {"do": "crest", "at": [[-10, 5], [30, 5]], "crs": "EPSG:5235", "note": f"-{HOSTILE}"}
    assert read_study(engine, study.path).settings["decisions"] == {"crest_1": made}
    assert canvas.mapTool() is None

    tool.made.selectRow(0)
    tool.withdraw.click()
    wait_until(lambda: not worker.busy)
    assert (read_study(engine, study.path).settings["decisions"], tool.made.rowCount()) == ({}, 0)
    tool.shut_down()


def test_processing_saves_a_decision_for_a_point_or_for_each_feature(engine, sample_data, tmp_path):
    path = read_study(engine, tmp_path / "a.toml").path
    point = {"STUDY": str(path), "POINT": "10,20 [EPSG:5235]"}
    assert run("decide", point | {"DECISION": 5})["NAMES"] == "role_1"
    lines = stretch_of_road(sample_data, 0, 20, 40, 60)
    outputs = run("decide", {"STUDY": str(path), "DECISION": 0, "PLACES": lines})
    assert outputs["NAMES"] == "toe_1, toe_2"
    made = read_study(engine, path).settings["decisions"]["role_1"]
    assert made == {"do": "role", "at": [[10, 20]], "crs": "EPSG:5235", "role": "hillside"}
    with pytest.raises(QgsProcessingException, match="accepted with a note"):
        run("decide", point | {"DECISION": 8})
