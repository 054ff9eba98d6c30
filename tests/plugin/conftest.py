"""These tests run in QGIS's Python. The engine is whichever one the plugin finds."""

import gc
import shutil
import zipfile
from hashlib import sha256

import pytest
from qgis.core import Qgis, QgsApplication, QgsProject

from scripts import package
from scripts.headless import headless_qgis
from soilnail_qgis import classFactory
from soilnail_qgis.results.result_file import ResultFile
from tests.plugin.support import HOSTILE, assess, stretch_of_road


def pytest_report_header():
    return f"QGIS {Qgis.QGIS_VERSION}"


@pytest.fixture(scope="session", autouse=True)
def plugin():
    with headless_qgis():
        loaded = classFactory(None)
        loaded.initProcessing()
        yield loaded
        QgsApplication.taskManager().cancelAll()
        loaded.unload()
        gc.collect()  # widgets that are freed after the application has gone crash the process


@pytest.fixture(scope="session")
def sample_data(sample_data, tmp_path_factory):
    """A copy, because QGIS itself may write to a file that it has open. We never may."""
    folder = shutil.copytree(sample_data, tmp_path_factory.mktemp("inputs") / "sample")
    before = contents(folder)
    yield folder
    assert contents(folder).items() >= before.items()  # QGIS adds a raster's statistics beside it


def contents(folder):
    return {file.name: sha256(file.read_bytes()).hexdigest() for file in folder.glob("*.*")}


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture(scope="session")
def finished_run(tmp_path_factory, sample_data):
    """20 m of the sample's steep cut. Its boreholes and a soil have names that look like code."""
    folder = tmp_path_factory.mktemp("run")
    for name in ("boreholes.csv", "soils.csv"):
        text = (sample_data / name).read_text(encoding="utf-8")
        (folder / name).write_text(text.replace("BH0", HOSTILE).replace("RS1", "=1+1"), "utf-8")
    assess(
        ROAD=stretch_of_road(sample_data, 400, 421),
        DEM=str(sample_data / "dem.tif"),
        BOREHOLES=str(folder / "boreholes.csv"),
        SOILS=str(folder / "soils.csv"),
        OUTPUT=str(folder / "result.gpkg"),
        LOAD=False,
    )
    return folder


@pytest.fixture
def result(finished_run, tmp_path):
    """A copy of that run, with its cache."""
    return ResultFile(shutil.copytree(finished_run, tmp_path / "run") / "result.gpkg")


@pytest.fixture(scope="session")
def profiles(tmp_path_factory):
    """An empty QGIS profile with the ZIP unpacked into it. Its path is an awkward one."""
    folder = tmp_path_factory.mktemp("qgis") / "Zoë's profiles"
    with zipfile.ZipFile(package.build(tmp_path_factory.mktemp("dist"))) as archive:
        archive.extractall(folder / "profiles" / "default" / "python" / "plugins")
    return folder
