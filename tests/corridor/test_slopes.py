import math

import numpy as np
import pytest

from soilnail.model.errors import InputError
from tests.survey.synthetic import (
    LEVEL,
    NORTHWARDS,
    ORIGIN,
    at,
    grid,
    ramp,
    slopes,
    survey_of,
    survey_over,
    write_lines,
    write_raster,
)
from tests.wording import said


def measures(profile):
    return profile.toe_offset, profile.crest_offset, profile.height, profile.angle


def holed(ground, start, end):
    return lambda x, y: np.where((x > start) & (x < end) & (y < 70), np.nan, ground(x))


@pytest.mark.parametrize("bearing", [0, 90, 180, 270, 37])
def test_a_cut_is_measured_on_a_road_of_any_bearing(tmp_path, bearing):
    east, north = (round(f(math.radians(bearing)), 12) for f in (math.sin, math.cos))
    survey = survey_over(
        tmp_path,
        lambda x, y: ramp((13, 66))(x * north - y * east),
        [[(0, 0), (80 * east, 80 * north)]],
        box=(-200, -200, 200, 200),
    )
    (cut,) = at(survey)
    assert measures(cut) == pytest.approx((6, 11.79, 13, 66), abs=0.25)
    assert (cut.section_id, cut.kind, cut.width, cut.flags) == ("0+040-R1", "cut", 20, ())
    assert [profile.status for profile in at(survey, side="left")] == ["no_slope"]
    assert sum(profile.width for profile in slopes(survey)) == pytest.approx(80)


def test_a_fill_rises_towards_its_road(tmp_path):
    (fill,) = at(survey_over(tmp_path, lambda x, y: ramp((-10, 45))(-x)), side="left")
    assert (fill.kind, fill.carriageways) == ("fill", ((-3.5, 3.5),))
    assert measures(fill) == pytest.approx((-16, -6, 10, 45), abs=0.1)
    assert np.array(fill.ground) == pytest.approx(
        np.array([(-36, 90), (-16, 90), (-6, 100), (14, 100)]), abs=0.1
    )
    assert fill.placement.xy(fill.face[0]) - ORIGIN == pytest.approx([-16, 40], abs=0.1)


@pytest.mark.parametrize(
    ("steps", "benches", "height"),
    [([(6, 55), (2.5, 0), (6, 55), (2.5, 0), (6, 55)], 2, 18), ([(20, 35)], 0, 20)],
)
def test_noise_neither_makes_nor_loses_benches(tmp_path, steps, benches, height):
    noise = np.random.default_rng(3).normal
    found = slopes(survey_over(tmp_path, lambda x, y: ramp(*steps)(x) + noise(0, 0.08, x.shape)))
    assert [profile.benches for profile in found] == [benches] * 6
    assert [profile.height for profile in found] == pytest.approx([height] * 6, abs=0.4)
    assert max(len(profile.ground) for profile in found) <= 14


def test_fill_then_ditch_then_cut(tmp_path):
    fill, cut = at(survey_over(tmp_path, ramp((-4, 26), (2, 0), (7, 40))))
    assert [(p.section_id, p.kind) for p in (fill, cut)] == [
        ("0+040-R1", "fill"),
        ("0+040-R2", "cut"),
    ]
    assert (fill.height, cut.height, cut.angle) == pytest.approx((4, 7, 40), abs=0.3)


def test_a_steep_cut_is_not_lost_in_the_hillside_above_it(tmp_path):
    (alone,) = at(survey_over(tmp_path, ramp((5, 60), (40, 10))))
    cut, hillside = at(survey_over(tmp_path, ramp((5, 60), (90, 22))))
    for profile in (alone, cut):
        assert (profile.height, profile.angle) == pytest.approx((5, 60), abs=1)
    assert set(hillside.flags) == {"hillside", "open_ended"}
    assert (hillside.crest_offset, hillside.angle) == pytest.approx((100, 22), abs=0.1)


def test_a_slope_counts_by_its_distance_and_its_height(tmp_path):
    assert at(survey_over(tmp_path, ramp((4, 30), start=30)))[0].toe_offset == pytest.approx(
        30, abs=0.2
    )
    assert at(survey_over(tmp_path, ramp((35, 60), start=65)))[0].status == "slope"
    (far,) = at(survey_over(tmp_path, ramp((4, 30), start=65)))
    assert (far.status, "One of 4.0 m starts at 65 m" in far.reason) == ("no_slope", True)


def test_the_back_of_a_ridge_is_not_a_fill(tmp_path):
    assert [p.kind for p in at(survey_over(tmp_path, ramp((9, 45), (5, 0), (-8, 30))))] == ["cut"]


@pytest.mark.parametrize(
    ("step", "keys", "found"),
    [
        ((3, 17), {}, True),
        ((2.8, 45), {}, False),
        ((8, 15), {}, False),
        ((2.8, 45), {"min_height": 2}, True),
        ((8, 15), {"min_angle": 12}, True),
    ],
)
def test_thresholds(tmp_path, step, keys, found):
    assert bool(slopes(survey_over(tmp_path, ramp(step), **keys))) == found


def test_heights_in_whole_metres_make_no_benches(tmp_path):
    values, transform = grid(ramp((15, 19)))
    dem = write_raster(tmp_path / "a.tif", values.round().astype("int16"), transform)
    (cut,) = at(survey_of(write_lines(tmp_path / "a.gpkg", [NORTHWARDS]), dem))
    assert (cut.height, cut.angle, cut.benches) == pytest.approx((15, 19, 0), abs=0.9)


def test_a_small_hole_is_bridged_and_flagged(tmp_path):
    (cut,) = at(survey_over(tmp_path, holed(ramp((15, 35)), 14, 18)))
    assert (cut.flags, (cut.height, cut.angle)) == (("bridged",), pytest.approx((15, 35), abs=0.2))


@pytest.mark.parametrize("hole", [(-20, 20), (4, 40), (13, 24), (7.9, 999), (4, 999)])
def test_a_line_across_nodata_is_no_data_and_never_no_slope(tmp_path, hole):
    (profile,) = at(survey_over(tmp_path, holed(ramp((15, 35)), *hole)))
    assert (profile.status, "terrain" in profile.reason) == ("no_data", True)


def test_a_face_at_the_edge_of_the_terrain_is_flagged(tmp_path):
    (cut,) = at(survey_over(tmp_path, holed(ramp((30, 45)), 16, 999)))
    assert (cut.flags, cut.height) == (("cut_off",), pytest.approx(9.5, abs=0.1))


def test_coarse_cells_are_warned_of(tmp_path):
    survey = survey_over(tmp_path, ramp((13, 66)), cell=10.0)
    assert "cells of 10 m are too coarse" in said(survey.notices)[0]
    assert all("coarse" in profile.flags for profile in survey.profiles())


def test_a_hillside_that_shows_no_road_is_parted_at_the_road(tmp_path):
    survey = survey_over(tmp_path, lambda x, y: LEVEL + np.clip(x, -30, 30) / 2)
    (fill,), (cut,) = at(survey, side="left"), at(survey)
    assert (fill.crest_offset, cut.toe_offset, cut.flags) == (-3.5, 3.5, ("road_on_face",))


@pytest.mark.parametrize(("angle", "skew"), [(40, 35), (60, 45), (20, 45)])
def test_a_skew_face_is_cut_down_its_steepest_line(tmp_path, angle, skew):
    across, along = math.cos(math.radians(skew)), math.sin(math.radians(skew))
    ground = ramp((8, angle), start=20)
    survey = survey_over(tmp_path, lambda x, y: ground(x * across + (y - 40) * along), spacing=10)
    (cut,) = at(survey)
    apparent = math.degrees(math.atan(math.tan(math.radians(angle)) * across))
    assert (cut.height, cut.angle, cut.square_angle) == pytest.approx((8, angle, apparent), abs=1)
    along_road = cut.stretch[1] - cut.stretch[0]
    assert (cut.skew, cut.width) == pytest.approx((skew, along_road / across), rel=0.08)


def test_width_follows_the_radius_of_the_face(tmp_path):
    turn = np.linspace(0, np.pi, 200)
    road = 60 * np.column_stack([np.cos(turn), np.sin(turn)])

    def ground(x, y):
        return ramp((10, 45))(np.abs(np.hypot(x, y) - 60))

    survey = survey_over(tmp_path, ground, [road], box=(-200, -99, 200, 200))
    widths = [at(survey, 80, side)[0].width for side in ("left", "right")]
    assert widths == pytest.approx([20 * 49 / 60, 20 * 71 / 60], rel=0.01)


def test_the_users_toe_and_crest(tmp_path):
    survey = survey_over(tmp_path, lambda x, y: ramp((10, 45))(x) + ramp((-2, 45))(-x))
    (cut,), (low,) = at(survey), at(survey, side="left")
    moved = survey.with_face(cut, None, 12)
    assert (moved.section_id, moved.flags) == (cut.section_id, ("overridden",))
    assert measures(moved) == pytest.approx((6, 12, 6, 45), abs=0.1)
    forced = survey.with_face(low, -8, -6)
    assert (forced.status, forced.kind, forced.height) == (
        "slope",
        "fill",
        pytest.approx(2, abs=0.2),
    )
    for profile, toe, crest, cause in [
        (cut, 16, 6, "10.0 m below the toe"),
        (cut, -8, -6, "not on the right side"),
        (low, -8, None, "Give both"),
    ]:
        with pytest.raises(InputError, match=cause):
            survey.with_face(profile, toe, crest)


def test_drawn_lines_take_the_place_of_the_nearest_station(tmp_path):
    drawn = write_lines(tmp_path / "lines.gpkg", [[(40, 43), (3, 43)]])
    survey = survey_over(tmp_path, ramp((10, 45)), road_keys={"section_lines": drawn})
    (cut,) = at(survey, 43)
    assert (cut.section_id, cut.flags, cut.stretch) == ("0+043d-R1", ("drawn",), (31.5, 51.5))
    assert (len(at(survey, 40)), len(at(survey, 40, "left"))) == (0, 1)
    assert sum(profile.width for profile in slopes(survey)) == pytest.approx(100)
    keys = {"section_lines": drawn, "section_lines_only": True}
    assert len(list(survey_over(tmp_path, ramp((10, 45)), road_keys=keys).profiles())) == 1
    write_lines(drawn, [[(20, 0), (20, 50)]])
    with pytest.raises(InputError, match="feature 1: does not meet the road"):
        survey_over(tmp_path, ramp((10, 45)), road_keys=keys)


def test_ids_follow_the_start_chainage(tmp_path):
    survey = survey_over(tmp_path, ramp((10, 45)), road_keys={"start_chainage": -30}, spacing=12.5)
    assert [p.section_id for p in slopes(survey)][:4] == [
        "m0+025-R1",
        "m0+012.5-R1",
        "0+000-R1",
        "0+012.5-R1",
    ]
