"""A value that makes no sense is caught whichever way it comes in."""

import html
import json
import sqlite3
from contextlib import closing

import numpy as np
import pytest

from soilnail.cli.main import main
from tests.model.test_plausibility import BANK, data
from tests.survey.synthetic import ORIGIN, ramp, write_dem, write_lines

STUDY = """
road.file = "road.gpkg"
terrain.dem = ["dem.tif"]
ground = {boreholes = ["holes.csv"], soils = "soils.csv"}
risk.enabled = false
"""
SOIL = "unit_weight = {}\ncohesion = 20\nfriction_angle = 33\n"


@pytest.fixture
def run(tmp_path):
    def run_road(study="", soil="20,20,33"):
        write_lines(tmp_path / "road.gpkg", [[(0, 0), (0, 10)]])
        write_dem(tmp_path / "dem.tif", ramp((8, 22)), (-70, -30, 90, 70))
        x, y = ORIGIN + np.array([30, 5])
        (tmp_path / "holes.csv").write_text(f"id,x,y,base,soil,water_depth\nA,{x},{y},30,RS1,9\n")
        (tmp_path / "soils.csv").write_text(f"soil,gamma,c,phi\nRS1,{soil}\n")
        (tmp_path / "study.toml").write_text(STUDY + study)
        words = ["run", tmp_path / "study.toml", "--jobs", 1, "-o", tmp_path / "out.gpkg"]
        return main(list(map(str, words)))

    return run_road


@pytest.mark.parametrize(
    ("given", "code"),
    [
        ({"soil": "95,20,33"}, "soil_value_doubtful"),
        ({"study": "[soils.RS1]\n" + SOIL.format(95)}, "soil_value_doubtful"),
        ({"study": '[overrides."0+000-R1".soils.RS1]\ncohesion = 900'}, "soil_very_strong"),
        ({"study": "[soils.RS-1]\n" + SOIL.format(19)}, "study_soil_not_used"),
        (
            {"study": '[overrides."0+000-R1"]\nwater_table = [[-20, 999], [50, 999]]'},
            "water_above_ground",
        ),
    ],
)
def test_a_doubt_reaches_the_result_and_the_report(run, tmp_path, given, code):
    assert run(**given) == 0
    with closing(sqlite3.connect(tmp_path / "out.gpkg")) as database:
        query = "SELECT severity, message FROM notices WHERE code = ?"
        severity, message = database.execute(query, [code]).fetchone()
    assert severity == "severe"
    assert main(["report", str(tmp_path / "out.gpkg"), "-o", str(tmp_path / "r.html")]) == 0
    assert message in html.unescape((tmp_path / "r.html").read_text(encoding="utf-8"))


@pytest.mark.parametrize("table", ["[soils.RS1]\n", '[overrides."0+000-R1".soils.RS1]\n'])
def test_a_density_is_refused_in_a_study_and_in_an_override(run, capsys, table):
    assert run(table + SOIL.format(1.9)) == 2
    assert "soils.RS1.unit_weight: looks like a density" in capsys.readouterr().err


@pytest.mark.parametrize("command", ["analyse", "design"])
@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"water_table": [[-20, 112], [50, 112]]}, "above the ground"),
        ({"ground": BANK}, "is not analysed"),
    ],
)
def test_a_doubt_reaches_the_commands_for_one_section(tmp_path, capsys, command, keys, words):
    (tmp_path / "cut.json").write_text(json.dumps(data(**keys)))
    assert main([command, str(tmp_path / "cut.json"), "--json"]) == 0
    assert words in " ".join(json.loads(capsys.readouterr().out)["warnings"])
