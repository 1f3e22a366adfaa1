"""Marks that keep their size on the screen at any zoom. The painter is in page coordinates."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPen, QPixmap, QPolygonF, QTransform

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
    image = label_image(text, colour.rgba(), painter.device().devicePixelRatioF())
    size = image.deviceIndependentSize()
    draw_upright(painter, point, image, QPointF((shift - 0.5) * size.width(), -size.height() / 2))


def draw_upright(painter: QPainter, point: Point, image: QPixmap, offset: QPointF) -> None:
    """Draw an image as it is, with its corner so many screen pixels from a point of the page."""
    view = painter.worldTransform()
    painter.setWorldTransform(QTransform())
    painter.drawPixmap((view.map(QPointF(*point)) + offset).toPoint(), image)
    painter.setWorldTransform(view)


@lru_cache(2048)
def label_image(text: str, rgba: int, density: float, is_bold: bool = True) -> QPixmap:
    """Return text on a pill. It is kept, since laying text out takes far longer than copying it."""
    font, colour = QFont(), QColor.fromRgba(rgba)
    font.setPixelSize(10 if is_bold else 12)
    font.setBold(is_bold)
    pill = QRectF(0, 0, max(15, QFontMetrics(font).horizontalAdvance(text) + 8), 15 if is_bold else 16)
    image = QPixmap((pill.size() * density).toSize())
    image.setDevicePixelRatio(density)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(font)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        radius = 7.5 if is_bold else 3
        painter.drawRoundedRect(pill, radius, radius)
        painter.setPen(QColor("black" if colour.lightnessF() > 0.65 else "white"))
        painter.drawText(pill, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextSingleLine, text)
    return image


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
