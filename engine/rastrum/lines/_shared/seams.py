"""Cheapest paths from left to right through tables of costs."""

from collections.abc import Sequence

import numpy as np

from rastrum.arrays import Array

CLIMB = 0.6  # the share of a cell's cost that a path pays for crossing it upwards or downwards


def cheapest_seams(tables: Sequence[Array]) -> list[Array]:
    """Return the row of the cheapest path in each column of each (columns, rows) table; all have as many rows.

    A path may climb any number of rows in one column, so it can go around a tall letter.
    """
    # All tables advance together, longest first, so that a page costs little more than its longest line.
    order = np.argsort([-len(table) for table in tables])
    lengths = np.array([len(tables[index]) for index in order])
    active = np.searchsorted(-lengths, -np.arange(lengths[0])).tolist()
    starts = np.r_[0, np.cumsum(active)]
    totals = np.empty((starts[-1], tables[0].shape[1]), np.float32)
    for place, index in enumerate(order):
        totals[starts[: lengths[place]] + place] = tables[index]
    climbs = np.cumsum(totals, axis=1) * np.float32(CLIMB)
    columns = [slice(start, start + count) for start, count in zip(starts.tolist(), active, strict=False)]

    best = np.zeros_like(totals[columns[0]])
    for column, count in zip(columns, active, strict=True):
        here, climb = totals[column], climbs[column]
        here += best[:count]
        down = np.minimum.accumulate(here - climb, axis=1) + climb
        up = np.minimum.accumulate((here + climb)[:, ::-1], axis=1)[:, ::-1] - climb
        best = np.minimum(down, up)

    rows, places = np.empty(len(totals), int), np.arange(len(tables))
    onward = rows[:0]
    for column in reversed(columns):
        here, going = totals[column], len(onward)
        climb = climbs[column][:going]
        here[:going] += np.abs(climb - climb[places[:going], onward, None])
        rows[column] = onward = here.argmin(axis=1)
    return [rows[starts[: lengths[place]] + place] for place in np.argsort(order)]
