"""Steps on the Results tab: the lists, an inspection and the exports."""

from hands import pick
from qgis.core import QgsLayoutExporter
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QTabWidget
from qgis.utils import iface

from soilnail_qgis.algorithms.deliverables import EXPORTS


def sort_the_sites_and_zoom(user):
    table = user.panel.sites.table
    assert user.panel.sites.slopes.rowCount() == user.layers["slopes"].featureCount()
    user.panel.sites.lists.setCurrentWidget(table)
    table.sortByColumn(4, Qt.SortOrder.DescendingOrder)
    dearest = max(user.layers["sites"].getFeatures(), key=lambda site: site["cost"])
    assert table.item(0, 0).text() == dearest["site_id"]
    before = iface.mapCanvas().scale()
    (cell,) = table.findItems(user.steep_cut["site_id"], Qt.MatchFlag.MatchExactly)
    where = table.visualItemRect(cell).center()
    QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=where)
    assert iface.mapCanvas().scale() < before / 2
    assert iface.mapCanvas().extent().contains(user.steep_cut.geometry().boundingBox())


def record_an_inspection(user):
    user.choose(user.panel.result_actions.more, "inspection")
    user.click_map(user.steep_cut.geometry().centroid().asPoint())
    user.pause()
    windows = QApplication.topLevelWidgets()
    (dialog,) = [w for w in windows if w.inherits("QgsAttributeDialog") and w.isVisible()]
    dialog.resize(620, 600)
    dialog.findChild(QTabWidget).setCurrentIndex(1)
    for name, value in (("vegetation", "fair"), ("mesh", "good"), ("erosion", "yes")):
        pick(dialog.findChild(QComboBox, name), value)
    user.look("inspection", dialog)
    user.press(dialog, "OK")
    assert user.layers["inspections"].commitChanges()
    (visit,) = user.layers["inspections"].getFeatures()
    assert visit["site_id"] == user.steep_cut["site_id"]


def export(user):
    menu = user.panel.result_actions.export
    for kind, name in (("html", "OUTPUT"), ("xlsx", "BILL"), ("dxf", "DRAWINGS")):
        user.choose(menu, f"{EXPORTS[name][0]} ({kind.upper()})")
        user.wait_for(user.panel.worker)
        assert (user.folder / f"study_result.{kind}").exists(), user.panel.message.text()
    assert user.opened == [user.folder / "study_result.html"]
    user.choose(menu, "Atlas")
    (designer,) = iface.openLayoutDesigners()
    (layout,) = user.project.layoutManager().printLayouts()
    assert layout.atlas().count() == user.layers["sites"].featureCount()
    user.pause(1)
    user.keep("atlas", QgsLayoutExporter(layout).renderPageToImage(0, dpi=80))
    designer.close()
