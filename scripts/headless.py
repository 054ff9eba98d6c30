"""QGIS without a window, on a throw-away profile."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsApplication, QgsProject


@contextmanager
def headless_qgis() -> Iterator[QgsApplication]:
    with tempfile.TemporaryDirectory() as profile:
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
        os.environ.setdefault("XDG_RUNTIME_DIR", profile)
        application = QgsApplication([], True, profile)
        application.initQgis()
        try:
            yield application
        finally:
            QgsProject.instance().clear()
