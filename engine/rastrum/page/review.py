"""Where a person should look."""

import math
from collections.abc import Callable
from functools import cache

from rastrum.page.geometry import as_array
from rastrum.page.model import PERSON, Doubt, Line, Page, Point, Region, ReviewState, Separator

DOUBTFUL = 0.8  # a line with less confidence than this is worth a look
DOUBTFUL_LAYOUT = 0.7  # the same for a region's type and a table's separator

Place = Line | Doubt | Region


def doubt_in(line: Line) -> float:
    """Return the chance that a line needs correcting. Lines that carry no confidence are not doubted."""
    return 0.0 if line.confidence is None or line.made_by == PERSON else 1 - line.confidence


def is_doubtful(line: Line) -> bool:
    return line.confidence is not None and line.confidence < DOUBTFUL and line.made_by != PERSON


def has_doubtful_kind(region: Region) -> bool:
    return region.kind_by != PERSON and region.kind_confidence is not None and region.kind_confidence < DOUBTFUL_LAYOUT


def doubtful_separators(page: Page) -> list[Separator]:
    separators = [each for table in page.tables for each in (*table.row_separators, *table.column_separators)]
    return [each for each in separators if each.confidence is not None and each.confidence < DOUBTFUL_LAYOUT]


def expected_corrections(page: Page) -> float:
    """Return how many lines, types and separators are likely to be wrong or missing."""
    if page.state is ReviewState.APPROVED:
        return 0.0
    layout = [
        *(region.kind_confidence for region in page.regions if has_doubtful_kind(region)),
        *(separator.confidence for separator in doubtful_separators(page)),
    ]
    lines = sum(map(doubt_in, page.lines)) + sum(doubt.likelihood for doubt in page.doubts)
    return lines + sum(1 - confidence for confidence in layout if confidence is not None)


def doubtful_places(page: Page) -> list[Place]:
    """Return the doubtful lines, gaps and types in reading order.

    A type comes before the lines of its region, and a gap stands next to the line that begins nearest to it.
    """
    if page.state is ReviewState.APPROVED:
        return []
    gaps = [doubt for doubt in page.doubts if doubt.baseline]
    places: list[Place] = [*filter(is_doubtful, page.lines), *gaps, *filter(has_doubtful_kind, page.regions)]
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
    starts = cache(lambda: as_array([_start(line) for line in lines] or [(0, 0)]))

    def rank(place: Place) -> tuple[float, ...]:
        if isinstance(place, Line) and place.id in numbers:
            return numbers[place.id], 0, 0
        if isinstance(place, Region) and place.lines and place.lines[0].id in numbers:
            return numbers[place.lines[0].id], -math.inf, 0
        offsets = _start(place) - starts()
        nearest = int((offsets**2).sum(axis=1).argmin())
        return nearest, offsets[nearest, 1], offsets[nearest, 0]

    return rank


def _start(place: Place) -> Point:
    return (getattr(place, "baseline", ()) or getattr(place, "outline", ()) or ((0.0, 0.0),))[0]
