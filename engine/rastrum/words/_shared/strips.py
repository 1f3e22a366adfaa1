"""Strips: lines and words made straight, upright and of one size, which is how gaps and cuts are looked for.

In a strip the small letters are 30 pixels high and strokes follow each other every 16, whatever the hand. A column
of a strip is a line on the page that follows the slant.
"""

from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np
from numpy.typing import ArrayLike

from rastrum.arrays import Affine, Array, Grey
from rastrum.page.geometry import as_array, invert, transform
from rastrum.words._shared.letter_metrics import LetterMetrics

HEIGHT = 90
CORE_TOP, CORE_BOTTOM = 35, 65
CORE_MIDDLE, CORE_HEIGHT = (CORE_TOP + CORE_BOTTOM) / 2, CORE_BOTTOM - CORE_TOP
PITCH = 16.0
INK = 90  # of 255
LETTER_WIDTH = 25.0  # the mean over many hands

MAX_STRIP_WIDTH = 30_000


@dataclass(frozen=True, eq=False)
class UprightStrip:
    """One line's writing, with the way between the page and the strip."""

    outline: Array  # on the page
    level_shade: Grey  # how dark the line's writing is: level and cleaned, but not yet straight or upright
    to_level: Affine  # from the page
    centre: Array  # the row of the core's middle in each column of `level_shade`
    metrics: LetterMetrics  # in the pixels of `level_shade`

    @cached_property
    def slant(self) -> float:
        return self.metrics.slant

    @cached_property
    def _stretch(self) -> tuple[float, float]:
        across = min(PITCH / self.metrics.pitch, MAX_STRIP_WIDTH / (len(self.centre) + 2 * self._margin))
        return across, CORE_HEIGHT / self.metrics.core_height

    @cached_property
    def _margin(self) -> float:
        return (abs(self.slant) * 1.7 + 0.5) * self.metrics.core_height

    @property
    def width(self) -> int:
        return int((len(self.centre) + 2 * self._margin) * self._stretch[0]) + 1

    @cached_property
    def image(self) -> Grey:
        """The strip itself: 255 is ink."""
        across, down = self._stretch
        below = ((np.arange(HEIGHT, dtype=np.float32) - CORE_MIDDLE) / down)[:, None].astype(np.float32)
        xs = (np.arange(self.width) / across - self._margin).astype(np.float32) - np.float32(self.slant) * below
        ys = self.centre.astype(np.float32).take(xs.astype(np.int32), mode="clip") + below
        return cv2.remap(self.level_shade, xs, ys, cv2.INTER_LINEAR)

    def from_level(self, points: ArrayLike) -> Array:
        xs, ys = as_array(points).T
        below = ys - self._centre_at(xs)
        across, down = self._stretch
        return np.column_stack([(xs + self.slant * below + self._margin) * across, below * down + CORE_MIDDLE])

    def from_page(self, points: ArrayLike) -> Array:
        return self.from_level(transform(points, self.to_level))

    def to_page(self, points: ArrayLike, rigid: bool = False) -> Array:
        """With `rigid`, a column stays a straight line on the page however the baseline bends."""
        columns, rows = as_array(points).T
        across, down = self._stretch
        below = (rows - CORE_MIDDLE) / down
        xs = columns / across - self._margin - self.slant * below
        centre = self._centre_at(xs + self.slant * below if rigid else xs)
        return transform(np.column_stack([xs, centre + below]), self._from_level)

    @cached_property
    def upward(self) -> Array:
        """The unit vector on the page that points up along the slant."""
        step = self._from_level[:, :2] @ (self.slant, -1.0)
        return step / np.hypot(*step)

    def along(self, columns: Array) -> Array:
        """Return how far these columns lie along the line on the page, measured at right angles to the slant."""
        xs = columns / self._stretch[0] - self._margin
        per_column, per_row, origin = self._along
        return per_column * xs + per_row * self._centre_at(xs) + origin

    @cached_property
    def _along(self) -> list[float]:
        across, down = self.upward
        return list(np.array([-down, across]) @ self._from_level)

    @cached_property
    def _from_level(self) -> Affine:
        return invert(self.to_level)

    def _centre_at(self, xs: Array) -> Array:
        return self.centre.take((xs + 0.5).astype(np.intp), mode="clip")
