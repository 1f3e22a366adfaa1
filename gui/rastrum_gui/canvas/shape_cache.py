"""The shapes, drawn once on a transparent image that each frame only has to lay over the scan.

Thousands of smooth outlines take far longer than a frame. So a new image is drawn a slice at a time, and until it is
ready the old one is shown, moved and scaled to fit. An edit redraws only the patch that it touches.
"""

import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QImage, QPainter, QTransform

from rastrum_gui.canvas.drawing import EVERYWHERE, NOWHERE, Box, box_around, overlap
from rastrum_gui.canvas.shapes import Shape, Style

MARGIN = 32  # screen pixels by which pens and labels may reach past a shape's box


@dataclass
class _Drawing:
    image: QImage
    patch: QRect | None  # in device pixels of the image; None for a whole new image
    view: QTransform
    shapes: Iterator[Shape]
    style: Style


class ShapeCache:
    def __init__(self, get_shapes: Callable[[Box], Iterable[Shape]], get_style: Callable[[], Style]) -> None:
        self._get_shapes, self._get_style = get_shapes, get_style
        self._image: QImage | None = None
        self._view = QTransform()
        self._stale: Box = EVERYWHERE
        self._drawing: _Drawing | None = None

    def clear(self) -> None:
        self._image = self._drawing = None
        self._stale = EVERYWHERE

    def invalidate(self, box: Box = EVERYWHERE) -> None:
        """Have this part of the page drawn again."""
        self._stale = box_around([self._stale, box])

    def is_current(self, view: QTransform, size: QSize) -> bool:
        return self._drawing is None and self._stale == NOWHERE and self._fits(view, size)

    def render(self, view: QTransform, size: QSize, density: float, seconds: float) -> None:
        """Work towards a image of `size` device pixels for this view, for about so long."""
        deadline = time.perf_counter() + seconds
        while not self.is_current(view, size) and time.perf_counter() < deadline:
            self._drawing = self._drawing or self._begin(view, size, density)
            if self._drawing and self._draw(self._drawing, deadline):
                self._keep(self._drawing)
                self._drawing = None

    def paint(self, painter: QPainter, view: QTransform) -> None:
        if self._image is not None:
            painter.save()
            if view != self._view:
                painter.setWorldTransform(self._view.inverted()[0] * view)
            painter.drawImage(0, 0, self._image)
            painter.restore()

    def _fits(self, view: QTransform, size: QSize) -> bool:
        return self._image is not None and self._view == view and self._image.size() == size

    def _begin(self, view: QTransform, size: QSize, density: float) -> _Drawing | None:
        to_device = view * QTransform.fromScale(density, density)
        margin = round(MARGIN * density)
        stale, self._stale = self._stale, NOWHERE
        area, patch = QRect(0, 0, size.width(), size.height()), None
        if stale != EVERYWHERE and self._fits(view, size):
            touched = to_device.mapRect(QRectF(QPointF(*stale[:2]), QPointF(*stale[2:])))
            area = patch = (touched.adjusted(-margin, -margin, margin, margin) & QRectF(area)).toAlignedRect()
            if area.isEmpty():
                return None
        image = QImage(area.size(), QImage.Format.Format_ARGB32_Premultiplied)
        image.setDevicePixelRatio(density)
        image.fill(Qt.GlobalColor.transparent)
        seen = to_device.inverted()[0].mapRect(QRectF(area.adjusted(-margin, -margin, margin, margin)))
        box = seen.left(), seen.top(), seen.right(), seen.bottom()
        shapes = (shape for shape in self._get_shapes(box) if overlap(shape.box, box))
        return _Drawing(image, patch, QTransform(view), shapes, self._get_style())

    def _draw(self, drawing: _Drawing, deadline: float) -> bool:
        """Return whether the drawing is complete."""
        with QPainter(drawing.image) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if drawing.patch is not None:
                painter.translate(-QPointF(drawing.patch.topLeft()) / drawing.image.devicePixelRatio())
            painter.setWorldTransform(drawing.view, True)
            for shape in drawing.shapes:
                shape.draw(painter, drawing.style)
                if time.perf_counter() > deadline:
                    return False
        return True

    def _keep(self, drawing: _Drawing) -> None:
        if drawing.patch is None or self._image is None:
            self._image, self._view = drawing.image, drawing.view
            return
        with QPainter(self._image) as painter:
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Source)
            painter.drawImage(QPointF(drawing.patch.topLeft()) / self._image.devicePixelRatio(), drawing.image)
