"""Tables from the borders that the detector marks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from rastrum.arrays import Array
from rastrum.detector.page_maps import PageMaps
from rastrum.page import Line, Points, Separator, Table
from rastrum.page.geometry import as_points, simplify, transform
from rastrum.tables._shared.areas import is_table, table_areas
from rastrum.tables._shared.column_borders import column_borders
from rastrum.tables._shared.courses import Borders
from rastrum.tables._shared.cutting import cut_at_borders
from rastrum.tables._shared.headings import has_title, header_rows, heading_spans
from rastrum.tables._shared.row_borders import row_borders
from rastrum.tables._shared.signs import mended
from rastrum.tables._shared.writing import Writing

TOLERANCE = 0.08  # line sizes by which a simplified separator may stray


@dataclass(frozen=True)
class FoundTable:
    table: Table  # its separators, in the view's pixels
    lines: tuple[Line, ...]
    spans: tuple[tuple[int, int, int, int], ...] = ()
    header_rows: int = 0


def find_tables(lines: Sequence[Line], maps: PageMaps) -> tuple[list[FoundTable], list[Line]]:
    """Return the tables, each with its lines, cut where they ran across a column's border; and the other lines."""
    if not lines:
        return [], []
    writing, tables, is_free = Writing.of(lines, maps), [], np.ones(len(lines), bool)
    for area in table_areas(writing, maps.size):
        own = writing[area[is_free[area] & writing.is_level[area]]]
        if not len(own):
            continue
        columns = column_borders(own, maps)
        if not is_table(own, columns, maps.size):
            continue
        cut = Writing.of(cut_at_borders([lines[at] for at in area], writing[area], columns, maps), maps)
        cut = cut[cut.is_level]
        rows = row_borders(cut, columns, maps)
        if has_title(cut, *_places(cut, rows, columns)):
            rows = Borders(rows.stops, rows.places[1:], rows.confidences[1:])
        if len(rows.places) < 3:
            continue
        x, y = writing.middles.T
        is_inside = is_free & rows.hold(x, y) & columns.hold(y, x)
        held = cut_at_borders(list(compress(lines, is_inside)), writing[is_inside], columns, maps)
        if held:
            tables.append(_found(mended(held, rows, columns, maps), rows, columns, maps))
            is_free &= ~is_inside
    return tables, list(compress(lines, is_free))


def grid_from_maps(lines: Sequence[Line], maps: PageMaps, outline: Points) -> Table | None:
    """Return separators for lines that a person says are a table, within an outline; None if no columns show."""
    writing = Writing.of(lines, maps)
    if not writing.is_level.any():
        return None
    columns = column_borders(writing[writing.is_level], maps)
    if len(columns.places) < 3:
        return None
    cut = Writing.of(cut_at_borders(lines, writing, columns, maps), maps)
    rows, corners = row_borders(cut[cut.is_level], columns, maps), maps.to_cells(outline)
    return _grid(rows.widened(*corners.T), columns.widened(*corners.T[::-1]), maps)


def _found(lines: Sequence[Line], rows: Borders, columns: Borders, maps: PageMaps) -> FoundTable:
    writing = Writing.of(lines, maps)
    down, across = _places(writing, rows, columns)
    return FoundTable(
        replace(_grid(rows, columns, maps), confidence=float(writing.in_table.mean())),
        tuple(lines),
        tuple(heading_spans(writing, down, across, columns, maps.size)),
        header_rows(writing, down),
    )


def _places(writing: Writing, rows: Borders, columns: Borders) -> tuple[Array, Array]:
    x, y = writing.middles.T
    return rows.homes(x, y), columns.homes(y, x)


def _grid(rows: Borders, columns: Borders, maps: PageMaps) -> Table:
    """Each separator runs from one outer border to the other."""

    def separators(borders: Borders, crossing: Borders, order: int) -> tuple[Separator, ...]:
        found = []
        for number, places in enumerate(borders.places):
            first, last = crossing.at(places[[0, -1]])[[0, -1], [0, 1]]
            along = np.r_[first, borders.stops[(borders.stops > first) & (borders.stops < last)], last]
            path = np.column_stack([along, np.interp(along, borders.stops, places)][::order])
            points = as_points(transform(simplify(path, TOLERANCE * maps.size), maps.to_page))
            is_inner = 0 < number < len(borders.places) - 1
            found.append(Separator(points=points, confidence=float(borders.confidences[number]) if is_inner else None))
        return tuple(found)

    return Table(row_separators=separators(rows, columns, 1), column_separators=separators(columns, rows, -1))
