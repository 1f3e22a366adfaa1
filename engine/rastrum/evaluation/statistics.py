"""Means with confidence intervals, and paired t-tests.

Each group of pages weighs the same, however many pages it has. With one group these are the textbook formulas.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import stdtr, stdtrit

from rastrum.arrays import Array

CONFIDENCE = 0.95
SIGNIFICANT = 0.05


@dataclass(frozen=True)
class Estimate:
    """What cannot be known is NaN: all of it without pages, and the interval with only one."""

    value: float = math.nan
    low: float = math.nan
    high: float = math.nan
    pages: int = 0


def group_weights(groups: Array) -> Array:
    _, members, sizes = np.unique(groups, return_inverse=True, return_counts=True)
    return 1 / (len(sizes) * sizes[members])


def estimate_mean(values: Array, groups: Array) -> Estimate:
    """Return the mean of the values that are not NaN, with Student's interval."""
    mean, error, count = _mean_and_error(values, groups)
    reach = float(stdtrit(count - 1, (1 + CONFIDENCE) / 2)) * error if count > 1 else math.nan
    return Estimate(mean, mean - reach, mean + reach, count)


def jackknife(statistic: Callable[[Array], float], counts: Array) -> Array:
    """Return a pseudo-value for each row of counts, for a statistic of their sum.

    The pseudo-values' mean is the statistic, and they can be tested and given an interval like scores of pages.
    """
    total = counts.sum(axis=0)
    whole = statistic(total)
    without = np.nan_to_num([statistic(total - row) for row in counts], nan=whole)
    return np.asarray(whole + (len(counts) - 1) * (without.mean() - without))


def paired_p(differences: Array, groups: Array) -> float:
    """Return the two-sided chance of so large a mean difference between two equally good contenders."""
    mean, error, count = _mean_and_error(differences, groups)
    if count < 2:
        return math.nan
    if error < 1e-12:
        return float(abs(mean) < 1e-12)
    return float(2 * stdtr(count - 1, -abs(mean) / error))


def holm(chances: Sequence[float]) -> list[float]:
    """Return p-values raised so that the chance of any false finding among them stays at the level."""
    given = np.array(chances, float)
    order = np.argsort(given)[: np.isfinite(given).sum()]
    given[order] = np.maximum.accumulate(given[order] * np.arange(len(order), 0, -1)).clip(max=1)
    return given.tolist()


def format_p(p: float) -> str:
    return "–" if math.isnan(p) else "< 0.001" if p < 0.001 else f"{p:.3f}"


def _mean_and_error(values: Array, groups: Array) -> tuple[float, float, int]:
    known = np.isfinite(values)
    values, count = values[known], int(known.sum())
    if count < 2:
        return float(values[0]) if count else math.nan, math.nan, count
    weights = group_weights(groups[known])
    mean = float(weights @ values)
    return mean, math.sqrt(count / (count - 1) * np.square(weights * (values - mean)).sum()), count


def area_under_roc(scores: Array, is_positive: Array) -> float:
    """Return the chance that a positive scores above a negative. A tie counts half."""
    levels, places = np.unique(scores, return_inverse=True)
    positives, negatives = (np.bincount(places, own, len(levels)) for own in (is_positive, ~is_positive))
    return float(positives @ (negatives.cumsum() - negatives / 2) / (positives.sum() * negatives.sum()))
