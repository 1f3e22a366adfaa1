"""A scorer holds the truth about one page at one stage, and gives a verdict on any result."""

from rastrum.arrays import Grey
from rastrum.evaluation.scorers.base import ElementScorer, Scorer
from rastrum.evaluation.scorers.cuts import CutScorer
from rastrum.evaluation.scorers.lines import LineScorer
from rastrum.evaluation.scorers.masks import InkScorer, TextScorer
from rastrum.evaluation.scorers.outlines import RegionScorer, WordScorer
from rastrum.evaluation.verdicts import Result

__all__ = ["SCORERS", "ElementScorer", "Scorer", "scorer_for"]

SCORERS: dict[str, type[Scorer]] = {
    "ink": InkScorer,
    "text": TextScorer,
    "regions": RegionScorer,
    "lines": LineScorer,
    "words": WordScorer,
    "cuts": CutScorer,
}


def scorer_for(stage: str, truth: Result, grey: Grey) -> Scorer:
    """`grey` is the scan at working size, dark on light."""
    return SCORERS[stage](truth, grey)
