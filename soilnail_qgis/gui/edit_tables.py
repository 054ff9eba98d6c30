"""The viewer's tables to type in: rows of nails to check, and loads with a crack."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QHeaderView,
    QLabel,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ..engine.commands import Json
from ..results.view import SectionView
from ..units import BAR_SIZES, Units, bar_size
from .measure_box import show_in
from .widgets import Message, button, narrow_list, row, spin_box, stack


class Column(NamedTuple):
    key: str
    heading: str
    tip: str
    unit: str = ""  # SI. In the heading and the tip, {} is the one shown
    optional: bool = False


ROW_COLUMNS = (
    Column("level", "Level", "Of the heads, {}", "m"),
    Column("length", "Length", "{}", "m"),
    Column("inclination", "Angle", "Below horizontal, degrees"),
    Column("spacing", "Apart", "Along the road, {}", "m"),
    Column("bar_diameter", "Bar", "As built, {}, or a size such as #8", "mm"),
    Column("hole_diameter", "Hole", "{}", "mm"),
    Column("age", "Age", "Years, for nails that exist. Leave it empty for new ones.", "", True),
    Column("head_capacity", "Head", "Design capacity, {}. Empty: from the facing.", "kN", True),
)
LOAD_COLUMNS = (
    Column("from", "From x, {}", "As the drawing shows it under the pointer", "m"),
    Column("to", "To x, {}", "As the drawing shows it under the pointer", "m"),
    Column("pressure", "Pressure, {}", "Vertical, on the ground", "kPa"),
)
USUAL_ROW = {
    "length": 6,
    "inclination": 15,
    "spacing": 1.5,
    "bar_diameter": 25,
    "hole_diameter": 100,
}
USUAL_US_ROW = USUAL_ROW | {"length": 6.096, "spacing": 1.524}
USUAL_US_ROW |= {"bar_diameter": 25.4, "hole_diameter": 101.6}
USUAL_GAP = 1.5  # m in level, between rows
USUAL_LOAD = 10  # kPa
CORROSIVITIES = {
    None: "Unknown ground",
    "undisturbed": "Undisturbed soil",
    "polluted": "Polluted soil",
    "aggressive": "Aggressive soil",
    "fill": "Uncompacted fill",
    "aggressive_fill": "Aggressive fill",
}


class NumberTable(QTableWidget):
    """A list of records. What is typed goes into every selected cell of that column."""

    edited = pyqtSignal()
    refused = pyqtSignal(str)

    def __init__(self, columns: Sequence[Column]) -> None:
        super().__init__(0, len(columns))
        self.columns = columns
        self.records: list[Json] = []
        self._show_in(Units())
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setStretchLastSection(True)
        header.setHighlightSections(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        self.setMinimumHeight(3 * self.fontMetrics().height())
        self.itemChanged.connect(self._typed)

    def _show_in(self, units: Units) -> None:
        self.units = units
        for index, column in enumerate(self.columns):
            heading = QTableWidgetItem(column.heading.format(units.unit(column.unit)))
            heading.setToolTip(column.tip.format(units.unit(column.unit)))
            self.setHorizontalHeaderItem(index, heading)

    def show_records(self, records: Sequence[Json], units: Units) -> None:
        # Filling it anyway would undo what is being typed.
        if list(records) != self.records or units != self.units:
            self._show_in(units)
            self._fill(records)

    def add(self, record: Json) -> None:
        self._fill([*self.records, record])
        self.edited.emit()

    def remove_selected(self) -> None:
        if gone := {index.row() for index in self.selectedIndexes()}:
            self.clearSelection()
            self._fill([each for index, each in enumerate(self.records) if index not in gone])
            self.edited.emit()

    def _fill(self, records: Sequence[Json]) -> None:
        self.records = list(records)
        self.blockSignals(True)
        self.setRowCount(len(records))
        for line, record in enumerate(records):
            for index, column in enumerate(self.columns):
                if self.item(line, index) is None:
                    self.setItem(line, index, QTableWidgetItem())
                value = record.get(column.key)
                self.item(line, index).setText("" if value is None else self._text(value, column))
        self.blockSignals(False)

    def _text(self, value: float, column: Column) -> str:
        if not self.units.us:
            return f"{value:.7g}"
        size = bar_size(value) if column.key == "bar_diameter" else None
        return size or f"{round(self.units.shown(value, column.unit), 2):.7g}"

    def _value(self, text: str, column: Column) -> float | None:
        if column.key == "bar_diameter" and text in BAR_SIZES:
            return Units(us=True).in_si(BAR_SIZES[text], "mm")
        number = _number(text)
        return number and self.units.in_si(number, column.unit)

    def _typed(self, item: QTableWidgetItem) -> None:
        column, text = self.columns[item.column()], item.text().strip()
        value = self._value(text, column)
        if value is None and (text or not column.optional):
            self._fill(self.records)
            self.refused.emit(
                f"{self.horizontalHeaderItem(item.column()).text()} needs a number, not “{text}”."
            )
            return
        selected = {
            index.row() for index in self.selectedIndexes() if index.column() == item.column()
        }
        lines = selected if item.row() in selected else {item.row()}
        changed = (
            {key: held for key, held in (record | {column.key: value}).items() if held is not None}
            if line in lines
            else record
            for line, record in enumerate(self.records)
        )
        self._fill(list(changed))
        self.edited.emit()


def _number(text: str) -> float | None:
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        return None
    return value if math.isfinite(value) else None


class RowsForm(QWidget):
    """Starts from the rows that were designed. Once one is changed, they are all the user's."""

    changed = pyqtSignal(str, object)

    def __init__(self) -> None:
        super().__init__()
        self._face = (0.0, 0.0)
        self.table, self.hint = NumberTable(ROW_COLUMNS), Message()
        self.corrosivity = narrow_list("How fast existing nails corrode. Unknown is aggressive.")
        for code, name in CORROSIVITIES.items():
            self.corrosivity.addItem(name, code)
        self.redesign = button(
            "Design", lambda: self.changed.emit("rows", None), "Drop these, and design the nails."
        )
        remove = button("Remove", self.table.remove_selected)
        tools = row(button("Add", self._add), remove, self.corrosivity, None, self.redesign)
        stack(self, self.hint, self.table, tools)
        self.table.edited.connect(self._edited)
        self.corrosivity.activated.connect(self._edited)

    def show_view(self, view: SectionView, override: Json) -> None:
        typed = override.get("rows")
        self.table.show_records(typed or (view.works.rows if view.works else []), view.units)
        self.redesign.setEnabled(bool(typed))
        self.corrosivity.setEnabled(any("age" in each for each in typed or ()))
        ground = next((each["corrosivity"] for each in typed or () if "corrosivity" in each), None)
        self.corrosivity.setCurrentIndex(max(self.corrosivity.findData(ground), 0))
        if view.outline:
            low, high = self._face = view.outline.toe[1], view.outline.crest[1]
            whose = "Your rows are checked" if typed else "Type here to check your own rows"
            face = f"{view.units.shown(low, 'm'):.1f} to {view.units.shown(high, 'm'):.1f}"
            self.hint.say(f"{whose}. Face: {face} {view.units.unit('m')}.")

    def _add(self) -> None:
        low, high = self._face
        last = self.table.records[-1] if self.table.records else None
        level = last.get("level", high) - USUAL_GAP if last else high - USUAL_GAP / 2
        usual = USUAL_US_ROW if self.table.units.us else USUAL_ROW
        sizes = {key: value for key, value in (last or usual).items() if key != "head"}
        self.table.add(sizes | {"level": round(max(level, low + 0.1), 2)})

    def _edited(self) -> None:
        ground = self.corrosivity.currentData()
        rows = [
            {key: value for key, value in each.items() if key != "corrosivity"}
            | ({"corrosivity": ground} if ground and "age" in each else {})
            for each in self.table.records
        ]
        rows.sort(key=lambda each: ("age" in each, -each.get("level", 0)))  # as checks number them
        self.changed.emit("rows", rows or None)


class LoadsForm(QWidget):
    changed = pyqtSignal(str, object)

    def __init__(self) -> None:
        super().__init__()
        self._crest = 0.0
        self.table = NumberTable(LOAD_COLUMNS)
        self.crack, self.crack_water = spin_box(0, 50, 0.5, 1, " m"), spin_box(0, 50, 0.5, 1, " m")
        self.crack.setSpecialValueText("None")
        add = button("Add", lambda: self.add(self._crest + 1, self._crest + 6), "Behind the crest.")
        crack = row(QLabel("Crack"), self.crack, QLabel("Its water"), self.crack_water)
        stack(self, self.table, row(add, button("Remove", self.table.remove_selected), None), crack)
        self.table.edited.connect(
            lambda: self.changed.emit("surcharges", self.table.records or None)
        )
        self.crack.valueChanged.connect(self._cracked)
        self.crack_water.valueChanged.connect(self._cracked)

    def show_view(self, view: SectionView, override: Json) -> None:
        self._crest = round(view.outline.crest[0], 1) if view.outline else 0.0
        self.table.show_records(override.get("surcharges", []), view.units)
        show_in(self, view.units)
        crack = override.get("tension_crack", {})
        for spin, key in ((self.crack, "depth"), (self.crack_water, "water_depth")):
            if spin.value() != crack.get(key, 0):
                spin.blockSignals(True)
                spin.setValue(crack.get(key, 0))
                spin.blockSignals(False)

    def add(self, start: float, end: float) -> None:
        self.table.add({"from": round(start, 1), "to": round(end, 1), "pressure": USUAL_LOAD})

    def _cracked(self) -> None:
        depth = self.crack.value()
        crack = {"depth": depth, "water_depth": min(self.crack_water.value(), depth)}
        self.changed.emit("tension_crack", crack if depth else None)
