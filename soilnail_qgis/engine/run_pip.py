"""Run by the engine's Python, never by QGIS. Runs pip, from ensurepip's wheel if there is none."""

import runpy
import sys
import sysconfig
from importlib import util
from pathlib import Path


def _wheels() -> list:
    folders = [
        sysconfig.get_config_var("WHEEL_PKG_DIR"),  # where Debian keeps it
        Path(sysconfig.get_path("stdlib"), "ensurepip", "_bundled"),
    ]
    return [str(wheel) for folder in folders if folder for wheel in Path(folder).glob("pip-*.whl")]


if __name__ == "__main__":
    sys.path[:1] = [] if util.find_spec("pip") else _wheels()
    runpy.run_module("pip", run_name="__main__", alter_sys=True)
