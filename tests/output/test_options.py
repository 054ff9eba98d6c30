"""Remedies compared along a road: a cut of one height, on a straight or round a bend."""

import json
import math
import sqlite3
from contextlib import closing

import geopandas
import numpy as np
import pytest
import rasterio
import shapely

from soilnail.cli.main import main
from soilnail.cost.overheads import OPTIONAL
from soilnail.output.files.study_writer import save_changes
from soilnail.result.reader import open_result
from tests.output.small_road import SETTINGS, Project

EAST, NORTH, CRS = 500_000.0, 5_000_000.0, "EPSG:32633"
LENGTH, HEIGHT, TOE = 60.0, 6.0, 6.0  # the cut stands at 45°, on the left
STUDY = """
[road]
file = "road.geojson"
[terrain]
dem = ["dem.tif"]
[soils.default]
unit_weight = 20
cohesion = 2
friction_angle = 30
[design]
back_analysis = "off"
remedy = "cheapest"
[risk]
samples = 200
"""


def write_road(folder, radius=None):
    """A positive radius turns left, so that the cut is on the inside of the bend."""
    along = np.linspace(0, LENGTH, 121)
    x, y = np.meshgrid(np.arange(-60, 130, 0.5) + 0.25, np.arange(90, -90, -0.5) - 0.25)
    line, left = np.c_[along, 0 * along], y
    if radius:
        line = radius * np.c_[np.sin(along / radius), 1 - np.cos(along / radius)]
        left = radius - math.copysign(1, radius) * np.hypot(x, y - radius)
    road = shapely.LineString(line + np.array([EAST, NORTH]))
    geopandas.GeoDataFrame(geometry=[road], crs=CRS).to_file(folder / "road.geojson")
    grid = rasterio.Affine(0.5, 0, EAST - 60, 0, -0.5, NORTH + 90)
    shape = {"height": x.shape[0], "width": x.shape[1], "count": 1, "dtype": "float32"}
    with rasterio.open(folder / "dem.tif", "w", "GTiff", crs=CRS, transform=grid, **shape) as dem:
        dem.write(100 + np.clip(left - TOE, 0, HEIGHT), 1)
    (folder / "study.toml").write_text(STUDY)
    save_changes(folder / "study.toml", {"nails": SETTINGS["nails"], "slopes": {"spacing": 30}})
    return Project(folder)


def rows(project, sql):
    with closing(sqlite3.connect(project.output)) as database:
        database.row_factory = sqlite3.Row
        return [dict(row) for row in database.execute(sql)]


@pytest.fixture(scope="module")
def straight(tmp_path_factory):
    return write_road(tmp_path_factory.mktemp("straight"))


@pytest.mark.parametrize("radius", [None, 70, -70])
def test_earthworks_are_measured_as_by_pappus(straight, tmp_path, radius):
    project = write_road(tmp_path, radius) if radius else straight
    project.run({"risk": {"enabled": False}} if radius else {})
    (site,) = rows(project, "SELECT * FROM sites")
    with open_result(project.output) as result:
        works = [one.design.works for one in result.site("S001").sections]
    (gradient,) = {float(one.description.split()[-1]) for one in works}
    run, length = gradient * HEIGHT, site["length"]

    def length_at(offset):
        return length * (1 - (TOE + offset) / radius if radius else 1)

    volume = HEIGHT * (run - HEIGHT) / 2 * length_at((HEIGHT + run) / 3)
    (option,) = rows(project, "SELECT * FROM options WHERE adopted")
    assert (site["remedy"], length) == ("regrade", pytest.approx(LENGTH, abs=1))
    assert option["excavation"] == pytest.approx(volume, rel=0.03)
    land = (run - HEIGHT) * length_at((HEIGHT + run) / 2)
    assert option["land_area"] == pytest.approx(land, rel=0.1)
    with_margin = geopandas.read_file(project.output, layer="sites").area[0]
    assert with_margin == pytest.approx((run + 1) * (length_at(run / 2) + 1), rel=0.05)


def test_nails_stay_adopted_unless_another_is_chosen(straight):
    straight.run()
    summary = straight.run({"design": {"remedy": "nails"}})
    (site,) = rows(straight, "SELECT * FROM sites")
    options = {row["remedy"]: row for row in rows(straight, "SELECT * FROM options")}
    assert (site["remedy"], site["cheapest_remedy"]) == ("nails", "regrade")
    assert site["saving"] == pytest.approx(site["cost"] - options["regrade"]["cost"])
    assert site["nail_count"] and options["nails"]["adopted"] and len(options) == 8
    assert "no boundary" in options["regrade"]["reason"] and summary.cached
    assert all(row["reason"] and (row["feasible"] or not row["cost"]) for row in options.values())
    items = {row["item"] for row in rows(straight, "SELECT item FROM quantities")}
    assert {"mobilisation", "rig_mobilisation", "access", "traffic_management"} <= items


def test_a_remedy_that_is_ruled_out_leaves_nails_and_says_so(straight):
    straight.run({"design": {"remedy": "drains"}})
    assert straight.query("SELECT remedy FROM sites") == [("nails",)]
    assert straight.query("SELECT 1 FROM notices WHERE code = 'chosen_remedy_ruled_out'")


def test_a_slope_can_have_its_own_remedy(straight):
    at = [[EAST + 30, NORTH + 9]]
    straight.run({"decisions": {"d": {"do": "remedy", "remedy": "trimmed_nails", "at": at}}})
    assert straight.query("SELECT remedy FROM sites") == [("trimmed_nails",)]
    with open_result(straight.output) as result:
        site = result.site("S001")
    ground = np.transpose(site.sections[0].design.section.ground)
    for nail in site.record.nails:
        assert np.interp(nail.head[1] - NORTH, *ground) == pytest.approx(nail.head[2], abs=0.15)


def test_another_remedy_answers_where_nails_cannot(straight):
    short = {"nails": {"lengths": [1]}, "remedies": {"compare": ["regrade"]}}
    straight.run(short)
    assert straight.query("SELECT remedy, saving FROM sites") == [("regrade", None)]
    straight.run(short | {"design": {"remedy": "nails"}})
    assert straight.query("SELECT site_id, remedy FROM options WHERE feasible") == [
        (None, "regrade")
    ]
    assert not straight.query("SELECT 1 FROM sections WHERE status = 'designed'")


def test_a_budget_pays_no_more_for_the_same_risk(straight):
    straight.run({"risk": {"budget": 1e9}, "remedies": {"compare": ["regrade"]}})
    with open_result(straight.output) as result:
        assert all(one.alternatives[0].risk for one in result.site("S001").sections)
    assert straight.query("SELECT funded_remedy FROM priorities") == [("regrade",)]


def test_an_earlier_rate_book_still_prices_nails(straight, tmp_path):
    book = tmp_path / "rates.csv"
    assert main(["rates", "-o", str(book)]) == 0
    lines = book.read_text(encoding="utf-8-sig").splitlines()
    book.write_text("\n".join(x for x in lines if x.split(",")[0] not in OPTIONAL), "utf-8")
    summary = straight.run({"rates": str(book), "design": {"remedy": "nails"}})
    assert summary.sites == 1 and "rates_left_out" in {notice.code for notice in summary.notices}


def test_each_option_reaches_the_viewer_the_export_and_the_report(straight, capsys, tmp_path):
    straight.run()
    ((name,), *_) = straight.query("SELECT section_id FROM sections WHERE site_id = 'S001'")
    result = str(straight.output)
    capsys.readouterr()
    assert main(["section", result, name, "--remedy", "nails"]) == 0
    assert json.loads(capsys.readouterr().out)["nails"]
    assert main(["section", result, name, "--remedy", "drains"]) == 2
    assert main(["revise", result, name]) == 0
    titles = [each["title"] for each in json.loads(capsys.readouterr().out)["alternatives"]]
    assert any(title.startswith("Option: nails") for title in titles)
    change = straight.json_file({"soils": {"default": {"cohesion": 3}}})
    assert main(["revise", result, name, "--override", str(change)]) == 0
    assert "cutting back" in json.loads(capsys.readouterr().out)["row"]["reason"]
    for suffix in ("html", "xlsx", "dxf"):
        assert main(["report", result, "-o", str(tmp_path / f"out.{suffix}")]) == 0
    assert "S001: remedies compared" in (tmp_path / "out.html").read_text(encoding="utf-8")
    assert main(["reprice", result, "-o", str(tmp_path / "again.gpkg")]) == 0
