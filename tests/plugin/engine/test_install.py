"""Failures of the one-click install. The desktop test has the one that succeeds."""

import os
import socket

import pytest
from qgis.core import QgsSettings

from soilnail_qgis.engine import install, interpreter
from soilnail_qgis.errors import Cancelled, PluginError


@pytest.fixture
def dead_port(monkeypatch):
    """A port of our own on which nothing answers, as pip's only index."""
    pytest.importorskip("ensurepip")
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


def test_no_network_is_explained_and_leaves_nothing_behind(dead_port):
    with pytest.raises(PluginError, match=r"could not be reached\. Check the network"):
        install.install(lambda *_: None, lambda: False)
    assert not interpreter.private_folder().exists()


def test_qgis_proxy_is_used_and_its_failure_explained(dead_port):
    proxy = {
        "Enabled": True,
        "Host": "127.0.0.1",
        "Port": dead_port,
        "User": "a",
        "Password": "p@ss",
    }
    for key, value in proxy.items():
        QgsSettings().setValue(f"proxy/proxy{key}", value)
    with pytest.raises(PluginError, match="The proxy could not be reached") as failure:
        install.install(lambda *_: None, lambda: False)
    assert "p%40ss" not in failure.value.details


def test_a_cancelled_install_leaves_nothing_behind(dead_port):
    folder = interpreter.private_folder()
    with pytest.raises(Cancelled):
        install.install(lambda *_: None, folder.exists)
    assert not folder.exists()
