"""Adding, moving and deleting a table's separators. `table_paths` gives their courses."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from rastrum.page.edits.settling import edit
from rastrum.page.edits.table_grid import Grid, grid_of, lay_grid, placed
from rastrum.page.edits.table_paths import NARROWEST, path_along, path_through
from rastrum.page.edits.texts import joined
from rastrum.page.finishing import pixel_baseline
from rastrum.page.geometry import length, resample
from rastrum.page.grids import Span, span_of
from rastrum.page.mesh import COLUMNS, ROWS, Axis, separators, with_separators
from rastrum.page.model import Cell, Page, Point, Points, Region, Separator, new_id


@edit
def add_separator(page: Page, table_id: str, axis: Axis, point: Point) -> Page:
    """Divide a row or a column at a point. A point outside the table adds one that reaches that far."""
    grid = grid_of(page, table_id)
    return _added(page, grid, axis, path_through(grid.mesh, axis, point, grid.lines)) if grid else page


@edit
def draw_separator(page: Page, table_id: str, stroke: Points) -> Page:
    grid = grid_of(page, table_id)
    return _added(page, grid, *path_along(grid.mesh, stroke)) if grid and length(stroke) > NARROWEST else page


@edit
def set_separator(page: Page, table_id: str, axis: Axis, index: int, points: Points) -> Page:
    """Give a separator another course between its neighbours."""
    grid = grid_of(page, table_id)
    points = pixel_baseline(points, page.width, page.height)
    if grid is None or not 0 <= index <= grid.mesh.count(axis) or not points or length(points) < NARROWEST:
        return page
    own = list(separators(grid.table, axis))
    if points == own[index].points:
        return page
    own[index] = Separator(points=points)
    cut_at = [index] if axis == COLUMNS else []
    return lay_grid(page, grid, Grid(with_separators(grid.table, axis, own), grid.cells), grid.header_rows, cut_at)


@edit
def confirm_separator(page: Page, table_id: str, axis: Axis, index: int) -> Page:
    """Mark a separator as right as it stands."""
    grid = grid_of(page, table_id)
    if grid is None or not 0 <= index <= grid.mesh.count(axis):
        return page
    own = list(separators(grid.table, axis))
    own[index] = replace(own[index], confidence=None)
    return lay_grid(page, grid, Grid(with_separators(grid.table, axis, own), grid.cells), grid.header_rows)


@edit
def delete_separator(page: Page, table_id: str, axis: Axis, index: int) -> Page:
    """Make one row or column of two. Without its outer border, the lines of one leave the table."""
    grid = grid_of(page, table_id)
    if grid is None or not 0 <= index <= (count := grid.mesh.count(axis)) or count < 2:
        return page
    own = separators(grid.table, axis)
    table = with_separators(grid.table, axis, own[:index] + own[index + 1 :])
    gone, heir = min(index, count - 1), min(max(index - 1, 0), count - 2)
    if axis == COLUMNS and any(names := grid.column_names()):
        name = names.pop(gone)
        names[heir] = joined([names[heir], name]) if 0 < index < count else names[heir]
        table = replace(table, column_names=tuple(names))

    def narrowed(start: int, end: int) -> tuple[int, int]:
        start, end = start - (start > gone), end - (end > gone)
        return (start, end) if end > start else (heir, heir)

    cells = tuple(_renumbered(cell, axis, narrowed) for cell in grid.cells)
    return lay_grid(page, grid, Grid(table, cells), grid.header_rows - (axis == ROWS and gone < grid.header_rows))


def _added(page: Page, grid: Grid, axis: Axis, path: Points) -> Page:
    points = pixel_baseline(path, page.width, page.height)
    if not points or length(points) < NARROWEST:
        return page
    gaps = np.median(grid.mesh.beyond(axis, resample(points, length(points) / 20)), axis=1)
    if np.abs(gaps).min() < NARROWEST / 2:
        return page
    index, own = int((gaps > 0).sum()), separators(grid.table, axis)
    table = with_separators(grid.table, axis, (*own[:index], Separator(points=points), *own[index:]))
    if axis == COLUMNS and any(names := grid.column_names()):
        table = replace(table, column_names=(*names[:index], "", *names[index:]))
    cut_at = [min(max(index, 1), len(own) - 1)] if axis == COLUMNS else []
    header_rows = grid.header_rows + (axis == ROWS and index < grid.header_rows)
    return lay_grid(page, grid, Grid(table, tuple(_divided(grid, axis, index))), header_rows, cut_at)


def _divided(grid: Grid, axis: Axis, index: int) -> Iterator[Region]:
    """Yield the cells around a new separator. One that spanned its row or column already now spans one more."""
    for cell in grid.cells:
        span = span_of(cell)
        if (span[axis], span[axis + 2]) == (index - 1, 1) and index <= grid.mesh.count(axis):
            yield cell
            twin = Region(id=new_id("r"), cell=Cell(table=grid.table.id, row=0, column=0))
            yield _renumbered(placed(twin, span), axis, lambda start, end: (start + 1, end + 1))
        else:
            yield _renumbered(cell, axis, lambda start, end: (start + (start >= index), end + (end >= index)))


def _renumbered(cell: Region, axis: Axis, change: Callable[[int, int], tuple[int, int]]) -> Region:
    span = list(span_of(cell))
    start, end = change(span[axis], span[axis] + span[axis + 2])
    span[axis], span[axis + 2] = start, end - start
    return placed(cell, Span(*span))
