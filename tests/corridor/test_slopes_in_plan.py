from itertools import pairwise

import numpy as np
import pytest
import shapely

from benchmarks.benched_roads import bench, found, rough_hillside
from soilnail.model.errors import InputError
from tests.survey.synthetic import (
    LEVEL,
    at,
    ramp,
    slopes,
    survey_of,
    survey_over,
    traced,
    write_dem,
    write_lines,
)


@pytest.fixture(scope="module")
def benched(tmp_path_factory):
    return bench(rough_hillside(3), 0.5, tmp_path_factory.mktemp("benched"))


def short_cut(x, y):
    """8 m at 45° on the right at chainage 30, dying out within 9 m each way."""
    return LEVEL + np.clip(x - 6, 0, 8) * np.clip(2.25 - abs(y - 30) / 4, 0, 1)


def spans(found):
    return [(s.role, s.kind, s.chainage_from, s.chainage_to) for s in found]


def test_known_cuts_and_fills_in_a_rough_hillside_are_found(benched):
    counts = found(benched)
    assert counts["cuts found"] == counts["fills found"] == [True, True]
    assert np.mean(counts["m² of roadside cut on the earthworks"]) > 0.8


@pytest.mark.parametrize(
    ("spacing", "road"), [(10, {}), (40, {}), (20, {"reverse": True}), (20, {"start_chainage": 7})]
)
def test_stations_and_direction_do_not_change_the_slopes(benched, spacing, road):
    surveys = (
        survey_of(benched.road, benched.dem),
        survey_of(benched.road, benched.dem, road, spacing=spacing),
    )
    usual, other = ({s.slope_id: s for s in traced(survey)} for survey in surveys)
    assert usual.keys() == other.keys()
    for name, slope in usual.items():
        one, two = (shapely.Polygon(each[name].outline) for each in (usual, other))
        assert one.symmetric_difference(two).area < 0.03 * one.area
        assert (other[name].height, other[name].role) == (pytest.approx(slope.height), slope.role)
    faces = [sum(p.width * p.height for p in slopes(s) if p.role == "roadside") for s in surveys]
    assert faces[1] == pytest.approx(faces[0], rel=0.07)


def test_sections_tile_their_slopes_which_keep_off_the_road_and_each_other(benched):
    survey = survey_of(benched.road, benched.dem)
    profiles, found = slopes(survey), traced(survey)
    assert [p.chainage for p in profiles] == sorted(p.chainage for p in profiles)
    for slope in found:
        stretches = [p.stretch for p in profiles if p.slope_id == slope.slope_id]
        assert (stretches[0][0], stretches[-1][1]) == (slope.chainage_from, slope.chainage_to)
        assert all(one[1] == other[0] for one, other in pairwise(stretches))
    outlines = [shapely.Polygon(slope.outline) for slope in found]
    assert shapely.union_all(outlines).area == pytest.approx(shapely.area(outlines).sum())
    traces = shapely.linestrings([p.trace for p in profiles])
    assert shapely.distance(survey.routes[0].line, [*outlines, *traces]).min() > 3.2


@pytest.mark.parametrize("spacing", [20, 50])
def test_a_slope_between_two_stations_has_a_section_at_its_highest(tmp_path, spacing):
    survey = survey_over(tmp_path, short_cut, spacing=spacing)
    highest = max(slopes(survey), key=lambda profile: profile.height)
    assert (highest.height, highest.angle) == pytest.approx((8, 45), abs=0.2)
    assert spans(traced(survey)) == [("roadside", "cut", 22, 38)]


@pytest.mark.parametrize(
    ("steps", "height"),
    [
        ([(6, 55), (3, 0), (6, 55), (3, 0), (6, 55), (20, 25)], 18),
        ([(6, 55), (2.5, 0), (2.5, 55)], 8.5),
        ([(8, 60), (2, 20)], 8),
        ([(5, 58), (60, 38)], 5),
        ([(22, 37)], 22),
        ([(32, 43)], 32),
        ([(10, 45), (3, 0)] * 3, 30),
        ([(8, 34), (3, 0)] * 4, 32),
        ([(7, 45), (2.5, 0)] * 3 + [(7, 45), (25, 22)], 28),
    ],
)
def test_a_roadside_face_has_its_benches_but_no_back_slope(tmp_path, steps, height):
    face = at(survey_over(tmp_path, ramp(*steps)))[0]
    assert (face.role, face.unbroken) == ("roadside", False)
    assert face.height == pytest.approx(height, abs=0.5)


def test_the_band_that_holds_the_road_and_its_ground_line(tmp_path):
    band, hillside = at(survey_over(tmp_path, ramp((-45, 32))))
    assert (band.role, band.unbroken, hillside.role) == ("roadside", True, "hillside")
    assert (band.height, band.height + hillside.height) == pytest.approx((6, 45), abs=0.4)
    assert band.ground[0][1] == pytest.approx(LEVEL - 45, abs=0.1)


@pytest.mark.parametrize(("far_bank", "roles"), [(9, []), (60, ["hillside"])])
def test_a_bank_across_a_river_counts_only_if_it_can_reach_the_road(tmp_path, far_bank, roles):
    fill, *others = at(survey_over(tmp_path, ramp((-6, 40), (15, 0), (far_bank, 50))))
    assert (fill.role, [p.role for p in others]) == ("roadside", roles)


@pytest.mark.parametrize(
    ("fields", "keys", "kind"),
    [
        ({"tunnel": ["F", "T", "F"]}, {}, "tunnel"),
        ({"Bridge": [None, "viaduct", "no"]}, {}, "bridge"),
        ({"other_tags": ["", '"layer"=>"1","bridge"=>"yes"', None]}, {}, "bridge"),
        ({"type": ["Road", "Bored tunnel", "Road"]}, {"structure_field": "TYPE"}, "tunnel"),
    ],
)
def test_a_tunnel_or_a_bridge_has_no_slopes(tmp_path, fields, keys, kind):
    lines = [[(0, a), (0, b)] for a, b in pairwise([0, 44, 52, 100])]
    road = write_lines(tmp_path / "road.gpkg", lines, **fields)
    survey = survey_of(road, write_dem(tmp_path / "dem.tif", ramp((9, 50))), **keys)
    assert spans(traced(survey)) == [
        ("roadside", "cut", 0, 44),
        *[("structure", kind, 44, 52)] * 2,
        ("roadside", "cut", 52, 100),
    ]


def test_a_sheer_face_in_a_cut_is_a_wall(tmp_path):
    def ground(x, y):
        return np.where(np.abs(y - 50) < 20, ramp((9, 89.9))(x), ramp((9, 65))(x))

    assert spans(traced(survey_over(tmp_path, ground))) == [
        ("roadside", "cut", 0, 30),
        ("structure", "wall", 30, 70),
        ("roadside", "cut", 70, 100),
    ]


def test_layers_mark_structures_failures_and_works(tmp_path):
    layers = {
        "structures": write_lines(tmp_path / "s.gpkg", [shapely.box(6, 60, 20, 100)]),
        "past_failures": write_lines(
            tmp_path / "f.gpkg",
            [shapely.Point(8, 9), shapely.box(0, 20, 9, 30), [(50, 0), (60, 0)]],
        ),
        "existing_works": write_lines(tmp_path / "w.gpkg", [[(6, 5), (6, 25)]], type=["Gabions"]),
    }
    cut, building = traced(survey_over(tmp_path, ramp((5, 60)), **layers))
    assert (cut.role, cut.past_failures, cut.existing_works) == ("roadside", 2, "Gabions")
    assert (building.kind, building.past_failures, building.existing_works) == ("building", 0, "")
    assert building.chainage_from == pytest.approx(60, abs=2)
    for wrong, cause in [
        ({"structures": "none.gpkg"}, "no such"),
        ({"structure_field": "a"}, "'a'"),
    ]:
        with pytest.raises(InputError, match=cause):
            survey_over(tmp_path, ramp((5, 60)), **wrong)


def test_the_sample_ends_in_a_hillside_with_a_bridge_and_a_wall(sample_data):
    files = sample_data / "road.geojson", sample_data / "dem.tif"
    found = traced(survey_of(*files, structures=sample_data / "walls.geojson", spacing=100))
    left = [s for s in found if s.chainage_from > 3000 and s.side == "left"]
    assert [s.kind for s in left if s.role != "hillside"] == ["cut", "bridge", "cut", "wall", "cut"]
    assert [s.role for s in left].count("hillside") == 2


def test_the_height_of_the_band_is_a_setting(tmp_path):
    band = at(survey_over(tmp_path, ramp((-45, 32)), band_height=12))[0]
    assert band.height == pytest.approx(12, abs=0.4)


@pytest.mark.parametrize(("lip", "role"), [(0.5, "roadside"), (2, "hillside")])
def test_ground_behind_a_lip_does_not_fall_from_the_road(tmp_path, lip, role):
    assert [p.role for p in at(survey_over(tmp_path, ramp((lip, 45), (-12, 35))))] == [role]


@pytest.mark.parametrize(("angle", "step"), [(38, 0), (55, 10 / np.tan(np.radians(55)))])
def test_a_crest_steps_aside_for_a_short_way_only_on_a_steep_cut(tmp_path, angle, step):
    usual, higher = ramp((6, angle), (30, 20)), ramp((16, angle), (20, 20))
    survey = survey_over(tmp_path, lambda x, y: np.where(abs(y - 50) < 8, higher(x), usual(x)))
    (cut,) = (slope for slope in traced(survey) if slope.role == "roadside")
    assert np.ptp(np.array(cut.crest)[:, 0]) == pytest.approx(step, abs=1)


def test_a_hillside_takes_no_ground_from_a_cut_that_dies_out_for_a_while(tmp_path):
    cut, plain = ramp((6, 60), (20, 25)), ramp((2, 60), (24, 25))

    def ground(x, y):  # the hillside ends long before the cut
        return np.where(abs(y - 40) < 4, plain(x), np.where(y < 80, cut(x), ramp((6, 60))(x)))

    survey = survey_over(tmp_path, ground, [[(0, 0), (0, 400)]], box=(-150, -50, 150, 450))
    (found,) = (slope for slope in traced(survey) if slope.role == "roadside")
    assert np.ptp(np.array(found.outline)[:, 1]) == pytest.approx(400, abs=1)


def test_a_place_steeper_than_the_sections_on_both_sides_gets_its_own(tmp_path):
    def ground(x, y):  # the steepest place of all is at 90
        return np.select([abs(y - 30) < 5, y > 85], [ramp((8, 50))(x), ramp((8, 60))(x)], gentle(x))

    gentle = ramp((8, 35))
    found = [p for p in slopes(survey_over(tmp_path, ground)) if 20 < p.chainage < 40]
    assert [p.angle for p in found] == pytest.approx([50], abs=1)
