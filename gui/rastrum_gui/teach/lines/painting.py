"""Painting lines, each in a colour of its own."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QColor

from rastrum.facade.browsing import edits
from rastrum.facade.teaching import Label, lines_touched, paint_line
from rastrum.page import Page, Points
from rastrum.progress import Progress
from rastrum_gui.canvas import Picture, Pointer
from rastrum_gui.session.session import Session
from rastrum_gui.teach.brushes import RememberedSlider, StrokeTool
from rastrum_gui.teach.page_paint import PagePaint
from rastrum_gui.teach.tint import CLEAR, Tint, tinted
from rastrum_gui.widgets import theme

_COLOURING = "colour lines"


class LinePainter(QObject):
    """Turns strokes into lines in the order in which they were drawn, and colours each line's ink."""

    def __init__(self, session: Session, page_paint: PagePaint) -> None:
        super().__init__(session)
        self._session, self._page_paint = session, page_paint
        self.tint = Tint()
        self._is_shown = False
        self._strokes: list[tuple[Points, float]] = []
        self._is_tracing = False
        page_paint.changed.connect(self._follow_paint)
        session.page_changed.connect(self._colour)

    def set_shown(self, is_shown: bool) -> None:
        self._is_shown, self.tint.picture = is_shown, None
        self._colour()

    def add(self, stroke: Points, width: float) -> None:
        self._strokes.append((stroke, width))
        self._trace()

    def _follow_paint(self) -> None:
        if self._page_paint.ink is None:
            self._strokes, self._is_tracing, self.tint.picture = [], False, None
        self._colour()
        self._trace()

    def _trace(self) -> None:
        document, ink, mask = self._page_paint.document, self._page_paint.ink, self._page_paint.mask
        if self._is_tracing or not self._strokes or document is None or ink is None or mask is None:
            return
        strokes, page, paint = self._strokes, document.page, mask.labels
        stroke, width = strokes.pop(0)

        def take(painted: Page) -> None:
            if document.page is not page:
                strokes.insert(0, (stroke, width))
            elif painted is page:
                self._session.say("There is no ink under this stroke.")
            else:
                document.edit("Paint a line", painted)

        def go_on() -> None:
            if strokes is self._strokes:
                self._is_tracing = False
                self._trace()

        self._is_tracing = True
        self._session.run_on_page(
            lambda _: paint_line(page, ink, stroke, width, ink.painted_labels(paint) != Label.OTHER), take, on_end=go_on
        )

    def _colour(self) -> None:
        document, ink = self._page_paint.document, self._page_paint.ink
        if not self._is_shown or document is None or ink is None:
            return
        page = document.page

        def colour(_: Progress) -> Picture:
            palette = [CLEAR, *(line_colour(number) for number in range(len(page.lines)))]
            return tinted(ink, (page.width, page.height), palette, ink.owners(page.lines))

        def show(picture: Picture) -> None:
            self.tint.picture = picture
            self._session.canvas.update()

        self._session.run_on_page(colour, show, _COLOURING)


class LineBrush(StrokeTool):
    name, icon, key = "Line brush", "mdi6.marker", "B"
    hint = "Draw roughly along a line. The stroke takes its ink, and joins the lines that lie there."

    def __init__(self, session: Session, size: RememberedSlider, painter: LinePainter) -> None:
        super().__init__(session, size)
        self._painter = painter

    def colour(self, event: Pointer) -> QColor:
        return line_colour(len(self.document.page.lines))

    def finish(self, stroke: Points, width: float, event: Pointer) -> None:
        self._painter.add(stroke, width)


class LineEraser(StrokeTool):
    name, icon, key = "Line eraser", "mdi6.eraser", "E"
    hint = "Click a line, or draw over several, to delete them."

    def colour(self, event: Pointer) -> QColor:
        return QColor("white")

    def finish(self, stroke: Points, width: float, event: Pointer) -> None:
        page = self.document.page
        self.document.edit("Delete lines", edits.delete(page, lines_touched(page, stroke)))


def line_colour(number: int) -> QColor:
    return theme.SERIES[number % len(theme.SERIES)]
