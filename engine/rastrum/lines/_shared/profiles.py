"""Ink per row, and its peaks and valleys."""

import cv2
import numpy as np

from rastrum.arrays import Array, Mask


def strip_profiles(text: Mask, lefts: Array, rights: Array) -> Array:
    """Return the row sums of each vertical strip, as (strips, height)."""
    sums = cv2.integral(text.view(np.uint8))
    return np.diff(sums[:, rights] - sums[:, lefts], axis=0).T.astype(np.float32)


def gaussian_smoothed(profiles: Array, sigma: float) -> Array:
    """Smooth one profile, or each row of several."""
    sigma = max(sigma, 0.1)
    rows = np.atleast_2d(profiles).astype(np.float64)
    smooth = cv2.GaussianBlur(rows, (int(8 * sigma) | 1, 1), sigma, borderType=cv2.BORDER_CONSTANT)
    return smooth.reshape(profiles.shape)


def averaged(profiles: Array, width: float) -> Array:
    """Take the moving average of one profile, or of each row of several."""
    rows = np.atleast_2d(profiles).astype(np.float64)
    return cv2.blur(rows, (int(width) | 1, 1), borderType=cv2.BORDER_CONSTANT).reshape(profiles.shape)


def find_extrema(profile: Array) -> Array:
    """Return the rows of the minima and maxima in turn. The first and last are the minima at the two ends.

    A flat stretch counts once, at its middle. Beyond the ends there is taken to be no ink.
    """
    steps = np.sign(np.diff(np.r_[0, np.maximum(profile, 0).round(6), 0]))
    moving = np.flatnonzero(steps)
    if len(moving) == 0:
        return np.empty(0, np.intp)
    turns = np.flatnonzero(np.diff(steps[moving]))
    return np.r_[-1, (moving[turns] + moving[turns + 1] - 1) // 2, len(profile)]


def prune_extrema(profile: Array, extrema: Array, share: float = 0.25) -> Array:
    """Remove neighbouring pairs that differ by less than `share` of the largest such difference.

    It is one pass from the top; of three in a row, the closer pair goes first. The two ends always stay.
    """
    if len(extrema) == 0:
        return extrema
    rows, values = extrema.tolist(), np.r_[0, profile[extrema[1:-1]], 0].tolist()
    limit = share * np.abs(np.diff(values)).max()
    place = 0
    while place < len(rows) - 1:
        difference = abs(values[place] - values[place + 1])
        if difference >= limit:
            place += 1
            continue
        closer_next = place + 2 < len(rows) and abs(values[place + 1] - values[place + 2]) < difference
        first = min(max(place + closer_next, 1), len(rows) - 3)
        del rows[first : first + 2], values[first : first + 2]
        place = min(place, first - 1)
    return np.array(rows)


def runs_of(marked: Mask) -> Array:
    """Return the start and the end (exclusive) of each run of true values, as (n, 2)."""
    return np.flatnonzero(np.diff(np.r_[0, marked, 0])).reshape(-1, 2)


def profile_graph(profile: Array, left: float, width: float, peak: float | None = None) -> Array:
    """Return a profile as a polyline over the strip that it measures, with `peak` at the strip's far side."""
    peak = float(profile.max()) if peak is None else peak
    return np.column_stack([left + profile * width / max(peak, 1e-9), np.arange(len(profile))])
