"""Measuring how far the lines of a page slope."""

import numpy as np

from rastrum.arrays import Array, Mask

SAMPLES = 12_000
CLEAR_GAIN = 1.05  # a slope must sharpen the profile by this much, or the page counts as level
BENT = 4.0  # degrees between the slopes of the left and the right half
LEAST_HALF = 6  # line spacings; a narrower half has no sure slope

FEWEST_POINTS = 20  # pixels of writing; with fewer the page counts as level
LEAST_WIDTH = 3  # line spacings; narrower writing shows no slope

STEEPEST = 20.0  # degrees
ROWS_PER_LINE = 12  # of the profile, so that four of them are a third of a line


def measure_skew(text: Mask, line_spacing: float, limit: float = STEEPEST) -> float:
    """Return the slope in degrees (clockwise, up to `limit` either way) along which the row sums are sharpest."""
    found = np.flatnonzero(text)
    ys, xs = np.divmod(found[:: max(1, len(found) // SAMPLES)], text.shape[1])
    if len(xs) < FEWEST_POINTS or np.ptp(xs) < LEAST_WIDTH * line_spacing:
        return 0.0
    across, down = (xs - xs.mean()) / line_spacing, ys / line_spacing
    coarse = np.arange(-limit, limit + 0.1, 1.0)
    on_left = across < np.median(across)
    halves = [side for side in (on_left, ~on_left) if side.any() and np.ptp(across[side]) >= LEAST_HALF]
    slopes = [_sharpest(across[side], down[side], coarse) for side in halves]
    if len(slopes) == 2 and np.ptp(slopes) >= BENT:
        return float(np.mean(slopes))  # levelling one half of a bent page would tilt the other all the more
    fine = _sharpest(across, down, coarse) + np.linspace(-0.8, 0.8, 9)
    scores = [_sharpness(across, down, angle) for angle in fine]
    return round(float(fine[np.argmax(scores)]), 1) if max(scores) > CLEAR_GAIN * _sharpness(across, down, 0) else 0.0


def _sharpest(across: Array, down: Array, angles: Array) -> float:
    return float(angles[np.argmax([_sharpness(across, down, angle) for angle in angles])])


def _sharpness(across: Array, down: Array, degrees: float) -> float:
    """Return the energy of the profile's changes over a third of a line, which ignores the outline of the block."""
    rows = down * np.cos(np.radians(degrees)) - across * np.sin(np.radians(degrees))
    profile = np.bincount(((rows - rows.min()) * ROWS_PER_LINE).astype(np.intp))
    return float(np.square(np.convolve(profile, [1, 1, 1, 1, -1, -1, -1, -1])).sum())
