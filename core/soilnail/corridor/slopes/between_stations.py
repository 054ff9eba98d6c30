"""Looks for a slope that lies wholly between two stations, which would otherwise read as safe."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from soilnail.corridor.slopes.banks import profiles_at
from soilnail.corridor.slopes.faces import is_high
from soilnail.corridor.slopes.profile import SIGNS, SlopeProfile
from soilnail.corridor.slopes.stations import Station, station_at
from soilnail.corridor.slopes.transect import Cutter
from soilnail.model.notice import severe
from soilnail.study.slopes import SlopeSettings

WIDEST_GAP = 10.0  # m between the lines that are looked along
MOST_GAPS = 10
GLANCE = 2.0  # m between the heights that show whether a line is worth cutting


def with_slope_ahead(
    profile: SlopeProfile,
    station: Station,
    following: Sequence[SlopeProfile],
    cutter: Cutter,
    settings: SlopeSettings,
) -> SlopeProfile:
    """Flags a side with no slope, if the next station has none either but one lies between."""
    ahead = next((p for p in following if (p.route, p.side) == (profile.route, profile.side)), None)
    if profile.status != "no_slope" or ahead is None or ahead.status != "no_slope":
        return profile
    gaps = min(math.ceil((ahead.chainage - profile.chainage) / WIDEST_GAP - 1e-6), MOST_GAPS)
    left, right = (profile.stretch, None) if profile.side == "left" else (None, profile.stretch)
    slopes = []
    for chainage in np.linspace(profile.chainage, ahead.chainage, gaps + 1)[1:-1].tolist():
        line = replace(station_at(station.route, chainage), left=left, right=right)
        if _has_relief(line, SIGNS[profile.side], cutter, settings):
            slopes += [found for found in profiles_at(line, cutter, settings) if found.face]
    if not slopes:
        return profile
    highest = max(slopes, key=lambda slope: slope.height or 0.0)
    note = severe(
        "slope_ahead",
        "Before the next station, near chainage {chainage:.0f} m, is a {kind} of "
        "{height:.1f} m at {angle:.0f}° that is not analysed.",
        chainage=highest.chainage,
        kind=highest.kind,
        height=highest.height,
        angle=highest.angle,
    )
    return replace(profile, flags=(*profile.flags, "slope_ahead"), notices=(*profile.notices, note))


def _has_relief(line: Station, sign: int, cutter: Cutter, settings: SlopeSettings) -> bool:
    levels = cutter.terrain.heights(line.placement.xy(sign * np.arange(0, settings.reach, GLANCE)))
    known = levels[np.isfinite(levels)]
    return bool(len(known)) and is_high(float(np.ptp(known)), settings)
