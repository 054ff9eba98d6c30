import json

import pytest
from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas

from soilnail_qgis.engine import commands
from soilnail_qgis.gui.deform_dialog import DeformDialog
from soilnail_qgis.gui.section_canvas import SectionCanvas
from soilnail_qgis.gui.section_details import SectionDetails, headline
from soilnail_qgis.gui.sites_panel import SitesPanel
from soilnail_qgis.results import layers
from soilnail_qgis.results.records import SectionRow, SiteRow
from soilnail_qgis.results.result_file import ResultFile
from tests.plugin.support import assess, stretch_of_road, view_of, wait_until
from tests.releases.frozen import RELEASES, RESULTS, SECTION, unpacked


@pytest.fixture(scope="module")
def embankment(sample_data, tmp_path_factory):
    """The sample's loose fill, with all its nails steep, so that it needs a toe footing."""
    folder = tmp_path_factory.mktemp("embankment")
    study, result = folder / "study.toml", ResultFile(folder / "result.gpkg")
    study.write_text("format_version = 1\n[loose_fill]\narrangement = 'steep'\n", encoding="utf-8")
    assess(
        STUDY=str(study),
        ROAD=stretch_of_road(sample_data, 1420, 1425),
        DEM=str(sample_data / "dem.tif"),
        BOREHOLES=str(sample_data / "boreholes.csv"),
        SOILS=str(sample_data / "soils.csv"),
        OUTPUT=str(result.path),
        LOAD=False,
    )
    section_id = result.rows(SectionRow, facing="grillage")[0].section_id
    return result, section_id, view_of(result, section_id)


def test_the_deformation_check_models_the_footing_of_the_design(embankment, monkeypatch):
    answers, run = [], commands.run
    monkeypatch.setattr(commands, "run", lambda *how: answers.append(run(*how)) or answers[-1])
    dialog = DeformDialog(None, *embankment)
    dialog.analyse()
    wait_until(lambda: not dialog.worker.busy)
    assert not dialog.picture.image.isNull(), dialog.message.text()
    designed = embankment[2].works.facing_sizes
    assert json.loads(answers[-1])["footing"]["depth"] == designed["footing_depth"] > 0

    dialog.footing.setValue(0)
    options = dialog.options()
    assert options[options.index("--toe-footing") + 1] == 0


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
@pytest.mark.parametrize("name", RESULTS)
def test_a_released_result_opens_in_the_viewer_and_the_list_of_sites(release, name, tmp_path):
    result = ResultFile(unpacked(release, tmp_path) / f"{name}.gpkg")
    assert layers.load(QgsProject.instance(), result)["sections"].featureCount() > 0
    sites, canvas, details = SitesPanel(QgsMapCanvas()), SectionCanvas(), SectionDetails()
    sites.show_result(result)
    view = view_of(result, SECTION)
    canvas.show_view(view)
    details.show_view(view)
    works = {"nails": "Nails", "loose_fill": "Grillage", "repair": "Geotextile"}[name]
    assert any(shape.legend.startswith(works) for shape in view.scene.shapes)
    assert sites.table.rowCount() == len(result.rows(SiteRow)) > 0
    assert details.checks.rowCount() > 3 and not canvas.grab().isNull()


def test_the_headline_says_what_a_pass_depends_on(sample_data, tmp_path):
    result = ResultFile(tmp_path / "result.gpkg")
    road, dem = stretch_of_road(sample_data, 2660, 2665), str(sample_data / "dem.tif")
    assess(ROAD=road, DEM=dem, OUTPUT=str(result.path), LOAD=False)
    fill = view_of(result, result.rows(SectionRow, kind="fill")[0].section_id)
    assert "met only if" in headline(fill)
    assert "as strong as assumed" in headline(fill)
