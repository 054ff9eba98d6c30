"""Saves what a release writes and offers, as fixtures that every later release must still open.

Run it on the commit that is released: python -m scripts.freeze_release tests/releases/NAME
"""

import argparse
import importlib
import json
import lzma
import shutil
import sqlite3
import subprocess  # nosec B404
import sys
import tempfile
from contextlib import closing
from pathlib import Path

import numpy as np
import shapely
from pyogrio import raw

import soilnail
from benchmarks.generated_road import EAST, EPSG, NORTH, GeneratedRoad
from soilnail.cli.main import COMMANDS

COMMON = {
    "road": {"start_chainage": 960},
    "ground": {"reach": 40},
    "nails": {"inclinations": 15, "holes": 100, "lengths": [4, 5, 6, 8, 10]},
    "risk": {"budget": 5e7},
}
STUDIES = {
    "nails": {"overrides": {"1+020-L1": {"water_depth": 5.0, "note": "Seepage seen"}}},
    "loose_fill": {
        "soils": {"residual": {"cohesion": 0, "friction_angle": 30, "loose_fill": True}},
        "nails": {"lengths": [4, 6, 8, 10, 12, 14, 16]},
    },
    "repair": {"design": {"repair": "always", "factors": {"geotextile_strength": 40}}},
}
SECTION = "1+000-L1"


def command(*words: object, given: object = None) -> str:
    call = [sys.executable, "-m", "soilnail", *map(str, words)]
    text = json.dumps(given)
    return subprocess.run(call, input=text, capture_output=True, text=True, check=True).stdout  # nosec


def add_users_data(result: Path) -> None:
    """An inspection at the first site, and a layer of their own."""
    point = np.array([shapely.Point(EAST + 50, NORTH + 10).wkb], dtype=object)
    common = {"driver": "GPKG", "geometry_type": "Point", "crs": f"EPSG:{EPSG}"}
    values = [np.array([text], dtype=object) for text in ("S001", "Cracks at the crest")]
    raw.write(
        result, point, values, ["site_id", "remarks"], layer="inspections", append=True, **common
    )
    raw.write(
        result, point, [np.array(["Blocked"], dtype=object)], ["state"], layer="culverts", **common
    )


def flags() -> dict[str, list[str]]:
    found = {}
    for name in COMMANDS:
        parser = argparse.ArgumentParser()
        importlib.import_module(f"soilnail.cli.{name}").add_arguments(parser)
        found[name] = sorted(flag for action in parser._actions for flag in action.option_strings)
    return found


def fields(result: Path) -> dict[str, list[str]]:
    with closing(sqlite3.connect(result)) as database:
        layers = [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]
        query = "SELECT name FROM pragma_table_info(?)"
        return {layer: [row[0] for row in database.execute(query, [layer])] for layer in layers}


def freeze(target: Path, folder: Path) -> None:
    template = GeneratedRoad(130, period=200, bank=60, height=6).write(folder)
    for name, changes in STUDIES.items():
        study, result = shutil.copy(template, folder / f"{name}.toml"), folder / f"{name}.gpkg"
        for each in (COMMON, changes):
            command("study", study, "--update", "-", given=each)
        command("run", study, "-o", result, "--no-cache")
        add_users_data(result)
        shutil.copy(study, target)
        (target / f"{name}.gpkg.xz").write_bytes(lzma.compress(result.read_bytes()))
        (target / f"{name}.json").write_text(command("section", result, SECTION))
    command("init", target / "template.toml")
    for name in ("road.geojson", "boreholes.csv"):
        shutil.copy(folder / name, target)
    (target / "dem.tif.xz").write_bytes(lzma.compress((folder / "dem.tif").read_bytes()))
    offered = {"api": soilnail.__all__, "flags": flags(), "fields": fields(result)}
    (target / "interface.json").write_text(json.dumps(offered) + "\n")


if __name__ == "__main__":
    Path(sys.argv[1]).mkdir(parents=True)
    with tempfile.TemporaryDirectory(prefix="road-") as scratch:
        freeze(Path(sys.argv[1]).absolute(), Path(scratch))
