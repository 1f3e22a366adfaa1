"""A judge holds the truth about one page at one stage, and gives a verdict on any result."""

from rastrum.arrays import Grey
from rastrum.evaluation.judges.base import ElementJudge, Judge
from rastrum.evaluation.judges.cuts import CutJudge
from rastrum.evaluation.judges.lines import LineJudge
from rastrum.evaluation.judges.masks import InkJudge, TextJudge
from rastrum.evaluation.judges.outlines import RegionJudge, WordJudge
from rastrum.evaluation.verdicts import Result

__all__ = ["JUDGES", "ElementJudge", "Judge", "judge_for"]

JUDGES: dict[str, type[Judge]] = {
    "ink": InkJudge,
    "text": TextJudge,
    "regions": RegionJudge,
    "lines": LineJudge,
    "words": WordJudge,
    "cuts": CutJudge,
}


def judge_for(stage: str, truth: Result, grey: Grey) -> Judge:
    """`grey` is the scan at working size, dark on light."""
    return JUDGES[stage](truth, grey)
