"""Scoring ink and text, pixel by pixel."""

import math

import numpy as np

from rastrum.arrays import Mask
from rastrum.evaluation.scorers.base import Scorer
from rastrum.evaluation.statistics import area_under_roc
from rastrum.evaluation.text_counts import TextCounts
from rastrum.evaluation.verdicts import Result, Verdict, coded
from rastrum.imaging.components import find_components


class _MaskScorer(Scorer):
    @classmethod
    def show(cls, result: Result) -> Verdict:
        return Verdict(pixels=None if result.mask is None else coded(found=result.mask))

    def _mask(self, result: Result) -> Mask:
        return np.zeros(self.grey.shape, bool) if result.mask is None else result.mask

    def _verdict(self, true: Mask, found: Mask, counts: TextCounts, more: dict[str, float]) -> Verdict:
        scores = {f"{self.stage}_f": counts.f_measure, "precision": counts.precision, "recall": counts.recall}
        if not (true.any() or found.any()):  # finding nothing where there is nothing is right
            scores = dict.fromkeys(scores, 1.0)
        return Verdict(scores | more, pixels=coded(missed=true, extra=found, right=true & found))


class InkScorer(_MaskScorer):
    stage = "ink"

    def score(self, found: Result) -> Verdict:
        true, mask = self._mask(self.truth), self._mask(found)
        size = true.size if self.truth.among is None else max(1, int(np.count_nonzero(self.truth.among)))
        counts = TextCounts.of_masks(true, mask, size)
        wrong = max(1, counts.text_removed + counts.other_kept)  # a perfect page would be infinite, and drown the mean
        return self._verdict(true, mask, counts, {"psnr": 10 * math.log10(size / wrong)})


class TextScorer(_MaskScorer):
    """Only the ink that the method sorted counts, so faults of the ink stage are not held against it."""

    stage = "text"

    def score(self, found: Result) -> Verdict:
        ink = self.grey < 128 if found.among is None else found.among
        ink = ink if self.truth.among is None else ink & self.truth.among
        true, kept = self._mask(self.truth) & ink, self._mask(found) & ink
        counts = TextCounts.of_masks(true, kept, int(np.count_nonzero(ink)))
        more = {"other_removed": counts.removed} if counts.other_kept + counts.other_removed else {}
        if 0 < np.count_nonzero(true) < np.count_nonzero(ink):
            more["ranking"] = area_under_roc((kept if found.ranks is None else found.ranks)[ink], true[ink])
        if len(components := find_components(ink)):
            owners = components.labels[ink] - 1
            is_text, is_kept = (np.bincount(owners, mask[ink]) >= components.areas / 2 for mask in (true, kept))
            more["component_accuracy"] = float(np.mean(is_text == is_kept))
        return self._verdict(true, kept, counts, more)
