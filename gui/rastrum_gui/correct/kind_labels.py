"""The names of types on the page, each where it covers no writing."""

from collections import Counter
from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter, QPixmap, QTransform

from rastrum.facade.correcting import has_doubtful_kind
from rastrum.page import Line, Page, Region, ReviewState
from rastrum_gui.canvas import Canvas, polygon
from rastrum_gui.canvas.drawing import NOWHERE, box_of, label_image
from rastrum_gui.canvas.kind_colours import kind_colour, kind_title
from rastrum_gui.widgets import theme

_MOST_LABELS = 80  # on a page; more would say less than the colours do
_LONGEST_LABEL = 28
_FEWEST_USUAL = 3  # lines of the commonest type, from which on it needs no label
_GAP = 2  # screen pixels


class KindLabels:
    """Names the type of each region, and of each line whose type is not the page's usual one.

    A label that finds no free place is left out. The colour and the legend still tell the type.
    """

    def __init__(self) -> None:
        self._page: Page | None = None
        self._view: object = None
        self._wanted: list[tuple[Region | Line, QPixmap]] = []
        self._writing = np.empty((0, 4))
        self._placed: list[tuple[QRectF, QPixmap]] = []  # on the screen, but for how far the view is panned

    def places(self, canvas: Canvas) -> list[tuple[QRectF, QPixmap]]:
        """Return the labels, with where they lie on the screen."""
        view, page = canvas.view, canvas.page
        if page is not self._page and not (canvas.is_dragging and self._page):
            self._page, self._view = page, None
            self._wanted = list(_labels_of(page, canvas.devicePixelRatioF())) if page else []
            self._writing = _writing_of(page) if page and self._wanted else np.empty((0, 4))
        turn = QTransform(view.m11(), view.m12(), view.m21(), view.m22(), 0, 0)
        if (turn, canvas.display.shown) != self._view:
            self._view = turn, canvas.display.shown
            self._place(turn, canvas.display.shown)
        return [(area.translated(view.dx(), view.dy()), image) for area, image in self._placed]

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        painter.setWorldTransform(QTransform())
        painter.setOpacity(0.9 * canvas.display.opacity)
        for area, image in self.places(canvas):
            painter.drawPixmap(area.topLeft().toPoint(), image)

    def _place(self, turn: QTransform, shown: frozenset[str]) -> None:
        matrix = np.array([[turn.m11(), turn.m12()], [turn.m21(), turn.m22()]])
        corners = self._writing[:, [0, 1, 2, 1, 2, 3, 0, 3]].reshape(-1, 4, 2) @ matrix
        taken, self._placed = np.hstack([corners.min(axis=1), corners.max(axis=1)]), []
        for element, image in self._wanted:
            if ("regions" if isinstance(element, Region) else "baselines") not in shown:
                continue
            around = turn.map(polygon(element.outline or getattr(element, "baseline", ()))).boundingRect()
            for area in _places_by(around, QRectF(QPointF(), image.deviceIndependentSize()), isinstance(element, Line)):
                box = area.left(), area.top(), area.right(), area.bottom()
                if not ((taken[:, :2] < box[2:]) & (taken[:, 2:] > box[:2])).all(axis=1).any():
                    self._placed.append((area, image))
                    taken = np.vstack([taken, box])
                    break


def _labels_of(page: Page, density: float) -> Iterator[tuple[Region | Line, QPixmap]]:
    lines = [line for line in page.lines if line.kind and line.baseline]
    commonest = Counter(line.kind for line in lines).most_common(1)
    usual = {kind for kind, count in commonest if count >= max(_FEWEST_USUAL, len(page.lines) - len(lines))}
    regions = [region for region in page.regions if region.kind and region.outline and not region.cell]
    elements: list[Region | Line] = [*regions, *(line for line in lines if line.kind not in usual)]
    for element in elements[:_MOST_LABELS]:
        title, colour = kind_title(element.kind), kind_colour(element.kind)
        title = title if len(title) <= _LONGEST_LABEL else title[: _LONGEST_LABEL - 1] + "…"
        if isinstance(element, Region) and has_doubtful_kind(element) and page.state is not ReviewState.APPROVED:
            title, colour = f"{title}?", theme.colour("doubt")
        yield element, label_image(title, colour.rgba(), density)


def _writing_of(page: Page) -> np.ndarray:
    """Return the boxes around all that may be written or drawn: lines, gaps, and regions without lines."""
    shapes = [line.outline + line.baseline for line in page.lines] + [doubt.baseline for doubt in page.doubts]
    shapes += [region.outline for region in page.regions if not (region.lines or region.cell)]
    return np.array([box for box in map(box_of, shapes) if box != NOWHERE]).reshape(-1, 4)


def _places_by(around: QRectF, label: QRectF, is_line: bool) -> Iterator[QRectF]:
    """Yield the places next to a shape where its label could stand, the most natural first."""
    width, height = label.width(), label.height()
    left, right = around.left() - width - _GAP, around.right() + _GAP
    above, below = around.top() - height - _GAP, around.bottom() + _GAP
    if is_line:
        corners = [(x, around.center().y() - height / 2) for x in (right + 8, left)]
    else:
        across = around.left(), around.right() - width, around.center().x() - width / 2
        down = around.top(), around.bottom() - height, around.center().y() - height / 2
        corners = [(x, above) for x in across] + [(x, y) for y in down for x in (left, right)]
        corners += [(x, below) for x in across] + [(x, y) for y in down[:2] for x in across[:2]]
    return (label.translated(x, y) for x, y in corners)
