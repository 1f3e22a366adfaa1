"""Where a person should look."""

from collections.abc import Callable

from rastrum.page.geometry import as_array
from rastrum.page.model import PERSON, Doubt, Line, Page, Point, ReviewState

DOUBTFUL = 0.8  # a line with less confidence than this is worth a look

Place = Line | Doubt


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


def doubtful_places(page: Page) -> list[Place]:
    """Return the doubtful lines and gaps in reading order. A gap stands next to the line that begins nearest to it."""
    if page.state is ReviewState.APPROVED:
        return []
    places: list[Place] = [*filter(is_doubtful, page.lines), *(doubt for doubt in page.doubts if doubt.baseline)]
    return sorted(places, key=_ranking(page))


def next_place(page: Page, after: Place | None, backwards: bool = False) -> Place | None:
    """Return the doubtful place that follows another, which may be gone by now. After the last comes the first."""
    places = doubtful_places(page)[:: -1 if backwards else 1]
    if after is not None:
        rank = _ranking(page)
        here = rank(after)
        places = [each for each in places if (rank(each) < here if backwards else rank(each) > here)] or places
    return next(iter(places), None)


def _ranking(page: Page) -> Callable[[Place], tuple[float, ...]]:
    lines = page.lines
    numbers = {line.id: number for number, line in enumerate(lines)}
    starts = as_array([_start(line) for line in lines] or [(0, 0)])

    def rank(place: Place) -> tuple[float, ...]:
        if isinstance(place, Line) and place.id in numbers:
            return numbers[place.id], 0, 0
        offsets = _start(place) - starts
        nearest = int((offsets**2).sum(axis=1).argmin())
        return nearest, offsets[nearest, 1], offsets[nearest, 0]

    return rank


def _start(place: Place) -> Point:
    return (place.baseline or getattr(place, "outline", ()) or ((0.0, 0.0),))[0]
