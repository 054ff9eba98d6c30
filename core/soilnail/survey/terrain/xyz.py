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
from soilnail.survey.tables.text import decode, read_bytes
from soilnail.survey.terrain.settings import TerrainSettings
from soilnail.survey.terrain.surface import SENTINELS
from soilnail.survey.terrain.tin import TinFile

POINT_SUFFIXES = (".xyz", ".csv", ".txt")
MAX_BYTES = 100 * 2**20
MAX_HEADER_LINES = 20
_HEADINGS = ("x|e$|east|lon", "y|n$|north|lat", "z|h$|rl|elev|height|level|alt")
_CURE = "Give east, north and height on each line, or head the columns x, y and z."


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
    values, columns, count = array("d"), [0, 1, 2], 3
    lines = decode(read_bytes(file, MAX_BYTES), file).content.splitlines()
    for number, words in enumerate(map(_words, lines), 1):
        row = [_number(word) for word in words]
        if len(row) == count and None not in (point := [row[column] for column in columns]):
            values.extend(value or 0.0 for value in point)
        elif not values and number <= MAX_HEADER_LINES and len(row) - row.count(None) < 2:
            if named := _named_columns(words):
                columns, count = named, len(words)
        elif words:
            cause = f"'{lines[number - 1][:40]}' is not a point"
            raise InputError(file, f"line {number}", cause, _CURE)
    if not values:
        raise InputError(file, "", "holds no points", _CURE)
    return np.reshape(values, (-1, 3))


def _number(word: str) -> float | None:
    try:
        return float(word.replace(",", "."))
    except ValueError:
        return None


def _named_columns(headings: list[str]) -> list[int]:
    """Those of x, y and z, if the line names all three."""
    found = [
        [index for index, word in enumerate(headings) if re.match(names, word.lower())]
        for names in _HEADINGS
    ]
    return [indices[0] for indices in found] if all(found) else []


def _words(line: str) -> list[str]:
    """Commas part the columns only where nothing else does."""
    words = [word.strip(",") for word in re.split(r"[;|\s]+", line.replace('"', ""))]
    words = list(filter(None, words))
    return (
        words if len(words) >= 3 else [part for word in words for part in word.split(",") if part]
    )
