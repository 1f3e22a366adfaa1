"""The borders of a table's columns: nearly straight ridges of the detector's map, which few lines run across."""

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.detector.maps import COLUMN_BORDER
from rastrum.detector.page_maps import PageMaps
from rastrum.tables._shared.courses import Borders, best_courses, between_stops, blurred, confidence_of, peaks, read_map
from rastrum.tables._shared.ruling import upright_rules
from rastrum.tables._shared.writing import Writing

LEANS = np.linspace(-0.1, 0.1, 29)
STEP = 0.5  # cells between the places that are tried
FAINTEST = 0.15  # the mean of the map along a border that is still weighed
USUAL = 0.33  # the same at which it is as likely as not
RELATIVE = 0.5  # or this share of the table's plainer borders, if that is more
RULE_WEIGHT = 0.3  # of a plain rule, added to the detector's map
LEAN_COST = 5.0  # for leaning otherwise than the neighbours
BLANK = 0.25  # the weight of a stretch with no writing beside it
CROSSING = 2.5  # what a line across a border weighs against one that starts or ends at it
# In line sizes:
NARROWEST = 0.6
NARROWEST_EMPTY = 1.6  # anything less lies between the strokes of a double rule, or in the fold
OVER = 0.7  # by which a line must reach beyond a border on both sides to run across it
MARGIN = 0.4  # around the writing, where no border is seen
BEYOND = 6.0  # how far from the writing an outer border is looked for
MEETING = 0.3  # line sizes within which two candidates touch, and the weaker is dropped


def column_borders(writing: Writing, maps: PageMaps) -> Borders:
    size, ridges = maps.size, np.ascontiguousarray(maps.layout[..., COLUMN_BORDER])
    (left, top), (right, bottom) = writing.box
    stops = np.linspace(top - size, bottom + size, int((bottom - top) / size) + 3)
    ruling = upright_rules(maps)
    ridges = cv2.blur(ridges + RULE_WEIGHT * ruling, (1, 3))
    # A border is judged where there is writing beside it: a column may be half empty.
    reach = round(2 * size) | 1, round(8 * size) | 1
    weights = BLANK + cv2.dilate(writing.drawn(ridges.shape, size), np.ones(reach, np.uint8))
    places = _straight(ridges, weights, stops, left - BEYOND * size, right + BEYOND * size, size)
    if len(places):
        offsets = np.linspace(-0.6, 0.6, 13) * size
        gains = read_map(ridges, places[..., None] + offsets, stops[:, None]) - 0.02 * offsets**2
        places = places + blurred(best_courses(gains, offsets, 3.0), 2)
    odds = _odds(ridges, weights, stops, places, writing, size)
    places, odds = places[odds > 0], odds[odds > 0]
    return _tidied(stops, places, confidence_of(odds), writing, size)


def _mean_along(ridges: Array, weights: Array, places: Array, stops: Array) -> Array:
    seen, own = read_map(ridges, places, stops), read_map(weights, places, stops)
    return (seen * own).sum(axis=-1) / (own.sum(axis=-1) + 1e-6)


def _straight(ridges: Array, weights: Array, stops: Array, left: float, right: float, size: float) -> Array:
    """Return (candidates, stops). Neighbours lean alike, though the two pages of a book may not."""
    across, down = np.arange(left, right, STEP), stops - stops.mean()
    means = _mean_along(ridges, weights, across[:, None] + LEANS[:, None, None] * down, stops)
    sharpness = blurred(means**2, 5 * size / STEP) * (1 - 0.5 * np.abs(LEANS[:, None]))
    means = means - LEAN_COST * np.abs(LEANS[:, None] - LEANS[sharpness.argmax(axis=0)])
    best = means.max(axis=0)
    found = peaks(best, round(NARROWEST * size / STEP))
    found = found[best[found] > FAINTEST]
    places = across[found, None] + LEANS[means.argmax(axis=0)[found], None] * down
    # A straight line from one true border to the next also gathers much.
    order = np.sign(np.arange(len(found)) - np.arange(len(found))[:, None])
    meet = (order[..., None] * (places[:, [0, -1]] - places[:, None, [0, -1]])).min(axis=2) < MEETING * size
    return places[~(meet & (best[found] > best[found, None])).any(axis=1)]


def _odds(ridges: Array, weights: Array, stops: Array, places: Array, writing: Writing, size: float) -> Array:
    if not len(places):
        return np.zeros(0)
    at = between_stops(stops, places, writing.middles[:, 1])
    before, after = (at - writing.starts[:, 0]) / size, (writing.ends[:, 0] - at) / size
    crossing = ((before > OVER) & (after > OVER)).sum(axis=1)
    heeding = ((np.abs(before + 0.2) < OVER) & (after > before) | (np.abs(after + 0.2) < OVER) & (before > after)).sum(
        axis=1
    )
    seen = _mean_along(ridges, weights, places, stops)
    usual = max(USUAL, RELATIVE * np.percentile(seen, 75))
    return 10 * (seen - usual) + (heeding - CROSSING * crossing) / (heeding + crossing + 6)


def _tidied(stops: Array, places: Array, confidences: Array, writing: Writing, size: float) -> Borders:
    """Drop the weaker border of each sliver, and close the table on both sides."""
    x, y = writing.middles.T
    homes = (between_stops(stops, places, y) < x).sum(axis=0)
    counts, kept = np.bincount(homes, minlength=len(places) + 1).tolist(), list(range(len(places)))
    at = 1
    while at < len(kept):
        width = (places[kept[at]] - places[kept[at - 1]]).mean() / size
        if width < (NARROWEST if counts[at] > 1 else NARROWEST_EMPTY):
            weaker = at - int(confidences[kept[at - 1]] < confidences[kept[at]])
            counts[weaker : weaker + 2] = [counts[weaker] + counts[weaker + 1]]
            del kept[weaker]
        else:
            at += 1
    written = np.flatnonzero(counts)
    inner = kept[written[0] : written[-1]]
    sides = []
    for sign, outer, ends in ((-1, written[0] - 1, writing.starts), (1, written[-1], writing.ends)):
        if 0 <= outer < len(kept):
            sides.append(places[kept[outer]])
        else:
            guide = places[inner[0 if sign < 0 else -1]] if inner else np.zeros(len(stops))
            reach = (sign * (ends[:, 0] - np.interp(ends[:, 1], stops, guide))).max()
            sides.append(guide + sign * (reach + MARGIN * size))
    return Borders(stops, np.array([sides[0], *places[inner], sides[1]]), np.r_[np.nan, confidences[inner], np.nan])
