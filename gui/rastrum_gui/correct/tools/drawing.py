"""Drawing lines and regions."""

import math

from PySide6.QtGui import QPainter

from rastrum.facade.browsing import edits
from rastrum.facade.correcting import added, as_points, direction, lines_near, simplify, spine
from rastrum.page import Line, Point, Points, Region
from rastrum_gui.canvas import Canvas, Pointer
from rastrum_gui.correct.tools.base import SLACK, EditTool
from rastrum_gui.correct.tools.editor import Editor, ids_of
from rastrum_gui.correct.tools.gestures import Form, Gesture, Stroke, draw_mark

_TREMOR = 2.0  # screen pixels of a freehand stroke that are the hand's and not meant
_SAME_WAY_COSINE = 0.7  # lines within about 45° of each other run the same way


class PathTool(EditTool):
    """Gathers a path by clicks, or in one freehand stroke."""

    colour = ""
    is_closed = False

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self.points: list[Point] = []

    def make(self, points: Points) -> None:
        raise NotImplementedError

    def click(self, event: Pointer) -> None:
        if self.is_closed and len(self.points) > 2 and math.dist(event.point, self.points[0]) <= self.grip:
            self.confirm()
        elif not self.points or math.dist(event.point, self.points[-1]) > self.canvas.pixels(SLACK):
            self.points.append(event.point)
            self.session.set_hint(
                "Click the next point. Double-click or Enter ends, Backspace takes one back, Esc gives up."
            )

    def double_click(self, event: Pointer) -> None:
        self.click(event)
        if len(self.points) > 1:
            self.confirm()

    def begin(self, event: Pointer) -> Gesture:
        form: Form = "loop" if self.is_closed and not self.points else "free"
        return Stroke(event.point, form, self._take_stroke, self.colour)

    def confirm(self) -> bool:
        points = tuple(self.points)
        if points:
            self._forget()
            self.make(points)
        return bool(points)

    def take_back(self) -> bool:
        if not self.points:
            return False
        self.points.pop()
        self.canvas.update()
        return True

    @property
    def is_busy(self) -> bool:
        return super().is_busy or bool(self.points)

    def cancel(self) -> None:
        super().cancel()
        self._forget()

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        if self.points:
            ahead = [self.pointer] if self.pointer and not self.gesture else []
            draw_mark(painter, canvas, (*self.points, *ahead), self.colour, self.is_closed)
            canvas.draw_handles(painter, self.points, self.colour)
        super().paint(painter, canvas)

    def _take_stroke(self, stroke: Points) -> None:
        """A stroke after clicks carries the path on; one by itself is the whole path."""
        points = as_points(simplify(stroke, self.canvas.pixels(_TREMOR)))
        if math.dist(stroke[0], max(stroke, key=lambda each: math.dist(each, stroke[0]))) <= self.grip:
            self.click(Pointer(stroke[0]))  # a click made on the move
        elif self.points:
            self.points += points
        else:
            self.make(points)

    def _forget(self) -> None:
        self.points = []
        self.session.set_hint(self.hint)
        self.canvas.update()


class LineTool(PathTool):
    name = "Line"
    icon = "mdi6.vector-polyline-plus"
    key = "L"
    hint = (
        "Drag along the feet of the letters, with Shift for a straight line. Or click points and double-click the last."
    )
    shows = frozenset({"baselines"})
    colour = "baseline"

    def make(self, points: Points) -> None:
        after = edits.add_line(self.page, points[::-1] if self._is_backwards(points) else points)
        new = ids_of(added(self.page, after, Line))
        self.editor.apply("Draw a line", after, new, "A line needs two points, some way apart and on the page.")

    def _is_backwards(self, points: Points) -> bool:
        """Drawing leftwards on the screen is a habit, unless the writing beside it stands on its head too."""
        step = self.canvas.to_screen(points[-1]) - self.canvas.to_screen(points[0])
        beside = [direction(spine(line)) for line in lines_near(self.page.lines, points, 1)]
        return step.x() < -abs(step.y()) and not any(each @ direction(points) > _SAME_WAY_COSINE for each in beside)


class PolygonTool(PathTool):
    name = "Polygon"
    icon = "mdi6.shape-polygon-plus"
    key = "P"
    hint = "Click the corners of a region and double-click the last, or drag around it. The lines inside move into it."
    shows = frozenset({"regions"})
    colour = "region"
    is_closed = True

    def make(self, points: Points) -> None:
        _add_region(self.editor, points)


class RegionTool(EditTool):
    name = "Region"
    icon = "mdi6.vector-square-plus"
    key = "R"
    hint = "Drag a box for a region. The lines inside move into it; with Ctrl, as for a stamp, they stay."
    shows = frozenset({"regions"})

    def begin(self, event: Pointer) -> Gesture:
        return Stroke(event.point, "box", lambda box: _add_region(self.editor, box, not event.ctrl), "region")

    def click(self, event: Pointer) -> None:
        if hit := self.canvas.hit(event.point, ["region"]):
            self.select_or_toggle(hit.element.id, event.shift)
        else:
            self.document.select([])


def _add_region(editor: Editor, outline: Points, takes_lines: bool = True) -> None:
    after = edits.add_region(editor.page, outline, takes_lines=takes_lines)
    new = ids_of(added(editor.page, after, Region))
    editor.apply("Draw a region", after, new, "A region needs three corners around some part of the page.")
