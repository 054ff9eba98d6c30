"""Run by a candidate Python, never by QGIS. Prints what it lacks of the engine's requirements.

It imports none of them, which would take seconds.
"""

import json
import re
import sys
from importlib import metadata, util
from pathlib import Path

# Only exports and the terminal use these, and each says so when it is missing.
OPTIONAL = ("openpyxl", "ezdxf", "tqdm")


def _is_met(name: str, least: str) -> bool:
    if name == "tomli" and util.find_spec("tomllib"):
        return True
    if not util.find_spec(name):
        return name == "rasterio" and util.find_spec("osgeo") is not None
    try:
        found = _numbers(metadata.version(name))
    except metadata.PackageNotFoundError:
        return True
    # Distributions sometimes record no true version.
    return found >= _numbers(least) or not any(found)


def _numbers(version: str) -> list:
    return [int(number) for number in re.findall(r"\d+", version)[:2]]


def main() -> None:
    lacking, optional = [], []
    if sys.version_info[:2] < (3, 10):
        lacking.append("Python 3.10 or later")
    requirements = Path(__file__).with_name("requirements.txt").read_text(encoding="utf-8")
    for name, least in re.findall(r"^(\w+)>=([\d.]+)", requirements, re.MULTILINE):
        if _is_met(name, least):
            continue
        if name in OPTIONAL:
            optional.append(name)
        else:
            lacking.append(f"{name} {least} or later")
    print(json.dumps({"lacking": lacking, "optional": optional}))


if __name__ == "__main__":
    main()
