"""Setting the reading order on the page."""

from PySide6.QtGui import QPainter

from rastrum.facade.browsing import edits
from rastrum.facade.correcting import lines_crossed
from rastrum.page import Points
from rastrum_gui.canvas import Canvas, Pointer
from rastrum_gui.correct.tools.base import EditTool
from rastrum_gui.correct.tools.editor import Editor, ids_of
from rastrum_gui.correct.tools.gestures import Gesture, Stroke, draw_mark
from rastrum_gui.widgets.messages import counted


class OrderTool(EditTool):
    name = "Order"
    icon = "mdi6.order-numeric-ascending"
    key = "O"
    hint = "Draw a stroke over lines in the order in which they are read, or click them one by one. Esc starts anew."
    shows = frozenset({"order"})

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._clicked: list[str] = []

    def begin(self, event: Pointer) -> Gesture:
        self._clicked = []
        return Stroke(event.point, "free", self._follow)

    def click(self, event: Pointer) -> None:
        hit = self.canvas.hit(event.point, ["line"])
        self._clicked = [*(each for each in self._clicked if each != hit.element.id), hit.element.id] if hit else []
        if len(self._clicked) > 1:
            self._order(self._clicked)
        self.document.select(self._clicked[-1:])

    def cancel(self) -> None:
        super().cancel()
        self._clicked = []

    def paint_idle(self, painter: QPainter, canvas: Canvas) -> None:
        line = self.editor.chosen.line
        if self.pointer and line and line.baseline and [line.id] == self._clicked[-1:]:
            draw_mark(painter, canvas, (line.baseline[0], self.pointer), "selection")

    def _follow(self, stroke: Points) -> None:
        if len(crossed := lines_crossed(self.page, stroke)) > 1:
            self._order(crossed)
        else:
            self.session.say("The stroke must cross the baselines of two lines or more.")

    def _order(self, wanted: list[str]) -> None:
        has_changed = self.editor.apply("Change the reading order", edits.order_lines(self.page, wanted))
        if [name for name in ids_of(self.page.lines) if name in wanted] != wanted:
            self.session.say(
                "Each region is read to its end. To read across regions, join them (J) or move the lines (Y)."
            )
        else:
            lines = counted(len(wanted), "line")
            self.session.say(f"Ordered {lines}." if has_changed else f"These {lines} are in that order already.")
