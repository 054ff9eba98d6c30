"""Slopes found on real and sample terrain, and the time and memory of a long corridor.

python -m benchmarks.terrain [FOLDER OF REAL DATA]
"""

import csv
import multiprocessing
import resource
import sys
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path

import geopandas
import numpy as np
import rasterio
import shapely
from rasterio.transform import from_origin

from benchmarks.runs import verdict
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.corridor.slopes.survey import open_survey
from soilnail.model.arrays import Floats
from soilnail.study.slopes import SlopeSettings
from soilnail.survey.terrain.settings import RoadSettings, TerrainSettings

SAMPLE = Path(__file__).parents[1] / "sample_data"
LABELLED = {
    "us_oso_sr530": ("centreline.geojson", "dem_metres.tif"),
    "us_indot_twin_branch": ("centreline.shp", "dem.tif"),
}


def profiles(road: Path, terrain: Path, spacing: float = 20.0) -> list[SlopeProfile]:
    source = {"contours": terrain} if terrain.suffix == ".gpkg" else {"dem": (terrain,)}
    settings = RoadSettings(file=road), TerrainSettings.model_validate(source)
    return list(open_survey(*settings, SlopeSettings(spacing=spacing)).profiles())


def labels(folder: Path) -> list[dict[str, str]]:
    """Those of 3 m or more, and the flat stations."""
    with (folder / "labels.csv").open() as stream:
        return [row for row in csv.DictReader(stream) if float(row["height_m"] or 3) >= 3]


def matches(label: dict[str, str], found: Iterable[SlopeProfile], square: bool) -> bool:
    """Height within 1.5 m or 15 %, and angle within 4°. A flat station must have no slope."""
    here = [p for p in found if p.status == "slope" and p.chainage == float(label["chainage_m"])]
    if label["direction"] == "none":
        return not here
    height, angle = float(label["height_m"]), float(label["angle_deg"])
    low, high = sorted(float(label[f"{end}_offset_m"]) for end in ("toe", "crest"))
    return any(
        p.kind == ("cut" if label["direction"] == "up" else "fill")
        and low < (p.toe_offset + p.crest_offset) / 2 < high
        and abs((p.square_height if square else p.height) - height) <= max(1.5, 0.15 * height)
        and abs((p.square_angle if square else p.angle) - angle) <= 4
        for p in here
    )


def differences(first: list[SlopeProfile], second: list[SlopeProfile]) -> tuple[Floats, int]:
    """Of height and angle for roadside sections at round chainages, and how many lack a pair."""
    one, other = (
        {p.section_id: p for p in run if p.face and p.role == "roadside" and p.chainage % 10 == 0}
        for run in (first, second)
    )
    pairs = [(one[name], other[name]) for name in one if name in other]
    pairs = [(a, b) for a, b in pairs if "coarse" not in a.flags + b.flags]  # it warns of itself
    gaps = np.array([(b.height - a.height, b.angle - a.angle) for a, b in pairs])
    return gaps, len(one.keys() ^ other.keys())


def _compare(title: str, first: list[SlopeProfile], second: list[SlopeProfile]) -> None:
    gaps, unpaired = differences(first, second)
    usual, worst = np.median(np.abs(gaps), axis=0), np.abs(gaps).max(axis=0)
    print(
        f"{title}: {len(gaps)} slopes in both, {unpaired} in one; median difference "
        f"{usual[0]:.2f} m, {usual[1]:.1f}°; greatest {worst[0]:.2f} m, {worst[1]:.1f}°"
    )


def _real(data: Path) -> None:
    for name, files in LABELLED.items():
        folder = data / "terrain" / name
        found = profiles(*(folder / file for file in files), spacing=10)
        for title, flat in (("slopes", False), ("flat stations", True)):
            rows = [row for row in labels(folder) if (row["direction"] == "none") == flat]
            square, steepest = (sum(matches(r, found, way) for r in rows) for way in (True, False))
            print(f"{name}: of {len(rows)} {title}, {square} match square, {steepest} as analysed")
    oso, cone = data / "terrain/us_oso_sr530", data / "terrain/nz_maungawhau"
    runs = (profiles(oso / "centreline.geojson", oso / f) for f in ("dem_metres.tif", "dem.tif"))
    _compare("Oso, feet against metres", *runs)
    runs = (profiles(cone / "centreline.geojson", cone / f) for f in ("dem.tif", "tiles"))
    _compare("Maungawhau, tiles against mosaic", *runs)


def _write_corridor(folder: Path, kilometres: int) -> None:
    """Two roads with one synthetic cut between them, on 1 m tiles of 2 km."""
    offsets = 199.5 - np.arange(400)
    noise = np.random.default_rng(0).normal(0, 0.03, (400, 2000))
    levels = (np.interp(offsets, [6, 14], [100, 112])[:, None] + noise).astype("float32")
    for east in range(500_000 - kilometres * 500, 500_000 + kilometres * 500, 2000):
        shape = {"width": 2000, "height": 400, "count": 1, "dtype": "float32", "tiled": True}
        place = {"crs": "EPSG:32633", "transform": from_origin(east, 5_000_200, 1, 1)}
        with rasterio.open(folder / f"{east}.tif", "w", **shape, **place) as tile:
            tile.write(levels, 1)
    ends = (500_001 - kilometres * 500, 499_999 + kilometres * 500)
    roads = [shapely.LineString([(x, y) for x in ends]) for y in (5_000_000, 5_000_020)]
    geopandas.GeoSeries(roads, crs="EPSG:32633").to_file(folder / "road.gpkg")


def _stream(folder: Path) -> tuple[float, float, float]:
    """CPU seconds, peak MB and kilometres of face."""
    start = time.process_time()
    survey = open_survey(RoadSettings(file=folder / "road.gpkg"), TerrainSettings(dem=(folder,)))
    face = sum(profile.width for profile in survey.profiles()) / 1000
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return time.process_time() - start, peak, face


def _scale() -> None:
    figures = []
    for kilometres in (10, 100):
        fresh = multiprocessing.get_context("forkserver").Pool(1)
        with tempfile.TemporaryDirectory() as folder, fresh:
            _write_corridor(Path(folder), kilometres)
            figures.append(fresh.apply(_stream, [Path(folder)]))
        print("2 × {} km: {:.1f} s, {:.0f} MB, {:.2f} km of face".format(kilometres, *figures[-1]))
    slower, larger, _ = np.divide(figures[1], figures[0])
    verdict(
        {
            f"{slower:.1f} times the time is at most 11": slower <= 11,
            f"{larger:.2f} times the memory is at most 1.5": larger <= 1.5,
        }
    )


def main() -> None:
    if len(sys.argv) > 1:
        _real(Path(sys.argv[1]))
    runs = (profiles(SAMPLE / "road.geojson", SAMPLE / f) for f in ("dem.tif", "contours.gpkg"))
    _compare("Sample, contours against DEM", *runs)
    _scale()


if __name__ == "__main__":
    main()
