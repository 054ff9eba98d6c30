"""Makes the synthetic sample: `python sample_data/make_sample.py [FOLDER]`.

The ground is described by chainage and by offset from the centreline, negative on the left.
"""

import csv
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import contourpy
import geopandas
import numpy as np
import pyogrio
import rasterio
import shapely
from scipy.ndimage import gaussian_filter
from scipy.spatial import KDTree

from soilnail.model.arrays import Floats

SEED = 2021
CRS = "EPSG:5235"
START = (504_000.0, 491_000.0)
LENGTH = 3200.0
HILLSIDE = 3000.0  # chainage from which the road is benched into a steep, rough hillside
GULLY, BRIDGE, WALL = 3120.0, (3105.0, 3135.0), (3160.0, 3185.0)
STEP = 0.25  # m between the points of the centreline from which offsets are taken
HALF_WIDTH = 85.0  # of the survey
EDGE = 6.0  # offset at which the earthworks start
NOISE = 0.03  # m, standard deviation
NODATA = -9999.0
LEFT, RIGHT = -1, 1

# From, to and radius, positive to the left.
BENDS = ((90, 250, 170), (330, 560, -380), (640, 900, -300), (1000, 1330, 260),
         (1620, 1850, -160), (1980, 2380, 700), (2460, 2640, 190), (2700, 2900, -220))  # fmt: skip


@dataclass(frozen=True)
class Earthwork:
    side: int
    start: float
    end: float
    taper: float  # length over which it grows to its full height
    height: float  # negative for fill
    angle: float
    batter: float = 100.0  # height between berms
    berm: float = 0.0

    def run(self, rise: Floats) -> Floats:
        """Distance from the edge of the road at which the face has risen or fallen by `rise`."""
        berms = np.maximum(np.ceil(rise / self.batter - 1e-9) - 1, 0)
        return rise / np.tan(np.radians(self.angle)) + berms * self.berm

    def rise(self, run: Floats) -> Floats:
        gradient = np.tan(np.radians(self.angle))
        lifts, rest = np.divmod(run, self.batter / gradient + self.berm)
        return lifts * self.batter + np.minimum(rest * gradient, self.batter)

    def share(self, chainage: Floats) -> Floats:
        inside = np.clip(np.minimum(chainage - self.start, self.end - chainage) / self.taper, 0, 1)
        return np.sin(inside * np.pi / 2) ** 2


EARTHWORKS = (
    Earthwork(RIGHT, 60, 180, 30, 6.0, 26.6),
    Earthwork(LEFT, 270, 590, 80, 13.0, 66.0),
    Earthwork(LEFT, 680, 880, 50, 5.0, 26.6),
    Earthwork(LEFT, 950, 1310, 100, 16.5, 55.0, batter=5.5, berm=2.5),
    Earthwork(RIGHT, 1380, 1640, 70, -10.0, 33.7),
    Earthwork(RIGHT, 1860, 2400, 60, 7.5, 24.0),
    Earthwork(LEFT, 2470, 2630, 50, 7.0, 60.0),
    Earthwork(RIGHT, 2620, 2760, 40, -4.5, 24.0),
    Earthwork(LEFT, 2850, 3000, 50, 6.0, 42.0),
)

RESIDUAL_1 = ("RS1", "Firm brown sandy silty CLAY (residual soil)", 9)
RESIDUAL_2 = ("RS2", "Stiff yellowish brown sandy SILT (residual soil)", 18)
WEATHERED = ("HWR", "Highly weathered GNEISS", 45)
ROCK = ("FR", "Fractured GNEISS", None)
COLLUVIUM = ("COL", "Medium dense silty SAND with boulders (colluvium)", 22)
LOOSE_FILL = ("LF", "Loose silty SAND (end-tipped fill)", 4)
COMPACTED = ("CF", "Dense gravelly SAND (compacted fill)", 32)
SAPROLITE = ("CDG", "Completely decomposed GRANITE", 35)
CLAY = ("CLAY", "Stiff fissured grey CLAY", 16)
HAKGALA = ((RESIDUAL_1, 4.5), (RESIDUAL_2, 5.0), (WEATHERED, 8.0), (ROCK, 10.0))
BOULDERY = ((COLLUVIUM, 12.0), (WEATHERED, 9.0), (ROCK, 9.0))
TIPPED = ((LOOSE_FILL, 3.2), (SAPROLITE, 24.0))

# Chainage, offset, strata with their thicknesses, depth to water.
HOLES = (
    (350, -16, HAKGALA, 15.0),
    (430, -8, HAKGALA, 14.0),
    (510, -17, HAKGALA, 15.5),
    (740, -19, HAKGALA[:3], None),
    (830, -19, HAKGALA[:3], None),
    (1040, -27, BOULDERY, None),
    (1130, -28, BOULDERY, None),
    (1220, -26, BOULDERY, None),
    (1460, 5, TIPPED, None),
    (1560, 5, TIPPED, None),
    *(
        (chainage, 26, ((CLAY, 15.0), (WEATHERED, 5.0)), None)
        for chainage in (1940, 2070, 2200, 2330)
    ),
    (2550, -13, ((RESIDUAL_2, 1.0), (ROCK, 14.0)), None),
    (2690, 5, ((COMPACTED, 4.5), (RESIDUAL_2, 5.0), (WEATHERED, 5.0)), None),
    (100, 21, HAKGALA[:3], 0.8),
    (140, 21, HAKGALA[:3], 0.7),
)
BEFORE_THE_CUT = 430  # chainage of the hole that was drilled from the original ground


class Highway:
    def __init__(self) -> None:
        self.chainage = np.arange(-HALF_WIDTH, LENGTH + HALF_WIDTH, STEP)
        curvature = sum(((self.chainage > a) & (self.chainage < b)) / r for a, b, r in BENDS)
        heading = np.cumsum(gaussian_filter(curvature, 10 / STEP)) * STEP - 0.25
        self.ahead = np.c_[np.cos(heading), np.sin(heading)]
        self.right = np.c_[np.sin(heading), -np.cos(heading)]
        points = np.cumsum(self.ahead, axis=0) * STEP
        self.points = points - points[round(HALF_WIDTH / STEP)] + START

    def xy(self, chainage: Floats, offset: Floats) -> Floats:
        index = np.rint((chainage + HALF_WIDTH) / STEP).astype(int)
        return self.points[index] + self.right[index] * offset[:, None]

    def locate(self, xy: Floats) -> tuple[Floats, Floats]:
        """Chainage and offset of each point; NaN beyond the survey."""
        every = 8
        tree = KDTree(self.points[::every])
        distance, index = tree.query(xy, distance_upper_bound=HALF_WIDTH)
        index = np.minimum(index * every, len(self.points) - 1)
        away = np.where(np.isfinite(distance)[:, None], xy - self.points[index], np.nan)
        chainage = self.chainage[index] + (away * self.ahead[index]).sum(1)
        chainage[(chainage < -30) | (chainage > LENGTH + 30)] = np.nan
        return chainage, (away * self.right[index]).sum(1)


def levels(chainage: Floats, offset: Floats, built: bool = True) -> Floats:
    """The ground today, or the hillside before the cuts were made."""
    road = 1620 + 0.03 * chainage + 3 * np.sin(chainage / 260)
    out = np.maximum(np.abs(offset) - EDGE, 0)
    uphill = -np.sign(offset) * (0.11 + 0.04 * np.sin(chainage / 170 + np.sign(offset)))
    ground = uphill * out
    for work in EARTHWORKS:
        share = work.share(chainage) * (np.sign(offset) == work.side)
        height = abs(work.height) * share
        sign = np.sign(work.height)
        gradient = uphill + share * (sign * np.tan(np.radians(5)) - uphill)
        natural = height + sign * gradient * (out - work.run(height))
        shaped = np.minimum(natural, work.rise(out)) if built else natural
        ground = np.where(share > 0, sign * shaped, ground)
    waves = np.sin(chainage / 31 + offset / 23) + np.sin(chainage / 57 - offset / 17)
    camber = -0.025 * np.minimum(np.abs(offset), EDGE)
    ground = ground + 0.5 * waves * np.clip((out - 30) / 45, 0, 1)
    steep = np.sin(np.clip((chainage - HILLSIDE - 10) / 50, 0, 1) * np.pi / 2) ** 2
    return road + camber + ground + steep * (benched(chainage, offset) - ground)


def benched(chainage: Floats, offset: Floats) -> Floats:
    """The steep hillside with its gully, and the road's cut, fill and wall; from road level."""
    lumps = ((1.2, 17, 13), (0.5, -7, 9), (0.2, 3.1, -3.7))  # relief, and its lengths over 2π
    rough = sum(relief * np.sin(chainage / a + offset / b) for relief, a, b in lumps)
    gully = 10 * np.exp(-(((chainage - GULLY + offset / 9) / 11) ** 2))
    natural = 1.5 + np.where(offset < 0, -0.5, -0.42) * offset + rough - gully
    out = np.maximum(np.abs(offset) - EDGE, 0)
    batter = np.where((chainage > WALL[0]) & (chainage < WALL[1]), 89.0, 58.0)
    built = np.clip(natural, -out * np.tan(np.radians(34)), out * np.tan(np.radians(batter)))
    under_bridge = np.clip(np.minimum(chainage - BRIDGE[0], BRIDGE[1] - chainage) / 3, 0, 1)
    return np.asarray(built + under_bridge * (np.minimum(natural, built) - built))


def noise_over(x: Floats, y: Floats, highway: Highway, random: np.random.Generator) -> Floats:
    """Roughness and survey noise. Those round the road before the hillside are drawn first."""
    west, south, east, north = bounds(highway.points[highway.chainage < HILLSIDE + HALF_WIDTH])
    first = (x > west) & (x < east) & (y > south) & (y < north)
    fields = np.zeros((2, *x.shape))
    for part in (first, np.ones_like(first)):
        shape = part.any(axis=1).sum(), part.any(axis=0).sum()
        roughness = gaussian_filter(random.normal(size=shape), 4)
        drawn = np.stack([0.05 * roughness / roughness.std(), random.normal(0, NOISE, shape)])
        fields[:, part] = np.where(fields[:, part] == 0, drawn.reshape(2, -1), fields[:, part])
    return fields


def bounds(points: Floats) -> Floats:
    return np.r_[np.floor(points.min(0) - HALF_WIDTH), np.ceil(points.max(0) + HALF_WIDTH)]


def write_terrain(folder: Path, highway: Highway, random: np.random.Generator) -> None:
    west, south, east, north = bounds(highway.points)
    x, y = np.meshgrid(np.arange(west, east) + 0.5, np.arange(north, south, -1) - 0.5)
    chainage, offset = (a.reshape(x.shape) for a in highway.locate(np.c_[x.ravel(), y.ravel()]))
    roughness, noise = noise_over(x, y, highway, random)
    z = levels(chainage, offset)
    z += roughness * np.clip((np.abs(offset) - EDGE) / 3, 0, 1)
    write_contours(folder, x, y, z)
    z += noise
    z[np.abs(chainage - 1750) < 24 + 3 * np.sin(offset / 9)] = np.nan
    z[np.hypot(chainage - 780, offset + 11) < 1.3] = np.nan
    z = np.round(z * 64) / 64  # binary fractions compress well
    with rasterio.open(
        folder / "dem.tif", "w", "GTiff", *z.shape[::-1], 1, CRS,
        rasterio.Affine(1, 0, west, 0, -1, north), "float32", NODATA,
        tiled=True, compress="deflate", predictor=3,
    ) as raster:  # fmt: skip
        raster.write(np.nan_to_num(z, nan=NODATA).astype("float32"), 1)
        raster.units = ("metre",)


def write_contours(folder: Path, x: Floats, y: Floats, z: Floats) -> None:
    tracer = contourpy.contour_generator(x, y, np.ma.masked_invalid(z))
    found = [
        (float(level), shapely.LineString(np.asarray(line).round(2)).simplify(0.08))
        for level in np.arange(np.ceil(np.nanmin(z)), np.nanmax(z))
        for line in tracer.lines(level)
        if len(line) > 12
    ]
    write_layer(folder / "contours.gpkg", "elevation", found, VERSION="1.3")


def write_layer(
    path: Path, field: str, features: Sequence[tuple[object, shapely.Geometry]], **options: str
) -> None:
    path.unlink(missing_ok=True)
    pyogrio.set_gdal_config_options({"OGR_CURRENT_DATE": "2021-01-01T00:00:00.000Z"})
    layer = geopandas.GeoDataFrame(features, columns=[field, "geometry"], crs=CRS)
    layer.to_file(path, **options)


def write_road_and_boundary(folder: Path, highway: Highway) -> None:
    def line(start: float, end: float, offset: float = 0.0) -> shapely.LineString:
        chainage = np.arange(start, end + 1, 5)
        return shapely.LineString(highway.xy(chainage, 0 * chainage + offset).round(3))

    parts = [line(0, BRIDGE[0]), line(*BRIDGE), line(BRIDGE[1], LENGTH)]
    fields = {"name": "Synthetic highway", "bridge": ["no", "yes", "no"]}
    (folder / "road.geojson").unlink(missing_ok=True)
    geopandas.GeoDataFrame(fields, geometry=parts, crs=CRS).to_file(folder / "road.geojson")
    write_layer(folder / "walls.geojson", "name", [("Retaining wall", line(*WALL, LEFT * EDGE))])
    chainage = np.arange(-20, LENGTH + 21, 10)
    left = np.interp(chainage, [1180, 1190, 1230, 1240], [-60, -24, -24, -60])
    ring = np.r_[highway.xy(chainage, left), highway.xy(chainage, 0 * left + 60)[::-1]]
    reserve = shapely.Polygon(ring.round(2)).simplify(0.05)
    write_layer(folder / "land_boundary.geojson", "name", [("Road reserve", reserve)])


def write_boreholes(folder: Path, highway: Highway, random: np.random.Generator) -> None:
    with (folder / "boreholes.csv").open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file, lineterminator="\n")
        table.writerow(
            ["hole_id", "easting", "northing", "ground_level", "top", "base", "soil",
             "description", "spt_n", "water_depth"]
        )  # fmt: skip
        for number, (chainage, offset, strata, water) in enumerate(HOLES, 1):
            place = np.array([chainage], float), np.array([offset], float)
            level = levels(*place, built=chainage != BEFORE_THE_CUT)[0]
            collar = [f"BH{number:02}", *highway.xy(*place)[0].round(2), round(level, 2)]
            top = 0.0
            for (code, description, blows), thickness in strata:
                base = round(top + thickness * random.uniform(0.9, 1.1), 1)
                spt = blows and round(blows * random.uniform(0.8, 1.2))
                table.writerow([*collar, top, base, code, description, spt, water])
                top = base


def make_sample(folder: Path) -> None:
    highway = Highway()
    write_terrain(folder, highway, np.random.default_rng([SEED, 0]))
    write_road_and_boundary(folder, highway)
    write_boreholes(folder, highway, np.random.default_rng([SEED, 1]))


if __name__ == "__main__":
    make_sample(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent)
