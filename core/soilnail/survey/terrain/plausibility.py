"""Whether the terrain beside the road could be bare ground, in the unit that it was read in."""

from pathlib import Path

import numpy as np
from scipy import ndimage

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, severe, warning
from soilnail.survey.terrain.roadside import STEP, Roadside, some
from soilnail.survey.terrain.surface import Terrain

LINES = 24  # across the road
SHARE = 0.25  # of them, so that one cliff or one house proves nothing
CLIFF, NO_CLIFF = 50.0, 200.0  # m of rise in one STEP: doubtful, and not believed
STEEPEST_ROAD = 0.25
CROWN_WIDTH, CROWN_HEIGHT = 25, 4.0  # m
CROWN_EDGE = 3.0  # m of rise in 2 m
_CURE = "Name the unit of its heights with terrain.z_unit: cm, dm, mm, ft, or m if they are right."


def check_terrain(terrain: Terrain, file: Path, roadside: Roadside) -> list[Notice]:
    lines = some(roadside.lines, LINES)
    rises, grades, wooded = [], [], []
    for line in lines:
        heights = terrain.heights(line)
        if np.isfinite(steps := np.abs(np.diff(heights))).any():
            rises.append(np.nanmax(steps))
        centre, (east, north) = line[len(line) // 2], (line[1] - line[0]) / 2
        before, after = terrain.heights(centre + np.outer((1, -1), (north, -east)))
        grades.append(abs(after - before) / STEP)
        if np.isfinite(heights).any() and 0 < terrain.detail(centre).cell <= 5:
            metres = np.linspace(line[0], line[-1], round(STEP) * (len(line) - 1) + 1)
            wooded.append(_crowns(terrain.heights(metres)) >= 2)
    notices = []
    if rises and terrain.unit.basis == "assumed":
        known = [grade for grade in grades if np.isfinite(grade)] or [0.0]
        notices += _unit_doubts(file, float(np.quantile(rises, 1 - SHARE)), float(np.median(known)))
    if wooded and np.mean(wooded) >= SHARE:
        notices.append(
            severe(
                "surface_model",
                "{file}: looks like a surface model, with trees or buildings standing on "
                "{share:.0%} of the lines tried across the road. Vegetation will be read as "
                "slopes, and will hide real ones. Give a bare-earth terrain model.",
                file=file.name,
                share=np.mean(wooded),
            )
        )
    return notices


def _unit_doubts(file: Path, rise: float, grade: float) -> list[Notice]:
    cause = f"the ground beside the road rises {rise:.0f} m in {STEP:g} m"
    if rise > NO_CLIFF:
        raise InputError(file, "", f"{cause}, as if its heights were in centimetres", _CURE)
    if rise <= CLIFF:
        if grade <= STEEPEST_ROAD:
            return []
        cause = f"the road itself climbs at {grade:.0%} on it"
    wording = "{file}: {cause}, so its heights may be in feet or a smaller unit. " + _CURE
    return [warning("height_unit_doubtful", wording, file=file.name, cause=cause)]


def _crowns(heights: Floats) -> int:
    """How many narrow things with two steep sides stand on a line of heights 1 m apart."""
    heights = heights[np.isfinite(heights)]
    if len(heights) < CROWN_WIDTH:
        return 0
    above = heights - ndimage.grey_opening(heights, CROWN_WIDTH, mode="nearest")
    count = 0
    for (span,) in ndimage.find_objects(ndimage.label(above > 1)[0]):
        crown = heights[max(span.start - 2, 0) : span.stop + 2]
        rises = crown[2:] - crown[:-2]
        count += above[span].max() > CROWN_HEIGHT and min(rises.max(), -rises.min()) > CROWN_EDGE
    return int(count)
