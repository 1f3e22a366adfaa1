"""A table's separators from its cells, for files that give only the cells."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rastrum.arrays import Array
from rastrum.page.geometry import as_array, as_points, simplify
from rastrum.page.grids import span_of
from rastrum.page.model import Region, Separator, Table

MOST_CROSSINGS = 100_000
STRAIGHT = 0.75  # pixels, within which a crossing is no bend


def grid_from_cells(table: Table, cells: Sequence[Region]) -> tuple[Table, tuple[Region, ...]]:
    """Return the table with separators along its cells' edges, and the cells numbered to match.

    A border that no cell touches is left out, which closes gaps in the numbers and shrinks absurd spans. Cells that
    have no shape, or that make no grid of a workable size, come back as they were, and so does the table.
    """
    shapes = [region.outline or [point for line in region.lines for point in line.outline] for region in cells]
    spans = [span_of(region) for region in cells]
    rows, downs = _borders([(each.row, each.row + max(1, each.row_span)) for each in spans])
    columns, acrosses = _borders([(each.column, each.column + max(1, each.column_span)) for each in spans])
    if not any(shapes) or len(rows) * len(columns) > MOST_CROSSINGS:
        return table, tuple(cells)
    sums, counts = np.zeros((len(rows), len(columns), 2)), np.zeros((len(rows), len(columns), 1))
    for shape, (top, bottom), (left, right) in zip(shapes, downs, acrosses, strict=True):
        if shape:
            corners = [top, top, bottom, bottom], [left, right, right, left]
            sums[corners] += _corners(as_array(shape))
            counts[corners] += 1
    known = np.where(counts > 0, sums / np.maximum(counts, 1), np.nan)
    x, y = _filled(known[..., 0].T).T, _filled(known[..., 1])
    if x[:, 0].mean() > x[:, -1].mean() or y[0].mean() > y[-1].mean():
        return table, tuple(cells)
    crossings = np.dstack([x, y])
    names = tuple(table.column_names[at] if 0 <= at < len(table.column_names) else "" for at in columns[:-1])
    gridded = replace(
        table,
        row_separators=tuple(map(_separator, crossings)),
        column_separators=tuple(map(_separator, crossings.swapaxes(0, 1))),
        column_names=names if any(names) else (),
    )
    return gridded, tuple(
        replace(region, cell=replace(cell, row=top, column=left, row_span=bottom - top, column_span=right - left))
        for region, (top, bottom), (left, right) in zip(cells, downs, acrosses, strict=True)
        if (cell := region.cell)
    )


def _borders(stretches: Sequence[tuple[int, int]]) -> tuple[list[int], list[tuple[int, int]]]:
    """Return the borders that are used, and each stretch as places among them."""
    used = sorted({border for stretch in stretches for border in stretch})
    place = {border: at for at, border in enumerate(used)}
    return used, [(place[start], place[end]) for start, end in stretches]


def _corners(points: Array) -> Array:
    """Return the points that are furthest towards each corner, clockwise from the top left."""
    scaled = points / np.maximum(np.ptp(points, axis=0), 1)
    return points[np.argmax(scaled @ np.array([[-1, 1, 1, -1], [-1, -1, 1, 1]]), axis=0)]


def _filled(positions: Array) -> Array:
    """Fill the gaps (NaN) in (separators, crossings): a separator goes on as the others do."""
    known = ~np.isnan(positions)
    values = np.nan_to_num(positions)
    own, shared = np.zeros(len(positions)), np.zeros(positions.shape[1])
    for _ in range(8):
        own = ((values - shared) * known).sum(axis=1) / np.maximum(known.sum(axis=1), 1)
        shared = ((values - own[:, None]) * known).sum(axis=0) / np.maximum(known.sum(axis=0), 1)
    usual = _bridged(own, known.sum(axis=1) > 0)[:, None] + _bridged(shared, known.sum(axis=0) > 0)
    return usual + np.array([_bridged(*each) for each in zip(values - usual, known, strict=True)])


def _bridged(values: Array, known: Array) -> Array:
    places = np.arange(len(values))
    return np.interp(places, places[known], values[known]) if known.any() else np.zeros(len(values))


def _separator(crossings: Array) -> Separator:
    return Separator(points=as_points(simplify(crossings, STRAIGHT).round()))
