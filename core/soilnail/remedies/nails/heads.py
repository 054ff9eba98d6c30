"""The ground at each nail head: the angle of the face there, its soil and its water."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from soilnail.facing.bearing import STEEPEST_UPPER_BOUND
from soilnail.model.arrays import Floats
from soilnail.model.face import Face
from soilnail.model.soil import Soil
from soilnail.stability.solve.ground import Ground

PAD = 1.0  # m of face over which the angle under a head is measured
SCARP = 1.5  # m; a steep piece of face that is any shorter is roughness
FLATTEST = 1.0  # degrees
# In m from a head, into the slope and down: the ground that it bears on, then the water under that.
BEHIND = np.array([[0.15, 0.04], [0.5, 0.13], [0.15, 0.3], [0.15, 1.0]])
NEAR = 3  # of those points
MOST_RU = 0.9


class HeadGround(NamedTuple):
    angle: float
    soil: Soil  # with one strength, and with the r_u behind the head
    seepage: bool


def ground_at_heads(ground: Ground, face: Face, heads: Floats) -> list[list[HeadGround]]:
    """For each head, all that it must hold in: each soil behind it, in the short and the long
    term, at the angle under it and at the steepest of the face that it is nearest to."""
    x, z = heads[:, :1] + BEHIND[:, 0], heads[:, 1:] - BEHIND[:, 1]
    z = np.minimum(z, ground.level(x) - 0.01)
    strata, stress = ground.stratum(x, z), ground.total_stress(x, z)
    ru = np.minimum(1 - ground.effective_stress(x, z) / stress, MOST_RU)
    seeps = (ru > ground.ru[strata] + 1e-6)[:, :NEAR].any(1)
    wettest = np.ceil(100 * ru.max(1) - 1e-6) / 100
    under, steepest = _angles(face, heads).round(3).tolist()
    return [
        [
            HeadGround(angle, replace(soil, ru=abs(float(wettest[row]))), bool(seeps[row]))
            for index in np.unique(strata[row, :NEAR])
            for soil in _terms(ground.soils[index])
            for angle in sorted({under[row], steepest[row]})
        ]
        for row in range(len(heads))
    ]


def _terms(soil: Soil) -> tuple[Soil, ...]:
    if soil.undrained_strength is None or soil.undrained:
        return (soil,)
    return soil, replace(soil, cohesion=soil.undrained_strength, friction_angle=0.0)


def _chords(face: Face, length: float) -> tuple[Floats, Floats]:
    """Points all over the batters, and the angle of a chord of `length` about each."""
    points, angles = [], []
    for batter in face.batters:
        x, z = np.transpose(batter)
        along = np.r_[0, np.cumsum(np.hypot(np.diff(x), np.diff(z)))]
        at = np.linspace(0, along[-1], math.ceil(along[-1] / 0.05) + 1)
        start = np.clip(at - length / 2, 0, max(along[-1] - length, 0))
        run, rise = (
            np.interp(start + length, along, v) - np.interp(start, along, v) for v in (x, z)
        )
        points.append(np.c_[np.interp(at, along, x), np.interp(at, along, z)])
        angles.append(np.degrees(np.arctan2(rise, run)))
    return np.concatenate(points), np.maximum(np.concatenate(angles), FLATTEST)


def _scarps(face: Face) -> tuple[Floats, Floats]:
    """As `_chords`, without the steps that are too short to count on a face with longer batters."""
    long = tuple(batter for batter in face.batters if Face((batter,)).slope_length >= SCARP)
    return _chords(Face(long) if long else face, SCARP)


def steepest_angle(face: Face) -> float:
    return float(_scarps(face)[1].max())


def _angles(face: Face, heads: Floats) -> Floats:
    points, angles = _chords(face, PAD)
    under = angles[((points[:, None] - heads) ** 2).sum(2).argmin(0)]
    points, angles = _scarps(face)
    steepest = under.copy()
    np.maximum.at(steepest, ((points[:, None] - heads) ** 2).sum(2).argmin(1), angles)
    return np.array([under, steepest])


def governing(grounds: Iterable[HeadGround]) -> list[HeadGround]:
    """A few that are as hard on a facing as all of them, the steepest first.

    A steeper face loads a mesh more, a flatter one gives a head less bearing, and water does both.
    """
    by_soil: dict[Soil, list[HeadGround]] = {}
    for each in dict.fromkeys(grounds):
        by_soil.setdefault(replace(each.soil, ru=0.0), []).append(each)
    found = []
    for alike in by_soil.values():
        found.append(_wettest(alike, max(each.angle for each in alike)))
        bands: dict[tuple[bool, int], list[HeadGround]] = {}
        for each in alike:
            # Bearing may change its formula at that angle, so each side has its own flattest.
            key = each.angle > STEEPEST_UPPER_BOUND, math.ceil(10 * each.soil.ru)
            bands.setdefault(key, []).append(each)
        flattest = {False: math.inf, True: math.inf}
        for (steep, _), band in sorted(bands.items(), reverse=True):
            if (angle := min(each.angle for each in band)) < flattest[steep]:
                flattest[steep] = angle
                found.append(_wettest(band, angle))
    return sorted(dict.fromkeys(found), key=lambda each: -each.angle)


def _wettest(alike: list[HeadGround], angle: float) -> HeadGround:
    soil = max((each.soil for each in alike), key=lambda soil: soil.ru)
    return HeadGround(angle, soil, any(each.seepage for each in alike))
