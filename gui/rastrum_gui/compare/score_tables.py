"""What the tables of results hold. Making one takes every estimate and test, so it is done off the UI thread."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rastrum.facade.browsing import Entry
from rastrum.facade.comparing import MARK, Comparison, Measure, Sweep, format_p, natural_key, series_colour


@dataclass(frozen=True)
class Target:
    """What a click on a cell or a point leads to."""

    entry: Entry | None = None
    contender: int | None = None


@dataclass(frozen=True)
class ScoreCell:
    text: str
    target: Target
    value: float | None = None  # what it sorts by; None for a name
    tip: str = ""
    is_best: bool = False
    is_failure: bool = False
    colour: str = ""

    @property
    def is_unknown(self) -> bool:
        return self.value is not None and math.isnan(self.value)

    @property
    def rank(self) -> Any:
        return natural_key(self.text) if self.value is None else self.value


@dataclass(frozen=True)
class ScoreTable:
    headings: list[tuple[str, str]]  # each with its tooltip
    rows: list[list[ScoreCell]]
    conclusion: str
    caveats: str = ""


def scores_table(found: Comparison | Sweep, measure: Measure) -> ScoreTable:
    """Return a row for each contender or point: the measure with its interval and its test, and the time."""
    is_sweep = isinstance(found, Sweep)
    comparison = found.comparison if isinstance(found, Sweep) else found
    others = [each for each in comparison.measures if each.unit == "s" and each != measure]
    if isinstance(found, Sweep):
        tests = {point: comparison.test(measure, point, found.start) for point in range(found.start)}
        against = "the starting values"
    else:
        tests = comparison.against_best(measure)
        against = "the best, after Holm's correction"
    on_curves = {index: points[0][1] for points in comparison.curves.values() for _, index in points}
    rows = []
    for index, contender in enumerate(comparison.contenders):
        target = Target(None if is_sweep else comparison.worst_page(measure, index).entry, index)
        scores = []
        for each in (measure, *others):
            estimate = comparison.estimate(each, index)
            text, interval = each.format(estimate.value), each.format_interval(estimate)
            scores.append(ScoreCell(text, target, estimate.value, interval, comparison.is_best(each, index)))
        test, failed = tests.get(index), comparison.failures(index)
        p = test.adjusted_p if test else math.nan
        sureness = "" if not test or math.isnan(p) else "Significant" if test.is_significant else "May be chance"
        name = "starting values" if isinstance(found, Sweep) and index == found.start else comparison.labels[index]
        if isinstance(found, Sweep):  # of equals, only the one that Adopt takes
            scores[0] = replace(scores[0], is_best=index == found.winner)
        name += f"  ({len(failed)} failed)" * bool(failed)
        tip = f"{name}\n{contender.describe(comparison.stage)}"
        colour = "" if is_sweep else series_colour(on_curves.get(index, index))  # as in the plot beside it
        rows.append(
            [
                ScoreCell(name, target, tip=tip, is_failure=bool(failed), colour=colour),
                scores[0],
                ScoreCell(scores[0].tip, target, comparison.estimate(measure, index).low),
                ScoreCell(format_p(p) + " *" * (sureness == "Significant"), target, p, sureness),
                *scores[1:],
            ]
        )
    headings = [
        ("Values" if is_sweep else "Contender", ""),
        (measure.title, measure.meaning),
        ("95 % interval", "The confidence interval of the mean"),
        ("p", f"Paired t-test against {against}; * is significant"),
        *((each.title, each.meaning) for each in others),
    ]
    conclusion = found.conclusion() if isinstance(found, Sweep) else found.conclusion(measure)
    return ScoreTable(headings, rows, conclusion, " ".join(comparison.caveats()))


def measures_table(comparison: Comparison, _: Measure) -> ScoreTable:
    """Return a row for each measure, with a column for each contender."""
    rows = []
    for measure in comparison.measures:
        cells = [ScoreCell(measure.title, Target(), tip=measure.meaning)]
        for index in range(len(comparison.contenders)):
            own = comparison.estimate(measure, index)
            text, interval = measure.format(own.value), measure.format_interval(own)
            cells.append(ScoreCell(text, Target(None, index), own.value, interval, comparison.is_best(measure, index)))
        rows.append(cells)
    conclusion = " ".join(["Bold is best.", comparison.warning(), *comparison.caveats()])
    return ScoreTable([("Measure", ""), *_contender_headings(comparison)], rows, conclusion)


def pages_table(comparison: Comparison, measure: Measure) -> ScoreTable:
    """Return a row for each page, with a column for each contender."""
    table = np.array([comparison.values(measure.key, index) for index in range(len(comparison.contenders))]).T
    rows = []
    for page, values in zip(comparison.pages, table, strict=True):
        known = values[np.isfinite(values)]
        spread = float(np.ptp(known)) if len(known) else math.nan
        best = measure.merit(known).max() if spread > 0 else math.inf
        cells = [ScoreCell(page.name, Target(page.entry), tip=page.name + f", fold {page.fold}" * bool(page.fold))]
        for index, (outcome, value) in enumerate(zip(page.outcomes, values.tolist(), strict=True)):
            text = "failed" if outcome.error else measure.format(value) + f" {MARK}" * outcome.is_taught
            is_best = bool(measure.merit(value) == best)
            cells.append(ScoreCell(text, Target(page.entry, index), value, outcome.error, is_best, bool(outcome.error)))
        rows.append([*cells, ScoreCell(measure.format(spread), Target(page.entry), spread)])
    headings = [
        ("Page", ""),
        *_contender_headings(comparison),
        ("Spread", "The difference between the best and the worst contender"),
    ]
    return ScoreTable(
        headings, rows, f"{measure.title} of each page. Click a row or a point to open it. {comparison.warning()}"
    )


def _contender_headings(comparison: Comparison) -> list[tuple[str, str]]:
    return [
        (label, own.describe(comparison.stage))
        for label, own in zip(comparison.labels, comparison.contenders, strict=True)
    ]
