"""Tables from the borders that the detector marks."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rastrum.detector.page_maps import PageMaps
from rastrum.page import Line, Separator, Table
from rastrum.page.geometry import as_points, simplify, transform
from rastrum.tables._shared.areas import table_areas
from rastrum.tables._shared.column_borders import column_borders
from rastrum.tables._shared.courses import Borders
from rastrum.tables._shared.cutting import cut_at_borders
from rastrum.tables._shared.row_borders import row_borders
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
        own = writing[area]
        columns = column_borders(own[own.is_level], maps)
        cut = cut_at_borders([lines[at] for at in area], own, columns, maps)
        own = Writing.of(cut, maps)
        rows = row_borders(own[own.is_level], columns, maps)
        table = Table(row_separators=_separators(rows, 1, maps), column_separators=_separators(columns, -1, maps))
        tables.append(FoundTable(table, tuple(cut)))
        is_free[area] = False
    return tables, [line for line, free in zip(lines, is_free, strict=True) if free]


def _separators(borders: Borders, order: int, maps: PageMaps) -> tuple[Separator, ...]:
    return tuple(
        Separator(
            points=as_points(
                transform(
                    simplify(np.column_stack([borders.stops, places][::order]), TOLERANCE * maps.size), maps.to_page
                )
            ),
            confidence=None if np.isnan(confidence) else float(confidence),
        )
        for places, confidence in zip(borders.places, borders.confidences, strict=True)
    )
