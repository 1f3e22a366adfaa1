"""A page's regions, lines and doubts, ready to draw."""

from functools import cached_property
from math import isclose
from statistics import median
from typing import Protocol

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPolygonF

from rastrum.page import Doubt, Line, Page, Point, Region, ReviewState
from rastrum.page.review import is_doubtful
from rastrum_gui.canvas.drawing import (
    NOWHERE,
    Box,
    box_around,
    box_of,
    draw_arrow_head,
    draw_label,
    polygon,
    screen_pen,
)
from rastrum_gui.widgets.theme import colour

# Screen pixels from which a word or character, and a line, are drawn in full colour, and a baseline in full width.
_CLEAR_WIDTH, _CLEAR_HEIGHT, _BOLD_HEIGHT = 30, 18, 10
_FAINTEST = 0.2


class Style:
    """The pens for one drawing. `density` is device pixels for each pixel of the screen."""

    def __init__(self, shown: frozenset[str], density: float) -> None:
        self.shown = shown
        self.density = density
        self.thin = {
            name: screen_pen(colour(name), density) for name in ("baseline", "outline", "word", "cut", "doubt")
        }
        self.thick = {name: screen_pen(colour(name), 2 * density) for name in ("baseline", "doubt")}
        self.region = screen_pen(colour("region"), 1.6 * density)
        self.gap = screen_pen(colour("doubt"), 2.5 * density, dashed=True)
        self.order = screen_pen(colour("selection", 0.7), density)
        self.fill = {"outline": colour("outline", 0.09), "doubt": colour("doubt", 0.2)}


class Shape(Protocol):
    @property
    def box(self) -> Box: ...

    def draw(self, painter: QPainter, style: Style) -> None: ...


class RegionShape:
    def __init__(self, region: Region) -> None:
        self.outline = region.outline
        self.box = box_of(region.outline)

    @cached_property
    def _outline(self) -> QPolygonF:
        return polygon(self.outline)

    def draw(self, painter: QPainter, style: Style) -> None:
        if "regions" in style.shown:
            painter.setPen(style.region)
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawPolygon(self._outline)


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
        return _height_of(self.line)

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


def _longer_side(box: Box) -> float:
    left, top, right, bottom = box
    return max(right - left, bottom - top, 1.0)


def _height_of(line: Line) -> float:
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


class PageShapes:
    """The shapes of one state of a page. Those that `before` already has are taken over, so a drag costs little."""

    def __init__(self, page: Page | None, before: "PageShapes | None" = None) -> None:
        self.page = page
        self.regions: list[tuple[Region, RegionShape, list[LineShape]]] = []
        self.doubts: list[DoubtShape] = []
        self._under_review = page is not None and page.state != ReviewState.APPROVED
        lines = page.lines if page else ()
        self._usual_height: float = median([_height_of(line) for line in lines[:: 1 + len(lines) // 15]] or [0.0])
        if (
            before is None
            or before._under_review != self._under_review
            or not isclose(before._usual_height, self._usual_height, rel_tol=0.3)
        ):
            self._build({})
            self.changed: Box | None = None
        else:
            self._usual_height = before._usual_height
            self._build({entry[0].id: entry for entry in before.regions})
            self.changed = self._difference(before)

    def _build(self, earlier: dict[str, tuple[Region, RegionShape, list[LineShape]]]) -> None:
        if self.page is None:
            return
        for region in self.page.regions:
            old = earlier.get(region.id)
            if old and old[0] is region:
                self.regions.append(old)
                continue
            known = {shape.line.id: shape for shape in old[2]} if old else {}
            lines = []
            for line in region.lines:
                shape = known.get(line.id)
                is_same = shape is not None and (shape.line is line or shape.line == line)
                lines.append(shape if shape and is_same else LineShape(line, self._under_review, self._usual_height))
            self.regions.append(
                (region, old[1] if old and old[1].outline == region.outline else RegionShape(region), lines)
            )
        if self._under_review:
            self.doubts = [DoubtShape(doubt) for doubt in self.page.doubts if doubt.baseline]

    def _difference(self, before: "PageShapes") -> Box:
        """Return the box around all that looks different, apart from the reading order."""
        boxes = [shape.box for shape in self._shapes_not_shared(before) ^ before._shapes_not_shared(self)]
        if [each.baseline for each in self.doubts] != [each.baseline for each in before.doubts]:
            boxes += [shape.box for shape in self.doubts + before.doubts]
        return box_around(boxes) if boxes else NOWHERE

    def _shapes_not_shared(self, other: "PageShapes") -> set[Shape]:
        shared = set(map(id, other.regions))
        own = [entry for entry in self.regions if id(entry) not in shared]
        return {*(entry[1] for entry in own), *(line for entry in own for line in entry[2])}

    @cached_property
    def _solid(self) -> list[Shape]:
        return [*(entry[1] for entry in self.regions), *(line for entry in self.regions for line in entry[2])]

    def to_draw(self, shown: frozenset[str]) -> list[Shape]:
        shapes = [*self._solid, *self.doubts]
        if self.page and "order" in shown:
            starts = [(line.baseline or line.outline or (None,))[0] for line in self.page.lines]
            pairs = enumerate(zip(starts, [*starts[1:], None], strict=False), 1)
            shapes += [OrderShape(number, start, following) for number, (start, following) in pairs if start]
        return shapes
