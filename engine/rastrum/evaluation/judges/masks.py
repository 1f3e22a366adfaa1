"""Judging ink and text, pixel by pixel."""

import math

import numpy as np

from rastrum.arrays import Mask
from rastrum.evaluation.judges.base import Judge
from rastrum.evaluation.matching import f1_of
from rastrum.evaluation.verdicts import Result, Verdict, coded
from rastrum.measure.components import find_components


class _MaskJudge(Judge):
    @classmethod
    def show(cls, result: Result) -> Verdict:
        return Verdict(pixels=None if result.mask is None else coded(found=result.mask))

    def _mask(self, result: Result) -> Mask:
        return np.zeros(self.grey.shape, bool) if result.mask is None else result.mask

    def _verdict(self, true: Mask, found: Mask, more: dict[str, float]) -> Verdict:
        right = true & found
        shared, true_size, found_size = (int(np.count_nonzero(each)) for each in (right, true, found))
        scores = {
            f"{self.stage}_f": f1_of(shared, true_size, found_size),
            "precision": shared / found_size if found_size else float(not true_size),
            "recall": shared / true_size if true_size else float(not found_size),
        }
        return Verdict(scores | more, pixels=coded(missed=true, extra=found, right=right))


class InkJudge(_MaskJudge):
    stage = "ink"

    def judge(self, found: Result) -> Verdict:
        true, mask = self._mask(self.truth), self._mask(found)
        wrong = max(1, int(np.count_nonzero(true != mask)))  # a perfect page would be infinite, and drown the mean
        return self._verdict(true, mask, {"psnr": 10 * math.log10(true.size / wrong)})


class TextJudge(_MaskJudge):
    """Only the ink that the method sorted counts, so faults of the ink stage are not held against it."""

    stage = "text"

    def judge(self, found: Result) -> Verdict:
        ink = self.grey < 128 if found.among is None else found.among
        ink = ink if self.truth.among is None else ink & self.truth.among
        true, kept = self._mask(self.truth) & ink, self._mask(found) & ink
        more = {}
        if (other := ink & ~true).any():
            more["other_removed"] = float(1 - kept[other].mean())
        if len(components := find_components(ink)):
            owners = components.labels[ink] - 1
            is_text, is_kept = (np.bincount(owners, mask[ink]) >= components.areas / 2 for mask in (true, kept))
            more["component_accuracy"] = float(np.mean(is_text == is_kept))
        return self._verdict(true, kept, more)
