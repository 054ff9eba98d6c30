import numpy as np
import pytest

from soilnail.cli.main import main
from tests.survey.synthetic import NORTHWARDS, ramp, survey_over, write_dem, write_lines


def short_cut(middle):
    """8 m at 45° on the right, dying out within 9 m each way."""
    return lambda x, y: 100 + np.clip(x - 6, 0, 8) * np.clip(2.25 - abs(y - middle) / 4, 0, 1)


def flagged(survey):
    return [profile for profile in survey.profiles() if "slope_ahead" in profile.flags]


@pytest.mark.parametrize(("spacing", "section_id"), [(20, "0+020-R1"), (50, "0+000-R1")])
def test_a_slope_that_no_station_sees_is_flagged(tmp_path, spacing, section_id):
    (profile,) = flagged(survey_over(tmp_path, short_cut(30), spacing=spacing))
    assert (profile.section_id, profile.status) == (section_id, "no_slope")
    assert "near chainage 30 m, is a cut of 8.0 m at 45°" in profile.reason


@pytest.mark.parametrize("ground", [short_cut(40), ramp((2, 45)), ramp((20, 10))])
def test_a_slope_that_a_station_sees_and_ground_under_the_thresholds_are_not(tmp_path, ground):
    assert flagged(survey_over(tmp_path, ground)) == []


def test_the_run_and_the_report_say_so(tmp_path, capsys):
    road = write_lines(tmp_path / "road.gpkg", [NORTHWARDS])
    dem, result = write_dem(tmp_path / "dem.tif", short_cut(30)), tmp_path / "out.gpkg"
    assert main(["extract", *map(str, ["--road", road, "--dem", dem, "-o", result])]) == 0
    assert "before the next station is not analysed: 1 section" in capsys.readouterr().err
    assert main(["report", str(result), "-o", str(tmp_path / "r.html")]) == 0
    assert "just beyond 0+020-R1" in (tmp_path / "r.html").read_text(encoding="utf-8")
