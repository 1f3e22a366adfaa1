"""The baseline under one line's ink."""

import numpy as np

from rastrum.arrays import Array
from rastrum.page.geometry import simplify

SAMPLES = 1500
REACH = 1.5  # line spacings over which the course of a line is averaged
FOOT = 0.55  # the bodies end where the ink per row falls to this share of its peak


def baseline_of(xs: Array, ys: Array, spacing: float | None = None) -> Array:
    """Return the (n, 2) baseline, from first ink to last, of a roughly level line with these pixels.

    Without a line spacing, the height of the ink stands in for it.
    """
    left, right = float(xs.min()), float(xs.max())
    step = max(1, len(xs) // SAMPLES)
    across, down = xs[::step].astype(float), ys[::step].astype(float)
    spacing = spacing or _guess_spacing(across, down)
    knots = np.linspace(left, max(right, left + 1), max(2, round((right - left) / spacing) + 1))
    middle = _middle_course(across, down, knots, spacing)
    foot = _foot(down - np.interp(across, knots, middle), spacing)
    return simplify(np.column_stack([knots, middle + foot]), 0.03 * spacing)


def _guess_spacing(xs: Array, ys: Array) -> float:
    across, down = xs - xs.mean(), ys - ys.mean()
    slope = (across @ down) / (across @ across + down @ down + 1e-9)
    return max(8.0, 7.0 * float(np.abs(down - slope * across).mean()))


def _middle_course(xs: Array, ys: Array, knots: Array, spacing: float) -> Array:
    """Return the middle of the letter bodies at each knot: local straight fits that learn to ignore the loops."""
    offsets = (xs - knots[:, None]) / spacing
    near = np.exp(-0.5 * np.square(offsets / REACH)) + 1e-6
    first, second = near * offsets, near * offsets**2
    weights = np.ones(len(xs))
    # This holds a lone word level, whatever the shape of its letters, and leaves a long line free to slope.
    stiffness = 0.4 * min(1.0, 2 * spacing / (knots[-1] - knots[0]))
    for tolerance in (0.3, 0.2, 0.15, 0.15):
        total, moment = near @ weights, first @ weights
        spread = second @ weights + stiffness * total
        heights, tilted = near @ (weights * ys), first @ (weights * ys)
        mean = heights / total
        slope = (tilted - moment * mean) / (spread - moment**2 / total)
        middle = mean - slope * moment / total
        weights = 1 / (1 + np.square((ys - np.interp(xs, knots, middle)) / (tolerance * spacing))) ** 2
    return middle


def _foot(offsets: Array, spacing: float) -> float:
    """Return how far below the middle the letter bodies end."""
    cell = max(1.0, spacing / 40)
    top = offsets.min()
    rows = np.convolve(np.bincount(((offsets - top) / cell + 0.5).astype(np.intp)), [1, 2, 1])[1:]
    dense = np.flatnonzero(rows >= FOOT * rows.max())
    return float(top + dense[-1] * cell)
