"""Cells' places in their tables as files spell them, and what may be wrong with those."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rastrum.formats.markup.facts import Facts
from rastrum.page import Cell

MAX_ROWS_OR_COLUMNS = 10_000
MAX_GRID_PLACES = 250_000


class GridPlace(NamedTuple):
    """A cell as it stands in a file, not yet checked."""

    numbers: tuple[str, ...]  # row, column, and the span of each
    header: bool
    table: str  # the table's id, where the cell does not stand inside it


class UnusableGrid(ValueError):
    """What is wrong with a table, in words that follow its name."""


def place_in_facts(facts: Facts) -> GridPlace | None:
    if "cell" not in facts:
        return None
    return GridPlace(tuple(facts["cell"].split()), "header" in facts, facts.get("table", ""))


def cell_numbers(cell: Cell) -> tuple[str, ...]:
    return tuple(map(str, (cell.row, cell.column, cell.row_span, cell.column_span)))


def cell_facts(cell: Cell) -> dict[str, str]:
    return {"cell": " ".join(cell_numbers(cell))} | ({"header": "true"} if cell.header else {})


def grid_size(cells: Sequence[Cell]) -> tuple[int, int]:
    """Return the number of rows and of columns."""
    rows = max((cell.row + cell.row_span for cell in cells), default=0)
    return rows, max((cell.column + cell.column_span for cell in cells), default=0)


def parse_cells(places: Iterable[GridPlace]) -> list[Cell]:
    """Return one table's cells, if they make a grid of a size that can be laid out."""
    cells = []
    for place in places:
        try:
            row, column, rows, columns = map(int, place.numbers)
        except ValueError:
            raise UnusableGrid("has a cell whose row, column or span is not a whole number") from None
        if min(row, column, rows - 1, columns - 1) < 0:
            raise UnusableGrid("has a cell with a negative row or column, or a span below 1")
        cells.append(Cell(table="", row=row, column=column, row_span=rows, column_span=columns, header=place.header))
    rows, columns = grid_size(cells)
    if max(rows, columns) > MAX_ROWS_OR_COLUMNS:
        raise UnusableGrid(f"has an index or span past the limit of {MAX_ROWS_OR_COLUMNS:,} rows or columns")
    if max(rows * columns, _covered(cells)) > MAX_GRID_PLACES:
        raise UnusableGrid(f"has indices or spans past the limit of {MAX_GRID_PLACES:,} cells")
    return cells


def grid_flaws(cells: Sequence[Cell]) -> list[str]:
    """Return what is odd about a grid. A single missing cell is not: many tools leave out the empty ones."""
    rows: dict[int, int] = {}  # a bit for each column that is taken
    flaws: list[str] = []
    taken = 0
    for cell in cells:
        columns = (1 << cell.column_span) - 1 << cell.column
        taken |= columns
        for row in range(cell.row, cell.row + cell.row_span):
            if rows.get(row, 0) & columns and not flaws:
                flaws.append(f"has cells that overlap in row {row + 1}")
            rows[row] = rows.get(row, 0) | columns
    if (len(rows), taken.bit_count()) != grid_size(cells):
        flaws.append("has a gap in its indices: a whole row or column has no cells")
    return flaws


def _covered(cells: Sequence[Cell]) -> int:
    return sum(cell.row_span * cell.column_span for cell in cells)
