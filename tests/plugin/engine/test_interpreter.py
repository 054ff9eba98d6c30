import sys
from pathlib import Path

import pytest
from qgis.core import QgsSettings

from soilnail_qgis import paths
from soilnail_qgis.engine import commands, interpreter
from soilnail_qgis.engine.interpreter import Interpreter
from soilnail_qgis.errors import EngineMissing, PluginError


def test_the_engine_is_the_plugins_own_and_is_never_imported_by_qgis():
    python = interpreter.find_engine()
    with python.start("-c", "import soilnail; print(soilnail.__file__)") as child:
        (file,) = child.lines(commands.never)
    assert paths.ENGINE in Path(file).parents
    assert "soilnail" not in sys.modules


def test_the_variable_beats_the_setting(monkeypatch, tmp_path):
    monkeypatch.delenv(interpreter.VARIABLE, raising=False)
    QgsSettings().setValue(interpreter.SETTING, str(tmp_path / "setting"))
    try:
        assert interpreter.chosen_python().path.name == "setting"
        monkeypatch.setenv(interpreter.VARIABLE, str(tmp_path / "variable"))
        assert interpreter.chosen_python().path.name == "variable"
    finally:
        QgsSettings().remove(interpreter.SETTING)


def test_a_chosen_python_that_does_not_work_is_named_and_not_passed_over(monkeypatch, tmp_path):
    monkeypatch.setenv(interpreter.VARIABLE, str(tmp_path / "nothing"))
    with pytest.raises(EngineMissing, match=r"SOILNAIL_PYTHON .*nothing.* lacks a working Python"):
        interpreter.find_engine()


def test_only_qgis_own_python_gets_qgis_libraries(monkeypatch, tmp_path):
    python = interpreter.qgis_python()
    for name in ("PROJ_LIB", "GDAL_DATA", "PYTHONHOME"):
        monkeypatch.setenv(name, "qgis")
    own = python.environment()
    isolated = interpreter.with_packages(python, tmp_path, isolated=True).environment()
    assert isolated.keys() & {"PROJ_LIB", "GDAL_DATA", "PYTHONHOME"} == {"PYTHONHOME"}
    other = Interpreter(tmp_path / "bin" / "python", "").environment()
    for name in ("PROJ_LIB", "GDAL_DATA", "PYTHONHOME"):
        assert own[name] == "qgis"
        assert name not in other


def test_a_waiting_engine_answers_after_an_error_and_after_being_killed(tmp_path):
    engine = commands.WaitingEngine()
    try:
        with pytest.raises(PluginError, match=r"missing\.gpkg"):
            engine.ask(["section", tmp_path / "missing.gpkg", "1"])
        engine.stop()
        engine.ask(["rates", "-o", tmp_path / "rates.csv"])
    finally:
        engine.stop()
    assert "drilling" in (tmp_path / "rates.csv").read_text(encoding="utf-8")
