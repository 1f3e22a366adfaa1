"""A page's regions, lines and doubts, ready to draw."""

from functools import cached_property, lru_cache
from typing import Protocol

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPolygonF

from rastrum.facade.browsing import is_doubtful, spelling
from rastrum.page import Doubt, Line, Point, Region
from rastrum_gui.canvas.drawing import (
    Box,
    box_of,
    draw_arrow_head,
    draw_label,
    draw_upright,
    label_image,
    polygon,
    screen_pen,
)
from rastrum_gui.canvas.kind_colours import kind_colour
from rastrum_gui.widgets.theme import colour

# Screen pixels from which a word or character, and a line, are drawn in full colour, and a baseline in full width.
_CLEAR_WIDTH, _CLEAR_HEIGHT, _BOLD_HEIGHT = 30, 18, 10
_FAINTEST = 0.2
_CAPTIONED_HEIGHT = 20  # screen pixels of a line from which its words show their text
_CAPTION = QColor(255, 255, 255, 225).rgba()


class Style:
    """The pens for one drawing. `density` is device pixels for each pixel of the screen."""

    def __init__(self, shown: frozenset[str], density: float) -> None:
        self.shown = shown
        self.density = density
        self.thin = {
            name: screen_pen(colour(name), density) for name in ("baseline", "outline", "word", "cut", "doubt")
        }
        self.thick = {name: screen_pen(colour(name), 2 * density) for name in ("baseline", "doubt")}
        self.gap = screen_pen(colour("doubt"), 2.5 * density, dashed=True)
        self.order = screen_pen(colour("selection", 0.7), density)
        self.fill = {"outline": colour("outline", 0.09), "doubt": colour("doubt", 0.2)}


style_of = lru_cache(8)(Style)  # the colours on a scan are the same in every theme


class Shape(Protocol):
    @property
    def box(self) -> Box: ...

    def draw(self, painter: QPainter, style: Style) -> None: ...


class RegionShape:
    def __init__(self, region: Region) -> None:
        self.outline = region.outline
        self.look = look_of(region)
        self.box = box_of(region.outline)

    @cached_property
    def _outline(self) -> QPolygonF:
        return polygon(self.outline)

    def draw(self, painter: QPainter, style: Style) -> None:
        if "regions" in style.shown:
            kind, is_cell, has_lines = self.look
            ink = kind_colour(kind)
            painter.setPen(screen_pen(ink, (1 if is_cell else 1.6) * style.density, dashed=not (has_lines or is_cell)))
            ink.setAlphaF(0.16)
            painter.setBrush(Qt.BrushStyle.NoBrush if has_lines or is_cell else ink)
            painter.drawPolygon(self._outline)
            painter.setBrush(Qt.BrushStyle.NoBrush)


def look_of(region: Region) -> tuple[str, bool, bool]:
    return region.kind, region.cell is not None, bool(region.lines)


class LineShape:
    def __init__(self, line: Line, under_review: bool, usual_height: float) -> None:
        self.line = line
        self._usual_height = usual_height
        self.is_doubted = under_review and is_doubtful(line)
        self.box = box_of(sum((word.outline for word in line.words), line.baseline + line.outline))

    @cached_property
    def _outline(self) -> QPolygonF:
        return polygon(self.line.outline)

    @cached_property
    def _baseline(self) -> QPolygonF:
        return polygon(self.line.baseline)

    @cached_property
    def _words(self) -> list[QPolygonF]:
        return [polygon(word.outline) for word in self.line.words]

    @cached_property
    def _glyphs(self) -> list[QPolygonF]:
        return [polygon(glyph.outline) for word in self.line.words for glyph in word.glyphs]

    @cached_property
    def _length(self) -> float:
        return _longer_side(self.box)

    @cached_property
    def _height(self) -> float:
        return height_of(self.line)

    def draw(self, painter: QPainter, style: Style) -> None:
        """What is small on the screen is drawn lightly, or its edges would bury the writing. Doubts stay bold."""
        doubted = self.is_doubted and "doubts" in style.shown
        zoom = abs(painter.worldTransform().determinant()) ** 0.5
        if "outlines" in style.shown or (doubted and not self.line.baseline):
            name = "doubt" if doubted else "outline"
            painter.setOpacity(
                1 if doubted or not self.line.baseline else _strength(self._height * zoom, _CLEAR_HEIGHT)
            )
            painter.setPen(style.thin[name])
            painter.setBrush(style.fill[name])
            painter.drawPolygon(self._outline)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for overlay, name, parts in (("cuts", "cut", self._glyphs), ("words", "word", self._words)):
            if parts and overlay in style.shown:
                painter.setOpacity(_strength(self._length / len(parts) * zoom, _CLEAR_WIDTH))
                painter.setPen(style.thin[name])
                for part in parts:
                    painter.drawPolygon(part)
        painter.setOpacity(1)
        baseline = self.line.baseline
        if len(baseline) > 1 and ("baselines" in style.shown or doubted):
            # All turn bold at one zoom: a few bold lines among thin ones would look selected.
            is_bold = doubted or self._usual_height * zoom > _BOLD_HEIGHT
            pen = (style.thick if is_bold else style.thin)["doubt" if doubted else "baseline"]
            painter.setPen(pen)
            painter.drawPolyline(self._baseline)
            if is_bold:
                draw_arrow_head(painter, baseline[-2], baseline[-1], pen.color(), back=-3)
            if doubted:
                draw_label(painter, baseline[-1], "?", pen.color(), shift=0.9)
        if self.line.words and "words" in style.shown and self._usual_height * zoom > _CAPTIONED_HEIGHT:
            self._draw_captions(painter, style)

    def _draw_captions(self, painter: QPainter, style: Style) -> None:
        """Each word's text stands at the foot of its shape, if it is not much the wider of the two."""
        for word, shape in zip(self.line.words, self._words, strict=True):
            if text := spelling(word):
                image, seen = label_image(text, _CAPTION, style.density, False), painter.worldTransform().map(shape)
                size, area = image.deviceIndependentSize(), seen.boundingRect()
                if word.outline and size.width() < area.width() + 12:
                    corner = QPointF(area.center().x() - size.width() / 2, area.bottom() - 0.2 * size.height())
                    draw_upright(painter, word.outline[0], image, corner - seen.first())


def _longer_side(box: Box) -> float:
    left, top, right, bottom = box
    return max(right - left, bottom - top, 1.0)


def height_of(line: Line) -> float:
    """Return the outline's area over its length; without an outline, a guess."""
    outline, length = line.outline, _longer_side(box_of(line.baseline + line.outline))
    area = sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in zip(outline, outline[1:] + outline[:1], strict=True))
    return abs(area) / 2 / length or length / 15


def _strength(size: float, clear_size: float) -> float:
    return min(1.0, max(_FAINTEST, (size / clear_size) ** 2))


class DoubtShape:
    def __init__(self, doubt: Doubt) -> None:
        self.baseline = doubt.baseline
        self.box = box_of(doubt.baseline)

    def draw(self, painter: QPainter, style: Style) -> None:
        if "doubts" in style.shown:
            painter.setPen(style.gap)
            painter.drawPolyline(polygon(self.baseline))
            draw_label(painter, self.baseline[-1], "+", style.gap.color(), shift=0.7)


class OrderShape:
    """A line's number, and the arrow from it to the next."""

    def __init__(self, number: int, start: Point, following: Point | None) -> None:
        self.number, self.start, self.following = number, start, following
        self.box = box_of([start, following or start])

    def draw(self, painter: QPainter, style: Style) -> None:
        if self.following:
            painter.setPen(style.order)
            painter.drawPolyline(polygon([self.start, self.following]))
            draw_arrow_head(painter, self.start, self.following, colour("selection"), back=8)
        draw_label(painter, self.start, str(self.number), colour("selection"))
