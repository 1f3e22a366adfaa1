"""More writing on a copy of a real page. Places are in the page's pixels."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from rastrum.arrays import Array
from rastrum.page.geometry import as_array, box_outline, resample, transform
from rastrum.training.lines.collages.specimens import RISE, SIZE
from rastrum.training.lines.examples import TINT_SHRINK, UNKNOWN, Example, TrueLine, changed, tint_plane

COLOURED = 0.25  # of the pens of a later hand
INK_TINTS = ((2.5, -0.7), (1.0, 2.0), (-0.8, 2.2), (-1.5, -0.5))  # red, violet, blue, green
STAIN = 0.35  # of the ink's contrast: paper with darker marks is not blank


@dataclass(frozen=True)
class Pen:
    strength: float  # against the page's own ink
    grain: float = 0.0
    tint: tuple[float, float] | None = None

    @classmethod
    def later(cls, random: Generator, pencil: float) -> "Pen":
        """Return the pen of a reader or an archivist; `pencil` is the chance that it is faint."""
        if random.random() < pencil:
            return cls(float(np.exp(random.uniform(np.log(0.27), np.log(0.8)))), 0.4)
        tint = INK_TINTS[random.integers(len(INK_TINTS))] if random.random() < COLOURED else None
        return cls(random.uniform(0.5, 1.6), random.choice([0, 0.3]), tint)


class Overlay:
    def __init__(self, example: Example, random: Generator) -> None:
        self.base, self.random, self.size = example, random, example.size
        self.lines = list(example.lines)
        self._grey, self._tint = example.grey.copy(), example.tint
        self._taken = np.vstack([*example.baselines, *example.unlabelled])
        on_page = self._taken[::7, ::-1].clip(0, np.array(example.grey.shape) - 1).astype(int)
        self._paper = float(np.median(example.grey[tuple(on_page.T)]))
        self._focus: Array | None = None

    def new_region(self) -> int:
        return max(line.region for line in self.lines) + 1

    def is_blank(self, left: float, top: float, right: float, bottom: float) -> bool:
        """Whether a box is bare paper of this page, which no baseline touches."""
        height, width = self._grey.shape
        if left < 1 or top < 1 or right > width - 2 or bottom > height - 2:
            return False
        reach = self.size * np.array([0.25, 0.2])
        if ((self._taken > (left, top) - reach) & (self._taken < np.add((right, bottom), reach))).all(axis=1).any():
            return False
        darkest, usual = np.quantile(self._grey[int(top) : int(bottom) + 1, int(left) : int(right) + 1], (0.1, 0.5))
        return bool(darkest > (1 - STAIN * self.base.contrast) * max(usual, 0.8 * self._paper))

    def write(
        self,
        ink: Array,
        start: ArrayLike,
        scale: float,
        degrees: float,
        pen: Pen,
        role: int = UNKNOWN,
        is_first: int = UNKNOWN,
        region: int = UNKNOWN,
    ) -> None:
        """Write a line whose ink, from 0 to 1, stands on row RISE. At a `scale` of 1 it is as large as the page's."""
        matrix = cv2.getRotationMatrix2D((0, RISE), -degrees, scale * self.size / SIZE)
        matrix[:, 2] += np.subtract(start, (0, RISE))
        corners, limit = transform(box_outline(0, 0, *ink.shape[::-1]), matrix), self._grey.shape[::-1]
        low, high = corners.min(axis=0).clip(0, limit).astype(int), corners.max(axis=0).clip(0, limit).astype(int)
        if (high - low < TINT_SHRINK).any():
            return
        baseline = resample(transform([(0, RISE), (ink.shape[1], RISE)], matrix), self.size / 2)
        self.lines.append(TrueLine(baseline, self.size * min(scale, 1.5), role, is_first, region))
        self._taken, self._focus = np.vstack([self._taken, baseline]), baseline.mean(axis=0)
        shrink = np.hypot(*matrix[0, :2])
        matrix[:, 2] -= low
        smooth = cv2.GaussianBlur(ink, (0, 0), 0.35 / shrink) if shrink < 0.8 else ink
        placed = cv2.warpAffine(smooth, matrix, (high - low).tolist())
        placed *= 1 - self.random.uniform(-pen.grain / 2, pen.grain, placed.shape)
        window = self._grey[low[1] : high[1], low[0] : high[0]]
        window[:] = window * (1 - (self.base.contrast * pen.strength * placed).clip(0, 0.92))
        if pen.tint:
            self._tint = tint_plane(changed(self.base, tint=self._tint))
            (left, top), (right, bottom) = low // TINT_SHRINK, high // TINT_SHRINK
            tinted = self._tint[top:bottom, left:right]
            tinted += cv2.resize(placed, tinted.shape[1::-1], interpolation=cv2.INTER_AREA)[..., None] * pen.tint

    def rule(self, x: float, strength: float) -> None:
        """Draw a margin's rule down the page."""
        column = self._grey[:, max(0, int(x)) : int(x) + 1 + int(self.size > SIZE)]
        column[:] = column * (1 - min(0.9, strength * self.base.contrast))

    def example(self) -> Example:
        focus = self._focus
        # A corner that was passed over, for want of a labelled number, now has a line that is known.
        ignored = [each for each in self.base.ignored if focus is None or not _holds(each, focus)]
        return changed(
            self.base,
            grey=self._grey,
            tint=self._tint,
            lines=self.lines,
            ignored=ignored,
            focus=focus,
            is_ordered=False,
        )


def _holds(outline: Array, point: Array) -> bool:
    return cv2.pointPolygonTest(as_array(outline).astype(np.float32), tuple(point.tolist()), False) >= 0
