import csv
import zipfile

import pytest
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsVectorLayer,
)

from soilnail_qgis.engine import commands
from soilnail_qgis.results.records import SectionRow, SiteRow
from soilnail_qgis.results.result_file import ResultFile
from tests.plugin.support import assess, run, stretch_of_road, table_in
from tests.releases.frozen import RELEASES, SECTION, unpacked


def test_the_promised_algorithms_and_parameters_are_there(plugin):
    algorithms = {algorithm.name(): algorithm for algorithm in plugin.provider.algorithms()}
    steps = {
        "extract_sections",
        "export_section",
        "decide",
        "screen_corridor",
        "design_slopes",
        "check_section",
        "import_boreholes",
        "reprice",
        "report",
        "show_what_is_read",
    }
    assert set(algorithms) == {"assess_corridor", *steps}
    assert all(algorithm.shortHelpString() for algorithm in algorithms.values())
    names = {each.name() for each in algorithms["assess_corridor"].parameterDefinitions()}
    assert names >= {"ROAD", "DEM", "CONTOURS", "BOREHOLES", "STUDY", "OUTPUT"}


def test_nothing_given_is_one_clear_error(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"^Give a road and a DEM or contours"):
        assess(OUTPUT=str(tmp_path / "result.gpkg"))


def test_a_cancelled_run_leaves_the_earlier_result_whole(result, sample_data):
    before = result.path.read_bytes()
    feedback = QgsProcessingFeedback(False)
    feedback.setProgress(50)  # so that the first report of progress is a change
    feedback.progressChanged.connect(feedback.cancel)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        assess(feedback, STUDY=str(sample_data / "study.toml"), OUTPUT=str(result.path))
    assert result.path.read_bytes() == before


def test_imported_boreholes_can_be_assessed_as_layers(sample_data, tmp_path):
    outputs = run(
        "import_boreholes",
        {
            "FILES": [str(sample_data / "boreholes.csv")],
            "CRS": "EPSG:5235",
            "OUTPUT": str(tmp_path / "holes.gpkg"),
            "SOILS": str(tmp_path / "soils.csv"),
        },
    )
    with (sample_data / "boreholes.csv").open(encoding="utf-8") as file:
        logged = list(csv.DictReader(file))
    holes = QgsVectorLayer(outputs["BOREHOLES"], "holes", "ogr")
    assert holes.featureCount() == outputs["HOLE_COUNT"] == len({row["hole_id"] for row in logged})
    assert {row[0] for row in table_in(tmp_path / "soils.csv").rows} == {
        row["soil"] for row in logged
    }

    assess(
        ROAD=stretch_of_road(sample_data, 800, 820),
        DEM=str(sample_data / "dem.tif"),
        BOREHOLES=holes,
        SOILS=str(sample_data / "soils.csv"),
        OUTPUT=str(tmp_path / "result.gpkg"),
        LOAD=False,
    )
    cuts = ResultFile(tmp_path / "result.gpkg").rows(SectionRow, kind="cut")
    assert {row.ground_source for row in cuts} == {"boreholes"}


def test_doubled_rates_double_the_cost(result):
    rates = result.path.with_name("rates.csv")
    commands.run(["rates", "-o", rates])
    book = table_in(rates)
    costs = []
    for rate in ("100", "200"):
        for row in book.rows:
            row[book.header.index("rate")] = "" if row[book.header.index("resource")] else rate
        book.save()
        files = {"RESULT": str(result.path), "RATES": str(rates), "OUTPUT": str(result.path)}
        costs.append(run("reprice", files | {"LOAD": False})["COST"])
    assert costs[1] == pytest.approx(2 * costs[0]) and costs[0] > 0
    assert sum(site.cost for site in result.rows(SiteRow)) == pytest.approx(costs[1])


def test_the_three_deliverables(result, tmp_path):
    files = {"OUTPUT": "report.html", "BILL": "bill.xlsx", "DRAWINGS": "drawings.dxf"}
    run("report", {"RESULT": str(result.path)} | {k: str(tmp_path / v) for k, v in files.items()})
    site = result.rows(SiteRow)[0].site_id
    assert site in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert site in (tmp_path / "drawings.dxf").read_text(encoding="utf-8")
    assert "xl/workbook.xml" in zipfile.ZipFile(tmp_path / "bill.xlsx").namelist()


def test_a_section_and_the_set_out_points_are_exported(tmp_path):
    given = {"RESULT": str(unpacked(RELEASES[0], tmp_path) / "nails.gpkg")}
    files = {"SHEET": "s.html", "BOUNDARIES": "s.dxf", "TABLES": "s.csv"}
    paths = {name: str(tmp_path / file) for name, file in files.items()}
    run("export_section", given | paths | {"SECTION": SECTION})
    run("report", given | {"OUTPUT": None, "SETTING_OUT": str(tmp_path / "out.csv")})
    expected = {"s.html": "Slices", "s.dxf": "EXTERNAL", "s.csv": "Soils", "out.csv": "head_level"}
    for file, words in expected.items():
        assert words in (tmp_path / file).read_text(encoding="utf-8")
    with pytest.raises(QgsProcessingException, match=r"Did you mean"):
        run("export_section", given | paths | {"SECTION": SECTION[:-1]})


def test_a_model_passes_one_algorithms_layer_to_the_next(sample_data, project, tmp_path):
    source = QgsProcessingModelChildParameterSource
    road = project.addMapLayer(stretch_of_road(sample_data, 400, 440))
    values = {"ROAD": road.id(), "DEM": str(sample_data / "dem.tif"), "LOAD": False}
    first = QgsProcessingModelChildAlgorithm("soilnail:extract_sections")
    first.setChildId("first")
    for name, value in values.items():
        first.addParameterSources(name, [source.fromStaticValue(value)])
    second = QgsProcessingModelChildAlgorithm("native:centroids")
    second.setChildId("second")
    second.addParameterSources("INPUT", [source.fromChildOutput("first", "SECTIONS")])
    output = QgsProcessingModelOutput("points")
    output.setChildOutputName("OUTPUT")
    second.setModelOutputs({"points": output})
    QgsApplication.processingRegistry().addProvider(QgsNativeAlgorithms())
    model = QgsProcessingModelAlgorithm("model")
    for child in (first, second):
        child.reattach()
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()

    context = QgsProcessingContext()
    context.setProject(project)
    (target,) = model.destinationParameterDefinitions()
    points = str(tmp_path / "points.gpkg")
    assert model.run({target.name(): points}, context, QgsProcessingFeedback(False), {}, False)[1]
    assert {row["side"] for row in QgsVectorLayer(points).getFeatures()} == {"left", "right"}
