import itertools
import math

import numpy as np
import pytest
import shapely
from pyproj import CRS as Crs
from scipy.special import fresnel

from soilnail.model.errors import InputError
from soilnail.survey.crs import Frame
from soilnail.survey.roads.road import read_road
from soilnail.survey.roads.route import Route
from soilnail.survey.roads.routes import routes_of
from soilnail.survey.terrain.settings import RoadSettings
from soilnail.survey.vectors import read_features
from tests.survey.synthetic import CRS, ORIGIN, write_lines

FRAME = Frame(Crs(CRS), Crs(CRS))
PARTS = [[(0, 0), (100, 0)], [(100, 30), (100, 0)], [(100.5, 30), (200, 30)]]


def routes(file, frame=FRAME, **keys):
    settings = RoadSettings(file=file, **keys)
    return routes_of(read_road(settings), frame, settings)[0]


@pytest.mark.parametrize("order", list(itertools.permutations(range(3))))
def test_parts_are_joined_by_position_not_storage_order(tmp_path, order):
    parts = [PARTS[index] for index in order]
    for name, lines in [("a.gpkg", parts), ("b.gpkg", [shapely.MultiLineString(parts)])]:
        (route,) = routes(write_lines(tmp_path / name, lines))
        assert route.length == pytest.approx(230)
        assert route.xy(115) - ORIGIN == pytest.approx([100, 15])


def test_z_m_repeated_vertices_and_repeated_lines(tmp_path):
    line = "LINESTRING ZM (0 0 5 0, 0 0 5 0, 30 40 90 50, 30 40 90 50)"
    (tmp_path / "a.csv").write_text(f'WKT,id\n"{line}",1\n"{line}",2\n')
    (route,) = routes(tmp_path / "a.csv", Frame())
    assert route.points.tolist() == [[0, 0], [30, 40]]


def test_a_junction_goes_straight_on_and_a_ring_is_whole(tmp_path):
    lines = [[(0, 0), (50, 0)], [(50, 0), (50, 70)], [(100, 0), (50, 0)]]
    ring = [[(300, 0), (310, 0), (310, 10)], [(310, 10), (300, 10), (300, 0)]]
    found = routes(write_lines(tmp_path / "a.gpkg", lines + ring))
    assert [(route.name, route.length) for route in found] == [("1", 100), ("2", 70), ("3", 40)]


def test_fields_give_routes_chainage_direction_and_attributes(tmp_path):
    lines = [[(0, 0), (60, 0)], [(60, 0), (100, 0)], [(100, 0), (150, 0)]]
    fields = {"Road": ["A9", "A9", "B1"], "km": ["2+040", "2+000", "0"], "risk": [3, 1, 2]}
    file = write_lines(tmp_path / "a.gpkg", lines, **fields)
    a9, b1 = routes(file, route_field="road", chainage_field="KM")
    assert (a9.name, a9.start, a9.end, b1.name) == ("A9", 2000, 2100, "B1")
    assert a9.xy(2000) - ORIGIN == pytest.approx([100, 0])
    assert [a9.attributes(chainage)["risk"] for chainage in (2000, 2039, 2041)] == [1, 1, 3]
    with pytest.raises(InputError, match="Did you mean 'Road'"):
        routes(file, route_field="rood")


def test_direction_is_steady_on_a_jagged_line_and_true_on_a_hairpin():
    along = np.arange(0, 201, 4.0)
    jagged = Route("", np.column_stack([along, (-1) ** np.arange(len(along))]))
    assert max(abs(jagged.tangent(c)[1]) for c in range(20, 200)) < math.sin(math.radians(2))
    turn = np.linspace(0, np.pi, 60)
    arc = 10 * np.column_stack([np.cos(turn), np.sin(turn)])
    hairpin = Route("", np.vstack([[(10, -50)], arc, [(-10, -50)]]))
    for angle in (1.0, np.pi / 2, 2.1):
        assert hairpin.normal(50 + 10 * angle) == pytest.approx(
            [np.cos(angle), np.sin(angle)], abs=0.02
        )


def test_layers_are_chosen_by_shape_or_by_name(tmp_path):
    file = tmp_path / "a.gpkg"
    write_lines(file, [shapely.box(0, 0, 9, 9)], layer="land")
    with pytest.raises(InputError, match="holds polygons, where lines are needed"):
        routes(file)
    write_lines(file, PARTS[:1], layer="road")
    assert routes(file)[0].length == 100
    write_lines(file, PARTS[1:2], layer="track")
    with pytest.raises(InputError, match="several line layers: road, track"):
        routes(file)
    assert routes(file, layer="Track")[0].length == 30


def test_polygons_come_in_the_working_frame_with_their_attributes(tmp_path):
    two = shapely.MultiPolygon([shapely.box(0, 0, 10, 10), shapely.box(20, 0, 30, 5)])
    file = write_lines(tmp_path / "a.gpkg", [two], to_crs=4326, unit=["clay"])
    features = read_features(file, "polygon", FRAME)
    assert [feature.geometry.area for feature in features] == pytest.approx([100, 50])
    assert [(f.attributes["unit"], f.number) for f in features] == [("clay", 1)] * 2


@pytest.mark.parametrize(
    ("name", "length", "start"),
    [
        ("aplitop_1", 507.067, 0),
        ("finland_m3", 1266.246, 0),
        ("indot_twin_branch_usft", 2796.679 * 1200 / 3937, 2103.72056 * 1200 / 3937),
    ],
)
def test_landxml_alignments_have_their_stated_lengths(real_data, name, length, start):
    file = real_data / "alignments" / f"{name}.xml"
    crs = read_road(RoadSettings(file=file)).crs
    (route,) = routes(file, Frame(crs, crs))
    assert (route.length, route.start) == pytest.approx((length, start), abs=0.01)
    assert (crs and crs.to_epsg()) == (3875 if name == "finland_m3" else None)


def landxml(path, geometry):
    path.write_text(
        '<LandXML><Units><Metric linearUnit="meter"/></Units><Alignments><Alignment name="a">'
        f"<CoordGeom>{geometry}</CoordGeom></Alignment></Alignments></LandXML>"
    )
    return path


def test_a_clothoid_follows_the_fresnel_integrals(tmp_path):

    scale = math.sqrt(math.pi * 40 * 60)
    north, east = (scale * value for value in fresnel(np.array([30, 60]) / scale))
    spiral = (
        '<Spiral rot="ccw" length="60" radiusStart="INF" radiusEnd="40">'
        f"<Start>0 0</Start><End>{north[1]} {east[1]}</End></Spiral>"
    )
    (route,) = routes(landxml(tmp_path / "a.xml", spiral), Frame())
    assert route.xy(30) == pytest.approx([east[0], north[0]], abs=0.002)


@pytest.mark.parametrize(
    ("geometry", "cause"),
    [
        ("<Line><Start>0 0</Start></Line>", "line 1, Line: has no End point"),
        ("<Line><Start>0 x</Start></Line>", "'0 x' should be 2 or more numbers"),
        ("<Line>", "not well-formed XML"),
        ("<Line><Start>0 0</Start><End>0 9</End></Line>" * 2, "starts 9.0 m from the end"),
    ],
)
def test_bad_landxml_is_named(tmp_path, geometry, cause):
    with pytest.raises(InputError, match=cause):
        routes(landxml(tmp_path / "a.xml", geometry), Frame())


@pytest.mark.parametrize("radius", [20, 60, 300])
def test_a_road_that_ends_on_a_bend_keeps_its_direction_to_the_end(radius):
    angles = np.linspace(0, 60 / radius, 41)
    route = Route("", radius * np.column_stack([np.cos(angles), np.sin(angles)]))
    for chainage in (0, 5, 30, route.end):
        angle = chainage / radius
        assert route.normal(chainage) == pytest.approx([np.cos(angle), np.sin(angle)], abs=0.02)
