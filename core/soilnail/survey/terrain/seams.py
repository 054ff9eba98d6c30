"""Compares rasters where they overlap or meet beside the road.

One that stands a constant height off its neighbour is on another datum, and is shifted to it.
"""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.survey.crs import METRES, Frame
from soilnail.survey.terrain.mosaic import Mosaic, Sheet
from soilnail.survey.terrain.roadside import Roadside, some
from soilnail.survey.terrain.settings import TerrainSettings
from soilnail.survey.vectors import listed

AGREE = 1.0  # m between two surveys of one place
FEWEST = 5  # points from which anything is concluded
MOST_POINTS, MOST_CROSSINGS = 600, 24
DISAGREEING = 0.01  # share of the points
AS_FINE = 1.2  # ratio of cell sizes
OVERLAP_CURE = (
    "Leave one out, or list the right one first in terrain.dem and set terrain.overlap = 'first'."
)


@dataclass(frozen=True, eq=False)
class Beside:
    sheet: Sheet
    points: Ints  # which points of the roadside lie within its edges


def matched(
    rasters: list[Beside], frame: Frame, roadside: Roadside, settings: TerrainSettings
) -> tuple[dict[Path, float], list[Notice]]:
    """What to add to each raster's heights. A finer raster never moves to suit a coarser one."""
    rasters = sorted(rasters, key=lambda each: round(each.sheet.detail, 2))
    shifts: dict[Path, float] = {}
    steps, rough = [], []
    settled: list[Beside] = []
    while rasters:
        # One that touches those already settled, so that a shift carries on from tile to tile.
        finest = (r for r in rasters if r.sheet.detail <= rasters[0].sheet.detail * AS_FINE)
        raster = next(
            (r for r in finest if any(_near(r, s, roadside) for s in settled)), rasters[0]
        )
        rasters.remove(raster)
        file = raster.sheet.header.file
        for other in (each for each in settled if _near(raster, each, roadside)):
            step, scatter = _compare(other, raster, frame, roadside, settings)
            known = other.sheet.header.file
            if scatter:
                rough.append(f"{known.name} and {file.name} by up to {scatter:.1f} m")
            if step is not None and file not in shifts:
                shifts[file] = round(shifts.get(known, 0.0) - step, 2)
                if step:
                    way = "above" if step > 0 else "below"
                    steps.append(f"{file.name} lies {abs(step):.1f} m {way} {known.name}")
        settled.append(raster)
    notices = []
    if steps:
        wording = (
            "{steps}, as if on another height datum. It is shifted to match, so that the step "
            "is not read as a slope. Check which datum the levels should be on."
        )
        notices.append(warning("dem_datum_step", wording, steps=listed(steps)))
    if rough:
        wording = (
            "Overlapping rasters disagree: {pairs}. The first is used where it has data, and a "
            "slope along its edge may be false."
        )
        notices.append(warning("dems_disagree", wording, pairs=listed(rough)))
    return shifts, notices


def _near(one: Beside, other: Beside, roadside: Roadside) -> bool:
    line = roadside.lines.shape[1]
    return bool(
        one.points[0] <= other.points[-1] + line and other.points[0] <= one.points[-1] + line
    )


def _compare(
    first: Beside, second: Beside, frame: Frame, roadside: Roadside, settings: TerrainSettings
) -> tuple[float | None, float]:
    """The constant by which the second is higher, if they meet, and any disagreement besides."""
    one, other = (Mosaic([each.sheet], frame, settings.nodata) for each in (first, second))
    shared = roadside.points[some(np.intersect1d(first.points, second.points), MOST_POINTS)]
    pairs = np.column_stack([one.heights(shared), other.heights(shared)])
    pairs = pairs[np.isfinite(pairs).all(axis=1)]
    overlapping = len(pairs) >= FEWEST
    if not overlapping:
        ends = some(roadside.neighbours(first.points, second.points), MOST_CROSSINGS)
        crossings = [_at_seam(one, other, each, second.sheet.cell) for each in ends]
        pairs = np.reshape([each for each in crossings if each], (-1, 2))
        if len(pairs) < FEWEST:
            return None, 0.0
    file, name = second.sheet.header.file, first.sheet.header.file.name
    _check_units(pairs, file, name)
    rises = pairs[:, 1] - pairs[:, 0]
    step = float(np.median(rises))
    if abs(step) <= max(AGREE, 2 * float(np.quantile(np.abs(rises - step), 0.75))):
        step = 0.0
    if not overlapping:
        return step, 0.0
    tolerance = max(AGREE, first.sheet.detail / 2)
    as_fine = second.sheet.detail <= first.sheet.detail * AS_FINE
    if as_fine and settings.overlap == "ask" and (np.abs(rises) > tolerance).mean() > DISAGREEING:
        cause = (
            f"overlaps {name}, which is as fine, and the two disagree by up to "
            f"{np.abs(rises).max():.1f} m: one may be a surface model, an older survey or on "
            "another height datum"
        )
        raise InputError(file, "", cause, OVERLAP_CURE)
    rest = np.abs(rises - step)
    return step, float(rest.max()) if (rest > 2 * tolerance).mean() > DISAGREEING else 0.0


def _at_seam(one: Mosaic, other: Mosaic, ends: Floats, cell: float) -> tuple[float, float] | None:
    """The height of each at the place where the first gives way to the second."""
    length = float(np.hypot(*(ends[1] - ends[0])))
    along = np.arange(-4 * cell, length + 5 * cell, cell)
    points = ends[0] + along[:, None] * (ends[1] - ends[0]) / length
    here, there = one.heights(points), other.heights(points)
    before, after = np.flatnonzero(np.isfinite(here)), np.flatnonzero(np.isfinite(there))
    if min(len(before), len(after)) < 2 or abs(after[0] - before[-1]) > 4:
        return None
    last, first = before[-1], after[0]
    gradient = (here[last] - here[last - 1] + there[first + 1] - there[first]) / 2
    carried = here[last] + gradient * (first - last)
    return (float(carried), float(there[first])) if np.isfinite(carried) else None


def _check_units(pairs: Floats, file: Path, other: str) -> None:
    pairs = pairs[(np.abs(pairs) > 3).all(axis=1)]
    ratio = float(np.median(pairs[:, 1] / pairs[:, 0])) if len(pairs) >= FEWEST else 1.0
    for unit in ("ft", "dm", "cm"):
        if min(abs(ratio * METRES[unit] - 1), abs(ratio / METRES[unit] - 1)) < 0.02:
            cause = f"its heights are {ratio:.3g} times those of {other}, as if one were in {unit}"
            raise InputError(file, "", cause, "Set the unit of that raster's band, or convert it.")
