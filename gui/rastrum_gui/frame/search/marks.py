"""The hits on the open page, marked on the canvas. They follow the page as it is edited."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QPainter

from rastrum.facade.browsing import PageTranscript, SearchHit, SearchQuery, match_outlines
from rastrum.page import Points
from rastrum_gui.canvas import Canvas
from rastrum_gui.canvas.drawing import polygon
from rastrum_gui.session.session import Session
from rastrum_gui.widgets import theme


class HitMarks(QObject):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._query: SearchQuery | None = None
        self._awaited: SearchHit | None = None  # until its page has loaded
        self.outlines: set[Points] = set()
        session.page_changed.connect(self._follow)

    def set_query(self, query: SearchQuery | None) -> None:
        self._query = query
        (self._session.canvas.add_overlay if query else self._session.canvas.remove_overlay)(self)
        self._follow()

    def go_to(self, hit: SearchHit) -> None:
        self._awaited = hit
        self._session.go_to(hit.entry)
        self._follow()

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        painter.setPen(canvas.pen("doubt", 1))
        painter.setBrush(theme.colour("doubt", 0.25))
        for outline in self.outlines:
            painter.drawPolygon(polygon(outline))

    def _follow(self) -> None:
        document, query, canvas = self._session.document, self._query, self._session.canvas
        outlines: set[Points] = set()
        if document and query:
            matches = list(query.matches(PageTranscript.of(document.page)))
            outlines = {outline for each in match_outlines(document.page, matches) for outline in each}
        if outlines != self.outlines:
            self.outlines = outlines
            canvas.update()
        if document and (hit := self._awaited) and hit.entry == document.entry:
            self._awaited = None
            if own := match_outlines(document.page, [hit.match])[0]:
                document.select([hit.match.element_id])
                canvas.reveal([point for outline in own for point in outline])
