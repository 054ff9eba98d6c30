import geopandas
import numpy as np
import pytest
import shapely

from soilnail.corridor.sites.land import Carriageways, Kept, Land, read_land
from soilnail.model.errors import InputError
from soilnail.study.sites import LandSettings
from soilnail.survey.crs import Frame
from soilnail.survey.roads.route import Route
from tests.corridor.faces import Cut
from tests.wording import said

ROAD = [Route("", np.array([[0.0, 0.0], [100.0, 0.0]]))]
pytestmark = pytest.mark.filterwarnings("ignore:'crs' was not provided")


def layer(path, *shapes):
    geopandas.GeoDataFrame(geometry=list(shapes)).to_file(path)
    return path


def test_without_limits_nothing_is_barred():
    assert Land().no_drill(Cut().profile(10)) == ()


def test_adjoining_parcels_are_one_piece_of_land(tmp_path):
    parcels = shapely.box(-50, -20, 150, 10), shapely.box(-50, 10.001, 150, 18)
    settings = LandSettings(boundary=layer(tmp_path / "land.gpkg", *parcels), clearance=1)
    ((start, end),) = read_land(settings, Frame(), ROAD).no_drill(Cut().profile(10))
    assert start == pytest.approx(17, abs=0.011)
    assert end > 100


def test_obstacles_between_sections_count_whatever_their_shape(tmp_path):
    shapes = (
        shapely.box(16, 15, 18, 17),
        shapely.LineString([(2, 20), (4, 21)]),
        shapely.Point(5, 30),
    )
    settings = LandSettings(no_drill=[layer(tmp_path / "services.gpkg", *shapes)], clearance=0.5)
    land = read_land(settings, Frame(), ROAD)
    expected = [(14.5, 17.5), (19.5, 21.5), (29.5, 30.5)]
    np.testing.assert_allclose(land.no_drill(Cut().profile(10)), expected, atol=0.02)
    assert land.no_drill(Cut().profile(30)) == ()


@pytest.mark.parametrize("radius", [200, -200])
def test_a_long_strip_follows_the_road_round_a_bend(radius):
    cut = Cut(radius, step=200)
    road = Route("", np.array([cut.profile(chainage).centre for chainage in range(301)]))
    reserve = road.line.buffer(30)
    assert Land(reserve).no_drill(cut.profile(150), road)[0][0] == pytest.approx(30, abs=0.5)
    pylon = shapely.Point(cut.profile(240).placement.xy(20)).buffer(1)
    assert Land(None, [pylon]).no_drill(cut.profile(150), road)[0] == pytest.approx(
        (19, 21), abs=0.5
    )


def test_a_boundary_elsewhere_is_refused(tmp_path):
    settings = LandSettings(boundary=layer(tmp_path / "land.gpkg", shapely.box(9e3, 0, 1e4, 9)))
    with pytest.raises(InputError, match="no land within"):
        read_land(settings, Frame(), ROAD)


def test_a_nail_that_would_trespass_is_shortened_and_reported():
    allowed = shapely.box(-50, -20, 150, 16)
    _, nails = Cut().site(10, 1)
    kept = Land(allowed).keep_inside(nails)
    assert all(allowed.covers(shapely.Point(nail.tip)) for nail in kept.nails)
    assert {nail.length for nail in kept.nails} == {6, 4.1}  # 4 m in plan at 15°
    assert said(kept.notices)[0].startswith("10 of 40 nails")
    assert said(Land(allowed.buffer(2)).keep_inside(nails).notices) == ()


def test_no_head_is_left_on_the_carriageway():
    _, nails = Cut().site(10, 1)  # the lowest row of ten is 6 m from the centreline
    assert Carriageways(ROAD, 7).keep_off(nails) == Kept(nails)
    assert Carriageways(ROAD, 7).keep_off([]) == Kept([])
    wide = Carriageways(ROAD, 14)
    kept = wide.keep_off(nails)
    assert len(kept.nails) == 30 and "shows a slope: 10." in said(kept.notices)[0]
    assert wide.across(Cut().profile(10)) == (pytest.approx((5, 7), abs=0.03),)
