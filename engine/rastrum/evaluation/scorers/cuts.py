"""Scoring cuts: by their places where the truth has glyphs, and by their number where it has spellings."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.evaluation.cut_counts import TOLERANCE, CutCounts
from rastrum.evaluation.matching import Matching, best_pairs
from rastrum.evaluation.scorers.base import ElementScorer
from rastrum.evaluation.scorers.outlines import WordScorer, outlined_words
from rastrum.evaluation.verdicts import ElementFinding, Result, Verdict
from rastrum.page import Line, Page, Word
from rastrum.page.geometry import as_array, as_points, as_polygon, direction
from rastrum.page.spelling import split_letters

SHORTEST_SPELLING = 3


@dataclass(frozen=True, eq=False)
class _PageCut:
    middle: Array
    along: Array  # the direction of the writing
    letter_width: float
    height: float

    @property
    def finding(self) -> ElementFinding:
        half = self.along[::-1] * (1, -1) * self.height / 2
        return ElementFinding(stroke=as_points([self.middle - half, self.middle + half]))


class CutScorer(ElementScorer):
    stage = "cuts"

    @staticmethod
    def elements(page: Page) -> list[ElementFinding]:
        return [cut.finding for cut in _cuts(page)]

    def match(self, found: Page) -> Matching:
        """Cuts in words that the truth has not cut are neither right nor extra."""
        true, middles = _cuts(self.page), as_array([cut.middle for cut in _cuts(found)])
        nearness = np.zeros((len(true), len(middles)), np.float32)
        for row, cut in zip(nearness, true, strict=True):
            along, across = np.abs((middles - cut.middle) @ np.array([cut.along, cut.along[::-1] * (1, -1)]).T).T
            row[:] = (across <= cut.height / 2) * (1 - along / max(TOLERANCE * cut.letter_width, 1))
        pairs = best_pairs(nearness)
        in_cut_words = self._cut_words.query(shapely.points(middles), "intersects")[0].tolist()
        extra = sorted(set(in_cut_words).difference(pairs.values()))
        missed = [index for index in range(len(true)) if index not in pairs]
        return Matching(len(true), len(pairs) + len(extra), pairs, missed, extra, {}, {})

    def measure(self, found: Page) -> tuple[dict[str, float], Matching]:
        matching = self.match(found)
        counts = CutCounts(matching.true_count, len(matching.pairs), len(matching.extra))
        if not counts.true:
            return {}, matching
        return {
            "cut_f": counts.f_measure,
            "precision": counts.precision,
            "recall": counts.recall,
            "over_segmentation": counts.over_segmentation,
            "true_cuts": counts.true,
            "right_cuts": counts.right,
            "wrong_cuts": counts.wrong,
        }, matching

    def score(self, found: Result) -> Verdict:
        verdict = super().score(found)
        if not any(map(is_spelled, self.page.words)):
            return verdict
        spelled = self._spelled_pairs(found.page) if found.page else []
        letters, glyphs = np.array([(count, len(word.glyphs)) for count, word in spelled] or [(1, 0)]).T
        scores = {
            "letters_exact": float(np.mean(glyphs == letters)),
            "letters_off": float(np.mean(np.abs(glyphs - letters) / letters)),
        }
        if self.true_elements:
            return replace(verdict, scores=verdict.scores | scores)
        # With spellings alone, a word with too many glyphs is split and one with too few is merged.
        kinds = np.select([glyphs > letters, glyphs < letters], ["split", "merged"], "right").tolist()
        words = [
            ElementFinding(outline=word.outline, kind=kind) for (_, word), kind in zip(spelled, kinds, strict=False)
        ]
        return Verdict(scores, (*words, *verdict.findings))

    def _spelled_pairs(self, found: Page) -> list[tuple[int, Word]]:
        true, words = outlined_words(self.page), outlined_words(found)
        pairs = self._words.match(found).pairs.items()
        return [(len(split_letters(true[one].text)), words[other]) for one, other in pairs if is_spelled(true[one])]

    @cached_property
    def _words(self) -> WordScorer:
        return WordScorer(self.truth, self.grey)

    @cached_property
    def _cut_words(self) -> shapely.STRtree:
        return shapely.STRtree([as_polygon(word.outline) for word in outlined_words(self.page) if word.glyphs])


def is_spelled(word: Word) -> bool:
    """Whether its letters can be counted: punctuation and short words say little about cuts."""
    letters = split_letters(word.text)
    return len(letters) >= SHORTEST_SPELLING and all(letter[0].isalpha() for letter in letters)


def _cuts(page: Page) -> list[_PageCut]:
    return [cut for line in page.lines for word in line.words for cut in _cuts_in(word, line)]


def _cuts_in(word: Word, line: Line) -> list[_PageCut]:
    """A cut lies between two glyphs, where they meet half-way up the word."""
    along = direction(line.baseline) if len(line.baseline) >= 2 else np.array([1.0, 0.0])
    frame = np.array([along, along[::-1] * (1, -1)])
    glyphs = [as_array(glyph.outline) @ frame.T for glyph in word.glyphs if len(glyph.outline) >= 3]
    if len(glyphs) < 2:
        return []
    low, high = np.median([(glyph[:, 1].min(), glyph[:, 1].max()) for glyph in glyphs], axis=0)
    level = (low + high) / 2
    spans = sorted((_span_at(glyph, level) for glyph in glyphs), key=sum)
    width = (spans[-1][1] - spans[0][0]) / len(spans)
    places = [(before[1] + after[0]) / 2 for before, after in pairwise(spans)]
    return [_PageCut(np.array([place, level]) @ frame, along, width, high - low) for place in places]


def _span_at(outline: Array, level: float) -> tuple[float, float]:
    start, end = outline, np.concatenate([outline[1:], outline[:1]])
    crossing = (start[:, 1] <= level) != (end[:, 1] <= level)
    start, end = start[crossing], end[crossing]
    places = start[:, 0] + (level - start[:, 1]) / (end[:, 1] - start[:, 1]) * (end[:, 0] - start[:, 0])
    places = places if len(places) else outline[:, 0]
    return float(places.min()), float(places.max())
