"""A 3 m widening of a stretch of the sample, and of Oso where SOILNAIL_REAL_DATA has it.

Each is run by the command, as the panel does. The volumes in the bill are set against the
difference of the two surfaces on a 0.25 m raster: for the template, and then for that raster given
as `--proposed`. The independent search is run on every stage.
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pyogrio.raw
import rasterio
import shapely
from shapely.ops import substring

from benchmarks.independent import least_fos
from benchmarks.runs import command, verdict
from soilnail.corridor.proposed.account import restore_batters
from soilnail.corridor.sectioning import Corridor
from soilnail.model.cut import stage_section
from soilnail.model.section_file import section_to_data
from soilnail.result.reader import open_result
from soilnail.result.schema import EarthworkRow, QuantityRow
from soilnail.study.file import load_study

SAMPLE = Path(__file__).parents[1] / "sample_data" / "study.toml"
CELL = 0.25  # m


def stretch_of(study: Path, start: float, end: float, folder: Path) -> Path:
    """The road between two distances along it, as a file of its own."""
    survey = Corridor(load_study(study)).survey
    line = shapely.to_wkb([substring(survey.routes[0].line, start, end)])
    file = folder / "stretch.gpkg"
    pyogrio.raw.write(file, line, [], [], geometry_type="LineString", crs=survey.frame.crs.to_wkt())
    return file


def billed(result: Path) -> tuple[float, float]:
    with open_result(result) as read:
        rows = [row for row in read.rows(QuantityRow) if row.site_id.startswith("E")]
    items = "excavation", "imported_fill"
    return tuple(sum(row.quantity for row in rows if row.item == item) for item in items)


def as_a_raster(result: Path, file: Path) -> tuple[float, float]:
    """Writes the run's proposed surface, and gives the cut and the fill of its cells."""
    with open_result(result) as read:
        corridor = Corridor(read.run.study)
        restore_batters(corridor, read.run.proposal)
    survey = corridor.survey
    west, south, east, north = survey.routes[0].line.buffer(62).bounds
    x, y = np.meshgrid(np.arange(west, east, CELL), np.arange(north, south, -CELL))
    before, after = survey.proposed.both(np.c_[x.ravel() + CELL / 2, y.ravel() - CELL / 2])
    place = rasterio.Affine(CELL, 0, west, 0, -CELL, north)
    shape = {"height": len(x), "width": x.shape[1], "count": 1, "dtype": "float32"}
    with rasterio.open(file, "w", crs=survey.frame.crs.to_wkt(), transform=place, **shape) as out:
        out.write(after.reshape(x.shape), 1)
    depth = np.nan_to_num(before - after) * CELL**2
    return float(depth[depth > 0].sum()), float(-depth[depth < 0].sum())


def stages_searched(result: Path) -> list[tuple[float, float, float]]:
    """Our F, the independent one, and the target."""
    with open_result(result) as read:
        for row in read.rows(EarthworkRow):
            print(f"  {row.earthwork_id} {row.side}: {row.batters}")
        records = [record for record in read.sections() if record.design]
    for record in records:
        print(f"  {record.section_id}: {record.status}, {record.reason[:150]}")
    return [
        (stage.fos, least_fos(section_to_data(dug)).fos, stage.target)
        for record in records
        if record.status == "designed"
        for stage in record.design.works.stages
        for dug in [stage_section(record.design.section, stage.level, stage.rows, stage.limits)]
    ]


def widened(name: str, study: Path, span: tuple[int, int], how: str, folder: Path) -> dict:
    folder.mkdir(exist_ok=True)
    (changes := folder / "changes.json").write_text(
        json.dumps({"risk": {"enabled": False}, "remedies": {"compare": []}})
    )
    flags = "--road", stretch_of(study, *span, folder), "--with", changes
    by_template, by_surface, surface = (folder / n for n in ("a.gpkg", "b.gpkg", "surface.tif"))
    quiet = {"check": True, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    subprocess.run(command(study, by_template, *flags, *how.split(), "--jobs", 1), **quiet)
    cells = as_a_raster(by_template, surface)
    subprocess.run(
        command(study, by_surface, *flags, "--proposed", surface, verb="extract"), **quiet
    )
    volumes = billed(by_template), billed(by_surface)
    print(f"{name}, {span[0]} to {span[1]} m. Cut and fill in m³: cells {np.round(cells, 1)},")
    print(f"  template {np.round(volumes[0], 1)}, surface {np.round(volumes[1], 1)}")
    ours, theirs, targets = np.reshape(stages_searched(by_template), (-1, 3)).T
    if len(ours):
        print(f"  {len(ours)} stages; independent F / ours from {min(theirs / ours):.3f},")
        print(f"  and independent F / target from {min(theirs / targets):.3f}")
    return {
        f"{name}: volumes are within 3 %": np.allclose(volumes, cells, rtol=0.03, atol=1),
        f"{name}: the independent search confirms every stage, to 1 %": len(ours) > 0
        and bool((theirs >= 0.99 * targets).all()),
    }


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(sys.argv[1] if sys.argv[1:] else scratch)
        # Left to choose, the sample's cut is laid back and needs no nails, so has no stages.
        steep = "--widen-left 3 --cut-angle 70"
        claims = widened("sample", SAMPLE, (985, 1025), steep, folder / "sample")
        oso = Path(os.environ.get("SOILNAIL_REAL_DATA", "")) / "terrain" / "us_oso_sr530"
        if oso.is_dir():
            files = (
                json.dumps(str(oso / name)) for name in ("centreline.geojson", "dem_metres.tif")
            )
            (study := folder / "oso.toml").write_text(
                "[road]\nfile = {}\n[terrain]\ndem = {}\n".format(*files)
            )
            claims |= widened("Oso", study, (290, 330), "--widen-right 3", folder / "oso")
    verdict(claims)


if __name__ == "__main__":
    main()
