"""A synthetic winding road of any length, with its DEM, boreholes and study.

Every period of it has one cut that needs nails, on the left, and one safe fill, on the right.
Heights and noise differ from period to period, so no two sections are alike.
"""

import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import rasterio
from rasterio.transform import from_origin
from rasterio.windows import Window

from soilnail.model.arrays import Floats

EAST, NORTH, EPSG = 450_000.0, 5_000_000.0, 32633
HALF_WIDTH = 128  # m of DEM each side of the road's mean line
PIECE = 1024  # columns written at a time

STUDY = """\
format_version = 1
name = "Synthetic road"

[road]
file = "road.geojson"

[terrain]
dem = ["dem.tif"]

[ground]
boreholes = ["boreholes.csv"]

[soils.residual]
unit_weight = 18
cohesion = 7
friction_angle = 29

[soils.weathered]
unit_weight = 19.5
cohesion = 10
friction_angle = 34
"""


@dataclass(frozen=True)
class GeneratedRoad:
    length: float  # m, from west to east
    period: float = 1000.0
    bank: float = 120.0  # length of each cut and fill
    height: float = 8.0  # of the cuts, on average

    def write(self, folder: Path) -> Path:
        """Returns the study."""
        folder.mkdir(parents=True, exist_ok=True)
        self._write_road(folder / "road.geojson")
        self._write_dem(folder / "dem.tif")
        self._write_boreholes(folder / "boreholes.csv")
        study = folder / "study.toml"
        study.write_text(STUDY)
        return study

    def levels(self, x: Floats, y: Floats) -> Floats:
        left = (y - _centre(x)) / np.hypot(1, _centre(x + 0.5) - _centre(x - 0.5))
        height = self.height * (1 + 0.15 * np.sin(2.4 * (x // self.period)))
        cut = np.clip((left - 6) * np.tan(np.radians(62)), 0, height * self._extent(x, 0.25))
        fill = np.clip((-left - 6) * np.tan(np.radians(22)), 0, 4 * self._extent(x, 0.75))
        return 200 + 10 * np.sin(x / 700) + cut - fill

    def _extent(self, x: Floats, middle: float) -> Floats:
        """1 along a bank, falling to 0 within 10 m of its ends."""
        return np.clip((self.bank / 2 - np.abs(x % self.period - middle * self.period)) / 10, 0, 1)

    def _write_road(self, path: Path) -> None:
        x = np.append(np.arange(0, self.length, 10.0), self.length)
        line = {"type": "LineString", "coordinates": np.c_[EAST + x, NORTH + _centre(x)].tolist()}
        crs = {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{EPSG}"}}
        features = [{"type": "Feature", "properties": {}, "geometry": line}]
        path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))

    def _write_dem(self, path: Path) -> None:
        columns, rows = int(self.length) + 2 * HALF_WIDTH, 2 * HALF_WIDTH
        grid = from_origin(EAST - HALF_WIDTH, NORTH + HALF_WIDTH, 1, 1)
        noise = np.random.default_rng(1)
        with rasterio.open(
            path, "w", "GTiff", columns, rows, 1, f"EPSG:{EPSG}", grid, "float32", tiled=True
        ) as dem:
            for first in range(0, columns, PIECE):
                x = np.arange(first, min(first + PIECE, columns)) + 0.5 - HALF_WIDTH
                levels = self.levels(x[None], HALF_WIDTH - 0.5 - np.arange(rows)[:, None])
                levels += noise.normal(0, 0.02, levels.shape)
                dem.write(levels.astype("float32"), 1, window=Window(first, 0, len(x), rows))

    def _write_boreholes(self, path: Path) -> None:
        lines = ["hole_id,easting,northing,ground_level,top,base,soil"]
        places = np.arange(0.25 * self.period, self.length, self.period / 2)
        for number, x in enumerate(places, 1):
            y = _centre(x) + (18 if number % 2 else -3)
            hole = f"BH{number},{EAST + x:.2f},{NORTH + y:.2f},{self.levels(x, y):.2f}"
            base = 4 + number % 3 / 2
            lines += [f"{hole},0,{base},residual", f"{hole},{base},25,weathered"]
        path.write_text("\n".join(lines) + "\n")


def _centre(x: Floats) -> Floats:
    return 20 * np.sin(2 * np.pi * x / 1000)
