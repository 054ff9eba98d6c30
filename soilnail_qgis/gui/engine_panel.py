"""Tells the user when there is no engine, and installs one."""

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QGroupBox, QProgressBar, QVBoxLayout

from ..engine import interpreter
from ..engine.install import install
from ..errors import EngineMissing, PluginError
from .jobs import Worker
from .widgets import Message, button, row, tooltip

OFFER = (
    "Soilnail's engine needs Python packages that this QGIS lacks. One click installs them in a "
    "private folder of your profile (up to 600 MB on disk), and changes nothing else."
)


class EnginePanel(QGroupBox):
    """Hidden while there is nothing to put right."""

    ready = pyqtSignal()

    def __init__(self) -> None:
        super().__init__("Engine")
        self.is_ready = False
        self.message = Message()
        self.progress = QProgressBar()
        self.worker = Worker(self, self._failed)
        self.install_button = button("Install the engine", self.install, icon="mActionAdd.svg")
        self._cancel = button("Cancel", self.worker.cancel)
        self._choose = button("Choose a Python…", self._ask_for_python)
        self._forget = button("Find one", lambda: self.use(""), "Forget the Python that you chose.")
        layout = QVBoxLayout(self)
        layout.addWidget(self.message)
        layout.addWidget(self.progress)
        layout.addLayout(row(self.install_button, self._cancel, self._choose, self._forget))
        self.worker.busy_changed.connect(self._show_buttons)
        self.worker.progressed.connect(lambda percent: self.progress.setValue(int(percent)))
        self.worker.said.connect(self.message.say)
        self.hide()

    def look(self, reveal: bool = False) -> None:
        self.worker.call(
            "Find the Soilnail engine",
            lambda _: interpreter.find_engine(),
            lambda python: self._found(python, reveal),
        )

    def install(self) -> None:
        self.show()
        self.worker.call(
            "Install the Soilnail engine",
            lambda call: install(call.report, call.isCanceled),
            lambda _: self.use(""),
        )

    def use(self, python: str) -> None:
        QgsSettings().setValue(interpreter.SETTING, python)
        self.look(reveal=bool(python))

    def _ask_for_python(self) -> None:
        options = QFileDialog.Option.DontResolveSymlinks  # a link is what makes it an environment
        path, _ = QFileDialog.getOpenFileName(self, "Python for the engine", options=options)
        if path:
            self.use(path)

    def _found(self, python: interpreter.Interpreter, reveal: bool) -> None:
        self.is_ready = True
        text = f"The engine runs in {python.description}: {python.path}"
        exports = {"openpyxl": "XLSX", "ezdxf": "DXF"}
        lacking = [exports[n] for n in interpreter.shortfall(python).optional if n in exports]
        if lacking:
            text += f". For {' and '.join(lacking)} files, install the engine."
        self.message.say(text)
        self.setVisible(reveal)
        self.ready.emit()

    def _failed(self, error: PluginError) -> None:
        if isinstance(error, EngineMissing):
            self.is_ready = False
        if isinstance(error, EngineMissing) and not interpreter.chosen_python():
            self.message.say(OFFER)
            self.message.setToolTip(tooltip(error.message))
        else:
            self.message.fail(error)
        self.show()

    def _show_buttons(self, busy: bool) -> None:
        self.progress.setValue(0)
        self.progress.setVisible(busy)
        self._cancel.setVisible(busy)
        self.install_button.setVisible(not busy)
        self._choose.setVisible(not busy)
        self._forget.setVisible(not busy and bool(QgsSettings().value(interpreter.SETTING, "")))
