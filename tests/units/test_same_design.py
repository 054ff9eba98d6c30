"""One synthetic cut, 20 ft high, surveyed in US survey feet and studied in each system."""

import csv
import json
import re
import sqlite3
from contextlib import closing

import ezdxf
import numpy as np
import openpyxl
import pytest
import rasterio
from pyproj import CRS

from soilnail.cli.main import main
from soilnail.result.reader import open_result
from soilnail.result.schema import NailRow, SectionRow, SiteRow
from soilnail.survey.crs import Frame

EAST, NORTH, LEVEL = 1_400_000, 470_000, 300  # ft, in EPSG:2285
NAME = "Cut by the 5 m post"
SI_UNIT = re.compile(r"[\d(,][ \xa0]?(m|mm|km|m²|m³|m2|m3|kN|kNm|kPa|MPa|N/mm²|kg)(?![\w²³])")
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
    assert not re.search(r"3\.048|4\.572|6\.096|7\.62", layout)


def test_nails_come_back_in_the_surveys_own_grid(results):
    with open_result(results["si"]) as result:
        grid = result.run.grid
        heads = grid.points([row.geometry.coords[0] for row in result.rows(NailRow)])
    assert (grid.unit, grid.name[-11:]) == ("us-ft", "(EPSG:2285)")
    east, north, level = (heads - (EAST, NORTH, LEVEL)).T
    assert np.all((east > 0) & (east < 60))
    assert level == pytest.approx((north - 20) * 1.5, abs=0.7)


def written(result, suffix):
    path = result.with_suffix(suffix)
    assert main(["report", str(result), "-o", str(path)]) == 0
    return path


def in_si(texts):
    """What is still in SI, but for the user's own words."""
    theirs = (text.replace(NAME, "") for text in texts)
    return [
        text[max(at.start() - 40, 0) : at.end()] for text in theirs for at in SI_UNIT.finditer(text)
    ]


def test_the_report_is_in_us_units(results):
    page = written(results["us"], ".html").read_text(encoding="utf-8")
    worked_in_si = r"= [^=<]*&#160;[^<]*"
    texts = re.split(r"(?s)<style.*?</style>|<[^>]*>", re.sub(worked_in_si, "", page))
    assert not in_si(texts)
    for words in (NAME, "12+50", "#8 bars", "20.0 ft high", "γ 120 pcf, c&#39; 100 psf", "cu yd"):
        assert words in page


def test_a_drawing_is_marked_at_round_levels_in_feet(results):
    page = written(results["us"], ".html").read_text(encoding="utf-8")
    marks = re.findall(r">(3[0-2]\d(?:\.\d+)?)</text>", page)
    assert marks and all(float(mark) % 5 == 0 for mark in marks)


def test_the_workbook_is_in_us_units_and_costs_the_same(results):
    si, us = (
        openpyxl.load_workbook(written(results[units], ".xlsx"), data_only=True)
        for units in ("si", "us")
    )
    cells = [cell for sheet in us for row in sheet.values for cell in row]
    assert not in_si(cell for cell in cells if isinstance(cell, str))
    metric, customary = ({row[0]: row for row in book["Bill"].values if row} for book in (si, us))
    assert customary["Total"][5] == pytest.approx(metric["Total"][5])
    assert customary["drilling"][2:4] == ("ft", pytest.approx(metric["drilling"][3] / 0.3048))
    assert customary["nail_bar"][2] == "lb"
    nail = dict(zip(*list(us["Nails"].values)[:2], strict=True))
    assert (nail["Bar (size, or in)"], nail["Hole (in)"]) == ("#8", 4)
    assert EAST < nail["Head x (us-ft)"] < EAST + 60


@pytest.mark.parametrize("units", ["si", "us"])
def test_the_drawing_and_the_set_out_table_lie_on_the_survey(results, units):
    drawing = ezdxf.readfile(written(results[units], ".dxf"))
    lines = drawing.modelspace().query("LINE[layer=='PLAN-NAILS']")
    with written(results[units], ".csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert drawing.units == ezdxf.units.FT
    for line, row in zip(lines, rows, strict=True):
        head = [float(row[f"head_{axis}"]) for axis in ("x", "y", "level")]
        assert line.dxf.start.xyz == pytest.approx(head, abs=1e-3)
        assert NORTH + 20 < head[1] < NORTH + 34
        assert round((line.dxf.end - line.dxf.start).magnitude, 2) in (10, 15, 20, 25)
    if units == "us":
        assert not in_si(text.dxf.text for text in drawing.modelspace().query("TEXT"))


def test_the_viewer_is_given_wording_and_checks_in_us_units(results, capsys):
    with open_result(results["us"]) as result:
        name = next(result.rows(SectionRow, status="designed")).section_id
    views = []
    for flags in ([], ["--shown"]):
        capsys.readouterr()
        main(["revise", str(results["us"]), name, *flags])
        views.append(json.loads(capsys.readouterr().out))
    si, us = ({check["unit"]: check["capacity"] for check in view["checks"]} for view in views)
    assert us["kip"] == pytest.approx(si["kN"] / 4.448222)
    assert views[1]["record"] == views[0]["record"]
    assert not in_si([json.dumps(views[1]["scene"], ensure_ascii=False), views[1]["row"]["reason"]])


def test_points_come_back_from_another_working_grid():
    feet, utm = CRS.from_epsg(2285), CRS.from_epsg(26910)
    frame = Frame(utm, feet)
    x, y = frame.to_working((EAST, NORTH))
    assert frame.own_grid.points((x, y, 1200 / 3937)) == pytest.approx((EAST, NORTH, 1), abs=1e-3)
