import csv

import geopandas
import numpy as np
import pytest
import shapely
from pyproj import Transformer

from soilnail.corridor.ground.loading import load_ground
from soilnail.corridor.ground.siting import projection
from soilnail.corridor.slopes.profile import Placement, SlopeProfile
from soilnail.corridor.slopes.survey import open_survey
from soilnail.model.errors import InputError
from soilnail.model.section_file import SoilEntry
from soilnail.study.ground import GroundSettings
from soilnail.survey.roads.route import Route
from soilnail.survey.terrain.settings import RoadSettings, TerrainSettings
from tests.wording import said


@pytest.fixture(scope="module")
def survey(sample_data):
    road = RoadSettings(file=sample_data / "road.geojson")
    return open_survey(road, TerrainSettings(dem=(sample_data / "dem.tif",)))


@pytest.fixture(scope="module")
def slopes(survey):
    return {p.chainage: p for p in survey.profiles() if p.status == "slope"}


@pytest.fixture
def load(sample_data, survey, tmp_path):
    def load_changed(change=lambda row: {}, entries=None, **settings):
        with (sample_data / "boreholes.csv").open() as file:
            rows = [row | change(row) for row in csv.DictReader(file)]
        with (tmp_path / "holes.csv").open("w", newline="") as file:
            csv.writer(file).writerows([rows[0], *(row.values() for row in rows)])
        files = {"boreholes": (tmp_path / "holes.csv",), "soils": sample_data / "soils.csv"}
        return load_ground(GroundSettings(**files | settings), entries or {}, survey)

    return load_changed


def in_hole(name, **changes):
    return lambda row: changes if row["hole_id"] == name else {}


def test_no_hole_is_lost_or_doubled_at_a_bend(load, slopes):
    model = load()
    for profile in slopes.values():
        face = shapely.LineString(profile.trace)
        near = [log.id for log in model.logs if face.distance(shapely.Point(log.xy)) < 100]
        assert sorted(hole.id for hole in model.section(profile)[1].holes) == sorted(near)
    # BH07 is 28 m from the centreline, inside a bend of radius 260 m.
    for chainage in (1060, 1120, 1200):
        (hole,) = (h for h in model.section(slopes[chainage])[1].holes if h.id == "BH07")
        assert hole.x == pytest.approx(28, abs=0.3)


def test_a_hole_inside_a_hairpin_keeps_its_offset_from_each_leg():
    turn = np.linspace(-np.pi / 2, np.pi / 2, 30)
    route = Route("", np.r_[[(-200, -15)], 15 * np.c_[np.cos(turn), np.sin(turn)], [(-200, 15)]])
    for chainage, offset in ((120, 20), (route.end - 120, 10)):
        centre = tuple(route.xy(chainage))
        placement = Placement(centre, tuple(-route.normal(chainage)))
        profile = SlopeProfile("s", "", chainage, "left", "slope", placement, centre, (0, 0), ())
        assert projection((-40, 5), profile, route)[0] == pytest.approx(offset)


def test_a_far_hole_on_the_road_stays_at_the_foot_of_a_skew_face():
    route = Route("", np.array([(-200.0, 0.0), (200.0, 0.0)]))
    placement = Placement((0, 0), (0.6, 0.8))
    profile = SlopeProfile("s", "", 200, "left", "slope", placement, (0, 0), (0, 0), (), skew=37)
    assert projection((60, 0), profile, route)[0] == pytest.approx(0)
    assert projection((10, 5), profile, route)[0] == pytest.approx(10)


def test_a_changed_hole_changes_only_the_sections_within_its_reach(load, slopes):
    before, after = load(), load(in_hole("BH12", water_depth="2"))
    changed = [
        c for c, profile in slopes.items() if before.section(profile) != after.section(profile)
    ]
    assert changed == list(range(1980, 2161, 20))


def test_an_unknown_code_is_named_with_its_hole_and_row(load, slopes):
    change = in_hole("BH15", soil="Peat")
    with pytest.raises(InputError, match=r"row \d+: hole BH15 has the soil code 'Peat'"):
        load(change)
    assert load(change, unknown_soils="default").section(slopes[2540])[1].source == "assumed"
    peat = SoilEntry(unit_weight=11, cohesion=5, friction_angle=20)
    assert list(load(change, {"peat": peat}).section(slopes[2540])[0].soils) == ["peat"]


def test_an_overlap_takes_the_weaker_soil(load):
    model = load(
        lambda row: {"top": "0.2"} if row["soil"] == "FR" and row["hole_id"] == "BH15" else {}
    )
    assert any("BH15 has overlapping" in warning for warning in said(model.notices))
    assert model.logs == load().logs


def test_fill_in_the_joints_of_a_rock_is_not_made_ground(load):
    model = load(
        lambda row: {"description": "Joints with clay fill"} if row["soil"] == "FR" else {}
    )
    assert {log.id for log in model.logs if log.made_ground} == {"BH09", "BH10", "BH16"}


def test_holes_in_degrees_or_in_a_named_crs(load, slopes):
    def moved(crs):
        transform = Transformer.from_crs(5235, crs, always_xy=True).transform
        names = ("easting", "northing")
        return lambda row: dict(zip(names, transform(*(float(row[n]) for n in names)), strict=True))

    expected = load().section(slopes[420])[1].hole_names
    assert load(moved(4326)).section(slopes[420])[1].hole_names == expected
    assert (
        load(moved(32644), boreholes_crs="EPSG:32644").section(slopes[420])[1].hole_names
        == expected
    )
    assert "no hole is near the road" in said(load(moved(32644)).notices)[0]
    with pytest.raises(InputError, match="x and y change places"):
        load(lambda row: {"easting": row["northing"], "northing": row["easting"]})


@pytest.mark.parametrize("level", ["", "0", "5300"])
def test_a_missing_or_impossible_level_takes_the_terrain(load, slopes, level):
    model = load(in_hole("BH01", ground_level=level))
    assert any(
        "BH01" in warning and "terrain's is used" in warning for warning in said(model.notices)
    )
    assert model.section(slopes[320])[0] == load().section(slopes[320])[0]


def test_geology_fills_in_only_where_no_hole_is_near(load, slopes, tmp_path):
    areas = [shapely.LineString(slopes[c].trace).buffer(5) for c in (420, 2900)]
    layer = geopandas.GeoDataFrame({"id": [1, 2], "lex": ["cf", "hwr"]}, geometry=areas, crs=5235)
    layer.to_crs(4326).to_file(tmp_path / "geology.gpkg")
    model = load(geology=tmp_path / "geology.gpkg")
    sources = [model.section(slopes[chainage])[1].source for chainage in (420, 2900, 2940)]
    assert sources == ["boreholes", "geology", "assumed"]
    assert list(model.section(slopes[2900])[0].soils) == ["HWR"]


def test_the_default_soil_can_be_replaced_and_stays_assumed(load, slopes):
    own = SoilEntry(unit_weight=20, cohesion=1, friction_angle=25)
    for name in ("Default", "the only soil"):
        section, record = load(entries={name: own}, boreholes=(), soils=None).section(slopes[420])
        assert (section.soils["default"].friction_angle, record.source) == (25, "assumed")
    assert load(soils=None).section(slopes[420])[1].source == "assumed"
