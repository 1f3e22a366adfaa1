"""A comparison's scores as the cells of a table."""

from collections.abc import Sequence

from rastrum.comparing import Comparison
from rastrum.evaluation.measures import Measure
from rastrum.evaluation.statistics import format_p

TESTED = "means with 95 % intervals, and the uncorrected p of a paired t-test against"


def measures_in(found: Comparison, keys: Sequence[str]) -> list[Measure]:
    """Return those of these measures that the ground truth could give."""
    return [measure for key in keys for measure in found.measures if measure.key == key]


def mean(found: Comparison, measure: Measure, contender: int) -> str:
    return measure.format(found.estimate(measure, contender).value)


def with_interval(found: Comparison, measure: Measure, contender: int) -> str:
    interval = measure.format_interval(found.estimate(measure, contender)).replace(" to ", "–")
    return mean(found, measure, contender) + f" ({interval})" * bool(interval)


def tested_titles(measures: Sequence[Measure]) -> list[str]:
    return [title for measure in measures for title in (measure.title, "p")]


def tested(found: Comparison, measures: Sequence[Measure], contender: int, against: int) -> list[str]:
    """Return two cells for each measure: the mean with its interval, and the p against another contender."""
    cells = []
    for measure in measures:
        p = "" if contender == against else format_p(found.test(measure, contender, against).p)
        cells += [with_interval(found, measure, contender), p]
    return cells


def finding(found: Comparison, measure: Measure | None = None) -> str:
    """The tables' p are uncorrected, so say why this may be less sure than they look."""
    return found.conclusion(measure).replace("may be chance", "may be chance, after Holm's correction")


def pages_of(found: Comparison) -> str:
    return f"{len(found.pages):,} page{'s' * (len(found.pages) != 1)} of {found.title}"
