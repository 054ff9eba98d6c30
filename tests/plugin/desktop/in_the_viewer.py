"""Steps in the section viewer: looking, changing and saving."""

import sys
import time

from hands import drag, drag_pixels, pick, type_in_column
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.utils import iface

from soilnail_qgis.gui.deform_dialog import DeformDialog
from soilnail_qgis.gui.line_editor import level_at


def click_a_section(user):
    viewer, section = user.viewer, user.steep_cut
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
    viewer.picker.choose(user.steep_cut["section_id"])
    user.wait_for(viewer.worker)


def change(user, act):
    viewer, before = user.viewer, user.viewer.view
    start = time.monotonic()
    act()
    user.wait_until(lambda: viewer.view is not before or viewer.message.styleSheet())
    assert viewer.view is not before, viewer.message.text()
    print(f"{', '.join(viewer.form.override)}: {time.monotonic() - start:.2f} s", file=sys.stderr)
    return viewer.view.row, viewer.view.works


def override_it(user):
    viewer, form, stored = user.viewer, user.viewer.form, user.steep_cut
    viewer.details.setCurrentWidget(viewer.change_tab)
    row, _ = change(user, lambda: user.type(form.spins["water_depth"], 3))
    assert row.fos_existing < stored["fos_existing"]
    change(user, viewer.undo_button.click)
    assert form.override == {}
    row, _ = change(user, lambda: pick(form.facing, "shotcrete"))
    assert row.facing == "shotcrete"
    row, _ = change(user, lambda: user.type(form.spins["cohesion"], 2))
    assert row.fos_existing < stored["fos_existing"]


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


def both_survive_a_rerun(user):
    user.run()
    section = user.steep_cut
    assert section["overridden"] and section["facing"] == "shotcrete"
    assert abs(section["fos_existing"] - user.overridden.fos_existing) < 1e-6
    assert abs(section["cost_per_m"] / user.overridden.cost_per_m - 1) < 1e-6
    nails = user.layers["nails"].getFeatures(f"section_id = '{section['section_id']}'")
    assert {nail["length"] for nail in nails} == {user.length}
    (visit,) = user.layers["inspections"].getFeatures()
    assert (visit["site_id"], visit["erosion"]) == (section["site_id"], "yes")
    user.wait_for(user.viewer.worker)
    assert user.viewer.view.row.overridden


def check_the_deformation(user):
    user.click(user.viewer.deform_button)
    dialog = user.viewer.findChild(DeformDialog)
    user.click(dialog.start)
    user.wait_for(dialog.worker)
    assert not dialog.picture.image.isNull(), dialog.message.text()
    assert dialog.summary.toPlainText()
    user.look("_deformation", dialog)
    dialog.close()
