"""Arrays as images that Qt can draw."""

import numpy as np
from PySide6.QtGui import QColor, QImage

from rastrum.arrays import Array


def tinted(cover: Array, colour: QColor) -> QImage:
    """Return an image in one colour, which is as opaque as `cover` says: a mask, or 0 to 255."""
    alpha = np.ascontiguousarray(cover * np.uint8(255) if cover.dtype == bool else cover, np.uint8)
    image = QImage(alpha.tobytes(), alpha.shape[1], alpha.shape[0], alpha.shape[1], QImage.Format.Format_Indexed8)
    red, green, blue, opacity = colour.red(), colour.green(), colour.blue(), colour.alphaF()
    image.setColorTable([QColor(red, green, blue, round(level * opacity)).rgba() for level in range(256)])
    return image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)
