"""Pure-Python libraries that lie beside the engine in the plugin's ZIP, a folder for each.

One is used only where this Python has none of its own, or one that is too old. The plugin's probe
imports this under whatever Python it finds, so it keeps to Python 3.9 and the standard library.
"""

import re
import sys
from importlib import util
from pathlib import Path

FOLDER = Path(__file__).parents[1] / "soilnail_spares"


def least_versions(requirements: Path) -> dict[str, str]:
    text = requirements.read_text(encoding="utf-8")
    least = dict(re.findall(r"^(\w+)>=([\d.]+)", text, re.MULTILINE))
    if util.find_spec("tomllib"):
        least.pop("tomli", None)
    return least


def is_met(name: str, least: str) -> bool:
    """Imports nothing of the library, which could take seconds."""
    from importlib import metadata

    if not util.find_spec(name):
        return False
    try:
        found = _numbers(metadata.version(name) or "")
    except metadata.PackageNotFoundError:
        return True
    # Distributions sometimes record no true version.
    return found >= _numbers(least) or not any(found)


def use_where_needed() -> None:
    if FOLDER.is_dir():
        for name, least in least_versions(FOLDER / "requirements.txt").items():
            if not is_met(name, least):
                sys.path.insert(0, str(FOLDER / name))


def _numbers(version: str) -> list[int]:
    return [int(number) for number in [*re.findall(r"\d+", version), 0, 0, 0][:3]]
