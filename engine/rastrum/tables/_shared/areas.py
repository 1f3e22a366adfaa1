"""Which lines of a page stand in tables."""

import numpy as np

from rastrum.arrays import Array
from rastrum.tables._shared.courses import Borders
from rastrum.tables._shared.writing import Writing

FEWEST_LINES = 8
LIKELY = 0.25  # the probability of standing in a cell from which a line speaks for a table
PROSE = 0.1  # the same below which it is surely something else
SURE = 0.45  # the mean over a table's lines


def table_areas(writing: Writing, size: float) -> list[Array]:
    """Return the numbers of the lines of each table: boxes in which cells outweigh all other writing."""
    weights = np.sqrt(1 + writing.widths / size)
    votes, free, areas = weights * (writing.in_table - LIKELY), np.arange(len(writing)), []
    votes[_paragraphs(writing)] = -np.inf
    while (writing.in_table[free] > SURE).sum() >= FEWEST_LINES:
        own = max((_best_box(writing.middles, votes, free, axis) for axis in (0, 1)), key=lambda box: votes[box].sum())
        if len(own) < FEWEST_LINES:
            break
        if np.average(writing.in_table[own], weights=weights[own]) > SURE:
            areas.append(own)
        # No later box may reach across this one.
        votes[own] = -np.inf
        free = np.setdiff1d(free, own)
    return sorted(areas, key=lambda area: writing.middles[area, 1].min())


def _paragraphs(writing: Writing) -> Array:
    """Return the lines that stand amid wide lines of prose with nothing beside them, which no table reaches across."""
    order = np.argsort(writing.middles[:, 1])
    is_prose = (writing.in_table < PROSE) & (writing.widths > np.ptp(writing.box[:, 0]) / 2)
    return order[1:-1][is_prose[order[:-2]] & is_prose[order[1:-1]] & is_prose[order[2:]]]


def _best_box(middles: Array, votes: Array, free: Array, axis: int) -> Array:
    every = np.arange(len(votes))
    box = every
    for way in (axis, 1 - axis, axis):
        others = middles[:, 1 - way]
        band = every[(others >= others[box].min()) & (others <= others[box].max())]
        band = band[np.argsort(middles[band, way])]
        sums = np.r_[0, np.cumsum(votes[band].clip(-1e4))]
        last = int((sums - np.minimum.accumulate(sums)).argmax())
        box = band[int(sums[: last + 1].argmin()) : last]
        if not len(box):
            break
    return np.sort(box)


def is_table(writing: Writing, columns: Borders, size: float) -> bool:
    return len(columns.places) > 2
