"""Runs the finite element check of one section, and shows its picture."""

import json
import tempfile
from pathlib import Path

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QFileDialog,
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ..engine import commands
from ..engine.commands import Json
from ..results.result_file import ResultFile
from ..results.view import SectionView
from .jobs import Call, Worker
from .widgets import Message, button, row, spin_box

ANY_SOIL = {"strength-reduction": "Strength reduction: an independent factor of safety"}
LOOSE_FILL = {
    "full": "Full liquefaction of the loose fill",
    "interface": "Liquefaction at the base of the loose fill",
}


class _Picture(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.image = QImage()

    def paintEvent(self, _: object) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), Qt.GlobalColor.white)
        if not self.image.isNull():
            smooth = Qt.TransformationMode.SmoothTransformation
            ratio = self.devicePixelRatioF()
            fitted = self.image.scaled(
                self.size() * ratio, Qt.AspectRatioMode.KeepAspectRatio, smooth
            )
            box = QRectF(0, 0, fitted.width() / ratio, fitted.height() / ratio)
            box.moveCenter(QRectF(self.rect()).center())
            painter.drawImage(box, fitted)
        painter.end()


class DeformDialog(QDialog):
    def __init__(
        self, parent: QWidget, result: ResultFile, section_id: str, view: SectionView
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"Deformation of section {section_id}")
        self._file, self._id = result.path, section_id
        self._override = view.override
        self.message, self.picture = Message("An analysis takes up to a minute."), _Picture()
        self.worker = Worker(self, self.message.fail)
        self.summary = QPlainTextEdit()
        self.summary.setReadOnly(True)
        self.summary.setFixedHeight(8 * self.fontMetrics().height())
        self.scenario = QComboBox()
        loose = any(soil.loose_fill is not None for soil in view.soils.values())
        for code, name in (LOOSE_FILL | ANY_SOIL if loose else ANY_SOIL).items():
            self.scenario.addItem(name, code)
        sizes = view.works.facing_sizes if view.works else {}
        self._footing_width = sizes.get("footing_width")
        self.footing = spin_box(0, 5, 0.25, 2, " m")
        self.footing.show_in(result.units)
        self.footing.setPrefix("Toe footing: ")
        self.footing.setSpecialValueText("No toe footing")
        self.footing.setValue(sizes.get("footing_depth", 0))
        self.footing.setToolTip("Its depth below the toe.")
        self.footing.setEnabled(loose)
        self.start = button("Analyse", self.analyse, icon="mActionStart.svg")
        self._cancel = button("Cancel", self.worker.cancel)
        self._save = button("Save the picture…", self._save_picture)
        self._progress = QProgressBar()
        self._progress.setRange(0, 0)
        self._lay_out()
        self.worker.busy_changed.connect(self._show_busy)
        self._show_busy(False)

    def _lay_out(self) -> None:
        layout = QVBoxLayout(self)
        layout.addLayout(
            row(self.scenario, self.footing, self.start, self._cancel, None, self._save)
        )
        layout.addWidget(self.message)
        layout.addWidget(self._progress)
        layout.addWidget(self.picture, 1)
        layout.addWidget(self.summary)
        self.resize(980, 820)

    def options(self) -> list[object]:
        # Zero is given too: where the engine designs the nails, it would add its own footing.
        options = ["--scenario", self.scenario.currentData(), "--toe-footing", self.footing.value()]
        return options + (["--footing-width", self._footing_width] if self._footing_width else [])

    def analyse(self) -> None:
        options = self.options()

        def work(call: Call) -> tuple[Json, bytes]:
            with tempfile.TemporaryDirectory(prefix="soilnail-") as scratch:
                section, plot = Path(scratch) / "section.json", Path(scratch) / "plot.png"
                override = commands.write_json(Path(scratch) / "override.json", self._override)
                export = ["section", self._file, "--override", override, "--", self._id]
                section.write_text(commands.run(export, call.isCanceled), encoding="utf-8")
                deform = ["deform", section, *options, "--json", "--plot", plot]
                return json.loads(commands.run(deform, call.isCanceled)), plot.read_bytes()

        self.message.say("Analysing…")
        self.worker.call("Deformation analysis", work, self._show)

    def _show(self, outcome: tuple[Json, bytes]) -> None:
        answer, picture = outcome
        self.message.say("")
        sentences = [answer["summary"], *answer["warnings"], *answer["assumptions"]]
        self.summary.setPlainText("\n".join(sentences))
        self.picture.image = QImage.fromData(picture)
        self.picture.update()
        self._show_busy(False)

    def _show_busy(self, busy: bool) -> None:
        self._progress.setVisible(busy)
        self._cancel.setEnabled(busy)
        self.start.setEnabled(not busy)
        self._save.setEnabled(not self.picture.image.isNull())

    def _save_picture(self) -> None:
        path, _ = QFileDialog.getSaveFileName(self, "Save the picture", "deformation.png", "*.png")
        if path and not self.picture.image.save(path, "PNG"):
            self.message.say(f"{path} could not be written.", bad=True)

    def done(self, code: int) -> None:
        self.worker.shut_down()
        super().done(code)
        self.deleteLater()
