"""A missed line from one click."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from rastrum.facade.browsing import edits
from rastrum.facade.correcting import added, share_near, spacing_near, spine
from rastrum.page import Line, Point, Points
from rastrum.progress import Progress
from rastrum_gui.canvas import Canvas, Pointer
from rastrum_gui.correct.tools.base import EditTool
from rastrum_gui.correct.tools.editor import Editor, ids_of

_NOTHING = "No missed writing was found there. Draw its line with the Line tool (L)."
_SAME_LINE_SHARE = 0.8  # a baseline with so much of its length beside a line is that line


class TraceTool(EditTool):
    name = "Trace"
    icon = "mdi6.cursor-default-click-outline"
    key = "T"
    hint = "Click on writing that has no line, and its line is traced."
    cursor = Qt.CursorShape.PointingHandCursor
    shows = frozenset({"baselines"})

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._waiting: list[Point] = []

    def click(self, event: Pointer) -> None:
        document, page, settings, point = self.document, self.page, self.session.settings, event.point
        if point in self._waiting:
            return

        def trace(progress: Progress) -> Points | None:
            from rastrum.facade.segmenting import missed_baseline

            return missed_baseline(document.pipeline.view(settings, progress), page, point)

        self._waiting.append(point)
        self.session.pending.run(trace, self._add, "", "Tracing the line", partial(self._end, point))

    def paint_idle(self, painter: QPainter, canvas: Canvas) -> None:
        for point in self._waiting:
            canvas.draw_label(painter, point, "…", "baseline")

    def _add(self, baseline: Points | None) -> None:
        page = self.page
        if baseline is None:
            self.session.say(_NOTHING)
        # Two quick clicks on one line are both traced before either is on the page.
        elif (
            share_near(baseline, [spine(line) for line in page.lines], spacing_near(page, baseline) / 2)
            < _SAME_LINE_SHARE
        ):
            after = edits.add_line(page, baseline)
            new = None if self.canvas.is_dragging else ids_of(added(page, after, Line))
            self.editor.apply("Trace a line", after, new, _NOTHING)

    def _end(self, point: Point) -> None:
        self._waiting.remove(point)
        self.canvas.update()
