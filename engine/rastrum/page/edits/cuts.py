"""The cuts between the characters of a word. A cut is not stored: it is where two glyphs meet."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely
from numpy.typing import ArrayLike

from rastrum.arrays import Array
from rastrum.page.edits.directions import runs_leftwards, word_runs_leftwards
from rastrum.page.edits.settling import edit
from rastrum.page.edits.shapes import centre, downward, halves_along, one_polygon, reading_direction, spine, stored
from rastrum.page.edits.texts import divide_letters, lettered
from rastrum.page.edits.tree import by_person, find, parent_of, rewrite
from rastrum.page.geometry import as_array, as_polygon, direction
from rastrum.page.model import Glyph, Line, Page, Word, new_id

TOUCHING = 1.5  # pixels; outlines are rounded, so neighbours never meet exactly

LEAST_BORDER = 0.3  # of two glyphs' height: the length of border that makes it their cut
MOST_OVERLAP = 0.1  # of a glyph's area; glyphs that overlap more have no border in common


def cuts_of(word: Word, line: Line) -> list[Array]:
    """Return the top and bottom point of the cut after each glyph but the last."""
    if len(word.glyphs) < 2:
        return []
    down = downward(direction(spine(line)))
    areas = [_area(glyph, word, line) for glyph in word.glyphs]
    return [_between(areas[at], areas[at + 1], down) for at in range(len(areas) - 1)]


def word_direction(page: Page, word: Word, line: Line) -> Array:
    """Return the way in which a word is read: as its glyphs follow each other, or else as its text is written."""
    along = direction(spine(line))
    if len(word.glyphs) > 1 and word.glyphs[0].outline and word.glyphs[-1].outline:
        return along if (centre(word.glyphs[-1].outline) - centre(word.glyphs[0].outline)) @ along >= 0 else -along
    return reading_direction(line, word_runs_leftwards(word.text, runs_leftwards(page, line)))


def stroke_at(line: Line, point: ArrayLike) -> Array:
    """Return a short stroke down through a point, at the slant of the line's nearest cuts."""
    (place,) = as_array(point)
    cut_words = [word for word in line.words if len(word.glyphs) > 1 and word.outline]
    down = downward(direction(spine(line)))
    if cut_words:
        nearest = min(cut_words, key=lambda word: float(np.hypot(*(centre(word.outline) - place))))
        down = direction(np.sum([np.outer((0, 1), down), *cuts_of(nearest, line)], axis=0))
    return np.array([place - down, place + down])


@edit
def add_cut(page: Page, word_id: str, stroke: ArrayLike) -> Page:
    """Cut in two the character that lies under the middle of a straight stroke."""
    word, line = find(page, word_id, Word), parent_of(page, word_id, Line)
    if word is None or line is None or not word.outline:
        return page
    glyphs = word.glyphs or (Glyph(id=new_id("g"), outline=word.outline),)
    areas = [_area(glyph, word, line) for glyph in glyphs]
    at = int(np.argmin(shapely.distance(areas, shapely.points(as_array(stroke).mean(axis=0)))))
    parts = halves_along(areas[at], stroke, word_direction(page, word, line))
    if not parts:
        return page
    texts = divide_letters(glyphs[at].text, parts[0].area / areas[at].area)
    pair = [replace(glyphs[at], text=texts[0]), Glyph(id=new_id("g"), text=texts[1])]
    return _with_glyphs(page, word, [*glyphs[:at], *_shaped(page, pair, parts), *glyphs[at + 1 :]])


@edit
def move_cut(page: Page, word_id: str, number: int, stroke: ArrayLike) -> Page:
    """Lay a cut along a straight stroke, if that stays within the two characters beside it."""
    word, line = find(page, word_id, Word), parent_of(page, word_id, Line)
    if word is None or line is None or not 0 <= number < len(word.glyphs) - 1:
        return page
    pair = word.glyphs[number : number + 2]
    both = one_polygon(_area(glyph, word, line) for glyph in pair)
    parts = halves_along(both, stroke, word_direction(page, word, line))
    if not parts:
        return page
    return _with_glyphs(page, word, [*word.glyphs[:number], *_shaped(page, pair, parts), *word.glyphs[number + 2 :]])


@edit
def remove_cut(page: Page, word_id: str, number: int) -> Page:
    word, line = find(page, word_id, Word), parent_of(page, word_id, Line)
    if word is None or line is None or not 0 <= number < len(word.glyphs) - 1:
        return page
    first, second = pair = word.glyphs[number : number + 2]
    both = stored(one_polygon(_area(glyph, word, line) for glyph in pair), page)
    whole = by_person(first, outline=both, text=first.text + second.text)
    return _with_glyphs(page, word, [*word.glyphs[:number], whole, *word.glyphs[number + 2 :]])


def _area(glyph: Glyph, word: Word, line: Line) -> shapely.Polygon:
    return as_polygon(glyph.outline or word.outline or spine(line))


def _between(first: shapely.Polygon, second: shapely.Polygon, down: Array) -> Array:
    corners = [shapely.get_coordinates(each) for each in (first, second)]
    shared = np.vstack(
        [
            own[shapely.dwithin(shapely.points(own), other, TOUCHING)]
            for own, other in zip(corners, (second, first), strict=True)
        ]
    )
    levels = np.vstack(corners) @ down
    if (
        len(shared)
        and np.ptp(shared @ down) > LEAST_BORDER * np.ptp(levels)
        and first.intersection(second).area < MOST_OVERLAP * first.area
    ):
        return shared[[np.argmin(shared @ down), np.argmax(shared @ down)]]
    # Other tools draw each glyph apart from its neighbours, or over them.
    meeting = first.intersection(second) if first.intersects(second) else shapely.shortest_line(first, second)
    middle = shapely.get_coordinates(meeting.centroid)[0]
    return middle + np.outer([levels.min(), levels.max()] - middle @ down, down)


def _shaped(page: Page, glyphs: Sequence[Glyph], areas: Sequence[shapely.Polygon]) -> list[Glyph]:
    return [by_person(glyph, outline=stored(area, page)) for glyph, area in zip(glyphs, areas, strict=True)]


def _with_glyphs(page: Page, word: Word, glyphs: Sequence[Glyph]) -> Page:
    return rewrite(page, {word.id: [lettered(by_person(word, glyphs=tuple(glyphs)))]})
