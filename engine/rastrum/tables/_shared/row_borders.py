"""The borders of a table's rows. Each is weighed by the detector's map along it, and by the lines that it makes the
first of their cells; the best set of them is chosen as a whole."""

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.detector.maps import ROW_BORDER
from rastrum.detector.page_maps import PageMaps
from rastrum.tables._shared.courses import (
    Borders,
    best_courses,
    between_stops,
    confidence_of,
    log_odds,
    peaks,
    read_map,
)
from rastrum.tables._shared.key_columns import key_lines
from rastrum.tables._shared.row_flow import STEP, row_flow
from rastrum.tables._shared.ruling import level_rules
from rastrum.tables._shared.writing import Writing

# In line sizes:
STRIP = 1.5  # from one stop to the next
FIRST_STRAY = 0.4  # how far a candidate may leave the common flow
STRAY = 1.0  # the same for a chosen border, where its neighbours leave it room
LOWEST = 0.5  # row
BODY = 0.4  # the height of the writing that a border keeps out of
GAP = 1.28  # from the line above, at which a line is as likely to begin a cell as not

RULE_WEIGHT = 0.85  # how much of the way to certainty a plain rule takes the detector's map

# What a course pays at each stop, where the map gives it 1 at most:
THROUGH_WRITING = 0.5
STRAY_COST = 0.15
STIFFNESS = 3.0

# The log odds of a border:
USUAL = 0.36  # the mean of the map along it that speaks neither for nor against it
MAP_WEIGHT = 8.0
CROSS_WEIGHT = 5.0
FIRST_WEIGHT = 0.5
GAP_WEIGHT = 2.0
KEY_VOTE = 2.5  # of all the key columns together
FAR_ABOVE = 1.0  # against one that is not right above a key line
OVERRULED = 0.2  # what is left of all that speaks against it, where key columns decide


def row_borders(writing: Writing, columns: Borders, maps: PageMaps) -> Borders:
    size = maps.size
    left, right = columns.places[0].min(), columns.places[-1].max()
    stops = np.linspace(left, right, int((right - left) / (STRIP * size)) + 2)
    ridges, bodies = _strip_maps(writing, maps)
    pattern = ridges - THROUGH_WRITING * bodies
    top, bottom = writing.box[:, 1]
    lean = np.median(columns.places[:, -1] - columns.places[:, 0]) / np.ptp(columns.stops)
    flow = row_flow(pattern, stops, np.arange(top - 3 * size, bottom + 3 * size, STEP), -lean, size)
    weights = read_map(bodies, stops, flow).sum(axis=0) ** 0.5 + 1e-3
    weights /= weights.mean()
    guides = flow[peaks(read_map(pattern, stops, flow) @ weights, round(0.4 * size / STEP))]
    places = _courses(pattern, stops, guides, np.full(len(guides) + 1, FIRST_STRAY), size)
    seen, through = (read_map(each, stops, places) @ weights / len(stops) for each in (ridges, bodies))
    own = MAP_WEIGHT * (seen - USUAL) - CROSS_WEIGHT * through

    x, y = writing.middles.T
    homes = columns.homes(y, x)
    is_below = between_stops(stops, places, x) < y
    is_apart = places.mean(axis=1) - places.mean(axis=1)[:, None] > LOWEST * size
    starts = _start_odds(writing, homes, size)
    chosen, odds = _best_chain(own, _pair_votes(is_below, homes, y, starts), is_apart)
    is_key = key_lines(is_below[chosen].sum(axis=0), homes, odds) & (writing.in_header < 0.5)
    if is_key.any():
        vote = KEY_VOTE * np.sqrt(len(np.unique(homes))) / len(np.unique(homes[is_key]))
        starts = np.where(is_key, np.maximum(starts, vote), np.maximum(starts, OVERRULED * starts))
        drops = y[is_key] - between_stops(stops, places, x[is_key])
        own = np.maximum(own, OVERRULED * own) - FAR_ABOVE * ~((drops > 0) & (drops < size)).any(axis=1)
        chosen, odds = _best_chain(own, _pair_votes(is_below, homes, y, starts), is_apart)
    room = np.diff(np.r_[-np.inf, guides[chosen].mean(axis=1), np.inf]) / size
    places = _courses(pattern, stops, guides[chosen], (0.45 * room).clip(max=STRAY), size)
    return _closed(stops, places, confidence_of(odds), flow, writing, size)


def _courses(pattern: Array, stops: Array, guides: Array, room: Array, size: float) -> Array:
    """Return the best course near each guide. `room` is how far they may stray into each row, in line sizes."""
    offsets = np.arange(-np.ceil(8 * room.max()), np.ceil(8 * room.max()) + 1, dtype=np.float32) / 8
    if not len(guides):
        return guides
    is_far = (offsets < -room[:-1, None]) | (offsets > room[1:, None])
    costs = (STRAY_COST * np.abs(offsets) + 100 * is_far).astype(np.float32)
    gains = read_map(pattern, stops[:, None], guides[..., None] + size * offsets) - costs[:, None]
    return guides + size * best_courses(gains, offsets, STIFFNESS)


def _strip_maps(writing: Writing, maps: PageMaps) -> tuple[Array, Array]:
    """Return the map of borders and one of the letters' bodies, each averaged across a strip."""
    bodies = writing.drawn(maps.layout.shape, BODY * maps.size)
    strip = (round(STRIP * maps.size) | 1, 1)
    borders = maps.layout[..., ROW_BORDER]
    return cv2.blur(borders + RULE_WEIGHT * (1 - borders) * level_rules(maps), strip), cv2.blur(bodies, strip)


def _start_odds(writing: Writing, homes: Array, size: float) -> Array:
    """Return the log odds that each line begins a cell, by the map and by the gap above it."""
    y = writing.middles[:, 1]
    order = np.lexsort((y, homes))
    gaps = np.empty(len(y))
    gaps[order] = np.r_[np.inf, np.where(np.diff(homes[order]) == 0, np.diff(y[order]), np.inf)]
    return FIRST_WEIGHT * log_odds(writing.is_first) + GAP_WEIGHT * np.log(np.clip(gaps / size, 0.7, 2.5) / GAP)


def _pair_votes(is_below: Array, homes: Array, y: Array, odds: Array) -> Array:
    """Return (borders, borders + 1): the vote of the first lines of the cells between two borders, or below one."""
    count = len(is_below)
    votes = np.zeros((count, count + 1))
    for home in np.unique(homes):
        own = np.flatnonzero(homes == home)
        own = own[np.argsort(y[own])]
        above = np.r_[(~is_below[:, own]).sum(axis=1), len(own)]
        votes += np.r_[odds[own], 0][above[:-1], None] * (above > above[:-1, None])
    return votes / np.sqrt(len(np.unique(homes)))


def _best_chain(own: Array, votes: Array, is_apart: Array) -> tuple[Array, Array]:
    """Return the borders that gain most together, and what would be lost without each."""
    count = len(own) + 2  # with the top and the bottom of the page
    gains = np.full((count, count), -np.inf)
    gains[0, 1:], gains[1:-1, -1] = 0, votes[:, -1]
    gains[1:-1, 1:-1] = np.where(is_apart, votes[:, :-1], -np.inf)
    gains[:, 1:-1] += own
    onward, following = np.zeros(count), np.zeros(count, int)
    for at in range(count - 2, -1, -1):
        options = gains[at, at + 1 :] + onward[at + 1 :]
        onward[at], following[at] = options.max(), at + 1 + options.argmax()
    path = [0]
    while path[-1] < count - 1:
        path.append(int(following[path[-1]]))
    before, kept, after = (np.array(each, int) for each in (path[:-2], path[1:-1], path[2:]))
    return kept - 1, gains[before, kept] + gains[kept, after] - gains[before, after]


def _closed(stops: Array, places: Array, confidences: Array, flow: Array, writing: Writing, size: float) -> Borders:
    """Drop the borders of empty rows, and close the table above and below."""
    x, y = writing.middles.T
    homes = (between_stops(stops, places, x) < y).sum(axis=0)
    written = np.unique(homes)
    inner = written[1:] - 1
    levels = between_stops(stops, flow, x) < y
    top = flow[max(0, levels.sum(axis=0).min() - round(0.8 * size / STEP))]
    bottom = flow[min(len(flow) - 1, levels.sum(axis=0).max() + round(0.6 * size / STEP))]
    places = np.array([places[written[0] - 1] if written[0] else top, *places[inner], bottom])
    return Borders(stops, np.maximum.accumulate(places, axis=0), np.r_[np.nan, confidences[inner], np.nan])
