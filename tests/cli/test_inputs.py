import json

import pytest
import shapely

from soilnail.cli.main import main
from soilnail.corridor.ground.stations import by_chainage
from soilnail.corridor.slopes.survey import open_survey
from soilnail.result.reader import open_result
from soilnail.survey.boreholes.borehole import Borehole, Station
from soilnail.survey.terrain.settings import RoadSettings, TerrainSettings


def test_the_sample_is_read_whole(sample_data, capsys):
    assert main(["inputs", str(sample_data / "study.toml"), "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    (warning,) = found["warnings"]
    assert "BH02" in warning and not found["error"]  # it was drilled before its cut was made
    tables = [each for each in found["read"] if each["role"] in ("boreholes", "soils")]
    assert [each["ignored"] for each in tables] == [[], []]
    assert {each["role"] for each in found["read"]} >= {"road", "terrain"}


def test_what_was_read_reaches_the_result_and_the_report(sample_data, tmp_path, capsys):
    soils, changes = tmp_path / "soils.csv", tmp_path / "changes.json"
    soils.write_text("code,gamma (pcf),c,phi,<i>Colour\ndefault,115,146,28,red\n")
    tables = {"soils.csv": {"columns": {"c": "cohesion (psf)"}}, "gone.csv": {}}
    changes.write_text(json.dumps({"tables": tables, "slopes": {"spacing": 500}}))
    result, report = tmp_path / "out.gpkg", tmp_path / "report.html"
    files = ["--road", sample_data / "road.geojson", "--dem", sample_data / "dem.tif"]
    command = ["extract", *files, "--soils", soils, "-o", result]
    assert main(list(map(str, command))) == 2
    assert 'columns."c" = "cohesion (psf)"' in capsys.readouterr().err
    assert main(list(map(str, [*command, "--with", changes]))) == 0
    said = "cohesion from 'c' (psf, from the study)"
    assert said in capsys.readouterr().out
    with open_result(result) as opened:
        assert "mapping_not_used" in {notice.code for notice in opened.run.notices}
    assert main(["report", str(result), "-o", str(report)]) == 0
    page = report.read_text(encoding="utf-8")
    assert said.replace("'", "&#39;") in page and "&lt;i&gt;Colour" in page


def test_holes_are_placed_by_chainage_and_offset(sample_data):
    road = RoadSettings(file=sample_data / "road.geojson")
    (route,) = open_survey(road, TerrainSettings(dem=(sample_data / "dem.tif",))).routes
    holes = [Borehole(name, station=Station("", at, -12)) for name, at in (("A", 800), ("B", 9e4))]
    notices = []
    kept, (xy,) = by_chainage(holes, [route], notices.append)
    assert ([hole.id for hole in kept], notices[0].code) == (["A"], "hole_off_the_road")
    assert route.chainage_of(xy) == pytest.approx(800, abs=0.5)
    assert route.line.offset_curve(12).distance(shapely.Point(xy)) < 0.1  # shapely's left
