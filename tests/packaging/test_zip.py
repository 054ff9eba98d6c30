"""The plugin ZIP is what the QGIS plugin repository accepts, and matches the engine."""

import ast
import dataclasses
import sys
import zipfile
from importlib import util
from typing import get_args

import pytest
import tomlkit
from packaging.requirements import Requirement

import soilnail
from scripts import package
from soilnail.codes import CODES
from soilnail.facing.option import FacingKind
from soilnail.result.schema import LAYERS, columns_of
from soilnail_qgis import words

PLUGIN = package.ROOT / package.PLUGIN


def test_it_is_one_small_folder_with_the_engine_and_the_sample(archive):
    names = zipfile.ZipFile(archive).namelist()
    assert archive.stat().st_size < 25e6
    assert {name.split("/")[0] for name in names} == {"soilnail_qgis"}
    inside = {name.removeprefix("soilnail_qgis/") for name in names}
    assert inside >= {"metadata.txt", "LICENSE", "sample_data/study.toml"}
    assert inside >= {"bundled/soilnail/__main__.py", "bundled/soilnail/result/styles/sites.qml"}
    for library in ("tomlkit", "tomli", "openpyxl", "et_xmlfile", "ezdxf"):
        assert [name for name in inside if name.endswith(f"/{library}/__init__.py")]
        assert [name for name in inside if f"/{library}-" in name and "LICEN" in name]
    assert not [name for name in names if name.endswith((".pyc", ".so", ".dll", ".exe"))]


def test_no_zip_is_written_without_a_library_that_it_should_hold(monkeypatch, tmp_path):
    monkeypatch.setitem(package.SPARES, "absent_library", ())
    with pytest.raises(SystemExit, match="Cannot bundle absent_library"):
        package.build(tmp_path)
    assert not list(tmp_path.iterdir())


def test_the_plugin_and_the_engine_have_one_version():
    assert package.version() == soilnail.__version__


def test_one_click_installs_what_the_engine_declares():
    project = tomlkit.parse((package.ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    declared = project["dependencies"].unwrap()
    listed = (PLUGIN / "engine" / "requirements.txt").read_text().splitlines()
    needed = {each for each in map(Requirement, declared) if each.name != "geopandas"}
    assert set(map(Requirement, listed)) == needed
    assert len(needed) == len(declared) - 1  # pip brings geopandas, for the Python API


def test_the_plugin_has_a_name_for_each_facing_and_standard():
    assert set(words.FACINGS) == set(get_args(FacingKind))
    assert set(words.STANDARDS) == set(CODES)


def test_the_plugins_records_have_the_fields_of_the_schema():
    spec = util.spec_from_file_location("records", PLUGIN / "results" / "records.py")
    records = sys.modules["records"] = util.module_from_spec(spec)
    spec.loader.exec_module(records)
    schema = {row.layer: columns_of(row) for row in LAYERS}
    assert records.Record.__subclasses__()
    for record in records.Record.__subclasses__():
        for field in dataclasses.fields(record):
            assert field.type.startswith(schema[record.layer][field.name].kind.__name__)


def test_the_plugin_imports_neither_the_engine_nor_one_version_of_qt():
    forbidden = {"soilnail", "PyQt5", "PyQt6", "pyproj", "shapely", "geopandas", "rasterio"}
    in_the_engine = {PLUGIN / "engine" / name for name in ("serve.py", "probe.py", "trial.py")}
    for file in set(PLUGIN.rglob("*.py")) - in_the_engine:
        imported = set()
        # QGIS 3.22 for Windows and macOS comes with Python 3.9.
        for node in ast.walk(ast.parse(file.read_text("utf-8"), feature_version=(3, 9))):
            if isinstance(node, ast.Import):
                imported |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported.add(node.module)
        assert not {name.split(".")[0] for name in imported} & forbidden, file
