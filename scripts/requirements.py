"""Prints what the engine and its tests need: `oldest`, at each lower bound, or `newest`."""

import sys
from pathlib import Path

import tomlkit


def requirements(oldest: bool) -> list[str]:
    text = (Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8")
    project = tomlkit.parse(text).unwrap()["project"]
    optional = project["optional-dependencies"]
    extras = [line for extra in optional if extra != "dev" for line in optional[extra]]
    lines = [line for line in project["dependencies"] + extras if not line.startswith("soilnail")]
    if oldest:
        return [line.replace(">=", "==", 1) for line in lines]
    return [line.replace("[lazrs]", "") for line in lines]  # it has no wheel for Python 3.15


if __name__ == "__main__":
    print(*requirements({"oldest": True, "newest": False}[sys.argv[1]]), sep="\n")
