"""A table's cells as a rectangle in which each place belongs to exactly one cell, whatever the file said."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product
from statistics import fmean

from rastrum.errors import RastrumError
from rastrum.exports.characters import printable
from rastrum.page import Cell, Region, Table

MAX_ROWS, MAX_COLUMNS = 2000, 500  # an index or a span beyond these is a fault, and the gaps are closed
MAX_PLACES = 200_000

Span = tuple[int, int]  # the first row or column, and the one after the last


@dataclass(frozen=True)
class GridCell:
    row: int
    column: int
    row_span: int = 1
    column_span: int = 1
    header: bool = False
    region: Region = Region()  # noqa: RUF009 - it is frozen

    @property
    def text(self) -> str:
        return "\n".join(line.text.strip() for line in self.region.lines if line.text.strip())


@dataclass(frozen=True)
class TextGrid:
    table: Table
    rows: tuple[tuple[GridCell, ...], ...]  # a cell stands in every place that it spans
    names: tuple[str, ...]  # of the columns, if any has one
    header_rows: int  # at the top
    right_to_left: bool  # the first column is on the right of the scan

    def texts(self) -> list[list[str]]:
        """Return each cell's text in its first place, and nothing in the others that it spans."""
        return [
            [cell.text if (cell.row, cell.column) == (row, column) else "" for column, cell in enumerate(cells)]
            for row, cells in enumerate(self.rows)
        ]

    def beginning_in(self, row: int) -> list[GridCell]:
        return [cell for column, cell in enumerate(self.rows[row]) if (cell.row, cell.column) == (row, column)]


def grid_of(table: Table, regions: Sequence[Region]) -> TextGrid:
    """Cells that begin in the same place are joined, and a span stops short of the next cell, so no text is lost."""
    cells: list[Cell] = [region.cell for region in regions if region.cell]
    rows, height = _spans([(each.row, each.row_span) for each in cells], len(table.row_separators) - 1, MAX_ROWS)
    columns, width = _spans(
        [(each.column, each.column_span) for each in cells], len(table.column_separators) - 1, MAX_COLUMNS
    )
    if height * width > MAX_PLACES or width > MAX_COLUMNS:
        limit = f"{MAX_COLUMNS} columns and {MAX_PLACES:,} cells"
        raise RastrumError(f"a table has {height:,} rows and {width:,} columns; the limit is {limit}")
    places: dict[tuple[int, int], GridCell] = {}
    for region, cell, (top, bottom), (left, right) in zip(regions, cells, rows, columns, strict=True):
        if first := places.get((top, left)):
            places[top, left] = replace(first, region=replace(first.region, lines=first.region.lines + region.lines))
        else:
            places[top, left] = GridCell(top, left, bottom - top, right - left, cell.header, region)
    for start in sorted(places):
        _spread(places[start], places)
    is_header = [
        all(held) if (held := [places[row, each].header for each in range(width) if (row, each) in places]) else False
        for row in range(height)
    ]
    names = [*map(printable, table.column_names), *[""] * width][:width]
    return TextGrid(
        table,
        tuple(
            tuple(places.get((row, each)) or GridCell(row, each, header=is_header[row]) for each in range(width))
            for row in range(height)
        ),
        tuple(names) if any(names) else (),
        [*is_header, False].index(False),
        _runs_leftwards(regions, columns),
    )


def _spans(given: Sequence[tuple[int, int]], ruled: int, limit: int) -> tuple[list[Span], int]:
    """Return where each cell begins and ends along one side, and that side's length."""
    spans = [(start, start + max(1, span)) for start, span in given]
    count = max(ruled, *(end for _, end in spans))
    if count <= limit and min(spans)[0] >= 0:
        return spans, count
    starts = sorted({start for start, _ in spans})
    return [(bisect_left(starts, start), bisect_left(starts, end)) for start, end in spans], len(starts)


def _spread(cell: GridCell, places: dict[tuple[int, int], GridCell]) -> None:
    width = next((step for step in range(1, cell.column_span) if (cell.row, cell.column + step) in places), None)
    columns = range(cell.column, cell.column + (width or cell.column_span))
    blocked = (step for step in range(1, cell.row_span) if any((cell.row + step, each) in places for each in columns))
    rows = range(cell.row, cell.row + next(blocked, cell.row_span))
    places.update(dict.fromkeys(product(rows, columns), replace(cell, row_span=len(rows), column_span=len(columns))))


def _runs_leftwards(regions: Sequence[Region], columns: Sequence[Span]) -> bool:
    middles = [
        (left, fmean(x for x, _ in region.outline))
        for region, (left, right) in zip(regions, columns, strict=True)
        if region.outline and right - left == 1
    ]
    return bool(middles) and min(middles)[1] > max(middles)[1]
