"""Where a person should look."""

import math

from rastrum.page.model import PERSON, Doubt, Line, Page, ReviewState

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


def doubtful_places(page: Page) -> list[Line | Doubt]:
    """Return the doubtful lines and gaps in reading order. A gap stands next to the line that begins nearest to it."""
    if page.state is ReviewState.APPROVED:
        return []
    lines = page.lines
    starts = {
        number: (line.baseline or line.outline)[0] for number, line in enumerate(lines) if line.baseline or line.outline
    }
    places: list[tuple[int, float, Line | Doubt]] = [
        (at, 0, line) for at, line in enumerate(lines) if is_doubtful(line)
    ]
    for doubt in page.doubts:
        if doubt.baseline:
            distances = {number: math.dist(start, doubt.baseline[0]) for number, start in starts.items()}
            nearest = min(distances, key=distances.__getitem__, default=0)
            places.append((nearest, doubt.baseline[0][1] - starts.get(nearest, (0, 0))[1], doubt))
    return [place for *_, place in sorted(places, key=lambda each: each[:2])]
