"""Edits one section's override. A ticked value is the user's, and the rest are the engine's."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLabel, QLineEdit, QWidget

from ..engine.commands import Json
from ..results.view import SectionView
from ..words import FACINGS
from .measure_box import show_in
from .study import Key, lookup, with_value
from .widgets import spin_box

SOIL = "<the chosen soil>"
WATER_KEYS = ("water_depth", "water_table", "ru", "dry")  # an override has at most one


@dataclass(frozen=True)
class Number:
    label: str
    key: Key  # in the override
    limits: tuple[float, float, float, int, str]  # least, most, step, places, unit
    now: tuple[str, str] | None  # the record that shows it as it is, and its field
    listed: bool = False  # the setting is a list of values to try


def _soil(label: str, name: str, *limits: Any) -> Number:
    return Number(label, ("soils", SOIL, name), limits, ("soil", name))


def _nails(label: str, name: str, field: str, *limits: Any) -> Number:
    return Number(label, ("nails", name), limits, ("works", field), listed=True)


SOILS = (
    _soil("Cohesion", "cohesion", 0, 5000, 1, 1, " kPa"),
    _soil("Friction", "friction_angle", 0, 79, 1, 1, "°"),
    _soil("Weight", "unit_weight", 1, 40, 0.5, 1, " kN/m³"),
)
WATER = (
    Number("Table depth", ("water_depth",), (0, 200, 0.5, 1, " m"), None),
    Number("Ratio ru", ("ru",), (0, 0.95, 0.05, 2, ""), ("soil", "ru")),
)
FACE = (
    Number("Toe offset", ("toe_offset",), (-999, 999, 0.5, 1, " m"), ("row", "toe_offset")),
    Number("Crest offset", ("crest_offset",), (-999, 999, 0.5, 1, " m"), ("row", "crest_offset")),
)
NAILS = (
    _nails("Spacing", "horizontal_spacings", "horizontal_spacing", 0.5, 5, 0.25, 2, " m"),
    _nails("Row spacing", "row_spacings", "row_spacing", 0.5, 5, 0.25, 2, " m"),
    _nails("Length", "lengths", "length", 1, 50, 1, 1, " m"),
    _nails("Inclination", "inclinations", "inclination", 0, 60, 5, 0, "°"),
    _nails("Bar", "bars", "bar_diameter", 12, 80, 1, 0, " mm"),
    Number("Target F", ("design", "target_fos"), (1, 5, 0.05, 2, ""), ("row", "fos_target")),
)
FORCE = ("facing", "force")


class OverrideForm(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.override: Json = {}
        self._view: SectionView | None = None
        self.ticks: dict[str, QCheckBox] = {}
        self.spins: dict[str, Any] = {}
        self.soil, self.facing = QComboBox(), QComboBox()
        self.dry, self.note = QCheckBox("Dry"), QLineEdit()
        self.facing.addItem("The cheapest that suits", None)
        for kind, name in FACINGS.items():
            self.facing.addItem(name, kind)
        self.note.setPlaceholderText("Why, for whoever checks it")
        self._lay_out()
        self.soil.activated.connect(lambda: self._view and self.show_view(self._view))
        self.facing.activated.connect(lambda: self.set_value(FORCE, self.facing.currentData()))
        self.dry.clicked.connect(lambda dry: self.set_value(("dry",), dry or None))
        self.note.textEdited.connect(lambda text: self.set_value(("note",), text or None))

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.setContentsMargins(2, 2, 2, 2)
        grid.setVerticalSpacing(3)
        soils, water, face, nails = (
            [self._number(number) for number in group] for group in (SOILS, WATER, FACE, NAILS)
        )
        left = [
            (QLabel("<b>Soil</b>"), self.soil),
            *soils,
            (QLabel("<b>Water</b>"), self.dry),
            *water,
        ]
        right = [(QLabel("<b>Nails</b>"), QLabel()), *nails]
        for column, rows in ((0, [*left, face[0]]), (2, [*right, face[1]])):
            for line, widgets in enumerate(rows):
                for offset, widget in enumerate(widgets):
                    grid.addWidget(widget, line, column + offset)
            grid.setColumnStretch(column + 1, 1)
        for label, widget in (("<b>Facing</b>", self.facing), ("<b>Note</b>", self.note)):
            line = grid.rowCount()
            grid.addWidget(QLabel(label), line, 0)
            grid.addWidget(widget, line, 1, 1, 3)
        grid.setRowStretch(grid.rowCount(), 1)

    def _number(self, number: Number) -> tuple[QWidget, QWidget]:
        tick, spin = QCheckBox(number.label), spin_box(*number.limits)
        self.ticks[number.key[-1]], self.spins[number.key[-1]] = tick, spin

        def take(value: float | None) -> None:
            self.set_value(
                self._key(number), [value] if number.listed and value is not None else value
            )

        def ticked(on: bool) -> None:
            if on and spin.specialValueText() and spin.minimum() < 0:
                spin.setValue(0)  # a blank offset starts from the centreline
            take(spin.value() if on else None)

        tick.clicked.connect(ticked)
        spin.valueChanged.connect(take)
        return tick, spin

    def _key(self, number: Number) -> Key:
        return tuple(self.soil.currentText() if part == SOIL else part for part in number.key)

    def set_value(self, key: Key, value: object) -> None:
        if key[0] in WATER_KEYS and value is not None:
            self.override = {k: v for k, v in self.override.items() if k not in WATER_KEYS}
        self.override = with_value(self.override, key, value)
        self._show_ticks()
        self.changed.emit()

    def _show_ticks(self) -> None:
        for number in (*SOILS, *WATER, *FACE, *NAILS):
            own = lookup(self.override, self._key(number))
            self.ticks[number.key[-1]].setChecked(own is not None)
        self.dry.setChecked(bool(self.override.get("dry")))

    def show_view(self, view: SectionView) -> None:
        self._view = view
        show_in(self, view.units)
        chosen = self.soil.currentText()
        self.soil.clear()
        self.soil.addItems(list(view.soils))
        self.soil.setCurrentIndex(max(self.soil.findText(chosen), 0))
        facts = {
            "row": view.row,
            "works": view.works,
            "soil": view.soils.get(self.soil.currentText()),
        }
        for number in (*SOILS, *WATER, *FACE, *NAILS):
            self._show_number(number, facts, enabled=bool(view.soils) or number in FACE)
        self._show_ticks()
        self.facing.setCurrentIndex(max(self.facing.findData(lookup(self.override, FORCE)), 0))
        if self.note.text() != self.override.get("note", ""):
            self.note.setText(self.override.get("note", ""))

    def _show_number(self, number: Number, facts: Mapping[str, object], enabled: bool) -> None:
        spin, own = self.spins[number.key[-1]], lookup(self.override, self._key(number))
        now = number.now and getattr(facts[number.now[0]], number.now[1], None)
        value = now if own is None else max(own) if isinstance(own, list) else own
        self.ticks[number.key[-1]].setEnabled(enabled)
        spin.setEnabled(enabled)
        if spin.specialValueText() != (blank := "" if value is not None else "–"):
            spin.setSpecialValueText(blank)
        value = spin.minimum() if value is None else round(value, spin.decimals())
        if spin.value() != value:  # setting it anyway would undo what is being typed
            spin.blockSignals(True)
            spin.setValue(value)
            spin.blockSignals(False)
