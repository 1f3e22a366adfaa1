"""The ink in other colours, laid over the scan."""

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter, QTransform

from rastrum.arrays import Array
from rastrum.facade.teaching import PageInk
from rastrum_gui.canvas import Canvas, Picture

CLEAR = QColor(0, 0, 0, 0)


def tinted(ink: PageInk, size: tuple[int, int], palette: list[QColor], choices: Array) -> Picture:
    """Return the ink on a clear page of this size, each pixel in its chosen colour. Call it off the UI thread."""
    colours = np.array([colour.getRgb() for colour in palette], np.uint8).view(np.uint32).ravel()
    pixels = np.zeros(ink.view.grey.shape, np.uint32)
    pixels[ink.pixels.ys, ink.pixels.xs] = colours[choices]
    return Picture(pixels[..., None].view(np.uint8), size)


class Tint:
    """An overlay. It is scaled as the scan is, so thin strokes neither flicker nor show their black beside it."""

    def __init__(self) -> None:
        self.picture: Picture | None = None
        self._drawn: tuple[object, QImage] | None = None

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        if self.picture is None:
            self._drawn = None
            return
        density = canvas.devicePixelRatioF()
        size, view = canvas.size() * density, canvas.view * QTransform.fromScale(density, density)
        if self._drawn is None or self._drawn[0] != (self.picture, size, view):
            matrix = np.array([[view.m11(), view.m21(), view.dx()], [view.m12(), view.m22(), view.dy()]])
            pixels = self.picture.render(matrix, (size.width(), size.height()))
            image = QImage(pixels.data, size.width(), size.height(), QImage.Format.Format_RGBA8888_Premultiplied).copy()
            image.setDevicePixelRatio(density)
            self._drawn = (self.picture, size, view), image
        painter.setClipRect(QRectF(0, 0, self.picture.width, self.picture.height))
        painter.setWorldTransform(QTransform())
        painter.drawImage(0, 0, self._drawn[1])
