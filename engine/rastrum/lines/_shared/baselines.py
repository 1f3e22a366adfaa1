"""The baseline under one line's ink."""

from collections.abc import Sequence

import numpy as np

from rastrum.arrays import Array
from rastrum.page.geometry import simplify

SAMPLES = 1000
SWEEP_REACH, REACH = 4.0, 1.5  # line spacings over which the course of a line is averaged
STIFFNESS = 0.8  # holds a lone word level, whatever the shape of its letters
FOOT = 0.55  # the bodies end where the ink per row falls to this share of its peak

SWEEP_TOLERANCES, TOLERANCES = (0.4, 0.3), (0.2, 0.15, 0.15, 0.15)  # line spacings; further ink counts less, by round
SIMPLIFIED = 0.03  # line spacings by which a baseline may stray to save a point
SPACING_IN_SPREADS, LEAST_SPACING = 7.0, 8.0  # a lone line's spacing: times its ink's mean offset, and in pixels


def baseline_of(xs: Array, ys: Array, spacing: float | None = None) -> Array:
    """Return the (n, 2) baseline, from first ink to last, of a roughly level line with these pixels.

    Without a line spacing, the height of the ink stands in for it.
    """
    left, right = float(xs.min()), float(xs.max())
    step = 1 + len(xs) // SAMPLES
    across, down = xs[::step].astype(float), ys[::step].astype(float)
    spacing = spacing or _guess_spacing(across, down)
    knots = np.linspace(left, max(right, left + 1), max(2, round((right - left) / spacing) + 1))
    middle = _middle_course(across, down, knots, spacing)
    foot = _foot(down - np.interp(across, knots, middle), spacing)
    return simplify(np.column_stack([knots, middle + foot]), SIMPLIFIED * spacing)


def _guess_spacing(xs: Array, ys: Array) -> float:
    across, down = xs - xs.mean(), ys - ys.mean()
    slope = (across @ down) / (across @ across + down @ down + 1e-9)
    return max(LEAST_SPACING, SPACING_IN_SPREADS * float(np.abs(down - slope * across).mean()))


def _middle_course(xs: Array, ys: Array, knots: Array, spacing: float) -> Array:
    """Return the middle of the letter bodies at each knot: the line's broad sweep, and the small turns on top of it."""
    sweep = _local_fits(xs, ys, knots, spacing, SWEEP_REACH, SWEEP_TOLERANCES)
    return sweep + _local_fits(xs, ys - np.interp(xs, knots, sweep), knots, spacing, REACH, TOLERANCES)


def _local_fits(xs: Array, ys: Array, knots: Array, spacing: float, reach: float, tolerances: Sequence[float]) -> Array:
    """Return the height of a straight fit around each knot. From round to round it learns to ignore the loops."""
    offsets = ((xs - knots[:, None]) / spacing).astype(np.float32)
    near = np.exp(-0.5 * np.minimum(np.square(offsets / reach), 28))  # never 0, so a knot in a wide gap has a fit too
    first, second = near * offsets, near * offsets * offsets
    weights, level = np.ones(len(xs)), ys.mean()
    for tolerance in tolerances:
        terms = np.column_stack([weights, weights * (ys - level)]).astype(np.float32)
        (total, heights), (moment, tilted) = (near @ terms).T, (first @ terms).T
        spread = second @ terms[:, 0] + STIFFNESS * total
        mean = heights / total
        slope = (tilted - moment * mean) / (spread - moment**2 / total)
        middle = level + mean - slope * moment / total
        weights = 1 / (1 + np.square((ys - np.interp(xs, knots, middle)) / (tolerance * spacing))) ** 2
    return middle


def _foot(offsets: Array, spacing: float) -> float:
    """Return how far below the middle the letter bodies end."""
    cell = max(1.0, spacing / 40)
    top = offsets.min()
    rows = np.convolve(np.bincount(((offsets - top) / cell + 0.5).astype(np.intp)), [1, 2, 1])[1:]
    dense = np.flatnonzero(rows >= FOOT * rows.max())
    return float(top + dense[-1] * cell)
