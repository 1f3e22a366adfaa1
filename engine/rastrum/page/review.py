"""Where a person should look."""

import math
from collections.abc import Callable
from functools import cache
from itertools import takewhile

from rastrum.page.geometry import as_array
from rastrum.page.mesh import COLUMNS, ROWS, SeparatorPlace, separators
from rastrum.page.model import PERSON, Doubt, Line, Page, Point, Region, ReviewState, Table
from rastrum.page.remembering import remembered
from rastrum.page.template_notes import misfit

DOUBTFUL = 0.8  # a line with less confidence than this is worth a look
DOUBTFUL_LAYOUT = 0.7  # the same for a region's type and a table's separator
MISFIT_CORRECTIONS = 5  # what a page counts for that a template does not fit
# Lines that were not seen at all carry no doubt, and a broken one takes several corrections. Fitted on dev and hard.
CORRECTIONS_PER_DOUBT = 1.6

Place = Line | Doubt | Region | SeparatorPlace


def doubt_in(line: Line) -> float:
    """Return the chance that a line needs correcting. Lines that carry no confidence are not doubted."""
    return 0.0 if line.confidence is None or line.made_by == PERSON else 1 - line.confidence


def is_doubtful(line: Line) -> bool:
    return line.confidence is not None and line.confidence < DOUBTFUL and line.made_by != PERSON


@remembered
def _doubtful_lines(region: Region) -> list[Line]:
    return list(filter(is_doubtful, region.lines))


@remembered
def _doubt_in_lines(region: Region) -> float:
    return sum(map(doubt_in, region.lines))


def has_doubtful_kind(region: Region) -> bool:
    return region.kind_by != PERSON and region.kind_confidence is not None and region.kind_confidence < DOUBTFUL_LAYOUT


def separators_in_doubt(table: Table) -> dict[SeparatorPlace, float]:
    """Return each separator that is worth a look, with its confidence."""
    return {
        SeparatorPlace(table.id, axis, number): each.confidence
        for axis in (COLUMNS, ROWS)
        for number, each in enumerate(separators(table, axis))
        if each.confidence is not None and each.confidence < DOUBTFUL_LAYOUT
    }


def expected_corrections(page: Page) -> float:
    """Return how many corrections its lines, types and separators are likely to need."""
    if page.state is ReviewState.APPROVED:
        return 0.0
    layout = [
        *(region.kind_confidence for region in page.regions if has_doubtful_kind(region)),
        *(confidence for table in page.tables for confidence in separators_in_doubt(table).values()),
    ]
    lines = sum(map(_doubt_in_lines, page.regions)) + sum(doubt.likelihood for doubt in page.doubts)
    return (
        CORRECTIONS_PER_DOUBT * lines
        + sum(1 - each for each in layout if each is not None)
        + MISFIT_CORRECTIONS * bool(misfit(page))
    )


def doubtful_places(page: Page) -> list[Place]:
    """Return the doubtful lines, gaps, types and separators in reading order.

    A type comes before the lines of its region, and columns and rows before those of their table. A gap stands next
    to the line that begins nearest to it.
    """
    return sorted(places_in_doubt(page), key=_ranking(page))


def places_in_doubt(page: Page) -> list[Place]:
    """Return the same in no order, which is quicker."""
    if page.state is ReviewState.APPROVED:
        return []
    lines = [line for region in page.regions for line in _doubtful_lines(region)]
    gaps = [doubt for doubt in page.doubts if doubt.baseline]
    places: list[Place] = [*lines, *gaps, *filter(has_doubtful_kind, page.regions)]
    return places + [place for table in page.tables for place in separators_in_doubt(table)]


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
        if isinstance(place, SeparatorPlace):
            before = list(takewhile(lambda each: not each.cell or each.cell.table != place.table, page.regions))
            first_line = sum(len(each.lines) for each in before)
            return first_line, -math.inf, len(before) - len(page.regions), -place.axis, place.number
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
