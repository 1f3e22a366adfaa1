"""Entries that follow each other with no gap and no rule, told by the columns that have one line for each."""

import numpy as np

from rastrum.arrays import Array

UNSURE = 2.5  # the median log odds of borders that are not to be relied on
WELL_FILLED = 0.7  # the share of the lines that stand in rows in which such a column has some too
NEARLY_ALL = 0.85  # of the written cells
# Lines to a cell, in the well-filled column that has fewest:
TOO_DEEP = 1.4
DEEP = 3.0
FAR_TOO_DEEP = 4.0  # however sure the borders are
ALIKE = 0.5  # the same as a share of the column that has most, in an index
TWIN = 0.75  # the second deepest column against the deepest, in an index
AS_SHALLOW = 1.3  # against the shallowest column


def key_lines(rows: Array, columns: Array, odds: Array) -> Array:
    """Return which lines should each begin a row, from each line's row and column, and the log odds of the borders.

    Some column of a register, such as the entries' numbers, has one line to a row. If none has, borders were missed.
    """
    counts = np.zeros((rows.max() + 1, columns.max() + 1))
    np.add.at(counts, (rows, columns), 1)
    filled = np.flatnonzero(counts.sum(axis=1) @ (counts > 0) > WELL_FILLED * len(rows))
    depths = (counts[:, filled] ** 2).sum(axis=0) / counts[:, filled].sum(axis=0)
    is_unsure = not len(odds) or np.median(odds) < UNSURE
    # Where nearly every entry is one line, a row that is deeper in most columns is two.
    cells = counts[:, filled][counts[:, filled] > 0]
    if len(filled) > 1 and is_unsure and np.median(depths) > 1 and (cells == 1).mean() > NEARLY_ALL:
        return np.isin(columns, filled)
    if len(filled) < 2 or depths.min() < (TOO_DEEP if is_unsure else FAR_TOO_DEEP):
        return np.zeros(len(rows), bool)
    # Where an index's second half is short, its two deepest columns still go together.
    next_deepest, deepest = np.sort(depths)[-2:]
    if depths.min() > ALIKE * deepest or (depths.min() > DEEP and next_deepest > TWIN * deepest):
        return np.ones(len(rows), bool)
    # The first of them, since a sum may stand beside an entry's last line.
    return (columns == filled[np.argmax(depths < AS_SHALLOW * depths.min())]) & is_unsure
