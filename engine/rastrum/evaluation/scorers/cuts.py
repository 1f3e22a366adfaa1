"""Scoring cuts: by their places where the truth has glyphs, and by their number where it has spellings."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.evaluation.cut_counts import CutCounts, pair_cuts
from rastrum.evaluation.matching import Matching
from rastrum.evaluation.page_cuts import PageCut, cut_findings, page_cuts
from rastrum.evaluation.scorers.base import ElementScorer, page_of
from rastrum.evaluation.scorers.outlines import WordScorer, outlined_words
from rastrum.evaluation.verdicts import ElementFinding, Result, Verdict
from rastrum.page import Page, Word
from rastrum.page.geometry import as_array, as_polygon
from rastrum.page.spelling import split_letters

SHORTEST_SPELLING = 3
NARROWEST_LETTER = 4.0  # pixels, so that a cut is never wrong by the rounding of its outline

NO_TRUE_CUTS = "Where cuts lie is not scored, since the truth has none: accept some in Teach, or draw them in Correct."
COUNTED = "counted"
_UNCOUNTED = {
    "unspelled": "without a spelling",
    "marks": "with punctuation or digits",
    "short": f"of fewer than {SHORTEST_SPELLING} letters",
    "unfound": "not found as words",
}


class CutScorer(ElementScorer):
    stage = "cuts"

    @staticmethod
    def elements(page: Page) -> list[ElementFinding]:
        return [finding for line in page.lines for finding in cut_findings(line)]

    def match(self, found: Page) -> Matching:
        """Cuts in words that the truth has not cut are neither right nor extra."""
        return self._match(found)[0]

    def _match(self, found: Page) -> tuple[Matching, Array]:
        """Also return how far each true cut is from the nearest found one, in letter widths."""
        true, middles = self._true_cuts, as_array([cut.middle for cut in page_cuts(found)])
        offsets = np.zeros((len(true), len(middles)), np.float32)
        for row, cut in zip(offsets, true, strict=True):
            along, across = np.abs((middles - cut.middle) @ np.array([cut.along, cut.along[::-1] * (1, -1)]).T).T
            row[:] = np.where(across <= cut.height / 2, along / max(cut.letter_width, NARROWEST_LETTER), 1)
        pairs = pair_cuts(offsets)
        in_cut_words = self._cut_words.query(shapely.points(middles), "intersects")[0].tolist()
        extra = sorted(set(in_cut_words).difference(pairs.values()))
        missed = [index for index in range(len(true)) if index not in pairs]
        return Matching(len(true), len(pairs) + len(extra), pairs, missed, extra, {}, {}), offsets.min(
            axis=1, initial=1
        )

    def measure(self, found: Page) -> tuple[dict[str, float], Matching]:
        matching, offsets = self._match(found)
        counts = CutCounts(matching.true_count, len(matching.pairs), len(matching.extra))
        if not counts.true:
            return {}, matching
        return {
            "cut_f": counts.f_measure,
            "precision": counts.precision,
            "recall": counts.recall,
            "cut_offset": float(offsets.mean()),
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
        counted = Counter(map(_why_uncounted, outlined_words(self.page)))
        counted = +Counter({**counted, "": 0, COUNTED: len(spelled), "unfound": counted[""] - len(spelled)})
        scores = {
            "letters_exact": float(np.mean(glyphs == letters)),
            "letters_off": float(np.mean(np.abs(glyphs - letters) / letters)),
        }
        if self.true_elements:
            return replace(verdict, scores=verdict.scores | scores, words=dict(counted))
        # With spellings alone, a word with too many glyphs is split and one with too few is merged.
        kinds = np.select([glyphs > letters, glyphs < letters], ["split", "merged"], "right").tolist()
        words = [
            ElementFinding(outline=word.outline, kind=kind) for (_, word), kind in zip(spelled, kinds, strict=False)
        ]
        judged = {word.outline for word in words}
        others = [word.outline for word in outlined_words(page_of(found)) if word.outline not in judged]
        words += [ElementFinding(outline=outline, kind="unjudged") for outline in others]
        return Verdict(scores, (*words, *verdict.findings), words=dict(counted))

    def _spelled_pairs(self, found: Page) -> list[tuple[int, Word]]:
        true, words = outlined_words(self.page), outlined_words(found)
        pairs = self._words.match(found).pairs.items()
        return [(len(split_letters(true[one].text)), words[other]) for one, other in pairs if is_spelled(true[one])]

    @cached_property
    def _true_cuts(self) -> list[PageCut]:
        return page_cuts(self.page)

    @cached_property
    def _words(self) -> WordScorer:
        return WordScorer(self.truth, self.grey)

    @cached_property
    def _cut_words(self) -> shapely.STRtree:
        return shapely.STRtree([as_polygon(word.outline) for word in outlined_words(self.page) if word.glyphs])


def is_spelled(word: Word) -> bool:
    """Whether its letters can be counted: punctuation and short words say little about cuts."""
    return not _why_uncounted(word)


def explain_words(counts: Mapping[str, int]) -> str:
    """Return in how many words the letters were counted, and why not in the others; nothing if in all."""
    reasons = [f"{counts[kind]:,} {reason}" for kind, reason in _UNCOUNTED.items() if counts.get(kind)]
    judged = f"Letters are counted in {counts.get(COUNTED, 0):,} of {sum(counts.values()):,} words"
    return f"{judged}; not in {', '.join(reasons)}." if reasons else ""


def _why_uncounted(word: Word) -> str:
    letters = split_letters(word.text)
    if not letters:
        return "unspelled"
    if not all(letter[0].isalpha() for letter in letters):
        return "marks"
    return "short" if len(letters) < SHORTEST_SPELLING else ""
