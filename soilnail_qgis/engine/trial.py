"""Run by a candidate Python, never by QGIS. Takes a few metres of the sample to every deliverable.

A package that is there, and new enough, may still not load or not work with the others.
"""

import sys
import tempfile
from pathlib import Path

STRETCH = (400, 410)  # m along the sample's road, in its steep cut


def _write_stretch(road: Path, target: Path) -> None:
    import numpy as np
    import shapely
    from pyogrio import raw
    from shapely.ops import substring

    about, _, lines, _ = raw.read(road)
    stretch = np.array([substring(shapely.from_wkb(lines[0]), *STRETCH).wkb], dtype=object)
    raw.write(str(target), stretch, [], [], geometry_type="LineString", crs=about["crs"])


def main(sample: Path, folder: Path) -> None:
    from soilnail.cli.main import main as soilnail

    road, result = folder / "road.gpkg", folder / "trial.gpkg"
    _write_stretch(sample / "road.geojson", road)
    # With two jobs, so that a worker process has to start.
    commands = [["run", sample / "study.toml", "--road", road, "--jobs", 2, "-o", result]]
    commands += [["report", result, "-o", folder / f"a.{form}"] for form in ("html", "xlsx", "dxf")]
    for command in commands:
        if code := soilnail([str(word) for word in command]):
            sys.exit(code)


if __name__ == "__main__":
    sys.path.pop(0)  # this folder's modules are not the engine's
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        main(Path(sys.argv[1]), Path(scratch))
