"""Cutting found lines where they run from one column into the next."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.detector.evidence import CELL
from rastrum.detector.maps import COLUMN_BORDER, END, START
from rastrum.detector.page_maps import PageMaps
from rastrum.detector.sampling import sample
from rastrum.page import Line
from rastrum.page.geometry import as_points, as_polygon, transform
from rastrum.tables._shared.courses import Borders
from rastrum.tables._shared.writing import Writing

# In line sizes:
OVER = 0.7  # the shortest part; less is a word that overran its cell
NEAR = 0.5  # how far from the border the cut may fall

NARROW_SHARE = 0.5  # of a column too narrow for that
PARTED = 0.5  # the evidence from which a line is two: a remark or a heading runs on without a break
MAP_SHARE = 0.3  # of that evidence; the rest is from the marks of lines' starts and ends
CUT_CONFIDENCE = 0.7  # the detector took the parts for one line, so they are worth a look


def cut_at_borders(lines: Sequence[Line], writing: Writing, columns: Borders, maps: PageMaps) -> list[Line]:
    every = columns.at(writing.middles[:, 1])
    borders, enough = every[1:-1], (NARROW_SHARE * np.diff(every, axis=0)).clip(NEAR * maps.size, OVER * maps.size)
    crossed = (borders - writing.starts[:, 0] > enough[:-1]) & (writing.ends[:, 0] - borders > enough[1:])
    crossed &= writing.is_level
    parts = [[line] for line in lines]
    for number in np.flatnonzero(crossed.any(axis=0)).tolist():
        baseline = maps.to_cells(lines[number].baseline)
        if cuts := _breaks(baseline, borders[crossed[:, number], number], maps):
            parts[number] = _parts(lines[number], baseline, cuts, maps)
    return [part for each in parts for part in each]


def _breaks(baseline: Array, borders: Array, maps: PageMaps) -> list[float]:
    """Return the x near each border at which the detector saw something of one line's end and another's start."""
    x, y = baseline[np.argsort(baseline[:, 0])].T
    breaks: list[float] = []
    for border in borders:
        along = border + np.linspace(-NEAR, NEAR, 13) * maps.size
        points = np.column_stack([along, np.interp(along, x, y)])
        fine = (points + 0.5) * CELL - 0.5 + np.array([[[0, rise]] for rise in (-2, 0, 2)])
        marks = sample(maps.lines, fine).max(axis=0)[:, [START, END]]
        seen = (1 - MAP_SHARE) * marks.max(axis=0).mean() + MAP_SHARE * sample(maps.layout, points)[
            :, COLUMN_BORDER
        ].max()
        place = float(np.average(along, weights=marks.sum(axis=1) ** 2 + 1e-3))
        if seen > PARTED and place > max(breaks, default=-np.inf) + NEAR * maps.size:
            breaks.append(place)
    return breaks


def _parts(line: Line, baseline: Array, cuts: Sequence[float], maps: PageMaps) -> list[Line]:
    shape = as_polygon(maps.to_cells(line.outline or line.baseline))
    x, y = baseline[np.argsort(baseline[:, 0])].T
    left, top, right, bottom = shape.bounds
    parts = []
    for first, last in pairwise([min(left, x[0]), *cuts, max(right, x[-1])]):
        along = np.unique(x.clip(first, last))
        path = np.column_stack([along, np.interp(along, x, y)])[:: 1 if baseline[0, 0] < baseline[-1, 0] else -1]
        pieces = shapely.get_parts(shape & shapely.box(first, top, last, bottom))
        piece = max(pieces, key=lambda each: each.area, default=shapely.Polygon())
        outline = shapely.get_coordinates(piece)[:-1] if piece.area else path
        parts.append(
            replace(
                line,
                baseline=as_points(transform(path, maps.to_page)),
                outline=as_points(transform(outline, maps.to_page)),
                confidence=min(line.confidence or 1, CUT_CONFIDENCE),
            )
        )
    return parts
