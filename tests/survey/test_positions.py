"""Datums, chainage, drawings and paths: whatever decides where a thing lies."""

import math

import ezdxf
import geopandas
import numpy as np
import pytest
import shapely
from pyproj import CRS as Crs

from soilnail.model.errors import InputError
from soilnail.survey.crs import Frame
from soilnail.survey.roads.road import read_road
from soilnail.survey.roads.routes import routes_of
from soilnail.survey.terrain.settings import RoadSettings
from soilnail.survey.vectors import read_features
from tests.survey.synthetic import (
    CRS,
    NORTHWARDS,
    ORIGIN,
    assert_is_the_cut,
    codes,
    cut,
    north_up,
    survey_of,
    write_dem,
    write_lines,
    write_raster,
)

KANDAWALA = "EPSG:5234"
HILL_ROAD = shapely.LineString([(200_000, 200_000), (200_000, 200_100)])
TO_WGS84 = (
    "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=cart "
    "+ellps=evrst30 +step +proj=helmert +x=-97 +y=787 +z=116 +step +inv +proj=cart +ellps=WGS84 "
    "+step +proj=unitconvert +xy_in=rad +xy_out=deg"
)


def write_road(path, crs, to_crs=None):
    road = geopandas.GeoSeries([HILL_ROAD], crs=crs)
    (road.to_crs(to_crs) if to_crs else road).to_file(path)
    return path


@pytest.fixture
def hill(tmp_path):
    level, corner = np.full((300, 300), 500, "float32"), north_up(199_700, 200_300, 2, 2)
    return write_raster(tmp_path / "dem.tif", level, corner, KANDAWALA)


def test_a_shift_coarser_than_the_slopes_is_reported(tmp_path, hill):
    found = survey_of(write_road(tmp_path / "road.gpkg", KANDAWALA, 4326), hill)
    assert codes(found) == ["datum_shift_coarse"]
    assert "good to 35 m" in found.readings[0].crs
    found = survey_of(write_road(tmp_path / "same.gpkg", KANDAWALA, 4244), hill)
    assert codes(found) == []
    read_features(tmp_path / "road.gpkg", "line", found.frame)
    assert codes(found.frame.ledger) == ["datum_shift_coarse"]


def test_an_unknown_datum_is_reported(tmp_path, hill):
    unknown = "+proj=longlat +ellps=WGS84"
    found = survey_of(write_road(tmp_path / "road.gpkg", KANDAWALA, unknown), hill)
    assert [(n.code, n.severity) for n in found.notices] == [("datum_unknown", "severe")]


def test_a_chosen_transformation_is_used_either_way_round(tmp_path, hill):
    """EPSG's own has z = 86 m. At 7° N, 30 m more moves a point 30 cos 7° along the meridian."""
    road = write_road(tmp_path / "road.gpkg", KANDAWALA, 4326)
    chosen = {"source": "EPSG:4244", "target": "EPSG:4326", "operation": TO_WGS84}
    found = survey_of(road, hill, terrain_keys={"transformations": [chosen]})
    expected = (200_000, 200_000 - 30 * math.cos(math.radians(7)))
    assert (found.routes[0].points[0], codes(found)) == (pytest.approx(expected, abs=0.1), [])
    for operation, cause in [
        ("+proj=axisswap +order=2,1", "does not lead to the road"),
        ("+proj=hgridshift +grids=absent.gsb", "cannot be used"),
    ]:
        keys = {"transformations": [chosen | {"operation": operation}]}
        with pytest.raises(InputError, match=f"terrain.transformations.*{cause}"):
            survey_of(road, hill, terrain_keys=keys)


def routes(file, **keys):
    road = read_road(settings := RoadSettings(file=file, **keys))
    found, notices = routes_of(road, Frame(road.crs, road.crs), settings)
    return found, [notice.code for notice in notices]


def spans(found):
    return [(route.name, round(route.start, 2), round(route.end, 2)) for route in found]


@pytest.mark.parametrize("ahead", [1400, 1020, 0])
def test_a_jump_in_the_chainage_field_is_followed(tmp_path, ahead):
    lines = [[(0, 0), (50, 0)], [(50, 0), (100, 0)]]
    file = write_lines(tmp_path / "a.gpkg", lines, ch=[1000, ahead], bridge=["no", "yes"])
    found, said = routes(file, chainage_field="ch")
    assert (spans(found), said) == (
        [("", 1000, 1050), ("eq1", ahead, ahead + 50)],
        ["chainage_jumps"],
    )
    assert found[1].xy(ahead + 10) - ORIGIN == pytest.approx([60, 0])
    assert [route.attributes(route.start + 1)["bridge"] for route in found] == ["no", "yes"]
    found, said = routes(file, chainage_field="ch", start_chainage=0)
    assert (spans(found), said) == ([("", 0, 100)], ["station_equations_not_applied"])


def test_chainage_in_kilometres_is_asked_about(tmp_path):
    lines = [[(0, 0), (500, 0)], [(500, 0), (900, 0)]]
    file = write_lines(tmp_path / "a.gpkg", lines, ch=[12.0, 12.5], from_km=[12.0, 12.5])
    with pytest.raises(InputError, match=r"in km.*road.chainage_unit"):
        routes(file, chainage_field="ch")
    for keys in ({"chainage_field": "ch", "chainage_unit": "km"}, {"chainage_field": "from_km"}):
        assert spans(routes(file, **keys)[0]) == [("", 12_000, 12_900)]


def test_two_carriageways_are_not_one_road_out_and_back(tmp_path):
    out, back = [(0, -7), (170, -7), (200, 0)], [(200, 0), (170, 7), (0, 7)]
    found, said = routes(write_lines(tmp_path / "a.gpkg", [out, back]))
    assert ([round(route.length) for route in found], said) == ([201, 201], ["several_routes"])
    assert routes(write_lines(tmp_path / "b.gpkg", [out + back]))[1] == ["route_doubles_back"]


def test_a_road_as_a_list_of_points(tmp_path):
    (tmp_path / "a.csv").write_text(
        "Chainage,Northing,Easting\n1+000,0,0\n1+050,40,30\n1+060,50,30"
    )
    ((route,), said) = routes(tmp_path / "a.csv")
    assert (route.start, route.points.tolist(), said) == (1000, [[0, 0], [30, 40], [30, 50]], [])


def landxml(path, geometry, after="", before="", unit="meter"):
    path.write_text(
        f'<LandXML><Units><Metric linearUnit="{unit}"/></Units>{before}<Alignments>'
        f'<Alignment name="a" staStart="100"><CoordGeom>{geometry}</CoordGeom>{after}'
        "</Alignment></Alignments></LandXML>"
    )
    return path


@pytest.mark.parametrize("second", ['staInternal="350"', 'staBack="650"'])
def test_station_equations(tmp_path, second):
    equations = (
        f'<StaEquation staInternal="200" staAhead="500"/><StaEquation {second} staAhead="600"/>'
    )
    file = landxml(tmp_path / "a.xml", "<Line><Start>0 0</Start><End>0 300</End></Line>", equations)
    assert spans(routes(file)[0]) == [("", 100, 200), ("eq1", 500, 650), ("eq2", 600, 650)]


@pytest.mark.parametrize(
    ("attributes", "given"),
    [('rot="ccw"', "<PI>0 100</PI>"), ("", "<PI>0 100</PI>"), ('rot="ccw" radius="100"', "")],
)
def test_a_quarter_circle_without_its_centre_and_with_nested_points(tmp_path, attributes, given):
    points = '<CgPoints><CgPoints><CgPoint name="7">100 100</CgPoint></CgPoints></CgPoints>'
    curve = f'<Curve {attributes}><Start>0 0</Start>{given}<End pntRef="7"/></Curve>'
    ((route,), _) = routes(landxml(tmp_path / "a.xml", curve, before=points))
    assert route.length == pytest.approx(50 * math.pi, abs=0.01)
    assert np.hypot(*(route.points - (0, 100)).T) == pytest.approx(100)


def test_foot_on_a_us_foot_grid_is_that_foot(tmp_path):
    line = "<Line><Start>2000000 6000000</Start><End>2000000 6000500</End></Line>"
    file = landxml(tmp_path / "a.xml", line, unit="foot")
    road = read_road(RoadSettings(file=file, crs="EPSG:2227"))
    assert road.pieces[0].points[0].tolist() == [6_000_000, 2_000_000]


def drawings(folder, insunits=6, unit=1.0, splines=False):
    """The cut between gentle ground, as a road and contours on a local grid."""
    contours = [(-54, 98), (-24, 99), *((6 + k, 100 + k) for k in range(11)), (46, 111), (76, 112)]
    road, ground = ezdxf.new(units=insunits), ezdxf.new(units=insunits)
    road.modelspace().add_lwpolyline(np.divide(NORTHWARDS, unit), dxfattribs={"layer": "CL"})
    for x, level in contours:
        points = np.divide([(x, y, level) for y in (-100, 0, 90, 200)], unit).tolist()
        space = ground.modelspace()
        space.add_spline(points) if splines else space.add_polyline3d(points)
    road.saveas(folder / "road.dxf")
    ground.saveas(folder / "contours.dxf")
    return lambda road={}, **keys: survey_of(
        folder / "road.dxf", None, road, {"contours": folder / "contours.dxf", **keys}, spacing=40
    )


def assert_has_the_face(survey):
    assert survey.terrain.heights([(8.5, 40), (13.5, 70)]) == pytest.approx(
        [102.5, 107.5], abs=0.01
    )


def test_splines_through_fit_points(tmp_path):
    assert_has_the_face(drawings(tmp_path, splines=True)())


def test_the_unit_of_a_drawing(tmp_path):
    assert_has_the_face(found := drawings(tmp_path, 2, 0.3048)())
    assert found.routes[0].length == pytest.approx(100)
    survey = drawings(tmp_path, 4, 0.001)
    with pytest.raises(InputError, match=r"unit as mm.*road.drawing_unit"):
        survey()
    assert_has_the_face(survey({"drawing_unit": "mm"}, drawing_unit="mm"))


@pytest.mark.parametrize("insunits", [0, 1, 4])
def test_a_templates_unit_is_set_aside(tmp_path, insunits):
    assert_has_the_face(found := drawings(tmp_path, insunits)())
    assert (codes(found), found.readings[0].taken[0].unit_basis) == ([], "assumed")


def test_one_layer_of_a_drawing_is_the_road(tmp_path):
    survey = drawings(tmp_path)
    drawing = ezdxf.readfile(tmp_path / "road.dxf")
    drawing.modelspace().add_line((4, 0), (4, 100), dxfattribs={"layer": "KERB"})
    drawing.save()
    assert "road_on_layers" in codes(survey())
    assert len(survey({"layer": "cl"}).routes) == 1


def test_contour_fields_that_disagree_are_asked_about(tmp_path):
    road = write_lines(tmp_path / "road.gpkg", [NORTHWARDS])
    lines, levels = [[(x, -99), (x, 199)] for x in range(-50, 50, 10)], np.arange(100.0, 110)
    same = write_lines(tmp_path / "a.gpkg", lines, elev=levels / 0.3048, elev_m=levels)
    found = survey_of(road, terrain_keys={"contours": same})
    assert found.terrain.heights([ORIGIN]) == pytest.approx([105], abs=0.01)
    other = write_lines(tmp_path / "b.gpkg", lines, elev=levels, height=levels * 2)
    with pytest.raises(InputError, match=r"'elev' and 'height'.*terrain.elevation_field"):
        survey_of(road, terrain_keys={"contours": other})


@pytest.mark.parametrize(
    ("name", "content", "called"),
    [("a.ifc", "", "an IFC"), ("a.txt", "#GEFID= 1", "a GEF"), ("a.xml", "<Diggs >", "a DIGGS")],
)
def test_a_format_that_is_not_read_is_named(tmp_path, name, content, called):
    (file := tmp_path / name).write_text(content)
    road, dem = write_lines(tmp_path / "a.gpkg", [NORTHWARDS]), write_dem(tmp_path / "a.tif", cut)
    for inputs in [(file, dem), (road, file)]:
        with pytest.raises(InputError, match=f"is {called} file"):
            survey_of(*inputs)


@pytest.mark.parametrize("path", ["Done!/road.shp", "final!.shp", "a;b/road;2.shp"])
def test_an_exclamation_mark_in_a_path(tmp_path, path):
    write_lines(tmp_path / "plain.shp", [NORTHWARDS])
    (file := tmp_path / path).parent.mkdir(exist_ok=True)
    for part in tmp_path.glob("plain.*"):
        part.rename(file.with_suffix(part.suffix))
    assert_is_the_cut(
        found := survey_of(file, write_dem(file.with_suffix(".tif"), cut), spacing=40)
    )
    assert found.frame.crs == Crs(CRS)
