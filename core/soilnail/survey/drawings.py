"""What GDAL misses in a DXF drawing: its unit, and splines that are given by fit points."""

import re
import tempfile
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from soilnail.model.errors import InputError
from soilnail.survey.crs import METRES

FLATTENING = 1e-4  # of a spline's size, by which its chords may stand off it
MOST_SAG = 0.02  # in the drawing's unit
_INSUNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 7: "km", 10: "yd", 14: "dm", 21: "us-ft"}
# CAD templates and GIS exports say inches or millimetres whatever was drawn. The word is set
# aside if the whole drawing would then be smaller than this, in m.
_TOO_SMALL = {"mm": 20.0, "cm": 20.0, "in": 1000.0}
_SPLINE = re.compile(rb"^ *0\r?\nSPLINE\r?\n((?:(?! *0\r?\n).*\n.*\n)*)", re.MULTILINE)
_CONTROL_POINT = re.compile(rb"(?:.*\n.*\n)*? *10\r?\n")


@dataclass(frozen=True)
class Drawing:
    readable: Path  # the file, or a copy with its splines as polylines
    unit: str  # as its header says; '' if it does not
    _copy: Any = None


def open_drawing(file: Path) -> Drawing:
    return _open(file, file.stat().st_mtime_ns)


@lru_cache(maxsize=8)
def _open(file: Path, changed: int) -> Drawing:
    content = file.read_bytes()
    found = re.search(rb"\$INSUNITS\s+70\s+(\d+)", content)
    unit = _INSUNITS.get(int(found[1]), "") if found else ""
    if all(_CONTROL_POINT.match(spline[1]) for spline in _SPLINE.finditer(content)):
        return Drawing(file, unit)
    folder = tempfile.TemporaryDirectory(prefix="soilnail-")
    copy = Path(folder.name) / "drawing.dxf"
    _flatten_splines(file, copy)
    return Drawing(copy, unit, folder)


def _flatten_splines(file: Path, copy: Path) -> None:
    cause, cure = "has splines that are given by fit points", "Convert them to polylines"
    try:
        import ezdxf
        from ezdxf.math import BoundingBox
    except ImportError:
        raise InputError(file, "", cause, f"{cure}, or install ezdxf.") from None
    try:
        document = ezdxf.readfile(file)
        for block in document.blocks:
            spline: Any
            for spline in block.query("SPLINE"):
                if not len(spline.control_points):
                    sag = min(FLATTENING * BoundingBox(spline.fit_points).size.magnitude, MOST_SAG)
                    points = spline.flattening(max(sag, 1e-6))
                    block.add_polyline3d(points, dxfattribs={"layer": spline.dxf.layer})
                    block.delete_entity(spline)
        document.saveas(copy)
    except (ezdxf.DXFError, ValueError, ArithmeticError, IndexError) as error:
        raise InputError(file, "", f"{cause} and cannot be traced ({error})", f"{cure}.") from None


def drawing_unit(file: Path, stated: str, size: float, grid: float, local: bool, key: str) -> str:
    """The unit to convert from, or '' to take the numbers as they are, on a grid whose unit is
    `grid` metres. `size` is the drawing's longer side. `key` is the setting that settles it.
    """
    if not stated or abs(METRES[stated] / grid - 1) < 1e-3:
        return ""
    if size * METRES[stated] < _TOO_SMALL.get(stated, 0.0):
        return ""
    if local and grid == 1 and stated in ("ft", "us-ft"):
        return stated
    other = "m" if grid == 1 else "ft"
    cause = f"its header gives the unit as {stated}, but the grid is in {other}"
    cure = (
        f"Say which it is drawn in, with {key} = '{stated}' or '{other}'."
        if key
        else f"Draw it in {other}, and set its INSUNITS to match."
    )
    raise InputError(file, "$INSUNITS", cause, cure)
