"""Failures of the one-click install. Those that succeed are in the desktop and OSGeo4W tests."""

import os
import shutil
import socket

import pytest
from qgis.core import QgsSettings

from soilnail_qgis.engine import install, interpreter
from soilnail_qgis.engine.proxy import proxy_variables
from soilnail_qgis.errors import Cancelled, PluginError


@pytest.fixture
def dead_port(monkeypatch):
    """A port of our own on which nothing answers, as the only index for a whole install."""
    whole = install.Plan(interpreter.qgis_python(), install.EVERYTHING)
    monkeypatch.setattr(install, "plans", lambda: [whole])
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        for name in list(os.environ):
            if name.startswith("PIP_") or name.lower().endswith("_proxy"):
                monkeypatch.delenv(name)
        port = held.getsockname()[1]
        monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
        monkeypatch.setenv("PIP_INDEX_URL", f"http://127.0.0.1:{port}/simple")
        monkeypatch.setenv("PIP_RETRIES", "1")
        yield port
    QgsSettings().remove("proxy")


@pytest.fixture
def earlier_install():
    folder = interpreter.packages_folder() / "earlier"
    folder.mkdir(parents=True)
    python = interpreter.with_packages(interpreter.qgis_python(), folder, isolated=False)
    interpreter.remember(python, folder)
    yield python
    shutil.rmtree(folder.parent)


def left_behind():
    return {path.name for path in interpreter.packages_folder().glob("*")}


def test_no_network_is_explained_and_leaves_nothing_behind(dead_port):
    with pytest.raises(PluginError, match=r"could not be reached\. Check the network"):
        install.install(lambda *_: None, lambda: False)
    assert not left_behind()


@pytest.mark.parametrize("key", [lambda name: f"proxy{name.title()}", "proxy-{}".format])
def test_the_proxy_of_qgis_3_or_4_is_used_and_its_failure_explained(dead_port, key):
    proxy = {"enabled": True, "host": "127.0.0.1", "port": dead_port, "user": "a"}
    for name, value in (proxy | {"password": "p@ss"}).items():
        QgsSettings().setValue(f"proxy/{key(name)}", value)
    assert proxy_variables()["HTTPS_PROXY"] == f"http://a:p%40ss@127.0.0.1:{dead_port}"
    with pytest.raises(PluginError, match="The proxy could not be reached") as failure:
        install.install(lambda *_: None, lambda: False)
    assert "p%40ss" not in failure.value.details


def test_a_cancelled_install_leaves_nothing_behind(dead_port):
    with pytest.raises(Cancelled):
        install.install(lambda *_: None, left_behind)
    assert not left_behind()


def test_an_install_that_fails_its_trial_leaves_the_earlier_one_in_use(
    dead_port, earlier_install, monkeypatch
):
    def download(plan, folder, *_):
        (folder / "numpy.py").write_text("raise ImportError('DLL load failed')")

    monkeypatch.setattr(install, "_download", download)
    with pytest.raises(PluginError, match="trial run failed: ImportError: DLL load failed"):
        install.install(lambda *_: None, lambda: False)
    assert interpreter.installed_python() == earlier_install
    assert left_behind() == {"earlier", "installed.json"}


def test_packages_installed_for_another_python_are_passed_over(earlier_install):
    record = interpreter.record_file()
    record.write_text(record.read_text().replace("cpython-3", "cpython-2"))
    assert interpreter.installed_python() is None
