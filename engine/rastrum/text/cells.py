"""A page as a grid of cells, each with histograms of its runs of ink and paper."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.measure.scale import Scale
from rastrum.text.features import InkPixels

BINS = 7  # each twice as long as the one before
HISTOGRAM_SIZE = 4 * BINS


@dataclass(frozen=True, eq=False)
class Cells:
    """The cells that hold ink."""

    histograms: Array  # (n, HISTOGRAM_SIZE): ink and paper across, then ink and paper down
    of_pixels: Array  # the cell of each of the `InkPixels`

    def means(self, pixel_values: Array) -> Array:
        return np.bincount(self.of_pixels, pixel_values) / np.bincount(self.of_pixels)


def measure_cells(pixels: InkPixels, scale: Scale) -> Cells:
    """Count runs at their full length: ink in the cell of each of its pixels, paper in the cell where it ends."""
    ink = pixels.components.labels > 0
    side = max(4, round(scale.line_spacing))
    columns = ink.shape[1] // side + 1
    used, of_pixels = np.unique(pixels.ys // side * columns + pixels.xs // side, return_inverse=True)
    parts = []
    for lines, along in ((pixels.ys, pixels.xs), (pixels.xs, pixels.ys)):
        order = np.argsort(lines, kind="stable")
        starts, lengths, gaps = _runs(lines[order], along[order])
        cells = of_pixels[order]
        parts.append(_histograms(cells, np.repeat(lengths, lengths) / scale.stroke_width * 2, len(used)))
        parts.append(_histograms(cells[starts], gaps / scale.stroke_width, len(used)))
    return Cells(np.hstack(parts).astype(np.float32), of_pixels)


def _runs(lines: Array, along: Array) -> tuple[Array, Array, Array]:
    """Return where each run of ink starts in these sorted pixels, its length, and that of the paper before it."""
    new_line: Mask = np.diff(lines, prepend=-1) != 0
    steps = np.where(new_line, np.inf, np.diff(along, prepend=0))
    starts = np.flatnonzero(steps > 1)
    return starts, np.diff(starts, append=len(lines)), steps[starts] - 1


def _histograms(cells: Array, lengths: Array, count: int) -> Array:
    """Return the roots of the shares, between which Euclidean distance is Hellinger's."""
    bins = np.clip(np.log2(lengths), 0, BINS - 1).astype(int)
    counts = np.bincount(cells * BINS + bins, minlength=count * BINS).reshape(count, BINS)
    return np.sqrt(counts / np.maximum(counts.sum(axis=1, keepdims=True), 1))
