"""The best way through a row of stops in a known number of steps."""

from collections.abc import Sequence

import numpy as np

from rastrum.arrays import Array

NEVER = -1e9


def best_path(tables: Sequence[Array]) -> Array:
    """Return the stops between the first and the last. `tables[k][i, j]` is the gain of going from i to j as step k."""
    best, trail = tables[0][0], []
    for table in tables[1:]:
        ways = best[:, None] + table
        trail.append(ways.argmax(axis=0))
        best = ways.max(axis=0)
    path = [len(best) - 1]
    for came_from in reversed(trail):
        path.append(came_from[path[-1]])
    return np.array(path[:0:-1], int)
