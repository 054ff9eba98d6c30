"""Chooses the Python that runs the engine."""

from __future__ import annotations

import json
import os
import shutil
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from qgis.core import QgsSettings

from .. import paths
from ..errors import EngineMissing, PluginError
from .child import Child

HERE = Path(__file__).parent
SETTING = "soilnail/python"
VARIABLE = "SOILNAIL_PYTHON"
# These point at QGIS's own libraries, which clash with those inside wheels.
LIBRARY_VARIABLES = ("PYTHONPATH", "PROJ_", "GDAL_", "QT_")
INSTALL_HINT = "Open the Soilnail panel and click “Install the engine”."


@dataclass(frozen=True)
class Interpreter:
    path: Path
    description: str
    packages: Path | None = None  # a folder that we have installed into
    isolated: bool = False  # whether that folder takes the place of all its own packages

    @property
    def belongs_to_qgis(self) -> bool:
        # Not resolved: a virtual environment's Python is a link to the same file.
        return self.path.parent in _qgis_folders()

    def start(self, *arguments: str, **variables: str) -> Child:
        return Child([str(self.path), *arguments], self.environment() | variables)

    def environment(self) -> dict[str, str]:
        dropped: tuple[str, ...] = LIBRARY_VARIABLES if self.isolated else ()
        if not self.belongs_to_qgis:
            dropped = ("PYTHON", *LIBRARY_VARIABLES)
        variables = {k: v for k, v in os.environ.items() if not k.startswith(dropped)}
        # The bundled engine comes first, so that it always matches the plugin.
        isolation = HERE / "isolation" if self.isolated else None
        search = [paths.ENGINE, isolation, self.packages, variables.get("PYTHONPATH")]
        return variables | {
            "PYTHONPATH": os.pathsep.join(str(folder) for folder in search if folder),
            "PYTHONUTF8": "1",
            "PYTHONIOENCODING": "utf-8",
            "PYTHONUNBUFFERED": "1",
            "MPLBACKEND": "agg",
        }


@dataclass(frozen=True)
class Shortfall:
    broken: tuple[str, ...]  # what no install can put right
    needed: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    requirements: tuple[str, ...] = ()  # the needed and the optional, as pip takes them
    build: str = ""  # compiled packages fit only a Python with the same

    @property
    def lacking(self) -> tuple[str, ...]:
        return self.broken or self.needed


@cache
def shortfall(python: Interpreter) -> Shortfall:
    try:
        with python.start(str(HERE / "probe.py")) as child:
            lines = list(child.lines(lambda: False))
            child.finish()
        found = json.loads(lines[-1])
        build = found.pop("build")
        return Shortfall(**{key: tuple(names) for key, names in found.items()}, build=build)
    except (PluginError, AttributeError, IndexError, KeyError, TypeError, ValueError):
        return Shortfall(("a working Python 3.10 or later",))


def _qgis_folders() -> tuple[Path, ...]:
    """`sys.executable` may be QGIS itself. On Windows and macOS, a Python lies beside it."""
    prefix, beside = Path(sys.base_prefix), Path(sys.executable).parent
    bundled = (beside, beside / "bin") if sys.platform in ("win32", "darwin") else ()
    return prefix, prefix / "bin", *bundled


def qgis_python() -> Interpreter | None:
    names = ["python.exe", "python{}.{}".format(*sys.version_info), "python3", "python"]
    if sys.platform == "darwin":
        names.reverse()  # there `python` is a wrapper that tells the others where their home is
    files = [folder / name for folder in _qgis_folders() for name in names]
    found = [Interpreter(file, "QGIS's own Python") for file in files if file.is_file()]
    starting = (python for python in found if shortfall(python).build)
    return next(starting, found[0] if found else None)


def packages_folder() -> Path:
    """Holds a folder for each install, and the record of the one in use."""
    return paths.profile_folder() / "packages"


def record_file() -> Path:
    return packages_folder() / "installed.json"


def with_packages(base: Interpreter, folder: Path, isolated: bool) -> Interpreter:
    return Interpreter(base.path, f"{base.description}, with installed packages", folder, isolated)


def remember(python: Interpreter, folder: Path) -> None:
    record = {
        "python": "" if python.belongs_to_qgis else str(python.path),  # QGIS's moves on upgrade
        "folder": folder.name,
        "isolated": python.isolated,
        "build": shortfall(python).build,
    }
    draft = folder / record_file().name
    draft.write_text(json.dumps(record), encoding="utf-8")
    draft.replace(record_file())


def installed_python() -> Interpreter | None:
    """The last install that passed its trial, unless its Python has since been replaced."""
    try:
        record = json.loads(record_file().read_text(encoding="utf-8"))
        named, folder = record["python"], packages_folder() / record["folder"]
        base = Interpreter(Path(named), "a Python of this computer") if named else qgis_python()
        python = base and with_packages(base, folder, record["isolated"])
        return python if python and shortfall(python).build == record["build"] else None
    except (OSError, KeyError, TypeError, ValueError):
        return None


def _earlier_environment() -> Interpreter | None:
    """The virtual environment that the first release installed."""
    inside = "Scripts/python.exe" if sys.platform == "win32" else "bin/python"
    path = paths.profile_folder() / "engine" / inside
    return Interpreter(path, "the private environment") if path.exists() else None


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


def _candidates() -> Iterator[Interpreter]:
    for find in (installed_python, qgis_python, _earlier_environment):
        if python := find():
            yield python


def find_engine() -> Interpreter:
    """The user's choice, else what was installed, else QGIS's own Python."""
    chosen, causes = chosen_python(), []
    for python in [chosen] if chosen else _candidates():
        if not (lacking := shortfall(python).lacking):
            return python
        causes.append(f"{python.description} ({python.path}) lacks {', '.join(lacking)}")
    shortfall.cache_clear()  # the user may now put it right
    cause = "; ".join(causes) or "no Python was found"
    cure = "Install those, or choose another Python." if chosen else INSTALL_HINT
    raise EngineMissing(f"The engine cannot run: {cause}. {cure}")
