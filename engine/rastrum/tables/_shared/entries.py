"""Rows from where entries begin: after a gap, in many columns at once."""

from itertools import pairwise, product

import numpy as np
from scipy.signal import find_peaks

from rastrum.arrays import Array
from rastrum.page import Separator
from rastrum.page.edits.table_paths import clear_of_writing
from rastrum.page.geometry import as_points, simplify
from rastrum.tables._shared.extents import Extents, counted, smoothed

# In pitches, the usual distance from one line of a column to the next:
GAP = 1.45  # above a line that starts an entry
TOGETHER = 0.45  # how far the starts of one row lie apart
LOWEST_ROW = 1.3
ABOVE_START = 0.8  # from an entry's first baseline up to the separator
BINS_PER_PITCH = 8

SLOPES = np.linspace(-0.05, 0.05, 21)
KINKS = np.linspace(-0.03, 0.03, 7)  # half the change of slope at the fold of a double page
UNLIKELY = 8.0  # how quickly a bend loses favour with its slope
RUNNING_ON = 0.5  # what a column whose entry goes on weighs against one where another starts
LEAST_VOTE = 1.3  # columns
USUAL_VOTE = 0.3  # of a clear row's vote, which any other must reach
FULL = 0.7, 0.9  # the share of columns that are written in on most, or on many levels, where a row is one line
MOST_LEVELS = 6  # full ones that may still be a single row, such as a printed header
LEAST_STEP = 0.5  # line heights: lines that are nearer share a level
WIDEST_STEP = 2.5  # line heights: a wider gap says nothing of the usual pitch
MOST_OF_TABLE = 0.6  # of all levels: an entry that holds more is several


def rows_from_entries(extents: Extents, homes: Array, box: tuple[float, float, float, float]) -> list[Separator]:
    """Return levelled row separators in a box (left, top, right, bottom), from lines and the column of each."""
    left, top, right, bottom = box
    along = np.linspace(left, right, int(np.clip((right - left) / extents.height, 3, 300)))
    if len(extents) < 2:
        return [Separator(points=as_points([(left, y), (right, y)])) for y in (top, bottom)]
    gaps = _gaps_above(extents.levels, homes)
    steps = gaps[(gaps > LEAST_STEP * extents.height) & (gaps < WIDEST_STEP * extents.height)]
    pitch = float(np.percentile(steps, 35)) if len(steps) else extents.height
    is_start, middle = gaps > GAP * pitch, (left + right) / 2
    slope, kink = _bend(extents, is_start, middle, pitch)
    levels = extents.levels - _drop(extents.middles - middle, slope, kink)
    margin = 0.3 * pitch
    top, bottom = min(top, levels.min() - 2 * margin), max(bottom, levels.max() + margin)
    starts = _starts(levels, homes, is_start, gaps > LEAST_STEP * extents.height, pitch)
    starts = sorted([*starts, *_single_lines(levels, homes, [at for at, _ in starts], pitch)])
    course = _drop(along - middle, slope, kink)
    rows: list[tuple[Array, float | None]] = [(top + course, None)]
    for level, confidence in starts:
        guide = level - min(ABOVE_START * pitch, extents.height) + course
        if (levels < level - 0.6 * pitch).any():
            path = clear_of_writing(along, guide, extents.baselines, extents.height)
            path = np.maximum(path, rows[-1][0] + margin)
            if (path < bottom + course - margin / 2).all():
                rows.append((path, round(confidence, 3)))
    return [
        Separator(points=as_points(simplify(np.column_stack([along, path]), 0.1 * margin + 1)), confidence=confidence)
        for path, confidence in (*rows, (bottom + course, None))
    ]


def _gaps_above(levels: Array, homes: Array) -> Array:
    """Return each line's distance from the one above it in its column; infinite for the first."""
    order = np.lexsort((levels, homes))
    gaps = np.empty(len(levels))
    gaps[order] = np.r_[np.inf, np.where(np.diff(homes[order]) == 0, np.diff(levels[order]), np.inf)]
    return gaps


def _drop(across: Array, slope: float, kink: float) -> Array:
    return slope * across + kink * (np.abs(across) - np.ptp(across) / 4)


def _bend(extents: Extents, is_start: Array, middle: float, pitch: float) -> tuple[float, float]:
    """Return the slope and the kink under which lines, and above all the starts of entries, are most level."""
    across, step = extents.middles - middle, pitch / BINS_PER_PITCH

    # A turned scan tilts rows as it does columns and writing, but a hand may climb and a rule may lean.
    lengths = extents.rights - extents.lefts
    rises = np.array([each[-1, 1] - each[0, 1] for each in extents.baselines])
    likely = np.median([0, -extents.shear(), np.median((rises / lengths)[lengths >= np.percentile(lengths, 75)])])

    def sharpness(bend: tuple[float, float]) -> float:
        places = (extents.levels - _drop(across, *bend)) / step
        places -= places.min() - 9
        starts, every = (smoothed(counted(each, int(places.max()) + 9), 2) for each in (places[is_start], places))
        return float((starts @ starts + 0.1 * every @ every) * (1 - UNLIKELY * (abs(bend[0] - likely) + abs(bend[1]))))

    return max(product(SLOPES.tolist(), KINKS.tolist()), key=sharpness)


def _near(levels: Array, homes: Array, stops: Array, reach: float) -> Array:
    """Return (columns, stops): from 1 where a column has a line at that level, to 0 where it has none near."""
    found = np.zeros((homes.max(initial=0) + 1, len(stops)))
    np.maximum.at(found, homes, np.exp(-0.5 * ((levels[:, None] - stops) / reach) ** 2))
    return found


def _stops(levels: Array, pitch: float) -> Array:
    return np.arange(levels.min() - pitch, levels.max() + pitch, pitch / BINS_PER_PITCH)


def _starts(levels: Array, homes: Array, is_start: Array, is_own: Array, pitch: float) -> list[tuple[float, float]]:
    """Return the levels at which rows start, and how sure each is."""
    stops, follows = _stops(levels, pitch), is_own & ~is_start
    ayes = _near(levels[is_start], homes[is_start], stops, TOGETHER * pitch).sum(axis=0)
    noes = _near(levels[follows], homes[follows], stops, TOGETHER * pitch).sum(axis=0)
    votes = ayes - RUNNING_ON * noes
    peaks, _ = find_peaks(votes, height=LEAST_VOTE, distance=LOWEST_ROW * BINS_PER_PITCH)
    if not len(peaks):
        return []
    clear = np.percentile(votes[peaks], 80)
    kept = peaks[votes[peaks] >= USUAL_VOTE * clear]
    return [(float(stops[at]), float(min(1, 0.3 + 0.8 * votes[at] / max(clear, 3)))) for at in kept]


def _single_lines(levels: Array, homes: Array, starts: list[float], pitch: float) -> list[tuple[float, float]]:
    """Return further rows, where line after line runs through all the columns with no gap to tell them by."""
    stops = _stops(levels, pitch)
    filled = _near(levels, homes, stops, 0.25 * pitch).sum(axis=0) / len(np.unique(homes))
    peaks, _ = find_peaks(filled, height=0.2, distance=0.6 * BINS_PER_PITCH)
    found = []
    for first, last in pairwise([-np.inf, *starts, np.inf]):
        own = peaks[(stops[peaks] > first + 0.6 * pitch) & (stops[peaks] < last - 0.6 * pitch)]
        is_many = len(own) >= MOST_LEVELS or len(own) > MOST_OF_TABLE * len(peaks)
        if is_many and len(np.unique(homes)) > 1 and (np.percentile(filled[own], [25, 60]) > FULL).any():
            found += [(float(stops[at]), float(0.9 * filled[at])) for at in own]
    return found
