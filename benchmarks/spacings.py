"""Designs one road at three spacings and reversed, and compares the slopes and the costs.

python -m benchmarks.spacings [FOLDER]

FOLDER holds the public survey data, and the road is Medellín's. Without it, a road is benched into
synthetic terrain.
"""

import argparse
import json
import tempfile
from pathlib import Path
from typing import Any

import geopandas

from benchmarks.benched_roads import NAILS_ONLY, bench, rough_hillside
from benchmarks.runs import verdict
from soilnail.cli.main import main as soilnail

USUAL = "20 m"
VARIANTS: dict[str, dict[str, Any]] = {
    USUAL: {},
    "10 m": {"slopes": {"spacing": 10}},
    "40 m": {"slopes": {"spacing": 40}},
    "reversed": {"road": {"reverse": True}},
}


def outcome(road: Path, dem: Path, changes: dict[str, Any], folder: Path) -> tuple[Any, float]:
    """The slopes by id, and the cost of all the sites."""
    result, settings = folder / "result.gpkg", folder / "changes.json"
    settings.write_text(json.dumps(NAILS_ONLY | changes))
    files = ["--road", road, "--dem", dem, "--with", settings, "-o", result]
    soilnail(["run", *map(str, files), "--jobs", "1"])
    slopes, sites = (geopandas.read_file(result, layer=name) for name in ("slopes", "sites"))
    return slopes.set_index("slope_id").sort_index(), float(sites.cost.sum())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path)
    data = parser.parse_args().folder
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if data:
            files = [data / "terrain/co_medellin" / f for f in ("centreline.geojson", "dem.tif")]
        else:
            benched = bench(rough_hillside(0), 0.5, folder)
            files = [benched.road, benched.dem]
        found = {key: outcome(files[0], files[1], one, folder) for key, one in VARIANTS.items()}
    usual, usual_cost = found.pop(USUAL)
    claims = {}
    for key, (slopes, cost) in found.items():
        same = slopes[["role", "action"]].equals(usual[["role", "action"]])
        same = same and (slopes.symmetric_difference(usual).area < 0.01 * usual.area).all()
        claims[f"{key}: the same {len(usual)} slopes, outlines and actions as at {USUAL}"] = same
        change = cost / usual_cost - 1
        claims[f"{key}: the cost differs by {change:+.1%}, within 10 %"] = abs(change) <= 0.1
    verdict(claims)


if __name__ == "__main__":
    main()
