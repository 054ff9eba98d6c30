"""Draws a section at true scale. The wheel zooms, a drag pans and a double click fits it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Protocol

from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QBrush, QColor, QMouseEvent, QPainter, QPen, QPolygonF, QWheelEvent
from qgis.PyQt.QtWidgets import QWidget

from ..results.records import Point
from ..results.styling import round_step
from ..results.view import Scene, SectionView, Shape
from ..units import Units

DASHES = {"solid": Qt.PenStyle.SolidLine, "dash": Qt.PenStyle.DashLine, "dot": Qt.PenStyle.DotLine}
INK = "#222222"
SWATCH = 22
Align = Qt.AlignmentFlag


class Editor(Protocol):
    def press(self, pixel: QPointF, frame: Frame, whole_line: bool) -> bool: ...
    def move(self, pixel: QPointF, frame: Frame) -> None: ...
    def release(self) -> None: ...
    def paint(self, painter: QPainter, frame: Frame) -> None: ...


class SectionCanvas(QWidget):
    def __init__(self, editor: Editor | None = None) -> None:
        """The editor has the first claim on a drag."""
        super().__init__()
        self._editor, self._editing = editor, False
        self._pointer: QPointF | None = None
        self.setMouseTracking(True)
        self.scene, self._units = Scene(), Units()
        self._reason, self._stale = "", False
        self._zoom, self._pan, self._grip = 1.0, QPointF(), QPointF()
        self.setMinimumSize(240, 110)
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 0.9)
        self.setFont(font)

    def sizeHint(self) -> QSize:
        return QSize(700, 300)

    def show_view(self, view: SectionView) -> None:
        self.scene, self._reason, self._units = view.scene, view.row.reason, view.units
        self.set_stale(False)

    def show_scene(self, scene: Scene) -> None:
        self.scene = scene
        self.update()

    @property
    def frame(self) -> Frame:
        return Frame.around(self.scene.window, self._plot(), self._zoom, self._pan)

    def set_stale(self, stale: bool) -> None:
        self._stale = stale
        self.update()

    def fit(self) -> None:
        self._zoom, self._pan = 1.0, QPointF()
        self.update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        zoom = min(max(self._zoom * 1.2 ** (event.angleDelta().y() / 120), 0.2), 30)
        anchor = event.position() - self._plot().center()
        self._pan = anchor + (self._pan - anchor) * (zoom / self._zoom)
        self._zoom = zoom
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._grip = QPointF(event.pos()) - self._pan
        whole_line = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        self._editing = bool(
            self._editor
            and event.button() == Qt.MouseButton.LeftButton
            and self._editor.press(QPointF(event.pos()), self.frame, whole_line)
        )

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._pointer = QPointF(event.pos())
        if self._editor and self._editing:
            self._editor.move(self._pointer, self.frame)
        elif event.buttons() != Qt.MouseButton.NoButton:
            self._pan = self._pointer - self._grip
        self.update()

    def mouseReleaseEvent(self, _: QMouseEvent) -> None:
        if self._editor and self._editing:
            self._editing = False
            self._editor.release()
            self.update()

    def leaveEvent(self, _: object) -> None:
        self._pointer = None
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.fit()
        self._grip = QPointF(event.pos())

    def _legend(self) -> dict[str, Shape]:
        return {shape.legend: shape for shape in self.scene.shapes if shape.legend}

    def _plot(self) -> QRectF:
        metrics = self.fontMetrics()
        widest = max(map(metrics.horizontalAdvance, self._legend()), default=0)
        legend = min(widest + SWATCH + 20, self.width() * 0.3)
        left, bottom = metrics.horizontalAdvance("0000.0") + 4, 2 * metrics.height() + 4
        return QRectF(self.rect()).adjusted(left, 4, -legend, -bottom)

    def paintEvent(self, _: object) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), QColor("white"))
        painter.setPen(QColor(INK))
        if self.scene.shapes:
            self._paint(painter)
        else:
            flags = int(Align.AlignCenter) | int(Qt.TextFlag.TextWordWrap)
            painter.drawText(self.rect().adjusted(20, 0, -20, 0), flags, self._reason)
        if self._stale:
            painter.fillRect(self.rect(), QColor(255, 255, 255, 150))
        painter.end()

    def _paint(self, painter: QPainter) -> None:
        plot, frame = self._plot(), self.frame
        self._axes(painter, plot, frame)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setClipRect(plot)
        for shape in self.scene.shapes:
            _draw(painter, shape, QPolygonF([frame.pixel(point) for point in shape.points]))
        self._labels(painter, plot, frame)
        if self._editor:
            self._editor.paint(painter, frame)
        painter.setClipping(False)
        self._draw_legend(painter, plot)

    def _axes(self, painter: QPainter, plot: QRectF, frame: Frame) -> None:
        line = self.fontMetrics().height()
        size, measure = self._units.size("m"), self._units.measure
        step = size * round_step(3 * line / frame.scale / size, (1, 2, 5))
        (left, top), (right, bottom) = (
            frame.metres(plot.topLeft()),
            frame.metres(plot.bottomRight()),
        )
        for x in _ticks(left, right, step):
            at = frame.pixel((x, 0)).x()
            _grid_line(painter, QPointF(at, plot.top()), QPointF(at, plot.bottom()))
            box = QRectF(at - 30, plot.bottom() + 2, 60, line)
            painter.drawText(box, int(Align.AlignCenter), f"{abs(x) / size:g}")
        for z in _ticks(bottom, top, step):
            at = frame.pixel((0, z)).y()
            _grid_line(painter, QPointF(plot.left(), at), QPointF(plot.right(), at))
            box = QRectF(0, at - line / 2, plot.left() - 4, line)
            painter.drawText(box, int(Align.AlignRight), f"{z / size:g}")
        title = QRectF(0, plot.bottom() + line + 2, plot.right() + plot.left(), line)
        caption = f"{self.scene.axis}; levels in {self._units.unit('m')}; true scale"
        if self._pointer is not None and plot.contains(self._pointer):
            x, z = frame.metres(self._pointer)
            caption = f"x = {measure(x, 'm', 1)}, level {measure(z, 'm', 2)}"
        painter.drawText(title, int(Align.AlignCenter), caption)
        painter.drawRect(plot)

    def _labels(self, painter: QPainter, plot: QRectF, frame: Frame) -> None:
        metrics = self.fontMetrics()
        taken: list[QRectF] = []
        painter.setPen(QColor(INK))
        for shape in self.scene.shapes:
            at = frame.pixel(shape.points[0]) if shape.label else None
            if at is None or not plot.left() <= at.x() <= plot.right():
                continue
            width, height = metrics.horizontalAdvance(shape.label) + 4, metrics.height()
            if shape.beside:
                painter.drawText(QPointF(at.x() - width - 2, at.y()), shape.label)
                continue
            left = min(max(at.x() - width / 2, plot.left() + 1), plot.right() - width)
            box = QRectF(left, max(at.y() - height - 3, plot.top() + 1), width, height)
            while any(box.intersects(other) for other in taken):
                box.translate(0, height)
            taken.append(box)
            painter.fillRect(box, QColor(255, 255, 255, 190))
            painter.drawText(box, int(Align.AlignCenter), shape.label)

    def _draw_legend(self, painter: QPainter, plot: QRectF) -> None:
        shapes = list(self._legend().values())
        left, top, line = plot.right() + 8, plot.top(), self.fontMetrics().height()
        room = self.width() - left - SWATCH - 6
        # The slips are drawn last and matter most, so lines are listed backwards.
        for shape in [s for s in shapes[::-1] if not s.fill] + [s for s in shapes if s.fill]:
            box = QRectF(left, top + line / 2 - 5, SWATCH, 10)
            middle = [QPointF(x, box.center().y()) for x in (box.left(), box.right())]
            _draw(painter, shape, QPolygonF(box if shape.fill else middle))
            painter.setPen(QColor(INK))
            space = QRectF(box.right() + 5, top, room, 3 * line)
            top += painter.drawText(space, int(Qt.TextFlag.TextWordWrap), shape.legend).height() + 2


@dataclass(frozen=True)
class Frame:
    """Metres to pixels, at one scale both ways."""

    middle: Point
    centre: QPointF
    scale: float

    @classmethod
    def around(
        cls, window: tuple[float, float, float, float], plot: QRectF, zoom: float, pan: QPointF
    ) -> Frame:
        left, right, bottom, top = window
        wide, high = right - left, top - bottom
        scale = max(min(plot.width() / wide, plot.height() / high), 1e-3) * zoom
        return cls(((left + right) / 2, (bottom + top) / 2), plot.center() + pan, scale)

    def pixel(self, point: Point) -> QPointF:
        return (
            self.centre + QPointF(point[0] - self.middle[0], self.middle[1] - point[1]) * self.scale
        )

    def metres(self, pixel: QPointF) -> Point:
        offset = (pixel - self.centre) / self.scale
        return self.middle[0] + offset.x(), self.middle[1] - offset.y()


def _ticks(low: float, high: float, step: float) -> list[float]:
    return [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _grid_line(painter: QPainter, start: QPointF, end: QPointF) -> None:
    painter.setPen(QColor("#e6e6e6"))
    painter.drawLine(start, end)
    painter.setPen(QColor("#555555"))


def _draw(painter: QPainter, shape: Shape, points: QPolygonF) -> None:
    pen = QPen(QColor(shape.colour), 1.25 * shape.width, DASHES[shape.dash], Qt.PenCapStyle.FlatCap)
    painter.setPen(pen)
    if not shape.fill:
        painter.drawPolyline(points)
        return
    painter.setBrush(QColor(shape.fill))
    painter.drawPolygon(points)
    if shape.hatched:
        painter.setBrush(QBrush(QColor(0, 0, 0, 45), Qt.BrushStyle.BDiagPattern))
        painter.drawPolygon(points)
    painter.setBrush(Qt.BrushStyle.NoBrush)
