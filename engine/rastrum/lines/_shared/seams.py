"""Cheapest paths from left to right through tables of costs."""

from collections.abc import Iterable, Sequence

import numpy as np

from rastrum.arrays import Array

CLIMB = 0.3  # the share of a cell's cost that a path pays for crossing it upwards or downwards


def cheapest_seams(tables: Iterable[Array], columns: Sequence[int], rows: int) -> list[Array]:
    """Return the row of the cheapest path in each column of each table. `columns` has the tables' lengths.

    A path may climb any number of rows in one column, so it can go around a tall letter.
    """
    # All tables advance together, longest first, so that a page costs little more than its longest line.
    order = np.argsort(np.negative(columns))
    lengths, ranks = np.take(columns, order), np.argsort(order)
    active = np.searchsorted(-lengths, -np.arange(lengths[0])).tolist()
    starts = np.r_[0, np.cumsum(active)]
    totals = np.empty((starts[-1], rows), np.float32)
    for place, table in zip(ranks, tables, strict=True):
        totals[starts[: lengths[place]] + place] = table
    climbs = totals @ np.triu(np.full((rows, rows), CLIMB, np.float32))  # a running sum, faster as a product
    steps = [slice(start, start + count) for start, count in zip(starts.tolist(), active, strict=False)]

    best = np.zeros_like(totals[steps[0]])
    for column, count in zip(steps, active, strict=True):
        here, climb = totals[column], climbs[column]
        here += best[:count]
        down = np.minimum.accumulate(here - climb, axis=1) + climb
        up = np.minimum.accumulate((here + climb)[:, ::-1], axis=1)[:, ::-1] - climb
        best = np.minimum(down, up)

    path, places = np.empty(len(totals), int), np.arange(len(lengths))
    onward = path[:0]
    for column in reversed(steps):
        here, going = totals[column], len(onward)
        climb = climbs[column][:going]
        here[:going] += np.abs(climb - climb[places[:going], onward, None])
        path[column] = onward = here.argmin(axis=1)
    return [path[starts[: lengths[place]] + place] for place in ranks]
