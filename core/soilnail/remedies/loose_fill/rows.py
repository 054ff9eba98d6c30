"""Rows of nails on the grillage, and their shares of its pressure (GEO-HKIE 2013, A.1.1)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from soilnail.model.face import ground_between
from soilnail.model.nail import Line, Point
from soilnail.remedies.loose_fill.body import Panel

EDGE = 0.5  # m in level from a panel's toe and crest to its outer rows
SQUARE = 1.0  # degrees within which a nail is square to the face
LEAST_INCLINATION = 5.0  # degrees, so that grout stays in the hole


@dataclass(frozen=True)
class Triangle:
    """Pressure normal to the face: none at the level `top`, and `peak` at the level `bottom`."""

    top: float
    bottom: float
    peak: float

    def at(self, z: float) -> float:
        if z < self.bottom - 1e-9:
            return 0.0
        return self.peak * max(self.top - z, 0) / (self.top - self.bottom)

    def integral(self, low: float, high: float) -> float:
        """Of the pressure with respect to level."""
        low, high = (min(max(z, self.bottom), self.top) for z in (low, high))
        return (self.at(low) + self.at(high)) / 2 * (high - low)


@dataclass(frozen=True)
class Row:
    head: Point
    inclination: float
    sub_horizontal: bool
    panel: Panel
    strip: tuple[float, float]  # the lowest and highest level of the face that it holds

    @property
    def skew(self) -> float:
        """Radians by which the nail is flatter than the normal to the face."""
        return math.radians(90 - self.panel.angle - self.inclination)

    @property
    def width(self) -> float:
        """Of its strip, measured on the face."""
        return (self.strip[1] - self.strip[0]) * self.panel.length / self.panel.height

    def normal_force(self, pressure: Triangle) -> float:
        """F'n in kN/m."""
        return pressure.integral(*self.strip) * self.panel.length / self.panel.height

    def force(self, pressure: Triangle) -> float:
        """F along the nail, in kN/m."""
        return self.normal_force(pressure) / math.cos(self.skew)

    def upslope_force(self, pressure: Triangle) -> float:
        """F's in kN/m: its pull on the grillage, up the face."""
        if abs(math.degrees(self.skew)) < SQUARE:
            return 0.0
        return self.normal_force(pressure) * math.tan(self.skew)


def square_inclination(panel: Panel) -> float:
    """Square to the face, in whole degrees and never steeper."""
    return max(math.floor(90 - panel.angle + 1e-6), LEAST_INCLINATION)


def place_rows(
    ground: Line,
    panels: Sequence[Panel],
    vertical_spacing: float,
    sub_horizontal: float | None,
    steep: Sequence[float] = (),
    max_span: float = math.inf,
) -> tuple[Row, ...]:
    """Rows from the top down, the upper 40 to 50 % at `sub_horizontal` unless that is None.

    The others are square to their panel, or at the next flatter of any `steep` angles.
    """
    pitches = [min(vertical_spacing, max_span * panel.height / panel.length) for panel in panels]
    counts = [math.ceil(p.height / pitch - 1e-6) for p, pitch in zip(panels, pitches, strict=True)]
    if sub_horizontal is not None and sum(counts) in (1, 3):  # no share of these is 40 to 50 %
        counts[int(np.argmax([p.height / n for p, n in zip(panels, counts, strict=True)]))] += 1
    flat_rows = 0 if sub_horizontal is None else sum(counts) // 2
    rows: list[Row] = []
    for panel, pitch, count in reversed(list(zip(panels, pitches, counts, strict=True))):
        square = square_inclination(panel)
        square = max((angle for angle in steep if angle <= square), default=square)
        levels = _levels(panel, pitch, count)
        edges = [panel.crest[1], *((a + b) / 2 for a, b in pairwise(levels)), panel.toe[1]]
        for z, (high, low) in zip(levels, pairwise(edges), strict=True):
            flat = len(rows) < flat_rows
            inclination = min(sub_horizontal, square) if flat and sub_horizontal else square
            rows.append(Row(_head(ground, panel, z), inclination, flat, panel, (low, high)))
    return tuple(rows)


def _levels(panel: Panel, pitch: float, count: int) -> list[float]:
    edge = max(min(EDGE, panel.height / count / 2), (panel.height - (count - 1) * pitch) / 2)
    return np.linspace(panel.crest[1] - edge, panel.toe[1] + edge, count).tolist()


def _head(ground: Line, panel: Panel, z: float) -> Point:
    """Where the real face first reaches a level."""
    points = ground_between(ground, panel.toe[0], panel.crest[0])
    low, high = next((a, b) for a, b in pairwise(points) if a[1] < z <= b[1])
    return low[0] + (high[0] - low[0]) * (z - low[1]) / (high[1] - low[1]), z
