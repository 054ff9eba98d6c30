"""Chooses the Python that runs the engine."""

from __future__ import annotations

import json
import os
import shutil
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from qgis.core import QgsSettings

from .. import paths
from ..errors import EngineMissing, PluginError
from .child import Child

SETTING = "soilnail/python"
VARIABLE = "SOILNAIL_PYTHON"
# These point at QGIS's own libraries, which clash with those inside wheels.
QGIS_VARIABLES = ("PYTHON", "PROJ_", "GDAL_", "QT_")
INSTALL_HINT = "Open the Soilnail panel and click “Install the engine”."


@dataclass(frozen=True)
class Interpreter:
    path: Path
    description: str

    @property
    def belongs_to_qgis(self) -> bool:
        # Not resolved: a virtual environment's Python is a link to the same file.
        return self.path.parent in _qgis_folders()

    def start(self, *arguments: str, **variables: str) -> Child:
        return Child([str(self.path), *arguments], self.environment() | variables)

    def environment(self) -> dict[str, str]:
        variables = {
            name: value
            for name, value in os.environ.items()
            if self.belongs_to_qgis or not name.startswith(QGIS_VARIABLES)
        }
        # The bundled engine comes first, so that it always matches the plugin.
        search = filter(None, [str(paths.ENGINE), variables.get("PYTHONPATH")])
        return variables | {
            "PYTHONPATH": os.pathsep.join(search),
            "PYTHONUTF8": "1",
            "PYTHONIOENCODING": "utf-8",
            "PYTHONUNBUFFERED": "1",
            "MPLBACKEND": "agg",
        }


@dataclass(frozen=True)
class Shortfall:
    lacking: tuple[str, ...]
    optional: tuple[str, ...] = ()


def _qgis_folders() -> tuple[Path, ...]:
    """`sys.executable` may be QGIS itself. On macOS, Python lies beside it."""
    prefix, beside = Path(sys.base_prefix), Path(sys.executable).parent
    in_bundle = (beside, beside / "bin") if sys.platform == "darwin" else ()
    return prefix, prefix / "bin", *in_bundle


def qgis_python() -> Interpreter | None:
    major, minor = sys.version_info[:2]
    for folder in _qgis_folders():
        for name in ("python.exe", f"python{major}.{minor}", "python3", "python"):
            if (folder / name).is_file():
                return Interpreter(folder / name, "QGIS's own Python")
    return None


def private_folder() -> Path:
    return paths.profile_folder() / "engine"


def private_python() -> Interpreter:
    inside = "Scripts/python.exe" if sys.platform == "win32" else "bin/python"
    return Interpreter(private_folder() / inside, "the private environment")


def chosen_python() -> Interpreter | None:
    """The one that the user named, if any."""
    choices = (
        (os.environ.get(VARIABLE), f"the Python in {VARIABLE}"),
        (QgsSettings().value(SETTING, ""), "the Python chosen in the settings"),
    )
    for path, description in choices:
        if path:
            return Interpreter(
                Path(shutil.which(path) or path).expanduser().absolute(), description
            )
    return None


@cache
def shortfall(python: Interpreter) -> Shortfall:
    try:
        with python.start(str(Path(__file__).with_name("probe.py"))) as child:
            lines = list(child.lines(lambda: False))
            child.finish()
        found = json.loads(lines[-1])
        return Shortfall(tuple(found["lacking"]), tuple(found["optional"]))
    except (PluginError, IndexError, KeyError, TypeError, ValueError):
        return Shortfall(("a working Python 3.10 or later",))


def find_engine() -> Interpreter:
    """The user's choice, else the private environment if installed, else QGIS's own Python."""
    chosen = chosen_python()
    private = private_python() if private_python().path.exists() else None
    candidates = [chosen] if chosen else [python for python in (private, qgis_python()) if python]
    for python in candidates:
        if not shortfall(python).lacking:
            return python
    causes = [
        f"{python.description} ({python.path}) lacks {', '.join(shortfall(python).lacking)}"
        for python in candidates
    ]
    shortfall.cache_clear()  # the user may now put it right
    cause = "; ".join(causes) or "no Python was found"
    cure = "Install those, or choose another Python." if chosen else INSTALL_HINT
    raise EngineMissing(f"The engine cannot run: {cause}. {cure}")
