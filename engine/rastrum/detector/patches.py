"""Writing that needs a reading of its own: a note up the margin or at a slant, small print, a large heading."""

from collections.abc import Iterator
from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Affine, Array, Mask
from rastrum.detector.maps import AXIS
from rastrum.detector.reading import Reading
from rastrum.detector.sampling import sample
from rastrum.detector.survey import Survey
from rastrum.page.geometry import invert, resample, transform

LEAST_CELLS = 12  # of the coarse grid: about two line sizes of writing
MOST_PATCHES = 6  # of one kind
MARGIN = 2.5  # line sizes around a patch
SMALL, LARGE = 0.6, 1.7  # of the page's usual line
SLANTED = (24, 72)  # degrees: flatter writing is read with the level lines, and steeper on its side
CLEAR_AXIS = 0.5  # of the axis map, whose length is 1 where the network is sure
SIDEWAYS = 0.3  # the probability from which writing is read again on its side


@dataclass(frozen=True, eq=False)
class Patch:
    corner: Array
    far_corner: Array
    survey: Survey
    cells: Mask  # where the writing is, on the page's coarse grid
    to_cells: Affine

    def shows_all_of(self, baseline: Array) -> bool:
        return bool(((baseline >= self.corner - 2) & (baseline <= self.far_corner + 2)).all())

    def holds(self, baseline: Array) -> bool:
        return bool(sample(self.cells, resample(transform(baseline, self.to_cells), 1)).mean() > 0.6)


def find_patches(reading: Reading, survey: Survey, shape: tuple[int, ...], sideways: bool) -> Iterator[Patch]:
    """Yield the largest patches, each with its line size and the turn that lays its lines level."""
    upright, clockwise, _, anticlockwise = reading.turns
    sizes = reading.sizes / survey.size
    for own, cells in _clusters((upright > 0.4) & (sizes < SMALL), (5, 5)):
        # The network understates how far a size is from the one it knows best.
        yield from _patch(own, cells, 0.25, survey.degrees, reading, shape)
    for own, cells in _clusters((upright > 0.4) & (sizes > LARGE), (9, 13)):
        yield from _patch(own, cells, 0.75, survey.degrees, reading, shape)
    for own, cells in _clusters(clockwise + anticlockwise > SIDEWAYS, (25, 5)) if sideways else ():
        # A lone line on its side shows only here and there, so its patch runs the length of the page.
        columns = np.broadcast_to(cells.any(axis=0), cells.shape).copy()
        yield from _patch(own, columns, 0.5, survey.degrees + 90, reading, shape)
    if sideways and reading.layout_logits is not None:
        yield from _slanted(reading, survey, shape)


def _slanted(reading: Reading, survey: Survey, shape: tuple[int, ...]) -> Iterator[Patch]:
    assert reading.layout_logits is not None
    cosine, sine = reading.layout_logits[AXIS]
    degrees, is_writing = np.degrees(np.arctan2(sine, cosine)) / 2, reading.turns.sum(axis=0) > SIDEWAYS
    is_writing &= np.hypot(sine, cosine) > CLEAR_AXIS
    for side in (-1, 1):
        for own, cells in _clusters(is_writing & (side * degrees > SLANTED[0]) & (side * degrees < SLANTED[1]), (7, 7)):
            yield from _patch(own, cells, 0.5, survey.degrees + float(np.median(degrees[own])), reading, shape)


def _clusters(writing: Mask, reach: tuple[int, int]) -> Iterator[tuple[Mask, Mask]]:
    """Yield the cells of each cluster of writing, alone and with their surround."""
    count, labels = cv2.connectedComponents(cv2.dilate(writing.astype(np.uint8), np.ones(reach, np.uint8)))
    areas = np.bincount(labels[writing], minlength=count)
    for label in np.argsort(-areas)[: min(MOST_PATCHES, np.count_nonzero(areas >= LEAST_CELLS))]:
        yield writing & (labels == label), labels == label


def _patch(
    own: Mask, cells: Mask, quantile: float, degrees: float, reading: Reading, shape: tuple[int, ...]
) -> Iterator[Patch]:
    size = float(np.quantile(reading.sizes[own], quantile))
    points = transform(np.argwhere(cells)[:, ::-1], reading.coarse_to_page)
    corner = (points.min(axis=0) - MARGIN * size).clip(0, shape[::-1]).astype(int)
    far_corner = (points.max(axis=0) + MARGIN * size).clip(0, shape[::-1]).astype(int)
    if (far_corner - corner).min() > size:
        yield Patch(corner, far_corner, Survey(size, degrees), cells, invert(reading.coarse_to_page))
