"""Steps on the Study tab: inputs, tables and runs."""

import json
import os

from hands import pick
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.utils import iface

from soilnail_qgis import paths, sample
from soilnail_qgis.gui.table_dialog import TableDialog
from soilnail_qgis.results.records import SiteRow

DECISIONS = ("priorities", "drill_next")
# The steep cut and the loose fill. The whole road is run only for the pictures in the docs.
STRETCHES = ((380, 460), (1400, 1420))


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


def edit_the_tables(user):
    for name, first in (("Soils", "RS1"), ("Rates", "drilling")):
        dialog = open_table(user, name)
        assert dialog.table.findItems(first, Qt.MatchFlag.MatchExactly)
        user.look("soils" if name == "Soils" else "_rates", dialog)
        user.press(dialog, "Save" if name == "Soils" else "Cancel")
        user.wait_for(user.panel.worker)


def preview_the_sections(user):
    user.click(user.panel.preview_button)
    user.wait_for(user.panel.worker)
    assert user.panel.sites.result.path.name == "study_preview.gpkg", user.panel.message.text()
    user.press(user.panel, "Sections")
    user.wait_for(user.viewer.worker)
    assert user.viewer.view.row.status == "not_analysed"
    user.look("_preview")
    user.viewer.close()


def run_again_with_a_budget(user):
    user.panel.tabs.setCurrentIndex(0)
    user.type(user.panel.inputs.numbers["risk", "budget"], 200_000_000)
    pick(user.panel.inputs.choices["design", "remedy"], "nails")
    user.run()
    funded = [site["cost"] for site in user.layers["priorities"].getFeatures("funded")]
    assert 0 < sum(funded) <= 200_000_000
    nodes = [user.project.layerTreeRoot().findLayer(user.layers[name]) for name in DECISIONS]
    for node in nodes:
        node.setItemVisibilityChecked(True)
        user.look(f"_{node.name()}")
        node.setItemVisibilityChecked(False)
    names = [layer.name() for layer in user.project.mapLayers().values()]
    assert len(names) == len(set(names))
    assert user.steep_cut["fos_target"] == 1.4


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
    user.run()
    designed = user.layers["sections"].getFeatures("status = 'designed'")
    assert "boreholes" in {section["ground_source"] for section in designed}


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
