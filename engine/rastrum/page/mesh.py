"""The geometry of a table's separators: where they cross, and what lies between them."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from rastrum.arrays import Array
from rastrum.page.geometry import as_array, as_points
from rastrum.page.model import Point, Points, Separator, Table

Axis = Literal[0, 1]
ROWS: Axis = 0
COLUMNS: Axis = 1

FAR = 1e5  # beyond the edge of any page
CROSSING_ROUNDS = 6  # each leaves a share of the error: the product of the two separators' slopes


class SeparatorPlace(NamedTuple):
    table: str  # its id
    axis: Axis
    number: int


def separators(table: Table, axis: Axis) -> tuple[Separator, ...]:
    return table.column_separators if axis == COLUMNS else table.row_separators


def has_grid(table: Table) -> bool:
    both = table.row_separators, table.column_separators
    return all(len(each) > 1 and all(separator.points for separator in each) for each in both)


def with_separators(table: Table, axis: Axis, new: Iterable[Separator]) -> Table:
    if axis == COLUMNS:
        return replace(table, column_separators=tuple(new))
    return replace(table, row_separators=tuple(new))


def crosswise(axis: Axis) -> Axis:
    return ROWS if axis == COLUMNS else COLUMNS


def quarter_turn(heading: Array) -> Array:
    """Return the turn by quarters, as in `points @ turn`, that makes a heading run to the right."""
    across, down = heading
    cos, sin = (np.copysign(1, across), 0) if abs(across) >= abs(down) else (0, np.copysign(1, down))
    return np.array([[cos, -sin], [sin, cos]], float)


class Mesh:
    """Separators as curves that go on beyond their ends, on a scan that may lie on its side.

    Levelled coordinates are the page's, turned by quarters until the rows run to the right.
    """

    def __init__(self, table: Table) -> None:
        if not has_grid(table):
            raise ValueError("a table needs two row separators and two column separators")
        self.rows, self.columns = len(table.row_separators) - 1, len(table.column_separators) - 1
        ends = np.array([(each.points[0], each.points[-1]) for each in table.row_separators], float)
        self._turn = quarter_turn((ends[:, 1] - ends[:, 0]).sum(axis=0))
        self._curves = [[self._curve(axis, each) for each in separators(table, axis)] for axis in (ROWS, COLUMNS)]

    def level(self, points: ArrayLike) -> Array:
        return as_array(points) @ self._turn

    def unlevel(self, points: ArrayLike) -> Array:
        return as_array(points) @ self._turn.T

    def count(self, axis: Axis) -> int:
        return self.columns if axis == COLUMNS else self.rows

    def path(self, axis: Axis, along: ArrayLike, positions: ArrayLike) -> Array:
        """Return points on the page, from places along a separator and its positions there."""
        return self.unlevel(np.column_stack([along, positions])[:, :: 1 if axis == ROWS else -1])

    def whole(self, axis: Axis, index: int) -> Points:
        """Return a separator from border to border."""
        return self.stretch(axis, index, 0, self.count(crosswise(axis)))

    def positions(self, axis: Axis, along: ArrayLike) -> Array:
        """Return (separators, places): the levelled y of row separators at some x, or the x of columns' at some y."""
        return np.array([np.interp(np.asarray(along), *curve) for curve in self._curves[axis]])

    def beyond(self, axis: Axis, points: ArrayLike) -> Array:
        """Return (separators, points): how far points lie below each row separator, or right of each column's."""
        levelled = self.level(points)
        return levelled[:, 1 - axis] - self.positions(axis, levelled[:, axis])

    def places(self, points: ArrayLike) -> tuple[Array, Array]:
        """Return the row and the column of each point; the nearest for one outside."""
        return (self.beyond(ROWS, points)[1:-1] > 0).sum(axis=0), (self.beyond(COLUMNS, points)[1:-1] > 0).sum(axis=0)

    def holds(self, points: ArrayLike) -> Array:
        down, across = self.beyond(ROWS, points), self.beyond(COLUMNS, points)
        return (down[0] >= 0) & (down[-1] <= 0) & (across[0] >= 0) & (across[-1] <= 0)

    @cached_property
    def crossings(self) -> Array:
        """Levelled points (rows + 1, columns + 1, 2). Separators that overtake each other are taken to touch."""
        x = np.tile([across[1:-1].mean() for _, across in self._curves[COLUMNS]], (self.rows + 1, 1))
        for _ in range(CROSSING_ROUNDS):
            y = np.array([np.interp(at, *curve) for at, curve in zip(x, self._curves[ROWS], strict=True)])
            x = np.array([np.interp(at, *curve) for at, curve in zip(y.T, self._curves[COLUMNS], strict=True)]).T
        return np.dstack([np.maximum.accumulate(x, axis=1), np.maximum.accumulate(y, axis=0)])

    def outline(self, row: int, column: int, row_span: int = 1, column_span: int = 1) -> Points:
        """Return the outline of a block of cells, clockwise from its top left corner."""
        bottom, right = row + row_span, column + column_span
        return (
            *self.stretch(ROWS, row, column, right)[:-1],
            *self.stretch(COLUMNS, right, row, bottom)[:-1],
            *self.stretch(ROWS, bottom, column, right)[:0:-1],
            *self.stretch(COLUMNS, column, row, bottom)[:0:-1],
        )

    def stretch(self, axis: Axis, index: int, first: int, last: int) -> Points:
        """Return a separator from one of those that cross it to another."""
        crossings, stops, bends, places = self._paths[axis][index]
        between = bends[bisect_right(places, stops[first] + 1) : bisect_left(places, stops[last] - 1)]
        return (crossings[first], *between, crossings[last])

    @cached_property
    def _paths(self) -> list[list[tuple[list[Point], list[float], Points, list[float]]]]:
        """For each separator, its crossings and its own points, each with how far along it they lie."""
        on_page = [[(x, y) for x, y in row] for row in (self.crossings @ self._turn.T).tolist()]
        return [
            [
                (
                    on_page[index] if axis == ROWS else [row[index] for row in on_page],
                    self.crossings.take(index, axis)[:, axis].tolist(),
                    as_points(self.unlevel(curve.T[:, :: 1 if axis == ROWS else -1])),
                    curve[0].tolist(),
                )
                for index, curve in enumerate(self._curves[axis])
            ]
            for axis in (ROWS, COLUMNS)
        ]

    def _curve(self, axis: Axis, separator: Separator) -> Array:
        """Return (2, points): places along the separator, rising, and its position at each."""
        points = self.level(separator.points)[:, :: 1 if axis == ROWS else -1]
        points = points[np.argsort(points[:, 0], kind="stable")]
        run, rise = points[-1] - points[0]
        onward = np.array([FAR, FAR * rise / max(run, abs(rise), 1e-9)])
        return np.ascontiguousarray(np.vstack([points[0] - onward, points, points[-1] + onward]).T)
