import shutil
import sqlite3
import sys
from contextlib import closing

import ezdxf
import openpyxl
import pytest

from soilnail.cli.main import main
from soilnail.output.report import page
from tests.output.deliverables.awkward_road import deliver, section_id
from tests.survey.synthetic import NORTHWARDS, ramp, write_dem, write_lines


def refused(capsys, *words, code=2):
    assert main(["report", *map(str, words)]) == code
    return capsys.readouterr().err


@pytest.mark.parametrize(
    ("verb", "steps", "words"),
    [
        ("extract", [(6, 60)], "The slopes were found but not analysed"),
        ("run", [(10, 0)], "No slope of 3 m at 16° or more was found"),
        ("run", [(3.5, 17)], "Every analysed section meets its target"),
    ],
)
def test_results_without_sites(tmp_path, verb, steps, words):
    road = write_lines(tmp_path / "road.gpkg", [NORTHWARDS])
    dem, result = write_dem(tmp_path / "dem.tif", ramp(*steps)), tmp_path / "out.gpkg"
    flags = ["--road", road, "--dem", dem, "--spacing", 100, "-o", result]
    assert main([verb, *map(str, flags), *(["--jobs", "1"] * (verb == "run"))]) == 0
    report = deliver(result, tmp_path / "r.html").read_text(encoding="utf-8")
    assert words in report
    assert "(EPSG:" in report
    bill = openpyxl.load_workbook(deliver(result, tmp_path / "r.xlsx"))["Bill"]
    assert (bill["A2"].value, bill["F2"].value) == ("Total", 0)
    space = ezdxf.readfile(deliver(result, tmp_path / "r.dxf")).modelspace()
    assert bool(space.query('*[layer=="SECTION-GROUND"]')) == (verb == "extract")


@pytest.mark.parametrize(
    ("name", "flags", "words"),
    [
        ("r.pdf", [], "print the HTML report"),
        ("missing/r.html", [], "cannot be written"),
        ("r.xlsx", ["--deform", section_id(0)], "adds to the report only"),
        ("r.html", ["--scenario", "full"], "Name one with --deform"),
        ("r.html", ["--deform", "0+020-R1"], f"Did you mean '{section_id(20)}'?"),
        ("r.html", ["--deform", section_id(140)], "has no slope to analyse"),
        ("r.html", ["--deform", section_id(0), "--scenario", "full"], "no stratum is loose fill"),
    ],
)
def test_bad_requests_leave_nothing(awkward, tmp_path, capsys, name, flags, words):
    assert words in refused(capsys, awkward.output, "-o", tmp_path / name, *flags)
    assert list(tmp_path.iterdir()) == []


def test_a_result_that_lacks_a_column_is_refused(awkward, tmp_path, capsys):
    result = shutil.copy(awkward.output, tmp_path)
    with closing(sqlite3.connect(result)) as database:
        database.execute("ALTER TABLE sections RENAME COLUMN reason TO why")
    assert "sections.reason" in refused(capsys, result, "-o", tmp_path / "r.html")


def test_an_interrupted_report_leaves_the_earlier_one(awkward, tmp_path, capsys, monkeypatch):
    def plan_svg(contents):
        raise KeyboardInterrupt

    monkeypatch.setattr(page, "plan_svg", plan_svg)
    output = tmp_path / "r.html"
    output.write_text("earlier")
    refused(capsys, awkward.output, "-o", output, code=130)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["earlier"]


def test_a_missing_package_is_named(awkward, tmp_path, capsys, monkeypatch):
    for name in [name for name in sys.modules if name.startswith("soilnail.output.dxf")]:
        monkeypatch.delitem(sys.modules, name)
    monkeypatch.setitem(sys.modules, "ezdxf", None)
    assert "pip install ezdxf" in refused(capsys, awkward.output, "-o", tmp_path / "r.dxf", code=1)
