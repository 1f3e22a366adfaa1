"""The highlight on what is selected."""

from PySide6.QtGui import QColor, QPainter

from rastrum.page import Element, Line, Region
from rastrum_gui.canvas.drawing import box_of, polygon, screen_pen
from rastrum_gui.canvas.shapes import Style
from rastrum_gui.widgets.theme import colour


class Highlight:
    def __init__(self, element: Element) -> None:
        self._outline = element.outline
        self._baseline = element.baseline if isinstance(element, Line) else ()
        self._is_region = isinstance(element, Region)
        self.box = box_of(self._outline + self._baseline)

    def draw(self, painter: QPainter, style: Style) -> None:
        painter.setPen(screen_pen(colour("selection"), (2.5 if self._is_region else 1) * style.density))
        painter.setBrush(colour("selection", 0.05 if self._is_region else 0.14))
        painter.drawPolygon(polygon(self._outline))
        for ink, width in ((QColor(255, 255, 255, 200), 5), (colour("selection"), 2.5)):
            painter.setPen(screen_pen(ink, width * style.density))
            painter.drawPolyline(polygon(self._baseline))
