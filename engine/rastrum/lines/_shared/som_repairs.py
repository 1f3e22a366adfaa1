"""The three repairs of the Kohonen map. Rows are the y of their nodes, as (rows, nodes)."""

import numpy as np

from rastrum.arrays import Array

TOO_CLOSE = 0.5  # of the spacing

PARTED = 0.4  # of the spacing, to each side: nearly on the two lines that tore a row


def mean_spacing(rows: Array, fallback: float) -> float:
    return float(np.ptp(rows.mean(axis=1)) / (len(rows) - 1)) if len(rows) > 1 else fallback


def torn_row(moved: Array, factor: float) -> int | None:
    """Return the row that has moved most, if that is more than `factor` times the mean."""
    return int(moved.argmax()) if moved.max() > factor * moved.mean() else None


def insert_row(rows: Array, torn: int, spacing: float) -> Array:
    """Put two rows in the place of one that is torn between two lines, one towards each."""
    return np.vstack([rows[:torn], rows[torn] - PARTED * spacing, rows[torn] + PARTED * spacing, rows[torn + 1 :]])


def remove_doubles(rows: Array, spacing: float) -> Array:
    """Remove each row that lies wholly within half the spacing of another. The straighter of the two stays."""
    rows = _from_the_top(rows)
    while True:
        doubled = np.flatnonzero(_too_close(rows, spacing).all(axis=1))
        if len(doubled) == 0:
            return rows
        rows = np.delete(rows, _odder_of_pair(rows, doubled[0]), axis=0)


def relay_rows(rows: Array, spacing: float) -> Array:
    """Where two rows are too close only in part, lay the odder one anew, parallel to the other at the spacing."""
    rows = _from_the_top(rows)
    for upper in np.flatnonzero(_too_close(rows, spacing).any(axis=1)).tolist():
        close = _too_close(rows[upper : upper + 2], spacing)
        if close.all() or not close.any():
            continue
        if _odder_of_pair(rows, upper) == upper:
            rows[upper] = rows[upper + 1] - spacing
        else:
            rows[upper + 1] = rows[upper] + spacing
    return rows


def _from_the_top(rows: Array) -> Array:
    return rows[np.argsort(rows.mean(axis=1), kind="stable")]


def _too_close(rows: Array, spacing: float) -> Array:
    return np.abs(np.diff(rows, axis=0)) < TOO_CLOSE * spacing


def _odder_of_pair(rows: Array, upper: int) -> int:
    """Return whichever of this row and the next departs more from the shape that the rows have in common."""
    shapes = rows - rows.mean(axis=1, keepdims=True)
    usual = np.median(shapes, axis=0) if len(rows) > 2 else 0
    return int(upper + np.abs(shapes[upper : upper + 2] - usual).sum(axis=1).argmax())
