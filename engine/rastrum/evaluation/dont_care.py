"""Taking what is painted as "don't care" out of the truth and out of a result alike, before they are scored."""

from dataclasses import replace

import cv2
import numpy as np

from rastrum.arrays import Array, Grey, Mask
from rastrum.evaluation.baselines import SAMPLE_STEP
from rastrum.evaluation.matching import MOSTLY
from rastrum.evaluation.verdicts import Result
from rastrum.page import Line, Page, Points, Region
from rastrum.page.geometry import as_array, as_points, resample


class DontCare:
    """`painted` and `grey` are at working size. With nothing painted, all stays as it is."""

    def __init__(self, painted: Mask | None, grey: Grey) -> None:
        self._painted = painted if painted is not None and painted.any() else None
        self.grey = grey  # with paper in place of what is painted, so that its ink counts nowhere
        if self._painted is not None:
            self._ink = grey <= cv2.threshold(grey, 0, 1, cv2.THRESH_OTSU)[0]
            paper = grey[~self._ink]
            self.grey = np.where(self._painted, np.uint8(np.median(paper) if paper.size else 255), grey)

    def without(self, stage: str, result: Result, is_truth: bool = False) -> Result:
        """Return the result without the painted pixels, and without the elements that lie mostly on them."""
        if self._painted is None:
            return result
        among = result.among
        if is_truth:
            among = ~self._painted if among is None else among & ~self._painted
        mask = None if result.mask is None else result.mask & ~self._painted
        page = result.page and _Trimmer(self._painted, self._ink, result.page).page(stage)
        return replace(result, page=page, mask=mask, among=among)


class _Trimmer:
    def __init__(self, painted: Mask, ink: Mask, page: Page) -> None:
        self._painted, self._ink, self._page = painted, ink, page
        self._size = np.array(painted.shape[::-1])

    def page(self, stage: str) -> Page:
        regions = (self._region(stage, region) for region in self._page.regions)
        return replace(self._page, regions=tuple(filter(None, regions)))

    def _region(self, stage: str, region: Region) -> Region | None:
        if stage in ("words", "cuts"):
            kept = [tuple(word for word in line.words if not self._covers(word.outline)) for line in region.lines]
            return replace(region, lines=tuple(replace(a, words=b) for a, b in zip(region.lines, kept, strict=True)))
        lines = tuple(filter(None, map(self._line, region.lines)))
        return None if not lines and (region.lines or self._covers(region.outline)) else replace(region, lines=lines)

    def _line(self, line: Line) -> Line | None:
        """A line that only ends in the paint is cut short there, since it may as well stop as go on."""
        if self._covers(line.outline):
            return None
        if len(line.baseline) < 2:
            return line
        points = resample(line.baseline, SAMPLE_STEP)
        x, y = self._pixels(points).T
        clear = np.flatnonzero(~self._painted[y, x])
        if len(clear) < MOSTLY * len(points) or len(clear) < 2:
            return None
        kept = points[clear[0] : clear[-1] + 1]
        return line if len(kept) == len(points) else replace(line, baseline=as_points(kept))

    def _covers(self, outline: Points) -> bool:
        """By its ink, since paint is often laid on the strokes alone."""
        if len(outline) < 3:
            return False
        points = self._pixels(as_array(outline))
        left, top, across, down = cv2.boundingRect(points)
        inside = cv2.fillPoly(np.zeros((down, across), np.uint8), [points], 1, offset=(-left, -top)).view(bool)
        window = np.s_[top : top + down, left : left + across]
        inked = inside & self._ink[window]
        return bool(self._painted[window][inked if inked.any() else inside].mean() > MOSTLY)

    def _pixels(self, points: Array) -> Array:
        scaled = points * self._size / (self._page.width, self._page.height)
        return np.clip(scaled, 0, self._size - 1).round().astype(np.int32)
