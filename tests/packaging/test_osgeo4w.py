"""The ZIP on a Windows Python that is laid out as OSGeo4W's. `make test-windows` runs these."""

import os
import sys
from pathlib import Path

import pytest

LAYOUT = Path(os.environ.get("SOILNAIL_WINDOWS_LAYOUT", ""))
ROOT = LAYOUT / "osgeo4w"
SINCE_JUNE_2025 = {"PYTHONPATH": str(LAYOUT / "pydantic")}
INDEX = {"PIP_NO_INDEX": "1", "PIP_FIND_LINKS": str(LAYOUT / "wheels")}

pytestmark = pytest.mark.skipif(not LAYOUT.name, reason="needs `make test-windows`")


@pytest.fixture
def qgis(as_qgis):
    seeming = {"executable": ROOT / "bin" / "qgis-bin.exe"}
    return lambda action, **variables: as_qgis(sys.executable, action, seeming, **variables)


def test_a_current_build_writes_every_deliverable_with_no_install(qgis, profile):
    found = qgis("run", **SINCE_JUNE_2025)
    assert [Path(line).suffix for line in found["said"][-3:]] == [".html", ".xlsx", ".dxf"]
    assert ROOT in Path(found["openpyxl"]).parents
    assert "soilnail_spares" in found["ezdxf"]
    assert not Path(found["folder"]).is_relative_to(profile / "plugins")


def test_an_older_build_gets_pydantic_and_keeps_its_own_numpy(qgis, profile):
    assert "lacks pydantic 2.5 or later." in qgis("find")["error"]
    found = qgis("install", **INDEX)
    assert "error" not in found, found["details"]
    assert profile in Path(found["pydantic"]).parents
    assert ROOT in Path(found["numpy"]).parents
    assert qgis("find") == found


def test_a_build_whose_own_packages_fail_the_trial_gets_a_whole_set(qgis, profile, tmp_path):
    (tmp_path / "damaged").mkdir()
    (tmp_path / "damaged" / "pyproj.py").write_text("raise ImportError('DLL load failed')")
    damaged = f"{tmp_path / 'damaged'};{SINCE_JUNE_2025['PYTHONPATH']}"
    found = qgis("install", PYTHONPATH=damaged, **INDEX)
    assert "error" not in found, found["details"]
    assert profile in Path(found["numpy"]).parents
    assert len(list((profile / "soilnail" / "packages").glob("*/"))) == 1
