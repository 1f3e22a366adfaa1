"""A line's outline, from its baseline and the ink.

The line is straightened into a strip. Two seams, the cheapest paths between it and its neighbours, say which ink is
its own, and the outline is then drawn close around that ink.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import ArrayLike

from rastrum.arrays import Affine, Array, Grey, Mask
from rastrum.lines._shared.seams import cheapest_seams
from rastrum.lines._shared.spacing import line_spacings
from rastrum.page import Points
from rastrum.page.geometry import as_array, invert, length, resample, simplify, transform, valid_outline

ROWS = 32  # of a strip, to one line spacing
COLUMNS = 16
ABOVE, BELOW = 42, 28  # rows on either side of the baseline
OVERHANG = 3  # columns beyond either end
LEAST_ABOVE, LEAST_BELOW = 7, 2
MOST_COLUMNS = 4000
CLEARANCE = 2  # rows between the ink and the outline
PULL = 0.0016  # of a seam to its usual height, against cutting ink

IS_INK = 0.4  # darkness from 0 to 1, from which an outline must keep clear
BODY = 10  # rows above the baseline in which the strength of the ink is measured

_ROW_OFFSETS = np.array([np.ones(ABOVE + 1 + BELOW), np.arange(-ABOVE, BELOW + 1)], np.float32)
_LEVELS = np.arange(256, dtype=np.float32)


@dataclass(frozen=True, eq=False)
class _LineBand:
    ink: Array  # (columns, ABOVE + 1 + BELOW), 0 to 1
    neighbours: Mask  # where other baselines run
    centres: Array
    row_step: Array  # (columns, 2), one row down


def trace_outlines(
    grey: Grey,
    baselines: Sequence[ArrayLike],
    only: Sequence[int] | None = None,
    ink: Mask | None = None,
    sizes: Sequence[float] | None = None,
) -> list[Points]:
    """Return the outlines of all baselines, or of those whose index is in `only`. Each is a valid polygon.

    `sizes` gives each line's spacing where that is known; otherwise it is measured from the baselines.
    """
    lines = [_extended(as_array(each)) for each in baselines]
    chosen = list(range(len(lines)) if only is None else only)
    if not chosen:
        return []
    spacings = line_spacings(lines, max(grey.shape) / 30, chosen) if sizes is None else np.array(sizes)[chosen]
    spacings = np.maximum(spacings, 4.0)
    strokes, to_map = _stroke_map(grey, ink, np.vstack([lines[index] for index in chosen]), spacings)
    owners = _baseline_map(strokes.shape, [transform(line, to_map) for line in lines])
    strips = [
        _straightened(strokes, owners, index, transform(lines[index], to_map), spacing * to_map[0, 0])
        for index, spacing in zip(chosen, spacings, strict=True)
    ]
    tops = cheapest_seams(
        [_costs(each.ink[:, ABOVE::-1], each.neighbours[:, ABOVE::-1], 0.68, LEAST_ABOVE) for each in strips]
    )
    bottoms = cheapest_seams(
        [_costs(each.ink[:, ABOVE:], each.neighbours[:, ABOVE:], 0.3, LEAST_BELOW) for each in strips]
    )
    back = invert(to_map)
    return [valid_outline(transform(_outline(*each), back)) for each in zip(strips, tops, bottoms, strict=True)]


def _extended(baseline: Array) -> Array:
    """Give a baseline of one point a direction."""
    return baseline if length(baseline) > 0 else baseline[0] + np.array([[0.0, 0.0], [1.0, 0.0]])


def _stroke_map(grey: Grey, ink: Mask | None, points: Array, spacings: Array) -> tuple[Array, Affine]:
    """Return how dark the strokes around the points are, at a size that suits the strips, and the map to it."""
    spacing, reach, limit = float(np.median(spacings)), 2 * spacings.max(), np.array(grey.shape[::-1])
    low = (points.min(axis=0) - reach).clip(0, limit - 1).astype(int)
    high = (points.max(axis=0) + reach).clip(low + 1, limit).astype(int)
    scale = min(1.0, 1.2 * ROWS / spacing)
    size = np.maximum(1, ((high - low) * scale).round().astype(int))
    window = np.s_[low[1] : high[1], low[0] : high[0]]
    source = grey[window] if ink is None else ink[window].astype(np.uint8) * np.uint8(255)
    small = cv2.resize(source, tuple(size.tolist()), interpolation=cv2.INTER_AREA if scale < 0.5 else cv2.INTER_LINEAR)
    if ink is None:
        side = max(3, round(0.3 * spacing * scale)) | 1
        paper = cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((side, side), np.uint8))
        small = cv2.divide(paper - small, cv2.add(paper, 8), scale=255)
    scales = size / (high - low)
    # A strip's columns are further apart than its rows, and must not step over a thin stroke.
    return cv2.dilate(small, np.ones((2, 2), np.uint8)), np.column_stack([np.diag(scales), (0.5 - low) * scales])


def _baseline_map(shape: tuple[int, ...], lines: Sequence[Array]) -> Array:
    owners = np.zeros(shape, np.uint16)
    for index, line in enumerate(lines):
        cv2.polylines(owners, [line.round().astype(np.int32)], False, _label(index), 2)
    return owners


def _label(index: int) -> int:
    return index % 65535 + 1


def _straightened(strokes: Array, owners: Array, index: int, baseline: Array, spacing: float) -> _LineBand:
    step = max(spacing / COLUMNS, length(baseline) / MOST_COLUMNS)
    centres = resample(baseline, step)
    ahead = cv2.blur(np.gradient(centres, axis=0), (1, 4 * COLUMNS + 1), borderType=cv2.BORDER_REFLECT)
    ahead /= np.hypot(*ahead.T)[:, None] + 1e-12
    beyond = np.arange(1, OVERHANG + 1)[:, None] * step
    centres = np.vstack([centres[0] - beyond[::-1] * ahead[0], centres, centres[-1] + beyond * ahead[-1]])
    row_step = np.pad(ahead, ((OVERHANG, OVERHANG), (0, 0)), "edge")[:, ::-1] * (-1, 1) * (spacing / ROWS)
    x, y = np.stack([centres.T, row_step.T], axis=2).astype(np.float32) @ _ROW_OFFSETS
    dark = cv2.remap(strokes, x, y, cv2.INTER_LINEAR)
    paper, strong = _level(dark[::2, ::2], 0.5), _level(dark[:, ABOVE - BODY : ABOVE + 1], 0.92)
    ink = cv2.LUT(dark, ((_LEVELS - paper) * (2 / max(strong - paper, 12)) - 0.3).clip(0, 1))
    owner = cv2.remap(owners, x, y, cv2.INTER_NEAREST)
    return _LineBand(ink, (owner > 0) & (owner != _label(index)), centres, row_step)


def _level(values: Grey, share: float) -> int:
    """A quantile by counting, which for bytes is many times faster than sorting."""
    return int(np.bincount(values.ravel()).cumsum().searchsorted(share * values.size))


def _costs(ink: Array, neighbours: Mask, usual_share: float, least: int) -> Array:
    """Return the cost of each cell for a seam on one side. Rows count away from the baseline."""
    rows = np.arange(ink.shape[1], dtype=np.float32)
    blocked = neighbours & (rows > least)
    distance = np.where(blocked.any(axis=1), blocked.argmax(axis=1) + 1, 1.3 * ROWS).astype(np.float32)[:, None]
    # The bodies of the letters of a line below stand between its baseline and ours.
    limit = np.maximum(distance - (0 if usual_share > 0.5 else LEAST_ABOVE), least)
    costs = cv2.GaussianBlur(np.ascontiguousarray(ink), (3, 3), 0.6) + PULL * np.abs(rows - usual_share * distance)
    return costs + 2 * ((rows < least) | (rows > limit)).astype(np.float32)


def _outline(strip: _LineBand, top: Array, bottom: Array) -> Array:
    above = _close_around(strip.ink[:, ABOVE::-1], top, LEAST_ABOVE + CLEARANCE)
    below = _close_around(strip.ink[:, ABOVE:], bottom, LEAST_BELOW + CLEARANCE)
    tolerance = 0.8 * float(np.hypot(*strip.row_step[0]))
    upper, lower = strip.centres - above[:, None] * strip.row_step, strip.centres + below[:, None] * strip.row_step
    return np.vstack([simplify(upper, tolerance), simplify(lower, tolerance)[::-1]])


def _close_around(ink: Array, seam: Array, least: int) -> Array:
    """Return how far the outline stands from the baseline: clear of the ink within the seam, and never past it."""
    rows = np.arange(ink.shape[1])
    reach = (((ink > IS_INK) & (rows <= seam[:, None])) * rows).max(axis=1) + CLEARANCE
    reach = cv2.dilate(np.maximum(reach, least).astype(np.uint8)[None], np.ones((1, 5), np.uint8))
    reach = cv2.morphologyEx(reach, cv2.MORPH_CLOSE, np.ones((1, COLUMNS - 3), np.uint8))
    return np.minimum(cv2.blur(reach.astype(np.float32), (3, 1))[0], seam + 0.5)
