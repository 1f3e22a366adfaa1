"""What the brushes for text and for lines have in common."""

from functools import partial

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen
from PySide6.QtWidgets import QSlider

from rastrum.page import Point, Points
from rastrum_gui.canvas import Canvas, Pointer, polygon
from rastrum_gui.session.session import Session
from rastrum_gui.session.tool import Tool
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.parameter_form import ignore_wheel


class RememberedSlider:
    """A number that is set with a slider, and remembered."""

    def __init__(self, session: Session, name: str, usual: int, low: int, high: int) -> None:
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setRange(low, high)
        self.slider.setAccessibleName(name)
        ignore_wheel(self.slider)
        stored = str(session.preferences.value(f"teach/{name}", usual))
        self.slider.setValue(min(int(stored), high) if stored.isdecimal() else usual)
        self.slider.valueChanged.connect(partial(session.preferences.setValue, f"teach/{name}"))
        self.slider.valueChanged.connect(lambda: session.canvas.update())

    @property
    def value(self) -> int:
        return self.slider.value()

    def step(self, sign: int) -> None:
        self.slider.setValue(self.value + sign * max(1, self.value // 5))


def size_actions(size: RememberedSlider) -> list[Action]:
    return [
        Action("Smaller brush", partial(size.step, -1), "[", menu="Teach", starts_group=True),
        Action("Larger brush", partial(size.step, 1), "]", menu="Teach"),
    ]


class StrokeTool(Tool):
    """A round brush. Its size is in pixels of the screen, so zooming in makes it finer."""

    cursor = Qt.CursorShape.CrossCursor

    def __init__(self, session: Session, size: RememberedSlider) -> None:
        super().__init__(session)
        self.size = size
        self.pointer: Pointer | None = None
        self._trail: list[Point] = []

    def colour(self, event: Pointer) -> QColor:
        raise NotImplementedError

    def finish(self, stroke: Points, width: float, event: Pointer) -> None:
        raise NotImplementedError

    def press(self, event: Pointer) -> None:
        self.pointer, self._trail = event, [event.point]

    def drag(self, event: Pointer) -> None:
        self.pointer = event
        if self._trail and event.point != self._trail[-1]:
            self._trail.append(event.point)

    def release(self, event: Pointer) -> None:
        self.drag(event)
        stroke, self._trail = tuple(self._trail), []
        if stroke:
            self.finish(stroke, self.canvas.pixels(self.size.value), event)

    def hover(self, event: Pointer) -> None:
        self.pointer = event

    def leave(self) -> None:
        self.pointer = self.pointer if self._trail else None

    def cancel(self) -> None:
        self._trail = []

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        if self.pointer is None:
            return
        width, colour = canvas.pixels(self.size.value), self.colour(self.pointer)
        if self._trail:
            wash = QColor(colour.red(), colour.green(), colour.blue(), 100)
            painter.setPen(QPen(wash, width, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin))
            painter.drawPolyline(polygon(self._trail))
        for pen in (canvas.pen(QColor(0, 0, 0, 110), 3), canvas.pen(colour, 1.6)):
            painter.setPen(pen)
            painter.drawEllipse(QPointF(*self.pointer.point), width / 2, width / 2)
