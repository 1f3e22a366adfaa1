"""A table's cells from its separators. Column 0 is the leftmost, whichever way the writing runs."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

import numpy as np

from rastrum.arrays import Array
from rastrum.page.mesh import ROWS, Mesh
from rastrum.page.model import Cell, Line, Region, Table

BODY = 0.2  # of an outline's height, from the baseline up to the middle of the small letters
SAME_LEVEL = 0.3  # of an outline's height, within which two lines of a cell stand side by side
PLAIN_HEIGHT = 20.0  # pixels, for lines without outlines


class Span(NamedTuple):
    """A block of rows and columns that is one cell."""

    row: int
    column: int
    row_span: int = 1
    column_span: int = 1


def build_table(
    table: Table,
    lines: Sequence[Line],
    *,
    spans: Iterable[tuple[int, int, int, int]] = (),
    header_rows: int = 0,
    right_to_left: bool = False,
) -> tuple[Table, tuple[Region, ...]]:
    """Return the table with its outline, and all its cells in reading order, without ids.

    Every line goes to the cell that holds its body, or to the nearest. `spans` are `Span`s: they are trimmed to the
    grid, and one that overlaps an earlier one is left out.
    """
    mesh = Mesh(table)
    blocks, owners = tile(mesh.rows, mesh.columns, spans)
    height = line_height(lines)
    held = lines_by_block(mesh, blocks, owners, line_bodies(lines, height), height, right_to_left)
    cells = [
        Region(
            outline=mesh.outline(*block),
            lines=tuple(lines[at] for at in own),
            made_by=table.made_by,
            cell=Cell(
                table=table.id,
                row=block.row,
                column=block.column,
                row_span=block.row_span,
                column_span=block.column_span,
                header=block.row < header_rows,
            ),
        )
        for block, own in zip(blocks, held, strict=True)
    ]
    whole = replace(table, outline=mesh.outline(0, 0, mesh.rows, mesh.columns))
    return whole, in_reading_order(cells, table.by_column, right_to_left)


def tile(rows: int, columns: int, spans: Iterable[tuple[int, int, int, int]]) -> tuple[list[Span], Array]:
    """Return blocks that cover a grid once, and for each place (rows, columns) the number of its block."""
    owners = np.full((rows, columns), -1)
    blocks: list[Span] = []
    for row, column, down, across in spans:
        places = owners[row : row + max(0, down), column : column + max(0, across)]
        if min(row, column) >= 0 and places.size and (places < 0).all():
            places[:] = len(blocks)
            blocks.append(Span(row, column, *places.shape))
    free = np.argwhere(owners < 0)
    owners[owners < 0] = len(blocks) + np.arange(len(free))
    return blocks + [Span(row, column) for row, column in free.tolist()], owners


def in_reading_order(cells: Iterable[Region], by_column: bool, right_to_left: bool) -> tuple[Region, ...]:
    def rank(region: Region) -> tuple[int, int]:
        row, column, _, across = span_of(region)
        column = -(column + across) if right_to_left else column
        return (column, row) if by_column else (row, column)

    return tuple(sorted(cells, key=rank))


def span_of(region: Region) -> Span:
    cell = region.cell
    assert cell is not None
    return Span(cell.row, cell.column, cell.row_span, cell.column_span)


def line_height(lines: Sequence[Line]) -> float:
    """Return the usual height of these lines' outlines, from a sample of them."""
    outlined = [line for line in lines if len(line.outline) > 2 and len(line.baseline) > 1]
    heights = []
    for line in outlined[:: max(1, len(outlined) // 15)]:
        x, y = np.array(line.outline).T
        (left, start), (right, end) = line.baseline[0], line.baseline[-1]
        area = abs(x[:-1] @ y[1:] - x[1:] @ y[:-1] + x[-1] * y[0] - x[0] * y[-1]) / 2
        heights.append(area / max(1.0, float(np.hypot(right - left, end - start))))
    return max(2.0, float(np.median(heights))) if heights else PLAIN_HEIGHT


def line_bodies(lines: Sequence[Line], height: float) -> Array:
    """Return a point (lines, 2) in the middle of each line's letters. A baseline alone may lie right on a rule."""
    if not lines:
        return np.empty((0, 2))
    paths = [line.baseline or (*line.outline, *line.outline[:1]) or ((0.0, 0.0),) for line in lines]
    counts = np.array([len(path) for path in paths])
    points = np.fromiter(chain.from_iterable(chain.from_iterable(paths)), float).reshape(-1, 2)
    lasts = counts.cumsum() - 1
    firsts = lasts - counts + 1
    following = np.roll(points, -1, axis=0)
    following[lasts] = points[lasts]
    weights = np.hypot(*(following - points).T)[:, None] + 1e-9
    middles = np.add.reduceat(weights * (points + following) / 2, firsts) / np.add.reduceat(weights, firsts)
    chords = points[lasts] - points[firsts]
    upward = chords[:, ::-1] * (1, -1) / np.maximum(np.hypot(*chords.T), 1e-9)[:, None]
    return middles + BODY * height * upward


def lines_by_block(
    mesh: Mesh, blocks: Sequence[Span], owners: Array, bodies: Array, height: float, right_to_left: bool
) -> list[list[int]]:
    """Return the numbers of the lines in each block of `tile`, from the top down."""
    held: list[list[int]] = [[] for _ in blocks]
    if not len(bodies):
        return held
    homes = owners[mesh.places(bodies)]
    tops = np.array([block.row for block in blocks])[homes]
    depths = mesh.beyond(ROWS, bodies)[tops, np.arange(len(bodies))]
    order = np.lexsort((depths, homes))
    steps = (np.diff(depths[order]) > SAME_LEVEL * height) | (np.diff(homes[order]) != 0)
    ahead = mesh.level(bodies)[order, 0] * (-1 if right_to_left else 1)
    order = order[np.lexsort((ahead, np.r_[0, steps.cumsum()]))]
    for index, home in zip(order.tolist(), homes[order].tolist(), strict=True):
        held[home].append(index)
    return held
