"""What the scorers of all stages share."""

from abc import ABC, abstractmethod
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

from rastrum.arrays import Grey
from rastrum.evaluation.baselines import Baselines
from rastrum.evaluation.layout import count_layout, layout_scores
from rastrum.evaluation.matching import Matching
from rastrum.evaluation.measures import MEASURES
from rastrum.evaluation.verdicts import ElementFinding, Result, Verdict
from rastrum.page import Page

_EMPTY = Page(image_name="", width=1, height=1)


class Scorer(ABC):
    stage: ClassVar[str]

    def __init__(self, truth: Result, grey: Grey) -> None:
        self.truth = truth
        self.grey = grey

    @classmethod
    @abstractmethod
    def show(cls, result: Result) -> Verdict:
        """Return a result as it is, unscored."""

    @abstractmethod
    def score(self, found: Result) -> Verdict: ...

    def failure(self) -> Verdict:
        """Return the verdict on a contender that gave no result: all is missed, and every share is at its worst."""
        verdict = self.score(Result())
        bounded = [each for each in MEASURES[self.stage] if each.unit in ("share", "dB") and each.key in verdict.scores]
        return replace(verdict, scores=verdict.scores | {each.key: float(each.sign < 0) for each in bounded})


class ElementScorer(Scorer):
    """For stages whose result is a list of elements, which are paired with the true ones."""

    @staticmethod
    @abstractmethod
    def elements(page: Page) -> list[ElementFinding]: ...

    @abstractmethod
    def match(self, found: Page) -> Matching:
        """Pair the `elements` of the two pages."""

    @abstractmethod
    def measure(self, found: Page) -> tuple[dict[str, float], Matching]: ...

    @property
    def page(self) -> Page:
        return page_of(self.truth)

    @cached_property
    def true_elements(self) -> list[ElementFinding]:
        return self.elements(self.page)

    @classmethod
    def show(cls, result: Result) -> Verdict:
        return Verdict(findings=tuple(cls.elements(page_of(result))))

    def score(self, found: Result) -> Verdict:
        scores, matching = self.measure(page_of(found))
        kinds = {
            **dict.fromkeys(matching.pairs.values(), "right"),
            **dict.fromkeys(matching.extra, "extra"),
            **{piece: "split" for pieces in matching.split.values() for piece in pieces},
            **dict.fromkeys(matching.merged, "merged"),
        }
        elements = self.elements(page_of(found))
        findings = [replace(element, kind=kinds.get(index, "found")) for index, element in enumerate(elements)]
        findings += [replace(self.true_elements[index], kind="missed") for index in matching.missed]
        return Verdict(scores, tuple(findings), matching=matching)


class LayoutScorer(ElementScorer):
    """For stages whose result also has regions with types, an order and perhaps tables."""

    @cached_property
    def baselines(self) -> Baselines:
        return Baselines.of(self.page)

    def score(self, found: Result) -> Verdict:
        verdict, tallies = super().score(found), count_layout(self.page, page_of(found), self.baselines)
        return replace(verdict, scores=verdict.scores | layout_scores(tallies), tallies=tallies)


def page_of(result: Result) -> Page:
    return result.page or _EMPTY
