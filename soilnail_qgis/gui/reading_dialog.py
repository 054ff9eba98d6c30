"""Shows what was read from each input, and turns the user's corrections into keys of the study."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QLineEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ..engine.commands import Json
from .study import Key
from .widgets import Message, tooltip

IGNORE, READ = "ignore", "read"
UNITS = ["", "m", "ft", "cm", "mm", "kPa", "MPa", "psf", "ksf", "kg/cm2", "kN/m3", "Mg/m3", "pcf"]
UNITS += ["deg", "rad", "%"]
CRS_KEYS = {"road": "road.crs", "terrain": "terrain.crs", "boreholes": "ground.boreholes_crs"}
BASES = {"file": "", "study": "from the study", "assumed": "assumed"}
ADVICE = (
    "Check each value and its unit. Choose another to correct it, or the same to confirm it. "
    "The study keeps your choices."
)
SOURCE, VALUE, UNIT, NOTE = range(4)


class _Choice(QComboBox):
    def __init__(self, options: Sequence[str], current: str) -> None:
        super().__init__()
        self.addItems(list(dict.fromkeys([*options, current])))
        self.setCurrentText(current)
        self.changed = False
        # Choosing what is already shown counts: it answers a question about it.
        self.activated.connect(self._note_change)
        self.currentIndexChanged.connect(self._note_change)

    def _note_change(self) -> None:
        self.changed = True

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling the list must not change a mapping


class ReadingDialog(QDialog):
    def __init__(self, parent: QWidget | None, readings: Sequence[Json], error: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle("What was read")
        self.columns: dict[Key, tuple[_Choice, _Choice | None]] = {}
        self.sheets: dict[str, dict[str, _Choice]] = {}
        self.settings: dict[Key, QLineEdit] = {}
        self.tree = tree = QTreeWidget()
        tree.setHeaderLabels(["In the file", "Read as", "Unit", "Note"])
        tree.setAlternatingRowColors(True)
        for reading in readings:
            self._add(reading)
        for column, width in ((SOURCE, 300), (VALUE, 220), (UNIT, 110)):
            tree.setColumnWidth(column, width)

        self.message = Message()
        self.message.say(error, bad=True)
        choices = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(choices.Save | choices.Close)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (Message(ADVICE), self.message, tree, buttons):
            layout.addWidget(widget)
        self.resize(950, 640)

    def changes(self) -> Json:
        """A patch to the study, of only what the user changed."""
        changes: dict[Key, object] = {}
        for key, (value, unit) in self.columns.items():
            if value.changed or (unit is not None and unit.changed):
                stated = (
                    unit.currentText() if unit is not None and value.currentText() != IGNORE else ""
                )
                changes[key] = value.currentText() + (f" ({stated})" if stated else "")
        for file, sheets in self.sheets.items():
            if any(choice.changed for choice in sheets.values()):
                chosen = [name for name, choice in sheets.items() if choice.currentText() == READ]
                changes["tables", file, "sheets"] = chosen or None
        typed = {key: box.text().strip() for key, box in self.settings.items()}
        changes |= {key: text for key, text in typed.items() if text}
        patch: Json = {}
        for key, setting in changes.items():
            table = patch
            for name in key[:-1]:
                table = table.setdefault(name, {})
            table[key[-1]] = setting
        return patch

    def _add(self, reading: Json) -> None:
        file, part, choices = Path(reading["file"]).name, reading["part"], reading["choices"]
        title = f"{reading['role'].capitalize()}: {file}" + (f", {part}" if part else "")
        top = QTreeWidgetItem(self.tree, [title])
        font = top.font(SOURCE)
        font.setBold(True)
        top.setFont(SOURCE, font)
        ags = choices == [IGNORE]
        top.setExpanded(not ags or part in ("LOCA", "HOLE"))
        if part and choices and not ags:
            self._offer_sheet(top, file, part, READ)
        if reading["crs"]:
            item = self._row(top, "CRS", reading["crs"], "", BASES[reading["crs_basis"]])
            self._offer_setting(item, CRS_KEYS.get(reading["role"], ""))
        table = ("tables", f"{file}:{part}" if part else file, "columns")
        for taken in reading["taken"]:
            basis = BASES[taken["unit_basis"]]
            item = self._row(top, taken["source"], taken["value"], taken["unit"], basis)
            if choices:
                self._offer_column(
                    item, table, choices, taken["value"], None if ags else taken["unit"]
                )
            else:
                self._offer_setting(item, taken["setting"])
        for ignored in reading["ignored"]:
            item = self._row(top, ignored["source"], "not used", "", ignored["reason"])
            if ignored["kind"] == "sheet":
                self._offer_sheet(item, file, ignored["source"], IGNORE)
            elif ags and ignored["kind"] == "by the study":
                self._offer_column(item, table, [READ], IGNORE, None)
            elif choices and not ags:
                self._offer_column(item, table, choices, IGNORE, "")

    def _row(self, top: QTreeWidgetItem, *texts: str) -> QTreeWidgetItem:
        item = QTreeWidgetItem(top, list(texts))
        for column, text in enumerate(texts):
            item.setToolTip(column, tooltip(text))
        return item

    def _offer_column(
        self,
        item: QTreeWidgetItem,
        table: Key,
        choices: Sequence[str],
        value: str,
        unit: str | None,
    ) -> None:
        boxes = _Choice([IGNORE, *choices], value), None if unit is None else _Choice(UNITS, unit)
        self.columns[(*table, item.text(SOURCE))] = boxes
        for column, box in zip((VALUE, UNIT), boxes):
            if box is not None:
                item.setText(column, "")
                self.tree.setItemWidget(item, column, box)

    def _offer_sheet(self, item: QTreeWidgetItem, file: str, sheet: str, state: str) -> None:
        choice = self.sheets.setdefault(file, {})[sheet] = _Choice([READ, IGNORE], state)
        item.setText(VALUE, "")
        self.tree.setItemWidget(item, VALUE, choice)

    def _offer_setting(self, item: QTreeWidgetItem, setting: str) -> None:
        key = tuple(setting.split("."))
        if setting and key not in self.settings:
            box = self.settings[key] = QLineEdit()
            note = item.text(NOTE)
            box.setPlaceholderText(f"{note}{'; ' if note else ''}new {setting}")
            item.setText(NOTE, "")
            self.tree.setItemWidget(item, NOTE, box)
