"""The highlight on what is selected."""

from collections.abc import Iterator, Sequence

from PySide6.QtGui import QColor, QPainter

from rastrum.page import Glyph, Line, Page, Region, Word
from rastrum_gui.canvas.drawing import box_of, polygon, screen_pen
from rastrum_gui.canvas.shapes import Shape, Style
from rastrum_gui.widgets.theme import colour


def selection_shapes(page: Page | None, ids: frozenset[str]) -> list[Shape]:
    shapes: list[Shape] = []
    kinds = _kinds(page) if page else iter(())
    while len(shapes) < len(ids) and (elements := next(kinds, None)) is not None:
        shapes += [_Highlight(element) for element in elements if element.id in ids]
    return shapes


def _kinds(page: Page) -> Iterator[Sequence[Region | Line | Word | Glyph]]:
    """The larger kinds come first, so that finding a line never walks through the words."""
    yield page.regions
    yield from (region.lines for region in page.regions)
    yield page.words
    yield [glyph for word in page.words for glyph in word.glyphs]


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
