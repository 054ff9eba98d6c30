"""Run by a candidate Python, never by QGIS. Prints what it lacks of the engine's requirements."""

import importlib
import json
import sys
import sysconfig
from importlib import util
from pathlib import Path

EXPORTS_ONLY = ("openpyxl", "ezdxf")  # each export says so when its own is missing
TERMINAL_ONLY = ("tqdm",)


def _broken() -> list:
    if sys.version_info[:2] < (3, 10):
        return ["Python 3.10 or later"]
    try:
        importlib.import_module("sqlite3")
    except ImportError:  # as in a virtual environment made from OSGeo4W's Python
        return ["a working sqlite3"]
    return []


def main() -> None:
    from soilnail import spares

    least = spares.least_versions(Path(__file__).with_name("requirements.txt"))
    if util.find_spec("osgeo"):
        del least["rasterio"]
    unmet = {
        name: version
        for name, version in least.items()
        if name not in TERMINAL_ONLY and not spares.is_met(name, version)
    }
    needed = [f"{name} {least[name]} or later" for name in unmet if name not in EXPORTS_ONLY]
    found = {
        "broken": _broken(),
        "needed": needed,
        "optional": [name for name in unmet if name in EXPORTS_ONLY],
        "requirements": [f"{name}>={version}" for name, version in unmet.items()],
        "build": f"{sys.implementation.cache_tag} {sysconfig.get_platform()}",
    }
    print(json.dumps(found))


if __name__ == "__main__":
    sys.path.pop(0)  # this folder's modules are not the engine's
    main()
