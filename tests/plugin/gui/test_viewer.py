import json

import pytest

from soilnail_qgis.engine import commands
from soilnail_qgis.gui.deform_dialog import DeformDialog
from soilnail_qgis.gui.section_details import headline
from soilnail_qgis.gui.section_scene import scene_of
from soilnail_qgis.results.result_file import ResultFile
from tests.plugin.support import assess, stretch_of_road, wait_until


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
    section_id = result.rows("sections", facing="grillage")[0]["section_id"]
    return result, section_id, result.section_view(section_id)


def test_the_deformation_check_models_the_footing_of_the_design(embankment, monkeypatch):
    answers, run = [], commands.run
    monkeypatch.setattr(commands, "run", lambda *how: answers.append(run(*how)) or answers[-1])
    dialog = DeformDialog(None, *embankment)
    dialog.analyse()
    wait_until(lambda: not dialog.worker.busy)
    assert not dialog.picture.image.isNull(), dialog.message.text()
    designed = dict(embankment[2]["record"]["design"]["facing"]["dimensions"])
    assert json.loads(answers[-1])["footing"]["depth"] == designed["footing_depth"] > 0

    dialog.footing.setValue(0)
    options = dialog.options()
    assert options[options.index("--toe-footing") + 1] == 0


def test_no_nail_is_drawn_in_the_air(embankment):
    view = embankment[2]
    section = view["record"]["design"]["section"]
    longer = section | {"nails": [nail | {"length": 40} for nail in section["nails"]]}
    record = view["record"] | {"design": view["record"]["design"] | {"section": longer}}
    scene = scene_of(view | {"record": record})
    ground = [z for shape in scene.shapes if shape.fill and shape.legend for _, z in shape.points]
    assert min(ground) < min(z for _, z in scene.focus) < section["floor"]


def test_the_headline_says_what_a_pass_depends_on(sample_data, tmp_path):
    result = ResultFile(tmp_path / "result.gpkg")
    road, dem = stretch_of_road(sample_data, 2660, 2665), str(sample_data / "dem.tif")
    assess(ROAD=road, DEM=dem, OUTPUT=str(result.path), LOAD=False)
    fill = result.rows("sections", kind="fill")[0]
    assert "met only if" in headline(fill)
    assert "as strong as assumed" in headline(fill)
