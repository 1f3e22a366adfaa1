"""Which lines of a page stand in tables."""

import numpy as np

from rastrum.arrays import Array
from rastrum.tables._shared.courses import Borders
from rastrum.tables._shared.writing import Writing

FEWEST_LINES = 8
# Probabilities of standing in a cell. The detector gives prose next to none, and a small or plain table only some.
PROSE = 0.05
LIKELY = 0.12  # from which a line speaks for a table
POSSIBLE = 0.22  # over a table's lines, if its columns are plain
SURE = 0.8  # the same, however few they are: facing pages of verse reach 0.6, and real registers 0.9
PLAIN_BORDER = 0.55  # its confidence
FILLED = 3  # lines to a column
FEWEST_IF_SURE = 2  # written columns: two are as often a text with notes
FEWEST_IF_POSSIBLE = 3  # written columns


def table_areas(writing: Writing, size: float) -> list[Array]:
    """Return the numbers of the lines of each table: boxes in which cells outweigh all other writing."""
    votes, areas = _weights(writing, size) * (writing.in_table - LIKELY), []
    bands = np.searchsorted(writing.middles[_paragraphs(writing), 1], writing.middles[:, 1])
    for band in np.unique(bands):
        free = np.flatnonzero(bands == band)
        while (writing.in_table[free] > POSSIBLE).sum() >= FEWEST_LINES:
            boxes = [free[_best_box(writing.middles[free], votes[free], axis)] for axis in (0, 1)]
            own = max(boxes, key=lambda box: votes[box].sum())
            if len(own) < FEWEST_LINES:
                break
            areas.append(own)
            free = np.setdiff1d(free, own)
    return areas


def _paragraphs(writing: Writing) -> Array:
    """Return the lines that stand amid wide lines of prose with nothing beside them, which no table reaches across."""
    order = np.argsort(writing.middles[:, 1])
    is_prose = (writing.in_table < PROSE) & (writing.widths > np.ptp(writing.box[:, 0]) / 2)
    return order[1:-1][is_prose[order[:-2]] & is_prose[order[1:-1]] & is_prose[order[2:]]]


def _best_box(middles: Array, votes: Array, axis: int) -> Array:
    every = np.arange(len(votes))
    box = every
    for way in (axis, 1 - axis, axis):
        others = middles[:, 1 - way]
        band = every[(others >= others[box].min()) & (others <= others[box].max())]
        band = band[np.argsort(middles[band, way])]
        sums = np.r_[0, np.cumsum(votes[band])]
        last = int((sums - np.minimum.accumulate(sums)).argmax())
        box = band[int(sums[: last + 1].argmin()) : last]
        if not len(box):
            break
    return np.sort(box)


def is_table(writing: Writing, columns: Borders, size: float) -> bool:
    """Two columns may be prose, verse or a text with notes, so they need the detector's full word."""
    likelihood = np.average(writing.in_table, weights=_weights(writing, size))
    parts = np.cumsum(np.r_[0, columns.confidences[1:-1] > PLAIN_BORDER])
    x, y = writing.middles.T
    filled = (np.bincount(parts[columns.homes(y, x)]) >= FILLED).sum()
    return bool(
        (likelihood > SURE and filled >= FEWEST_IF_SURE) or (likelihood > POSSIBLE and filled >= FEWEST_IF_POSSIBLE)
    )


def _weights(writing: Writing, size: float) -> Array:
    return np.sqrt(1 + writing.widths / size)
