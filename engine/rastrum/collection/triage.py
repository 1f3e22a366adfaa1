"""Which pages count as what, by their summaries alone."""

from rastrum.collection.summaries import PageSummary
from rastrum.page import ReviewState


def is_empty(summary: PageSummary) -> bool:
    """A page that a method or a person has left without lines is not empty in this sense."""
    return summary.state == ReviewState.NEW and not summary.lines


def should_segment(summary: PageSummary, only_empty: bool) -> bool:
    return is_empty(summary) if only_empty else summary.state != ReviewState.APPROVED


def is_untouched(summary: PageSummary) -> bool:
    """Whether the page is readable, and nobody has corrected or approved it here."""
    return not summary.error and (summary.state == ReviewState.SEGMENTED or is_empty(summary))


def awaits_review(summary: PageSummary) -> bool:
    """Other tools' ground truth counts as segmented too, but has no doubts."""
    return summary.state == ReviewState.SEGMENTED and bool(summary.expected_corrections)


def review_rank(summary: PageSummary | None) -> tuple[int, float]:
    """Return a sort key: pages to review, the worst first; those with nothing to review yet; approved ones."""
    if summary and summary.state == ReviewState.APPROVED:
        return 2, 0
    if summary and (summary.lines or summary.expected_corrections):
        return 0, -summary.expected_corrections
    return 1, 0
