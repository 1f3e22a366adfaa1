"""Labelled pages, prepared for cutting training crops."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import cv2
import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.lines._shared.spacing import neighbour_distances, typical_spacing
from rastrum.lines.detector.features import LINE_SIZE, ink_contrast
from rastrum.page import Page
from rastrum.page.geometry import as_array, as_polygon, direction, length, resample

LARGEST_KEPT_SIZE = 1.75 * LINE_SIZE  # crops seldom need more detail, and hundreds of pages must fit in memory
SPACING_TO_HEIGHT = 1.6  # lines further apart than this many outline heights are sized by their height


@dataclass(eq=False)
class Example:
    """A page with its true baselines, in the pixels of `grey`."""

    grey: Grey
    baselines: list[Array]
    sizes: Array  # of each line: its spacing, or what that would be in a full paragraph
    size: float  # of the page's usual line
    group: str = ""  # its collection, so that large ones do not drown small ones
    unlabelled: list[Array] = field(default_factory=list)  # baselines of writing that the labels leave out
    title: str = ""

    @cached_property
    def contrast(self) -> float:
        return ink_contrast(self.grey)

    @cached_property
    def pyramid(self) -> list[Grey]:
        """The page at full, half and quarter size."""
        height, width = self.grey.shape
        sizes = [(max(1, width >> level), max(1, height >> level)) for level in (1, 2)]
        return [self.grey, *(cv2.resize(self.grey, size, interpolation=cv2.INTER_AREA) for size in sizes)]


def make_example(grey: Grey, page: Page, group: str = "") -> Example:
    """Prepare a page; `grey` may be smaller than the page says. A page on its side is stood upright."""
    to_grey = np.array([grey.shape[1] / page.width, grey.shape[0] / page.height])
    lines = [line for line in page.lines if len(line.baseline) > 1 and length(line.baseline) > 0]
    baselines = [as_array(line.baseline) * to_grey for line in lines]
    heights = [as_polygon(line.outline).area / length(line.baseline) if line.outline else np.inf for line in lines]
    sizes, size = _line_sizes(baselines, np.array(heights) * to_grey[0], max(grey.shape) / 35)
    if size > LARGEST_KEPT_SIZE:
        shrink = LARGEST_KEPT_SIZE / size
        grey = cv2.resize(grey, None, fx=shrink, fy=shrink, interpolation=cv2.INTER_AREA)
        baselines, sizes, size = [(each + 0.5) * shrink - 0.5 for each in baselines], sizes * shrink, size * shrink
    grey, baselines = _upright(grey, baselines)
    # Labels of right-to-left scripts, and careless ones, run backwards.
    baselines = [each[::-1] if direction(each)[0] < -0.7 else each for each in baselines]
    return Example(grey, [resample(each, size / 2) for each in baselines], sizes, size, group)


def _line_sizes(baselines: Sequence[Array], heights: Array, fallback: float) -> tuple[Array, float]:
    distances = neighbour_distances(baselines)
    by_height = np.where(np.isfinite(heights) & (heights > 3), SPACING_TO_HEIGHT * heights, np.nan)
    sizes = np.fmin(distances, by_height)
    size = max(typical_spacing(baselines, sizes, fallback), 4.0)
    return np.clip(np.nan_to_num(sizes, nan=size), size / 2, size * 1.5), size


def _upright(grey: Grey, baselines: list[Array]) -> tuple[Grey, list[Array]]:
    chords = np.array([each[-1] - each[0] for each in baselines]).reshape(-1, 2)
    across, down = np.abs(chords).sum(axis=0)
    if down <= across:
        return grey, baselines
    height, width = grey.shape
    if chords[:, 1].sum() > 0:
        return np.rot90(grey).copy(), [np.column_stack([each[:, 1], width - 1 - each[:, 0]]) for each in baselines]
    return np.rot90(grey, -1).copy(), [np.column_stack([height - 1 - each[:, 1], each[:, 0]]) for each in baselines]
