"""Word outlines: the line's outline sliced along the slant, with sides that step around loops and tails."""

import cv2
import numpy as np
import shapely

from rastrum.arrays import Array, Mask
from rastrum.page import Points
from rastrum.page.geometry import as_points, as_polygon
from rastrum.words._shared.strips import CORE_BOTTOM, CORE_HEIGHT, CORE_MIDDLE, CORE_TOP, INK, UprightStrip

BANDS = np.array([-25, 0, 15, CORE_TOP - 5, CORE_BOTTOM + 5, 85, 100, 125])  # strip rows at which a side may step
CORE_BAND = 4
MARGIN = 9.0  # strip pixels of paper beside a word
HEADROOM = 6.0  # and above and below it
WHOLE = 0.85  # a piece of ink that lies in one word by this share belongs to it altogether
STEP_REACH = 3  # rows above and below a band's border, over which a side steps

BODY_REACH, LOOP_WEIGHT = 18, 0.15  # rows from the core's middle; ink beyond says little of which word a piece is in
SHORTEST_UNDERLINE, UNDERLINE_ASPECT = 40, 3  # strip pixels; length over height

_ROWS = np.r_[-np.inf, np.c_[BANDS - STEP_REACH, BANDS + STEP_REACH].ravel(), np.inf]
_BAND_OF_ROW = np.arange(len(_ROWS)) // 2


def word_outlines(strip: UprightStrip, places: Array) -> list[Points]:
    """Return the outlines of the words that part at these columns of the strip, from left to right."""
    lefts, rights, heights = _extents(strip, places)
    first, last = (inside := strip.from_page(strip.outline)[:, 0]).min(), inside.max()
    stops = np.clip(np.r_[first, places, last], first, last)[:, None]
    has_ink = np.isfinite(lefts).any(axis=1, keepdims=True)
    start = np.where(has_ink, np.maximum(stops[:-1], lefts.min(axis=1, keepdims=True) - MARGIN), stops[:-1])
    end = np.where(has_ink, np.minimum(stops[1:], rights.max(axis=1, keepdims=True) + MARGIN), stops[1:])
    nowhere = np.full_like(lefts[:1], np.inf)
    before = np.maximum.accumulate(np.vstack([-nowhere, rights[:-1]]))
    after = np.minimum.accumulate(np.vstack([nowhere, lefts[:0:-1]]))[::-1]
    starts = np.minimum(np.minimum(np.maximum(start, before + 2), lefts - 2), end - 1)
    ends = np.maximum(np.maximum(np.minimum(end, after - 2), rights + 2), np.maximum(starts, start) + 1)
    starts[:, CORE_BAND], ends[:, CORE_BAND] = start[:, 0], np.maximum(end, start + 1)[:, 0]
    shapes = _shapes(strip, starts, ends, heights)
    parts = shapely.intersection(shapes, as_polygon(strip.outline))
    is_plain = (shapely.get_type_id(parts) == shapely.GeometryType.POLYGON) & (shapely.area(parts) > 0)
    corners, owners = shapely.get_coordinates(shapely.get_exterior_ring(parts), return_index=True)
    points, firsts = as_points(corners), np.searchsorted(owners, np.arange(len(parts) + 1)).tolist()
    return [
        points[firsts[at] : firsts[at + 1] - 1] if is_plain[at] else _largest_part(part) or _largest_part(shapes[at])
        for at, part in enumerate(parts)
    ]


def _shapes(strip: UprightStrip, starts: Array, ends: Array, heights: Array) -> Array:
    """Return each word's polygon on the page, from its sides in each band and the rows of its top and bottom."""
    top, bottom = heights[:, :1], heights[:, 1:]
    # Bands beyond a word's ink shrink to its top or bottom, with the sides of the last band that it reaches.
    bands = np.clip(_BAND_OF_ROW, np.searchsorted(BANDS - STEP_REACH, top), np.searchsorted(BANDS + STEP_REACH, bottom))
    rows = np.clip(_ROWS, top, bottom)
    lefts, rights = np.take_along_axis(starts, bands, 1), np.take_along_axis(ends, bands, 1)[:, ::-1]
    low, high = (lefts[:, -1:] + rights[:, :1]) / 2, (lefts[:, :1] + rights[:, -1:]) / 2  # to follow a bent baseline
    columns, rows = np.hstack([lefts, low, rights, high]), np.hstack([rows, bottom, rows[:, ::-1], top])
    rings = strip.to_page(np.column_stack([columns.ravel(), rows.ravel()]), rigid=True).reshape(len(columns), -1, 2)
    steps = np.diff(columns, axis=1, append=columns[:, :1]) != 0
    return _polygons(rings, steps | np.roll(steps, 1, axis=1))


def _extents(strip: UprightStrip, places: Array) -> tuple[Array, Array, Array]:
    """Return the first and last column of each word's ink in each band, and the rows of its top and bottom."""
    xs, ys, piece, lengths = _run_ends(strip.level_shade > INK)
    columns, rows = strip.from_level(np.column_stack([xs, ys])).T
    is_writing = ~_rules(piece, columns, rows)[piece]
    piece, columns, rows = piece[is_writing], columns[is_writing], rows[is_writing]
    word, count = np.searchsorted(places, columns), len(places) + 1
    weights = np.where(np.abs(rows - CORE_MIDDLE) < BODY_REACH, 1, LOOP_WEIGHT) * lengths[is_writing]
    shares = np.bincount(piece * count + word, weights, (piece.max(initial=0) + 1) * count).reshape(-1, count)
    is_whole = shares.max(axis=1) >= WHOLE * shares.sum(axis=1)
    band = np.searchsorted(BANDS, rows)
    word = np.where(is_whole[piece] & (band != CORE_BAND), shares.argmax(axis=1)[piece], word)
    lefts, rights = np.full((2, count, len(BANDS) + 1), [[[np.inf]], [[-np.inf]]])
    np.minimum.at(lefts.ravel(), word * lefts.shape[1] + band, columns)
    np.maximum.at(rights.ravel(), word * lefts.shape[1] + band, columns)
    tops, bottoms = np.full(count, float(CORE_TOP)), np.full(count, float(CORE_BOTTOM))
    np.minimum.at(tops, word, rows)
    np.maximum.at(bottoms, word, rows)
    return lefts, rights, np.column_stack([tops - HEADROOM, bottoms + HEADROOM])


def _run_ends(ink: Mask) -> tuple[Array, Array, Array, Array]:
    """Return x, y, connected piece and length for both ends of each level run of ink, which stand for all of it."""
    padded = cv2.copyMakeBorder(ink.view(np.uint8), 0, 0, 1, 1, cv2.BORDER_CONSTANT).ravel()
    ys, xs = np.divmod(np.flatnonzero(padded[1:] != padded[:-1]), ink.shape[1] + 2)
    lengths = np.repeat(xs[1::2] - xs[::2], 2)
    xs[1::2] -= 1
    return xs, ys, cv2.connectedComponents(ink.view(np.uint8))[1][ys, xs], lengths


def _polygons(corners: Array, kept: Mask) -> Array:
    """Return a valid polygon for each row of (n, corners, 2), of the corners that are kept."""
    polygons = shapely.polygons(shapely.linearrings(corners[kept], indices=kept.nonzero()[0]))
    for at in np.flatnonzero(~shapely.is_valid(polygons)):
        polygons[at] = as_polygon(corners[at, kept[at]])
    return polygons


def _rules(piece: Array, columns: Array, rows: Array) -> Array:
    """Return which pieces are long, flat and clear of the core: underlines too crooked to have been cleaned away."""
    left, top, right, bottom = bounds = np.full((4, piece.max(initial=0) + 1), [[1e9], [1e9], [-1e9], [-1e9]])
    for bound, extreme, values in zip(bounds, (np.minimum,) * 2 + (np.maximum,) * 2, (columns, rows) * 2, strict=True):
        extreme.at(bound, piece, values)
    is_flat = right - left > np.maximum(SHORTEST_UNDERLINE, UNDERLINE_ASPECT * (bottom - top))
    is_crumb = (top > CORE_BOTTOM + CORE_HEIGHT) & (bottom - top < 10)  # all that cleaning left of a rule
    return (((top > CORE_BOTTOM) | (bottom < CORE_TOP - 10)) & is_flat) | is_crumb


def _largest_part(shape: shapely.Geometry) -> Points:
    if not isinstance(shape, shapely.Polygon):
        shape = max(shapely.get_parts(shape), key=shapely.area, default=shape)
    return as_points(shapely.get_coordinates(shape.exterior)[:-1]) if shape.area > 0 else ()
