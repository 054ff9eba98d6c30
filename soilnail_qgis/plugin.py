"""What QGIS loads: the provider always, and the panel where there is a window."""

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon

from . import paths
from .algorithms.provider import SoilnailProvider

if TYPE_CHECKING:
    from .gui.panel import Panel

MENU = "&Soilnail"


class SoilnailPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Any = None
        self.panel: Panel | None = None
        self._actions: list[Any] = []

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = SoilnailProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from qgis.PyQt.QtWidgets import QAction

        from .gui.panel import Panel

        self.initProcessing()
        panel = self.panel = Panel(self.iface, self.provider.loader)
        self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, panel)
        show = QAction(QIcon(str(paths.ICON)), "Soilnail panel", panel)
        show.setCheckable(True)
        panel.setToggleVisibilityAction(show)
        sample = QAction("Open the sample", panel)
        sample.triggered.connect(lambda: panel.open_sample())
        self._actions = [show, sample]
        self.iface.addToolBarIcon(show)
        for action in self._actions:
            self.iface.addPluginToMenu(MENU, action)

    def unload(self) -> None:
        for action in self._actions:
            self.iface.removePluginMenu(MENU, action)
            self.iface.removeToolBarIcon(action)
        if self.panel is not None:
            self.panel.shut_down()
            self.iface.removeDockWidget(self.panel)
            self.panel.deleteLater()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.provider, self.panel, self._actions = None, None, []
