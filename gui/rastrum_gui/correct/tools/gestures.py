"""What happens between pressing the button and letting it go."""

import math
from collections.abc import Callable
from typing import Any, Literal

from PySide6.QtGui import QColor, QPainter

from rastrum.facade.browsing import box_outline
from rastrum.facade.correcting import excerpt, grafted, sketch
from rastrum.page import Page, Point, Points
from rastrum_gui.canvas import Canvas, Pointer, polygon
from rastrum_gui.correct.tools.editor import Editor
from rastrum_gui.widgets import theme

Form = Literal["free", "straight", "loop", "box"]
_LEAST_SHIFT = 2  # pixels; a smaller drag may change nothing without having gone too far


class Gesture:
    def move(self, event: Pointer) -> None:
        """The mouse moved on."""

    def finish(self) -> None:
        """The button came up."""

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        """Draw how far it has come."""


class Stroke(Gesture):
    """A mark on the page, which is handed over when it is done. Shift makes a free one straight."""

    def __init__(self, start: Point, form: Form, done: Callable[[Points], object], colour: str = "selection") -> None:
        self._trail = [start]
        self._form = self._asked_form = form
        self._done = done
        self._colour = colour

    @property
    def points(self) -> Points:
        first, last = self._trail[0], self._trail[-1]
        if self._form == "box":
            (left, right), (top, bottom) = (sorted(pair) for pair in zip(first, last, strict=True))
            return box_outline(left, top, right, bottom)
        return (first, last) if self._form == "straight" else tuple(self._trail)

    def move(self, event: Pointer) -> None:
        if event.point != self._trail[-1]:
            self._trail.append(event.point)
        self._form = "straight" if self._asked_form == "free" and event.shift else self._asked_form

    def finish(self) -> None:
        self._done(self.points)

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        draw_mark(painter, canvas, self.points, self._colour, is_closed=self._form in ("loop", "box"))


class EditDrag(Gesture):
    """An edit of the selection that follows the mouse. `arguments` gives all but the page, from the mouse's shift."""

    def __init__(
        self,
        editor: Editor,
        start: Point,
        label: str,
        edit: Callable[..., Page],
        arguments: Callable[[float, float], tuple[Any, ...]],
    ) -> None:
        self._editor, self._start, self._label = editor, start, label
        self._edit, self._arguments = edit, arguments
        self._excerpt = excerpt(editor.page, editor.document.selection)
        self.shift = (0.0, 0.0)

    def move(self, event: Pointer) -> None:
        self.shift = event.point[0] - self._start[0], event.point[1] - self._start[1]
        self._show()

    def finish(self) -> None:
        self._editor.apply(self._label, self._edit(self._editor.page, *self._arguments(*self.shift)))

    def _show(self) -> None:
        sketched = sketch(self._edit)(self._excerpt, *self._arguments(*self.shift))
        self._editor.document.preview(grafted(self._editor.page, sketched))


class BoundedDrag(EditDrag):
    """A drag that stays where it last worked, once the mouse has gone too far for its edit."""

    def move(self, event: Pointer) -> None:
        earlier = self.shift
        super().move(event)
        if math.hypot(*self.shift) > _LEAST_SHIFT and self._editor.document.shown_page == self._editor.page:
            self.shift = earlier
            self._show()


class FrameDrag(EditDrag):
    """A drag on too many shapes to redo in every frame: only the frame around them follows the mouse."""

    frame: Points = ()

    def _show(self) -> None:
        pass

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        painter.translate(*self.shift)
        draw_mark(painter, canvas, self.frame, "selection", is_closed=True)


def draw_mark(painter: QPainter, canvas: Canvas, points: Points, colour: str, is_closed: bool = False) -> None:
    """Draw a path on a white rim, so that it shows on ink and on paper alike."""
    shape = polygon(points)
    for pen in (canvas.pen(QColor(255, 255, 255, 170), 4), canvas.pen(colour, 1.5 if is_closed else 2.2)):
        painter.setPen(pen)
        if is_closed:
            painter.setBrush(theme.colour(colour, 0.06))
            painter.drawPolygon(shape)
        else:
            painter.drawPolyline(shape)
