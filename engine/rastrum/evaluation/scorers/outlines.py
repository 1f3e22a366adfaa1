"""Scoring regions and words, by the ink inside their outlines."""

from functools import cached_property
from typing import ClassVar

import shapely

from rastrum.evaluation.matching import Matching
from rastrum.evaluation.overlap import Overlap, TrueInk, fill_outlines
from rastrum.evaluation.scorers.base import ElementScorer, LayoutScorer
from rastrum.evaluation.verdicts import ElementFinding
from rastrum.page import Page, Word
from rastrum.page.geometry import as_polygon

SAME = 0.8
CONTEST_SHARE = 0.9


class _OutlineScorer(ElementScorer):
    counts_stray_ink: ClassVar[bool]

    def match(self, found: Page) -> Matching:
        return self.overlap(found).matching(SAME)

    def overlap(self, found: Page) -> Overlap:
        return self._ink.overlap([each.outline for each in self.elements(found)], self.counts_stray_ink)

    @cached_property
    def _ink(self) -> TrueInk:
        return TrueInk(self.grey, self.page, [each.outline for each in self.true_elements])


class RegionScorer(_OutlineScorer, LayoutScorer):
    stage = "regions"
    counts_stray_ink = False

    @staticmethod
    def elements(page: Page) -> list[ElementFinding]:
        return [ElementFinding(outline=region.outline) for region in page.regions if len(region.outline) >= 3]

    def measure(self, found: Page) -> tuple[dict[str, float], Matching]:
        matching = self.match(found)
        return {"region_f1": matching.f1, "area_overlap": self._area_overlap(found), **matching.errors}, matching

    def _area_overlap(self, found: Page) -> float:
        if (among := self.truth.among) is not None:
            outlines = ([each.outline for each in self.elements(page)] for page in (self.page, found))
            one, two = (fill_outlines(each, self.page, among.shape) & among for each in outlines)
            return float((one & two).sum() / (one | two).sum()) if (one | two).any() else 1.0
        true, other = (
            shapely.union_all([as_polygon(each.outline) for each in self.elements(page)]) for page in (self.page, found)
        )
        joint = true.union(other).area
        return float(true.intersection(other).area / joint) if joint else 1.0


class WordScorer(_OutlineScorer):
    stage = "words"
    counts_stray_ink = True

    @staticmethod
    def elements(page: Page) -> list[ElementFinding]:
        return [ElementFinding(outline=word.outline) for word in outlined_words(page)]

    def measure(self, found: Page) -> tuple[dict[str, float], Matching]:
        overlap = self.overlap(found)
        matching = overlap.matching(SAME)
        return {"word_f1": matching.f1, "overlap_f": overlap.matching(CONTEST_SHARE).f1, **matching.errors}, matching


def outlined_words(page: Page) -> list[Word]:
    """Return the words that a matching's indices count."""
    return [word for word in page.words if len(word.outline) >= 3]
