from unittest.mock import MagicMock

from qgis.PyQt.QtWidgets import QFileDialog, QInputDialog

from soilnail_qgis.gui.result_actions import ResultActions
from soilnail_qgis.results.result_file import ResultFile
from tests.releases.frozen import RELEASES, SECTION, unpacked


def test_the_section_in_the_viewer_is_offered_for_export(tmp_path, monkeypatch):
    result = ResultFile(unpacked(RELEASES[0], tmp_path) / "nails.gpkg")
    monkeypatch.setattr(QInputDialog, "getItem", lambda *given: (given[3][given[4]], True))
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *given: (given[2], ""))
    actions = MagicMock()
    actions.viewer.picker.section_id = SECTION
    actions._ask_for_section = lambda result: ResultActions._ask_for_section(actions, result)
    ResultActions._export(actions, "BOUNDARIES", result)
    name, parameters, _ = actions.panel.worker.algorithm.call_args[0]
    assert (name, parameters["SECTION"], parameters["SHEET"]) == ("export_section", SECTION, None)
    assert parameters["BOUNDARIES"] == str(tmp_path / f"nails {SECTION}.dxf")
