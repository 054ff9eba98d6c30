"""The tutorial's commands and the API's examples, as printed, on 20 m of the sample's first cut."""

import shlex
import shutil
from pathlib import Path

import geopandas
import pytest
from shapely.ops import substring

import soilnail
from soilnail.cli.main import main
from soilnail.output.files.study_writer import save_changes
from tests.manual.pages import DOCS, blocks

START = 410


@pytest.fixture(autouse=True)
def short_sample(sample_data, tmp_path, monkeypatch):
    shutil.copytree(sample_data, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("soilnail.pipeline.available_cores", lambda: 1)
    road = geopandas.read_file("road.geojson").head(1)
    road.geometry = [substring(road.geometry[0], START, START + 20)]
    road.to_file("road.geojson")


def test_the_tutorial(capsys):
    for line in "".join(blocks(DOCS / "guide.md", "sh")).splitlines():
        command, _, printed_to = line.partition(" > ")
        program, *words = shlex.split(command)
        assert (program, main(words)) == ("soilnail", 0), capsys.readouterr().err
        printed = capsys.readouterr().out
        if printed_to:
            Path(printed_to).write_text(printed, encoding="utf-8")
        if words[0] == "init":  # so that the stretch keeps its section ids
            save_changes(Path(words[1]), {"road": {"start_chainage": START}})
    result = soilnail.open_result("result.gpkg")
    assert list(result.slopes.query("role == 'roadside' and side == 'left'").action) == ["works"]
    assert result.priorities.funded.any()
    assert result.sites.site_id[0] in Path("report.html").read_text(encoding="utf-8")
    assert all(Path(name).stat().st_size for name in ("cut.png", "bill.xlsx", "drawings.dxf"))


def test_the_examples_of_the_api():
    Path("cut.json").write_text(blocks(DOCS / "section-file.md", "json")[0], encoding="utf-8")
    road, section = {}, {}
    for example, names in zip(blocks(DOCS / "api.md", "python"), (road, section), strict=True):
        exec(example, names)
    assert "works" in set(road["result"].slopes.action)
    assert len(road["again"].nails) == road["result"].sites.nail_count.sum() > 0
    assert section["design"].status == "designed"
    assert section["design"].nailed.fos >= 1.5


def test_the_page_names_the_whole_api():
    page = (DOCS / "api.md").read_text(encoding="utf-8")
    assert [name for name in soilnail.__all__ if f"`{name}" not in page] == []
