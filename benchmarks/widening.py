"""A widening's volumes against the difference of its two surfaces, and its stages searched again.

    python -m benchmarks.widening [RESULT.gpkg...]

Give it results, such as the panel's. With none, it widens 40 m of the sample by 3 m, and of Oso
where SOILNAIL_REAL_DATA has it: by a template, and then by the raster of that as `--proposed`.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import product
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
from soilnail.corridor.slopes.survey import SlopeSurvey
from soilnail.model.cut import stage_section
from soilnail.model.section_file import section_to_data
from soilnail.result.reader import open_result
from soilnail.result.schema import QuantityRow
from soilnail.study.file import load_study

SAMPLE = Path(__file__).parents[1] / "sample_data" / "study.toml"
CELL, TILE = 0.25, 50.0  # m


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


def survey_of(result: Path) -> SlopeSurvey:
    with open_result(result) as read:
        corridor = Corridor(read.run.study)
        restore_batters(corridor, read.run.proposal)
    return corridor.survey


def centres(west: float, south: float, east: float, north: float) -> np.ndarray:
    """Of the cells, by row and column."""
    grid = np.meshgrid(np.arange(west, east, CELL), np.arange(north, south, -CELL))
    return np.stack(grid, axis=-1) + np.array([CELL, -CELL]) / 2


def by_cells(survey: SlopeSurvey) -> tuple[float, float]:
    """The cut and the fill, with no difference too small to count."""
    near = shapely.union_all([r.line.buffer(survey.proposed.reach) for r in survey.routes])
    west, south, east, north = near.bounds
    cut = fill = 0.0
    for x, y in product(np.arange(west, east, TILE), np.arange(south, north, TILE)):
        if near.intersects(shapely.box(x, y, x + TILE, y + TILE)):
            before, after = survey.proposed.both(centres(x, y, x + TILE, y + TILE))
            depth = np.nan_to_num(before - after) * CELL**2
            cut, fill = cut + depth[depth > 0].sum(), fill - depth[depth < 0].sum()
    return float(cut), float(fill)


def write_raster(survey: SlopeSurvey, file: Path) -> None:
    west, south, east, north = survey.routes[0].line.buffer(62).bounds
    xy = centres(west, south, east, north)
    place = rasterio.Affine(CELL, 0, west, 0, -CELL, north)
    shape = {"height": len(xy), "width": xy.shape[1], "count": 1, "dtype": "float32"}
    with rasterio.open(file, "w", crs=survey.frame.crs.to_wkt(), transform=place, **shape) as out:
        out.write(survey.proposed.heights(xy).reshape(xy.shape[:2]), 1)


def stages_searched(result: Path) -> Iterator[tuple[float, float, float]]:
    """Our F, the independent one, and the target."""
    with open_result(result) as read:
        records = [record for record in read.sections() if record.status == "designed"]
    for record in records:
        for number, stage in enumerate(record.design.works.stages, 1):
            dug = stage_section(record.design.section, stage.level, stage.rows, stage.limits)
            theirs = least_fos(section_to_data(dug)).fos
            if theirs < 0.99 * stage.fos:
                print(f"  {record.section_id}, stage {number}: F {stage.fos:.3f}, but {theirs:.3f}")
            yield stage.fos, theirs, stage.target


def volumes_agree(name: str, result: Path) -> dict[str, bool]:
    bill, cells = billed(result), by_cells(survey_of(result))
    print(f"{name}. Cut and fill in m³: billed {np.round(bill, 1)}, by cells {np.round(cells, 1)}")
    close = np.allclose(bill, cells, rtol=0.03, atol=0.05)  # the bill is to 0.1 m³
    return {f"{name}: volumes are within 3 %": close}


def checked(name: str, result: Path) -> dict[str, bool]:
    claims = volumes_agree(name, result)
    ours, theirs, targets = np.reshape(list(stages_searched(result)), (-1, 3)).T
    if len(ours):
        print(f"  {len(ours)} stages; independent F / ours from {min(theirs / ours):.3f},")
        print(f"  and independent F / target from {min(theirs / targets):.3f}")
    holds = len(ours) > 0 and bool((theirs >= 0.99 * targets).all())
    return claims | {f"{name}: the independent search confirms every stage, to 1 %": holds}


def widened(name: str, study: Path, span: tuple[int, int], how: str, folder: Path) -> dict:
    folder.mkdir(exist_ok=True)
    (changes := folder / "changes.json").write_text(
        json.dumps({"risk": {"enabled": False}, "remedies": {"compare": []}})
    )
    flags = "--road", stretch_of(study, *span, folder), "--with", changes
    by_template, by_surface, surface = (folder / n for n in ("a.gpkg", "b.gpkg", "surface.tif"))
    quiet = {"check": True, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    subprocess.run(command(study, by_template, *flags, *how.split(), "--jobs", 1), **quiet)
    write_raster(survey_of(by_template), surface)
    subprocess.run(
        command(study, by_surface, *flags, "--proposed", surface, verb="extract"), **quiet
    )
    # Read back between its cells, the raster is millimetres off the terrain everywhere. That is
    # no earthwork, so its bill is set against the cells that were written.
    bill = billed(by_surface)
    print(f"{name}, as a raster: billed {np.round(bill, 1)}")
    close = np.allclose(bill, by_cells(survey_of(by_template)), rtol=0.03, atol=1)
    return checked(name, by_template) | {f"{name}, as a raster: within 3 % and 1 m³": close}


def short_stretches(folder: Path) -> dict[str, bool]:
    # Left to choose, the sample's cut is laid back and needs no nails, so has no stages.
    steep = "--widen-left 3 --cut-angle 70"
    claims = widened("sample", SAMPLE, (985, 1025), steep, folder / "sample")
    oso = Path(os.environ.get("SOILNAIL_REAL_DATA", "")) / "terrain" / "us_oso_sr530"
    if oso.is_dir():
        files = (json.dumps(str(oso / name)) for name in ("centreline.geojson", "dem_metres.tif"))
        (study := folder / "oso.toml").write_text(
            "[road]\nfile = {}\n[terrain]\ndem = {}\n".format(*files)
        )
        claims |= widened("Oso", study, (290, 330), "--widen-right 3", folder / "oso")
    return claims


def main() -> None:
    claims = {}
    for result in map(Path, sys.argv[1:]):
        claims |= checked(result.name, result)
    with tempfile.TemporaryDirectory() as scratch:
        verdict(claims or short_stretches(Path(scratch)))


if __name__ == "__main__":
    main()
