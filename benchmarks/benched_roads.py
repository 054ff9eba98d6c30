"""Benches roads of known cuts and fills into rough terrain, and measures what is found.

python -m benchmarks.benched_roads [FOLDER] [--design]

Each road is level, along a contour of the smoothed terrain, so it cuts the spurs and fills the
gullies. FOLDER holds the public survey data; without it the terrain is synthetic.
"""

import argparse
import json
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import contourpy
import geopandas
import numpy as np
import rasterio
import shapely
from rasterio.transform import Affine
from scipy.ndimage import gaussian_filter, label, map_coordinates

from benchmarks.runs import verdict
from soilnail.cli.main import main as soilnail
from soilnail.corridor.slopes.survey import open_survey
from soilnail.model.arrays import Floats, Mask
from soilnail.survey.terrain.settings import RoadSettings, TerrainSettings

CRS, CORNER = "EPSG:32633", np.array([500_000.0, 5_000_000.0])
EDGE = 5.0  # m from the centreline to the earthworks
CUT, FILL = np.tan(np.radians([60.0, 36.0]))
SUNK = 2.0  # m that the road lies below the smoothed ground
LEAST = 4.0  # m; the cuts and fills that must be found
LOWEST, BREAK, BEYOND = (
    3.0,
    8.0,
    10.0,
)  # a face of this many m, which eases so many degrees for so far
COVERED = 0.8  # share of its length that lies in a roadside slope when one is found
LONGEST = 400.0  # m of each road
NAILS_ONLY = {"risk": {"enabled": False}, "remedies": {"compare": []}}
# A DEM, and for each road the share of that terrain which lies below it.
REAL = {
    "co_medellin/dem.tif": (0.3, 0.75),
    "nz_maungawhau/dem.tif": (0.8,),
    "us_oso_sr530/dem_metres.tif": (0.6,),
}


@dataclass(frozen=True)
class Benched:
    road: Path
    dem: Path
    moved: Floats  # by row and column of 1 m: how far the earthworks have raised the ground
    works: list[tuple[str, str, Floats]]  # side, kind, and the chainages at which it is high
    breaks: dict[tuple[str, str], Mask]  # by side and kind: at each metre, if a batter has one

    def is_on_earthworks(self, xy: Floats) -> Floats:
        """To within a cell."""
        columns, rows = (xy - CORNER - 0.5).T
        return np.asarray(map_coordinates(np.abs(self.moved), [rows, columns], order=1) > 1e-3)


def rough_hillside(seed: int, size: int = 260) -> Floats:
    """Synthetic: 27° overall, with spurs, gullies and hummocks."""
    random = np.random.default_rng(seed)
    ground = 200 + 0.5 * np.arange(size)[:, None] + np.zeros(size)
    for scale, relief in ((22, 3.0), (8, 0.8), (2.5, 0.15)):
        noise = gaussian_filter(random.normal(size=(size, size)), scale)
        ground += relief * noise / noise.std()
    return np.asarray(ground)


def real_ground(path: Path) -> Floats:
    """On cells of 1 m, with rows northwards; at most 800 m of it each way."""
    with rasterio.open(path) as raster:
        levels, cell = raster.read(1, masked=True)[::-1], raster.res[0]
    rows, columns = (
        (np.arange(length := min(int((n - 1) * cell), 800)) + ((n - 1) * cell - length) / 2) / cell
        for n in levels.shape
    )
    filled = levels.filled(levels.mean()).astype(float)
    return np.asarray(map_coordinates(filled, np.meshgrid(rows, columns, indexing="ij"), order=1))


def bench(ground: Floats, share_below: float, folder: Path) -> Benched:
    smooth = gaussian_filter(ground, 20, mode="nearest")
    level = float(np.quantile(smooth, share_below))
    inner = shapely.box(40, 40, ground.shape[1] - 40, ground.shape[0] - 40)
    contours = [np.asarray(c) + 0.5 for c in contourpy.contour_generator(z=smooth).lines(level)]
    parts = shapely.get_parts([shapely.LineString(c).intersection(inner) for c in contours])
    longest = max(parts, key=lambda part: part.length)
    chainages = np.arange(0, min(longest.length - 1, LONGEST), 1.0)
    points = shapely.get_coordinates(shapely.line_interpolate_point(longest, chainages))
    rows, columns = np.indices(ground.shape) + 0.5
    road = shapely.LineString(points)
    near = shapely.contains_xy(road.buffer(80), columns, rows)
    out = np.full(ground.shape, 1e3)
    out[near] = shapely.distance(road.simplify(0.05), shapely.points(columns[near], rows[near]))
    out, level = np.maximum(out - EDGE, 0), level - SUNK
    built = np.clip(ground, level - FILL * out, level + CUT * out)
    profile = {"crs": CRS, "transform": Affine(1, 0, CORNER[0], 0, -1, CORNER[1] + len(ground))}
    with rasterio.open(
        folder / "dem.tif", "w", "GTiff", *ground.shape[::-1], 1, dtype="float32", **profile
    ) as raster:
        raster.write(built[::-1].astype("float32"), 1)
    line = shapely.LineString(points + CORNER)
    geopandas.GeoDataFrame(geometry=[line], crs=CRS).to_file(folder / "road.gpkg")
    batters = dict(_batters(ground - level, points))
    works = [(*key, run) for key, (heights, _) in batters.items() for run in _high_runs(heights)]
    breaks = {key: (h >= LOWEST) & (eased >= BREAK) for key, (h, eased) in batters.items()}
    return Benched(folder / "road.gpkg", folder / "dem.tif", built - ground, works, breaks)


def _batters(above: Floats, points: Floats) -> Iterator[tuple[tuple[str, str], Floats]]:
    """At each metre: the height at which it meets the original ground, and how that eases."""
    ahead = np.gradient(points, axis=0)
    right = ahead[:, ::-1] * (1, -1) / np.linalg.norm(ahead, axis=1, keepdims=True)
    out = np.arange(0, 60, 0.25)
    for side, sign in (("left", -1), ("right", 1)):
        xy = points[:, None] + sign * (EDGE + out[:, None]) * right[:, None] - 0.5
        ground = map_coordinates(above, [xy[..., 1], xy[..., 0]], order=1, mode="nearest")
        for kind, way, gradient in (("cut", 1, CUT), ("fill", -1, FILL)):
            ends = np.cumprod(way * ground > gradient * out, axis=1).sum(axis=1) * 0.25
            rises = [
                way * np.diff(np.interp([end, end + BEYOND], out, levels))[0]
                if end + BEYOND < out[-1]
                else BEYOND * gradient
                for end, levels in zip(ends, ground, strict=True)
            ]
            eased = np.degrees(np.arctan(gradient) - np.arctan(np.divide(rises, BEYOND)))
            yield (side, kind), np.array([ends * gradient, eased])


def _high_runs(heights: Floats) -> list[Floats]:
    runs, count = label(heights >= LEAST)
    return [np.flatnonzero(runs == number).astype(float) for number in range(1, count + 1)]


def _count(benched: Benched, kind: str, spans: list[tuple[str, str, float, float]]) -> list[bool]:
    def covered(side: str, at: float) -> bool:
        return any(span[:2] == (side, kind) and span[2] <= at <= span[3] for span in spans)

    return [
        bool(np.mean([covered(side, at) for at in chainages]) >= COVERED)
        for side, its_kind, chainages in benched.works
        if its_kind == kind
    ]


def found(benched: Benched) -> dict[str, list[bool]]:
    """Whether each cut and fill is found, and each m² of roadside cut lies on the earthworks."""
    survey = open_survey(RoadSettings(file=benched.road), TerrainSettings(dem=(benched.dem,)))
    names = {p.slope_id for p in survey.profiles() if p.slope_id and p.role == "roadside"}
    slopes = [survey.slope(name) for name in names]
    spans = [(s.side, s.kind, s.chainage_from, s.chainage_to) for s in slopes]
    cuts = shapely.union_all([shapely.Polygon(s.outline) for s in slopes if s.kind == "cut"])
    cells = np.argwhere(np.ones_like(benched.moved))[:, ::-1] + 0.5 + CORNER
    inside = cells[shapely.contains_xy(cuts, *cells.T)]
    return {
        "cuts found": _count(benched, "cut", spans),
        "fills found": _count(benched, "fill", spans),
        "m² of roadside cut on the earthworks": benched.is_on_earthworks(inside).tolist(),
    }


def designed(benched: Benched) -> dict[str, list[bool]]:
    result, changes = (benched.road.with_name(name) for name in ("result.gpkg", "changes.json"))
    changes.write_text(json.dumps(NAILS_ONLY))
    files = ["--road", benched.road, "--dem", benched.dem, "--with", changes, "-o", result]
    soilnail(["run", *map(str, files), "--jobs", "1"])
    return heads_of(benched, result)


def heads_of(benched: Benched, result: Path) -> dict[str, list[bool]]:
    """Of all of them, and of those where the arithmetic left a batter with a break."""
    sites, nails = (geopandas.read_file(result, layer=name) for name in ("sites", "nails"))
    spans = [
        (each.side, each.kind, each.chainage - 1, each.chainage + 1)
        for each in nails.merge(sites[["site_id", "side", "kind"]], on="site_id").itertuples()
    ]
    on = benched.is_on_earthworks(shapely.get_coordinates(shapely.get_point(nails.geometry, 0)))
    has_break = [
        (known := benched.breaks[side, kind])[min(round(start + 1), len(known) - 1)]
        for side, kind, start, _ in spans
    ]
    return {
        "cuts designed": _count(benched, "cut", spans),
        "nail heads on the earthworks": on.tolist(),
        "nail heads on the earthworks, where those have a break": on[
            np.array(has_break, bool)
        ].tolist(),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("--design", action="store_true", help="also design the works")
    arguments = parser.parse_args()
    roads = [(f"synthetic {seed}", rough_hillside(seed), 0.5) for seed in range(4)]
    if arguments.folder:
        grounds = {name: real_ground(arguments.folder / "terrain" / name) for name in REAL}
        roads = [(name, grounds[name], share) for name in REAL for share in REAL[name]]
    totals: dict[str, list[bool]] = {}
    for name, ground, share in roads:
        with tempfile.TemporaryDirectory() as folder:
            benched = bench(ground, share, Path(folder))
            counts = found(benched) | (designed(benched) if arguments.design else {})
        print(name, *(f"{sum(c)} of {len(c)} {what}" for what, c in counts.items()), sep="; ")
        for what, each in counts.items():
            totals.setdefault(what, []).extend(each)
    claims = {}
    for what, each in totals.items():
        share, least = float(np.mean(each)), 0.95 if "heads" in what else 0.9
        if what.startswith("m²"):  # no target: a natural bank at the road's edge is roadside too
            print(f"{share:.1%} of {len(each)} {what}")
        else:
            claims[f"{share:.1%} of {len(each)} {what} is at least {least:.0%}"] = share >= least
    verdict(claims)


if __name__ == "__main__":
    main()
