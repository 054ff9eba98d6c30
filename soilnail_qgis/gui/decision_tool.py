"""The engineer's last word: a decision is chosen here, made on the map and saved in the study."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapToolEmitPoint, QgsRubberBand
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit, QVBoxLayout, QWidget

from ..decisions import CHOICES, Choice
from .host import Host
from .study import Study, read_study
from .widgets import Cell, Table, button, row

LINE = QgsWkbTypes.GeometryType.LineGeometry


class DecisionTool(QWidget):
    def __init__(self, panel: Host, canvas: Any) -> None:
        super().__init__()
        self.panel, self.canvas = panel, canvas
        self._points: list[QgsPointXY] = []
        self.choice, self.note = QComboBox(), QLineEdit()
        self.choice.addItems([choice.label for choice in CHOICES])
        self.note.setPlaceholderText("Note: why")
        self.start = button("On the map", self.use_tool, "", "mActionCaptureLine.svg")
        self.made = Table(["Name", "Decision", "Note"], stretch=2)
        self.withdraw = button("Withdraw", self._withdraw, "Remove the selected decision.")
        self.tool = QgsMapToolEmitPoint(canvas)
        self.tool.canvasClicked.connect(self.clicked)
        self.tool.deactivated.connect(self._clear)
        self.choice.currentIndexChanged.connect(lambda _: canvas.unsetMapTool(self.tool))
        self._band = QgsRubberBand(canvas, LINE)
        self._band.setColor(QColor(255, 0, 255))
        self._band.setWidth(2)
        layout = QVBoxLayout(self)
        layout.addLayout(row(self.choice, self.start))
        for widget in (self.note, self.made, self.withdraw):
            layout.addWidget(widget)

    @property
    def chosen(self) -> Choice:
        return CHOICES[self.choice.currentIndex()]

    def show_study(self, study: Study | None) -> None:
        made = (study.settings.get("decisions") if study else None) or {}
        rows = [
            (
                name,
                " ".join(filter(None, (one["do"], one.get("role"), one.get("remedy")))),
                one.get("note", ""),
            )
            for name, one in made.items()
        ]
        self.made.fill([[Cell(text, tip=text) for text in cells] for cells in rows])

    def use_tool(self) -> None:
        if self.chosen.verb == "accept" and not self.note.text().strip():
            self.panel.message.say("First write a note that says why it is accepted.", bad=True)
            return
        self._clear()
        self.canvas.setMapTool(self.tool)
        self.panel.message.say(self.chosen.prompt)

    def clicked(self, point: QgsPointXY, mouse_button: Any) -> None:
        """A right click ends a line, or else gives up."""
        choice, ended = self.chosen, mouse_button == Qt.MouseButton.RightButton
        if not ended:
            self._points.append(QgsPointXY(point))
            self._band.addPoint(point)
        points = list(self._points)
        if len(points) == choice.clicks or (ended and choice.clicks is None and len(points) > 1):
            crs, note = self.canvas.mapSettings().destinationCrs(), self.note.text().strip()
            self._save(lambda study: choice.command(study.path, points, crs, note))
        elif ended:
            self.panel.message.say("")
        else:
            return
        self._clear()
        self.canvas.unsetMapTool(self.tool)

    def shut_down(self) -> None:
        self.canvas.unsetMapTool(self.tool)
        self.canvas.scene().removeItem(self._band)
        self.tool.deleteLater()

    def _clear(self) -> None:
        self._points = []
        self._band.reset(LINE)

    def _withdraw(self) -> None:
        if self.made.currentRow() >= 0:
            name = self.made.item(self.made.currentRow(), 0).text()
            self._save(lambda study: ["decide", study.path, "withdraw", f"--name={name}"])

    def _save(self, command: Any) -> None:
        panel = self.panel
        if panel.worker.busy:  # a new job would cancel it
            panel.message.say("Not saved: wait for the run to finish, or cancel it.", bad=True)
            return

        def save(study: Study) -> None:
            arguments = command(study)

            def work(_: object) -> Study:
                panel.engine.ask(arguments)
                return read_study(panel.engine, study.path)

            panel.worker.call("Save the decision", work, saved)

        def saved(study: Study) -> None:
            self.show_study(study)
            self.note.clear()
            panel.message.say("Saved in the study. Preview or run to see the slopes change.")

        panel.with_study(save)
