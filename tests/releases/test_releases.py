"""Both promises: what a release offered is still offered, and what it saved still opens."""

import json
import sqlite3
from contextlib import closing

import openpyxl
import pytest

import soilnail
from scripts import freeze_release
from soilnail.cli.main import main
from soilnail.result.schema import LAYERS, columns_of
from soilnail.study.file import load_study
from tests.releases.frozen import RELEASES, RESULTS, SECTION, offered, unpacked


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def release(request):
    return request.param


@pytest.fixture
def folder(release, tmp_path):
    return unpacked(release, tmp_path)


@pytest.fixture(params=RESULTS)
def result(request, folder):
    return folder / f"{request.param}.gpkg"


@pytest.fixture
def command(capsys):
    def run(*words):
        assert main([str(word) for word in words]) == 0, capsys.readouterr().err
        return capsys.readouterr().out

    return run


def rows(path, query):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(query).fetchall()


def assert_users_data_is_kept(path):
    """The inspection is still linked to a site on its own side, whatever that is now called."""
    linked = "SELECT side, remarks FROM inspections JOIN sites USING (site_id)"
    assert rows(path, linked) == [("left", "Cracks at the crest")]
    assert rows(path, "SELECT state FROM culverts") == [("Blocked",)]


def holds(new, old):
    """Whether JSON has all that the old had. It may have more keys."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old


def test_every_name_flag_and_field_is_still_there(release):
    before, flags = offered(release), freeze_release.flags()
    assert set(before["api"]) <= set(soilnail.__all__)
    for name, old in before["flags"].items():
        assert set(old) <= set(flags[name]), name
    for row in LAYERS:
        old = set(before["fields"].get(row.layer, ())) - {"fid", "geom"}
        assert old <= set(columns_of(row))
        added = [column for name, column in columns_of(row).items() if old and name not in old]
        assert all(column.optional for column in added), row.layer
    ours = {row.layer for row in LAYERS} | {"inspections", "layer_styles", "culverts"}
    assert set(before["fields"]) <= ours


def test_the_template_opens(folder):
    assert load_study(folder / "template.toml").design.target_fos == 1.4


def test_a_section_is_exported_as_it_was_and_analyses(result, command):
    old = json.loads(result.with_suffix(".json").read_text())
    new = json.loads(command("section", result, SECTION))
    assert set(old.pop("notes")) <= set(new["notes"])
    assert holds(new, old)
    ((stored,),) = rows(result, f"SELECT fos_nailed FROM sections WHERE section_id = '{SECTION}'")
    found = soilnail.analyse(soilnail.read_section(result.with_suffix(".json")))
    assert 0.98 * stored < found.fos < 1.5 * stored  # circles alone read higher


def test_the_report_has_every_site_check_and_warning(result, command):
    before = result.read_bytes()
    page, book, drawing = (result.with_suffix(suffix) for suffix in (".html", ".xlsx", ".dxf"))
    for output in (page, book, drawing):
        command("report", result, "-o", output)
    text = page.read_text(encoding="utf-8")
    ((cost,),) = rows(result, "SELECT sum(cost) FROM sites")
    assert f"{cost:,.0f}" in text
    assert all(
        name in text
        for (name,) in rows(result, "SELECT DISTINCT name FROM checks WHERE site_id NOT NULL")
    )
    assert ("only if" in text) == bool(
        rows(result, "SELECT 1 FROM sections WHERE reason LIKE '%only if%'")
    )
    assert "Bill" in openpyxl.load_workbook(book, read_only=True).sheetnames
    assert result.read_bytes() == before


def test_the_report_states_the_values_that_were_used_even_once_repriced(folder, command):
    result, page = folder / "nails.gpkg", folder / "r.html"
    command("reprice", result, "--with", _json(result, {"cost": {}}))
    command("report", result, "-o", page)
    text = page.read_text(encoding="utf-8")
    assert 'Default bond in rock, kPa</td><td class="n">350<' in text
    assert "Default bond in rock, kPa = 350" in text
    assert "target_fos = 1.4" in text
    assert "back_analysis" not in text


def test_repricing_at_the_same_rates_changes_no_figure(result, command):
    queries = (
        "SELECT site_id, round(cost), nail_count, facing, facing_reason, layout FROM sites",
        "SELECT section_id, status, reason, fos_existing, fos_nailed, overridden FROM sections "
        "ORDER BY 1",
        "SELECT section_id, name, demand, capacity, inputs FROM checks ORDER BY 1, 2, 3",
        "SELECT nail_id, length, head_level FROM nails",
    )
    before = [rows(result, query) for query in queries]
    said = rows(result, "SELECT section_id, warnings FROM sections")
    command("reprice", result, "--with", _json(result, {"cost": {}}))
    assert [rows(result, query) for query in queries] == before
    notices = set(rows(result, "SELECT subject, message FROM notices"))
    assert {(name, line) for name, text in said for line in text.splitlines()} <= notices
    assert not rows(result, "SELECT 1 FROM checks WHERE check_id IS NULL")
    assert_users_data_is_kept(result)


def _json(beside, data):
    (path := beside.with_name("given.json")).write_text(json.dumps(data))
    return path


def test_a_section_is_revised(result, command):
    stored = json.loads(command("revise", result, SECTION))
    override = _json(result, {"design": {"target_fos": 1.0}, "dry": True})
    revised = json.loads(command("revise", result, SECTION, "--override", override))
    assert (stored["row"]["status"], revised["row"]["fos_target"]) == ("designed", 1.0)


def test_a_rerun_keeps_the_override_and_the_users_data(folder, command):
    result = folder / "nails.gpkg"
    command("run", folder / "nails.toml", "-o", result, "--jobs", 1, "--no-cache")
    assert rows(result, "SELECT section_id FROM sections WHERE overridden") == [("1+020-L1",)]
    assert_users_data_is_kept(result)
