"""Where a person should look."""

from rastrum.page.model import PERSON, Line, Page, ReviewState

DOUBTFUL = 0.8  # a line with less confidence than this is worth a look


def doubt_in(line: Line) -> float:
    """Return the chance that a line needs correcting. Lines that carry no confidence are not doubted."""
    return 0.0 if line.confidence is None or line.made_by == PERSON else 1 - line.confidence


def is_doubtful(line: Line) -> bool:
    return doubt_in(line) > 1 - DOUBTFUL


def expected_corrections(page: Page) -> float:
    """Return how many lines are likely to be wrong or missing."""
    if page.state is ReviewState.APPROVED:
        return 0.0
    return sum(map(doubt_in, page.lines)) + sum(doubt.likelihood for doubt in page.doubts)
