import math

import numpy as np
import pytest
from scipy import stats
from sklearn.metrics import roc_auc_score

from rastrum.evaluation.statistics import area_under_roc, estimate_mean, holm, paired_p

FIRST, SECOND = np.random.default_rng(1).random((2, 12))
ONE_GROUP = np.zeros(12)


def test_one_group_gives_the_textbook_interval_and_test():
    estimate = estimate_mean(FIRST, ONE_GROUP)
    assert (estimate.low, estimate.high) == pytest.approx(stats.t.interval(0.95, 11, FIRST.mean(), stats.sem(FIRST)))
    assert paired_p(FIRST - SECOND, ONE_GROUP) == pytest.approx(stats.ttest_rel(FIRST, SECOND).pvalue)


def test_each_group_weighs_the_same_and_unknown_values_do_not_count():
    estimate = estimate_mean(np.array([1, 1, 1, 0, math.nan]), np.array(list("aaabb")))
    assert (estimate.value, estimate.pages) == (pytest.approx(0.5), 4)


def test_one_page_gives_no_interval_and_no_test():
    assert math.isnan(estimate_mean(FIRST[:1], ONE_GROUP[:1]).low)
    assert math.isnan(paired_p(FIRST[:1], ONE_GROUP[:1]))


def test_equal_contenders_do_not_differ():
    assert paired_p(np.zeros(12), ONE_GROUP) == 1


def test_holm_raises_the_smallest_p_most():
    assert holm([0.04, 0.01, math.nan, 0.03]) == pytest.approx([0.06, 0.03, math.nan, 0.06], nan_ok=True)


def test_the_area_under_the_roc_curve_is_scikit_learns_also_with_ties():
    random = np.random.default_rng(0)
    is_positive = random.random(300) < 0.8
    scores = (random.random(300) + 0.3 * is_positive).round(1)
    assert area_under_roc(scores, is_positive) == pytest.approx(roc_auc_score(is_positive, scores))
