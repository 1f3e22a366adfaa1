import pytest

from rastrum.collection import PageSummary
from rastrum.collection.triage import awaits_review, is_empty, is_untouched, review_rank, should_segment
from rastrum.page import ReviewState

PAGES = {
    "empty": PageSummary(),
    "damaged": PageSummary(error="is not XML"),
    "blank": PageSummary(ReviewState.SEGMENTED),
    "imported": PageSummary(ReviewState.SEGMENTED, 20),
    "doubtful": PageSummary(ReviewState.SEGMENTED, 20, 3.0),
    "corrected": PageSummary(ReviewState.CORRECTED, 20, 1.0),
    "approved": PageSummary(ReviewState.APPROVED, 20),
}


@pytest.mark.parametrize(
    ("counts", "expected"),
    [
        (is_empty, "empty damaged"),
        (lambda summary: should_segment(summary, True), "empty damaged"),
        (lambda summary: should_segment(summary, False), "empty damaged blank imported doubtful corrected"),
        (is_untouched, "empty blank imported doubtful"),
        (awaits_review, "doubtful"),
    ],
)
def test_which_pages_count_as_what(counts, expected):
    assert [name for name, summary in PAGES.items() if counts(summary)] == expected.split()


def test_the_worst_pages_come_first_and_approved_ones_last():
    names = ["approved", "unread", "empty", "imported", "corrected", "doubtful"]
    names.sort(key=lambda name: review_rank(PAGES.get(name)))
    assert names == ["doubtful", "corrected", "imported", "unread", "empty", "approved"]
