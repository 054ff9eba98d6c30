"""The unpacked ZIP in an empty profile: the real desktop under Xvfb, then qgis_process."""

import json
import os
import shutil
import signal
import subprocess
from pathlib import Path

import pytest

from soilnail_qgis.results.records import SiteRow
from soilnail_qgis.results.result_file import ResultFile

DRIVER = Path(__file__).with_name("desktop") / "drive.py"
TIME_LIMIT = 2400
# Apart from enabling the plugin, these keep QGIS itself off the network.
SETTINGS = r"""
[PythonPlugins]
soilnail_qgis=true
processing=true
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
plugin_installer\checkOnStart=false
[plugins]
automatically-check-for-updates=false
"""


def environment(**more):
    """With no engine named, the plugin must find or install one, as on a user's machine."""
    dropped = ["QT_QPA_PLATFORM", "QGIS_CUSTOM_CONFIG_PATH", "PYTHONPATH"]
    dropped += [] if os.environ.get("SOILNAIL_SKIP_INSTALL") else ["SOILNAIL_PYTHON"]
    return {name: value for name, value in os.environ.items() if name not in dropped} | more


@pytest.fixture(scope="module")
def session(profiles, tmp_path_factory):
    settings = profiles / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir()
    settings.write_text(SETTINGS)
    folder = tmp_path_factory.mktemp("desktop")
    command = ["xvfb-run", "-a", "-s", "-screen 0 1800x1050x24", "qgis", "--nologo"]
    command += ["--noversioncheck", "--profiles-path", str(profiles), "--code", str(DRIVER)]
    variables = environment(SOILNAIL_DRIVE=str(folder), SOILNAIL_DRIVER=str(DRIVER.parent))
    with (folder / "qgis.log").open("w") as log:
        qgis = subprocess.Popen(
            command, env=variables, cwd=folder, stdout=log, stderr=log, start_new_session=True
        )
        try:
            qgis.wait(TIME_LIMIT)
        finally:
            if qgis.poll() is None:
                os.killpg(qgis.pid, signal.SIGKILL)
    log = (folder / "qgis.log").read_text(errors="replace")
    assert (folder / "outcome.json").exists(), f"QGIS ended with {qgis.returncode}:\n{log}"
    return json.loads((folder / "outcome.json").read_text()) | {"log": log, "exit": qgis.returncode}


def test_a_users_whole_session(session):
    assert not session["failure"], "\n".join([session["failure"], *session["errors"]])
    assert session["steps"][-1] == "unload_the_plugin"
    assert session["exit"] == 0, session["log"]


def test_no_python_error_is_logged(session):
    assert session["errors"] == []
    assert "Traceback" not in session["log"]


def test_qgis_process_gives_the_same_result(session, profiles, tmp_path):
    profile = profiles / "profiles" / "default"
    sample = shutil.copytree(profile / "soilnail" / "sample", tmp_path / "sample")
    result = ResultFile(sample / "study_result.gpkg")
    expected = result.rows(SiteRow)
    result.path.unlink()  # its cache stays
    # Debian 12's wrapper script is broken.
    wrapper = shutil.which("qgis_process")
    program = shutil.which(f"{wrapper}.bin") or wrapper
    variables = environment(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=str(profiles))
    inputs = {"ROAD": "road.geojson", "DEM": "dem.tif", "BOREHOLES": "boreholes.csv"}
    inputs |= {"STUDY": "study.toml", "OUTPUT": result.path.name}
    command = [program, "run", "soilnail:assess_corridor", "--"]
    command += [f"{name}={file}" for name, file in inputs.items()]
    done = subprocess.run(
        command, env=variables, cwd=sample, capture_output=True, text=True, timeout=TIME_LIMIT
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert len(expected) >= 2
    assert result.rows(SiteRow) == expected
