"""Cuts a face again down its own steepest line, where that is not square to the road."""

import math
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from soilnail.corridor.slopes.bank import Bank, bank_between
from soilnail.corridor.slopes.profile import Placement
from soilnail.corridor.slopes.transect import MARGIN, Cutter, Span, Transect
from soilnail.study.slopes import SlopeSettings
from soilnail.survey.terrain.surface import Terrain

HIGHER = 1.2  # times the height square to the road, beyond which the line has left this face
LOWER = 0.92  # and under which it has left through the end of the slope


def recut(
    bank: Bank, transect: Transect, outline: Any, cutter: Cutter, settings: SlopeSettings
) -> tuple[Bank, Transect] | None:
    """The same face on its steepest line, or None if it is not clearly skew and steeper there."""
    turn = _turn_to_steepest(bank, transect, cutter.terrain)
    if abs(math.degrees(turn)) <= settings.max_skew:
        return None
    square = transect.placement
    east, north = (square.xy(math.cos(turn), math.sin(turn)) - square.origin).tolist()
    anchor = bank.middle * math.cos(turn)
    x, y = (square.xy(bank.middle) - anchor * np.array([east, north])).tolist()
    placement = Placement((x, y), (east, north))
    extent = settings.reach + MARGIN
    steepest = cutter.cut(placement, (anchor - extent, anchor + extent), anchor)
    if steepest is None:
        return None
    # From the toe line to the crest line; or between their levels, where that leaves the slope.
    half = bank.run * math.cos(turn) / 2
    inside = crossing(placement, (anchor - bank.run, anchor + bank.run), outline, anchor)
    spans = filter(None, [inside, (anchor - half, anchor + half)])
    faces = [bank_between(steepest, *(s if bank.crest > bank.toe else s[::-1])) for s in spans]
    for face in faces:
        if face and face.gradient > bank.gradient and LOWER <= face.height / bank.height <= HIGHER:
            return replace(face, flags=(*bank.flags, "skew"), square=bank), steepest
    return None


def crossing(placement: Placement, span: Span, outline: Any, near: float) -> Span | None:
    """The range of x over which a line lies in an outline: of several, that nearest to `near`."""
    parts = shapely.get_parts(
        shapely.intersection(shapely.linestrings(placement.xy(span)), outline)
    )
    xs = [placement.project(shapely.get_coordinates(p))[0] for p in parts if p.length > 0.01]
    spans = [(float(x.min()), float(x.max())) for x in xs]
    return min(spans, key=lambda span: max(span[0] - near, near - span[1]), default=None)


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
