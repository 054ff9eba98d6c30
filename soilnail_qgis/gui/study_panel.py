"""The panel's first tab: the study file, the layers and the main settings."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayerProxyModel,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsFieldComboBox, QgsFileWidget, QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QGroupBox,
    QVBoxLayout,
    QWidget,
)

from ..engine.commands import Json
from ..units import Units
from .measure_box import show_in
from .settings_fields import COST, DESIGN, FIELDS, PROPOSED, ROAD, UNITS, WATER, Choice, Number
from .study import Key, Study, lookup
from .widgets import narrow_list, spin_box

Filter = QgsMapLayerProxyModel.Filter

# Each picker: its label, the layers that it offers, and where a study names the same input.
LAYERS = {
    "ROAD": ("Road", Filter.LineLayer, [("road", "file")]),
    "TERRAIN": (
        "DEM or contours",
        Filter.RasterLayer | Filter.LineLayer,
        [("terrain", "dem"), ("terrain", "contours")],
    ),
    "PROPOSED": ("Design surface", Filter.RasterLayer, [("proposed", "surface")]),
    "BOREHOLES": ("Boreholes", Filter.PointLayer | Filter.NoGeometry, [("ground", "boreholes")]),
    "INTERVALS": ("Their intervals", Filter.NoGeometry, []),
    "BOUNDARY": ("Land boundary", Filter.PolygonLayer, [("land", "boundary")]),
    "STRUCTURES": ("Walls, buildings", Filter.HasGeometry, [("slopes", "structures")]),
    "PAST_FAILURES": ("Past failures", Filter.HasGeometry, [("slopes", "past_failures")]),
    "EXISTING_WORKS": ("Existing works", Filter.HasGeometry, [("slopes", "existing_works")]),
}
NUMBERS = {each.key: each for each in FIELDS if isinstance(each, Number)}
CHOICES = {each.key: each for each in FIELDS if isinstance(each, Choice)}


class StudyPanel(QWidget):
    """Layers are remembered in the project. Settings go into the study at the next run."""

    file_changed = pyqtSignal()
    study_shown = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.changes: Json = {}
        self.file = QgsFileWidget()
        self.file.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.file.setConfirmOverwrite(False)
        self.file.setFilter("Soilnail study (*.toml)")
        self.file.setDialogTitle("Choose a study, or name a new one")
        self.file.lineEdit().setPlaceholderText("New or existing")
        self.layers = {name: _layer_picker(kinds) for name, (_, kinds, _) in LAYERS.items()}
        self.selected_only = QCheckBox("Selected features only")
        self.fields = {
            ("road", "route_field"): self._field_picker("ROAD"),
            ("terrain", "elevation_field"): self._field_picker("TERRAIN"),
            ("ground", "code_field"): self._field_picker("BOREHOLES"),
        }
        self.numbers = {key: _spin(number) for key, number in NUMBERS.items()}
        self.choices = {key: _choice(each.options, each.tip) for key, each in CHOICES.items()}
        self._lay_out()
        self.show_study(None)
        self._connect()

    def _lay_out(self) -> None:
        route, level, code = self.fields.values()
        QVBoxLayout(self).setContentsMargins(6, 6, 6, 6)
        self.study_form = self._group("Study", [("File", self.file)])
        self._group(
            ROAD,
            [
                self._layer_row("ROAD"),
                ("", self.selected_only),
                ("Route field", route),
                self._layer_row("TERRAIN"),
                ("Level field", level),
                *self._setting_rows(ROAD),
            ],
        )
        self.ground_form = self._group(
            "Ground",
            [self._layer_row("BOREHOLES"), self._layer_row("INTERVALS"), ("Stratum field", code)],
        )
        self._group(WATER, self._setting_rows(WATER))
        self.design_form = self._group(
            DESIGN, [*self._setting_rows(DESIGN), self._layer_row("BOUNDARY")]
        )
        self.cost_form = self._group(COST, self._setting_rows(COST))
        self._group(PROPOSED, [self._layer_row("PROPOSED"), *self._setting_rows(PROPOSED)])
        known = ("STRUCTURES", "PAST_FAILURES", "EXISTING_WORKS")
        self._group("Known on site", [self._layer_row(name) for name in known])
        self.layout().addStretch()

    def _setting_rows(self, group: str) -> list[tuple[str, QWidget]]:
        widgets = self.numbers | self.choices
        return [(each.label, widgets[each.key]) for each in FIELDS if each.group == group]

    def _layer_row(self, name: str) -> tuple[str, QWidget]:
        return LAYERS[name][0], self.layers[name]

    def _group(self, title: str, rows: list[tuple[str, QWidget]]) -> QFormLayout:
        box = QGroupBox(title)
        form = QFormLayout(box)
        form.setVerticalSpacing(4)
        widest = self.fontMetrics().horizontalAdvance(LAYERS["TERRAIN"][0])
        for label, widget in rows:
            form.addRow(label, widget)
            if label:
                form.labelForField(widget).setMinimumWidth(widest)
        self.layout().addWidget(box)
        return form

    def _field_picker(self, name: str) -> QgsFieldComboBox:
        picker = QgsFieldComboBox()
        picker.setAllowEmptyFieldName(True)
        picker.setEnabled(False)
        picker.setToolTip("Leave it empty to keep the study's choice, or to have it found by name.")

        def follow(layer: object) -> None:
            vector = layer if isinstance(layer, QgsVectorLayer) else None
            picker.setLayer(vector)
            picker.setEnabled(vector is not None)

        self.layers[name].layerChanged.connect(follow)
        return picker

    def _connect(self) -> None:
        self.file.fileChanged.connect(self.file_changed)
        for key, spin in self.numbers.items():
            spin.valueChanged.connect(
                lambda v, k=key: self.change(k, v if v >= NUMBERS[k].limits[0] else None)
            )
        for key, picker in self.fields.items():
            picker.activated.connect(
                lambda _, key=key: self.change(key, self.fields[key].currentField())
            )
        for key, box in self.choices.items():
            box.activated.connect(lambda _, k=key: self.change(k, self.choices[k].currentData()))
        self.choices[UNITS].activated.connect(self._show_units)
        for picker in self.layers.values():
            picker.activated.connect(lambda: QgsProject.instance().setDirty())

    def _show_units(self) -> None:
        show_in(self, Units(self.choices[UNITS].currentData() == "us"))

    def change(self, key: Key, value: object) -> None:
        table = self.changes.setdefault(key[0], {}) if len(key) > 1 else self.changes
        table[key[-1]] = None if value == "" else value
        QgsProject.instance().setDirty()

    @property
    def path(self) -> Path | None:
        text = self.file.filePath().strip()
        if not text:
            return None
        path = Path(text if text.lower().endswith(".toml") else f"{text}.toml").expanduser()
        return (QgsProject.instance().homePath() or Path.home()) / path

    @property
    def in_use(self) -> bool:
        return bool(self.path or self.changes or self.parameters())

    def leave_out(self, results: list[QgsVectorLayer]) -> None:
        """A result's own layers are no use as inputs."""
        for picker in self.layers.values():
            picker.setExceptedLayerList(results)

    def show_study(self, study: Study | None) -> None:
        """Settings that the user has changed, but not yet run, are left as they are."""
        settings = study.settings if study else {}
        self.study_shown.emit(study)

        def value(key: Key, default: Any = None, source: Json = settings) -> Any:
            changed = key[-1] in (self.changes.get(key[0], ()) if key[1:] else self.changes)
            found = lookup(self.changes if changed else source, key)
            return default if found is None else found

        for key, box in self.choices.items():
            box.setCurrentIndex(max(box.findData(value(key)), 0))
        self._show_units()
        written = study.written if study else {}
        for key, spin in self.numbers.items():
            default = NUMBERS[key].default
            spin.blockSignals(True)
            spin.setValue(value(key, spin.minimum() if default is None else default, written))
            spin.blockSignals(False)
        for key, picker in self.fields.items():
            picker.setField(value(key, ""))
        for name, (_, _, keys) in LAYERS.items():
            files = [file for key in keys for file in _as_list(lookup(settings, key))]
            names = ", ".join(Path(file).name for file in files)
            self.layers[name].setAllowEmptyLayer(True, f"From the study: {names}" if files else "")

    def parameters(self) -> dict[str, Any]:
        chosen = {name: picker.currentLayer() for name, picker in self.layers.items()}
        terrain = chosen.pop("TERRAIN")
        chosen["CONTOURS" if isinstance(terrain, QgsVectorLayer) else "DEM"] = terrain
        parameters = {name: layer.id() for name, layer in chosen.items() if layer is not None}
        if self.selected_only.isChecked() and "ROAD" in parameters:
            parameters["ROAD"] = QgsProcessingFeatureSourceDefinition(parameters["ROAD"], True)
        return parameters

    def state(self, project: QgsProject) -> str:
        layers = {name: picker.currentLayer() for name, picker in self.layers.items()}
        return json.dumps(
            {
                "study": project.writePath(self.path.as_posix()) if self.path else "",
                "layers": {name: layer.id() for name, layer in layers.items() if layer is not None},
                "changes": self.changes,
            }
        )

    def restore(self, project: QgsProject, state: str) -> None:
        saved = json.loads(state or "{}")
        for name, picker in self.layers.items():
            picker.setLayer(project.mapLayer(lookup(saved, ("layers", name)) or ""))
        self.changes = saved.get("changes", {})
        self.selected_only.setChecked(False)
        self.file.setFilePath(project.readPath(saved.get("study", "")))
        self.file_changed.emit()


def _as_list(value: Any) -> list[str]:
    return value if isinstance(value, list) else [value] if value else []


def _spin(number: Number) -> QDoubleSpinBox:
    """One that may be unset has a further step under its least value."""
    least, most, step, places, unit = number.limits
    optional = number.default is None
    spin = spin_box(least - optional * 10**-places, most, step, places, unit)
    spin.setSpecialValueText(number.unset if optional else "")
    spin.setGroupSeparatorShown(True)
    spin.setToolTip(number.tip)
    return spin


def _choice(options: dict[Any, str], tip: str = "") -> QComboBox:
    box = narrow_list(tip)
    for code, name in options.items():
        box.addItem(name, code)
    return box


def _layer_picker(kinds: Any) -> QgsMapLayerComboBox:
    picker = QgsMapLayerComboBox()
    picker.setFilters(kinds)
    picker.setAllowEmptyLayer(True)
    picker.setLayer(None)
    picker.setMinimumContentsLength(10)
    picker.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return picker
