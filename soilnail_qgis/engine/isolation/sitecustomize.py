"""Loaded by the engine's Python, never by QGIS. Hides the packages that came with that Python.

They were built for another NumPy than the installed one. A virtual environment would hide them too,
but cannot be made from the Python of QGIS for Windows or macOS.
"""

import sys
from importlib import machinery, util
from pathlib import Path


def _run_the_builds_own() -> None:
    """OSGeo4W's is what lets Python find sqlite3.dll."""
    others = [entry for entry in sys.path if Path(entry) != Path(__file__).parent]
    spec = machinery.PathFinder.find_spec("sitecustomize", others)
    if spec and spec.loader:
        spec.loader.exec_module(util.module_from_spec(spec))


def _hide_site_packages() -> None:
    # Whatever a .pth file adds comes after the folder that it is in.
    for place, entry in enumerate(sys.path):
        if Path(entry).name in ("site-packages", "dist-packages"):
            del sys.path[place:]
            break
    sys.modules.pop("mpl_toolkits", None)  # an old matplotlib's .pth file has already made it


_run_the_builds_own()
_hide_site_packages()
