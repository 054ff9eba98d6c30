"""Terrain that would give false slopes, or hide true ones. All of it is synthetic."""

import numpy as np
import pytest
import rasterio
from scipy import ndimage

from soilnail.model.errors import InputError
from tests.survey.synthetic import (
    NORTHWARDS,
    ORIGIN,
    assert_is_the_cut,
    codes,
    cut,
    grid,
    slopes,
    survey_of,
    write_dem,
    write_lines,
    write_raster,
)

WHOLE, NARROW = (-150, -100, 150, 200), (-25, -30, 25, 130)


@pytest.fixture
def survey(tmp_path):
    road = write_lines(tmp_path / "road.gpkg", [NORTHWARDS])
    return lambda *dem, **keys: survey_of(road, terrain_keys={"dem": dem, **keys}, spacing=40)


def wooded(x, y):
    return cut(x) + 4 * (x > 6)


def hillside(x, y):
    return 100 + 0.2 * x + 0.02 * y


def test_a_surface_model_beside_its_terrain_model_is_left_out(tmp_path, survey):
    write_dem(tmp_path / "sheet12_DSM_1m.tif", wooded)
    write_dem(tmp_path / "sheet12_DTM_1m.tif", cut)
    assert_is_the_cut(found := survey(tmp_path))
    assert codes(found) == ["surface_model_left_out"]
    assert "sheet12_DSM_1m.tif" in [each.source for each in found.readings[1].ignored]


def test_equally_fine_surveys_that_disagree_are_asked_about(tmp_path, survey):
    old, new = write_dem(tmp_path / "2009.tif", wooded), write_dem(tmp_path / "2021.tif", cut)
    with pytest.raises(InputError, match=r"2021.tif: overlaps 2009.tif.* 4.0 m.*terrain.overlap"):
        survey(tmp_path)
    assert_is_the_cut(survey(new, old, overlap="first"))


def test_surveys_that_agree_raise_nothing(tmp_path, survey):
    write_dem(tmp_path / "a.tif", cut, (-150, -30, 20, 130))
    write_dem(tmp_path / "b.tif", cut, (-20.3, -30, 150, 130))
    write_dem(tmp_path / "c.tif", cut, WHOLE, 2.0)
    assert codes(survey(tmp_path)) == []


@pytest.mark.parametrize("step", [16, -4])
def test_a_coarse_dem_on_another_datum_makes_no_slope(tmp_path, survey, step):
    lidar = write_dem(tmp_path / "lidar.tif", hillside, NARROW)
    national = write_dem(tmp_path / "national.tif", lambda x, y: hillside(x, y) + step, WHOLE, 10.0)
    found = survey(national, lidar)
    assert not slopes(found)
    (notice,) = found.notices
    assert f"national.tif lies {abs(step)}.0 m" in notice.message
    assert found.terrain.heights([np.add(ORIGIN, (60, 0))]) == pytest.approx([112])


def test_a_step_between_tiles_that_only_meet_carries_on_to_the_next(tmp_path, survey):
    for west, east, step in [(-150, 20, 0), (20, 45, 9), (45, 150, 9)]:
        ground = lambda x, y, step=step: hillside(x, y) + step  # noqa: E731
        write_dem(tmp_path / f"{west + 200:03}.tif", ground, (west, -30, east, 130))
    found = survey(tmp_path)
    assert (codes(found), slopes(found)) == (["dem_datum_step"], [])


def test_a_true_face_along_a_seam_is_kept(tmp_path, survey):
    write_dem(tmp_path / "a.tif", cut, (-150, -30, 11, 130))
    write_dem(tmp_path / "b.tif", cut, (11, -30, 150, 130))
    assert_is_the_cut(found := survey(tmp_path))
    assert codes(found) == []


def test_one_raster_in_feet_is_not_taken_for_a_datum(tmp_path, survey):
    write_dem(tmp_path / "a.tif", cut, NARROW)
    write_dem(tmp_path / "b.tif", lambda x, y: cut(x) / 0.3048, WHOLE, 5.0)
    with pytest.raises(InputError, match=r"3.28 times those of a.tif"):
        survey(tmp_path)


@pytest.mark.parametrize("size", [30, 12.5])
def test_a_resampled_dem_is_the_even_hillside_that_it_came_from(tmp_path, survey, size):
    def nearest(x, y):
        return hillside((x // size + 0.5) * size, (y // size + 0.5) * size)

    found = survey(file := write_dem(tmp_path / "a.tif", nearest, WHOLE))
    assert (codes(found), slopes(found)) == (["dem_resampled", "coarse_terrain"], [])
    points = np.random.default_rng(0).uniform(-60, 60, (50, 2))
    assert found.terrain.heights(points + ORIGIN) == pytest.approx(hillside(*points.T), abs=0.2)
    assert codes(survey(file, source_cell=0)) == []


def test_a_dem_that_was_interpolated_is_as_coarse_as_its_source(tmp_path, survey):
    coarse = np.random.default_rng(0).uniform(100, 103, (11, 11))
    fine = ndimage.map_coordinates(coarse, np.mgrid[:300, :300] / 30, order=1).astype("float32")
    found = survey(write_raster(tmp_path / "a.tif", fine, grid(cut, WHOLE)[1]))
    assert found.terrain.detail(ORIGIN).cell == pytest.approx(30)
    assert "coarse_terrain" in codes(found)


def test_whole_metres_are_not_taken_for_resampling(tmp_path, survey):
    assert codes(survey(write_dem(tmp_path / "a.tif", lambda x, y: hillside(x, y).round()))) == []


@pytest.mark.parametrize("below", [0, 15, 80])
def test_heights_in_centimetres_are_asked_about(tmp_path, survey, below):
    file = write_dem(tmp_path / "a.tif", lambda x, y: (cut(x) - below) * 100)
    with pytest.raises(InputError, match=r"centimetres.*terrain.z_unit"):
        survey(file)
    assert_is_the_cut(survey(file, z_unit="cm"))


def test_signs_of_feet_are_pointed_out(tmp_path, survey):
    climbing = write_dem(tmp_path / "a.tif", lambda x, y: (cut(x) + 0.09 * y) / 0.3048)
    assert codes(survey(climbing)) == ["height_unit_doubtful"]
    assert codes(survey(climbing, z_unit="ft")) == []
    assert codes(survey(write_dem(tmp_path / "dem_ft.tif", cut))) == ["unit_in_file_name"]
    assert codes(survey(write_dem(tmp_path / "dem_3_ft.tif", cut))) == []


def test_a_unit_that_is_not_known_is_not_discarded(tmp_path, survey):
    with rasterio.open(file := write_dem(tmp_path / "a.tif", cut), "r+") as raster:
        raster.units = ["fathom"]
    with pytest.raises(InputError, match="'fathom', is not known"):
        survey(file)


def test_trees_are_noticed_whatever_the_file_is_called(tmp_path, survey):
    trunks = np.random.default_rng(0).uniform((-100, -20), (100, 120), (120, 2))

    def with_trees(x, y):
        nearest = np.min([np.hypot(x - east, y - north) for east, north in trunks], axis=0)
        return cut(x) + 3 * np.sqrt(np.clip(16 - nearest**2, 0, None))

    assert codes(survey(write_dem(tmp_path / "a.tif", with_trees))) == ["surface_model"]
