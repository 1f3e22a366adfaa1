"""Scoring lines."""

from functools import cached_property

from rastrum.evaluation.baselines import score_baselines, with_baselines
from rastrum.evaluation.matching import Matching
from rastrum.evaluation.overlap import Overlap, TrueInk
from rastrum.evaluation.papers import extent_overlap, line_count_accuracy, separator_errors
from rastrum.evaluation.scorers.base import LayoutScorer
from rastrum.evaluation.verdicts import ElementFinding
from rastrum.page import Line, Page

CONTEST_SHARE = 0.95
LOOSE_SHARE = 0.9


class LineScorer(LayoutScorer):
    """Lines are paired by their baselines, or by their ink where either side has only outlines."""

    stage = "lines"

    @staticmethod
    def elements(page: Page) -> list[ElementFinding]:
        return [ElementFinding(line.baseline, line.outline) for line in _lines(page)]

    def match(self, found: Page) -> Matching:
        if _has_only_outlines(self.page) or _has_only_outlines(found):
            return self._overlap(found).matching(LOOSE_SHARE)
        return score_baselines(self.baselines, found).matching

    def measure(self, found: Page) -> tuple[dict[str, float], Matching]:
        true_lines, lines = _lines(self.page), _lines(found)
        scores = {"line_count_accuracy": line_count_accuracy(len(true_lines), len(lines))}
        overlap = self._overlap(found)
        matching = overlap.matching(LOOSE_SHARE)
        if all(len(line.outline) >= 3 for line in true_lines):
            scores |= {
                "overlap_f": overlap.matching(CONTEST_SHARE).f1,
                "outline_f1": matching.f1,
                "extent_overlap": extent_overlap(true_lines, lines),
            }
        if not _has_only_outlines(self.page):
            score = score_baselines(self.baselines, found)
            matching = matching if _has_only_outlines(found) else score.matching
            scores |= separator_errors(self.baselines, lines, overlap) | {
                "line_f1": score.line_f1,
                "baseline_f": score.baseline_f,
                "baseline_precision": score.precision,
                "baseline_recall": score.recall,
                "order": score.order,
            }
        return scores | matching.errors, matching

    @cached_property
    def _ink(self) -> TrueInk:
        return TrueInk(self.grey, self.page, [line.outline for line in _lines(self.page)])

    def _overlap(self, found: Page) -> Overlap:
        return self._ink.overlap([line.outline for line in _lines(found)])


def _lines(page: Page) -> list[Line]:
    return with_baselines(page.lines) or [line for line in page.lines if len(line.outline) >= 3]


def _has_only_outlines(page: Page) -> bool:
    return bool(_lines(page)) and not with_baselines(page.lines)
