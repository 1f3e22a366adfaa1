"""The highlight on what is selected."""

from collections.abc import Iterator

from PySide6.QtGui import QColor, QPainter

from rastrum.page import Glyph, Line, Page, Region, Word
from rastrum_gui.canvas.drawing import box_of, polygon, screen_pen
from rastrum_gui.canvas.shapes import Shape, Style
from rastrum_gui.theme import colour


def selection_shapes(page: Page | None, ids: frozenset[str]) -> list[Shape]:
    shapes: list[Shape] = []
    for element in _elements(page) if page else ():
        if len(shapes) == len(ids):
            break
        if element.id in ids:
            shapes.append(_Highlight(element))
    return shapes


def _elements(page: Page) -> Iterator[Region | Line | Word | Glyph]:
    """The larger kinds come first, so that finding a line never walks through the words."""
    yield from page.regions
    yield from page.lines
    yield from page.words
    yield from (glyph for word in page.words for glyph in word.glyphs)


class _Highlight:
    def __init__(self, element: Region | Line | Word | Glyph) -> None:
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
