"""A user's hands and eyes in the QGIS desktop."""

import time
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEventLoop, QObject, QPoint, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog, QLineEdit, QPushButton
from qgis.utils import iface, plugins

from soilnail_qgis.results import layers

PATIENCE = 1200  # seconds
STEEP_CUT = "side = 'left' AND chainage = 420 AND status = 'designed'"


class User(QObject):
    def __init__(self, folder):
        super().__init__()
        self.folder, self.project = folder, QgsProject.instance()
        self.opened = []
        self.panel = plugins["soilnail_qgis"].panel
        self.viewer = self.panel.result_actions.viewer
        QDesktopServices.setUrlHandler("file", self.open_outside)
        QFileDialog.getSaveFileName = lambda _parent, _title, start, _types: (
            str(folder / Path(start).name),
            "",
        )

    @pyqtSlot(QUrl)
    def open_outside(self, address):
        self.opened.append(Path(address.toLocalFile()))

    @property
    def layers(self):
        return layers.layers_of(self.project, self.panel.sites.result)

    @property
    def steep_cut(self):
        return next(self.layers["sections"].getFeatures(STEEP_CUT))

    def pause(self, seconds=0.3):
        loop = QEventLoop()
        QTimer.singleShot(int(1000 * seconds), loop.quit)
        loop.exec()

    def wait_until(self, condition):
        deadline = time.monotonic() + PATIENCE
        while not condition():
            assert time.monotonic() < deadline, "it did not happen in time"
            self.pause(0.02)

    def wait_for(self, worker):
        self.wait_until(lambda: not worker.busy)

    def click(self, widget):
        assert widget.isVisible() and widget.isEnabled()
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton)

    def press(self, window, text):
        (found,) = [
            b for b in window.findChildren(QPushButton) if b.text().replace("&", "") == text
        ]
        self.click(found)

    def run(self):
        self.click(self.panel.run_button)
        self.wait_for(self.panel.worker)
        assert self.panel.message.text().startswith("Finished"), self.panel.message.text()

    def choose(self, menu_button, text):
        (action,) = [a for a in menu_button.menu().actions() if text in a.text()]
        action.trigger()

    def type(self, spin, value):
        spin.selectAll()
        QTest.keyClicks(spin, str(value))
        QTest.keyClick(spin, Qt.Key.Key_Return)
        spin.findChild(QLineEdit).deselect()

    def click_map(self, point):
        canvas = iface.mapCanvas()
        at = canvas.getCoordinateTransform().transform(point)
        where = QPoint(round(at.x()), round(at.y()))
        QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=where)

    def look(self, name, widget=None):
        """A screenshot. Those that the docs show are named without an underscore."""
        self.pause(0.8)
        self.wait_until(lambda: not iface.mapCanvas().isDrawing())
        iface.messageBar().clearWidgets()
        self.pause()
        self.keep(name, (widget or iface.mainWindow()).grab().toImage())

    def keep(self, name, image):
        image.save(str(self.folder / f"{name}.png"))
