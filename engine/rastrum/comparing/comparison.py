"""Contenders over a whole collection, and what can be said of their scores."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import combinations
from os import PathLike
from pathlib import Path

import numpy as np

from rastrum.arrays import Array
from rastrum.batch import Pool, WorkerCrash
from rastrum.batch.scans import failure_of, memory_for
from rastrum.collection import Collection
from rastrum.comparing.cases import Case, LeftOut, find_cases, open_truth
from rastrum.comparing.contenders import Contender, distinctly_named
from rastrum.comparing.report.overlays import picture_side
from rastrum.comparing.scoring import PageResult, score_case
from rastrum.errors import RastrumError, UsageError
from rastrum.evaluation.matching import harmonic_mean
from rastrum.evaluation.measures import MEASURES, SECONDS, Measure
from rastrum.evaluation.statistics import SIGNIFICANT, Estimate, estimate_mean, holm, paired_p
from rastrum.progress import SILENT, Progress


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
    _estimates: dict[tuple[str, int, str | None], Estimate] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def measures(self) -> tuple[Measure, ...]:
        """Those that the truth could give. The first is the headline."""
        keys = {key for page in self.pages for outcome in page.outcomes for key in outcome.scores}
        return tuple(measure for measure in MEASURES[self.stage] if measure.key in keys)

    @property
    def main_measures(self) -> list[Measure]:
        return [measure for measure in self.measures if measure.is_main or measure is self.measures[0]]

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

    def estimate(self, measure: Measure, contender: int, group: str | None = None) -> Estimate:
        """Return the mean over pages and then over subfolders, or that within one."""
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
        differences = self.values(measure.key, first) - self.values(measure.key, second)
        p = paired_p(differences, self.groups)
        return PairTest(first, second, estimate_mean(differences, self.groups), p, p)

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
        measure = measure or self.measures[0]
        best = self.best(measure)
        if best is None:
            return ""
        name, value = self.contenders[best].name, measure.format(self.estimate(measure, best).value)
        if len(self.contenders) == 1:
            return f"{name} scores {value} in {measure.title}."
        lead = f"{name} is best in {measure.title}, with {value}"
        tests = self.against_best(measure)
        if all(math.isnan(test.p) for test in tests.values()):
            return f"{lead}." if measure is SECONDS else f"{lead}, but one page proves nothing."
        close = [self.contenders[other].name for other, test in tests.items() if not test.is_significant]
        if close:
            named = " and ".join(filter(None, [", ".join(close[:-1]), close[-1]]))
            return f"{lead}, but its lead over {named} may be chance."
        others = self.contenders[next(iter(tests))].name if len(tests) == 1 else "every other contender"
        return f"{lead}, and its lead over {others} is significant."

    def _estimate(self, measure: Measure, contender: int, group: str | None) -> Estimate:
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


def compare(
    folder: str | PathLike[str] | Collection,
    stage: str,
    contenders: Sequence[Contender],
    *,
    jobs: int | None = None,
    pictures: bool = True,
    low_priority: bool = False,
    progress: Progress = SILENT,
) -> Comparison:
    """Score each contender on every page under `folder` that has ground truth for the stage.

    A contender that fails on a page scores zero there. With `jobs=0` all runs in this process, as methods that a
    script registers need. `pictures` keeps what a report needs for its overlays.
    """
    if stage not in MEASURES or not contenders:
        raise UsageError(f"a comparison needs a contender and one of the stages {', '.join(MEASURES)}")
    for contender in contenders:
        contender.check(stage)
    named = tuple(distinctly_named(contenders))
    collection = open_truth(folder)
    cases, left_out = find_cases(collection, stage, progress.part(0, 0.02))
    side = picture_side(len(cases)) if pictures else 0
    results: dict[Case, PageResult] = {}
    with Pool(jobs, low_priority) as pool:
        scored = _score(None if jobs == 0 else pool, stage, named, side, cases, progress)
        for done, (case, result) in enumerate(scored, 1):
            if isinstance(result, Exception):
                left_out.append(LeftOut(case.name, str(failure_of(case.scan, result)), is_fault=True))
            else:
                results[case] = result
            progress(0.02 + 0.98 * done / len(cases), f"{done:,} of {len(cases):,} pages")
    if not results:
        reason = f" ({left_out[0].message})" if left_out else ""
        raise RastrumError(f"no page in {collection.root} has ground truth for {stage} that can be used{reason}")
    pages = tuple(results[case] for case in cases if case in results)
    return Comparison(collection.root, stage, named, pages, tuple(left_out))


def _score(
    pool: Pool | None, stage: str, contenders: Sequence[Contender], side: int, cases: list[Case], progress: Progress
) -> Iterator[tuple[Case, PageResult | Exception]]:
    work = partial(score_case, stage, contenders, side)
    if pool is None:
        for case in cases:
            try:
                yield case, work(case, progress=Progress(is_cancelled=progress.is_cancelled))
            except RastrumError as error:
                yield case, error
        return
    crashed = []
    for case, result in pool.map(work, cases, progress, lambda case: memory_for(case.scan)):
        if isinstance(result, WorkerCrash):
            crashed.append(case)
        else:
            yield case, result
    for case in crashed:
        yield case, _one_by_one(pool, stage, contenders, side, case, progress)


def _one_by_one(
    pool: Pool, stage: str, contenders: Sequence[Contender], side: int, case: Case, progress: Progress
) -> PageResult | Exception:
    """Score a page that killed its worker, so that only the contender that is to blame fails."""
    parts: list[PageResult] = []
    for contender in contenders:
        [(_, result)] = pool.map(partial(score_case, stage, [contender], side), [case], progress)
        if isinstance(result, WorkerCrash):
            failed = partial(score_case, stage, [contender], side, failure=str(result))
            [(_, result)] = pool.map(failed, [case], progress)
        if isinstance(result, Exception):
            return result
        parts.append(result)
    return replace(parts[0], outcomes=tuple(part.outcomes[0] for part in parts))
