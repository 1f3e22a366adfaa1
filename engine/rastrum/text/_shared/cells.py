"""A page as a grid of cells, each with histograms of its runs of ink and paper."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.imaging.scale import Scale
from rastrum.text._shared.features import InkPixels

BINS = 7  # each twice as long as the one before
HISTOGRAM_SIZE = 4 * BINS


@dataclass(frozen=True, eq=False)
class Cells:
    """The cells that hold ink."""

    histograms: Array  # (n, HISTOGRAM_SIZE): ink and paper across, then ink and paper down
    overlaps: Array  # (3, m): a cell, a component, and the number of pixels that they share

    def by_cell(self, of_components: Array) -> Array:
        """Return the mean over each cell's ink."""
        cells, components, pixels = self.overlaps
        return np.bincount(cells, pixels * of_components[components]) / np.bincount(cells, pixels)

    def by_component(self, of_cells: Array) -> Array:
        """Return the mean over each component's pixels."""
        cells, components, pixels = self.overlaps
        return np.bincount(components, pixels * of_cells[cells]) / np.bincount(components, pixels)


def measure_cells(pixels: InkPixels, scale: Scale) -> Cells:
    """Count runs at their full length: ink in the cell of each of its pixels, paper in the cell where it ends."""
    side = max(4, round(scale.line_spacing))
    columns = pixels.components.labels.shape[1] // side + 1
    used, of_pixels = np.unique(pixels.ys // side * columns + pixels.xs // side, return_inverse=True)
    parts = []
    for lines, along in ((pixels.ys, pixels.xs), (pixels.xs, pixels.ys)):
        order = np.argsort(lines, kind="stable")
        starts, lengths, gaps = _runs(lines[order], along[order])
        cells = of_pixels[order]
        parts.append(_histograms(cells, np.repeat(lengths, lengths) / scale.stroke_width * 2, len(used)))
        parts.append(_histograms(cells[starts], gaps / scale.stroke_width, len(used)))
    count = max(1, len(pixels.components))
    pairs, shared = np.unique(of_pixels * count + pixels.owners, return_counts=True)
    return Cells(np.hstack(parts).astype(np.float32), np.array([*np.divmod(pairs, count), shared]))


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
