"""The rows that are not entries: a title above the table, its header, and headings across the columns."""

import numpy as np

from rastrum.arrays import Array
from rastrum.page.grids import Span
from rastrum.tables._shared.courses import Borders
from rastrum.tables._shared.writing import Writing

HEADER = 0.35  # the mean probability over a row's lines
MOST_HEADER_ROWS = 3
SPARSE = 0.4  # the share of the columns that a title or a heading has lines in, at most
TITLE = 0.7  # a title's mean probability of standing in a cell is below this
OVER = 1.0  # line sizes by which a heading reaches into a column that it spans


def has_title(writing: Writing, rows: Array, columns: Array) -> bool:
    """Whether the first row is only a title and page numbers. `rows` and `columns` give each line's."""
    first, second = rows == 0, rows == 1
    if not first.any() or not second.any() or not _is_sparse(columns[first], columns):
        return False
    return bool(
        writing.in_table[first].mean() < TITLE
        or writing.in_header[first].mean() < HEADER < writing.in_header[second].mean()
    )


def header_rows(writing: Writing, rows: Array) -> int:
    shares = np.bincount(rows, writing.in_header) / np.bincount(rows).clip(1)
    return int(np.argmin(np.r_[shares[: min(MOST_HEADER_ROWS, len(shares) - 1)] > HEADER, False]))


def heading_spans(writing: Writing, rows: Array, homes: Array, columns: Borders, size: float) -> list[Span]:
    """Return one cell for each stretch of columns that the few lines of a row run across."""
    borders = columns.at(writing.middles[:, 1])[1:-1]
    crossed = np.minimum(borders - writing.starts[:, 0], writing.ends[:, 0] - borders) > OVER * size
    spans = []
    for row in np.unique(rows[crossed.any(axis=0)]).tolist():
        if _is_sparse(homes[rows == row], homes):
            is_open = np.r_[False, crossed[:, rows == row].any(axis=1), False]
            stretches = np.flatnonzero(np.diff(is_open)).reshape(-1, 2).tolist()
            spans += [Span(row, first, 1, last - first + 1) for first, last in stretches]
    return spans


def _is_sparse(own: Array, columns: Array) -> bool:
    return len(np.unique(own)) <= max(1, SPARSE * len(np.unique(columns)))
