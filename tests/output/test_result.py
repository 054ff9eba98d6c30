"""What a result holds."""

import json
import shutil

import numpy as np
import pyogrio
import pytest
import shapely

from benchmarks.generated_road import EAST, NORTH, GeneratedRoad
from benchmarks.runs import digest
from soilnail.cli.main import main
from soilnail.model.section_file import section_from_data
from soilnail.result.reader import open_result
from soilnail.result.schema import LAYERS, NailRow, SectionRow, SiteRow
from soilnail.stability.verify import critical


def test_the_cuts_are_nailed_and_the_fills_left_alone(finished):
    found = finished.query("SELECT DISTINCT side, kind, status FROM sections WHERE kind != 'none'")
    assert sorted(found) == [("left", "cut", "designed"), ("right", "fill", "adequate")]
    sites = finished.query("SELECT chainage_from, chainage_to, fos_existing, fos_nailed FROM sites")
    cuts = "SELECT chainage_from, chainage_to FROM slopes WHERE kind = 'cut'"
    assert [site[:2] for site in sites] == finished.query(cuts)
    assert all(before < 1.4 <= after for *_, before, after in sites)


def test_it_is_a_version_1_3_geopackage_with_its_styles(finished):
    assert finished.query("PRAGMA user_version") == [(10300,)]
    names = {name for name, _ in pyogrio.list_layers(finished.output)}
    assert names == {"inspections", "layer_styles", *(kind.layer for kind in LAYERS)}
    assert pyogrio.read_info(finished.output, layer="nails")["crs"] == "EPSG:32633"
    styled = dict(
        finished.query("SELECT f_table_name, styleQML FROM layer_styles WHERE useAsDefault")
    )
    assert all("<qgis" in styled[layer] for layer in ("sections", "sites", "nails", "facings"))


def test_the_bill_adds_up_and_measures_the_nails_layer(finished):
    with open_result(finished.output) as result:
        for site in result.rows(SiteRow):
            lines = "SELECT item, quantity, rate, amount FROM quantities WHERE site_id = ?"
            bill = {item: rest for item, *rest in finished.query(lines, site.site_id)}
            assert sum(q * rate for q, rate, _ in bill.values()) == pytest.approx(site.cost)
            assert sum(amount for *_, amount in bill.values()) == pytest.approx(site.cost)
            nails = [nail.geometry.coords for nail in result.rows(NailRow, site_id=site.site_id)]
            length = np.linalg.norm(np.diff(nails, axis=1), axis=2).sum()
            assert bill["nail"][0] == site.nail_count == len(nails) > 0
            assert bill["drilling"][0] == pytest.approx(length) == site.nail_length
            assert site.cost_low < site.cost < site.cost_high


@pytest.mark.parametrize("layer", ["kilometres", "facing_totals"])
def test_the_totals_add_up(finished, layer):
    sums = "sum(cost), sum(cost_low), sum(cost_high), sum(nail_count), sum(face_area)"
    (total,) = finished.query(f"SELECT {sums} FROM {layer}")
    assert total == pytest.approx(finished.query(f"SELECT {sums} FROM sites")[0])


def test_a_site_is_split_at_the_kilometre_post(finished):
    expected = finished.query("SELECT CAST(chainage / 1000 AS INT), count(*) FROM nails GROUP BY 1")
    assert finished.query("SELECT kilometre, nail_count FROM kilometres") == expected


def test_each_site_lists_every_facing_and_takes_the_cheapest(finished):
    for site_id, facing, cost in finished.query("SELECT site_id, facing, cost FROM sites"):
        query = "SELECT facing, cost, reason FROM facing_options WHERE site_id = ?"
        options = finished.query(query, site_id)
        assert len(options) >= 5 and all(reason for *_, reason in options)
        assert min((c, name) for name, c, _ in options if c) == (pytest.approx(cost), facing)


def test_nail_heads_lie_on_the_true_ground(finished):
    with open_result(finished.output) as result:
        x, y, z = np.transpose([nail.geometry.coords[0] for nail in result.rows(NailRow)])
    truth = GeneratedRoad(320, period=200, bank=60, height=6).levels(x - EAST, y - NORTH)
    assert np.abs(z - truth).max() < 0.6  # the grid of 1 m rounds the toe and the crest
    assert np.median(np.abs(z - truth)) < 0.05


def test_a_section_exported_from_the_result_alone_meets_the_target(finished, tmp_path, capsys):
    alone = shutil.copy(finished.output, tmp_path / "alone.gpkg")
    with open_result(alone) as result:
        row = next(result.rows(SectionRow, status="designed"))
    assert main(["section", str(alone), row.section_id]) == 0
    section = section_from_data(json.loads(capsys.readouterr().out))
    assert section.nails
    assert critical(section).fos == pytest.approx(row.fos_nailed, rel=0.01)


def test_nails_stay_inside_the_land_boundary(project):
    with open_result(project.output) as result:
        nails = [nail.geometry for nail in result.rows(NailRow, site_id="S001")]
    road = pyogrio.read_dataframe(project.folder / "road.geojson")
    reach = shapely.distance(road.geometry[0], shapely.get_point(nails, 1)).max()
    beyond_the_first_section = shapely.box(EAST + 50, NORTH - 300, EAST + 500, NORTH + 300)
    land = road.buffer(reach - 0.4).union(beyond_the_first_section)
    land.to_file(project.folder / "land.gpkg")
    project.run({"land": {"boundary": str(project.folder / "land.gpkg")}})
    with open_result(project.output) as result:
        assert all(land[0].covers(nail.geometry) for nail in result.rows(NailRow))
        for row in result.rows(SectionRow, kind="cut"):
            assert row.fos_nailed >= 1.4 if row.status == "designed" else row.boundary_overrun > 0


def test_extract_gives_the_same_slopes_without_analysis(project):
    slopes = "SELECT section_id, height, ground_source FROM sections"
    expected = project.query(slopes)
    assert main(["extract", str(project.study), "-o", str(project.output)]) == 0
    assert project.query(slopes) == expected
    assert set(project.query("SELECT status FROM sections")) == {("no_slope",), ("not_analysed",)}


def test_repricing_at_the_same_rates_changes_nothing(project):
    before = digest(project.output)
    assert main(["reprice", str(project.output)]) == 0
    assert digest(project.output) == before


def test_repricing_scales_every_cost_and_repeats_no_search(project, monkeypatch):
    def costs():
        tables = {"sites": "cost", "sections": "cost_per_m", "facing_options": "cost"}
        return [project.query(f"SELECT sum({c}) FROM {t}")[0][0] for t, c in tables.items()]

    monkeypatch.setattr("soilnail.stability.analysis.analyse", pytest.fail)
    for name in ("dem.tif", "study.toml", "result.gpkg.cache"):
        (project.folder / name).unlink()
    found = []
    for contingency in (0, 50):
        changes = project.json_file({"cost": {"contingency": contingency}})
        assert main(["reprice", str(project.output), "--with", str(changes)]) == 0
        found.append(costs())
    assert np.divide(found[1], found[0]) == pytest.approx(1.5)


def test_repricing_in_another_currency(project, capsys):
    rates = project.folder / "rates.csv"
    assert main(["rates", "-o", str(rates)]) == 0
    rates.write_text(rates.read_text("utf-8").replace("LKR", "EUR"), "utf-8")
    assert main(["reprice", str(project.output), "--rates", str(rates)]) == 0
    assert b"LKR" not in project.output.read_bytes()
    changes = project.json_file({"design": {"target_fos": 2}})
    assert main(["reprice", str(project.output), "--with", str(changes)]) == 2
    assert "only rates" in capsys.readouterr().err


def test_a_newer_result_is_neither_read_nor_overwritten(project, capsys):
    project.query("UPDATE soilnail SET value = '99' WHERE key = 'format_version'")
    assert main(["section", str(project.output), "1+000-L1"]) == 2
    assert main(["run", str(project.study), "-o", str(project.output)]) == 2
    assert capsys.readouterr().err.count("Upgrade Soilnail") == 2
