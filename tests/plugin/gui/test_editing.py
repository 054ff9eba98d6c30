"""Editing a section in the viewer, and the panel's settings, without a desktop."""

import json
from types import SimpleNamespace

import pytest
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMainWindow

from soilnail_qgis.gui.line_editor import LOAD, WATER, level_at, moved
from soilnail_qgis.gui.settings_fields import FIELDS, Number
from soilnail_qgis.gui.study import lookup, read_study
from soilnail_qgis.gui.study_panel import StudyPanel
from soilnail_qgis.gui.viewer import SectionViewer
from soilnail_qgis.results.records import SectionRow
from tests.plugin.desktop.hands import drag, pick, type_in_column
from tests.plugin.support import ENGINE, run, wait_until


@pytest.fixture
def viewer(result, tmp_path):
    window, canvas = QMainWindow(), QgsMapCanvas()
    window.setCentralWidget(canvas)
    iface = SimpleNamespace(mainWindow=lambda: window, mapCanvas=lambda: canvas)
    viewer = SectionViewer(iface, ENGINE, lambda: tmp_path / "study.toml")
    window.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, viewer)
    window.resize(1050, 850)
    window.show()
    viewer.show_result(result)
    viewer.open_section(result.rows(SectionRow, status="designed")[0].section_id)
    wait_until(lambda: viewer.view and not viewer.worker.busy)
    yield viewer
    viewer.shut_down()


def answered(viewer):
    before = viewer.view
    wait_until(lambda: viewer.view is not before or viewer.message.styleSheet())
    return viewer.view


def test_a_drag_moves_a_line_only_between_its_neighbouring_handles():
    line = moved([(0, 5), (10, 5)], [(2, 0), (4, 3), (6, 0)], ceiling=[(0, 7), (10, 7)])
    assert [level_at(line, x) for x in (1, 2, 4, 6, 9)] == [5, 5, 7, 5, 5]


def test_lines_are_dragged_and_loads_drawn_and_each_can_be_undone(viewer):
    viewer._pause.setInterval(60_000)  # nothing is designed, which keeps this quick
    outline = viewer.view.outline
    x = outline.crest[0] + 3
    top = level_at(outline.strata[1]["top"], x)
    pick(viewer.dragged, 1)
    drag(viewer.drawing, (x, top), (x, top - 2))
    assert level_at(viewer.form.override["strata"][1]["top"], x) == pytest.approx(top - 2, abs=0.3)
    pick(viewer.dragged, WATER)
    water = level_at(viewer.editor.lines[WATER], x)
    drag(viewer.drawing, (x, water), (x, water + 5), Qt.KeyboardModifier.ShiftModifier)
    table = viewer.form.override["water_table"]
    assert level_at(table, x) == pytest.approx(water + 5, abs=0.2)
    assert all(z <= level_at(outline.ground, x) + 0.002 for x, z in table)
    pick(viewer.dragged, LOAD)
    drag(viewer.drawing, (x, top), (x + 4, top))
    (load,) = viewer.form.override["surcharges"]
    assert (load["from"], load["to"]) == pytest.approx((x, x + 4), abs=0.3)
    viewer.loads.crack.setValue(1.5)
    assert viewer.form.override["tension_crack"] == {"depth": 1.5, "water_depth": 0}
    viewer._undo()
    assert viewer.form.override == {}
    assert viewer.height() < 0.45 * viewer.parent().height()


def test_typed_rows_fail_are_mended_and_are_saved(viewer, tmp_path):
    viewer.details.setCurrentWidget(viewer.rows)
    type_in_column(viewer.rows.table, "length", "long")
    assert "needs a number" in viewer.message.text() and not viewer.form.override
    viewer.message.say("")
    type_in_column(viewer.rows.table, "length", "3")
    assert answered(viewer).row.status == "no_design" and "FAIL" in viewer.headline.text()
    assert viewer.details.checks.item(0, 2).text().startswith("✗")
    pick(viewer.dragged, 1)
    type_in_column(viewer.rows.table, "length", "18")
    assert answered(viewer).row.status == "designed", viewer.view.row.reason
    viewer.save()
    wait_until(lambda: viewer.message.text().startswith("Saved"))
    saved = read_study(ENGINE, tmp_path / "study.toml").override(viewer.picker.section_id)
    assert {row["length"] for row in saved["rows"]} == {18}
    viewer.scenes.setCurrentIndex(1)
    viewer.scenes.activated.emit(1)
    assert viewer.drawing.scene == viewer.view.alternatives[0][1] != viewer.view.scene


def test_the_panels_fields_start_at_the_engines_defaults_and_reach_the_study(tmp_path):
    panel, path = StudyPanel(), tmp_path / "study.toml"
    usual = read_study(ENGINE, path).settings
    for each in FIELDS:
        default = each.default if isinstance(each, Number) else next(iter(each.options))
        assert default == lookup(usual, each.key) or each.key == ("design", "target_fos")
    panel.numbers["ground", "water_depth"].setValue(0)
    panel.numbers["ground", "traffic_surcharge"].setValue(0)
    pick(panel.choices["ground", "use_readings"], False)
    study = read_study(ENGINE, path, panel.changes)
    changed = {"water_depth": 0, "traffic_surcharge": 0, "use_readings": False}
    assert study.settings["ground"].items() >= changed.items()
    fresh = StudyPanel()
    fresh.show_study(study)
    assert fresh.numbers["ground", "water_depth"].text().startswith("0")
    assert fresh.choices["ground", "use_readings"].currentData() is False
    fresh.numbers["ground", "water_depth"].stepDown()
    assert read_study(ENGINE, path, fresh.changes).settings["ground"]["water_depth"] is None


def test_processing_checks_a_section_file(tmp_path):
    nail = {"level": 3, "length": 2, "inclination": 15, "spacing": 2}
    section = {
        "ground": [[-10, 0], [0, 0], [4, 6], [20, 6]],
        "strata": [{"soil": "sand"}],
        "soils": {"sand": {"unit_weight": 19, "cohesion": 2, "friction_angle": 30}},
        "floor": -5,
        "nails": [nail | {"bar_diameter": 25, "hole_diameter": 100}],
    }
    (file := tmp_path / "section.json").write_text(json.dumps(section))
    output = tmp_path / "checks.json"
    outputs = run("check_section", {"SECTION": str(file), "FACING": 4, "OUTPUT": str(output)})
    assert outputs["PASSES"] is False and outputs["FOS"] < 1.4
    assert json.loads(output.read_text())["facing"] == "shotcrete"
