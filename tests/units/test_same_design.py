"""One synthetic cut, 20 ft high, surveyed in US survey feet and studied in each system."""

import json
import sqlite3
from contextlib import closing

import numpy as np
import pytest
import rasterio

from soilnail.cli.main import main
from soilnail.result.reader import open_result
from soilnail.result.schema import NailRow, SectionRow, SiteRow

EAST, NORTH, LEVEL = 1_400_000, 470_000, 300  # ft, in EPSG:2285
NAME = "Cut by the 5 m post"
STUDY = """units = "{}"
name = "Cut by the 5 m post"
road = {{ file = "road.geojson", width = {}, start_chainage = {} }}
terrain = {{ dem = "dem.tif", z_unit = "us-ft" }}
slopes.spacing = {}
soils.default = {{ unit_weight = {}, cohesion = {}, friction_angle = 30, skin_friction = {} }}
design.back_analysis = "off"
risk.samples = 100
[nails]
horizontal_spacings = [{}]
row_spacings = [{}]
inclinations = [15]
lengths = {}
bars = [{}]
holes = [{}]
"""
TYPED = {
    "us": (24, 1250, 50, 120, 100, 15, 5, 5, [10, 15, 20, 25], '"#8"', 4),
    "si": (
        *(7.3152, 381, 15.24, 18.8504956615, 4.78802589803, 103.421359398),
        *(1.524, 1.524, [3.048, 4.572, 6.096, 7.62], 25.4, 101.6),
    ),
}


def write_survey(folder):
    offsets = np.arange(199, -200, -2.0)
    heights = LEVEL + np.clip((offsets - 20) * 1.5, 0, 20)
    grid = rasterio.Affine(2, 0, EAST - 100, 0, -2, NORTH + 200)
    shape = {"width": 130, "height": 200, "count": 1, "dtype": "float32"}
    with rasterio.open(folder / "dem.tif", "w", crs="EPSG:2285", transform=grid, **shape) as dem:
        dem.write(np.tile(heights[:, None], 130).astype("float32"), 1)
    line = {"type": "LineString", "coordinates": [[EAST, NORTH], [EAST + 60, NORTH]]}
    road = {
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": "EPSG:2285"}},
        "features": [{"type": "Feature", "properties": {}, "geometry": line}],
    }
    (folder / "road.geojson").write_text(json.dumps(road))


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("units")
    write_survey(folder)
    for units, numbers in TYPED.items():
        study, output = folder / f"{units}.toml", folder / f"{units}.gpkg"
        study.write_text(STUDY.format(units, *numbers))
        assert main(["run", str(study), "-o", str(output), "--jobs", "1", "--no-cache"]) == 0
    return {units: folder / f"{units}.gpkg" for units in TYPED}


@pytest.mark.parametrize("kind", [SectionRow, SiteRow, NailRow])
def test_either_system_gives_the_same_design(results, kind):
    with open_result(results["si"]) as si, open_result(results["us"]) as us:
        rows = list(si.rows(kind))
        assert rows
        assert list(us.rows(kind)) == rows


def test_the_map_has_its_fields_in_us_units_too(results):
    query = "SELECT length, length_us, bar_diameter_us, hole_diameter_us, chainage_us FROM nails"
    with closing(sqlite3.connect(results["us"])) as database:
        metres, feet, bar, hole, station = database.execute(query).fetchone()
        (layout,) = database.execute("SELECT layout_us FROM sites").fetchone()
    assert feet in (10, 15, 20, 25)
    assert (metres, bar, hole, station[:3]) == (pytest.approx(0.3048 * feet), "#8", 4, "12+")
    assert "#8 bars in 4 in holes" in layout


def test_nails_come_back_in_the_surveys_own_grid(results):
    with open_result(results["si"]) as result:
        grid = result.run.grid
        heads = grid.points([row.geometry.coords[0] for row in result.rows(NailRow)])
    assert (grid.unit, grid.name[-11:]) == ("us-ft", "(EPSG:2285)")
    east, north, level = (heads - (EAST, NORTH, LEVEL)).T
    assert np.all((east > 0) & (east < 60))
    assert level == pytest.approx((north - 20) * 1.5, abs=0.7)
