"""The ZIP on this system's Python, laid out as QGIS's macOS bundle and with only its packages."""

import ast
import sys
import venv
from importlib import metadata
from pathlib import Path

import pytest
from packaging.requirements import Requirement

from scripts import package

SHIPPED = "numpy scipy shapely pyogrio pyproj rasterio pydantic matplotlib jinja2"


def borrow(name, packages):
    library = metadata.distribution(name)
    for top in {file.parts[0] for file in library.files} - {"..", "__pycache__"}:
        if not (packages / top).exists():
            (packages / top).symlink_to(library.locate_file(top))
    for needed in map(Requirement, library.requires or []):
        if not needed.marker or needed.marker.evaluate({"extra": ""}):
            borrow(needed.name, packages)


@pytest.fixture
def packages(tmp_path):
    venv.create(tmp_path / "Frameworks", symlinks=True)
    (folder,) = tmp_path.glob("Frameworks/lib/*/site-packages")
    for name in SHIPPED.split():
        borrow(name, folder)
    return folder


@pytest.fixture
def qgis(as_qgis, packages, tmp_path):
    """Only the wrapper starts."""
    programs = tmp_path / "MacOS"
    programs.mkdir()
    scripts = {
        "python": f'exec "{tmp_path}/Frameworks/bin/python" "$@"',
        "python{}.{}".format(*sys.version_info): "exit 1",
    }
    for name, script in scripts.items():
        (programs / name).write_text(f"#!/bin/sh\n{script}\n")
        (programs / name).chmod(0o755)
    seeming = {"platform": "darwin", "executable": programs / "QGIS", "base_prefix": tmp_path}
    return lambda action, **variables: as_qgis(programs / "python", action, seeming, **variables)


def test_it_writes_every_deliverable_with_no_install(qgis, profile, tmp_path):
    found = qgis("run")
    assert found["python"] == str(tmp_path / "MacOS" / "python")
    assert [Path(line).suffix for line in found["said"][-3:]] == [".html", ".xlsx", ".dxf"]
    assert all("soilnail_spares" in found[name] for name in ("openpyxl", "ezdxf", "tomlkit"))
    assert not Path(found["folder"]).is_relative_to(profile / "plugins")


def test_no_path_through_the_engine_needs_another_package():
    """The trial is 10 m of road, so it cannot reach every import."""
    optional = {"tqdm", "osgeo", "laspy", "distributed"}  # each has a fallback, or a clear error
    known = {*SHIPPED.split(), "pydantic_core", *package.SPARES, "soilnail", *optional}
    engine = package.ROOT / "core" / "soilnail"
    for file in set(engine.rglob("*.py")) - set((engine / "api").glob("*.py")):
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
            names += [node.module] if isinstance(node, ast.ImportFrom) else []
            for name in names:
                assert name.split(".")[0] in known | sys.stdlib_module_names | {"tomllib"}, file
                assert not name.startswith(("ezdxf.addons", "soilnail.api")) or (
                    file == engine / "__init__.py"
                ), file


def test_a_spare_gives_way_to_the_builds_own_unless_that_is_too_old(qgis, packages):
    borrow("openpyxl", packages)
    (packages / "tomlkit.py").touch()
    (packages / "tomlkit-0.11.7.dist-info").mkdir()
    (packages / "tomlkit-0.11.7.dist-info" / "METADATA").write_text("Version: 0.11.7\n")
    found = qgis("find")
    assert packages in Path(found["openpyxl"]).parents
    assert "soilnail_spares" in found["tomlkit"]
