"""The drags of the table tool."""

from collections.abc import Callable

from PySide6.QtGui import QPainter

from rastrum.facade.correcting import Axis, Grid, Mesh, SeparatorPlace, block_around, set_separator
from rastrum.page import Point, Points, Region
from rastrum_gui.canvas import Canvas, Pointer
from rastrum_gui.correct.tables.choice import TableChoice
from rastrum_gui.correct.tools.editor import Editor, ids_of
from rastrum_gui.correct.tools.gestures import Gesture, draw_mark

Course = Callable[[Mesh, Axis, int, Point, Point], Points]


class SeparatorDrag(Gesture):
    """A separator follows the mouse, and the lines follow it when it is let go."""

    def __init__(
        self, choice: TableChoice, grid: Grid, place: SeparatorPlace, start: Point, label: str, course: Course
    ) -> None:
        self._choice, self._grid, self._place = choice, grid, place
        self._start, self._label, self._course = start, label, course
        self._points: Points = ()

    def move(self, event: Pointer) -> None:
        self._points = self._course(self._grid.mesh, self._place.axis, self._place.number, self._start, event.point)

    def finish(self) -> None:
        editor, grid = self._choice.editor, self._choice.grid_named(self._place.table)
        if grid and grid.table == self._grid.table:
            editor.apply(self._label, set_separator(editor.page, *self._place, self._points), [])
            self._choice.choose_separator(self._place)

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        draw_mark(painter, canvas, self._points, "selection")


class RangeDrag(Gesture):
    def __init__(self, editor: Editor, grid: Grid, first: Region) -> None:
        self._editor, self._grid, self._first = editor, grid, first

    def move(self, event: Pointer) -> None:
        rows, columns = self._grid.mesh.places(event.point)
        if last := self._grid.cell_at(int(rows[0]), int(columns[0])):
            select_range(self._editor, self._grid, self._first, last)


def select_range(editor: Editor, grid: Grid, first: Region, last: Region) -> None:
    """Select the block between two cells. The first comes last in the selection, as the one to go on from."""
    _, cells = block_around(grid, [first.id, last.id])
    editor.document.select([*(name for name in ids_of(cells) if name != first.id), first.id])
