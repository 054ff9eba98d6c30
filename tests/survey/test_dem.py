import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import rasterio
from pyproj import CRS as Crs
from rasterio.transform import Affine

import soilnail
from soilnail.model.errors import InputError
from soilnail.survey.crs import Frame
from soilnail.survey.terrain import mosaic
from soilnail.survey.terrain.files import find_terrain
from soilnail.survey.terrain.settings import TerrainSettings
from tests.survey.synthetic import CRS, ORIGIN, grid, north_up, write_dem, write_raster
from tests.wording import said

POINTS = np.random.default_rng(1).uniform(2, 38, (200, 2))
BOX = (0, 0, 40, 40)


def plane(x, y):
    return 100 + 0.5 * x - 0.25 * y


def terrain(*files, **keys):
    source = find_terrain(TerrainSettings(dem=files, **keys))
    return source.open(Frame(Crs(CRS), Crs(CRS)) if source.crs else Frame())


def assert_is_plane(surface, tolerance=1e-4):
    assert surface.heights(POINTS + ORIGIN) == pytest.approx(plane(*POINTS.T), abs=tolerance)


@pytest.mark.parametrize(("name", "driver"), [("a.tif", "GTiff"), ("a.asc", "AAIGrid")])
def test_values_belong_to_cell_centres_with_no_half_cell_shift(tmp_path, name, driver):
    assert_is_plane(terrain(write_dem(tmp_path / name, plane, BOX, 2.0, driver=driver)))


def test_a_rotated_raster(tmp_path):
    transform = (
        Affine.translation(*np.add(ORIGIN, (-40, 20))) @ Affine.rotation(45) @ Affine.scale(1, -1)
    )
    x, y = transform @ np.meshgrid(np.arange(90) + 0.5, np.arange(90) + 0.5)
    values = plane(x - ORIGIN[0], y - ORIGIN[1])
    assert_is_plane(terrain(write_raster(tmp_path / "a.tif", values, transform)))


def test_a_folder_of_tiles_has_no_seams(tmp_path):
    for x, y in [(0, 0), (20, 0), (0, 20), (20, 20)]:
        write_dem(tmp_path / f"{x}_{y}.TIF", plane, (x, y, x + 20, y + 20), 2.0)
    (tmp_path / "licence.txt").write_text("not a tile")
    assert_is_plane(terrain(tmp_path))
    assert_is_plane(terrain(tmp_path / "*.TIF"))


def test_a_vrt(tmp_path):
    _, transform = grid(plane, BOX)
    write_dem(tmp_path / "a.tif", plane, BOX)
    (tmp_path / "a.vrt").write_text(
        '<VRTDataset rasterXSize="40" rasterYSize="40">'
        f"<GeoTransform>{','.join(map(str, transform.to_gdal()))}</GeoTransform>"
        '<VRTRasterBand dataType="Float32" band="1"><SimpleSource>'
        '<SourceFilename relativeToVRT="1">a.tif</SourceFilename>'
        "</SimpleSource></VRTRasterBand></VRTDataset>"
    )
    assert_is_plane(terrain(tmp_path / "a.vrt"))


def test_a_coarse_raster_fills_only_the_holes_of_a_fine_one(tmp_path):
    coarse = write_dem(tmp_path / "a.tif", lambda x, y: 0 * x + 50, BOX, 4.0)
    fine = write_dem(tmp_path / "b.tif", lambda x, y: np.where(x < 20, 70, np.nan), BOX)
    surface = terrain(coarse, fine)
    assert surface.heights(np.add(ORIGIN, [(10, 10), (30, 10)])).tolist() == [70, 50]
    assert surface.detail(np.add(ORIGIN, (30, 10))).cell == pytest.approx(4)


@pytest.mark.parametrize("shuffled", [False, True])
def test_xyz_in_any_order(tmp_path, shuffled):
    xy = np.mgrid[40:-1:-1, :41].reshape(2, -1).T[:, ::-1]
    rows = np.column_stack([xy + ORIGIN, plane(*xy.T)])
    rows = np.random.default_rng(0).permutation(rows) if shuffled else rows
    np.savetxt(tmp_path / "a.xyz", rows, "%.3f", header="X Y Z", comments="")
    assert_is_plane(terrain(tmp_path / "a.xyz"))


@pytest.mark.parametrize(
    ("blank", "tag"),
    [(np.nan, None), (-9999, None), (-32768, None), (-3.4e38, None), (0, None), (123, 123)],
)
def test_blanks_are_never_ground(tmp_path, blank, tag):
    holed = write_dem(
        tmp_path / "a.tif", lambda x, y: np.where(x > 20, blank, 100), BOX, nodata=tag
    )
    heights = terrain(holed).heights(np.add(ORIGIN, [(19.5, 9), (20, 9), (30, 9), (-5, 9)]))
    assert heights == pytest.approx([100, np.nan, np.nan, np.nan], nan_ok=True)


def test_loose_points_follow_their_headings_and_a_bad_row_is_named(tmp_path):
    rows = [f"P{x};{plane(x, y)};{y};{x}" for x, y in [(0, 0), (31, 1), (2, 33), (30, 29)]]
    (tmp_path / "a.csv").write_text("\n".join(["id;Level;Northing;Easting", *rows]))
    assert terrain(tmp_path / "a.csv").heights([(10, 20)]) == pytest.approx([plane(10, 20)])
    (tmp_path / "a.csv").write_text("0,0,kerb\n31,1,5\n2,33,6\n30,29,7")
    with pytest.raises(InputError, match="line 1: '0,0,kerb' is not a point"):
        terrain(tmp_path / "a.csv")


def test_scale_and_offset(tmp_path):
    values, transform = grid(plane, BOX)
    file = write_raster(
        tmp_path / "a.tif", ((values - 90) * 100).round().astype("int16"), transform
    )
    with rasterio.open(file, "r+") as raster:
        raster.scales, raster.offsets = [0.01], [90]
    assert_is_plane(terrain(file), 0.006)


def test_the_files_vertical_unit_beats_the_option_and_says_so(tmp_path):
    file = write_dem(tmp_path / "a.tif", lambda x, y: plane(x, y) / 0.3048, BOX)
    assert_is_plane(terrain(file, z_unit="ft"))
    with rasterio.open(file, "r+") as raster:
        raster.units = ["foot"]
    assert_is_plane(surface := terrain(file, z_unit="m"))
    assert "z_unit is ignored" in said(surface.notices)[0]


def test_the_vertical_unit_of_a_compound_crs(tmp_path):
    feet = write_dem(
        tmp_path / "a.tif", lambda x, y: plane(x, y) * 3937 / 1200, BOX, crs=f"{CRS}+6360"
    )
    assert_is_plane(terrain(feet))


def test_only_a_few_blocks_are_held(tmp_path, monkeypatch):
    monkeypatch.setattr(mosaic, "BLOCK", 4)
    surface = terrain(write_dem(tmp_path / "a.tif", plane, BOX))
    assert_is_plane(surface)
    assert len(surface._blocks._values) == mosaic.BLOCKS_KEPT < 100


def test_bad_rasters_are_named(tmp_path):
    photo = write_raster(tmp_path / "a.tif", np.ones((3, 9, 9), "uint8"), north_up(5, 5, 1, 1))
    (tmp_path / "b.tif").write_text("text")
    (tmp_path / "empty").mkdir()
    for file, cause in [
        (photo, "colour picture"),
        (tmp_path / "b.tif", "cannot be read as a raster"),
        (tmp_path / "c.tif", "no such file"),
        (tmp_path / "empty", "holds no raster"),
    ]:
        with pytest.raises(InputError, match=f"{file.name}: .*{cause}"):
            terrain(file)


WITHOUT_RASTERIO = """
import json, sys
sys.path.insert(0, sys.argv[1])
sys.modules["rasterio"] = None
from soilnail.survey.terrain.raster_file import open_raster
raster = open_raster(sys.argv[2])
header = raster.header
print(json.dumps([raster.read((1, 0, 2, 2)).tolist(), header.transform, header.data_type]))
"""


@pytest.mark.skipif(sys.platform == "win32", reason="needs the system's Python")
def test_gdal_reads_where_rasterio_is_absent(tmp_path):
    python = Path("/usr/bin/python3")
    if not python.exists() or subprocess.run([python, "-c", "import osgeo.gdal, numpy"]).returncode:
        pytest.skip("the system's Python has no GDAL")
    values = np.array([[1, 2, 3], [4, -1, 6]], "int16")
    file = write_raster(tmp_path / "a.tif", values, north_up(10, 20, 2, 2), nodata=-1)
    command = [python, "-c", WITHOUT_RASTERIO, Path(soilnail.__file__).parents[1], file]
    window, transform, kind = json.loads(subprocess.check_output(command))
    np.testing.assert_array_equal(window, [[2, 3], [np.nan, 6]])
    assert (transform, kind) == ([10, 2, 0, 20, 0, -2], "int16")
