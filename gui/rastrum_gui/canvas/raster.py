"""Arrays as Qt images."""

import numpy as np
from PySide6.QtGui import QImage, QPainter

from rastrum.arrays import Affine, Array
from rastrum_gui.canvas.drawing import to_qtransform

_FORMATS = {1: QImage.Format.Format_Grayscale8, 3: QImage.Format.Format_RGB888, 4: QImage.Format.Format_RGBA8888}


def to_qimage(array: Array) -> QImage:
    """Return a copy of a grey, RGB or RGBA array of bytes."""
    return _wrap(np.ascontiguousarray(array, np.uint8)).copy()


def _wrap(array: Array) -> QImage:
    height, width = array.shape[:2]
    return QImage(array.data, width, height, array.strides[0], _FORMATS[array.shape[2] if array.ndim == 3 else 1])


class Raster:
    """An overlay that lays an array over the page. Change `array` in place and update the canvas to show it."""

    def __init__(self, array: Array, to_page: Affine, opacity: float = 1.0) -> None:
        self.array = np.ascontiguousarray(array, np.uint8)
        self.opacity = opacity
        self._to_page = to_qtransform(to_page)

    def paint(self, painter: QPainter, canvas: object = None) -> None:
        painter.save()
        painter.setWorldTransform(self._to_page, True)
        painter.setOpacity(painter.opacity() * self.opacity)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.drawImage(0, 0, _wrap(self.array))
        painter.restore()
