"""Where a word might be cut. Places are columns of the word's strip, counted from its left edge."""

from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array, Grey, Mask
from rastrum.measure.components import find_components
from rastrum.words.hand import smooth
from rastrum.words.strips import CORE_BOTTOM, CORE_TOP, INK

NARROWEST = 6  # no cut comes closer than this to an end of the word
SAME_PLACE = 3.0
LONGEST_STEP = 7.0
VALLEY_DEPTH = 1.5
LEAST_HOLE, LEAST_CAVE = 5, 30  # pixels
BODY = slice(CORE_TOP - 6, CORE_BOTTOM + 6)


@dataclass(frozen=True, eq=False)
class Proposals:
    """What each heuristic found in one word."""

    span: tuple[int, int]  # of the ink
    hole_mask: Mask
    cave_mask: Mask
    histogram: Array  # ink per column
    holes: Array
    valleys: Array
    joins: Array

    @property
    def combined(self) -> Array:
        return _add(self.valleys, self.holes)

    @property
    def extended(self) -> Array:
        """The combined proposals, the joins, and even steps through any stretch that has none."""
        left, right = self.span[0] + NARROWEST, self.span[1] - NARROWEST
        known = _add(self.combined, self.joins)
        if right <= left:
            return known
        stops = np.r_[left, known, right]
        counts = np.r_[0, np.cumsum(np.maximum(np.ceil(np.diff(stops) / LONGEST_STEP), 1))]
        return np.interp(np.arange(1, counts[-1]), counts, stops)


def propose(word: Grey, valley_depth: float = VALLEY_DEPTH) -> Proposals:
    """Apply every heuristic to a word's strip. Paper alone, or ink alone, has no proposals."""
    ink = word > INK
    histogram = np.count_nonzero(ink, axis=0)
    left, right = body_span(word)
    if right - left <= 2 * NARROWEST or ink[CORE_TOP + 3 : CORE_BOTTOM - 3, left:right].mean() > 0.9:
        nothing, nowhere = np.zeros(0), np.zeros_like(ink)
        return Proposals((left, left), nowhere, nowhere, histogram, nothing, nothing, nothing)

    def within(places: Array) -> Array:
        return places[(places >= left + NARROWEST) & (places <= right - NARROWEST)]

    holes, caves, sides = _holes_and_caves(ink)
    body = ink[BODY]
    upper_edge = np.where(body.any(axis=0), len(body) - body.argmax(axis=0), 0)
    valleys, joins = _dips(histogram, valley_depth), _dips(upper_edge, 4)
    return Proposals((left, right), holes, caves, histogram, within(sides), within(valleys), within(joins))


def body_span(word: Grey) -> tuple[int, int]:
    """Return where a word's strip has ink about its core; flourishes above and below do not count."""
    columns = np.flatnonzero((word[BODY] > INK).any(axis=0))
    return (int(columns[0]), int(columns[-1]) + 1) if len(columns) else (0, 0)


def _holes_and_caves(ink: Mask) -> tuple[Mask, Mask, Array]:
    """A hole is paper that ink encloses. A cave has ink on three sides. Cuts go beyond the strokes around them."""
    paper = np.pad(~ink, 1, constant_values=True).view(np.uint8)
    cv2.floodFill(paper, None, (0, 0), 0)
    holes = paper[1:-1, 1:-1] > 0
    body = ink[BODY]
    above, below = np.maximum.accumulate(body), np.maximum.accumulate(body[::-1])[::-1]
    reach = np.ones((1, 20), np.uint8)
    before = cv2.dilate(body.view(np.uint8), reach, anchor=(19, 0))
    after = cv2.dilate(body.view(np.uint8), reach, anchor=(0, 0))
    caves = np.zeros_like(ink)
    caves[BODY] = (before + after + above + below >= 3) & ~body & ~holes[BODY]
    caves[BODY] = cv2.morphologyEx(caves[BODY].view(np.uint8), cv2.MORPH_OPEN, np.ones((3, 3), np.uint8))
    areas = find_components((holes | caves)[BODY], connectivity=4)
    is_hole = np.bincount(areas.labels[holes[BODY]], minlength=len(areas) + 1)[1:] > 0
    kept = areas.areas >= np.where(is_hole, LEAST_HOLE, LEAST_CAVE)
    caves[BODY] &= areas.mask(kept)
    stroke = np.count_nonzero(body) / max(np.count_nonzero(body[:, 1:] & ~body[:, :-1]), 1)
    lefts, widths = areas.boxes[kept][:, [0, 2]].T
    sides = np.sort(np.r_[lefts - min(stroke, 7), lefts + widths + min(stroke, 7)])
    groups = np.cumsum(np.diff(sides, prepend=sides[:1]) > SAME_PLACE + 1)
    return holes, caves, np.bincount(groups, sides) / np.bincount(groups) if len(sides) else sides


def _dips(profile: Array, depth: float) -> Array:
    """Return the middle of each valley that is at least that much lower than the hills on both sides."""
    level = smooth(profile, 1.5).round(1)
    lowest = level <= cv2.erode(level[None], np.ones((1, 9), np.uint8))[0]
    starts, ends = np.flatnonzero(np.diff(lowest, prepend=False, append=False)).reshape(-1, 2).T
    deep = [
        min(level[max(start - 14, 0) : start + 1].max(), level[end - 1 : end + 14].max()) - level[start] >= depth
        for start, end in zip(starts, ends, strict=True)
    ]
    return ((starts + ends) / 2)[np.array(deep, bool)]


def _add(places: Array, more: Array) -> Array:
    if len(places) and len(more):
        more = more[np.abs(more[:, None] - places).min(axis=1) > SAME_PLACE]
    return np.sort(np.r_[places, more])
