"""Which pages count as what, by their summaries alone."""

from rastrum.collection.summaries import PageSummary
from rastrum.page import ReviewState

IMPORTED, SKIPPED = "imported", "skipped"


def status_of(summary: PageSummary) -> str:
    """Return the page's state, SKIPPED, or IMPORTED for another tool's page that nobody has changed or approved."""
    if summary.is_skipped:
        return SKIPPED
    return IMPORTED if summary.is_imported and summary.state == ReviewState.SEGMENTED else str(summary.state)


def is_empty(summary: PageSummary) -> bool:
    """A page that a method or a person has left without lines is not empty in this sense."""
    return summary.state == ReviewState.NEW and not summary.lines


def should_segment(summary: PageSummary, only_empty: bool) -> bool:
    if summary.is_locked or summary.is_skipped:
        return False
    return is_empty(summary) if only_empty else summary.state != ReviewState.APPROVED


def is_untouched(summary: PageSummary) -> bool:
    """Whether the page is readable, and holds nobody's work or word that it is right."""
    is_kept = summary.is_locked or summary.is_imported or summary.is_skipped
    return not (summary.error or is_kept) and (summary.state == ReviewState.SEGMENTED or is_empty(summary))


def is_whole(summary: PageSummary) -> bool:
    """Whether its lines are ground truth."""
    return bool(summary.lines) and (summary.is_locked or summary.is_imported or summary.state == ReviewState.APPROVED)


def awaits_review(summary: PageSummary) -> bool:
    is_settled = summary.is_locked or summary.is_skipped
    return summary.state == ReviewState.SEGMENTED and not is_settled and bool(summary.expected_corrections)


def review_rank(summary: PageSummary | None) -> tuple[int, float]:
    """Return a sort key: pages to review, the worst first; those with nothing to review yet; approved; skipped."""
    if summary and summary.is_skipped:
        return 3, 0
    if summary and summary.may_be_upside_down:  # if it is, all on it is wrong
        return -1, -summary.expected_corrections
    if summary and summary.state == ReviewState.APPROVED:
        return 2, 0
    if summary and (summary.lines or summary.expected_corrections):
        return 0, -summary.expected_corrections
    return 1, 0
