"""Separators, headers and column names, drawn over the scan."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath

from rastrum.facade.correcting import COLUMNS, ROWS, Grid, separators, separators_in_doubt, span_of
from rastrum.page import ReviewState
from rastrum_gui.canvas import Canvas, polygon
from rastrum_gui.correct.tables.choice import TableChoice
from rastrum_gui.correct.tools.gestures import draw_mark
from rastrum_gui.widgets import theme

RIM = QColor(255, 255, 255, 190)
_LETTER = 6.5  # screen pixels that a label's letter takes


class DoubtMarks:
    """Marks the chosen separator and the doubtful ones, whatever tool is in hand."""

    def __init__(self, choice: TableChoice) -> None:
        self._choice = choice

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        if canvas.page is None or canvas.is_locked:
            return
        for grid in self._choice.grids if _shows_doubts(canvas) else ():
            for _, axis, number in separators_in_doubt(grid.table):
                points = separators(grid.table, axis)[number].points
                for pen in (canvas.pen(RIM, 3), canvas.pen("doubt", 2.2, dashed=True)):
                    painter.setPen(pen)
                    painter.drawPolyline(polygon(points))
                canvas.draw_label(painter, points[-1], "?", "doubt")
        if not canvas.is_dragging and (chosen := self._choice.separator_at(self._choice.separator)):
            draw_mark(painter, canvas, chosen.points, "selection")


def _shows_doubts(canvas: Canvas) -> bool:
    return "doubts" in canvas.display.shown and canvas.page is not None and canvas.page.state != ReviewState.APPROVED


def draw_grid(painter: QPainter, canvas: Canvas, grid: Grid) -> None:
    mesh, doubtful = grid.mesh, separators_in_doubt(grid.table) if _shows_doubts(canvas) else {}
    if grid.header_rows:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(theme.colour("region", 0.16))
        painter.drawPolygon(polygon(mesh.outline(0, 0, grid.header_rows, mesh.columns)))
        painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.save()
    if merged := [cell for cell in grid.cells if max(span_of(cell)[2:]) > 1]:  # no separator runs through these
        rest = QPainterPath()
        rest.addRect(QRectF(0, 0, *(canvas.page_size or (0, 0))))
        for cell in merged:
            rest.addPolygon(polygon([*cell.outline, *cell.outline[:1]]))
        painter.setClipPath(rest)
    painter.setPen(canvas.pen("region", 1.8))
    for axis in (ROWS, COLUMNS):
        for number, separator in enumerate(separators(grid.table, axis)):
            if (grid.table.id, axis, number) not in doubtful:
                painter.drawPolyline(polygon(separator.points))
    painter.restore()
    for column, name in enumerate(grid.column_names()):
        (left, one), *_, (right, other) = mesh.stretch(ROWS, 0, column, column + 1)
        room = int(abs(complex(right - left, other - one)) / canvas.pixels(_LETTER)) - 1
        if name and room > 1:
            text = name if len(name) <= room else f"{name[: room - 1]}…"
            canvas.draw_label(painter, ((left + right) / 2, (one + other) / 2), text, "region")
