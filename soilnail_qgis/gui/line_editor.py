"""Drags a section's ground, strata and water up and down, and draws loads on it."""

from __future__ import annotations

import math
from bisect import bisect_right
from itertools import zip_longest
from typing import Any, Union

from qgis.core import QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import QObject, QPointF, QRectF, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF

from ..results.records import Point
from ..results.view import SectionView
from .section_canvas import Frame

GROUND, WATER, LOAD = "ground", "water_table", "load"  # a stratum goes by its index
REACH = 9  # pixels within which a line or a handle is taken
BEND = 0.2  # m; a slighter bend gets no handle
HANDLES_IN_VIEW = 6  # the fewest
NEW_WATER_DEPTH = 1.0  # m under the toe, where a section has no table yet
COLOUR = "#cc00cc"

Line = list[Point]
Choice = Union[str, int, None]


def level_at(line: Line, x: float) -> float:
    """A line runs level beyond its ends."""
    index = bisect_right([point[0] for point in line], x)
    if index in (0, len(line)):
        return line[min(index, len(line) - 1)][1]
    (x0, z0), (x1, z1) = line[index - 1], line[index]
    return z0 + (z1 - z0) * (x - x0) / (x1 - x0)


def moved(line: Line, rises: Line, ceiling: Line | None = None) -> Line:
    """Raised by `rises`, which is a line too, but not above the ceiling."""
    xs = sorted({round(x, 3) for x, _ in (*line, *rises, *(ceiling or ()))})
    points = [(x, level_at(line, x) + level_at(rises, x)) for x in xs]
    if ceiling:
        points = [(x, min(z, level_at(ceiling, x))) for x, z in points]
    return [(x, round(z, 3)) for x, z in _simplified(points, 0.001)]


def _simplified(line: Line, tolerance: float) -> Line:
    geometry = QgsGeometry.fromPolylineXY([QgsPointXY(*point) for point in line])
    return [(point.x(), point.y()) for point in geometry.simplify(tolerance).asPolyline()]


class LineEditor(QObject):
    line_dragged = pyqtSignal(str, object)  # a key of the override, and its value
    load_drawn = pyqtSignal(float, float)

    def __init__(self) -> None:
        super().__init__()
        self.chosen: Choice = None
        self.lines: dict[Choice, Line] = {}
        self._strata: list[dict[str, Any]] = []
        self._window = (0.0, 1.0)
        self._grip: tuple[Point, list[float]] | None = None  # where, and the handles that move
        self._dragged: Line | None = None

    def show_view(self, view: SectionView) -> None:
        self.lines, self._strata, outline = {}, [], view.outline
        if outline is None:
            return
        self._window, self._strata = view.scene.window[:2], list(outline.strata)
        ends = outline.ground[0][0], outline.ground[-1][0]
        dry = [(x, outline.toe[1] - NEW_WATER_DEPTH) for x in ends]
        lines: dict[Choice, Line] = {GROUND: outline.ground, WATER: outline.water_table or dry}
        lines |= {index: each["top"] for index, each in enumerate(outline.strata) if index}
        self.lines = {name: moved(line, [(x, 0.0) for x in ends]) for name, line in lines.items()}

    def choices(self) -> list[tuple[str, Choice]]:
        tops = ((f"Top of {each['soil']}", i) for i, each in enumerate(self._strata) if i)
        lines = [("Ground", GROUND), ("Water table", WATER), *tops, ("A new load", LOAD)]
        return [("Drag to pan", None), *(lines if self.lines else ())]

    def handles(self) -> list[float]:
        """The x of each: at the line's bends, and at even steps along its long straights."""
        bends = [x for x, _ in _simplified(self.lines[self.chosen], BEND)]
        left, right = self._window
        step = (right - left) / HANDLES_IN_VIEW
        steps = (left + step * (count + 0.5) for count in range(-1, HANDLES_IN_VIEW + 1))
        between = (x for x in steps if min(abs(x - bend) for bend in bends) > step / 2)
        return sorted({*bends, *(round(x, 3) for x in between if bends[0] < x < bends[-1])})

    def press(self, pixel: QPointF, frame: Frame, whole_line: bool) -> bool:
        """Whether it takes this drag."""
        at = frame.metres(pixel)
        if self.chosen == LOAD and self.lines:
            self._grip = at, []
            return True
        if self.chosen not in self.lines:
            return False
        line, handles, reach = self.lines[self.chosen], self.handles(), REACH / frame.scale
        drawn = QgsGeometry.fromPolylineXY([QgsPointXY(*point) for point in line])
        if drawn.distance(QgsGeometry.fromPointXY(QgsPointXY(*at))) > reach:
            return False
        gap, x = min((math.dist(at, (x, level_at(line, x))), x) for x in handles)
        x = x if gap <= reach else min(max(at[0], handles[0]), handles[-1])
        before, after = [h for h in handles if h < x][-1:], [h for h in handles if h > x][:1]
        self._grip = at, [x] if whole_line else [x, *before, *after]
        return True

    def move(self, pixel: QPointF, frame: Frame) -> None:
        if self._grip is None:
            return
        (start, handles), (x, z) = self._grip, frame.metres(pixel)
        if self.chosen == LOAD:
            ground = self.lines[GROUND]
            ends = sorted(min(max(each, ground[0][0]), ground[-1][0]) for each in (start[0], x))
            self._dragged = [(round(each, 1), level_at(ground, each)) for each in ends]
        elif self.chosen in self.lines:
            rises = sorted(zip_longest(handles, [z - start[1]], fillvalue=0.0))
            ceiling = self.lines[GROUND] if self.chosen == WATER else None
            self._dragged = moved(self.lines[self.chosen], rises, ceiling)

    def release(self) -> None:
        line, chosen, self._dragged, self._grip = self._dragged, self.chosen, None, None
        if line is None or chosen is None:
            return
        if chosen == LOAD:
            if line[0][0] < line[1][0]:
                self.load_drawn.emit(line[0][0], line[1][0])
            return
        self.lines[chosen], points = line, [list(point) for point in line]
        if isinstance(chosen, str):
            self.line_dragged.emit(chosen, points)
        else:
            self._strata[chosen] = self._strata[chosen] | {"top": points}
            self.line_dragged.emit("strata", list(self._strata))

    def paint(self, painter: QPainter, frame: Frame) -> None:
        if not (line := self._dragged or self.lines.get(self.chosen)):
            return
        painter.setPen(QPen(QColor(COLOUR), 5 if self.chosen == LOAD else 1.5))
        painter.drawPolyline(QPolygonF([frame.pixel(point) for point in line]))
        for x in self.handles() if self.chosen in self.lines else ():
            box = QRectF(0, 0, 7, 7)
            box.moveCenter(frame.pixel((x, level_at(line, x))))
            painter.fillRect(box, QColor("white"))
            painter.drawRect(box)
