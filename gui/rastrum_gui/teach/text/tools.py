"""Painting text and non-text, and picking components to look at."""

import math

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QPainter

from rastrum.arrays import Array
from rastrum.facade.teaching import Label, PageInk, PaintChange, brush, fill_components, fill_polygon
from rastrum.page import Point, Points
from rastrum_gui.canvas import Canvas, Pointer, polygon
from rastrum_gui.session.session import Session
from rastrum_gui.session.tool import Tool
from rastrum_gui.teach.brushes import StrokeTool
from rastrum_gui.teach.text.classifier import LiveClassifier
from rastrum_gui.teach.text.palette import PAINTS, Palette

REACH = 8  # screen pixels


class Brush(StrokeTool):
    name, icon, key = "Brush", "mdi6.brush", "B"
    hint = "Paint over ink. T paints text, N non-text, and Shift the other one. [ and ] change the size."

    def __init__(self, session: Session, palette: Palette) -> None:
        super().__init__(session, palette.size)
        self.palette = palette

    def label(self, event: Pointer) -> int:
        return self.palette.label_for(event)

    def colour(self, event: Pointer) -> QColor:
        return PAINTS[self.label(event)]

    def finish(self, stroke: Points, width: float, event: Pointer) -> None:
        label = self.label(event)
        self.palette.page_paint.paint(
            self.palette.title(label),
            lambda ink, paint: brush(paint, ink.to_view(stroke), width / ink.view.to_page[0, 0], label),
        )


class Eraser(Brush):
    name, icon, key = "Eraser", "mdi6.eraser", "E"
    hint = "Wipe paint off. [ and ] change the size."

    def label(self, event: Pointer) -> int:
        return Label.NONE


class PolygonFillTool(Tool):
    name, icon, key = "Polygon", "mdi6.vector-polygon", "P"
    hint = "Click the corners and end with a double click or Enter, or draw a loop. Backspace takes a corner back."
    cursor = Qt.CursorShape.CrossCursor

    def __init__(self, session: Session, palette: Palette) -> None:
        super().__init__(session)
        self.palette = palette
        self._corners: list[Point] = []
        self._is_loop = False
        self._pointer = Pointer((0, 0))

    def press(self, event: Pointer) -> None:
        self._pointer, self._is_loop = event, not self._corners
        if len(self._corners) > 2 and math.dist(event.point, self._corners[0]) <= self.canvas.pixels(REACH):
            self._close()
        else:
            self._corners.append(event.point)

    def drag(self, event: Pointer) -> None:
        self._pointer = event
        if self._corners and math.dist(event.point, self._corners[-1]) > self.canvas.pixels(REACH / 2):
            self._corners.append(event.point)

    def release(self, event: Pointer) -> None:
        if self._is_loop:
            self._close()

    def hover(self, event: Pointer) -> None:
        self._pointer = event

    def double_click(self, event: Pointer) -> None:
        self._close()

    def key_press(self, event: QKeyEvent) -> bool:
        if self._corners and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._close()
        elif self._corners and event.key() == Qt.Key.Key_Backspace:
            self._corners.pop()
        else:
            return False
        return True

    def cancel(self) -> None:
        self._corners = []

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        if self._corners:
            colour = PAINTS[self.palette.label_for(self._pointer)]
            painter.setPen(canvas.pen(colour))
            painter.setBrush(QColor(colour.red(), colour.green(), colour.blue(), 50))
            painter.drawPolygon(polygon([*self._corners, self._pointer.point]))
            canvas.draw_handles(painter, self._corners[:1], colour)

    def _close(self) -> None:
        if len(self._corners) > 2:
            corners, label = self._corners, self.palette.label_for(self._pointer)
            self._corners = []
            self.palette.page_paint.paint(
                self.palette.title(label), lambda ink, paint: fill_polygon(paint, ink.to_view(corners), label)
            )


class ComponentTool(Tool):
    name, icon, key = "Component", "mdi6.format-color-fill", "C"
    hint = "Click to paint a whole component. Shift paints the other label, and Ctrl wipes it."
    cursor = Qt.CursorShape.PointingHandCursor

    def __init__(self, session: Session, palette: Palette) -> None:
        super().__init__(session)
        self.palette = palette
        self._pointer: Pointer | None = None

    def press(self, event: Pointer) -> None:
        label, reach = self._label(event), self.canvas.pixels(REACH)

        def fill(ink: PageInk, paint: Array) -> PaintChange | None:
            chosen = np.arange(len(ink)) == ink.component_at(event.point, reach)
            return fill_components(paint, ink.components, chosen, label)

        self.palette.page_paint.paint(self.palette.title(label), fill)

    def hover(self, event: Pointer) -> None:
        self._pointer = event

    def leave(self) -> None:
        self._pointer = None

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        ink, pointer = self.palette.page_paint.ink, self._pointer
        if ink and pointer and (under := ink.component_at(pointer.point, canvas.pixels(REACH))) is not None:
            painter.setPen(canvas.pen(PAINTS[self._label(pointer)]))
            frame_components(painter, canvas, ink, np.array([under]))

    def _label(self, event: Pointer) -> int:
        return Label.NONE if event.ctrl else self.palette.label_for(event)


class InspectTool(Tool):
    name, icon, key = "Inspect", "mdi6.magnify-scan", "V"
    hint = "Click a component to see its neighbours, or drag a box to find many in the plot. F paints them."

    def __init__(self, session: Session, classifier: LiveClassifier) -> None:
        super().__init__(session)
        self.classifier = classifier
        self._box: tuple[Point, Point] | None = None

    def press(self, event: Pointer) -> None:
        self._box = event.point, event.point

    def drag(self, event: Pointer) -> None:
        self._box = self._box and (self._box[0], event.point)

    def release(self, event: Pointer) -> None:
        ink, box, self._box = self.classifier.page_paint.ink, self._box, None
        if ink is None or box is None:
            return
        if math.dist(*box) > self.canvas.pixels(REACH):
            self.classifier.select(np.flatnonzero(ink.components_within(*box)))
        else:
            under = ink.component_at(event.point, self.canvas.pixels(REACH))
            self.classifier.select(np.array([] if under is None else [under], int))

    def key_press(self, event: QKeyEvent) -> bool:
        if event.key() == Qt.Key.Key_Escape:
            self.classifier.select(np.zeros(0, int))
        return False

    def cancel(self) -> None:
        self._box = None

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        if self._box:
            painter.setPen(canvas.pen("selection", dashed=True))
            painter.drawRect(QRectF(QPointF(*self._box[0]), QPointF(*self._box[1])))


def frame_components(painter: QPainter, canvas: Canvas, ink: PageInk, components: Array) -> None:
    corners, room = ink.corners(components), canvas.pixels(2)
    boxes = np.hstack([corners[:, 0] - room, corners[:, 1] - corners[:, 0] + 2 * room])
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painter.drawRects([QRectF(*box) for box in boxes.tolist()])
