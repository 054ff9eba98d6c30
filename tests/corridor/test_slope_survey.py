import json

import numpy as np
import pytest
from pyproj import Transformer

from soilnail.model.errors import InputError
from tests.survey.synthetic import (
    CRS,
    NORTHWARDS,
    ORIGIN,
    at,
    north_up,
    ramp,
    survey_of,
    write_dem,
    write_lines,
    write_raster,
)
from tests.wording import said

CUT = ramp((10, 35))
UTM_FEET = "+proj=utm +zone=33 +datum=WGS84 +units=us-ft"
FOOT = 1200 / 3937


def dem_in(path, crs, z_unit=1.0):
    """The cut on a grid of another CRS, with cells of about half a metre."""
    there = Transformer.from_crs(CRS, crs, always_xy=True)
    (west, east), (south, north) = there.transform(*(np.add(ORIGIN, [(-70, -20), (70, 120)])).T)
    width, height = (east - west) / 280, (north - south) / 280
    middles = np.arange(280) + 0.5
    x, _ = there.transform(
        *np.meshgrid(west + middles * width, north - middles * height), direction="INVERSE"
    )
    return write_raster(
        path, CUT(x - ORIGIN[0]) / z_unit, north_up(west, north, width, height), crs
    )


def assert_true_metres(survey):
    (cut,) = at(survey)
    assert survey.routes[0].length == pytest.approx(100, abs=0.1)
    assert (cut.toe_offset, cut.height, cut.angle) == pytest.approx((6, 10, 35), abs=0.1)


@pytest.mark.parametrize("road_crs", ["EPSG:4326", "EPSG:3857", UTM_FEET])
@pytest.mark.parametrize("dem_crs", ["EPSG:4326", "EPSG:3857", CRS])
def test_degrees_web_mercator_and_feet_give_true_metres(tmp_path, road_crs, dem_crs):
    road = write_lines(tmp_path / "road.gpkg", [NORTHWARDS], to_crs=road_crs)
    survey = survey_of(road, dem_in(tmp_path / "dem.tif", dem_crs))
    assert_true_metres(survey)
    assert survey.frame.crs.axis_info[0].unit_name == "metre"
    assert not said(survey.notices)


def test_a_grid_in_feet_is_taken_to_have_heights_in_feet_and_says_so(tmp_path):
    road = write_lines(tmp_path / "road.gpkg", [NORTHWARDS])
    assert_true_metres(survey := survey_of(road, dem_in(tmp_path / "a.tif", UTM_FEET, FOOT)))
    assert "assumed to be in feet" in said(survey.notices)[0]
    assert_true_metres(survey_of(road, dem_in(tmp_path / "b.tif", UTM_FEET), None, {"z_unit": "m"}))


@pytest.mark.filterwarnings("ignore:'crs' was not provided")
def test_no_crs_on_both_is_a_local_grid_and_on_one_is_an_error(tmp_path):
    road, dem = write_lines(tmp_path / "a.gpkg", [NORTHWARDS]), write_dem(tmp_path / "a.tif", CUT)
    bare_dem = write_dem(tmp_path / "b.tif", CUT, crs=None)
    for name in ("b.shp", "b.gpkg", "b.geojson"):
        bare_road = write_lines(tmp_path / name, [NORTHWARDS], crs=None)
        assert_true_metres(survey := survey_of(bare_road, bare_dem))
        assert survey.frame.crs is None
    with pytest.raises(
        InputError, match=r'b.tif: has no CRS.*crs = "EPSG:32633" under \[terrain\]'
    ):
        survey_of(road, bare_dem)
    with pytest.raises(InputError, match=r"b.geojson: has no CRS.*under \[road\]"):
        survey_of(bare_road, dem)
    assert_true_metres(survey_of(road, bare_dem, None, {"crs": CRS}))
    assert_true_metres(survey_of(bare_road, dem, {"crs": CRS}))
    assert_true_metres(survey_of(road, bare_dem, {"crs": "local"}))


def test_geojson_on_a_small_local_grid_is_not_degrees(tmp_path):
    (tmp_path / "a.geojson").write_text(
        json.dumps({"type": "LineString", "coordinates": NORTHWARDS})
    )
    levels = np.tile(CUT(np.arange(-59.5, 60)), (140, 1))
    dem = write_raster(tmp_path / "a.tif", levels, north_up(-60, 120, 1, 1), None)
    assert_true_metres(survey_of(tmp_path / "a.geojson", dem))


def test_bad_input_is_refused_before_any_work(tmp_path):
    road, dem = write_lines(tmp_path / "a.gpkg", [NORTHWARDS]), write_dem(tmp_path / "a.tif", CUT)
    away = write_lines(tmp_path / "away.gpkg", [[(900, 0), (900, 99)]])
    for arguments, message in [
        ((away, dem), "away.gpkg: does not overlap the terrain in .*a.tif"),
        ((tmp_path / "lost.gpkg", dem), "lost.gpkg: there is no such file"),
        ((dem, dem), "a.tif: cannot be read as a vector layer"),
        ((road, road), "a.gpkg: cannot be read as a raster"),
        ((None, dem), "no road is given"),
        ((road, None), "no terrain is given"),
        ((road, dem, None, {"contours": road}), "both a DEM and contours"),
        ((road, dem, {"crs": "EPSG:0"}), "is not a known CRS"),
        ((road, dem, {"crs": "EPSG:4326"}), "not possible in WGS 84"),
    ]:
        with pytest.raises(InputError, match=message):
            survey_of(*arguments)
