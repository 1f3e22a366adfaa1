"""Word outlines: the line's outline sliced along the slant, with sides that step around loops and tails."""

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.measure.components import find_components
from rastrum.page import Points
from rastrum.page.geometry import as_points, as_polygon
from rastrum.words.strips import CORE_BOTTOM, CORE_MIDDLE, CORE_TOP, INK, Strip

BANDS = np.array([-25, 0, 15, CORE_TOP - 5, CORE_BOTTOM + 5, 85, 100, 125])  # strip rows at which a side may step
CORE_BAND = 4
MARGIN = 9.0  # strip pixels of paper beside a word
WHOLE = 0.85  # a piece of ink that lies in one word by this share belongs to it altogether


def word_outlines(strip: Strip, places: Array) -> list[Points]:
    """Return the outlines of the words that part at these columns of the strip, from left to right."""
    lefts, rights = _extents(strip, places)
    stops = np.r_[-np.inf, places, np.inf]
    line = as_polygon(strip.outline)
    inside = strip.from_page(strip.outline)
    rows = np.r_[min(inside[:, 1].min(), BANDS[0]) - 20, np.c_[BANDS - 3, BANDS + 3].ravel(), 0]
    rows[-1] = max(inside[:, 1].max(), BANDS[-1]) + 20
    outlines = []
    for number, (left, right) in enumerate(zip(lefts, rights, strict=True)):
        start, end = np.clip(stops[number : number + 2], inside[:, 0].min(), inside[:, 0].max())
        if np.isfinite(left).any():
            start, end = max(start, left.min() - MARGIN), min(end, right.max() + MARGIN)
        before = rights[:number].max(axis=0, initial=-np.inf)
        after = lefts[number + 1 :].min(axis=0, initial=np.inf)
        starts = np.minimum(np.minimum(np.maximum(start, before + 2), left - 2), end - 1)
        ends = np.maximum(np.maximum(np.minimum(end, after - 2), right + 2), np.maximum(starts, start) + 1)
        starts[CORE_BAND], ends[CORE_BAND] = start, max(end, start + 1)
        sides = [_side(side, rows) for side in (starts, ends)]
        shape = as_polygon(strip.to_page(np.vstack([sides[0], sides[1][::-1]]), rigid=True))
        outlines.append(_largest_part(shape.intersection(line)) or _largest_part(shape))
    return outlines


def _extents(strip: Strip, places: Array) -> tuple[Array, Array]:
    """Return the first and last column of each word's ink in each band."""
    pieces = find_components(strip.level_shade > INK)
    ys, xs = np.divmod(np.flatnonzero(pieces.labels), pieces.labels.shape[1])
    columns, rows = strip.from_level(np.column_stack([xs, ys])).T
    piece, word, count = pieces.labels[ys, xs], np.searchsorted(places, columns), len(places) + 1
    weights = np.where(np.abs(rows - CORE_MIDDLE) < 18, 1, 0.15)
    shares = np.bincount(piece * count + word, weights, (len(pieces) + 1) * count).reshape(-1, count)
    is_whole = shares.max(axis=1) >= WHOLE * shares.sum(axis=1)
    band = np.searchsorted(BANDS, rows)
    word = np.where(is_whole[piece] & (band != CORE_BAND), shares.argmax(axis=1)[piece], word)
    lefts, rights = np.full((2, count, len(BANDS) + 1), [[[np.inf]], [[-np.inf]]])
    np.minimum.at(lefts.ravel(), word * lefts.shape[1] + band, columns)
    np.maximum.at(rights.ravel(), word * lefts.shape[1] + band, columns)
    return lefts, rights


def _side(columns: Array, rows: Array) -> Array:
    points = np.column_stack([np.repeat(columns, 2), rows])
    steps = np.diff(points[:, 0]) != 0
    return points[np.r_[True, steps[:-1] | steps[1:], True]]


def _largest_part(shape: shapely.Geometry) -> Points:
    parts = [part for part in shapely.get_parts(shape) if part.geom_type == "Polygon" and part.area > 0]
    return as_points(shapely.get_coordinates(max(parts, key=shapely.area).exterior)[:-1]) if parts else ()
