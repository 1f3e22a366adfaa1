"""Reading maps at points and along polylines."""

from collections.abc import Iterator, Sequence

import numpy as np

from rastrum.arrays import Array, Mask

BLOCK = 256  # rows of a table of all pairs, which would not fit in memory whole on a crowded sheet


def row_blocks(count: int) -> Iterator[Array]:
    return (np.arange(first, min(first + BLOCK, count)) for first in range(0, count, BLOCK))


def sample(values: Array, points: Array) -> Array:
    """Return a map's values at the pixels nearest to the points."""
    nearest = np.maximum(points + 0.5, 0).astype(int)  # on few points, `clip` takes longer than all the rest
    columns, rows = np.minimum(nearest[..., 0], values.shape[1] - 1), np.minimum(nearest[..., 1], values.shape[0] - 1)
    return values[rows, columns]


class RidgeSet:
    """Polylines laid end to end, so that a map is sampled along all of them at once."""

    def __init__(self, ridges: Sequence[Array]) -> None:
        self.points = np.vstack(ridges)
        self.lengths = np.array([len(each) for each in ridges])
        self.offsets = np.cumsum(self.lengths) - self.lengths
        self.firsts, self.lasts = self.points[self.offsets], self.points[self.offsets + self.lengths - 1]
        self.from_start = np.arange(len(self.points)) - self.spread(self.offsets)
        self.from_end = self.spread(self.lengths) - 1 - self.from_start

    def spread(self, values: Array) -> Array:
        """Return each ridge's value at each of its points."""
        return np.repeat(values, self.lengths, axis=0)

    def mean(self, values: Array, where: Mask | None = None) -> Array:
        """Return each ridge's mean of values that are given at the points, or at some of them."""
        weights = np.ones(len(values)) if where is None else where.astype(float)
        totals = np.add.reduceat(values.T * weights, self.offsets, axis=-1)
        return (totals / np.add.reduceat(weights, self.offsets)).T

    def max(self, values: Array, where: Mask | None = None) -> Array:
        """The same for the greatest; 0 where no point counts."""
        return np.maximum.reduceat(values if where is None else values * where, self.offsets)
