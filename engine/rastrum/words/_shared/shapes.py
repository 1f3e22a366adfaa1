"""Word outlines: the line's outline sliced along the slant, with sides that step around loops and tails."""

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.page import Points
from rastrum.page.geometry import as_points, as_polygon
from rastrum.words._shared.cleaning import pieces_of
from rastrum.words._shared.strips import CORE_BOTTOM, CORE_HEIGHT, CORE_MIDDLE, CORE_TOP, INK, UprightStrip

BANDS = np.array([-25, 0, 15, CORE_TOP - 5, CORE_BOTTOM + 5, 85, 100, 125])  # strip rows at which a side may step
CORE_BAND = 4
MARGIN = 9.0  # strip pixels of paper beside a word
HEADROOM = 6.0  # and above and below it
WHOLE = 0.85  # a piece of ink that lies in one word by this share belongs to it altogether

_STEPS = np.linspace(0, 1, 3)


def word_outlines(strip: UprightStrip, places: Array) -> list[Points]:
    """Return the outlines of the words that part at these columns of the strip, from left to right."""
    lefts, rights, heights = _extents(strip, places)
    (first, top), (last, bottom) = (inside := strip.from_page(strip.outline)).min(axis=0), inside.max(axis=0)
    rows = np.r_[min(top, BANDS[0]) - 20, np.c_[BANDS - 3, BANDS + 3].ravel(), max(bottom, BANDS[-1]) + 20]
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
    columns = np.hstack([starts.repeat(2, axis=1), ends.repeat(2, axis=1)[:, ::-1]])
    corners = np.column_stack([columns.ravel(), np.tile(np.r_[rows, rows[::-1]], len(columns))])
    rings = strip.to_page(corners, rigid=True).reshape(len(columns), -1, 2)
    is_corner = (columns != np.roll(columns, 1, axis=1)) | (columns != np.roll(columns, -1, axis=1))
    shapes = [as_polygon(ring[kept]) for ring, kept in zip(rings, is_corner, strict=True)]
    across = columns.min(axis=1, keepdims=True) - MARGIN, columns.max(axis=1, keepdims=True) + MARGIN
    along = across[0] + (across[1] - across[0]) * np.r_[_STEPS, _STEPS[::-1]]
    edges = strip.to_page(np.column_stack([along.ravel(), heights.repeat(len(_STEPS), axis=1).ravel()]))
    bands = [as_polygon(edge) for edge in edges.reshape(len(columns), -1, 2)]
    parts = shapely.intersection(shapely.intersection(shapes, bands), as_polygon(strip.outline))
    return [_largest_part(part) or _largest_part(shape) for part, shape in zip(parts, shapes, strict=True)]


def _extents(strip: UprightStrip, places: Array) -> tuple[Array, Array, Array]:
    """Return the first and last column of each word's ink in each band, and the rows of its top and bottom."""
    pixels, piece = pieces_of(strip.level_shade > INK)
    ys, xs = np.divmod(pixels, strip.level_shade.shape[1])
    columns, rows = strip.from_level(np.column_stack([xs, ys])).T
    is_writing = ~_rules(piece, columns, rows)[piece]
    piece, columns, rows = piece[is_writing], columns[is_writing], rows[is_writing]
    word, count = np.searchsorted(places, columns), len(places) + 1
    weights = np.where(np.abs(rows - CORE_MIDDLE) < 18, 1, 0.15)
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


def _rules(piece: Array, columns: Array, rows: Array) -> Array:
    """Return which pieces are long, flat and clear of the core: underlines too crooked to have been cleaned away."""
    left, top, right, bottom = bounds = np.full((4, piece.max(initial=0) + 1), [[1e9], [1e9], [-1e9], [-1e9]])
    for bound, extreme, values in zip(bounds, (np.minimum,) * 2 + (np.maximum,) * 2, (columns, rows) * 2, strict=True):
        extreme.at(bound, piece, values)
    is_flat = right - left > np.maximum(40, 3 * (bottom - top))
    is_crumb = (top > CORE_BOTTOM + CORE_HEIGHT) & (bottom - top < 10)  # all that cleaning left of a rule
    return (((top > CORE_BOTTOM) | (bottom < CORE_TOP - 10)) & is_flat) | is_crumb


def _largest_part(shape: shapely.Geometry) -> Points:
    if not isinstance(shape, shapely.Polygon):
        shape = max(shapely.get_parts(shape), key=shapely.area, default=shape)
    return as_points(shapely.get_coordinates(shape.exterior)[:-1]) if shape.area > 0 else ()
