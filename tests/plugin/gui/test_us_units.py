"""Feet are typed and shown; the engine is given metres."""

import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from soilnail_qgis.gui.edit_tables import ROW_COLUMNS, NumberTable
from soilnail_qgis.gui.study import read_study
from soilnail_qgis.gui.study_panel import StudyPanel
from soilnail_qgis.units import Units
from tests.plugin.support import ENGINE


def test_the_panel_changes_its_units_without_changing_a_value(tmp_path):
    panel = StudyPanel()
    units, spacing = panel.choices["units",], panel.numbers["slopes", "spacing"]
    QTest.keyClick(units, Qt.Key.Key_Down)
    assert spacing.text().replace(",", ".") == "65.62 ft"
    spacing.interpretText()
    assert panel.changes == {"units": "us"}
    spacing.selectAll()
    QTest.keyClicks(spacing, "50\r")
    assert panel.changes["slopes"] == {"spacing": pytest.approx(15.24)}
    spacing.stepUp()
    assert spacing.text() == "60 ft"
    panel.show_study(None)
    assert spacing.text() == "60 ft"
    study = read_study(ENGINE, tmp_path / "study.toml", panel.changes)
    assert "\nspacing = 60" in study.path.read_text(encoding="utf-8")
    reopened = StudyPanel()
    reopened.show_study(study)
    assert reopened.numbers["slopes", "spacing"].text() == "60 ft"


def test_rows_are_typed_in_feet_and_bar_sizes():
    table, keys = NumberTable(ROW_COLUMNS), [column.key for column in ROW_COLUMNS]
    table.show_records([{"level": 100.0, "length": 6.096, "bar_diameter": 25.4}], Units(us=True))
    length, bar = (table.item(0, keys.index(key)) for key in ("length", "bar_diameter"))
    assert (length.text(), bar.text()) == ("20", "#8")
    length.setText("25")
    bar.setText("#10")
    assert table.records == [{"level": 100.0, "length": 7.62, "bar_diameter": 32.258}]
