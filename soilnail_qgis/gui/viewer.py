"""The section viewer: a drawing, its checks, and changes that the engine answers at once."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QSplitter, QWidget

from ..engine.commands import Json, WaitingEngine
from ..errors import PluginError
from ..results.result_file import ResultFile
from ..results.view import SectionView
from .deform_dialog import DeformDialog
from .edit_tables import LoadsForm, RowsForm
from .jobs import Call, Worker
from .line_editor import LineEditor
from .override_form import OverrideForm
from .section_canvas import SectionCanvas
from .section_details import SectionDetails, headline
from .section_picker import SectionPicker
from .study import Study, read_study, save_override
from .widgets import Message, button, narrow_list, refill, row, scrolling, stack

TYPING_PAUSE_MS = 250
MOST_OF_THE_WINDOW = 0.4  # of its height, when the viewer opens; the rest is the map's
DRAG_TIP = (
    "Choose a line, then drag it up or down. With Shift, the whole line moves. A water table "
    "that you drag replaces all of the section's water, r_u included."
)
UNSAVED = "Changed, but not saved."
SAVED = "Saved in the study. Run again to update the map, the sites and the cost."
NO_STUDY = "This result was made without a study, so there is nowhere to save a change."


class SectionViewer(QgsDockWidget):
    def __init__(self, iface: Any, engine: WaitingEngine, study: Callable[[], Path | None]) -> None:
        super().__init__("Soilnail section", iface.mainWindow())
        self.setObjectName("SoilnailSectionViewer")
        self.engine, self._study_path = engine, study
        self.result: ResultFile | None = None
        self.view: SectionView | None = None  # what is shown
        self._stored: SectionView | None = None  # what the result holds
        self._study: Study | None = None
        self.worker, self._files = Worker(self, self._failed), Worker(self, self._failed)
        self._window, self.editor = iface.mainWindow(), LineEditor()
        self._history: list[Json] = []  # the overrides of this section, up to the present one

        self.picker, self.drawing = SectionPicker(iface.mapCanvas()), SectionCanvas(self.editor)
        self.rows, self.loads = RowsForm(), LoadsForm()
        self.scenes, self.dragged = narrow_list("What is drawn."), narrow_list(DRAG_TIP)
        self.details, self.form = SectionDetails(), OverrideForm()
        self.headline, self.message = Message(), Message()
        self.save_button = button("Save", self.save, "Save in the study.", "mActionFileSave.svg")
        self.reset_button = button("Clear", lambda: self._try({}), "Drop every change.")
        self.undo_button = button("", self._undo, "Undo the last change.", "mActionUndo.svg")
        self.deform_button = button("Deformation…", self._deform, "A finite element check.")
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.setInterval(TYPING_PAUSE_MS)
        self._lay_out()

        self.picker.chosen.connect(self._open)
        self.form.changed.connect(self._changed)
        for source in (self.editor.line_dragged, self.rows.changed, self.loads.changed):
            source.connect(lambda key, value: self.form.set_value((key,), value))
        self.editor.load_drawn.connect(self._load_drawn)
        for table in (self.rows.table, self.loads.table):
            table.refused.connect(lambda why: self.message.say(why, bad=True))
        self.scenes.activated.connect(self._draw)
        self.dragged.activated.connect(self._choose_line)
        self._pause.timeout.connect(self._revise)
        self.closed.connect(self.picker.clear_mark)
        self.opened.connect(self._hide_if_empty, Qt.ConnectionType.QueuedConnection)
        self.opened.connect(self._leave_room, Qt.ConnectionType.QueuedConnection)

    def _lay_out(self) -> None:
        self.change_tab = scrolling(self.form)
        for tab, name in ((self.loads, "Loads"), (self.rows, "Nails"), (self.change_tab, "Change")):
            self.details.insertTab(2, tab, name)
        left, right = QWidget(), QWidget()
        changes = row(
            self.deform_button, None, self.undo_button, self.reset_button, self.save_button
        )
        stack(left, self.headline, self.drawing, self.message).setStretch(1, 1)
        stack(right, self.details, changes)
        splitter = QSplitter(Qt.Orientation.Horizontal)
        splitter.addWidget(left)
        splitter.addWidget(right)
        splitter.setSizes([580, 460])
        self.setWidget(QWidget())
        tools = row(self.picker, self.scenes, self.dragged, None)
        stack(self.widget(), tools, splitter).setStretch(1, 1)

    def show_result(self, result: ResultFile | None) -> None:
        self.worker.abandon()
        self.result, self._study = result, None
        self.picker.show_result(result)
        if not result:
            self.hide()
        elif self.isVisible():
            self._enter(self.picker.section_id)

    def _hide_if_empty(self) -> None:
        """At start-up QGIS shows again whatever was open when it closed."""
        if not self.result:
            self.hide()

    def _leave_room(self) -> None:
        height = round(MOST_OF_THE_WINDOW * self._window.height())
        if not self.isFloating() and self.height() > height:
            self._window.resizeDocks([self], [height], Qt.Orientation.Vertical)

    def open_site(self, site_id: str) -> None:
        self.setUserVisible(True)
        self.picker.use_tool()
        self._enter("" if site_id else self.picker.section_id, site_id)

    def open_section(self, section_id: str) -> None:
        self.setUserVisible(True)
        self.picker.use_tool()
        self._enter(section_id)

    def shut_down(self) -> None:
        self._pause.stop()
        for dialog in self.findChildren(DeformDialog):
            dialog.reject()
        for worker in (self.worker, self._files):
            worker.shut_down()
        self.picker.shut_down()

    def _enter(self, section_id: str, site_id: str = "") -> None:
        self.picker.choose(section_id or self.picker.worst(site_id))
        result, path, section_id = self.result, self._study_path(), self.picker.section_id
        if not (result and section_id):
            return

        def prepare(_: Call) -> Study | None:
            return read_study(self.engine, path) if path else None

        self._files.call("Read the study", prepare, self._study_read)

    def _study_read(self, study: Study | None) -> None:
        untouched = self.form.override == self._saved_override()
        self._study = study
        if untouched and self.form.override != self._saved_override():
            self._try(self._saved_override())

    def _saved_override(self) -> Json:
        """The study may be ahead of the result, until the next run."""
        if self._study:
            return self._study.override(self.picker.section_id)
        return self._stored.override if self._stored else {}

    def _open(self, section_id: str) -> None:
        if not (result := self.result):
            return
        self.setUserVisible(True)
        self._pause.stop()
        self.worker.abandon()
        self._stored = None
        self.drawing.set_stale(True)
        self._enable_changes(False)

        def opened(view: SectionView) -> None:
            self._stored = view
            self.drawing.fit()
            self._enable_changes(True)
            self.form.override = self._saved_override()
            self._history = [self.form.override]
            self._show(view)
            self._revise()

        self.worker.call(
            "Open a section", lambda _: result.section_view(self.engine, section_id), opened
        )

    def _enable_changes(self, enabled: bool) -> None:
        for widget in (self.change_tab, self.rows, self.loads, self.dragged):
            widget.setEnabled(enabled)
        self.editor.lines = {}
        for widget in (self.save_button, self.reset_button, self.undo_button):
            widget.setEnabled(False)

    def _try(self, override: Json) -> None:
        self.form.override = override
        self._revise()

    def _undo(self) -> None:
        if self.form.override == self._history[-1] and self._history[1:]:
            self._history.pop()
        self._try(self._history[-1])

    def _load_drawn(self, start: float, end: float) -> None:
        self.loads.add(start, end)
        self.details.setCurrentWidget(self.loads)

    def _choose_line(self) -> None:
        self.editor.chosen = self.dragged.currentData()
        self.drawing.update()

    def _draw(self) -> None:
        if self.view:
            scenes = [self.view.scene, *(scene for _, scene in self.view.alternatives)]
            self.drawing.show_scene(scenes[self.scenes.currentIndex()])

    def _changed(self) -> None:
        self.worker.abandon()  # its answer would put back what has just been changed
        self.save_button.setEnabled(False)
        self._pause.start()

    def _revise(self) -> None:
        self._pause.stop()
        result, section_id, override = self.result, self.picker.section_id, self.form.override
        if not (result and self._stored):
            return
        self.worker.abandon()
        if override != self._history[-1]:
            self._history.append(override)
        self.undo_button.setEnabled(bool(self._history[1:]))
        if override == self._stored.override:
            self._show(self._stored)
            return

        def revise(call: Call) -> SectionView | None:
            # Another change may have come while this one was waiting.
            return (
                None
                if call.isCanceled()
                else result.section_view(self.engine, section_id, override)
            )

        self.save_button.setEnabled(False)
        self.message.say("Checking your nails…" if "rows" in override else "Designing it again…")
        self.drawing.set_stale(True)
        self.worker.call("Design a section again", revise, self._show)

    def _show(self, view: SectionView) -> None:
        self.view = view
        self.headline.say(headline(view))
        self.drawing.show_view(view)
        self.details.show_view(view)
        self.form.show_view(view)
        override = self.form.override
        self.editor.show_view(view)
        for form in (self.rows, self.loads):
            form.show_view(view, override)
        refill(self.dragged, self.editor.choices())
        refill(self.scenes, [("Outcome", None), *((t, None) for t, _ in view.alternatives)])
        self.scenes.setVisible(bool(view.alternatives))
        self._choose_line()
        self._draw()
        unsaved = override != self._saved_override()
        as_run = self._stored is not None and override == self._stored.override
        self.message.say(UNSAVED if unsaved else "" if as_run else SAVED)
        self.save_button.setEnabled(unsaved)
        self.reset_button.setEnabled(bool(override))
        self.deform_button.setEnabled(view.works is not None)

    def _failed(self, error: PluginError) -> None:
        self.message.fail(error)
        self.reset_button.setEnabled(True)

    def save(self) -> None:
        path, section_id, override = self._study_path(), self.picker.section_id, self.form.override
        if not path:
            self.message.say(NO_STUDY, bad=True)
            return

        def saved(study: Study) -> None:
            self._study = study
            if self.view and not self.worker.busy:
                self._show(self.view)

        self.save_button.setEnabled(False)
        self._files.call(
            "Save a change", lambda _: save_override(self.engine, path, section_id, override), saved
        )

    def _deform(self) -> None:
        if self.result and self.view:
            DeformDialog(self, self.result, self.picker.section_id, self.view).show()
