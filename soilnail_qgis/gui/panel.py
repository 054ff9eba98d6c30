"""The dock panel: it joins the study, the run, the sites and the section viewer."""

from __future__ import annotations

import time
from collections.abc import Callable
from copy import deepcopy
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QFileDialog, QProgressBar, QTabWidget, QVBoxLayout, QWidget

from .. import paths, sample
from ..engine.commands import WaitingEngine
from ..engine.interpreter import INSTALL_HINT
from ..errors import EngineMissing, PluginError
from ..results import layers
from ..results.result_file import ResultFile
from .decision_tool import DecisionTool
from .engine_panel import EnginePanel
from .jobs import Worker
from .result_actions import ResultActions
from .sites_panel import SitesPanel
from .study import Study, read_study
from .study_actions import StudyActions
from .study_panel import StudyPanel
from .widgets import Message, button, row, scrolling

SCOPE = "soilnail"


class Panel(QgsDockWidget):
    def __init__(self, iface: Any, loader: layers.ResultLoader) -> None:
        super().__init__("Soilnail", iface.mainWindow())
        self.setObjectName("SoilnailPanel")
        self.iface, self.project, self.loader = iface, QgsProject.instance(), loader
        self.engine = WaitingEngine()
        self.worker = Worker(self, self.fail)
        self._reader = Worker(self, self.fail)
        self._once_installed: Callable[[], None] | None = None

        self.engine_panel, self.inputs = EnginePanel(), StudyPanel()
        self.sites = SitesPanel(iface.mapCanvas())
        self.study_actions, self.result_actions = StudyActions(self), ResultActions(self)
        self.decisions = DecisionTool(self, iface.mapCanvas())
        self.message, self.progress, self.tabs = Message(), QProgressBar(), QTabWidget()
        self.preview_button = button("Preview", self.preview, "Find the slopes, without analysis.")
        self.screen_button = button("Screen", self.run_screening, "Analyse, without any design.")
        self.design_button = button(
            "Design this slope", self.design_slope, "Design and price the selected slope."
        )
        self.run_button = button("Run", self.run, "Analyse, design and price.", "mActionStart.svg")
        self.cancel_button = button("Cancel", self.worker.cancel)
        self._lay_out()
        self._connect()
        self._show_busy(False)
        self.engine_panel.look()
        self._restore()

    def _lay_out(self) -> None:
        study = scrolling(self.inputs)
        bar = study.verticalScrollBar().sizeHint().width()
        study.setMinimumWidth(self.inputs.minimumSizeHint().width() + bar)
        self.tabs.addTab(study, "Study")
        self.tabs.addTab(self.sites, "Results")
        self.tabs.addTab(self.decisions, "Decisions")
        self.setWidget(QWidget())
        layout = QVBoxLayout(self.widget())
        layout.setContentsMargins(4, 4, 4, 4)
        for widget in (self.engine_panel, self.tabs, self.message, self.progress):
            layout.addWidget(widget)
        starts = self.preview_button, self.screen_button, self.run_button
        layout.addLayout(row(*starts, self.cancel_button))
        self.sites.layout().addWidget(self.design_button)

    def _connect(self) -> None:
        self.worker.busy_changed.connect(self._show_busy)
        self.worker.progressed.connect(lambda percent: self.progress.setValue(int(percent)))
        self.worker.said.connect(self.message.say)
        self.worker.partly_written.connect(self._show_partial)
        self.engine_panel.ready.connect(self._engine_ready)
        self.inputs.file_changed.connect(self._read_study)
        self.inputs.study_shown.connect(self.decisions.show_study)
        # A result's layers go one by one, so look once, after the last.
        self._layers_changed = QTimer(self)
        self._layers_changed.setSingleShot(True)
        self._layers_changed.timeout.connect(self._find_result)
        self._links = (
            (self.loader.loaded, self.show_result),
            (self.project.writeProject, self._remember),
            (self.project.cleared, self._forget),
            (self.iface.projectRead, self._restore),
            (self.project.layersRemoved, self._look_again),
            (self.project.layersAdded, self._look_again),
        )
        for signal, slot in self._links:
            signal.connect(slot)

    def shut_down(self) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._layers_changed.stop()
        self._remember()
        self.result_actions.shut_down()
        self.decisions.shut_down()
        for worker in (self.worker, self._reader, self.engine_panel.worker):
            worker.shut_down()
        self.engine.stop()

    def fail(self, error: PluginError) -> None:
        self.message.fail(error)
        if isinstance(error, EngineMissing) or INSTALL_HINT in error.message:
            self.engine_panel.look(reveal=True)

    def open_sample(self) -> None:
        self.setUserVisible(True)
        if self.worker.busy:
            return
        if not self.engine_panel.is_ready:
            self._once_installed = self.open_sample
            self.message.say("The sample will open as soon as the engine is ready.")
            return
        folder = paths.profile_folder() / "sample"
        try:
            study = sample.copy_sample(folder)
        except PluginError as error:
            self.fail(error)
            return
        road = sample.add_backdrop(self.project, folder)
        self.inputs.restore(self.project, "")
        self.inputs.file.setFilePath(str(study))
        # After QGIS's own zoom to the first layer of a project.
        QTimer.singleShot(200, lambda: self.sites.zoom_to(road, road.extent(), 1.2))
        self.run()

    def preview(self) -> None:
        self.with_study(lambda study: self._assess("extract_sections", study, study.preview))

    def run(self) -> None:
        self.with_study(lambda study: self._assess("assess_corridor", study, study.result))

    def run_screening(self) -> None:
        self.with_study(lambda study: self._assess("screen_corridor", study, study.result))

    def design_slope(self) -> None:
        if not (name := self.sites.slope_id):
            self.message.say("Select a slope in the list first.")
            return
        self.with_study(
            lambda study: self._assess("design_slopes", study, study.result, SLOPES=name)
        )

    def with_study(self, then: Callable[[Study], None]) -> None:
        """Saves the panel's settings in the study first, and asks for a file if there is none."""
        if not self.inputs.path:
            start = str(Path(self.project.homePath() or Path.home()) / "study.toml")
            title = "Name the study. Its results go beside it."
            chosen, _ = QFileDialog.getSaveFileName(self, title, start, "Soilnail study (*.toml)")
            self.inputs.file.setFilePath(chosen)
        path, changes = self.inputs.path, deepcopy(self.inputs.changes)
        if not path:
            return

        def saved(study: Study) -> None:
            if self.inputs.changes == changes:
                self.inputs.changes = {}
            self.inputs.show_study(study)
            self.message.say("")
            then(study)

        self._reader.abandon()
        self.message.say("Reading the study")
        self.worker.call("Save the study", lambda _: read_study(self.engine, path, changes), saved)

    def _assess(self, algorithm: str, study: Study, result: ResultFile, **more: str) -> None:
        start = time.monotonic()

        def done(_: object) -> None:
            if result != study.preview:
                layers.remove(self.project, study.preview)
                partial = ResultFile(result.path.with_name(f"{result.path.stem}.partial.gpkg"))
                if not layers.with_unsaved_edits(self.project, partial):
                    layers.remove(self.project, partial)
            self.message.say(f"Finished in {time.monotonic() - start:.0f} s.")
            self.tabs.setCurrentWidget(self.sites)

        files = {"STUDY": str(study.path), "OUTPUT": str(result.path)}
        self.message.say("Starting the engine")
        self.worker.algorithm(algorithm, self.inputs.parameters() | files | more, done)

    def _show_partial(self, path: str) -> None:
        """The screening at once, and then the designs as they fill in."""
        partial = ResultFile(Path(path).resolve())
        if not (self.worker.busy and partial.path.exists()):
            return
        is_first = self.sites.result != partial
        try:
            shown = layers.load(self.project, partial)
        except PluginError:  # the finished result has just taken its place
            return
        if not shown["inspections"].featureCount():  # they belong in the result that will last
            self.project.removeMapLayer(shown["inspections"].id())
        self.show_result(partial)
        if is_first:
            self.tabs.setCurrentWidget(self.sites)

    def show_result(self, result: ResultFile | None) -> None:
        self.sites.show_result(result)
        self.result_actions.show_result(result)

    def _look_again(self, *_: object) -> None:
        self._layers_changed.start()

    def _find_result(self) -> None:
        present = layers.results_in(self.project)
        if self.sites.result not in present:
            self.show_result(present[0] if present else None)
        outputs = [layers.layers_of(self.project, result).values() for result in present]
        self.inputs.leave_out([layer for output in outputs for layer in output])

    def _engine_ready(self) -> None:
        waiting, self._once_installed = self._once_installed, None
        (waiting or self._read_study)()

    def _read_study(self) -> None:
        path = self.inputs.path
        self._reader.abandon()
        if path and path.is_file() and self.engine_panel.is_ready:
            show = self.inputs.show_study
            self._reader.call("Read the study", lambda _: read_study(self.engine, path), show)
        else:
            self.inputs.show_study(None)

    def _remember(self, *_: object) -> None:
        if self.inputs.in_use or self.project.readEntry(SCOPE, "panel")[1]:
            self.project.writeEntry(SCOPE, "panel", self.inputs.state(self.project))

    def _restore(self) -> None:
        self.inputs.restore(self.project, self.project.readEntry(SCOPE, "panel")[0])
        self._find_result()

    def _forget(self) -> None:
        self.worker.abandon()  # its result belongs to the project that has just been closed
        self.inputs.restore(self.project, "")
        self.show_result(None)
        self.message.say("")

    def _show_busy(self, busy: bool) -> None:
        self.progress.setValue(0)
        self.progress.setVisible(busy)
        self.cancel_button.setEnabled(busy)
        idle_only = (*self.study_actions.buttons, *self.result_actions.exclusive)
        starts = self.preview_button, self.screen_button, self.design_button, self.run_button
        for widget in (*starts, *idle_only):
            widget.setEnabled(not busy)
