"""One user's session, from the first start to unloading the plugin."""

import in_qgis
import in_the_panel
import in_the_viewer
import with_the_result

STEPS = (
    in_qgis.get_an_engine,
    in_the_panel.open_the_sample,
    in_the_panel.cancel_a_run,
    in_the_panel.edit_the_tables,
    in_the_panel.preview_the_sections,
    in_the_panel.run_again_with_a_budget,
    with_the_result.sort_the_sites_and_zoom,
    in_the_viewer.click_a_section,
    in_the_viewer.step_along_the_whole_road,
    in_the_viewer.override_it,
    in_the_viewer.drag_a_stratum,
    in_the_viewer.type_a_layout_that_fails_and_mend_it,
    with_the_result.record_an_inspection,
    in_the_viewer.both_survive_a_rerun,
    in_the_viewer.check_the_deformation,
    with_the_result.export,
    in_qgis.open_the_toolbox_dialog,
    in_qgis.save_and_reopen_the_project,
    in_the_panel.start_a_study_from_layers,
    in_the_panel.reprice_it,
    in_qgis.unload_the_plugin,
)
