import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from compare_support import line_at, page_of
from rastrum.evaluation.baselines import Baselines, score_baselines
from rastrum.evaluation.disagreement import find_disagreement
from rastrum.evaluation.papers import extent_overlap, line_count_accuracy
from rastrum.evaluation.scorers import scorer_for
from rastrum.evaluation.verdicts import Result
from rastrum.page import Line
from rastrum.page.geometry import box_outline

ROWS = (60, 100, 140, 180)
TRUE = [line_at(y) for y in ROWS]


def scored(*lines, truth=TRUE):
    grey = np.full((300, 400), 240, np.uint8)
    for y in ROWS:
        grey[y - 10 : y, 20:380] = 20
    return scorer_for("lines", Result(page_of(*truth)), grey).score(Result(page_of(*lines)))


def boxed(y, top, bottom):
    return Line(baseline=((20, y), (380, y)), outline=box_outline(20, top, 380, bottom))


def test_the_truth_itself_is_perfect():
    scores = scored(*TRUE).scores
    for key in ("line_f1", "baseline_f", "overlap_f", "order", "line_count_accuracy", "extent_overlap"):
        assert scores[key] == pytest.approx(1), key
    for key in ("corrections", "missed_separators", "doubled_separators", "cut_lines"):
        assert scores[key] == 0, key


@pytest.mark.parametrize(
    ("found", "counts", "f1"),
    [
        (TRUE[:3], {"right": 3, "missed": 1}, 6 / 7),
        ([*TRUE, line_at(260)], {"right": 4, "extra": 1}, 8 / 9),
        ([*TRUE, TRUE[0]], {"right": 4, "extra": 1}, 8 / 9),
        ([*TRUE[:3], line_at(180, 20, 190), line_at(180, 210, 380)], {"right": 3, "split": 1}, 6 / 9),
        ([*TRUE[:3], *(line_at(180, x, x + 110) for x in (20, 145, 270))], {"right": 3, "split": 2}, 6 / 10),
        ([*TRUE[:3], line_at(180, 20, 200)], {"right": 3, "missed": 1, "extra": 1}, 6 / 8),
        ([], {"missed": 4}, 0),
    ],
)
def test_faults_are_counted_as_the_corrections_they_take(found, counts, f1):
    verdict = scored(*found)
    assert verdict.counts() == counts
    assert verdict.scores["corrections"] == sum(counts.values()) - counts.get("right", 0)
    assert verdict.scores["line_f1"] == pytest.approx(f1)
    assert {finding.kind for finding in verdict.findings} == set(counts)


def test_a_line_across_two_columns_is_merged():
    columns = [line_at(y, *span) for span in ((20, 180), (220, 380)) for y in ROWS[:2]]
    assert scored(*TRUE[:2], truth=columns).counts() == {"merged": 2}


@pytest.mark.parametrize(("shift", "credit"), [(10, 1), (15, 0.75), (20, 0.5)])
def test_baseline_credit_fades_from_a_quarter_of_the_spacing(shift, credit):
    score = score_baselines(page_of(*TRUE), page_of(*(line_at(y + shift) for y in ROWS)))
    assert (score.precision, score.recall) == pytest.approx((credit, credit))


def test_order_counts_the_neighbours_that_still_follow_each_other():
    assert scored(TRUE[0], TRUE[1], TRUE[3], TRUE[2]).scores["order"] == pytest.approx(1 / 3)


def test_ink_overlap_asks_for_95_percent_of_the_ink_and_ignores_blank_paper():
    assert scored(*TRUE[:3], boxed(180, 155, 290)).scores["overlap_f"] == 1
    assert scored(*TRUE[:3], boxed(180, 172, 188)).scores["overlap_f"] == 0.75


def test_zondags_separator_errors():
    assert scored(boxed(100, 40, 108), *TRUE[2:]).scores["missed_separators"] == pytest.approx(1 / 3)
    assert scored(*TRUE, boxed(118, 110, 119)).scores["doubled_separators"] == pytest.approx(1 / 3)
    assert scored(boxed(55, 40, 54), boxed(60, 55, 68), *TRUE[1:]).scores["cut_lines"] == pytest.approx(1 / 4)


def test_the_other_papers_measures():
    assert [line_count_accuracy(20, found) for found in (20, 19, 22, 90)] == pytest.approx([1, 0.95, 0.9, 0])
    assert extent_overlap([boxed(0, 0, 30), boxed(0, 100, 130)], [boxed(0, 10, 40)]) == pytest.approx(0.5 / 2)


def test_a_truth_of_outlines_alone_is_matched_by_ink():
    verdict = scored(*TRUE[:3], truth=[Line(outline=line.outline) for line in TRUE])
    assert verdict.counts() == {"right": 3, "missed": 1}
    assert "line_f1" not in verdict.scores


def test_without_truth_contenders_are_compared_with_each_other():
    found = {"A": TRUE[:3], "B": TRUE[:2], "C": [*TRUE[:3], line_at(260)]}
    results = {letter: Result(page_of(*lines)) for letter, lines in found.items()}
    disagreement = find_disagreement("lines", results, np.zeros((300, 400), np.uint8))
    assert disagreement.each["B"].counts() == {"agreed": 2}
    assert disagreement.each["C"].counts() == {"agreed": 2, "disputed": 2}
    marked = [(each.kind, each.label) for each in disagreement.together.findings if each.label]
    assert marked == [("disputed", "AC"), ("C", "C")]


points = st.tuples(st.integers(0, 400), st.integers(0, 300))
baselines = st.lists(st.lists(points, min_size=2, max_size=3), max_size=5)


@given(baselines, baselines)
def test_any_baselines_give_shares_and_every_line_is_accounted_for(true, found):
    score = score_baselines(Baselines(true), Baselines(found))
    assert all(0 <= share <= 1 + 1e-9 for share in (score.precision, score.recall, score.line_f1, score.order))
    it = score.matching
    assert set(range(len(true))) == {*it.pairs, *it.missed, *it.split}.union(*it.merged.values())
    assert set(range(len(found))) == {*it.pairs.values(), *it.extra, *it.merged}.union(*it.split.values())
