"""Matching outlines by the ink inside them, as in the ICDAR handwriting segmentation contests."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np
from scipy.sparse import csr_array

from rastrum.arrays import Array, Grey, Mask
from rastrum.evaluation.matching import Matching, best_pairs, match
from rastrum.page import Page, Points
from rastrum.page.geometry import as_array


@dataclass(frozen=True, eq=False)
class Overlap:
    """Counts of ink pixels."""

    shared: Array  # (true, found)
    true_sizes: Array
    found_sizes: Array
    covered: Array  # of each true element, by any found one

    def matching(self, least: float) -> Matching:
        """Pair the elements whose shared ink is at least this part of their joint ink."""
        true, found = np.maximum(self.true_sizes, 1)[:, None], np.maximum(self.found_sizes, 1)
        pairs = best_pairs(self.shared / (true + found - self.shared), least)
        return match(pairs, self.shared / true, self.shared / found)


class TrueInk:
    """The ink inside a page's true outlines.

    Ink is what lies below Otsu's threshold of the pixels in those outlines, so it owes nothing to any contender.
    """

    def __init__(self, grey: Grey, page: Page, outlines: Sequence[Points]) -> None:
        self._scale = np.array([grey.shape[1] / page.width, grey.shape[0] / page.height])
        self._limit = np.array(grey.shape[::-1]) - 1
        inside = fill_outlines(outlines, page, grey.shape)
        sample = grey[inside] if inside.any() else grey.ravel()
        self._mask = grey <= cv2.threshold(sample[None], 0, 1, cv2.THRESH_OTSU)[0]
        self._places = np.flatnonzero(self._mask)
        self._true = self._table(outlines)
        self._is_true = inside.ravel()[self._places].astype(np.int32)

    def overlap(self, outlines: Sequence[Points], counts_stray_ink: bool = False) -> Overlap:
        """Lay found outlines over the true ones. Stray ink is that which lies in no true outline."""
        found = self._table(outlines)
        sizes = found.sum(axis=1) if counts_stray_ink else found @ self._is_true
        held = (found.sum(axis=0) > 0).astype(np.int32)
        return Overlap((self._true @ found.T).toarray(), self._true.sum(axis=1), sizes, self._true @ held)

    def _table(self, outlines: Sequence[Points]) -> csr_array:
        """Return a row for each outline, with a 1 for each pixel of ink in it."""
        rows = [self._inside(outline) for outline in outlines]
        columns, ends = np.concatenate([np.empty(0, int), *rows]), np.cumsum([0, *map(len, rows)])
        return csr_array((np.ones(len(columns), np.int32), columns, ends), (len(rows), len(self._places)))

    def _inside(self, outline: Points) -> Array:
        if len(outline) < 3:
            return np.empty(0, int)
        points = _on_pixels(outline, self._scale, self._limit)
        left, top, across, down = cv2.boundingRect(points)
        filled = cv2.fillPoly(np.zeros((down, across), np.uint8), [points], 1, offset=(-left, -top))
        rows, columns = np.nonzero(self._mask[top : top + down, left : left + across] & filled.view(bool))
        return np.searchsorted(self._places, (rows + top) * self._mask.shape[1] + columns + left)


def fill_outlines(outlines: Sequence[Points], page: Page, shape: tuple[int, ...]) -> Mask:
    """Return the pixels inside any of a page's outlines, in an array of any size."""
    size, filled = np.array(shape[::-1]), np.zeros(shape, np.uint8)
    for outline in outlines:  # one by one, since OpenCV leaves a hole where two overlap
        if len(outline) >= 3:
            cv2.fillPoly(filled, [_on_pixels(outline, size / (page.width, page.height), size - 1)], 1)
    return filled.view(bool)


def _on_pixels(outline: Points, scale: Array, limit: Array) -> Array:
    return np.clip(as_array(outline) * scale, 0, limit).round().astype(np.int32)
