"""Marks that keep their size on the screen at any zoom. The painter is in page coordinates."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF, QTransform

from rastrum.arrays import Affine
from rastrum.page import Point

Box = tuple[float, float, float, float]  # left, top, right, bottom

NOWHERE: Box = (math.inf, math.inf, -math.inf, -math.inf)
EVERYWHERE: Box = (-math.inf, -math.inf, math.inf, math.inf)


def polygon(points: Iterable[Any]) -> QPolygonF:
    """Return points, or an array of them, as Qt draws them."""
    return QPolygonF([QPointF(x, y) for x, y in (points.tolist() if isinstance(points, np.ndarray) else points)])


def box_of(points: Sequence[Point]) -> Box:
    if not points:
        return NOWHERE
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def box_around(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(NOWHERE, *boxes, strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


def overlap(one: Box, other: Box) -> bool:
    return one[0] <= other[2] and other[0] <= one[2] and one[1] <= other[3] and other[1] <= one[3]


def to_qtransform(matrix: Affine) -> QTransform:
    return QTransform(*np.asarray(matrix, float).T.ravel().tolist())


def screen_pen(colour: QColor, width: float, dashed: bool = False) -> QPen:
    """Return a pen whose width is in device pixels. Qt draws those up to 1 wide many times faster."""
    pen = QPen(colour, width, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)
    pen.setCosmetic(True)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap if dashed else Qt.PenCapStyle.RoundCap)
    pen.setJoinStyle(Qt.PenJoinStyle.BevelJoin)
    return pen


def draw_handles(painter: QPainter, points: Iterable[Point], colour: QColor, radius: float, filled: bool) -> None:
    places = painter.worldTransform().map(polygon(points))
    painter.save()
    painter.setWorldTransform(QTransform())
    painter.setPen(QPen(QColor("white") if filled else colour, 1.5))
    painter.setBrush(colour if filled else QColor("white"))
    for place in places.toList():
        painter.drawEllipse(place, radius, radius)
    painter.restore()


def draw_label(painter: QPainter, point: Point, text: str, colour: QColor, shift: float = 0.0) -> None:
    """Draw upright text on a pill around the point, or moved sideways by `shift` times its own width."""
    place = painter.worldTransform().map(QPointF(*point))
    painter.save()
    painter.setWorldTransform(QTransform())
    font = painter.font()
    font.setPixelSize(10)
    font.setBold(True)
    painter.setFont(font)
    pill = QRectF(0, 0, max(15, painter.fontMetrics().horizontalAdvance(text) + 8), 15)
    pill.moveCenter(place + QPointF(shift * pill.width(), 0))
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawRoundedRect(pill, 7.5, 7.5)
    painter.setPen(QColor("black" if colour.lightnessF() > 0.65 else "white"))
    painter.drawText(pill, Qt.AlignmentFlag.AlignCenter, text)
    painter.restore()


def draw_arrow_head(painter: QPainter, start: Point, tip: Point, colour: QColor, back: float = 0.0) -> None:
    """Draw a head that points from `start` to `tip`, and ends `back` screen pixels short of it."""
    origin, end = (painter.worldTransform().map(QPointF(*point)) for point in (start, tip))
    angle = math.atan2(end.y() - origin.y(), end.x() - origin.x())
    painter.save()
    painter.setWorldTransform(QTransform().translate(end.x(), end.y()).rotateRadians(angle).translate(-back, 0))
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawPolygon(polygon([(1, 0), (-7, -3.5), (-7, 3.5)]))
    painter.restore()
