"""A line's outline, from its baseline and the ink.

The line is straightened into a strip. Two seams, the cheapest paths between it and its neighbours, say which ink is
its own, and the outline is then drawn close around that ink.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np
from numpy.typing import ArrayLike

from rastrum.arrays import Affine, Array, Grey, Mask
from rastrum.imaging.resizing import interpolated
from rastrum.lines._shared.seams import cheapest_seams
from rastrum.lines._shared.spacing import line_spacings
from rastrum.page import Points
from rastrum.page.geometry import as_array, invert, length, resample, transform, valid_outline

ROWS = 32  # of a strip, to one line spacing
COLUMNS = 16
ABOVE, BELOW = 42, 28  # rows on either side of the baseline
OVERHANG = 3  # columns beyond either end
LEAST_ABOVE, LEAST_BELOW = 7, 2
SEAM_STEP = 2  # columns: the outline is smoothed over more, so a finer seam would only take longer
MOST_COLUMNS = 4000
CLEARANCE = 2  # rows between the ink and the outline
PULL = 0.0016  # of a seam to its usual height, against cutting ink

FAINT = 0.3  # darkness from 0 to 1 that is taken off, so that the paper's grain costs a seam nothing
IS_INK = 0.4  # darkness from 0 to 1, from which an outline must keep clear
BODY = 10  # rows above the baseline in which the strength of the ink is measured

_ROW_OFFSETS = np.array([np.ones(ABOVE + 1 + BELOW), np.arange(-ABOVE, BELOW + 1)], np.float32)
_ROWS_UP_TO = np.tril(np.tile(np.arange(ABOVE + 1, dtype=np.uint8), (ABOVE + 1, 1)))
_ACROSS_ROWS, _ALONG_A_STEP = np.array([0.17, 0.66, 0.17]), np.array([0.08, 0.42, 0.42, 0.08])
_WIDENING, _BRIDGING = np.ones((1, 5), np.uint8), np.ones((1, COLUMNS - 3), np.uint8)
WIDEST_STROKE = 0.3  # line spacings: anything broader counts as paper


@dataclass(frozen=True, eq=False)
class _Side:
    """Above or below the baseline. Its rows count away from it."""

    rows: slice
    least: int  # rows that are the line's own, inked or not
    usual_share: float  # of the way to the next baseline, at which a seam runs where there is no ink
    spared: int  # rows before the next baseline: the bodies of the letters of a line below stand there

    @cached_property
    def leanings(self) -> Array:
        """What a seam pays for its height, for each distance to the next baseline past `least`, and lastly for none."""
        rows = np.arange(len(range(ABOVE + 1 + BELOW)[self.rows]))
        distances = np.r_[rows[self.least + 1 :] + 1, 1.3 * ROWS][:, None]
        is_barred = (rows < self.least) | (rows > np.maximum(distances - self.spared, self.least))
        return (PULL * np.abs(rows - self.usual_share * distances) + 2 * is_barred).astype(np.float32)


_UPPER = _Side(slice(ABOVE, None, -1), LEAST_ABOVE, 0.68, 0)
_LOWER = _Side(slice(ABOVE, None), LEAST_BELOW, 0.3, LEAST_ABOVE)


@dataclass(frozen=True, eq=False)
class _LineBand:
    ink: Grey  # (columns, ABOVE + 1 + BELOW)
    neighbours: Mask  # where other baselines run, at each step of a seam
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
    tops, bottoms = _reaches(strips, _UPPER), _reaches(strips, _LOWER)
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
    small = interpolated(source, (int(size[0]), int(size[1])))
    if ink is None:
        side = max(3, round(WIDEST_STROKE * spacing * scale)) | 1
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
    ahead = np.empty((len(centres) + 2 * OVERHANG, 2))
    own = cv2.blur(_differences(centres), (1, 4 * COLUMNS + 1), borderType=cv2.BORDER_REFLECT)
    own /= np.hypot(*own.T)[:, None] + 1e-12
    ahead[:OVERHANG], ahead[OVERHANG:-OVERHANG], ahead[-OVERHANG:] = own[0], own, own[-1]
    beyond = np.arange(1, OVERHANG + 1)[:, None] * step
    centres = np.concatenate([centres[0] - beyond[::-1] * own[0], centres, centres[-1] + beyond * own[-1]])
    row_step = ahead[:, ::-1] * (-spacing / ROWS, spacing / ROWS)
    x, y = np.stack([centres.T, row_step.T], axis=2).astype(np.float32) @ _ROW_OFFSETS
    dark = cv2.remap(strokes, x, y, cv2.INTER_LINEAR)
    paper, strong = _level(dark[::2], 0.5), _level(dark[:, ABOVE - BODY : ABOVE + 1], 0.92)
    gain = 2 * 255 / max(strong - paper, 12)
    owner = cv2.remap(owners, x[::SEAM_STEP], y[::SEAM_STEP], cv2.INTER_NEAREST)
    ink = cv2.addWeighted(dark, gain, dark, 0, -paper * gain - FAINT * 255)
    return _LineBand(ink, (owner > 0) & (owner != _label(index)), centres, row_step)


def _differences(points: Array) -> Array:
    steps = points[1:] - points[:-1]
    return np.concatenate([steps, steps[-1:]])


def _level(values: Grey, share: float) -> int:
    """A quantile by counting, which for bytes is many times faster than sorting."""
    return int(cv2.calcHist([values], [0], None, [256], [0, 256]).cumsum().searchsorted(share * values.size))


def _reaches(bands: Sequence[_LineBand], side: _Side) -> list[Array]:
    """Return how far each outline stands from its baseline: clear of the ink within the seam, and never past it."""
    inks = [np.ascontiguousarray(band.ink[:, side.rows]) for band in bands]
    costs = (_costs(ink, band.neighbours[:, side.rows], side) for ink, band in zip(inks, bands, strict=True))
    seams = cheapest_seams(costs, [len(band.neighbours) for band in bands], inks[0].shape[1])
    return [_close_around(ink, seam.repeat(SEAM_STEP)[: len(ink)], side) for ink, seam in zip(inks, seams, strict=True)]


def _costs(ink: Grey, neighbours: Mask, side: _Side) -> Array:
    """Return the cost of each cell for a seam."""
    blocked = neighbours[:, side.least + 1 :]
    nearest = blocked.argmax(axis=1)
    nearest[~blocked[np.arange(len(blocked)), nearest]] = -1
    stepped = cv2.sepFilter2D(ink, -1, _ACROSS_ROWS, _ALONG_A_STEP, anchor=(1, 1))[::SEAM_STEP]
    return cv2.scaleAdd(stepped.astype(np.float32), 1 / 255, side.leanings[nearest])


def _close_around(ink: Grey, seam: Array, side: _Side) -> Array:
    own = cv2.bitwise_and(
        cv2.threshold(ink, IS_INK * 255, 255, cv2.THRESH_BINARY)[1], _ROWS_UP_TO[seam, : ink.shape[1]]
    )
    reach = np.maximum(cv2.reduce(own, 1, cv2.REDUCE_MAX).T, side.least) + np.uint8(CLEARANCE)
    reach = cv2.morphologyEx(cv2.dilate(reach, _WIDENING), cv2.MORPH_CLOSE, _BRIDGING)
    return np.minimum(cv2.blur(reach.astype(np.float32), (3, 1))[0], seam + 0.5)


def _outline(band: _LineBand, above: Array, below: Array) -> Array:
    tolerance = 0.8 * float(np.hypot(*band.row_step[0]))
    upper, lower = band.centres - above[:, None] * band.row_step, band.centres + below[:, None] * band.row_step
    return np.vstack([_thinned(upper, tolerance), _thinned(lower, tolerance)[::-1]])


def _thinned(points: Array, tolerance: float) -> Array:
    return cv2.approxPolyDP(points.astype(np.float32), tolerance, closed=False)[:, 0]
