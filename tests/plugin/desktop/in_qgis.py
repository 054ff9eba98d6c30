"""Steps in QGIS itself: starting, the toolbox, the project and unloading."""

import sys

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface, unloadPlugin

from soilnail_qgis import paths


def get_an_engine(user):
    assert paths.ENGINE.name == "bundled"
    window = iface.mainWindow()
    window.setGeometry(0, 0, 1800, 1050)
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() in ("Layers", "SoilnailPanel"))
    docks = [window.findChild(QDockWidget, "Layers"), user.panel]
    window.resizeDocks(docks, [320, 390], Qt.Orientation.Horizontal)
    engine = user.panel.engine_panel
    user.wait_for(engine.worker)
    if not engine.is_ready:
        user.look("first-run", engine)
        user.click(engine.install_button)
        user.wait_until(lambda: engine.progress.value() > 10 or not engine.worker.busy)
        user.look("_installing")
        user.wait_for(engine.worker)
    assert engine.is_ready and not engine.isVisible(), engine.message.text()
    print(engine.message.text(), file=sys.stderr)


def open_the_toolbox_dialog(user):
    import processing

    dialog = processing.createAlgorithmDialog("soilnail:assess_corridor")
    dialog.show()
    dialog.resize(900, 800)
    user.look("_toolbox", dialog)
    dialog.close()


def save_and_reopen_the_project(user):
    panel, file = user.panel, str(user.folder / "project.qgz")
    (road,) = user.project.mapLayersByName("Road")
    panel.inputs.layers["ROAD"].setLayer(road)
    before = panel.inputs.path, panel.inputs.parameters(), panel.sites.result
    assert user.project.write(file)
    iface.newProject(False)
    user.pause()
    assert (panel.inputs.path, panel.sites.table.rowCount()) == (None, 0)
    assert iface.addProject(file)
    user.pause()
    assert (panel.inputs.path, panel.inputs.parameters(), panel.sites.result) == before
    assert panel.sites.table.rowCount() == user.layers["sites"].featureCount()
    user.press(panel, "Sections")
    user.viewer.picker.choose(user.steep_cut["section_id"])
    user.wait_for(user.viewer.worker)
    assert user.viewer.form.ticks["cohesion"].isChecked()
    user.look("_reopened")


def unload_the_plugin(user):
    user.click(user.panel.run_button)
    user.wait_until(lambda: user.panel.message.text() != "Reading the study")
    assert unloadPlugin("soilnail_qgis")
    user.pause(1)
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert not QgsApplication.processingRegistry().providerById("soilnail")
    assert not QgsApplication.taskManager().countActiveTasks()
    docks = iface.mainWindow().findChildren(QDockWidget)
    assert not [dock for dock in docks if "Soilnail" in dock.objectName()]
    assert "soilnail" not in sys.modules
