"""Chooses a section: from a list, by stepping along the road, or by a click on the map."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsPointXY, QgsProject, QgsWkbTypes
from qgis.gui import QgsMapMouseEvent, QgsMapToolPan, QgsRubberBand
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QWidget

from ..results.records import SectionRow
from ..results.result_file import ResultFile, record_of
from .widgets import button, row

PICK_PIXELS = 25
CLICK_PIXELS = 4  # the pointer may move this far in a click


class PickTool(QgsMapToolPan):
    """A drag pans the map as usual, and a click picks."""

    clicked = pyqtSignal(object)

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self._pressed, self._dragging = QPoint(), False

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        self._pressed, self._dragging = event.pos(), False
        super().canvasPressEvent(event)

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        held = bool(event.buttons() & Qt.MouseButton.LeftButton)
        self._dragging |= held and (event.pos() - self._pressed).manhattanLength() > CLICK_PIXELS
        if self._dragging:
            super().canvasMoveEvent(event)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if self._dragging:
            self._dragging = False
            super().canvasReleaseEvent(event)
        elif event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit(event.mapPoint())


@dataclass(frozen=True)
class Entry:
    row: SectionRow
    geometry: QgsGeometry


class SectionPicker(QWidget):
    chosen = pyqtSignal(str)

    def __init__(self, canvas: Any) -> None:
        super().__init__()
        self.canvas = canvas
        self._entries: list[Entry] = []
        self._crs: Any = None
        self.list = QComboBox()
        self.list.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.list.setMinimumContentsLength(10)
        self.list.setStyleSheet("combobox-popup: 0")  # a list that scrolls, not one a screen high
        self.list.activated.connect(lambda index: self.choose(self._entries[index].row.section_id))
        self.back = button(
            "", lambda: self.step(-1), "Previous on this side", "mActionArrowLeft.svg"
        )
        self.on = button("", lambda: self.step(1), "Next on this side", "mActionArrowRight.svg")
        self.slopes_only = QCheckBox("Slopes only")
        self.slopes_only.setChecked(True)
        self.tool = PickTool(canvas)
        self.tool.clicked.connect(self._pick)
        pick = button("Pick", self.use_tool, "Click a section on the map.", "mActionIdentify.svg")
        self._band = QgsRubberBand(canvas, QgsWkbTypes.GeometryType.LineGeometry)
        self._band.setColor(QColor(255, 0, 255, 110))
        self._band.setWidth(9)
        self.setLayout(row(self.back, self.list, self.on, self.slopes_only, pick))
        self.layout().setContentsMargins(0, 0, 0, 0)

    @property
    def section_id(self) -> str:
        return self.list.currentText()

    def show_result(self, result: ResultFile | None) -> None:
        """Stays on the same section if the new result has it."""
        before, self._entries = self.section_id, []
        if result:
            layer = result.layer("sections")
            self._crs = layer.crs()
            self._entries = [
                Entry(record_of(SectionRow, each), each.geometry()) for each in layer.getFeatures()
            ]
            self._entries.sort(
                key=lambda e: (e.row.route or "", e.row.side, e.row.chainage, e.row.section_id)
            )
        self.list.clear()
        self.list.addItems([entry.row.section_id for entry in self._entries])
        self.list.setCurrentIndex(self.list.findText(before))
        self.clear_mark()

    def worst(self, site_id: str) -> str:
        """Of the site, or else of the whole road."""
        rows = [entry.row for entry in self._entries]
        rows = [row for row in rows if site_id and row.site_id == site_id] or rows
        if not rows:
            return ""
        return min(
            rows,
            key=lambda r: (r.fos_existing is None, r.status == "no_slope", r.fos_existing or 0),
        ).section_id

    def choose(self, section_id: str) -> None:
        index = self.list.findText(section_id)
        if index < 0:
            return
        self.list.setCurrentIndex(index)
        self._mark(self._entries[index].geometry)
        self.chosen.emit(section_id)

    def step(self, direction: int) -> None:
        index = self.list.currentIndex()
        ahead = self._entries[index + 1 :] if direction > 0 else self._entries[:index][::-1]
        wanted = (
            e for e in ahead if e.row.status != "no_slope" or not self.slopes_only.isChecked()
        )
        if entry := next(wanted, None):
            self.choose(entry.row.section_id)

    def use_tool(self) -> None:
        self.canvas.setMapTool(self.tool)

    def clear_mark(self) -> None:
        self._band.reset(QgsWkbTypes.GeometryType.LineGeometry)

    def shut_down(self) -> None:
        self.canvas.unsetMapTool(self.tool)
        self.canvas.scene().removeItem(self._band)
        self.tool.deleteLater()

    def _on_map(self, geometry: QgsGeometry) -> QgsGeometry:
        moved, target = QgsGeometry(geometry), self.canvas.mapSettings().destinationCrs()
        if target != self._crs:
            moved.transform(QgsCoordinateTransform(self._crs, target, QgsProject.instance()))
        return moved

    def _mark(self, geometry: QgsGeometry) -> None:
        line = self._on_map(geometry)
        self._band.setToGeometry(line, None)
        if not line.isNull() and not self.canvas.extent().contains(line.boundingBox().center()):
            self.canvas.setCenter(line.boundingBox().center())
            self.canvas.refresh()

    def _pick(self, point: QgsPointXY) -> None:
        click = QgsGeometry.fromPointXY(point)
        drawn = (entry for entry in self._entries if not entry.geometry.isNull())
        gaps = (
            (self._on_map(entry.geometry).distance(click), entry.row.section_id) for entry in drawn
        )
        gap, section_id = min(gaps, default=(0, ""))
        if gap <= PICK_PIXELS * self.canvas.mapUnitsPerPixel():
            self.choose(section_id)
