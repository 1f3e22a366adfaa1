"""A grid from the gaps between lines, without a look at the image."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely
from scipy.signal import find_peaks

from rastrum.arrays import Array
from rastrum.page import Line, Points, Separator, Table
from rastrum.page.geometry import as_array, as_points, as_polygon
from rastrum.page.grids import line_bodies, line_height
from rastrum.tables._shared.entries import rows_from_entries
from rastrum.tables._shared.extents import BINS_PER_HEIGHT, Extents, counted, covered, smoothed

SHALLOWEST = 0.7  # the share of the lower of its two hills that still covers a valley between columns
LEAST_DEPTH = 1.2  # of a valley, in square roots of its hill's height, as counts vary by that much by chance
NARROWEST = 0.8  # line heights between two separators
FLUSH = 5  # lines that must start at one place to make it a column's margin
MARGIN_CONFIDENCE = 0.7
INDENT = 0.4  # line heights from a separator to where writing starts
BORDER_MARGIN = 0.3  # line heights between the writing and a border that had to give way to it
NEW_BORDER = 1.5  # line heights from every known border


def grid_from_lines(lines: Sequence[Line], outline: Points) -> Table:
    """Return separators for the lines within an outline: columns at the valleys of their coverage, and rows where
    many columns start an entry at once. Without lines, the table is one cell."""
    inside = shapely.intersects_xy(as_polygon(outline), line_bodies(lines, line_height(lines)))
    extents = Extents.of([line for line, is_in in zip(lines, inside, strict=True) if is_in])
    corners = as_array(outline) @ extents.turn
    (left, top), (right, bottom) = corners.min(axis=0), corners.max(axis=0)
    shear, level = extents.shear(), (top + bottom) / 2
    lefts, rights = extents.upright(shear, level)
    valleys = _valleys(lefts, rights, extents.height)
    valleys = sorted([*valleys, *_margins(lefts, rights, extents.height, [x for x, _ in valleys])])
    margin = BORDER_MARGIN * extents.height
    # The borders lean as the columns do, and must still hold every line that the outline held.
    first, last = min([left, *(lefts + rights) / 2 - margin]), max([right, *(lefts + rights) / 2 + margin])
    stops = [(first, None), *(each for each in valleys if first + margin < each[0] < last - margin), (last, None)]
    columns = [
        Separator(points=as_points([(x + shear * (y - level), y) for y in (top, bottom)]), confidence=confidence)
        for x, confidence in stops
    ]
    homes = np.searchsorted([x for x, _ in stops[1:-1]], (lefts + rights) / 2)
    rows = rows_from_entries(extents, homes, (first, top, last, bottom))
    return Table(row_separators=on_page(rows, extents.turn), column_separators=on_page(columns, extents.turn))


def on_page(levelled: Sequence[Separator], turn: Array) -> tuple[Separator, ...]:
    return tuple(replace(each, points=as_points(as_array(each.points) @ turn.T)) for each in levelled)


def _valleys(lefts: Array, rights: Array, height: float) -> list[tuple[float, float]]:
    """Return the x of each gap between columns, and how sure it is."""
    if len(lefts) < 2:
        return []
    step, origin = height / BINS_PER_HEIGHT, lefts.min() - height
    size = int((rights.max() + height - origin) / step)
    trim = np.minimum(0.15 * height, (rights - lefts) / 4)
    cover = smoothed(covered((lefts + trim - origin) / step, (rights - trim - origin) / step, size), 0.8).round(3)
    places, facts = find_peaks(-cover, prominence=1.2, distance=NARROWEST * BINS_PER_HEIGHT)
    found = []
    for at, depth in zip(places, facts["prominences"], strict=True):
        hill = cover[at] + depth
        if cover[at] <= SHALLOWEST * hill and depth >= LEAST_DEPTH * hill**0.5:
            # Lines start near their rule and end anywhere, so the rule is near the right of a wide valley.
            rises = cover > cover[at] + 0.2 * depth
            start, end = at - np.argmax(rises[at::-1]), at + np.argmax(rises[at:])
            place = max((start + end) / 2, end - INDENT * BINS_PER_HEIGHT)
            found.append((origin + place * step, round(float(min(1, 1.15 * depth / (hill + 1))), 3)))
    return found


def _margins(lefts: Array, rights: Array, height: float, known: Sequence[float]) -> list[tuple[float, float]]:
    """Return the left edges of full columns whose neighbours hold too little writing to leave a valley."""
    if len(lefts) < FLUSH:
        return []
    step, origin = height / BINS_PER_HEIGHT, lefts.min() - height
    starts = smoothed(counted((lefts - origin) / step, int((rights.max() + height - origin) / step)), 2)
    found = []
    for x in origin + step * find_peaks(starts, distance=2 * BINS_PER_HEIGHT)[0]:
        place = x - INDENT * height
        flush = (np.abs(lefts - x) < height / 2).sum()
        crossing = ((lefts < x - height) & (rights > x + height)).sum()
        before = max((each for each in known if each < place), default=-np.inf)
        neighbours = ((lefts + rights > 2 * before) & (rights < x + height / 2) & (lefts < x - height)).sum()
        is_new = all(abs(each - place) > NEW_BORDER * height for each in known)
        if is_new and flush >= max(FLUSH, 3 * crossing) and neighbours >= 2:
            found.append((float(place), MARGIN_CONFIDENCE))
    return found
