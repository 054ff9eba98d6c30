import sqlite3
from contextlib import closing

import numpy as np
import pytest

from soilnail.cli.main import main
from tests.survey.synthetic import ORIGIN, ramp, write_dem, write_lines

BOX = (-70, -30, 90, 70)
GENTLE = ramp((8, 22))
SOILS = "soil,gamma,c,phi\nTill,20,10,33\nSeam,18,0,6\nClay,19,90,0\n"
STUDY = """
[risk]
enabled = false
[nails]
horizontal_spacings = 1.5
row_spacings = 1.5
inclinations = 15
holes = 100
bars = 25
"""


@pytest.fixture
def run(tmp_path, capsys):
    def run_road(
        ground, log=None, water="", box=BOX, length=10, study="", table="sections", where="1"
    ):
        """Of a straight road: the row on its right, and what the run said."""
        (tmp_path / "study.toml").write_text(STUDY + study)
        road = write_lines(tmp_path / "road.gpkg", [[(0, 0), (0, length)]])
        words = ["--road", road, "--dem", write_dem(tmp_path / "dem.tif", ground, box)]
        if log:
            x, y = ORIGIN + np.array([30, 5])
            rows = [f"A,{x},{y},{base},{soil},{water}\n" for soil, base in log]
            (tmp_path / "holes.csv").write_text("id,x,y,base,soil,water_depth\n" + "".join(rows))
            (tmp_path / "soils.csv").write_text(SOILS)
            words += ["--boreholes", tmp_path / "holes.csv", "--soils", tmp_path / "soils.csv"]
        output = tmp_path / "out.gpkg"
        words = ["run", tmp_path / "study.toml", *words, "--jobs", 1, "-o", output]
        assert main(list(map(str, words))) == 0
        with closing(sqlite3.connect(output)) as database:
            database.row_factory = sqlite3.Row
            row = database.execute(
                f"SELECT * FROM {table} WHERE side = 'right' AND {where}"
            ).fetchone()
        return row, capsys.readouterr().err

    return run_road


@pytest.mark.parametrize(("soil", "water"), [("Till", 6), ("Clay", "")])
def test_a_pass_on_known_ground_is_not_qualified(run, soil, water):
    row, said = run(GENTLE, [(soil, 30)], water)
    assert row["status"] == "adequate"
    assert "only if" not in row["reason"] + said


@pytest.mark.parametrize(
    ("changes", "condition"),
    [
        ({"water": ""}, "the ground stays dry"),
        ({"box": (-70, -30, 20, 70), "log": None}, "the face ends where the terrain does"),
        ({"log": [("Till", 1)], "water": 1}, "the ground below the logs is no weaker"),
    ],
)
def test_a_pass_says_what_it_depends_on(run, changes, condition):
    row, said = run(**{"ground": GENTLE, "log": [("Till", 60)], "water": 6, **changes})
    assert row["status"] == "adequate"
    assert f"but only if {condition}" in row["reason"]
    assert f"The target is met only if {condition}: 1 section." in said


def test_a_hillside_that_runs_off_the_terrain_says_so(run):
    hillside = "slope_id IN (SELECT slope_id FROM slopes WHERE role = 'hillside')"
    row, _ = run(ramp((60, 17)), [("Till", 60)], 6, where=hillside)
    assert "but only if the face ends where the terrain does" in row["reason"]


def test_a_seam_that_would_fail_if_it_were_level(run):
    log = [("Till", 8.2), ("Seam", 8.6), ("Till", 30)]
    row, said = run(GENTLE, log, 4)
    assert row["status"] == "adequate"
    assert "does not run level" in row["reason"]
    assert "ground.interpolation" in said
    level, _ = run(GENTLE, log, 4, study="[ground]\ninterpolation = 'level'\n")
    assert level["fos_existing"] < level["fos_target"]


def test_a_site_is_designed_for_a_peak_between_its_stations(run):
    def ground(x, y):
        return 100 + np.clip(x - 6, 0, 5 + 3 * np.clip(1.2 - abs(y - 10) / 8, 0, 1))

    site, _ = run(ground, length=20, table="sites")
    assert site["height"] == pytest.approx(8, abs=0.3)
    assert "only if the ground is as strong as assumed" in site["warnings"]
    assert "higher than" not in site["warnings"]
