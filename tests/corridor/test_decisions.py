import geopandas
import numpy as np
import pytest
import shapely

from soilnail.cli.main import main
from soilnail.corridor.slopes.survey import open_survey
from soilnail.study.decisions import Decision
from soilnail.study.file import load_study
from soilnail.study.slopes import SlopeSettings
from soilnail.survey.terrain.settings import RoadSettings, TerrainSettings
from tests.survey.synthetic import (
    CRS,
    NORTHWARDS,
    ORIGIN,
    at,
    ramp,
    traced,
    write_dem,
    write_lines,
)

CUT_IN_HILLSIDE = ramp((6, 56.3), (20, 21.8))  # toe at 6 m, break at 10 m, top at 60 m


def decision(verb, *points, **keys):
    return Decision(do=verb, at=(ORIGIN + points).tolist(), **keys)


def decided(folder, ground, *decisions, **road):
    dem = write_dem(folder / "dem.tif", ground)
    road = RoadSettings(file=write_lines(folder / "road.gpkg", [NORTHWARDS]), **road)
    named = {f"d{k}": one for k, one in enumerate(decisions)}
    return open_survey(road, TerrainSettings(dem=(dem,)), SlopeSettings(), named)


def test_a_redrawn_crest_moves_the_face_and_the_hillside_follows(tmp_path):
    survey = decided(tmp_path, CUT_IN_HILLSIDE, decision("crest", (15, 30), (15, 70)))
    (cut, hillside), (beyond, _) = at(survey), at(survey, 80)
    assert (cut.crest_offset, cut.height, beyond.height) == pytest.approx((15, 8, 6), abs=0.1)
    assert hillside.toe_offset == pytest.approx(15, abs=0.1)
    assert survey.decisions.unused == []


def test_a_toe_and_a_crest_make_a_slope_of_a_low_bank(tmp_path):
    edges = decision("toe", (6, 20), (6, 60)), decision("crest", (8, 20), (8, 60))
    (slope,) = traced(decided(tmp_path, ramp((2, 45)), *edges))
    assert (slope.role, slope.kind) == ("roadside", "cut")
    measures = slope.chainage_from, slope.chainage_to, slope.height
    assert measures == pytest.approx((20, 60, 2), abs=0.2)


@pytest.mark.parametrize(("reverse", "parted_at"), [(False, 34), (True, 66)])
def test_one_part_of_a_split_slope_is_excluded(tmp_path, reverse, parted_at):
    made = decision("split", (9, 33.6)), decision("exclude", (9, 10), note="Quarry")
    parts = traced(decided(tmp_path, ramp((8, 45)), *made, reverse=reverse))
    assert [(s.chainage_from, s.chainage_to) for s in parts] == [(0, parted_at), (parted_at, 100)]
    verdicts = [(s.decision, s.note) for s in parts[:: -1 if reverse else 1]]
    assert verdicts == [("excluded", "Quarry"), ("", "")]


def test_two_slopes_merge_across_a_gap(tmp_path):
    def notched(x, y):
        return np.where(np.abs(y - 50) < 12, 100, ramp((8, 45))(x))

    assert len(traced(decided(tmp_path, notched))) == 2
    (slope,) = traced(decided(tmp_path, notched, decision("merge", (9, 20), (9, 80))))
    assert (slope.chainage_from, slope.chainage_to) == (0, 100)


def test_decisions_hold_on_new_terrain_and_touch_only_their_own_slope(tmp_path):
    made = decision("accept", (6.5, 50), note="Rock"), decision("treat", (30, 50))
    moved = decided(tmp_path, lambda x, y: CUT_IN_HILLSIDE(x - 2), *made, start_chainage=700)
    verdicts = {(s.role, s.decision, s.note) for s in traced(moved)}
    assert verdicts == {("roadside", "accepted", "Rock"), ("hillside", "treat", "")}


def test_a_role_given_in_degrees_reaches_the_sections(tmp_path):
    point = geopandas.GeoSeries([shapely.Point(ORIGIN + np.array([8, 50]))], crs=CRS).to_crs(4326)[
        0
    ]
    made = Decision(do="role", at=[point.coords[0]], crs="EPSG:4326", role="structure")
    survey = decided(tmp_path, CUT_IN_HILLSIDE, made)
    face, hillside = at(survey)
    assert (face.role, hillside.role) == ("structure", "hillside")
    assert survey.slope(face.slope_id).kind == "wall"


def test_a_decision_that_finds_no_slope_is_reported(tmp_path):
    made = decision("exclude", (-20, 50)), decision("merge", (8, 20), (40, 80))
    survey = decided(tmp_path, CUT_IN_HILLSIDE, *made)
    assert {slope.decision for slope in traced(survey)} == {""}
    assert [notice.code for notice in survey.decisions.unused] == ["decision_not_applied"] * 2


def test_the_command_saves_and_withdraws(tmp_path, capsys):
    study = tmp_path / "study.toml"
    study.write_text("# Mine\nformat_version = 1\n")

    def decide(*words):
        return main(["decide", str(study), *words])

    assert decide("split", "--at", "1", "-2") == decide("split", "--at", "3", "4") == 0
    assert decide("withdraw", "--name", "split_1") == 0
    before = study.read_text()
    for wrong in (["toe", "--at", "1", "2"], ["split", "--at", "1"], ["split", "--at", "nan", "1"]):
        assert decide(*wrong) == 2
    assert decide("withdraw", "--name", "split_1") == 2
    assert (study.read_text(), before.startswith("# Mine")) == (before, True)
    assert load_study(study).decisions == {"split_2": Decision(do="split", at=[(3, 4)])}
    assert "two or more different points" in capsys.readouterr().err
