"""Measuring along a baseline."""

import math
from collections.abc import Sequence

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.page import Point
from rastrum.page.geometry import direction, distances_along, length

Extent = tuple[float, float]  # distances from the baseline's start


class BaselinePath:
    """A baseline that runs on straight to the scan's edges, since words may stand beyond its ends."""

    def __init__(self, baseline: Array, size: tuple[int, int]) -> None:
        self.length, self._size = length(baseline), size
        along = direction(baseline)
        before, after = _room(baseline[0], -along, size), _room(baseline[-1], along, size)
        points = np.vstack([baseline[0] - before * along, baseline, baseline[-1] + after * along])
        self._points = np.clip(points, 0, size)
        self._distances = distances_along(self._points) - before

    def chord(self, start: float, end: float) -> tuple[Point, Point]:
        """Return the points at these distances. They differ even where the baseline doubles back."""
        across, down = (np.interp((start, end), self._distances, values).tolist() for values in self._points.T)
        first, last = zip(across, down, strict=True)
        if math.dist(first, last) >= min(1, (end - start) / 2):
            return first, last
        left = min(first[0], self._size[0] - 1)
        return (left, first[1]), (left + 1, first[1])

    def extent_of(self, outline: Sequence[Point]) -> Extent:
        distances = shapely.line_locate_point(shapely.LineString(self._points), shapely.points(outline))
        return float(distances.min() + self._distances[0]), float(distances.max() + self._distances[0])


def _room(point: Array, heading: Array, size: tuple[int, int]) -> float:
    """Return how far it is to the scan's edge."""
    sides = zip(point, heading, size, strict=True)
    return min(((side if step > 0 else 0) - place) / step for place, step, side in sides if abs(step) > 1e-9)
