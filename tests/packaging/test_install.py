"""Installed outside the checkout, from the wheel and from a git URL, `soilnail run` works."""

import os
import shutil
import sqlite3
import subprocess
import sys
import sysconfig
from contextlib import closing
from pathlib import Path

import geopandas
import pytest
from shapely.ops import substring

ROOT = Path(__file__).parents[2]


def call(*command, cwd):
    variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=variables, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def checkout(tmp_path):
    folder = tmp_path / "checkout"
    shutil.copytree(ROOT / "core", folder / "core")
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    return folder


def wheel(checkout):
    call(sys.executable, "-m", "build", "--wheel", cwd=checkout)
    return str(next(checkout.glob("dist/*.whl")))


def git_url(checkout):
    call("git", "init", cwd=checkout)
    call("git", "add", ".", cwd=checkout)
    call("git", "-c", "user.name=test", "-c", "user.email=", "commit", "-m", "Test", cwd=checkout)
    return f"git+{checkout.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_soilnail_run_works_once_installed(source, checkout, tmp_path, sample_data):
    home = tmp_path / "environment"
    call(sys.executable, "-m", "venv", "--without-pip", home, cwd=tmp_path)
    python = home / "bin" / "python"
    pip = (sys.executable, "-m", "pip", "--python", python)
    call(*pip, "install", "--no-deps", source(checkout), cwd=tmp_path)
    shutil.rmtree(checkout)
    # The dependencies are borrowed, to save a download. The editable install does not come along.
    (packages,) = home.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    found = call(python, "-c", "import soilnail; print(soilnail.__file__)", cwd=tmp_path)
    assert found.startswith(str(packages))

    road = geopandas.read_file(sample_data / "road.geojson")
    road = road.to_crs(road.estimate_utm_crs())
    road[:1].set_geometry([substring(road.geometry[0], 400, 410)]).to_file(tmp_path / "road.gpkg")
    run = ("run", "--road", "road.gpkg", "--dem", sample_data / "dem.tif")
    call(home / "bin" / "soilnail", *run, "-o", "out.gpkg", cwd=tmp_path)
    with closing(sqlite3.connect(tmp_path / "out.gpkg")) as result:
        assert result.execute("SELECT sum(cost) FROM sites").fetchone()[0] > 0
        assert ("sections",) in result.execute("SELECT f_table_name FROM layer_styles")
    call(home / "bin" / "soilnail", "report", "out.gpkg", "-o", "report.html", cwd=tmp_path)
    assert "S001" in (tmp_path / "report.html").read_text(encoding="utf-8")
