"""Cutting found lines where they run from one column into the next."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.detector.page_maps import PageMaps
from rastrum.page import Line
from rastrum.page.geometry import as_points, as_polygon, transform
from rastrum.tables._shared.courses import Borders
from rastrum.tables._shared.writing import Writing

OVER = 1.0


def cut_at_borders(lines: Sequence[Line], writing: Writing, columns: Borders, maps: PageMaps) -> list[Line]:
    at = columns.at(writing.middles[:, 1])[1:-1]
    reach = np.minimum(at - writing.starts[:, 0], writing.ends[:, 0] - at) / maps.size
    crossed = (reach > OVER) & writing.is_level
    return [
        part
        for number, line in enumerate(lines)
        for part in (_parts(line, at[crossed[:, number], number], maps) if crossed[:, number].any() else [line])
    ]


def _parts(line: Line, cuts: Array, maps: PageMaps) -> list[Line]:
    baseline, shape = maps.to_cells(line.baseline), as_polygon(maps.to_cells(line.outline))
    x, y = baseline[np.argsort(baseline[:, 0])].T
    _, top, _, bottom = shape.bounds
    parts = []
    for left, right in zip([-np.inf, *cuts], [*cuts, np.inf], strict=True):
        along = np.unique(x.clip(left, right))
        path = np.column_stack([along, np.interp(along, x, y)])[:: 1 if baseline[0, 0] < baseline[-1, 0] else -1]
        window = shapely.box(max(left, x[0] - maps.size), top, min(right, x[-1] + maps.size), bottom)
        piece = max(shapely.get_parts(shape & window), key=lambda each: each.area)
        outline = shapely.get_coordinates(piece.exterior)[:-1]
        parts.append(
            replace(
                line,
                baseline=as_points(transform(path, maps.to_page)),
                outline=as_points(transform(outline, maps.to_page)),
            )
        )
    return parts
