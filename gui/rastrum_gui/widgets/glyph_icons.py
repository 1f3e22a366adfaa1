"""Icons from the Material Design font that qtawesome ships. Importing qtawesome would be a third of the start."""

import json
from collections.abc import Callable
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QIconEngine, QPainter, QPainterPath, QPixmap, QRawFont, QTransform

_EM = 240


class GlyphIcon(QIconEngine):
    """Asks for its colour whenever it is drawn, and is sharp at any size."""

    def __init__(self, name: str, get_colour: Callable[[QIcon.Mode], QColor]) -> None:
        super().__init__()
        self._name, self._get_colour = name, get_colour
        self._shape = _shape(name)

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        side = min(rect.width(), rect.height())
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(rect.x() + (rect.width() - side) / 2, rect.y() + (rect.height() - side) / 2)
        painter.scale(side / _EM, side / _EM)
        painter.fillPath(self._shape, self._get_colour(mode))
        painter.restore()

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        pixmap = QPixmap(size)
        pixmap.fill(Qt.GlobalColor.transparent)
        if not size.isEmpty():
            with QPainter(pixmap) as painter:
                self.paint(painter, pixmap.rect(), mode, state)
        return pixmap

    def clone(self) -> QIconEngine:
        return GlyphIcon(self._name, self._get_colour)


def _shape(name: str) -> QPainterPath:
    font, codes = _font()
    [glyph] = font.glyphIndexesForString(chr(int(codes[name.removeprefix("mdi6.")], 16)))
    shape = QTransform.fromTranslate(0, font.ascent()).map(font.pathForGlyph(glyph))
    shape.setFillRule(Qt.FillRule.WindingFill)
    return shape


@cache
def _font() -> tuple[QRawFont, dict[str, str]]:
    package = find_spec("qtawesome")
    assert package and package.origin
    folder = Path(package.origin).with_name("fonts")
    font, codes = (max(folder.glob(f"materialdesignicons6*.{suffix}")) for suffix in ("ttf", "json"))
    return QRawFont(str(font), _EM), json.loads(codes.read_bytes())
