"""Paints a scene in a DXF drawing, with its frame and the words under it."""

import math
import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np
import shapely

from soilnail.model.nail import Point
from soilnail.output.calculation.table import Table
from soilnail.output.display import shown
from soilnail.output.dxf.sheet import CENTRE, RIGHT, Pen
from soilnail.output.scene.shapes import Note, Scene, Shape

SIZE = 0.5  # m, of text: 2.5 mm on paper at 1:200
PITCH, LETTER = 1.8 * SIZE, 0.78 * SIZE
GRID = {"si": 5, "us": 20}  # m or ft between the marks on the frame
MARGIN = 4.0  # m for the levels, left of the frame
LEAST_WIDTH = 35.0  # m for the notes
BOLD = 3  # points; a line as wide as this is drawn with a width of its own
DOT = 0.15  # m, the radius of a nail's head in elevation


@dataclass(frozen=True)
class SceneDrawing:
    """A metre of ground is `scale` units, across and up."""

    scene: Scene
    kind: str  # with which the names of its layers begin
    title: str
    remarks: Iterable[tuple[str, str]] = ()  # a layer, or none for its own text, and the words
    scale: float = 1.0

    @property
    def box(self) -> tuple[float, float, float, float]:
        left, right, bottom, top = (self.scale * edge for edge in self.scene.window)
        return left, math.floor(bottom), right, math.ceil(top)

    @property
    def width(self) -> float:
        return MARGIN + max(self.box[2] - self.box[0], LEAST_WIDTH)

    def draw(self, sheet: Pen, corner: Point) -> float:
        """From its top left corner. Returns the y of its lowest edge."""
        left, bottom, _, top = self.box
        shift = math.ceil(corner[0] + MARGIN - left), math.floor(corner[1] - top - 2)
        pen, text = replace(sheet, shift=shift), f"{self.kind}-TEXT"
        pen.text(text, self.title, (left, top + 1), 2 * SIZE)
        if self.scene.axis:
            self._draw_frame(pen)
        for shape in self.scene.shapes:
            self._draw(pen, shape)
        for note in self.scene.notes:
            self._write(pen, note)
        y = bottom - 2 * PITCH
        for layer, remark in self.remarks:
            for line in textwrap.wrap(shown().text(remark), int((self.width - MARGIN) / LETTER)):
                y -= PITCH
                pen.worded(layer or text, line, (left, y), SIZE)
        for shape in (each for each in self.scene.legend if each.dots):
            y -= PITCH
            pen.dot(f"{self.kind}-{shape.layer}", (left + DOT, y + SIZE / 2), DOT, shape.colour)
            pen.text(text, shape.legend, (left + 2 * SIZE, y), SIZE)
        return y + shift[1]

    def _draw(self, pen: Pen, shape: Shape) -> None:
        layer, points = f"{self.kind}-{shape.layer}", self.scale * np.array(shape.points)
        (x, z), (left, bottom, right, top), box = points[0], self.box, shapely.box(*self.box)
        if shape.label and left < x < right and z > bottom:
            at = (x - SIZE, z + 0.1) if shape.beside else (x, min(z + SIZE, top - PITCH))
            align = RIGHT if shape.beside else CENTRE
            pen.text(f"{self.kind}-TEXT", shape.label, at, 0.8 * SIZE, align)
        if shape.dots:
            for point in points:
                pen.dot(layer, point, DOT, shape.colour)
        elif shape.fill:
            inside = shapely.Polygon(points).buffer(0).intersection(box)
            for part in shapely.get_parts(inside):
                if part.area:
                    pen.line(layer, part.exterior.coords[:-1], close=True)
            if shape.legend and inside.area > PITCH * SIZE:  # a drawing has no colours to key
                at = inside.representative_point().coords[0]
                pen.text(layer, shape.legend.rpartition(": ")[0] or shape.legend, at, SIZE, CENTRE)
        elif len(points) == 2 and box.covers(shapely.LineString(points)) and shape.width < BOLD:
            pen.segment(layer, *points)
        elif len(points) > 1:
            clipped = shapely.clip_by_rect(shapely.LineString(points), *self.box)
            for part in shapely.get_parts(clipped):
                pen.line(layer, part.coords, width=0.15 if shape.width >= BOLD else 0)

    def _write(self, pen: Pen, note: Note) -> None:
        layer, (x, z) = f"{self.kind}-TEXT", self.scale * np.array(note.at)
        if note.to:
            pen.segment(layer, (x, z), self.scale * np.array(note.to))
        lines = note.text.splitlines()
        for number, line in enumerate(lines):
            above = ((len(lines) - 1) / 2 - number) * PITCH
            pen.text(layer, line, (x + SIZE / 2, z + above - SIZE / 2), SIZE)

    def _draw_frame(self, pen: Pen) -> None:
        (left, bottom, right, top), layer = self.box, f"{self.kind}-FRAME"
        pen.line(layer, [(left, top), (left, bottom), (right, bottom)])
        for x, mark in _marks(left, right):
            pen.segment(layer, (x, bottom), (x, bottom - SIZE / 2))
            pen.text(layer, mark, (x, bottom - 2 * SIZE), SIZE, CENTRE)
        for z, mark in _marks(bottom, top):
            pen.segment(layer, (left, z), (left - SIZE / 2, z))
            pen.text(layer, mark, (left - SIZE, z - SIZE / 2), SIZE, RIGHT)


def _marks(low: float, high: float) -> Iterator[tuple[float, str]]:
    step, size = GRID[shown().units], shown().size("m")
    for mark in range(step * math.ceil(low / size / step), math.floor(high / size) + 1, step):
        yield mark * size, str(mark)


@dataclass(frozen=True)
class TableDrawing:
    table: Table
    layer: str
    remarks: Iterable[str] = ()

    @property
    def _widths(self) -> list[float]:
        columns = zip(self.table.headings, *self.table.printed, strict=True)
        return [LETTER * (max(map(len, column)) + 2) for column in columns]

    @property
    def width(self) -> float:
        return max(sum(self._widths), LEAST_WIDTH)

    def draw(self, pen: Pen, corner: Point) -> float:
        left, y = corner[0], corner[1] - 1
        edges = left + np.cumsum([0, *self._widths])
        pen.text(self.layer, self.table.title, (left, y), 2 * SIZE)
        y -= PITCH
        for number, row in enumerate([self.table.headings, *self.table.printed]):
            y -= PITCH
            for x, cell in zip(edges, row, strict=False):
                if cell:
                    pen.text(self.layer, cell, (x, y), SIZE)
            if not number:
                pen.segment(self.layer, (left, y - SIZE / 2), (edges[-1], y - SIZE / 2))
        y -= PITCH
        for line in self._remark_lines():
            y -= PITCH
            pen.worded(self.layer, line, (left, y), SIZE)
        return y

    def _remark_lines(self) -> Iterator[str]:
        for remark in (self.table.note, *self.remarks):
            yield from textwrap.wrap(shown().text(remark), int(self.width / LETTER))
