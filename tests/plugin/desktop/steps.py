"""One user's session, from the first start to unloading the plugin."""

import json
import os
import sys
import time

from hands import drag, drag_pixels, pick, type_in_column
from qgis.core import QgsApplication, QgsLayoutExporter, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, QPointF, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QDockWidget, QTabWidget
from qgis.utils import iface, unloadPlugin

from soilnail_qgis import paths, sample
from soilnail_qgis.algorithms.deliverables import EXPORTS
from soilnail_qgis.gui.deform_dialog import DeformDialog
from soilnail_qgis.gui.line_editor import level_at
from soilnail_qgis.gui.table_dialog import TableDialog
from soilnail_qgis.results.records import SiteRow

STEPS = []
DECISIONS = ("priorities", "drill_next")
STEEP_CUT = "side = 'left' AND chainage = 420 AND status = 'designed'"
# The steep cut and the loose fill. The whole road is run only for the pictures in the docs.
STRETCHES = ((380, 460), (1400, 1420))


def step(function):
    STEPS.append(function)
    return function


def steep_cut(user):
    return next(user.layers["sections"].getFeatures(STEEP_CUT))


def run(user):
    user.click(user.panel.run_button)
    user.wait_for(user.panel.worker)
    assert user.panel.message.text().startswith("Finished"), user.panel.message.text()


@step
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


def shorten_the_sample(folder):
    """The plugin keeps the files that it finds in its copy."""
    study = sample.copy_sample(folder)
    road = json.loads((paths.SAMPLE / "road.geojson").read_text(encoding="utf-8"))
    layer = QgsVectorLayer(str(paths.SAMPLE / "road.geojson"))
    whole = next(layer.getFeatures()).geometry()
    road["features"] = [
        {
            "type": "Feature",
            "properties": {"name": "Synthetic highway", "start": start},
            "geometry": json.loads(whole.constGet().curveSubstring(start, end).asJson()),
        }
        for start, end in STRETCHES
    ]
    (folder / "road.geojson").write_text(json.dumps(road), encoding="utf-8")
    text = study.read_text(encoding="utf-8").replace("[road]", '[road]\nchainage_field = "start"')
    study.write_text(text, encoding="utf-8")


@step
def open_the_sample(user):
    if not os.environ.get("SOILNAIL_WHOLE_SAMPLE"):
        shorten_the_sample(paths.profile_folder() / "sample")
    user.press(user.panel, "Open the sample")
    user.wait_until(lambda: user.panel.progress.value() > 10 or not user.panel.worker.busy)
    user.look("_running")
    user.wait_for(user.panel.worker)
    assert user.panel.sites.result, user.panel.message.text()
    assert user.panel.sites.table.rowCount() == user.layers["sites"].featureCount() >= 2
    assert not list(user.layers["sections"].getFeatures("status = 'error'"))
    user.look("map")


@step
def cancel_a_run(user):
    panel = user.panel
    result = panel.sites.result
    before = result.rows(SiteRow)
    panel.tabs.setCurrentIndex(0)
    user.look("panel", panel)
    target = panel.inputs.numbers["design", "target_fos"]
    user.type(target, 1.6)
    user.click(panel.run_button)
    user.wait_until(lambda: panel.progress.value() > 0 or not panel.worker.busy)
    user.click(panel.cancel_button)
    user.wait_for(panel.worker)
    assert panel.message.text().startswith("Cancelled"), panel.message.text()
    assert "target_fos = 1.6" in panel.inputs.path.read_text(encoding="utf-8")
    assert result.rows(SiteRow) == before
    user.type(target, 1.4)


@step
def edit_the_tables(user):
    for name, first in (("Soils", "RS1"), ("Rates", "drilling")):
        dialog = open_table(user, name)
        assert dialog.table.findItems(first, Qt.MatchFlag.MatchExactly)
        user.look("soils" if name == "Soils" else "_rates", dialog)
        user.press(dialog, "Save" if name == "Soils" else "Cancel")
        user.wait_for(user.panel.worker)


@step
def preview_the_sections(user):
    user.click(user.panel.preview_button)
    user.wait_for(user.panel.worker)
    assert user.panel.sites.result.path.name == "study_preview.gpkg", user.panel.message.text()
    user.press(user.panel, "Sections")
    user.wait_for(user.viewer.worker)
    assert user.viewer.view.row.status == "not_analysed"
    user.look("_preview")
    user.viewer.close()


@step
def run_again_with_a_budget(user):
    user.panel.tabs.setCurrentIndex(0)
    user.type(user.panel.inputs.numbers["risk", "budget"], 200_000_000)
    pick(user.panel.inputs.choices["design", "remedy"], "nails")
    run(user)
    funded = [site["cost"] for site in user.layers["priorities"].getFeatures("funded")]
    assert 0 < sum(funded) <= 200_000_000
    nodes = [user.project.layerTreeRoot().findLayer(user.layers[name]) for name in DECISIONS]
    for node in nodes:
        node.setItemVisibilityChecked(True)
        user.look(f"_{node.name()}")
        node.setItemVisibilityChecked(False)
    names = [layer.name() for layer in user.project.mapLayers().values()]
    assert len(names) == len(set(names))
    assert steep_cut(user)["fos_target"] == 1.4


@step
def sort_the_sites_and_zoom(user):
    table = user.panel.sites.table
    assert user.panel.sites.slopes.rowCount() == user.layers["slopes"].featureCount()
    user.panel.sites.lists.setCurrentWidget(table)
    table.sortByColumn(4, Qt.SortOrder.DescendingOrder)
    dearest = max(user.layers["sites"].getFeatures(), key=lambda site: site["cost"])
    assert table.item(0, 0).text() == dearest["site_id"]
    before = iface.mapCanvas().scale()
    (cell,) = table.findItems(steep_cut(user)["site_id"], Qt.MatchFlag.MatchExactly)
    where = table.visualItemRect(cell).center()
    QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=where)
    assert iface.mapCanvas().scale() < before / 2
    assert iface.mapCanvas().extent().contains(steep_cut(user).geometry().boundingBox())


@step
def click_a_section(user):
    viewer, section = user.viewer, steep_cut(user)
    user.press(user.panel, "Sections")
    user.wait_for(user.viewer.worker)
    user.pause()
    canvas = iface.mapCanvas()
    assert canvas.height() > viewer.height()
    before = canvas.center()
    drag_pixels(canvas.viewport(), QPointF(200, 200), QPointF(230, 200))
    assert canvas.center().x() < before.x()
    iface.mainWindow().resizeDocks([viewer], [400], Qt.Orientation.Vertical)
    user.pause()
    user.click_map(section.geometry().centroid().asPoint())
    user.wait_for(viewer.worker)
    assert viewer.view.row.section_id == section["section_id"]
    assert viewer.details.checks.rowCount() == len(viewer.view.checks) > 5
    user.click(viewer.picker.on)
    user.wait_for(viewer.worker)
    assert viewer.view.row.chainage >= 420 and viewer.view.row.side == "left"
    assert viewer.picker.section_id != section["section_id"]
    user.click(viewer.picker.back)
    user.wait_for(viewer.worker)
    iface.mapCanvas().setCenter(section.geometry().centroid().asPoint())
    iface.mapCanvas().zoomScale(800)
    user.look("qgis")


@step
def step_along_the_whole_road(user):
    viewer, seen = user.viewer, set()
    for section in user.layers["sections"].getFeatures():
        viewer.picker.choose(section["section_id"])
        user.wait_until(lambda: not viewer.worker.busy)
        assert not viewer.drawing.grab().isNull()
        kind = f"{section['status']}-{section['facing']}-{section['ground_source']}"
        if kind not in seen:
            seen.add(kind)
            viewer.details.setCurrentIndex(len(seen) % viewer.details.count())
            user.keep(f"_{kind}", viewer.grab().toImage())
    viewer.picker.choose(steep_cut(user)["section_id"])
    user.wait_for(viewer.worker)


def change(user, act):
    viewer, before = user.viewer, user.viewer.view
    start = time.monotonic()
    act()
    user.wait_until(lambda: viewer.view is not before or viewer.message.styleSheet())
    assert viewer.view is not before, viewer.message.text()
    print(f"{', '.join(viewer.form.override)}: {time.monotonic() - start:.2f} s", file=sys.stderr)
    return viewer.view.row, viewer.view.works


@step
def override_it(user):
    viewer, form, stored = user.viewer, user.viewer.form, steep_cut(user)
    viewer.details.setCurrentWidget(viewer.change_tab)
    row, _ = change(user, lambda: user.type(form.spins["water_depth"], 3))
    assert row.fos_existing < stored["fos_existing"]
    change(user, viewer.undo_button.click)
    assert form.override == {}
    row, _ = change(user, lambda: pick(form.facing, "shotcrete"))
    assert row.facing == "shotcrete"
    row, _ = change(user, lambda: user.type(form.spins["cohesion"], 2))
    assert row.fos_existing < stored["fos_existing"]


@step
def drag_a_stratum(user):
    viewer, before = user.viewer, user.viewer.view
    x = before.outline.crest[0] + 2
    top = level_at(before.outline.strata[1]["top"], x)
    pick(viewer.dragged, 1)
    shift = Qt.KeyboardModifier.ShiftModifier
    row, _ = change(user, lambda: drag(viewer.drawing, (x, top), (x, top - 3), shift))
    assert abs(level_at(viewer.view.outline.strata[1]["top"], x) - (top - 3)) < 0.2
    assert row.fos_existing < before.row.fos_existing
    user.look("override", viewer)
    pick(viewer.dragged, None)


@step
def type_a_layout_that_fails_and_mend_it(user):
    viewer, table = user.viewer, user.viewer.rows.table
    viewer.details.setCurrentWidget(viewer.rows)
    longest = max(each["length"] for each in viewer.view.works.rows)
    row, _ = change(user, lambda: type_in_column(table, "length", "3"))
    assert row.status == "no_design" and not all(check.passes for check in viewer.view.checks)
    user.look("_failing", viewer)
    user.length = longest + 0.5
    row, _ = change(user, lambda: type_in_column(table, "length", str(user.length)))
    assert row.status == "designed", row.reason
    user.look("_mended", viewer)
    user.click(viewer.save_button)
    user.wait_until(lambda: not viewer.message.text().startswith("Changed"))
    assert viewer.message.text().startswith("Saved"), viewer.message.text()
    user.overridden = row


@step
def record_an_inspection(user):
    user.choose(user.panel.result_actions.more, "inspection")
    user.click_map(steep_cut(user).geometry().centroid().asPoint())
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
    assert visit["site_id"] == steep_cut(user)["site_id"]


@step
def both_survive_a_rerun(user):
    run(user)
    section = steep_cut(user)
    assert section["overridden"] and section["facing"] == "shotcrete"
    assert abs(section["fos_existing"] - user.overridden.fos_existing) < 1e-6
    assert abs(section["cost_per_m"] / user.overridden.cost_per_m - 1) < 1e-6
    nails = user.layers["nails"].getFeatures(f"section_id = '{section['section_id']}'")
    assert {nail["length"] for nail in nails} == {user.length}
    (visit,) = user.layers["inspections"].getFeatures()
    assert (visit["site_id"], visit["erosion"]) == (section["site_id"], "yes")
    user.wait_for(user.viewer.worker)
    assert user.viewer.view.row.overridden


@step
def check_the_deformation(user):
    user.click(user.viewer.deform_button)
    dialog = user.viewer.findChild(DeformDialog)
    user.click(dialog.start)
    user.wait_for(dialog.worker)
    assert not dialog.picture.image.isNull(), dialog.message.text()
    assert dialog.summary.toPlainText()
    user.look("_deformation", dialog)
    dialog.close()


@step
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


@step
def open_the_toolbox_dialog(user):
    import processing

    dialog = processing.createAlgorithmDialog("soilnail:assess_corridor")
    dialog.show()
    dialog.resize(900, 800)
    user.look("_toolbox", dialog)
    dialog.close()


@step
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
    user.viewer.picker.choose(steep_cut(user)["section_id"])
    user.wait_for(user.viewer.worker)
    assert user.viewer.form.ticks["cohesion"].isChecked()
    user.look("_reopened")


def open_table(user, name):
    user.panel.tabs.setCurrentIndex(0)
    user.press(user.panel, f"{name}…")
    user.wait_for(user.panel.worker)
    dialogs = [each for each in user.panel.findChildren(TableDialog) if each.isVisible()]
    assert len(dialogs) == 1, user.panel.message.text()
    return dialogs[0]


def fill(dialog, column, text, rows):
    for row in rows:
        dialog.table.item(row, dialog.file.header.index(column)).setText(text)


@step
def start_a_study_from_layers(user):
    panel = user.panel
    iface.newProject(False)
    sample.add_backdrop(user.project, paths.profile_folder() / "sample")
    for picker, name in (("ROAD", "Road"), ("TERRAIN", "Terrain"), ("BOREHOLES", "Boreholes")):
        assert panel.inputs.layers[picker].currentLayer() is None
        panel.inputs.layers[picker].setLayer(user.project.mapLayersByName(name)[0])
    panel.tabs.setCurrentIndex(0)
    user.type(panel.inputs.numbers["slopes", "spacing"], 1000)
    soils = open_table(user, "Soils")
    assert panel.inputs.path == user.folder / "study.toml"
    user.look("_drafted", soils)
    for column, text in (("unit_weight", "19"), ("cohesion", "3"), ("friction_angle", "30")):
        fill(soils, column, text, range(soils.table.rowCount()))
    user.press(soils, "Save")
    user.wait_for(panel.worker)
    run(user)
    designed = user.layers["sections"].getFeatures("status = 'designed'")
    assert "boreholes" in {section["ground_source"] for section in designed}


@step
def reprice_it(user):
    before = sum(site["cost"] for site in user.layers["sites"].getFeatures())
    rates = open_table(user, "Rates")
    fill(rates, "rate", "1000000", [0])
    user.press(rates, "Save")
    user.wait_for(user.panel.worker)
    user.choose(user.panel.result_actions.more, "Reprice")
    user.wait_for(user.panel.worker)
    after = sum(site["cost"] for site in user.layers["sites"].getFeatures())
    assert after > 2 * before, user.panel.message.text()
    node = user.project.layerTreeRoot().findLayer(user.layers["sites"])
    dearest = iface.layerTreeView().layerTreeModel().layerLegendNodes(node)[-1]
    assert "billion" in dearest.data(Qt.ItemDataRole.DisplayRole)


@step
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
