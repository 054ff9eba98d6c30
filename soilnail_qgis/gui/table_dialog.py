"""Edits the soils table or the rate book."""

import textwrap

from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ..errors import PluginError
from .csv_file import CsvFile
from .widgets import Message, button, row

UNITS = {
    "unit_weight": "kN/m³",
    "cohesion": "kPa",
    "friction_angle": "°",
    "skin_friction": "kPa",
    "youngs_modulus": "kPa",
    "mobilised_friction_angle": "°",
}
WIDEST_COLUMN = 300


def _heading(name: str) -> str:
    unit = f"\n({UNITS[name]})" if name in UNITS else ""
    return textwrap.fill(name.replace("_", " ").capitalize(), 14) + unit


class TableDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, advice: str, file: CsvFile) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"{title}: {file.path.name}")
        self.file = file
        self.table = table = QTableWidget(len(file.rows), len(file.header))
        table.setHorizontalHeaderLabels([_heading(name) for name in file.header])
        table.setAlternatingRowColors(True)
        table.setWordWrap(False)
        for number, cells in enumerate(file.rows):
            for column, text in enumerate(cells):
                table.setItem(number, column, QTableWidgetItem(text))
        table.resizeColumnsToContents()
        for column in range(table.columnCount()):
            table.setColumnWidth(column, min(table.columnWidth(column), WIDEST_COLUMN))
        table.horizontalHeader().setStretchLastSection(True)

        self.message = Message()
        choices = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(choices.Save | choices.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        add = button("Add a row", self._add_row, icon="symbologyAdd.svg")
        remove = button("Remove the row", self._remove_row, icon="symbologyRemove.svg")
        layout = QVBoxLayout(self)
        for widget in (Message(advice), table, self.message):
            layout.addWidget(widget)
        layout.addLayout(row(add, remove, None, buttons))
        self.resize(1100, min(200 + 30 * max(len(file.rows), 5), 620))

    def _add_row(self) -> None:
        self.table.insertRow(self.table.rowCount())
        self.table.setCurrentCell(self.table.rowCount() - 1, 0)

    def _remove_row(self) -> None:
        self.table.removeRow(self.table.currentRow())

    def accept(self) -> None:
        table = self.table
        table.setCurrentItem(None)  # commits a cell that is still being typed
        items = (
            [table.item(number, column) for column in range(table.columnCount())]
            for number in range(table.rowCount())
        )
        rows = ([item.text() if item else "" for item in cells] for cells in items)
        self.file.rows = [cells for cells in rows if any(cells)]
        try:
            self.file.save()
        except PluginError as error:
            self.message.fail(error)
        else:
            super().accept()
