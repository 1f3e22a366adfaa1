"""Contenders over a whole collection, and what can be said of their scores."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import astuple, dataclass, field, replace
from functools import cached_property
from itertools import combinations
from pathlib import Path

import numpy as np

from rastrum.arrays import Array
from rastrum.comparing.cases import LeftOut
from rastrum.comparing.contenders import Contender
from rastrum.comparing.experiments import Experiment
from rastrum.comparing.scoring import PageResult
from rastrum.comparing.taught import MARK
from rastrum.evaluation.layout import TEXT_ROLES, Tally, layout_scores
from rastrum.evaluation.matching import harmonic_mean
from rastrum.evaluation.measures import MEASURES, SECONDS, Measure
from rastrum.evaluation.scorers.cuts import NO_TRUE_CUTS, explain_words
from rastrum.evaluation.statistics import SIGNIFICANT, Estimate, estimate_mean, holm, jackknife, paired_p

_LAYOUT_DETAILS = ("main", "running", "false_tables")


@dataclass(frozen=True)
class PairTest:
    first: int
    second: int
    difference: Estimate  # of the first's score less the second's, page by page
    p: float
    adjusted_p: float  # by Holm's method, over all pairs

    @property
    def is_significant(self) -> bool:
        return self.adjusted_p < SIGNIFICANT


@dataclass(frozen=True, eq=False)
class Comparison:
    """Contenders are counted by their place in `contenders`."""

    folder: Path
    stage: str
    contenders: tuple[Contender, ...]
    pages: tuple[PageResult, ...]
    left_out: tuple[LeftOut, ...] = ()
    experiment: Experiment = field(default_factory=Experiment)
    trained_on: Mapping[int, tuple[str, ...]] = field(default_factory=dict)  # pages, by fold; 0 for a split
    notes: tuple[str, ...] = ()
    _estimates: dict[tuple[str, int, str | None], Estimate] = field(default_factory=dict, init=False, repr=False)
    _samples: dict[tuple[str, int], Array] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def measures(self) -> tuple[Measure, ...]:
        """Those that the truth could give. The first is the headline."""
        keys = {key for page in self.pages for outcome in page.outcomes for key in outcome.scores}
        return tuple(measure for measure in MEASURES[self.stage] if measure.key in keys)

    @property
    def main_measures(self) -> list[Measure]:
        return [measure for measure in self.measures if measure.is_main or measure is self.measures[0]]

    @property
    def layout_measures(self) -> list[Measure]:
        """The chief ones of those for regions, types, order and tables."""
        return [measure for measure in self.measures if measure.is_pooled and measure.key not in _LAYOUT_DETAILS]

    @cached_property
    def labels(self) -> list[str]:
        """The contenders' names, marked where a score is no test."""
        return [each.name + f" {MARK}" * bool(self.taught(index)) for index, each in enumerate(self.contenders)]

    @cached_property
    def curves(self) -> dict[str, list[tuple[int, int]]]:
        """For each contender with a learning curve, its points: the number of pages taught, and their contender."""
        curves: dict[str, list[tuple[int, int]]] = {}
        for index, contender in enumerate(self.contenders):
            if (own := contender.retraining) and own.pages is not None:
                curves.setdefault(own.name, []).append((own.pages, index))
        return curves

    @cached_property
    def groups(self) -> Array:
        """Each page's subfolder."""
        return np.array([page.group for page in self.pages])

    @property
    def group_names(self) -> list[str]:
        return list(dict.fromkeys(page.group for page in self.pages))

    @property
    def title(self) -> str:
        return self.folder.resolve().name

    @property
    def has_failures(self) -> bool:
        return any(outcome.error for page in self.pages for outcome in page.outcomes)

    def values(self, key: str, contender: int) -> Array:
        """Return a score for each page, NaN where there is none."""
        return np.array([page.outcomes[contender].scores.get(key, math.nan) for page in self.pages], float)

    def failures(self, contender: int) -> list[tuple[str, str]]:
        """Return the name of each page on which it failed, and the cause."""
        return [(page.name, error) for page in self.pages if (error := page.outcomes[contender].error)]

    def taught(self, contender: int) -> int:
        """Return how many of the pages its models have learned from."""
        return sum(page.outcomes[contender].is_taught for page in self.pages)

    def warning(self) -> str:
        """Return what the mark on a contender means; nothing if none has it."""
        counts = [(each.name, self.taught(index)) for index, each in enumerate(self.contenders) if self.taught(index)]
        if not counts:
            return ""
        if len(counts) == len(self.contenders) > 2:
            counts = [("every contender", max(count for _, count in counts))]
        named = "; ".join(f"{name} was trained on {count:,}" for name, count in counts)
        return f"{MARK} A training score, not a test: {named} of these {len(self.pages):,} pages."

    def remarks(self) -> list[str]:
        """Return how the pages were chosen and the models trained."""
        remarks = [f"Tested on {design}."] if (design := self.experiment.describe()) else []
        if count := sum(each.is_taught for each in self.left_out):
            remarks.append(f"Left out, since a model was trained on them: {count:,} of the pages.")
        return [*remarks, *self.notes]

    def caveats(self) -> list[str]:
        """Return all that a reader must know to trust the figures, beside the `warning`."""
        words = [
            sum((Counter(page.outcomes[at].words) for page in self.pages), Counter[str]())
            for at in range(len(self.contenders))
        ]
        said = [explain_words(counts) for counts in words]
        if len(set(said)) > 1:
            said = [f"{each.name}: {text}" for each, text in zip(self.contenders, said, strict=True) if text]
        if self.stage == "cuts" and not any(measure.key == "cut_f" for measure in self.measures):
            said.append(NO_TRUE_CUTS)
        return [*self.remarks(), *filter(None, dict.fromkeys(said))]

    def estimate(self, measure: Measure, contender: int, group: str | None = None) -> Estimate:
        """Return the mean over pages and then over subfolders, or that within one. Layout is pooled."""
        if (key := (measure.key, contender, group)) not in self._estimates:
            self._estimates[key] = self._estimate(measure, contender, group)
        return self._estimates[key]

    def worst_page(self, measure: Measure, contender: int) -> PageResult:
        merits = measure.merit(self.values(measure.key, contender))
        return self.pages[int(np.nan_to_num(merits, nan=math.inf).argmin())]

    def best(self, measure: Measure) -> int | None:
        """Return the contender with the best estimate, or None where the measure has no better side."""
        merits = measure.sign * np.array([self.estimate(measure, each).value for each in range(len(self.contenders))])
        return int(np.nanargmax(merits)) if measure.sign and np.isfinite(merits).any() else None

    def is_best(self, measure: Measure, contender: int) -> bool:
        """Whether no other does better, which may hold for several."""
        own = measure.sign * self.estimate(measure, contender).value
        others = (measure.sign * self.estimate(measure, each).value for each in range(len(self.contenders)))
        return bool(measure.sign) and math.isfinite(own) and not any(other > own for other in others)

    def test(self, measure: Measure, first: int, second: int) -> PairTest:
        differences = self._sample(measure, first) - self._sample(measure, second)
        groups = np.zeros(len(self.pages)) if measure.is_pooled else self.groups
        p = paired_p(differences, groups)
        return PairTest(first, second, estimate_mean(differences, groups), p, p)

    def tests(self, measure: Measure) -> list[PairTest]:
        """Return a paired t-test for every two contenders. Times are medians, and are not tested."""
        pairs = () if measure is SECONDS else combinations(range(len(self.contenders)), 2)
        tests = [self.test(measure, *pair) for pair in pairs]
        return [replace(test, adjusted_p=p) for test, p in zip(tests, holm([test.p for test in tests]), strict=True)]

    def against_best(self, measure: Measure) -> dict[int, PairTest]:
        """Return each other contender's test against the best."""
        best = self.best(measure)
        tests = [test for test in self.tests(measure) if best in (test.first, test.second)]
        return {test.second if test.first == best else test.first: test for test in tests}

    def conclusion(self, measure: Measure | None = None) -> str:
        """Return who wins, and how sure that is."""
        return f"{self._verdict(measure or self.measures[0])} {self.warning()}".strip()

    def _verdict(self, measure: Measure) -> str:
        best = self.best(measure)
        if best is None:
            return ""
        name, value = self.labels[best], measure.format(self.estimate(measure, best).value)
        if len(self.contenders) == 1:
            return f"{name} scores {value} in {measure.title}."
        lead = f"{name} is best in {measure.title}, with {value}"
        if equals := [label for at, label in enumerate(self.labels) if at != best and self.is_best(measure, at)]:
            return f"{lead}, level with {_listed(equals)}."
        tests = self.against_best(measure)
        if all(math.isnan(test.p) for test in tests.values()):
            return f"{lead}." if measure is SECONDS else f"{lead}, but one page proves nothing."
        close = [self.contenders[other].name for other, test in tests.items() if not test.is_significant]
        if close:
            return f"{lead}, but its lead over {_listed(close)} may be chance."
        others = self.contenders[next(iter(tests))].name if len(tests) == 1 else "every other contender"
        return f"{lead}, and its lead over {others} is significant."

    def _sample(self, measure: Measure, contender: int, group: str | None = None) -> Array:
        """Return a value for each page, whose mean is the score. For a pooled measure they are pseudo-values."""
        if not measure.is_pooled:
            return self.values(measure.key, contender)
        if group is None and (measure.key, contender) in self._samples:
            return self._samples[measure.key, contender]
        names = TEXT_ROLES if measure.key == "types" else (measure.key,)
        tallies = [page.outcomes[contender].tallies if group in (None, page.group) else {} for page in self.pages]
        known = [place for place, own in enumerate(tallies) if names[0] in own]

        def score(counts: Array) -> float:
            total = {name: Tally(*own) for name, own in zip(names, counts.tolist(), strict=True)}
            return layout_scores(total).get(measure.key, math.nan)

        sample = np.full(len(self.pages), math.nan)
        if known:
            sample[known] = jackknife(score, np.array([[astuple(tallies[at][name]) for name in names] for at in known]))
        if group is None:
            self._samples[measure.key, contender] = sample
        return sample

    def _estimate(self, measure: Measure, contender: int, group: str | None) -> Estimate:
        if measure.is_pooled:
            mean = estimate_mean(self._sample(measure, contender, group), np.zeros(len(self.pages)))
            value, low, high = np.clip([round(mean.value, 12), mean.low, mean.high], *measure.limits).tolist()
            return Estimate(value, low, high, mean.pages)
        values = self.values(measure.key, contender)
        values = values if group is None else np.where(self.groups == group, values, math.nan)
        mean = estimate_mean(values, self.groups)
        if not mean.pages:
            return mean
        if measure is SECONDS:  # a worker's first page also pays for loading the method
            return Estimate(float(np.nanmedian(values)), pages=mean.pages)
        shift = (
            self._pooled_baseline_f(contender, np.isfinite(values)) - mean.value if measure.key == "baseline_f" else 0
        )
        low, high = np.clip([mean.low + shift, mean.high + shift], *measure.limits).tolist()
        return Estimate(mean.value + shift, low, high, mean.pages)

    def _pooled_baseline_f(self, contender: int, chosen: Array) -> float:
        """cBAD takes F from the mean precision and the mean recall, not the mean of the pages' F."""
        precision, recall = (self.values(f"baseline_{part}", contender) for part in ("precision", "recall"))
        members = [chosen & (self.groups == group) for group in np.unique(self.groups[chosen])]
        return float(np.mean([harmonic_mean(precision[own].mean(), recall[own].mean()) for own in members]))


def _listed(names: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
