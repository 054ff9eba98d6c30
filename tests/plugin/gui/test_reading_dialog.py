import json

from soilnail_qgis.engine.commands import WaitingEngine
from soilnail_qgis.gui.reading_dialog import ReadingDialog
from soilnail_qgis.gui.study import read_study
from tests.plugin.support import run


def test_a_question_is_answered_in_the_dialog_and_kept_in_the_study(sample_data, tmp_path):
    soils, path, engine = tmp_path / "soils.csv", tmp_path / "study.toml", WaitingEngine()
    soils.write_text("code,gamma,c,cohesion,phi\ndefault,18,146,7,28\n")
    inputs = {
        "road": {"file": str(sample_data / "road.geojson")},
        "terrain": {"dem": str(sample_data / "dem.tif")},
        "ground": {"soils": str(soils)},
    }

    def shown():
        outputs = run("show_what_is_read", {"STUDY": str(path)})
        return ReadingDialog(None, json.loads(outputs["READ"]), outputs["ERROR"]), outputs

    try:
        read_study(engine, path, inputs)
        dialog, _ = shown()
        assert "could each be cohesion" in dialog.message.text()
        assert dialog.changes() == {}
        value, unit = dialog.columns["tables", "soils.csv", "columns", "cohesion"]
        value.setCurrentText("cohesion")
        unit.setCurrentText("kPa")
        study = read_study(engine, path, dialog.changes())
    finally:
        engine.stop()
    assert study.written["tables"] == {"soils.csv": {"columns": {"cohesion": "cohesion (kPa)"}}}
    dialog, outputs = shown()
    assert outputs["ERROR"] == ""
    assert "cohesion (kPa, from the study)" in outputs["SUMMARY"]
    assert ("terrain", "z_unit") in dialog.settings
