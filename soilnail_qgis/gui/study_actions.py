"""The buttons of the Study tab: the sample, the soils, the rates and the other settings."""

from __future__ import annotations

import json
from functools import partial
from pathlib import Path

from qgis.core import QgsProcessing
from qgis.PyQt.QtCore import QObject, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ..engine.commands import Json
from .csv_file import CsvFile, read_csv
from .host import Host
from .reading_dialog import ReadingDialog
from .study import Key, Study, lookup, read_study
from .table_dialog import TableDialog
from .widgets import button, row

SOIL_COLUMNS = ["code", "description", "unit_weight", "cohesion", "friction_angle", "ru", "source"]
SOILS_ADVICE = (
    "One row for each stratum code of the boreholes. A row named “default” replaces the "
    "soil that is assumed where nothing is known. Once you have checked a drafted row, set its "
    "“Assumed” to no."
)
RATES_ADVICE = (
    "Type a rate in an item's first row: it replaces the build-up under it, and any bids. "
    "Any currency will do. Run again to design with them, or choose Reprice on the Results "
    "tab to keep the designs."
)


def open_outside(path: Path) -> bool:
    return QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


class StudyActions(QObject):
    def __init__(self, panel: Host) -> None:
        super().__init__(panel)
        self.panel = panel
        self.sample = button("Open the sample", panel.open_sample, "A synthetic highway of 3.2 km.")
        self.soils = button("Soils…", lambda: panel.with_study(self._edit_soils))
        self.rates = button("Rates…", lambda: panel.with_study(self._edit_rates))
        settings = button(
            "All settings…",
            lambda: panel.with_study(lambda study: self._edit_outside(study.path)),
            "Open the study in a text editor. Each setting is explained there.",
        )
        holes = button("Import boreholes…", self._import_boreholes, "From AGS, CSV or XLSX.")
        engine = button(
            "Engine…", lambda: panel.engine_panel.look(not panel.engine_panel.isVisible())
        )
        self.reading = button(
            "What was read…",
            lambda: panel.with_study(self._show_reading),
            "The column, unit and CRS taken for each value, to check and correct.",
        )
        self.buttons = (self.reading, self.sample, self.soils, self.rates, settings, engine)
        panel.inputs.study_form.addRow(row(self.sample, engine))
        panel.inputs.ground_form.addRow(row(holes, self.soils))
        panel.inputs.ground_form.addRow(row(self.reading))
        panel.inputs.cost_form.addRow(row(self.rates, settings))

    def _import_boreholes(self) -> None:
        import processing

        inputs = self.panel.inputs
        start = {"OUTPUT": str(Study(inputs.path).beside("boreholes.gpkg"))} if inputs.path else {}
        start |= {"STUDY": str(inputs.path)} if inputs.path and inputs.path.exists() else {}
        outputs = processing.execAlgorithmDialog("soilnail:import_boreholes", start) or {}
        for layer in self.panel.project.mapLayers().values():
            if layer.source() == outputs.get("BOREHOLES"):
                inputs.layers["BOREHOLES"].setLayer(layer)

    def _show_reading(self, study: Study) -> None:
        def show(outputs: dict[str, str]) -> None:
            dialog = ReadingDialog(self.panel, json.loads(outputs["READ"]), outputs["ERROR"])
            dialog.accepted.connect(lambda: self._correct(study, dialog.changes()))
            dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            dialog.open()

        parameters = self.panel.inputs.parameters() | {"STUDY": str(study.path)}
        self.panel.worker.algorithm("show_what_is_read", parameters, show)

    def _correct(self, study: Study, changes: Json) -> None:
        """The files are then read again, to show what came of it."""
        if changes:
            self.panel.worker.call(
                "Save the study",
                lambda _: read_study(self.panel.engine, study.path, changes),
                lambda _: self.panel.with_study(self._show_reading),
            )

    def _edit_soils(self, study: Study) -> None:
        named = lookup(study.settings, ("ground", "soils"))
        path = Path(named) if named else study.beside("soils.csv")
        advice = SOILS_ADVICE
        if in_study := study.written.get("soils"):
            advice += f" The study itself defines {', '.join(in_study)}, and that comes first."

        def edit(blank: CsvFile | None = None) -> None:
            self._edit("Soils", advice, path, ("ground", "soils"), blank)

        chosen = self.panel.inputs.parameters()
        holes = {"POINTS": chosen.get("BOREHOLES"), "TABLE": chosen.get("INTERVALS")}
        if not holes["POINTS"]:
            holes = {"FILES": lookup(study.settings, ("ground", "boreholes"))}
        if path.exists():
            edit()
        elif any(holes.values()):
            draft = {
                "STUDY": str(study.path),
                "SOILS": str(path),
                "OUTPUT": QgsProcessing.TEMPORARY_OUTPUT,
                "LOAD": False,
            }
            self.panel.worker.algorithm("import_boreholes", holes | draft, lambda _: edit())
        else:
            edit(CsvFile(path, SOIL_COLUMNS, [["default"]]))

    def _edit_rates(self, study: Study) -> None:
        path = Path(study.settings.get("rates") or study.beside("rates.csv"))

        def edit(_: object = None) -> None:
            self._edit("Rates", RATES_ADVICE, path, ("rates",))

        if path.exists():
            edit()
        else:
            engine, units = self.panel.engine, study.settings["units"]
            arguments = ["rates", "-o", path, "--units", units]
            self.panel.worker.call("Write rates", lambda _: engine.ask(arguments), edit)

    def _edit(
        self, title: str, advice: str, path: Path, key: Key, blank: CsvFile | None = None
    ) -> None:
        """Once the table is saved, the study names it under `key`."""
        if path.suffix.lower() == ".xlsx":
            self._edit_outside(path)
        elif blank:
            self._open_table(title, advice, key, blank)
        else:
            show, engine = partial(self._open_table, title, advice, key), self.panel.engine
            self.panel.worker.call("Read the table", lambda _: read_csv(engine, path), show)

    def _open_table(self, title: str, advice: str, key: Key, file: CsvFile) -> None:
        dialog, path = TableDialog(self.panel, title, advice, file), file.path

        def saved() -> None:
            self.panel.inputs.change(key, str(path))
            self.panel.with_study(lambda _: self.panel.message.say(f"Saved {path.name}."))

        dialog.accepted.connect(saved)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.open()

    def _edit_outside(self, path: Path) -> None:
        opened = "is open in another program" if open_outside(path) else "needs an editor"
        self.panel.message.say(f"{path} {opened}. Save it there, then run again.")
