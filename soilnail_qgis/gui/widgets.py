"""Small parts that several panels use. Users' text is never taken for markup."""

from __future__ import annotations

import html
from collections.abc import Callable, Sequence

from qgis.core import Qgis, QgsApplication, QgsMessageLog
from qgis.gui import QgsScrollArea
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ..errors import Cancelled, PluginError
from .measure_box import MeasureBox

FAILING, MARGINAL, SAFE = "#a50f15", "#e69f00", "#0072b2"


def button(text: str, clicked: Callable[[], object], tip: str = "", icon: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setToolTip(tip)
    made.setAutoDefault(False)
    if icon:
        made.setIcon(QgsApplication.getThemeIcon(icon))
    made.clicked.connect(lambda: clicked())
    return made


def spin_box(least: float, most: float, step: float, places: int, unit: str = "") -> MeasureBox:
    spin = MeasureBox(places, unit)
    spin.setRange(least, most)
    spin.setSingleStep(step)
    spin.setKeyboardTracking(False)
    spin.setMinimumWidth(4 * spin.fontMetrics().height())
    return spin


def row(*widgets: QWidget | None) -> QHBoxLayout:
    """None is a stretch."""
    layout = QHBoxLayout()
    layout.setSpacing(6)
    for widget in widgets:
        if widget is None:
            layout.addStretch()
        else:
            layout.addWidget(widget)
    return layout


def narrow_list(tip: str) -> QComboBox:
    box = QComboBox()
    box.setToolTip(tip)
    box.setMinimumContentsLength(9)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return box


def refill(box: QComboBox, entries: Sequence[tuple[str, object]]) -> None:
    """It stays on the entry of the same name. Two strata may share one, so that is tried last."""
    index, name = box.currentIndex(), box.currentText()
    box.clear()
    for text, data in entries:
        box.addItem(text, data)
    box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 20)
    box.setCurrentIndex(
        index if name and box.itemText(index) == name else max(box.findText(name), 0)
    )


def stack(owner: QWidget, *parts: QWidget | QHBoxLayout) -> QVBoxLayout:
    layout = QVBoxLayout(owner)
    layout.setContentsMargins(2, 2, 2, 2)
    layout.setSpacing(3)
    for part in parts:
        if isinstance(part, QWidget):
            layout.addWidget(part)
        else:
            layout.addLayout(part)
    return layout


def scrolling(widget: QWidget) -> QgsScrollArea:
    area = QgsScrollArea()
    area.setWidget(widget)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    return area


def tooltip(text: str) -> str:
    return f"<p style='white-space:pre-wrap'>{html.escape(text)}</p>" if text else ""


class Message(QLabel):
    """Wrapped plain text that takes no room while it is empty."""

    def __init__(self, text: str = "") -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setMinimumWidth(80)  # or a long path would widen the dock
        self.setText(text)
        if not text:
            self.hide()

    def say(self, text: str, bad: bool = False) -> None:
        self.setText(text)
        self.setStyleSheet(f"color: {FAILING}; background: #fdecea; padding: 4px" if bad else "")
        self.setVisible(bool(text))

    def fail(self, error: PluginError) -> None:
        self.say(error.message, bad=not isinstance(error, Cancelled))
        if error.details:
            details = html.escape(error.details, quote=False)
            QgsMessageLog.logMessage(details, "Soilnail", Qgis.MessageLevel.Warning)


class Cell(QTableWidgetItem):
    """A number sorts as a number, whatever its format."""

    def __init__(self, value: object, style: str = "", tip: str = "") -> None:
        super().__init__("" if value is None else format(value, style))
        self.order = (value is not None, value)
        self.setToolTip(tooltip(tip))
        if style:
            self.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)

    def __lt__(self, other: Cell) -> bool:
        return self.order < other.order


class Table(QTableWidget):
    """Read-only rows of cells."""

    def __init__(self, headings: Sequence[str], stretch: int | None = None) -> None:
        super().__init__(0, len(headings))
        self.setHorizontalHeaderLabels(headings)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        if stretch is not None:
            header.setSectionResizeMode(stretch, QHeaderView.ResizeMode.Stretch)

    def fill(self, rows: Sequence[Sequence[Cell]]) -> None:
        sorting = self.isSortingEnabled()
        self.setSortingEnabled(False)
        self.setRowCount(0)
        self.setRowCount(len(rows))
        for number, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                self.setItem(number, column, cell)
        for column in range(self.columnCount()):
            if self.horizontalHeader().sectionResizeMode(column) != QHeaderView.ResizeMode.Stretch:
                self.resizeColumnToContents(column)
        self.setSortingEnabled(sorting)
