"""Where a line breaks into words. Places are columns of the line's strip."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import cv2
import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.words._shared.alignment import FRAME
from rastrum.words._shared.coarse import COARSE
from rastrum.words._shared.letter_metrics import smooth
from rastrum.words._shared.network import StripReading
from rastrum.words._shared.paths import NEVER, best_path
from rastrum.words._shared.spelling import spaced_letters, usual_width
from rastrum.words._shared.strips import CORE_BOTTOM, CORE_TOP, INK, LETTER_WIDTH

STEP = FRAME * COARSE  # strip pixels to a frame
SURE = 6.0  # log-odds beyond this say nothing more
SMALLEST_WORD = 0.6  # of the ink that an i has about its core; anything less is punctuation or a speck
BLANK_SLACK = 4  # strip pixels, so that words that touch still have a width between them
GAP_REACH = 8  # strip pixels, the deviation over which the ink around a gap is averaged
FULL_LINE = 30 * LETTER_WIDTH  # a shorter line is cramped less
READING_WEIGHT = 30.0  # log-odds for a break at which the words on both sides read perfectly

WIDTH_SPREAD = 0.17  # the deviation of the logarithm of a word's width from what its letters suggest
EMPTY_WORD_COST = 20.0  # log-odds against a word without ink
LEAST_WORD_INK = 10  # strip pixels of ink; a word with fewer is empty
SAME_BREAK = 8  # strip pixels, half a step between strokes

SPACE_WIDTH = 0.6  # letters
DETOUR_COST = 0.25  # pixels of ink that each column away from the network's place is worth


@dataclass(frozen=True)
class GapWeights:
    """In log-odds."""

    lift: float  # for every gap, since the doubtful ones are all narrower and darker than the usual space
    most_for_width: float
    ink: float  # against a gap amid solid ink
    cramping: float  # for a gap at a line's end over one at its start, since writers run out of room


WEIGHTS, EARLY_WEIGHTS = GapWeights(1.85, 1.0, 10.0, 1.2), GapWeights(0.0, 0.5, 0.0, 0.0)


@dataclass(frozen=True, eq=False)
class WordBreaks:
    places: Array
    odds: Array  # the logarithm of the odds that words part there

    def __getitem__(self, chosen: Array) -> "WordBreaks":
        return WordBreaks(self.places[chosen], self.odds[chosen])


def possible_breaks(strip: Grey, reading: StripReading) -> WordBreaks:
    """Return a place for each peak of the network's odds: the middle of its blank, or where it has the least ink."""
    ink = _column_ink(strip)
    inked = np.flatnonzero(ink >= 1)
    if len(inked) == 0:
        return WordBreaks(np.zeros(0), np.zeros(0))
    odds = np.minimum(smooth(reading.gap_odds, 0.6), SURE)
    peaks = np.flatnonzero(odds >= cv2.dilate(odds[None], np.ones((1, 5), np.uint8))[0])
    places = _thinnest(ink, (peaks + 0.5) * STEP)
    # All peaks between the same two strokes are one gap.
    after = np.searchsorted(inked, places)
    within = (after > 0) & (places < inked[-1])
    after, gap_of_peak = np.unique(after[within], return_inverse=True)
    best = np.full(len(after), -np.inf)
    np.maximum.at(best, gap_of_peak, odds[peaks[within]])
    return WordBreaks((inked[after - 1] + inked[after] + 1) / 2, best)


def weigh_gaps(
    strips: Sequence[Grey], possible: Sequence[WordBreaks], weights: GapWeights, right_to_left: bool = False
) -> list[WordBreaks]:
    """Return the breaks of a page's lines, each weighed by its blank and the ink around it against the page's spaces.

    So a lifted pen is no space in a hand that spaces widely, and a hand that crowds its words loses none.
    """
    gaps = [
        np.array([_blank_widths(strip, each.places) + BLANK_SLACK, _ink_around(strip, each.places)])
        for strip, each in zip(strips, possible, strict=True)
    ]
    spaces = np.hstack([np.zeros((2, 0)), *(own[:, each.odds > 0] for own, each in zip(gaps, possible, strict=True))])
    if spaces.size == 0:
        return list(possible)
    usual_blank, usual_ink = np.median(spaces, axis=1)
    weighed = []
    for strip, (blanks, inks), each in zip(strips, gaps, possible, strict=True):
        for_width = np.minimum(np.log(blanks / usual_blank), weights.most_for_width)
        along = (each.places - strip.shape[1] / 2) / max(strip.shape[1], FULL_LINE) * (-1 if right_to_left else 1)
        odds = each.odds + weights.lift + for_width + weights.ink * (usual_ink - inks) + weights.cramping * along
        weighed.append(WordBreaks(each.places, odds))
    return weighed


def break_by_threshold(strip: Grey, possible: WordBreaks, threshold: float) -> WordBreaks:
    """Keep the breaks that are likely enough, except those that would make a word of a comma or a speck."""
    kept = possible[possible.odds >= np.log(threshold / (1 - threshold))]
    core = strip[CORE_TOP + 4 : CORE_BOTTOM - 6] > INK
    stops = np.r_[0, kept.places, strip.shape[1]].astype(int)
    # Rows, not pixels: a dot or a dash is low however broad the pen is.
    heights = [core[:, left:right].any(axis=1).mean() for left, right in pairwise(stops)]
    is_word = np.array(heights) >= SMALLEST_WORD
    return kept[is_word[1:] & np.maximum.accumulate(is_word)[:-1]]


def break_by_text(
    strip: Grey, possible: WordBreaks, reading: StripReading, words: Sequence[Sequence[str]]
) -> WordBreaks:
    """Return the breaks for these words, each a row of letters from left to right.

    They follow the gaps and the words' lengths, and the reading of the letters as far as that fits. So text in
    another script, or with abbreviations written out, still gets its number of words.
    """
    ink = _column_ink(strip)
    inked = np.flatnonzero(ink >= 1)
    left, right = (inked[0], inked[-1] + 1) if len(inked) and np.ptp(inked) > len(words) else (0, len(ink))
    sizes = np.array([sum(map(usual_width, word)) + SPACE_WIDTH for word in words])
    widths = sizes * (right - left) / sizes.sum()
    read, trust = _read_breaks(ink, reading, words)
    spare = np.r_[read, left + widths.cumsum()[:-1]]
    spare_odds = np.interp(spare / STEP - 0.5, np.arange(len(reading.gap_odds)), reading.gap_odds)
    found = WordBreaks(np.r_[possible.places, spare], np.r_[possible.odds, np.minimum(spare_odds, SURE) - 1])
    found = found[np.flatnonzero((found.places > left) & (found.places < right))]
    found = found[found.places.argsort()]
    stops: Array = np.r_[left, found.places, right]
    gains = np.r_[0, found.odds, 0]
    # A long blank counts for no more than an ordinary gap.
    along = np.interp(stops, np.arange(len(ink) + 1), np.r_[0, np.cumsum(smooth(ink >= 1, 8) > 0.02)])
    spans = along - along[:, None]
    ink_between = np.interp(stops, np.arange(len(ink)), ink.cumsum())
    barred = np.where(
        stops > stops[:, None], -EMPTY_WORD_COST * (ink_between - ink_between[:, None] < LEAST_WORD_INK), NEVER
    )
    tables = []
    for number, width in enumerate(widths * (along[-1] - along[0]) / (right - left)):
        misfit = np.log((np.maximum(spans, 0) + LETTER_WIDTH) / (width + LETTER_WIDTH)) / WIDTH_SPREAD
        agreement = trust[number] * (np.abs(stops - read[number]) < SAME_BREAK) if number < len(read) else 0
        tables.append(barred + gains + agreement - 0.5 * misfit**2)
    return found[best_path(tables) - 1] if len(found.places) else found


def _read_breaks(ink: Array, reading: StripReading, words: Sequence[Sequence[str]]) -> tuple[Array, Array]:
    letters = spaced_letters(words)
    placed = reading.place(letters)
    if placed is None:
        return np.zeros(0), np.zeros(0)
    spaces = np.flatnonzero(np.array(letters) == " ")
    fits = np.array([placed.fits[start + 1 : end].mean() for start, end in pairwise(spaces)])
    middles = (placed.edges[spaces[1:-1]] + placed.edges[spaces[1:-1] + 1]) / 2 * COARSE
    return _thinnest(ink, middles) + 0.5, READING_WEIGHT * (fits[:-1] + fits[1:]) / 2


def _blank_widths(strip: Grey, places: Array) -> Array:
    inked = np.flatnonzero(_column_ink(strip))
    after = np.searchsorted(inked, places)
    return inked[after] - inked[after - 1] - 1


def _ink_around(strip: Grey, places: Array) -> Array:
    return smooth(strip[CORE_TOP:CORE_BOTTOM].mean(axis=0) / 255, GAP_REACH)[places.astype(int)]


def _column_ink(strip: Grey) -> Array:
    """Ascenders and descenders are left out, as they reach over the gaps."""
    return np.count_nonzero(strip[CORE_TOP - 4 : CORE_BOTTOM + 4] > INK, axis=0)


def _thinnest(ink: Array, places: Array, reach: int = 7) -> Array:
    """Return for each place the column nearby that has the least ink."""
    steps = np.arange(-reach, reach + 1)
    columns = np.clip(places.astype(int)[:, None] + steps, 0, len(ink) - 1)
    return columns[np.arange(len(places)), (ink[columns] + DETOUR_COST * np.abs(steps)).argmin(axis=1)]
