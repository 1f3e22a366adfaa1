"""The table tool."""

import math
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from rastrum.facade.correcting import COLUMNS, ROWS, Grid, SeparatorPlace, draw_separator, separators, table_paths
from rastrum.page import Point, Points, Region
from rastrum_gui.canvas import Canvas, Pointer, polygon
from rastrum_gui.correct.tables.commands import TableCommands
from rastrum_gui.correct.tables.gestures import Course, RangeDrag, SeparatorDrag, select_range
from rastrum_gui.correct.tables.marks import RIM, draw_grid
from rastrum_gui.correct.tools.base import EditTool
from rastrum_gui.correct.tools.gestures import Gesture, Stroke, draw_mark

_REACH = 5  # screen pixels within which a separator is taken hold of; less than a point's, as rows can be low

_HINTS = {
    "outside": "Drag a box around a table to get its grid.",
    "cell": "Double-click adds a row here, with Shift a column. Shift-drag draws a separator. Enter types.",
    "separator": "Drag to move it, an end to tilt it, with Ctrl to bend it. Double-click deletes it.",
}


class TableTool(EditTool):
    name = "Table"
    icon = "mdi6.table-edit"
    key = "G"
    takes_separators = True
    hint = "Drag a box to get a grid. Drag its separators; double-click to add or delete one."

    def __init__(self, commands: TableCommands) -> None:
        super().__init__(commands.editor)
        self._commands, self._choice = commands, commands.choice
        self._hovered: SeparatorPlace | None = None
        self._hint = ""
        self._choice.changed.connect(self._forget_hovered)

    def hover(self, event: Pointer) -> None:
        super().hover(event)
        self._hovered = place = self._separator_under(event.point)
        hint = _HINTS["separator" if place else "cell" if self._cell_under(event.point) else "outside"]
        if hint != self._hint:
            self._hint = hint
            self.session.set_hint(hint)
        self.canvas.setCursor(Qt.CursorShape.SizeAllCursor if place else self.cursor)

    def leave(self) -> None:
        super().leave()
        self._hovered, self._hint = None, ""

    def click(self, event: Pointer) -> None:
        found, chosen = self._cell_under(event.point), self._choice.cells
        if place := self._separator_under(event.point):
            self._choice.choose_separator(place)
        elif found and event.shift and chosen and chosen[-1] in found[0].cells:
            select_range(self.editor, found[0], chosen[-1], found[1])
        else:
            self._choice.choose_separator(None)
            self.document.select([found[1].id] if found else [])

    def double_click(self, event: Pointer) -> None:
        if place := self._separator_under(event.point):
            self._commands.delete_separator(place)
        elif grid := self._grid_near(event.point):
            across = grid.mesh.beyond(COLUMNS, event.point)[:, 0]
            is_beside = across[0] < 0 or across[-1] > 0
            self._commands.add_separator(grid, COLUMNS if event.shift or is_beside else ROWS, event.point)

    def begin(self, event: Pointer) -> Gesture | None:
        place, found = self._separator_under(event.point), self._cell_under(event.point)
        if event.shift and (grid := self._grid_near(event.point)):
            return Stroke(event.point, "straight", partial(self._draw, grid.table.id))
        if place and (grid := self._choice.grid_named(place.table)):
            return SeparatorDrag(self._choice, grid, place, event.point, *self._course(place, event))
        if found:
            return RangeDrag(self.editor, *found)
        return Stroke(event.point, "box", self._commands.propose, "region")

    def right_click(self, event: Pointer) -> None:
        found = self._cell_under(event.point)
        if place := self._separator_under(event.point):
            self._choice.choose_separator(place)
        elif found:
            self.keep_or_select(found[1].id)
        else:
            super().right_click(event)
            return
        self._commands.menu(None if place else event.point).popup(event.screen)

    def take_back(self) -> bool:
        is_cell = any(region.cell for region in self.editor.chosen.regions)
        if is_cell:
            self.session.say("A cell goes with its row or column: click a separator and press Del.")
        return is_cell

    def confirm(self) -> bool:
        if self._choice.grid:
            self._commands.typing_wanted.emit()
        return self._choice.grid is not None

    def nudge(self, across: float, down: float) -> None:
        """Cells have no place of their own to be moved from."""

    def paint_idle(self, painter: QPainter, canvas: Canvas) -> None:
        for grid in self._choice.grids:
            draw_grid(painter, canvas, grid)
        for cell in self._choice.cells[-1:]:  # the grid is drawn over the selection
            for pen in (canvas.pen(RIM, 5), canvas.pen("selection", 2.5)):
                painter.setPen(pen)
                painter.drawPolygon(polygon(cell.outline))
        for place in () if self.gesture else {self._hovered, self._choice.separator}:
            if separator := self._choice.separator_at(place):
                draw_mark(painter, canvas, separator.points, "selection")
                ends = separator.points[0], separator.points[-1]
                canvas.draw_handles(painter, ends, filled=place == self._choice.separator)

    def _course(self, place: SeparatorPlace, event: Pointer) -> tuple[str, Course]:
        separator = self._choice.separator_at(place)
        assert separator is not None
        if event.ctrl:
            return "Bend a separator", table_paths.bent
        if min(math.dist(event.point, separator.points[at]) for at in (0, -1)) < self.grip:
            return "Tilt a separator", table_paths.tilted
        return "Move a separator", table_paths.moved

    def _draw(self, table_id: str, stroke: Points) -> None:
        after = draw_separator(self.page, table_id, stroke)
        self.editor.apply("Draw a separator", after, [], "There is a separator there already.")

    def _separator_under(self, point: Point) -> SeparatorPlace | None:
        """Where two meet, the chosen one comes first, and then an inner one, so that its end is held."""
        reach, found = self.canvas.pixels(_REACH), []
        for grid in self._choice.grids:
            gaps = [grid.mesh.beyond(axis, point)[:, 0] for axis in (ROWS, COLUMNS)]
            if all(each[0] > -reach and each[-1] < reach for each in gaps):
                for axis in (ROWS, COLUMNS):
                    place = SeparatorPlace(grid.table.id, axis, int(abs(gaps[axis]).argmin()))
                    is_border = place.number in (0, len(separators(grid.table, axis)) - 1)
                    if (gap := abs(gaps[axis][place.number])) < reach:
                        found.append((place != self._choice.separator, is_border, gap, place))
        return min(found)[-1] if found else None

    def _cell_under(self, point: Point) -> tuple[Grid, Region] | None:
        return next(((grid, cell) for grid in self._choice.grids if (cell := grid.cell_under(point))), None)

    def _grid_near(self, point: Point) -> Grid | None:
        """Return the table at a point, or else the nearest that it lies straight above, below or beside."""
        found = []
        for grid in self._choice.grids:
            gaps = (grid.mesh.beyond(axis, point)[:, 0] for axis in (ROWS, COLUMNS))
            least, most = sorted(max(-each[0], each[-1]) for each in gaps)
            if least <= 0:
                found.append((most, grid))
        return min(found, key=lambda each: each[0])[1] if found else None

    def _forget_hovered(self) -> None:
        self._hovered = None
