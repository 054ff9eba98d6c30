"""Whether the levels of a file of boreholes are on the terrain's datum, and in its unit."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from soilnail.corridor.ground.logs import MOST_EARTHWORK
from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.study.ground import GroundSettings
from soilnail.survey.boreholes.borehole import Borehole
from soilnail.survey.crs import METRES

MOST = 0.75  # of the holes
ALIKE, ALIKE_SHARE = 1.0, 0.1  # m, or of the offset, within which holes are off by the same
LOW_GROUND = 10.0  # m; below this level a ratio says nothing of units


def on_terrain_datum(
    holes: Sequence[Borehole], terrain: Floats, settings: GroundSettings
) -> list[Borehole]:
    """Holes that all stand the same height off the terrain may be on another datum, or may be
    older than an earthwork. The two give different ground, so the study has to say."""
    if (shift := settings.level_shift) is not None:
        return [replace(hole, level=hole.level + shift) if hole.level else hole for hole in holes]
    for file in dict.fromkeys(hole.file for hole in holes):
        pairs = [
            (hole.level, height)
            for hole, height in zip(holes, terrain.tolist(), strict=True)
            if hole.file == file and hole.level and np.isfinite(height)
        ]
        if len(pairs) > 1:
            levels, heights = np.transpose(pairs)
            _check_unit(file, levels, heights)
            _check_datum(file, levels - heights, settings.level_tolerance)
    return list(holes)


def _check_unit(file: str, levels: Floats, heights: Floats) -> None:
    if np.abs([levels, heights]).min() < LOW_GROUND:
        return
    for ratio, which, key in (
        (1 / METRES["ft"], "its levels were", "ground.depth_unit"),
        (METRES["ft"], "the terrain were", "terrain.z_unit"),
    ):
        if np.mean(np.abs(levels / heights / ratio - 1) < 0.03) >= MOST:
            cause = f"its levels are {ratio:.2f} times the terrain's, as if {which} in feet"
            cure = f"Set {key} = 'ft', or ground.level_shift = 0 if both are right."
            raise InputError(file, "", cause, cure)


def _check_datum(file: str, rises: Floats, tolerance: float) -> None:
    """Beyond any earthwork there is no doubt, and each hole takes the terrain's level."""
    offset = float(np.median(rises))
    alike = np.abs(rises - offset) <= max(ALIKE, ALIKE_SHARE * abs(offset))
    alike &= np.abs(rises) > tolerance
    if alike.mean() >= MOST and 0.1 < abs(offset) <= MOST_EARTHWORK:
        way, work = ("above", "a cut was made") if offset > 0 else ("below", "a fill was placed")
        cause = (
            f"{alike.sum()} of its {len(rises)} holes stand {abs(offset):.1f} m {way} the terrain, "
            "as if their levels were on another height datum"
        )
        cure = (
            f"Set ground.level_shift = {-offset:.1f} to bring them to the terrain's, or 0 if they "
            f"were drilled before {work}."
        )
        raise InputError(file, "", cause, cure)
