"""Where a word might be cut. Places are columns of the word's strip, counted from its left edge."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import cv2
import numpy as np

from rastrum.arrays import Array, Grey, Mask
from rastrum.imaging.components import find_components
from rastrum.words._shared.letter_metrics import smooth
from rastrum.words._shared.strips import CORE_BOTTOM, CORE_TOP, HEIGHT, INK

NARROWEST = 6  # no cut comes closer than this to an end of the word
SAME_PLACE = 3.0
LONGEST_STEP = 7.0
VALLEY_DEPTH = 1.5
LEAST_HOLE, LEAST_CAVE = 5, 30  # pixels
CAVE_REACH = 20  # to a wall on the left or the right
BETWEEN = 24  # paper between words, which no heuristic sees across
BODY = slice(CORE_TOP - 6, CORE_BOTTOM + 6)

BLOT = 0.9  # of a word's core; with more ink it has no letters to part

JOIN_DEPTH = 4  # strip pixels by which the upper edge dips between two letters
CAVE_WALLS = 3  # of the four sides
WIDEST_STROKE = 7  # strip pixels; a cut goes no further than this from its hole
DIP_BLUR = 1.5  # strip pixels, so that a ragged stroke makes no valley
DIP_WINDOW, HILL_REACH = 9, 15  # strip pixels: a valley is the lowest in the first, and has its hills within the second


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

    @cached_property
    def combined(self) -> Array:
        return _add(self.valleys, self.holes)

    @cached_property
    def extended(self) -> Array:
        """The combined proposals, the joins, and even steps through any stretch that has none."""
        left, right = self.span[0] + NARROWEST, self.span[1] - NARROWEST
        known = _add(self.combined, self.joins)
        if right <= left:
            return known
        stops = np.concatenate([[left], known, [right]])
        counts = np.concatenate([[0], np.maximum(np.ceil((stops[1:] - stops[:-1]) / LONGEST_STEP), 1).cumsum()])
        return np.interp(np.arange(1, counts[-1]), counts, stops)


def propose(word: Grey, valley_depth: float = VALLEY_DEPTH) -> Proposals:
    """Apply every heuristic to a word's strip. Paper alone, or ink alone, has no proposals."""
    return propose_all([word], valley_depth)[0]


def propose_all(words: Sequence[Grey], valley_depth: float = VALLEY_DEPTH) -> list[Proposals]:
    """Propose for several words at once: side by side in one picture, they cost much less than each alone."""
    if not words:
        return []
    starts = np.cumsum([BETWEEN, *(word.shape[1] + BETWEEN for word in words)])
    ink = np.zeros((HEIGHT, starts[-1]), bool)
    columns = [slice(start, end - BETWEEN) for start, end in pairwise(starts.tolist())]
    for word, own in zip(words, columns, strict=True):
        ink[:, own] = word > INK
    body, histogram = ink[BODY], ink.sum(axis=0)
    is_inked = body.max(axis=0)
    holes, caves, sides = _holes_and_caves(ink, starts)
    upper_edge = np.where(is_inked, len(body) - body.argmax(axis=0), 0)
    kinds = sides, _dips(histogram, valley_depth), _dips(upper_edge, JOIN_DEPTH)
    proposals = []
    for word, own in zip(words, columns, strict=True):
        inked = is_inked[own].nonzero()[0]
        left, right = (int(inked[0]), int(inked[-1]) + 1) if len(inked) else (0, 0)
        if is_uncuttable(word, left, right):
            right = left
        first, last = own.start + left + NARROWEST, own.start + right - NARROWEST
        places = [kind[(kind >= first) & (kind <= last)] - own.start for kind in kinds]
        proposals.append(Proposals((left, right), holes[:, own], caves[:, own], histogram[own], *places))
    return proposals


def is_uncuttable(word: Grey, left: int, right: int) -> bool:
    """Return whether the ink between these columns is too narrow for two letters, or is a blot."""
    core = word[CORE_TOP + 3 : CORE_BOTTOM - 3, left:right]
    return bool(right - left <= 2 * NARROWEST or np.count_nonzero(core > INK) > BLOT * core.size)


def _holes_and_caves(ink: Mask, starts: Array) -> tuple[Mask, Mask, Array]:
    """A hole is paper that ink encloses. A cave has ink on three sides. Cuts go beyond the strokes around them."""
    paper = cv2.copyMakeBorder((~ink).view(np.uint8), 1, 1, 0, 0, cv2.BORDER_CONSTANT, value=1)
    cv2.floodFill(paper, None, (0, 0), 0)
    holes, body = paper[1:-1] > 0, ink[BODY].view(np.uint8)
    walls = np.zeros_like(body)
    for rows, columns in ((1, CAVE_REACH), (len(body), 1)):
        for anchor in ((0, 0), (columns - 1, rows - 1)):
            walls += cv2.dilate(body, np.ones((rows, columns), np.uint8), anchor=anchor)
    hollow = ((walls >= CAVE_WALLS) & ~ink[BODY] & ~holes[BODY]).view(np.uint8)
    caves = np.zeros_like(ink)
    caves[BODY] = cv2.morphologyEx(hollow, cv2.MORPH_OPEN, np.ones((3, 3), np.uint8))
    areas = find_components(holes[BODY] | caves[BODY], connectivity=4)
    is_hole = np.bincount(areas.labels[holes[BODY]], minlength=len(areas) + 1)[1:] > 0
    kept = areas.areas >= np.where(is_hole, LEAST_HOLE, LEAST_CAVE)
    caves[BODY] &= areas.mask(kept)
    inked, crossed = (np.add.reduceat(each.sum(axis=0), starts[:-1] - 1) for each in (body, body[:, 1:] > body[:, :-1]))
    lefts, widths = areas.boxes[kept][:, [0, 2]].T
    strokes = np.minimum(inked / np.maximum(crossed, 1), WIDEST_STROKE)[np.searchsorted(starts, lefts, "right") - 1]
    sides = np.sort(np.concatenate([lefts - strokes, lefts + widths + strokes]))
    groups = np.cumsum(np.diff(sides, prepend=sides[:1]) > SAME_PLACE + 1)
    return holes, caves, np.bincount(groups, sides) / np.bincount(groups) if len(sides) else sides


def _dips(profile: Array, depth: float) -> Array:
    """Return the middle of each valley that is at least that much lower than the hills on both sides."""
    level = smooth(profile, DIP_BLUR).round(1)[None]
    lowest = (level <= cv2.erode(level, np.ones((1, DIP_WINDOW), np.uint8)))[0]
    starts, ends = np.flatnonzero(np.diff(lowest, prepend=False, append=False)).reshape(-1, 2).T
    before, after = (
        cv2.dilate(level, np.ones((1, HILL_REACH), np.uint8), anchor=(at, 0))[0] for at in (HILL_REACH - 1, 0)
    )
    return ((starts + ends) / 2)[np.minimum(before[starts], after[ends - 1]) - level[0, starts] >= depth]


def _add(places: Array, more: Array) -> Array:
    if len(places) and len(more):
        more = more[np.abs(more[:, None] - places).min(axis=1) > SAME_PLACE]
    return np.sort(np.concatenate([places, more]))
