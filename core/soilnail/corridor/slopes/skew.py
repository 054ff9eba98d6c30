"""Cuts a face again down its own steepest line, where that is not square to the road."""

import math
from dataclasses import replace

import numpy as np

from soilnail.corridor.slopes.faces import Bank, find_banks
from soilnail.corridor.slopes.profile import Placement
from soilnail.corridor.slopes.transect import Cutter, Transect
from soilnail.study.slopes import SlopeSettings
from soilnail.survey.terrain.surface import Terrain

MARGIN = 60.0  # m of ground that is read beyond the reach, for deep slips


def recut(
    bank: Bank, transect: Transect, cutter: Cutter, settings: SlopeSettings
) -> tuple[Bank, Transect] | None:
    """The same face on its steepest line, or None if it is not clearly skew and steeper there."""
    turn = _turn_to_steepest(bank, transect, cutter.terrain)
    least = math.tan(math.radians(settings.min_angle - 1))
    if abs(math.degrees(turn)) <= settings.max_skew or bank.gradient / math.cos(turn) < least:
        return None
    square = transect.placement
    east, north = (square.xy(math.cos(turn), math.sin(turn)) - square.origin).tolist()
    anchor = bank.middle * math.cos(turn)
    x, y = (square.xy(bank.middle) - anchor * np.array([east, north])).tolist()
    # Followed as far from the road as a square section would be, but never much farther along it.
    start, end = (
        anchor + np.clip((edge - bank.middle) / math.cos(turn), -settings.reach, settings.reach)
        for edge in (-settings.reach, settings.reach)
    )
    steepest = cutter.cut(Placement((x, y), (east, north)), (start - MARGIN, end + MARGIN), anchor)
    for found in find_banks(steepest, settings) if steepest else []:
        same_way = (found.crest - found.toe) * (bank.crest - bank.toe) > 0
        if steepest and same_way and found.span[0] <= anchor <= found.span[1]:
            face = clipped(found, steepest, float(start), float(end))
            # A line that leaves through the side of the face shows less of it than the square one.
            if face and face.gradient > bank.gradient and face.height >= 0.7 * bank.height:
                return replace(face.flagged("skew"), square=bank), steepest
    return None


def clipped(bank: Bank, transect: Transect, start: float, end: float) -> Bank | None:
    """The part within reach."""
    if start <= bank.span[0] and bank.span[1] <= end:
        return bank
    part = bank.within(transect, start, end)
    return part and part.flagged("open_ended")


def _turn_to_steepest(bank: Bank, transect: Transect, terrain: Terrain) -> float:
    """Radians anticlockwise from the transect; 0 unless the ground on both sides of it agrees."""
    start, end = bank.span
    xs = start + (end - start) * np.linspace(0.25, 0.75, 7)
    aside = max(min(0.2 * (end - start), 6.0), transect.detail.cell, 1.0)
    points = transect.placement.xy(xs, np.array([[-aside], [0.0], [aside]]))
    right, middle, left = terrain.heights(points.reshape(-1, 2)).reshape(3, -1)
    known = np.isfinite(right + middle + left)
    if known.sum() < 4:
        return 0.0
    along = (transect.level(xs[-1]) - transect.level(xs[0])) / (xs[-1] - xs[0])
    one, other = (float(np.mean(rise[known])) / aside for rise in (left - middle, middle - right))
    if one * other <= 0 or max(one / other, other / one) > 4 or abs(along) < bank.gradient / 4:
        return 0.0
    return math.atan((one + other) / 2 / along)
