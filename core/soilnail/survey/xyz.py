"""Text files of x, y and z in any order of rows."""

import math
import re
from array import array
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.survey.crs import parse_crs
from soilnail.survey.terrain import SENTINELS
from soilnail.survey.terrain_settings import TerrainSettings
from soilnail.survey.text import decode, read_bytes
from soilnail.survey.tin import TinFile

POINT_SUFFIXES = (".xyz", ".csv", ".txt")
MAX_BYTES = 100 * 2**20
MAX_HEADER_LINES = 20
_CURE = "Give three numbers a line: east, north and height."


def read_points(files: Sequence[Path], settings: TerrainSettings) -> TinFile:
    if sum(file.stat().st_size for file in files) > MAX_BYTES:
        cause = f"loose points are limited to {MAX_BYTES // 2**20} MB"
        raise InputError(files[0], "", cause, "Grid them to a GeoTIFF.")
    points = np.concatenate([_read(file) for file in files])
    blank = np.isin(
        points[:, 2], [*SENTINELS, math.nan if settings.nodata is None else settings.nodata]
    )
    points = points[~blank & (np.abs(points) < 1e9).all(axis=1)]
    return TinFile(files[0], parse_crs(settings.crs, files[0]), points, None, None, settings)


def _read(file: Path) -> Floats:
    values, order = array("d"), [0, 1, 2]
    for number, line in enumerate(
        decode(read_bytes(file, MAX_BYTES), file).content.splitlines(), 1
    ):
        words = _words(line)
        try:
            row = [float(word.replace(",", ".")) for word in words]
        except ValueError:
            row = []
        if len(row) == 3:
            values.extend(row)
        elif words and (values or row or number > MAX_HEADER_LINES):
            raise InputError(file, f"line {number}", f"'{line[:40]}' is not a point", _CURE)
        elif len(words) == 3 and re.match("y$|n$|north|lat", words[0].lower()):
            order = [1, 0, 2]
    if not values:
        raise InputError(file, "", "holds no points", _CURE)
    return np.reshape(values, (-1, 3))[:, order]


def _words(line: str) -> list[str]:
    """Commas part the columns only where nothing else does."""
    words = [word.strip(",") for word in re.split(r"[;|\s]+", line.replace('"', ""))]
    words = list(filter(None, words))
    return (
        words if len(words) >= 3 else [part for word in words for part in word.split(",") if part]
    )
