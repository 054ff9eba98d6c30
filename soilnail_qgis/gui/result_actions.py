"""The buttons of the Results tab: the viewer, the exports, repricing and inspections."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtWidgets import QFileDialog, QInputDialog, QMenu, QPushButton

from ..algorithms.base import GEOPACKAGE
from ..algorithms.deliverables import EXPORTS, SECTION_EXPORTS
from ..errors import PluginError
from ..results import atlas, layers
from ..results.records import SectionRow
from ..results.result_file import ResultFile
from .host import Host
from .study import Study
from .study_actions import open_outside
from .viewer import SectionViewer
from .widgets import button, row

SUFFIXES = {"OUTPUT": ".html", "BILL": ".xlsx", "DRAWINGS": ".dxf", "SETTING_OUT": ".csv"}
SUFFIXES |= {"SHEET": ".html", "BOUNDARIES": ".dxf", "TABLES": ".csv"}

Entries = dict[str, Callable[[ResultFile], None]]


class ResultActions(QObject):
    def __init__(self, panel: Host) -> None:
        super().__init__(panel)
        self.panel, self.iface = panel, panel.iface
        self.result: ResultFile | None = None
        self.viewer = SectionViewer(panel.iface, panel.engine, self._study_of_result)
        self.iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self.viewer)
        self.viewer.hide()
        panel.sites.site_opened.connect(self.viewer.open_site)
        panel.sites.section_opened.connect(self.viewer.open_section)

        self.view = button(
            "Sections",
            lambda: panel.sites.open_selected(),
            "Open the section viewer, then click a section on the map.",
            "mActionIdentify.svg",
        )
        layouts = {
            "Atlas of sites (print layout)": self._atlas,
            "Map of the road (print layout)": self._overview,
        }
        self.export = self._menu("Export", {**self._exports(EXPORTS), **layouts})
        self._fill(self.export.menu().addMenu("One section"), self._exports(SECTION_EXPORTS))
        self.more = self._menu(
            "More",
            {
                "Record an inspection": self._inspect,
                "Reprice with the study's rates": lambda _: panel.with_study(self._reprice),
            },
        )
        self.more.menu().addAction("Open a result…").triggered.connect(self._open)
        self.exclusive = (self.export, self.more)
        panel.sites.layout().addLayout(row(self.view, self.export, self.more))

    def _menu(self, title: str, entries: Entries) -> QPushButton:
        opener = QPushButton(title)
        opener.setMenu(QMenu(opener))
        self._fill(opener.menu(), entries)
        return opener

    def _fill(self, menu: QMenu, entries: Entries) -> None:
        for text, act in entries.items():
            menu.addAction(text).triggered.connect(lambda _=False, act=act: self._do(act))

    def _exports(self, kinds: dict[str, tuple[str, str]]) -> Entries:
        return {
            f"{label} ({SUFFIXES[name][1:].upper()})…": partial(self._export, name)
            for name, (label, _) in kinds.items()
        }

    def _do(self, act: Callable[[ResultFile], None]) -> None:
        try:
            if not self.result:
                raise PluginError("There is no result yet.")
            act(self.result)
        except PluginError as error:
            self.panel.fail(error)

    def show_result(self, result: ResultFile | None) -> None:
        self.result = result
        self.view.setEnabled(result is not None)
        self.viewer.show_result(result)

    def shut_down(self) -> None:
        self.viewer.shut_down()
        self.iface.removeDockWidget(self.viewer)
        self.viewer.deleteLater()

    def _study_of_result(self) -> Path | None:
        """The panel's, if it made this result: the folder may have been moved since."""
        if not self.result:
            return None
        if path := self.panel.inputs.path:
            ours = Study(path.resolve())
            if self.result in (ours.result, ours.preview):
                return path
        recorded = Path(self.result.fact("study_file"))
        return recorded if recorded.is_file() else None

    def _open(self) -> None:
        home = self.panel.project.homePath()
        chosen, _ = QFileDialog.getOpenFileName(self.panel, "Open a result", home, GEOPACKAGE)
        if not chosen:
            return
        result = ResultFile(Path(chosen).resolve())
        try:
            sections = layers.load(self.panel.project, result)["sections"]
        except PluginError as error:
            self.panel.fail(error)
            return
        self.panel.show_result(result)
        self.panel.sites.zoom_to(sections, sections.extent(), 1.1)

    def _export(self, name: str, result: ResultFile) -> None:
        algorithm, exports, given, stem = "report", EXPORTS, {}, result.path.stem
        if name in SECTION_EXPORTS:
            if not (section := self._ask_for_section(result)):
                return
            algorithm, exports, given = "export_section", SECTION_EXPORTS, {"SECTION": section}
            stem += f" {section}"
        (label, types), suffix = exports[name], SUFFIXES[name]
        start = str(result.path.with_name(stem + " set-out" * (name == "SETTING_OUT") + suffix))
        chosen, _ = QFileDialog.getSaveFileName(self.panel, label, start, types)
        if not chosen:
            return
        path = Path(chosen if chosen.lower().endswith(suffix) else chosen + suffix)

        def done(_: object) -> None:
            self.panel.message.say(f"Wrote {path}.")
            if suffix == ".html":
                open_outside(path)

        files = dict.fromkeys(exports) | given | {"RESULT": str(result.path), name: str(path)}
        self.panel.worker.algorithm(algorithm, files, done)

    def _ask_for_section(self, result: ResultFile) -> str:
        """The one in the viewer is offered first."""
        rows = result.rows(SectionRow)
        names = [each.section_id for each in rows if each.status not in ("no_slope", "no_data")]
        if not names:
            raise PluginError("This result has no section with a slope.")
        shown = self.viewer.picker.section_id
        first = names.index(shown) if shown in names else 0
        name, chosen = QInputDialog.getItem(self.panel, "Export", "Section", names, first, False)
        return name if chosen else ""

    def _atlas(self, result: ResultFile) -> None:
        layout = atlas.add_atlas(self.panel.project, result)
        self.iface.openLayoutDesigner(layout).setAtlasPreviewEnabled(True)

    def _overview(self, result: ResultFile) -> None:
        self.iface.openLayoutDesigner(atlas.add_overview(self.panel.project, result))

    def _inspect(self, result: ResultFile) -> None:
        inspections = layers.load(self.panel.project, result)["inspections"]
        self.iface.setActiveLayer(inspections)
        inspections.startEditing()
        self.iface.actionAddFeature().trigger()
        self.panel.message.say("Click the site on the map, fill in the form, then save the layer.")

    def _reprice(self, study: Study) -> None:
        def done(outputs: dict[str, Any]) -> None:
            self.panel.message.say(outputs["SUMMARY"])

        rates = study.settings.get("rates")
        if not (rates and self.result):
            self.panel.message.say("The study has no rates of its own. Edit them under Rates.")
            return
        path = str(self.result.path)
        self.panel.worker.algorithm(
            "reprice", {"RESULT": path, "RATES": rates, "OUTPUT": path}, done
        )
