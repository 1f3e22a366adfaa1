"""The picture of the cell that is being typed."""

from dataclasses import replace

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath, QPaintEvent, QResizeEvent

from rastrum.page import Line, Region
from rastrum_gui.canvas import Canvas, polygon
from rastrum_gui.session.session import Session
from rastrum_gui.widgets import theme

_FILLING = 0.86
_LARGEST_ZOOM = 2.5


class CellView(Canvas):
    """A canvas that shows the scan alone, around one cell, with the rest dimmed."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.cell: Region | None = None
        self._line: Line | None = None
        self.placeholder = ""
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAccessibleName("The cell's picture")
        self.add_overlay(self)
        session.document_changed.connect(lambda: self.show_cell(None))
        session.canvas.display_changed.connect(self._take_tones)
        self._take_tones()

    def show_cell(self, cell: Region | None, row: int | None = None) -> None:
        """`row` is the number of the line to underline."""
        document, before = self._session.document, self.cell
        self.cell = cell = cell if cell and cell.outline else None
        self._line = cell.lines[row] if cell and row is not None and row < len(cell.lines) > 1 else None
        self.set_picture(document.picture if document and cell else None)
        if cell and (before is None or before.outline != cell.outline):
            self._frame()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.picture:
            super().paintEvent(event)
            return
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.colour("window"))
            painter.setPen(theme.colour("muted"))
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(self.rect().adjusted(8, 0, -8, 0), flags, self.placeholder)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._frame()

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        if self.cell and self.picture:
            around = QPainterPath()
            around.addRect(QRectF(0, 0, self.picture.width, self.picture.height))
            around.addPolygon(polygon(self.cell.outline))
            painter.fillPath(around, theme.colour("window", 0.5))
            painter.setPen(self.pen("selection", 1.5))
            painter.drawPolygon(polygon(self.cell.outline))
            if self._line:
                painter.setPen(self.pen("selection", 2))
                painter.drawPolyline(polygon(self._line.baseline))

    def _frame(self) -> None:
        """Writing that runs out of the cell is in view too."""
        if self.cell:
            self.set_viewpoint(replace(self.viewpoint, angle=self._session.canvas.viewpoint.angle))
            points = [*self.cell.outline, *(point for line in self.cell.lines for point in line.outline)]
            seen = self.view.map(polygon(points)).boundingRect().adjusted(-1, -1, 1, 1)
            zoom = self.viewpoint.zoom * _FILLING * min(self.width() / seen.width(), self.height() / seen.height())
            centre = self.to_page(seen.center())
            self.set_viewpoint(replace(self.viewpoint, centre=centre, zoom=min(zoom, _LARGEST_ZOOM), is_fitted=False))

    def _take_tones(self) -> None:
        display = self._session.canvas.display
        self.set_display(brightness=display.brightness, contrast=display.contrast, inverted=display.inverted)
